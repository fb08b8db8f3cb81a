package org.chromant.lab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.instances.Instances;
import org.chromant.lab.internal.stats.PaperRow;
import org.chromant.lab.internal.stats.Rows;
import org.chromant.lab.internal.stats.Sample;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.ResultsFolder;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.Table;

/**
 * Table I of Salari and Eshghi's paper: its figures, the experiment behind it, and our run of it.
 *
 * <pre>{@code
 * TableOne.compare(TableOne.stored());
 * TableOne.compare(TableOne.experiment("DSJC125.5", "queen15_15").run());
 * }</pre>
 */
public final class TableOne {
  private static final String STORED = "results/table-i/runs.csv";

  private TableOne() {}

  /** Returns the names of the 13 graphs, in the paper's order. */
  public static List<String> instances() {
    return PaperRow.ALL.stream().map(PaperRow::instance).distinct().toList();
  }

  /** Returns the published figures, with a row for each graph and algorithm. */
  public static Table paper() {
    Rows rows = new Rows();
    PaperRow.ALL.forEach(row -> addPublished(rows, row, true));
    return rows.build("Table I, as published");
  }

  /**
   * Returns the experiment: MMGC and ANTCOL with the paper's budgets and seeds 1 to 5. A graph that
   * cannot be had is replaced by a stand-in.
   *
   * @param instances some of {@link #instances()}, in any letter case; none means all
   */
  public static Experiment experiment(String... instances) {
    List<String> names = instances.length == 0 ? instances() : List.of(instances);
    List<Graph> graphs =
        names.stream().map(TableOne::spelled).distinct().map(Instances::loadOrStandIn).toList();
    Experiment experiment = Experiment.on(graphs);
    for (String algorithm : PaperRow.ALL.stream().map(PaperRow::algorithm).distinct().toList()) {
      experiment =
          experiment.withSolverPerGraph(
              graph -> PaperRow.find(graph.title(), algorithm).orElseThrow().solver());
    }
    return experiment;
  }

  /** Returns our run of the whole experiment on the real graphs, which ships in the library. */
  public static Results stored() {
    List<RunRow> trials = ResultsFolder.readResource(STORED);
    return Results.of(
        new RunSet(
            lines(new RunSet(trials)).stream()
                .flatMap(line -> line.runs().rows().stream())
                .toList()));
  }

  /**
   * Returns the paper's figures beside those of a run of {@link #experiment}. Only the real graph
   * under the paper's settings is scored.
   */
  public static Table compare(Results results) {
    Rows rows = new Rows();
    for (Line line : lines(new RunSet(results.rows()))) {
      Sample ours = new Sample(line.runs());
      addPublished(rows, line.paper(), !line.isStandIn())
          .text("instance", line.first().instance())
          .whole("our k", ours.best())
          .text("our successes", ours.successes())
          .rounded("our seconds", ours.seconds.getMean(), 2)
          .text("outcome", line.outcome());
    }
    return rows.build("Table I: the paper's runs and ours");
  }

  /** Returns a line for each algorithm that counts how its best runs compare with the paper's. */
  public static String verdict(Results results) {
    List<Line> lines = lines(new RunSet(results.rows()));
    return lines.stream()
        .map(line -> line.paper().algorithm())
        .distinct()
        .map(name -> verdict(name, lines.stream().filter(line -> line.isOf(name)).toList()))
        .collect(Collectors.joining("\n"));
  }

  private static String verdict(String algorithm, List<Line> lines) {
    List<Line> scored = lines.stream().filter(line -> line.unscored().isEmpty()).toList();
    List<String> parts = new ArrayList<>();
    if (!scored.isEmpty()) {
      long matched = scored.stream().filter(line -> line.excess() <= 0).count();
      parts.add("matches or beats the paper on " + matched + " of " + scored.size() + " graphs");
    }
    scored.stream()
        .filter(line -> line.excess() != 0)
        .forEach(line -> parts.add(line.outcome() + " on " + line.paper().instance()));
    lines.stream()
        .flatMap(line -> line.unscored().stream())
        .collect(Collectors.groupingBy(reason -> reason, Collectors.counting()))
        .forEach((reason, count) -> parts.add(count + " not scored (" + reason + ")"));
    return algorithm.toUpperCase(Locale.ROOT) + ": " + String.join("; ", parts) + ".";
  }

  /** The paper's figures say nothing of a stand-in, and are left out beside one. */
  private static Rows addPublished(Rows rows, PaperRow row, boolean applies) {
    return rows.next()
        .text("instance", row.instance())
        .whole("best known", applies ? row.bestKnown() : null)
        .text("algorithm", row.algorithm())
        .text("iterations/ants", row.iterations() + "/" + row.ants())
        .whole("paper k", applies ? row.colors() : null)
        .text("paper successes", applies ? row.successes() : "")
        .whole("paper seconds", applies ? row.seconds() : null);
  }

  private static List<Line> lines(RunSet results) {
    Map<String, RunSet> byGraph = results.groupedBy(RunRow::instance);
    List<Line> lines = new ArrayList<>();
    for (PaperRow row : PaperRow.ALL) {
      byGraph.forEach(
          (title, runs) -> {
            RunSet own = runs.groupedBy(RunRow::label).get(row.algorithm());
            if (own != null && row.isOn(title)) {
              lines.add(new Line(row, own));
            }
          });
    }
    if (lines.isEmpty()) {
      throw new IllegalArgumentException("no run is of mmgc or antcol on a graph of Table I");
    }
    return lines;
  }

  private static String spelled(String name) {
    return instances().stream()
        .filter(name.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Table I has no graph '%s'; it has %s"
                        .formatted(name, String.join(", ", instances()))));
  }

  /** A published row, and our runs of it. */
  private record Line(PaperRow paper, RunSet runs) {
    RunRow first() {
      return runs.rows().get(0);
    }

    boolean isOf(String algorithm) {
      return paper.algorithm().equals(algorithm);
    }

    boolean isStandIn() {
      return Boolean.parseBoolean(first().get(Field.STAND_IN));
    }

    Optional<String> unscored() {
      if (isStandIn()) {
        return Optional.of("stand-in");
      }
      if (!paper.isSolverOf(first())) {
        return Optional.of("other settings");
      }
      return new Sample(runs).best() == null ? Optional.of("failed") : Optional.empty();
    }

    int excess() {
      return (int) new Sample(runs).colors.getMin() - paper.colors();
    }

    String outcome() {
      if (unscored().isPresent()) {
        return "not scored: " + unscored().get();
      }
      return excess() == 0 ? "same" : excess() < 0 ? -excess() + " fewer" : excess() + " more";
    }
  }
}
