package org.chromant.lab.internal.layout;

import java.awt.geom.Line2D;
import java.util.Arrays;
import org.chromant.Graph;
import org.chromant.internal.graph.Rng;

/**
 * Stress majorization: distances on the page follow distances in the graph. It spaces vertices more
 * evenly than JGraphT's force layouts, which throw the components of a graph into the corners. Of
 * several seeded starts, the one with the fewest edges through vertices wins.
 */
public final class StressLayout {
  private static final int STARTS = 12;
  private static final int SWEEPS = 150;
  private static final int NUDGES = 12;
  private static final double CLEARANCE = 0.3;

  private StressLayout() {}

  public static double[][] place(Graph graph, long seed) {
    int[][] distance = distances(graph);
    double[][] best = {};
    double leastCost = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      Rng random = Rng.stream(seed, start, 0);
      double[][] points = new double[distance.length][];
      Arrays.setAll(points, v -> new double[] {random.nextDouble(), random.nextDouble()});
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        relax(points, distance);
      }
      for (int round = 0; round < NUDGES && graph.edgeCount() <= 3 * graph.vertexCount(); round++) {
        graph.forEachEdge((u, v) -> nudgeAway(points, u, v));
      }
      double cost = clutter(graph, points);
      if (cost < leastCost) {
        leastCost = cost;
        best = points;
      }
    }
    return layFlat(best);
  }

  /** Components lie just beyond the farthest connected pair. */
  private static int[][] distances(Graph graph) {
    int n = graph.vertexCount();
    int[][] distance = new int[n][n];
    for (int v = 0; v < n; v++) {
      int from = v;
      Arrays.setAll(distance[v], u -> u == from ? 0 : graph.adjacent(u, from) ? 1 : n + 1);
    }
    for (int via = 0; via < n; via++) {
      for (int[] row : distance) {
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], row[via] + distance[via][v]);
        }
      }
    }
    int apart =
        1
            + Arrays.stream(distance)
                .flatMapToInt(Arrays::stream)
                .filter(d -> d <= n)
                .max()
                .orElse(0);
    Arrays.stream(distance).forEach(row -> Arrays.setAll(row, v -> Math.min(row[v], apart)));
    return distance;
  }

  private static void relax(double[][] points, int[][] distance) {
    for (int v = 0; v < points.length && points.length > 1; v++) {
      double x = 0;
      double y = 0;
      double total = 0;
      for (int u = 0; u < points.length; u++) {
        if (u != v) {
          double dx = points[v][0] - points[u][0];
          double dy = points[v][1] - points[u][1];
          double stretch = distance[u][v] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
          double weight = 1.0 / distance[u][v];
          x += weight * (points[u][0] + stretch * dx);
          y += weight * (points[u][1] + stretch * dy);
          total += weight;
        }
      }
      points[v] = new double[] {x / total, y / total};
    }
  }

  /**
   * Moves vertices off an edge that they would seem to lie on. A dense graph has no room for it.
   */
  private static void nudgeAway(double[][] points, int u, int v) {
    var edge = new Line2D.Double(points[u][0], points[u][1], points[v][0], points[v][1]);
    double length = Math.max(1e-9, edge.getP1().distance(edge.getP2()));
    for (int w = 0; w < points.length; w++) {
      double lack = CLEARANCE - edge.ptSegDist(points[w][0], points[w][1]);
      if (w != u && w != v && lack > 0) {
        double push =
            (edge.relativeCCW(points[w][0], points[w][1]) < 0 ? -0.2 : 0.2) * lack / length;
        points[w][0] += push * (edge.y2 - edge.y1);
        points[w][1] -= push * (edge.x2 - edge.x1);
      }
    }
  }

  /** Charges for edges that graze a third vertex and, a little, for their length. */
  private static double clutter(Graph graph, double[][] points) {
    double[] cost = {0};
    graph.forEachEdge(
        (u, v) -> {
          var edge = new Line2D.Double(points[u][0], points[u][1], points[v][0], points[v][1]);
          cost[0] += 0.1 * edge.getP1().distanceSq(edge.getP2());
          for (int w = 0; w < points.length; w++) {
            if (w != u && w != v) {
              cost[0] += 5 * Math.max(0, CLEARANCE - edge.ptSegDist(points[w][0], points[w][1]));
            }
          }
        });
    return cost[0];
  }

  /** Turns the long axis sideways, as pages are wider than they are high. */
  private static double[][] layFlat(double[][] points) {
    double meanX = Arrays.stream(points).mapToDouble(p -> p[0]).average().orElse(0);
    double meanY = Arrays.stream(points).mapToDouble(p -> p[1]).average().orElse(0);
    double spread = 0;
    double slant = 0;
    for (double[] p : points) {
      spread += (p[0] - meanX) * (p[0] - meanX) - (p[1] - meanY) * (p[1] - meanY);
      slant += 2 * (p[0] - meanX) * (p[1] - meanY);
    }
    return turned(points, StrictMath.atan2(slant, spread) / 2);
  }

  static double[][] turned(double[][] points, double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return Arrays.stream(points)
        .map(p -> new double[] {p[0] * cos + p[1] * sin, p[1] * cos - p[0] * sin})
        .toArray(double[][]::new);
  }
}
