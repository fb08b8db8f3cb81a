package org.chromant.lab.internal.chart;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.lab.internal.Palette;
import org.hipparchus.stat.descriptive.rank.Percentile;
import tech.tablesaw.plotly.traces.Trace;

/** Named lines that Tablesaw's builders cannot make. */
public final class Series {
  private static final int MOST_POINTS = 400;

  private Series() {}

  /** A run's values, each of which holds from its x, in rising order, until the next. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Steps(double[] x, double[] y) {
    double at(double moment) {
      int index = Arrays.binarySearch(x, moment);
      int last = index < 0 ? -index - 2 : index;
      while (last + 1 < x.length && x[last + 1] <= moment) {
        last++;
      }
      return last < 0 ? Double.NaN : y[last];
    }
  }

  /** Returns, for each group of runs, its median and the band between its quartiles. */
  public static List<Trace> medians(Map<String, List<Steps>> groups) {
    List<Trace> bands = new ArrayList<>();
    List<Trace> lines = new ArrayList<>();
    groups.forEach(
        (name, runs) -> {
          String color = Palette.ofSeries(lines.size());
          double[] xs = moments(runs);
          double[][] quartiles =
              Arrays.stream(xs).mapToObj(x -> quartiles(runs, x)).toArray(double[][]::new);
          ObjectNode line =
              JsonTrace.scatter(xs.length == 1 ? "markers" : "lines", color)
                  .put("name", name)
                  .put("legendgroup", name);
          line.remove(List.of("showlegend", "hoverinfo"));
          line.putObject("line").put("shape", "hv");
          ObjectNode band =
              JsonTrace.scatter("lines", color)
                  .put("legendgroup", name)
                  .put("fill", "toself")
                  .put("fillcolor", color)
                  .put("opacity", 0.2);
          band.putObject("line").put("width", 0);
          for (int i = 0; i < xs.length; i++) {
            JsonTrace.addPoint(line, xs[i], quartiles[i][1]);
            JsonTrace.addPoint(band, xs[i], quartiles[Math.max(0, i - 1)][2]);
            JsonTrace.addPoint(band, xs[i], quartiles[i][2]);
          }
          for (int i = xs.length - 1; i >= 0; i--) {
            JsonTrace.addPoint(band, xs[i], quartiles[i][0]);
            JsonTrace.addPoint(band, xs[i], quartiles[Math.max(0, i - 1)][0]);
          }
          bands.add(new JsonTrace(band));
          lines.add(new JsonTrace(line));
        });
    bands.addAll(lines);
    return bands;
  }

  /** Returns where some run has a new value, from when all have one. Many are thinned evenly. */
  private static double[] moments(List<Steps> runs) {
    double[] all =
        runs.stream()
            .flatMapToDouble(run -> Arrays.stream(run.x))
            .sorted()
            .distinct()
            .filter(x -> runs.stream().noneMatch(run -> Double.isNaN(run.at(x))))
            .toArray();
    return all.length <= MOST_POINTS
        ? all
        : IntStream.range(0, MOST_POINTS)
            .mapToDouble(i -> all[(int) (i * (all.length - 1L) / (MOST_POINTS - 1))])
            .toArray();
  }

  private static double[] quartiles(List<Steps> runs, double x) {
    Percentile values = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    values.setData(runs.stream().mapToDouble(run -> run.at(x)).toArray());
    return new double[] {values.evaluate(25), values.evaluate(50), values.evaluate(75)};
  }

  /** Returns a dashed upright line across a chart's marks, named in its legend. */
  public static Trace lineAt(Chart chart, double x, String name) {
    double[] across = chart.extent("x");
    double[] up = chart.extent("y");
    ObjectNode line =
        JsonTrace.scatter("lines", Palette.ofSeries(5)).put("name", name).put("showlegend", true);
    line.putObject("line").put("width", 1.5).put("dash", "dot");
    JsonTrace.addPoint(line, x, up[0]);
    JsonTrace.addPoint(line, x, up[1]);
    double margin = 0.04 * (across[1] - across[0]);
    ObjectNode layout = line.withObject("/meta/layout").put("showlegend", true);
    if (x <= across[0] || x >= across[1]) {
      layout
          .withArray("/xaxis/range")
          .add(Math.min(across[0], x) - margin)
          .add(Math.max(across[1], x) + margin);
    }
    return new JsonTrace(line);
  }

  /** Returns a line over numbers, dates or names. It is in the legend even if it is alone. */
  public static Trace line(String name, List<String> x, double[] y, boolean markers) {
    ObjectNode trace = ScriptReader.MAPPER.createObjectNode();
    trace.put("type", "scatter").put("mode", markers ? "lines+markers" : "lines").put("name", name);
    x.forEach(trace.putArray("x")::add);
    Arrays.stream(y).forEach(trace.putArray("y")::add);
    trace.withObject("/meta/layout").put("showlegend", true);
    return new JsonTrace(trace);
  }
}
