package org.chromant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Chromant;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.internal.run.Setting;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.Trial;
import org.chromant.lab.internal.store.ResultsFolder;
import org.chromant.lab.internal.store.StoredGraphs;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;

/** Checks stored runs against their graphs. It starts no outside program, whose budget is time. */
final class RunAudit {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final int DEEPEST = 4;

  private RunAudit() {}

  /** Prints each fault and a count, and tells whether there was none. */
  static boolean check(List<Graph> graphs, Results results, boolean replay, PrintWriter out) {
    int checked = 0;
    int replayed = 0;
    int own = 0;
    Set<String> ownCode = replay ? withOwnCode(results) : Set.of();
    int faults = 0;
    Map<String, Integer> outdated = new TreeMap<>();
    for (Graph graph : graphs) {
      for (Trial trial : results.trials()) {
        if (trial.isFailed() || !trial.instance().equals(graph.title())) {
          continue;
        }
        checked++;
        try {
          Coloring stored = trial.coloring(graph);
          if (!replay || trial.settings().containsKey("time")) {
            continue;
          }
          if (trial.isFromOtherVersion()) {
            outdated.merge(origin(trial), 1, Integer::sum);
            continue;
          }
          if (ownCode.contains(trial.label())) {
            own++;
            continue;
          }
          replayed++;
          if (!trial.replay(graph).coloring().equals(stored)) {
            throw new IllegalArgumentException("the replay gives another coloring");
          }
        } catch (IllegalArgumentException fault) {
          out.println(trial + ": " + fault.getMessage());
          faults++;
        }
      }
    }
    outdated.forEach(
        (origin, runs) ->
            out.printf(
                "%s, and may color differently in %s. Runs checked but not replayed: %d.%n",
                origin, Chromant.version(), runs));
    if (own > 0) {
      out.printf("Runs checked but not replayed, as their notebook holds their code: %d.%n", own);
    }
    out.printf(
        "Colorings checked: %d. Runs replayed: %d. Faults: %d.%n", checked, replayed, faults);
    return faults == 0;
  }

  /** Returns the folder if it holds runs, and each such folder below it. */
  static List<Path> foldersOfRuns(Path top) {
    try (Stream<Path> files = Files.walk(top, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> ResultsFolder.FILE_NAME.matcher(file.getFileName().toString()).matches())
          .map(file -> Objects.requireNonNullElse(file.getParent(), top))
          .distinct()
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + top, e);
    }
  }

  /** Returns the graphs of a folder's runs, from its own copies or from the catalog. */
  static List<Graph> graphsOf(Path folder, Results results) {
    Map<String, Graph> graphs = new LinkedHashMap<>();
    for (Row run : results.table()) {
      graphs.computeIfAbsent(
          run.getString("instance"),
          title -> StoredGraphs.load(folder, title, run.getString("graph_checksum")));
    }
    return List.copyOf(graphs.values());
  }

  private static Set<String> withOwnCode(Results results) {
    StringColumn solvers = results.table().stringColumn("solver");
    return IntStream.range(0, solvers.size())
        .filter(
            run ->
                solvers.get(run).equals(Setting.CUSTOM)
                    || results.trials().get(run).settings().containsValue(Setting.CUSTOM))
        .mapToObj(run -> results.trials().get(run).label())
        .collect(Collectors.toSet());
  }

  private static String origin(Trial trial) {
    boolean earlier = Arrays.compare(numbers(trial.version()), numbers(Chromant.version())) < 0;
    return "%s came from %s version, %s"
        .formatted(trial.algorithm(), earlier ? "an earlier" : "another", trial.version());
  }

  private static int[] numbers(String version) {
    return NUMBER.matcher(version).results().mapToInt(n -> Integer.parseInt(n.group())).toArray();
  }
}
