package org.chromant.lab.internal.chart;

import static org.chromant.lab.internal.Rounding.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.chromant.lab.internal.Palette;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import tech.tablesaw.plotly.traces.Trace;

/** Estimates as points on their intervals, one row each. */
public final class Intervals {
  private Intervals() {}

  /** Returns the traces, with a line at 0 if the estimates are effects. */
  public static List<Trace> of(List<Interval> intervals, boolean effects) {
    List<ObjectNode> traces = new ArrayList<>();
    if (effects) {
      traces.add(zeroLine(intervals));
    }
    ObjectNode bars = JsonTrace.scatter("lines", Palette.ofSeries(0));
    bars.putObject("line").put("width", 3);
    ObjectNode points = JsonTrace.scatter("markers+text", Palette.ofSeries(0));
    points.put("hoverinfo", "text").put("textposition", "top center").put("cliponaxis", false);
    points.withObjectProperty("marker").put("size", 10);
    for (int row = 0; row < intervals.size(); row++) {
      Interval interval = intervals.get(row);
      JsonTrace.addPoint(bars, interval.low(), -row);
      JsonTrace.addPoint(bars, interval.high(), -row);
      JsonTrace.addPoint(bars, Double.NaN, Double.NaN);
      JsonTrace.addPoint(points, interval.estimate(), -row);
      points.withArrayProperty("text").add(interval.label());
      points.withArrayProperty("hovertext").add(interval.description());
    }
    double rowHeight = Math.max(36, Math.min(60, 300.0 / intervals.size()));
    NamedRows rows = new NamedRows(intervals.stream().map(Interval::name).toList());
    leaveMargins(rows.frame(points, rowHeight, 0.35), intervals, effects);
    traces.addAll(List.of(bars, points));
    return traces.stream().<Trace>map(JsonTrace::new).toList();
  }

  /** Leaves a gap where it would strike through an estimate's label. */
  private static ObjectNode zeroLine(List<Interval> intervals) {
    ObjectNode zero = JsonTrace.scatter("lines", Palette.INK);
    zero.putObject("line").put("width", 1.2).put("dash", "dash");
    var range = range(intervals, true);
    JsonTrace.addPoint(zero, 0, 1);
    for (int row = 0; row < intervals.size(); row++) {
      if (Math.abs(intervals.get(row).estimate()) < 0.08 * (range.getMax() - range.getMin())) {
        JsonTrace.addPoint(zero, 0, 0.55 - row);
        JsonTrace.addPoint(zero, Double.NaN, Double.NaN);
        JsonTrace.addPoint(zero, 0, 0.1 - row);
      }
    }
    JsonTrace.addPoint(zero, 0, -intervals.size());
    return zero;
  }

  private static DoubleSummaryStatistics range(List<Interval> intervals, boolean withZero) {
    var range =
        intervals.stream()
            .flatMapToDouble(i -> DoubleStream.of(i.estimate(), i.low(), i.high()))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (withZero) {
      range.accept(0);
    }
    return range;
  }

  /** Plotly would end the axis where a line ends, and the interval would look cut off. */
  private static void leaveMargins(ObjectNode layout, List<Interval> intervals, boolean withZero) {
    var range = range(intervals, withZero);
    double margin = 0.06 * (range.getMax() - range.getMin());
    if (margin > 0) {
      layout.withArray("/xaxis/range").add(range.getMin() - margin).add(range.getMax() + margin);
    }
  }

  /** An estimate and its bounds, any of which may be NaN for none. */
  public record Interval(String name, double estimate, double low, double high) {
    /** Returns a mean with Student's 95% interval, which a single value does not have. */
    public static Interval ofMean(String name, double[] values) {
      int n = values.length;
      double mean = StatUtils.mean(values);
      double half =
          n < 2
              ? Double.NaN
              : new TDistribution(n - 1).inverseCumulativeProbability(0.975)
                  * Math.sqrt(StatUtils.variance(values) / n);
      return new Interval(name, mean, mean - half, mean + half);
    }

    private String label() {
      return Double.isFinite(estimate) ? number(estimate) : "";
    }

    private String description() {
      String bounds =
          Double.isNaN(low + high) ? "no interval" : number(low) + " to " + number(high);
      return name + ": " + label() + " (" + bounds + ")";
    }
  }
}
