package org.chromant.lab.internal.export;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.chromant.lab.Plots;
import org.chromant.lab.internal.chart.RankDiagram;
import org.chromant.lab.internal.stats.AcrossGraphs;
import org.chromant.lab.internal.stats.Rows;
import org.chromant.lab.internal.stats.Summaries;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.traces.Trace;

/** The figures of {@code Results}. */
public final class Figures {
  private Figures() {}

  public static Figure boxPlot(RunSet results) {
    Table runs = colors(results);
    return Plots.boxes(runs, "algorithm", runs.column(1).name());
  }

  public static Figure dotPlot(RunSet results) {
    Table runs = colors(results);
    return Plots.dots(runs, "algorithm", runs.column(1).name());
  }

  private static Table colors(RunSet results) {
    Baseline baseline = new Baseline(results);
    Rows rows = new Rows();
    for (RunRow trial : baseline.finished) {
      rows.next()
          .text("algorithm", trial.label())
          .whole(baseline.quantity("colors"), trial.colorCount() - baseline.of(trial));
    }
    return rows.build(baseline.title("Colors"));
  }

  public static Figure criticalDifference(RunSet results) {
    AcrossGraphs comparison = new AcrossGraphs(results);
    Table ranking = comparison.ranking();
    String title =
        "Mean ranks on %d graphs%s"
            .formatted(ranking.intColumn("graphs").get(0), Summaries.remarks(results, true));
    List<Trace> traces =
        RankDiagram.of(
            ranking.stringColumn("algorithm").asList(),
            ranking.doubleColumn("mean rank").asDoubleArray(),
            comparison.undecidedGroups());
    return new Figure(
        layout(title, numbers("mean rank; a bar joins solvers not told apart at 5%"), numbers(""))
            .build(),
        traces.toArray(Trace[]::new));
  }

  public static Figure heatMap(RunSet results, String x, String y, String value) {
    Table runs = sweep(results, List.of(x, y));
    if (!List.of(x, y).contains(Field.INSTANCE.heading())
        && results.rows().stream().anyMatch(run -> run.get(Field.GRAPH_PARAMETERS).isEmpty())) {
      onlyGraph(results);
    }
    if (!List.of(x, y).contains(Field.ALGORITHM.heading())) {
      only(results, RunRow::algorithm, "algorithm", "forAlgorithm");
    }
    return Plots.heatMap(runs.setName(title("Mean " + value + " of", results)), x, y, value);
  }

  public static Figure lines(RunSet results, String x, String y, String group) {
    return Plots.linesBy(
        sweep(results, List.of(x, group)).setName(title("Runs of", results)), x, y, group);
  }

  public static Figure shareWithin(RunSet results, int colors, String x, String group) {
    BooleanColumn within = BooleanColumn.create("with at most " + colors + " colors");
    results.rows().forEach(run -> within.append(!run.isFailed() && run.colorCount() <= colors));
    Table runs = sweep(results, List.of(x, group)).addColumns(within);
    return Plots.linesBy(runs.setName(title("Runs of", results)), x, within.name(), group);
  }

  private static Table sweep(RunSet results, List<String> axes) {
    Table runs = Summaries.runs(results);
    for (String axis : axes) {
      if (!runs.containsColumn(axis)) {
        throw new IllegalArgumentException(
            "'%s' was not varied; these were: %s"
                .formatted(
                    axis, runs.columnNames().subList(2, runs.columnIndex(Field.SEED.heading()))));
      }
    }
    return runs;
  }

  private static String title(String start, RunSet results) {
    Set<String> names = results.groupedBy(RunRow::algorithm).keySet();
    String solvers = names.size() == 1 ? names.iterator().next() : names.size() + " algorithms";
    return "%s %s on %s%s"
        .formatted(
            start, solvers, new Baseline(results).graphs(), Summaries.remarks(results, false));
  }

  static String onlyGraph(RunSet results) {
    return only(results, RunRow::instance, "graph", "forInstance");
  }

  private static String only(
      RunSet results, Function<RunRow, String> key, String kind, String filter) {
    Set<String> names = results.groupedBy(key).keySet();
    if (names.size() != 1) {
      throw new IllegalArgumentException(
          "this figure shows one %s; choose from %s with %s".formatted(kind, names, filter));
    }
    return names.iterator().next();
  }

  static Layout.LayoutBuilder layout(String title, Axis x, Axis y) {
    return Layout.builder().title(title).xAxis(x).yAxis(y);
  }

  static Axis numbers(String title) {
    return Axis.builder().title(title).build();
  }
}
