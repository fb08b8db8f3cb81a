package org.chromant.internal.search;

import java.util.Arrays;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Search;
import org.chromant.internal.run.Slice;

/**
 * Vertex weighting: a random uncolored vertex takes the color whose neighbors weigh least, and
 * those neighbors lose their color and gain weight. Vertices that are hard to place so come to keep
 * their colors. It keeps no table: a move reads the vertex's neighbors once.
 */
public final class Weighting implements Search {
  private final Adjacency graph;
  private final int k;
  private final Rng random;

  /** Each vertex's color, with k for none, so that summing by color needs no branch. */
  private final int[] colors;

  private final long[] weights;
  private final long[] cost;
  private final int[] uncolored;
  private int size;
  private int fewest;

  /** Starts from proper colors, in which a negative one is none. */
  public Weighting(Adjacency graph, int k, int[] start, Rng random) {
    this(graph, k, start, new long[graph.size], random);
  }

  /** Goes on from the weight that each vertex has gained in earlier searches, and adds to it. */
  public Weighting(Adjacency graph, int k, int[] start, long[] weights, Rng random) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    colors = start.clone();
    this.weights = weights;
    Arrays.setAll(weights, v -> Math.max(1, weights[v]));
    cost = new long[k + 1];
    uncolored = new int[graph.size];
    for (int v = 0; v < colors.length; v++) {
      if (colors[v] < 0) {
        colors[v] = k;
        uncolored[size++] = v;
      }
    }
    fewest = size;
  }

  @Override
  public void advance(Slice slice) {
    while (size > 0) {
      int pick = random.nextInt(size);
      int v = uncolored[pick];
      uncolored[pick] = uncolored[--size];
      place(v, lightestColor(v));
      fewest = Math.min(fewest, size);
      if (!slice.spend(50 + k + 2L * graph.degree(v))) {
        return;
      }
    }
  }

  private int lightestColor(int v) {
    Arrays.fill(cost, 0);
    for (int at = graph.offsets[v], end = graph.offsets[v + 1]; at < end; at++) {
      int u = graph.targets[at];
      cost[colors[u]] += weights[u];
    }
    int lightest = 0;
    for (int color = 1, ties = 1; color < k; color++) {
      if (cost[color] < cost[lightest]) {
        lightest = color;
        ties = 1;
      } else if (cost[color] == cost[lightest] && random.nextInt(++ties) == 0) {
        lightest = color;
      }
    }
    return lightest;
  }

  private void place(int v, int color) {
    long left = cost[color];
    for (int at = graph.offsets[v]; left > 0; at++) {
      int u = graph.targets[at];
      if (colors[u] == color) {
        left -= weights[u]++;
        colors[u] = k;
        uncolored[size++] = u;
      }
    }
    colors[v] = color;
  }

  @Override
  public int remaining() {
    return fewest;
  }

  @Override
  public int[] solution() {
    return colors.clone();
  }
}
