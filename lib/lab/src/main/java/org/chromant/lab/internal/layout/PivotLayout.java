package org.chromant.lab.internal.layout;

import java.util.Arrays;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;

/**
 * A rough layout of a connected graph, in linear time: classical scaling of the distances to a few
 * vertices that lie far apart. It gets the overall shape right, so that forces need not unfold it.
 *
 * <p>The method is from U. Brandes and C. Pich, "Eigensolver methods for progressive
 * multidimensional scaling of large data", Graph Drawing 2006.
 */
final class PivotLayout {
  private static final int PIVOTS = 40;
  private static final int POWER_STEPS = 60;

  private PivotLayout() {}

  /** Returns all x and all y, at any scale. */
  static double[][] axes(Adjacency graph, Rng random) {
    double[][] columns = centered(squaredDistances(graph, random));
    int k = columns.length;
    double[][] products = new double[k][k];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = dot(columns[i], columns[j]);
        products[j][i] = products[i][j];
      }
    }
    double[] first = eigenvector(products, new double[k], random);
    double[] second = eigenvector(products, first, random);
    return new double[][] {axis(columns, first), axis(columns, second)};
  }

  /** Estimates the longest distance: that from the vertex which is farthest from the first. */
  static int diameter(Adjacency graph) {
    int[] fromFirst = distances(graph, 0);
    int farthest = 0;
    for (int v = 0; v < graph.size; v++) {
      farthest = fromFirst[v] > fromFirst[farthest] ? v : farthest;
    }
    return Arrays.stream(distances(graph, farthest)).max().orElseThrow();
  }

  /** Each pivot is the vertex farthest from those before it. */
  private static double[][] squaredDistances(Adjacency graph, Rng random) {
    double[][] columns = new double[Math.min(PIVOTS, graph.size)][graph.size];
    int[] nearest = new int[graph.size];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    int pivot = random.nextInt(graph.size);
    for (double[] column : columns) {
      int[] distance = distances(graph, pivot);
      for (int v = 0; v < graph.size; v++) {
        column[v] = (double) distance[v] * distance[v];
        nearest[v] = Math.min(nearest[v], distance[v]);
      }
      for (int v = 0; v < graph.size; v++) {
        pivot = nearest[v] > nearest[pivot] ? v : pivot;
      }
    }
    return columns;
  }

  private static int[] distances(Adjacency graph, int from) {
    int[] distance = new int[graph.size];
    Arrays.fill(distance, -1);
    distance[from] = 0;
    int[] queue = new int[graph.size];
    queue[0] = from;
    for (int head = 0, tail = 1; head < tail; head++) {
      int v = queue[head];
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        if (distance[graph.targets[at]] < 0) {
          distance[graph.targets[at]] = distance[v] + 1;
          queue[tail++] = graph.targets[at];
        }
      }
    }
    return distance;
  }

  /** Makes every row and every column add up to 0. */
  private static double[][] centered(double[][] columns) {
    double[] rowMeans = new double[columns[0].length];
    for (double[] column : columns) {
      double mean = Arrays.stream(column).sum() / column.length;
      for (int v = 0; v < column.length; v++) {
        column[v] -= mean;
        rowMeans[v] += column[v] / columns.length;
      }
    }
    for (double[] column : columns) {
      Arrays.setAll(column, v -> column[v] - rowMeans[v]);
    }
    return columns;
  }

  /** Returns the leading eigenvector among those at right angles to a known one. */
  private static double[] eigenvector(double[][] matrix, double[] known, Rng random) {
    double[] vector = new double[matrix.length];
    Arrays.setAll(vector, i -> random.nextDouble() - 0.5);
    double[] next = new double[matrix.length];
    for (int step = 0; step < POWER_STEPS; step++) {
      Arrays.setAll(next, i -> dot(matrix[i], vector));
      double along = dot(next, known);
      Arrays.setAll(next, i -> next[i] - along * known[i]);
      double length = Math.max(1e-12, Math.sqrt(dot(next, next)));
      Arrays.setAll(vector, i -> next[i] / length);
    }
    return vector;
  }

  /** The weighted sum of the columns grows with the square of the graph's extent along it. */
  private static double[] axis(double[][] columns, double[] weights) {
    double[] axis = new double[columns[0].length];
    for (int i = 0; i < columns.length; i++) {
      for (int v = 0; v < axis.length; v++) {
        axis[v] += weights[i] * columns[i][v];
      }
    }
    double scale = Math.max(1e-12, Math.sqrt(Math.sqrt(dot(axis, axis))));
    Arrays.setAll(axis, v -> axis[v] / scale);
    return axis;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
