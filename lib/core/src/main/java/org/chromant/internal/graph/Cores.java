package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The core decomposition, in linear time. A vertex's core number is the largest d for which it lies
 * in a subgraph of minimum degree d; it has at most that many neighbors earlier in {@link #order}.
 *
 * <p>The method is from V. Batagelj and M. Zaveršnik, "An O(m) algorithm for cores decomposition of
 * networks", arXiv:cs/0310049, 2003.
 */
public final class Cores {
  /** The vertices by falling core number: the smallest-last order. */
  public final int[] order;

  /** Each vertex's place in {@link #order}. */
  public final int[] rank;

  /** Each vertex's core number. */
  public final int[] number;

  private final Adjacency graph;

  /** The latest components are kept, since many counts of colors have the same core. */
  private List<int[]> components = List.of();

  private int componentVertices;

  private Cores(Adjacency graph, int[] order, int[] rank, int[] number) {
    this.graph = graph;
    this.order = order;
    this.rank = rank;
    this.number = number;
  }

  /** Returns null if cancelled, which only a large graph asks about. */
  static @Nullable Cores of(Adjacency graph, BooleanSupplier cancelled) {
    int n = graph.size;
    int[] degree = new int[n];
    Arrays.setAll(degree, graph::degree);
    int[] binStart = new int[graph.maxDegree + 2];
    for (int v = 0; v < n; v++) {
      binStart[degree[v] + 1]++;
    }
    for (int d = 0; d <= graph.maxDegree; d++) {
      binStart[d + 1] += binStart[d];
    }
    int[] queue = new int[n];
    int[] place = new int[n];
    int[] next = binStart.clone();
    for (int v = 0; v < n; v++) {
      place[v] = next[degree[v]]++;
      queue[place[v]] = v;
    }
    int[] around = new int[graph.maxDegree];
    for (int i = 0; i < n; i++) {
      if (i % 4096 == 4095 && cancelled.getAsBoolean()) {
        return null;
      }
      int v = queue[i];
      int first = graph.offsets[v];
      int count = graph.degree(v);
      // In a loop of its own, the reads wait for memory together.
      for (int j = 0; j < count; j++) {
        around[j] = degree[graph.targets[first + j]];
      }
      for (int j = 0; j < count; j++) {
        int u = graph.targets[first + j];
        if (around[j] > degree[v]) {
          int front = binStart[degree[u]--]++;
          int displaced = queue[front];
          queue[place[u]] = displaced;
          place[displaced] = place[u];
          queue[front] = u;
          place[u] = front;
        }
      }
    }
    int[] order = new int[n];
    Arrays.setAll(order, i -> queue[n - 1 - i]);
    Arrays.setAll(place, v -> n - 1 - place[v]);
    return new Cores(graph, order, place, degree);
  }

  /** Returns the components of the d-core, each in increasing order. Nobody may write to them. */
  public synchronized List<int[]> components(int d) {
    if (sizeOfCore(d) != componentVertices) {
      int[] core = Arrays.copyOf(order, sizeOfCore(d));
      components = List.of(Colors.classes(Components.number(graph, core)));
      componentVertices = core.length;
    }
    return components;
  }

  /** Returns how many vertices have a core number of at least d. They lead {@link #order}. */
  public int sizeOfCore(int d) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (number[order[middle]] >= d) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
