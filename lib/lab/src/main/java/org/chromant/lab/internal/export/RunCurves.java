package org.chromant.lab.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.chromant.lab.internal.chart.Series;
import org.chromant.lab.internal.store.Effort;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** The figures of {@code Results} that follow runs as they go. */
public final class RunCurves {
  private RunCurves() {}

  public static Figure means(RunSet results) {
    Baseline baseline = new Baseline(results);
    List<Trace> curves = new ArrayList<>();
    new RunSet(baseline.finished)
        .groupedBy(RunRow::label)
        .values()
        .forEach(runs -> curves.add(descent(runs, baseline)));
    return figure(
        baseline.title("Convergence"),
        Figures.numbers("seconds"),
        Figures.numbers("mean of the " + baseline.quantity("fewest colors so far")),
        curves);
  }

  public static Figure medians(RunSet results, Effort effort) {
    Baseline baseline = new Baseline(results);
    Map<String, List<Series.Steps>> solvers = new LinkedHashMap<>();
    for (RunRow run : baseline.finished) {
      List<RunRow.Improvement> steps = new ArrayList<>(run.improvements(effort));
      double last = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).effort();
      steps.add(new RunRow.Improvement(run.colorCount(), Math.max(last, run.length(effort))));
      solvers
          .computeIfAbsent(run.label(), label -> new ArrayList<>())
          .add(
              new Series.Steps(
                  steps.stream().mapToDouble(RunRow.Improvement::effort).toArray(),
                  steps.stream().mapToDouble(step -> step.colors() - baseline.of(run)).toArray()));
    }
    return figure(
        baseline.title("Median and middle half"),
        Figures.numbers(effort.toString()),
        Figures.numbers(baseline.quantity("fewest colors so far")),
        Series.medians(solvers));
  }

  /** A staircase of the runs' mean colors, which falls whenever one of them improves. */
  private static Trace descent(RunSet runs, Baseline baseline) {
    SortedMap<Double, Integer> changes = new TreeMap<>();
    double start = 0;
    for (RunRow trial : runs.rows()) {
      int before = 0;
      for (RunRow.Improvement step : trial.improvements(Effort.SECONDS)) {
        start = before == 0 ? Math.max(start, step.effort()) : start;
        changes.merge(step.effort(), step.colors() - before, Integer::sum);
        before = step.colors();
      }
    }
    double end = runs.rows().stream().mapToDouble(RunRow::seconds).max().orElseThrow();
    changes.putIfAbsent(Math.max(start, end), 0);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double total = -runs.rows().stream().mapToDouble(baseline::of).sum();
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
    String title = "Time to " + target + " colors on " + Figures.onlyGraph(results);
    return distributions(title, results, Effort.SECONDS, run -> target);
  }

  public static Figure runLengths(RunSet results, Effort effort, int slack) {
    if (slack < 0) {
      throw new IllegalArgumentException("slack must be 0 or more, not " + slack);
    }
    Baseline baseline = new Baseline(results);
    String title =
        "Runs that reached the fewest colors"
            + (slack == 0 ? "" : " + " + slack)
            + " on "
            + baseline.graphs();
    return distributions(title, results, effort, run -> baseline.fewestOn(run) + slack);
  }

  private static Figure distributions(
      String title, RunSet results, Effort effort, ToIntFunction<RunRow> target) {
    double end =
        new Baseline(results)
            .finished.stream().mapToDouble(run -> run.length(effort)).max().orElseThrow();
    List<Trace> curves = new ArrayList<>();
    results
        .groupedBy(RunRow::label)
        .values()
        .forEach(runs -> curves.add(distribution(runs, effort, target, end)));
    return figure(
        title,
        Figures.numbers(effort.toString()),
        Axis.builder().title("share of runs").range(-0.03, 1.03).build(),
        curves);
  }

  /** A staircase that rises by one run at each moment when a run reached its target. */
  private static Trace distribution(
      RunSet runs, Effort effort, ToIntFunction<RunRow> target, double end) {
    double[] moments =
        runs.rows().stream()
            .flatMapToDouble(run -> run.effortTo(target.applyAsInt(run), effort).stream())
            .sorted()
            .toArray();
    double step = 1.0 / runs.rows().size();
    DoubleStream.Builder x = DoubleStream.builder().add(0);
    DoubleStream.Builder y = DoubleStream.builder().add(0);
    for (int i = 0; i < moments.length; i++) {
      x.add(moments[i]).add(moments[i]);
      y.add(i * step).add((i + 1) * step);
    }
    double last = moments.length == 0 ? end : Math.max(end, moments[moments.length - 1]);
    return ScatterTrace.builder(
            x.add(last).build().toArray(), y.add(moments.length * step).build().toArray())
        .mode(ScatterTrace.Mode.LINE)
        .name(runs.rows().get(0).label())
        .build();
  }

  private static Figure figure(String title, Axis x, Axis y, List<Trace> curves) {
    return new Figure(
        Figures.layout(title, x, y).showLegend(true).build(), curves.toArray(Trace[]::new));
  }
}
