package org.chromant.lab.internal.chart;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chromant.lab.internal.Palette;
import tech.tablesaw.plotly.traces.Trace;

/**
 * A critical difference diagram: a line from each name to its mean rank, under bars that join some.
 */
public final class RankDiagram {
  private static final double ROW_HEIGHT = 30;
  private static final double BETWEEN_BARS = 0.45;

  private RankDiagram() {}

  /**
   * Takes the solvers best first.
   *
   * @param groups the first and the last solver that each bar joins
   */
  public static List<Trace> of(List<String> names, double[] ranks, List<int[]> groups) {
    int count = names.size();
    // The worst is on top, so that no lines cross on their way down to the axis.
    List<String> rows = new ArrayList<>();
    names.forEach(name -> rows.add(0, name));
    double floor = 0.2 - count - BETWEEN_BARS * groups.size();
    double left = 1 - 0.06 * (count - 1);
    ObjectNode lines = JsonTrace.scatter("lines", Palette.INK);
    lines.putObject("line").put("width", 1.3);
    ObjectNode points = JsonTrace.scatter("markers+text", Palette.ofSeries(0));
    points.put("hoverinfo", "text").put("textposition", "top center").put("cliponaxis", false);
    for (int solver = 0; solver < count; solver++) {
      int y = solver + 1 - count;
      JsonTrace.addPoint(lines, left, y);
      JsonTrace.addPoint(lines, ranks[solver], y);
      JsonTrace.addPoint(lines, ranks[solver], floor);
      JsonTrace.addPoint(lines, Double.NaN, Double.NaN);
      JsonTrace.addPoint(points, ranks[solver], y);
      points.withArrayProperty("text").add(String.format(Locale.ROOT, "%.2f", ranks[solver]));
    }
    ObjectNode bars = JsonTrace.scatter("lines", Palette.ofSeries(0));
    bars.putObject("line").put("width", 5);
    for (int i = 0; i < groups.size(); i++) {
      double y = 0.2 - count - BETWEEN_BARS * i;
      double overhang = 0.015 * (count - 1);
      JsonTrace.addPoint(bars, ranks[groups.get(i)[0]] - overhang, y);
      JsonTrace.addPoint(bars, ranks[groups.get(i)[1]] + overhang, y);
      JsonTrace.addPoint(bars, Double.NaN, Double.NaN);
    }
    ObjectNode layout = new NamedRows(rows).frame(points, ROW_HEIGHT, 0);
    layout.put("height", Math.round(100 + 1.2 * ROW_HEIGHT * (1 - floor)));
    layout.withObjectProperty("yaxis").put("showgrid", false).putArray("range").add(floor).add(0.9);
    layout
        .putObject("xaxis")
        .put("showgrid", false)
        .put("dtick", 1)
        .putArray("range")
        .add(left)
        .add(count + 1 - left);
    return (groups.isEmpty() ? List.of(lines, points) : List.of(lines, bars, points))
        .stream().<Trace>map(JsonTrace::new).toList();
  }
}
