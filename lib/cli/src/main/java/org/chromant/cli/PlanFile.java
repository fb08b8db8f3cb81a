package org.chromant.cli;

import static org.chromant.cli.PlanValues.count;
import static org.chromant.cli.PlanValues.list;
import static org.chromant.cli.PlanValues.text;
import static org.chromant.cli.PlanValues.whole;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.internal.io.text.Input;
import org.chromant.lab.experiment.Experiment;
import org.chromant.lab.experiment.Program;
import org.jspecify.annotations.Nullable;

/**
 * An experiment written as TOML. Its paths are relative to the file's own folder.
 *
 * @param commands the outside programs that it would start, as it spells them
 */
record PlanFile(Experiment experiment, Path results, List<String> commands, @Nullable Tuning race) {
  private static final int VERSION = 1;
  private static final int MOST_BYTES = 1 << 20;
  private static final List<String> KEYS =
      List.of(
          "version", "instances", "algorithms", "settings", "seeds", "threads", "results", "race");

  /** The plan's [race] table. */
  record Tuning(int runs, List<Graph> heldOut) {}

  static PlanFile read(Path file) {
    String text = textOf(file);
    try {
      return of(new TomlMapper().readTree(text), file);
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new IllegalArgumentException(
          file + line + ": this is not a TOML plan: " + e.getOriginalMessage(), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static String textOf(Path file) {
    Input input = Input.of(file).worded(advice -> advice.replaceFirst(", or [^;]*--encoding", ""));
    if (input.bytes.length > MOST_BYTES) {
      throw input.error("a plan may have at most 1 MB");
    }
    return input.text(null).string();
  }

  private static PlanFile of(JsonNode plan, Path file) {
    if (plan.has("version") && whole("version", plan.get("version")) != VERSION) {
      throw new IllegalArgumentException(
          "the plan has version %s, and this release reads %d; use a newer Chromant"
              .formatted(plan.get("version"), VERSION));
    }
    for (Map.Entry<String, JsonNode> entry : plan.properties()) {
      if (!KEYS.contains(entry.getKey())) {
        throw new IllegalArgumentException(
            "a plan has no key '%s'; it has %s. A solver's settings go under [settings]"
                .formatted(entry.getKey(), String.join(", ", KEYS)));
      }
    }
    Experiment experiment = Experiment.on(PlanInstances.read(required(plan, "instances"), file));
    List<String> commands = new ArrayList<>();
    for (JsonNode entrant : required(plan, "algorithms")) {
      experiment = withEntrant(experiment, entrant, file);
      if (entrant.has("command")) {
        commands.add(entrant.get("command").toString());
      }
    }
    if (plan.has("settings")) {
      for (Map.Entry<String, List<String>> setting : values(plan.get("settings")).entrySet()) {
        experiment = experiment.vary(setting.getKey(), setting.getValue());
      }
    }
    if (plan.has("seeds")) {
      experiment = withSeeds(experiment, plan.get("seeds"));
    }
    if (plan.has("threads")) {
      experiment = experiment.withThreadsPerRun(count("threads", plan.get("threads")));
    }
    experiment.size(); // Finds a wrong setting while the message can still name this file.
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    String results = plan.has("results") ? text("results", plan.get("results")) : stem + "-results";
    Tuning race = plan.has("race") ? tuning(plan.get("race"), file) : null;
    return new PlanFile(experiment, file.resolveSibling(results), commands, race);
  }

  private static Tuning tuning(JsonNode race, Path file) {
    if (race.size() != 2 || !race.has("runs") || !race.has("held-out")) {
      throw new IllegalArgumentException("[race] takes runs = N and held-out = [...], and no more");
    }
    return new Tuning(
        count("runs", race.get("runs")), PlanInstances.read(list(race.get("held-out")), file));
  }

  private static Experiment withEntrant(Experiment experiment, JsonNode entrant, Path file) {
    if (!entrant.isObject()) {
      return experiment.withSolvers(Algorithms.named(text("an algorithm", entrant)));
    }
    Solver solver = entrant.has("command") ? program(entrant, file) : builtIn(entrant);
    Map<String, List<String>> values = values(entrant);
    values.keySet().removeAll(List.of("algorithm", "name", "command"));
    for (String setting : values.keySet()) {
      if (KEYS.contains(setting)) {
        throw new IllegalArgumentException("'" + setting + "' must stand above the first [table]");
      }
    }
    return experiment.withSweep(solver, values);
  }

  private static Solver builtIn(JsonNode entrant) {
    String key = entrant.has("algorithm") ? "algorithm" : "name";
    if (!entrant.has(key)) {
      throw new IllegalArgumentException("each of the algorithms needs algorithm = \"NAME\"");
    }
    Solver solver = Algorithms.named(text(key, entrant.get(key)));
    return entrant.has("name") ? solver.withName(text("name", entrant.get("name"))) : solver;
  }

  private static Solver program(JsonNode entrant, Path file) {
    if (!entrant.has("name") || entrant.has("algorithm")) {
      throw new IllegalArgumentException("a command needs a name, and takes no algorithm");
    }
    return Program.solver(
        text("name", entrant.get("name")),
        file.resolveSibling(""),
        list(entrant.get("command")).stream().map(word -> text("a command's word", word)).toList());
  }

  private static Experiment withSeeds(Experiment experiment, JsonNode seeds) {
    return seeds.isArray()
        ? experiment.withSeedList(list(seeds).stream().mapToLong(s -> whole("a seed", s)).toArray())
        : experiment.withSeeds(count("seeds", seeds));
  }

  private static Map<String, List<String>> values(JsonNode table) {
    if (!table.isObject()) {
      throw new IllegalArgumentException("settings must be a table, not " + table);
    }
    Map<String, List<String>> values = new HashMap<>();
    for (Map.Entry<String, JsonNode> setting : table.properties()) {
      String name = setting.getKey();
      values.put(name, list(setting.getValue()).stream().map(v -> text(name, v)).toList());
    }
    return values;
  }

  private static List<JsonNode> required(JsonNode plan, String key) {
    if (!plan.has(key)) {
      throw new IllegalArgumentException("the plan needs " + key + " = [...] above any [table]");
    }
    return list(plan.get(key));
  }
}
