package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.Objects;
import org.chromant.Graph;

/** Gives each vertex a point {x, y}, at any scale. */
@FunctionalInterface
public interface Placement {
  /** Lets a queen graph be a board. */
  Placement DEFAULT = graph -> StressLayout.place(graph, 1);

  Placement CIRCLE =
      graph -> {
        double[][] points = new double[graph.vertexCount()][];
        double turn = 2 * Math.PI / points.length;
        Arrays.setAll(
            points, v -> new double[] {StrictMath.sin(v * turn), -StrictMath.cos(v * turn)});
        return points;
      };

  static Placement bySeed(long seed) {
    return graph -> StressLayout.place(graph, seed);
  }

  static Placement inRows(Graph graph, String... rows) {
    double[][] points = new double[graph.vertexCount()][];
    int named = 0;
    for (int y = 0; y < rows.length; y++) {
      String[] names = rows[y].strip().split("\\s+", -1);
      for (int x = 0; x < names.length; x++) {
        if (!names[x].equals(".") && !names[x].isEmpty()) {
          points[graph.indexOf(names[x])] = new double[] {x, y};
          named++;
        }
      }
    }
    if (named != points.length || Arrays.stream(points).anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException(
          "the rows must name each of the " + points.length + " vertices once");
    }
    return ignored -> points;
  }

  double[][] place(Graph graph);
}
