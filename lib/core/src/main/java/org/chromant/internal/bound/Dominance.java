package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.jspecify.annotations.Nullable;

/**
 * Sets aside the vertices that k colors can always be found for: those with fewer than k neighbors,
 * and those whose neighbors are all neighbors of one other vertex, whose color they can copy. Each
 * removal may allow more. Colored in the reverse order, each gets its lowest free color below k.
 */
final class Dominance {
  private static final int MOST_VERTICES_FOR_A_MATRIX = 8192;

  /** A huge graph is left as it is by then, which is always safe. */
  private static final long MOST_CHECKS = 20_000_000;

  /** No further component is looked at after so many checks that have removed nothing. */
  private static final long TRIAL_CHECKS = 2_000_000;

  private static final int MOST_VERTICES = 50_000;

  private final Adjacency graph;
  private final int k;
  private final long @Nullable [][] matrix;

  /** The neighbors that each vertex has left in its piece, or 0 once it has gone. */
  private final int[] degree;

  private final boolean[] present;

  /** For each vertex, the last of its neighbors that was examined, or -1. */
  private final int[] seenFrom;

  private long checks;
  private boolean hasRemoved;

  Dominance(Adjacency graph, int k) {
    this.graph = graph;
    this.k = k;
    matrix = graph.size <= MOST_VERTICES_FOR_A_MATRIX ? graph.bitRows() : null;
    degree = new int[graph.size];
    present = new boolean[graph.size];
    seenFrom = Colors.blank(graph.size);
  }

  /** Returns what is left of a component of the k-core, and tells of each removal in its order. */
  int[] shrink(int[] component, IntConsumer removed) {
    if (component.length > MOST_VERTICES || checks > (hasRemoved ? MOST_CHECKS : TRIAL_CHECKS)) {
      return component;
    }
    for (int v : component) {
      present[v] = true;
    }
    for (int v : component) {
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        degree[v] += present[graph.targets[at]] ? 1 : 0;
      }
    }
    for (boolean again = true; again; ) {
      again = false;
      for (int v : component) {
        if (present[v] && checks++ <= MOST_CHECKS && (degree[v] < k || isDominated(v))) {
          remove(v);
          removed.accept(v);
          again = true;
        }
      }
    }
    return Arrays.stream(component).filter(v -> present[v]).toArray();
  }

  private void remove(int v) {
    present[v] = false;
    hasRemoved = true;
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      degree[graph.targets[at]]--;
    }
  }

  /** A vertex that dominates v is next to each of v's neighbors, so one of those lists them all. */
  private boolean isDominated(int v) {
    int pivot = -1;
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      int u = graph.targets[at];
      seenFrom[u] = v;
      pivot = present[u] && (pivot < 0 || degree[u] < degree[pivot]) ? u : pivot;
    }
    if (pivot < 0) {
      return false;
    }
    checks += graph.degree(v) + (long) graph.degree(pivot);
    for (int at = graph.offsets[pivot]; at < graph.offsets[pivot + 1]; at++) {
      int other = graph.targets[at];
      if (present[other]
          && other != v
          && degree[other] >= degree[v]
          && seenFrom[other] != v
          && covers(other, v)) {
        return true;
      }
    }
    return false;
  }

  private boolean covers(int other, int v) {
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      int u = graph.targets[at];
      checks++;
      if (present[u] && !adjacent(other, u)) {
        return false;
      }
    }
    return true;
  }

  private boolean adjacent(int u, int v) {
    return matrix == null ? graph.adjacent(u, v) : (matrix[u][v >>> 6] >>> v & 1) != 0;
  }
}
