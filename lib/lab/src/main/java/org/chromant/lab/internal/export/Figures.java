package org.chromant.lab.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.chromant.lab.Plots;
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
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.traces.BoxTrace;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** The figures of {@code Results}. */
public final class Figures {
  private Figures() {}

  public static Figure boxPlot(RunSet results) {
    String graph = onlyGraph(results);
    List<RunRow> runs = finished(results);
    Trace boxes =
        BoxTrace.builder(
                runs.stream().map(RunRow::label).toArray(),
                runs.stream().mapToDouble(RunRow::colorCount).toArray())
            .build();
    return new Figure(
        layout("Colors on " + graph, categories("algorithm"), numbers("colors")).build(), boxes);
  }

  public static Figure dotPlot(RunSet results) {
    Rows rows = new Rows();
    for (RunRow trial : finished(results)) {
      rows.next().text("algorithm", trial.label()).whole("colors", trial.colorCount());
    }
    return Plots.dots(rows.build("Colors on " + onlyGraph(results)), "algorithm", "colors");
  }

  public static Figure convergence(RunSet results) {
    String title = "Convergence on " + onlyGraph(results);
    Trace[] curves =
        new RunSet(finished(results))
            .groupedBy(RunRow::label).values().stream().map(Figures::descent).toArray(Trace[]::new);
    return new Figure(
        layout(title, numbers("seconds"), numbers("mean of the fewest colors so far"))
            .showLegend(true)
            .build(),
        curves);
  }

  /** A staircase of the runs' mean colors, which falls whenever one of them improves. */
  private static Trace descent(RunSet runs) {
    SortedMap<Double, Integer> changes = new TreeMap<>();
    double start = 0;
    for (RunRow trial : runs.rows()) {
      int before = 0;
      for (RunRow.Improvement step : trial.improvements()) {
        start = before == 0 ? Math.max(start, step.seconds()) : start;
        changes.merge(step.seconds(), step.colors() - before, Integer::sum);
        before = step.colors();
      }
    }
    double end = runs.rows().stream().mapToDouble(RunRow::seconds).max().orElseThrow();
    changes.putIfAbsent(Math.max(start, end), 0);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double total = 0;
    for (Map.Entry<Double, Integer> change : changes.entrySet()) {
      total += change.getValue();
      if (change.getKey() >= start) {
        x.add(change.getKey());
        y.add(total / runs.rows().size());
      }
    }
    // A solver that answers only at its end, as a program does, has a point rather than a curve.
    boolean point = runs.rows().stream().allMatch(t -> t.get(Field.ITERATIONS_DONE).equals("1"));
    return ScatterTrace.builder(x.build().toArray(), y.build().toArray())
        .mode(point ? ScatterTrace.Mode.MARKERS : ScatterTrace.Mode.LINE)
        .line(Line.builder().shape(Line.Shape.HV).build())
        .name(runs.rows().get(0).label())
        .build();
  }

  public static Figure timeToTarget(RunSet results, int target) {
    String title = "Time to " + target + " colors on " + onlyGraph(results);
    double end = finished(results).stream().mapToDouble(RunRow::seconds).max().orElseThrow();
    List<Trace> curves = new ArrayList<>();
    results.groupedBy(RunRow::label).forEach((label, runs) -> curves.add(curve(runs, target, end)));
    Axis share = Axis.builder().title("share of runs").range(-0.03, 1.03).build();
    return new Figure(
        layout(title, numbers("seconds"), share).showLegend(true).build(),
        curves.toArray(Trace[]::new));
  }

  /** A staircase that rises by one run at each moment when a run reached the target. */
  private static Trace curve(RunSet runs, int target, double end) {
    double[] moments =
        runs.rows().stream().flatMapToDouble(t -> t.secondsTo(target).stream()).sorted().toArray();
    double step = 1.0 / runs.rows().size();
    DoubleStream.Builder x = DoubleStream.builder().add(0);
    DoubleStream.Builder y = DoubleStream.builder().add(0);
    for (int i = 0; i < moments.length; i++) {
      x.add(moments[i]).add(moments[i]);
      y.add(i * step).add((i + 1) * step);
    }
    return ScatterTrace.builder(
            x.add(end).build().toArray(), y.add(moments.length * step).build().toArray())
        .mode(ScatterTrace.Mode.LINE)
        .name(runs.rows().get(0).label())
        .build();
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
    finished(results);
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
    return "%s %s on %s"
        .formatted(
            start,
            nameOrCount(results, RunRow::algorithm, "algorithms"),
            nameOrCount(results, RunRow::instance, "graphs"));
  }

  private static String nameOrCount(RunSet results, Function<RunRow, String> key, String plural) {
    Set<String> names = results.groupedBy(key).keySet();
    return names.size() == 1 ? names.iterator().next() : names.size() + " " + plural;
  }

  private static List<RunRow> finished(RunSet results) {
    List<RunRow> runs = results.rows().stream().filter(trial -> !trial.isFailed()).toList();
    if (runs.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to draw: no run found a coloring");
    }
    return runs;
  }

  private static String onlyGraph(RunSet results) {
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

  private static Layout.LayoutBuilder layout(String title, Axis x, Axis y) {
    return Layout.builder().title(title).xAxis(x).yAxis(y);
  }

  private static Axis numbers(String title) {
    return Axis.builder().title(title).build();
  }

  private static Axis categories(String title) {
    return Axis.builder().title(title).type(Axis.Type.CATEGORY).build();
  }
}
