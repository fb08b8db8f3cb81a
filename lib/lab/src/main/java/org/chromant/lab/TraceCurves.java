package org.chromant.lab;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chromant.Result;
import org.chromant.Trace.Column;
import org.chromant.lab.internal.Rounding;
import org.chromant.lab.internal.chart.Series;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** Charts of runs' traces, against one axis. */
record TraceCurves(String axis, Function<Result, double[]> x) {
  static final TraceCurves BY_ANTS = new TraceCurves("ants sent", TraceCurves::antsSent);

  private static final int MOST_SINGLE_RUNS = 8;

  static TraceCurves by(Column column) {
    return new TraceCurves(column.label(), run -> run.trace().values(column));
  }

  Figure of(Result[] runs, List<Column> columns, String quantity) {
    if (runs.length == 0 || columns.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to plot: give at least one run and one column");
    }
    if (columns.size() == 1) {
      Column y = columns.get(0);
      return of(runs, run -> run.trace().values(y), y == Column.BEST_COLORS, quantity);
    }
    List<Trace> curves =
        columns.stream()
            .map(
                y ->
                    curve(
                        Plots.words(y),
                        runs[0],
                        runs[0].trace().values(y),
                        y == Column.BEST_COLORS))
            .toList();
    return Plots.figure(title(runs), axis, quantity, curves);
  }

  Figure of(Result[] runs, Function<Result, double[]> y, boolean stepped, String quantity) {
    if (runs.length == 0) {
      throw new IllegalArgumentException("there is nothing to plot: give at least one run");
    }
    Map<String, List<Series.Steps>> groups = new LinkedHashMap<>();
    for (Result run : runs) {
      groups
          .computeIfAbsent(nameAmong(run, runs, false), name -> new ArrayList<>())
          .add(new Series.Steps(x.apply(run), y.apply(run)));
    }
    if (runs.length > MOST_SINGLE_RUNS && groups.size() < runs.length) {
      String title = "Median and middle half of " + runs.length + " runs on " + title(runs);
      return Plots.figure(title, axis, quantity, Series.medians(groups));
    }
    return Plots.figure(
        title(runs),
        axis,
        quantity,
        Arrays.stream(runs)
            .map(run -> curve(nameAmong(run, runs, true), run, y.apply(run), stepped))
            .toList());
  }

  private Trace curve(String name, Result run, double[] y, boolean stepped) {
    return ScatterTrace.builder(x.apply(run), y)
        .mode(y.length == 1 ? ScatterTrace.Mode.MARKERS : ScatterTrace.Mode.LINE)
        .line(Line.builder().shape(stepped ? Line.Shape.HV : Line.Shape.LINEAR).build())
        .name(name)
        .build();
  }

  private static String title(Result[] runs) {
    String graphs =
        Arrays.stream(runs).map(run -> run.graph().title()).distinct().collect(joining(", "));
    return runs.length == 1 ? runs[0].algorithm() + " on " + graphs : graphs;
  }

  private static double[] antsSent(Result run) {
    String ants = run.settings().get("ants");
    if (ants == null) {
      throw new IllegalArgumentException(run.algorithm() + " sends no ants");
    }
    return Arrays.stream(run.trace().values(Column.ITERATION))
        .map(iteration -> iteration * Double.parseDouble(ants))
        .toArray();
  }

  /** Names a run by its algorithm, and by whatever sets it apart from its namesakes. */
  private static String nameAmong(Result run, Result[] runs, boolean withSeed) {
    List<Result> namesakes =
        Arrays.stream(runs).filter(r -> r.algorithm().equals(run.algorithm())).toList();
    StringBuilder name = new StringBuilder(run.algorithm());
    if (Arrays.stream(runs).anyMatch(other -> !other.graph().title().equals(run.graph().title()))) {
      name.append(", ").append(run.graph().title());
    }
    run.settings()
        .forEach(
            (setting, value) -> {
              if ((withSeed || !setting.equals("seed"))
                  && namesakes.stream()
                      .anyMatch(other -> !value.equals(other.settings().get(setting)))) {
                name.append(", ").append(setting).append(' ').append(Rounding.text(value));
              }
            });
    return name.toString();
  }
}
