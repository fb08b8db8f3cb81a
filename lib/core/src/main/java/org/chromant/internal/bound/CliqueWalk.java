package org.chromant.internal.bound;

import java.util.Arrays;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Cores;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Slice;

/**
 * Tabu search for a large clique, where an exact search would take too long to come to one. A move
 * takes in the vertex with the most neighbors in the clique, and puts out its other members, which
 * may not return for a few moves; more in a large clique. It starts afresh from a random vertex
 * when it stops growing.
 */
final class CliqueWalk {
  private static final int TENURE = 7;
  private static final int LEAST_PATIENCE = 200;

  private final Adjacency graph;
  private final Rng random;
  private int[] members = {};
  private int[] neighborsInside = {};

  /** The move from which a vertex may be taken in; never, for a member. */
  private long[] openFrom = {};

  private int size;
  private long moves;
  private long giveUpAt;
  private int largestSinceStart;
  private int[] best = {};

  CliqueWalk(Adjacency graph, Rng random) {
    this.graph = graph;
    this.random = random;
  }

  int[] best() {
    return best.clone();
  }

  /** Looks for a clique with more vertices than the known one. */
  void advance(Slice slice, int known) {
    if (members.length == 0) {
      members = new int[graph.maxDegree + 1];
      neighborsInside = new int[graph.size];
      openFrom = new long[graph.size];
    }
    Cores cores = graph.cores();
    int useful = cores.sizeOfCore(known);
    while (useful > 0 && !slice.isOver()) {
      int v = moves++ < giveUpAt ? mostAttached(cores.order, useful) : -1;
      if (v < 0) {
        while (size > 0) {
          putOut(size - 1, slice);
        }
        largestSinceStart = 0;
        v = cores.order[random.nextInt(useful)];
      }
      takeIn(v, slice);
      slice.spend(2L * useful);
      if (size > largestSinceStart) {
        largestSinceStart = size;
        giveUpAt = moves + LEAST_PATIENCE + size;
      }
      if (size > best.length) {
        best = Arrays.copyOf(members, size);
      }
    }
  }

  private int mostAttached(int[] candidates, int count) {
    int chosen = -1;
    for (int i = 0, most = 1, ties = 0; i < count; i++) {
      int v = candidates[i];
      if (neighborsInside[v] >= most && openFrom[v] <= moves) {
        ties = neighborsInside[v] > most ? 1 : ties + 1;
        most = neighborsInside[v];
        chosen = ties == 1 || random.nextInt(ties) == 0 ? v : chosen;
      }
    }
    return chosen;
  }

  private void takeIn(int v, Slice slice) {
    for (int i = size - 1; neighborsInside[v] < size; i--) {
      if (!graph.adjacent(v, members[i])) {
        putOut(i, slice);
      }
    }
    members[size++] = v;
    openFrom[v] = Long.MAX_VALUE;
    tellNeighbors(v, 1, slice);
  }

  private void putOut(int place, Slice slice) {
    int v = members[place];
    members[place] = members[--size];
    int tenure = TENURE + size / 8;
    openFrom[v] = moves + tenure + random.nextInt(tenure);
    tellNeighbors(v, -1, slice);
  }

  private void tellNeighbors(int v, int change, Slice slice) {
    for (int at = graph.offsets[v], end = graph.offsets[v + 1]; at < end; at++) {
      neighborsInside[graph.targets[at]] += change;
    }
    slice.spend(graph.degree(v) + 4L * size);
  }
}
