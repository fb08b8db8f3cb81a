package org.chromant.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Trails;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.TickSettings;
import tech.tablesaw.plotly.traces.HeatmapTrace;

/** Joins snapshots of the trails into one heat map, with a blank strip between two of them. */
final class TrailMaps {
  private static final int MOST_VERTICES = 500;

  private TrailMaps() {}

  static Figure of(Map<String, Trails> snapshots, Coloring coloring) {
    Graph graph = coloring.graph();
    int n = graph.vertexCount();
    if (snapshots.isEmpty() || n == 0 || n > MOST_VERTICES) {
      throw new IllegalArgumentException(
          "a heat map needs a snapshot, and 1 to "
              + MOST_VERTICES
              + " vertices, not "
              + snapshots.size()
              + " and "
              + n);
    }
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingInt(coloring::colorOf))
            .mapToInt(v -> v)
            .toArray();
    int gap = 1 + n / 25;
    double[][] shares = new double[n][snapshots.size() * (n + gap) - gap];
    Arrays.stream(shares).forEach(row -> Arrays.fill(row, Double.NaN));
    List<String> columns = new ArrayList<>();
    double[] centers = new double[snapshots.size()];
    int panel = 0;
    for (var snapshot : snapshots.entrySet()) {
      while (columns.size() < panel * (n + gap)) {
        columns.add("gap " + columns.size());
      }
      centers[panel++] = columns.size() + Math.floor(n / 2.0);
      copy(snapshot.getValue(), order, shares, columns.size());
      Arrays.stream(order)
          .forEach(v -> columns.add(snapshot.getKey() + ": vertex " + graph.name(v)));
    }
    Object[] rows =
        Arrays.stream(order)
            .mapToObj(v -> "class " + (coloring.colorOf(v) + 1) + ": vertex " + graph.name(v))
            .toArray();
    int side = Math.min(400, 590 / snapshots.size());
    Layout layout =
        Layout.builder()
            .title("Trails on " + graph.title())
            .width(side * snapshots.size() + 170)
            .height(side + 95)
            .xAxis(
                axis("vertices, by class", centers, snapshots.keySet().toArray(String[]::new))
                    .build())
            .yAxis(classAxis(coloring.classSizes()))
            .build();
    var heatMap = HeatmapTrace.builder(columns.toArray(), rows, shares);
    heatMap.name("τ / largest τ");
    return new Figure(layout, heatMap.build());
  }

  private static void copy(Trails trails, int[] order, double[][] shares, int firstColumn) {
    if (trails.graph().vertexCount() != order.length) {
      throw new IllegalArgumentException(
          "the " + trails + " do not lie on the graph that is colored");
    }
    double largest = Double.MIN_NORMAL;
    for (int u : order) {
      for (int v : order) {
        largest = Math.max(largest, trails.get(u, v));
      }
    }
    for (int i = 0; i < order.length; i++) {
      for (int j = 0; j < order.length; j++) {
        shares[i][firstColumn + j] = trails.get(order[i], order[j]) / largest;
      }
    }
  }

  private static Axis classAxis(int[] sizes) {
    int every = 1 + (sizes.length - 1) / 6;
    double[] centers = new double[1 + (sizes.length - 1) / every];
    String[] labels = new String[centers.length];
    for (int color = 0, start = 0; color < sizes.length; start += sizes[color++]) {
      if (color % every == 0) {
        centers[color / every] = start + Math.floor(sizes[color] / 2.0);
        labels[color / every] = Integer.toString(color + 1);
      }
    }
    return axis("class", centers, labels).autoRange(Axis.AutoRange.REVERSED).build();
  }

  private static Axis.AxisBuilder axis(String title, double[] positions, String[] labels) {
    var ticks =
        TickSettings.builder().tickMode(TickSettings.TickMode.ARRAY).arrayTicks(positions, labels);
    return Axis.builder().title(title).tickSettings(ticks.build());
  }
}
