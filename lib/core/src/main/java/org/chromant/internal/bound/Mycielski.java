package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;

/**
 * Finds Mycielski's construction in a graph, which forces colors where there is no large clique.
 *
 * <p>Take a base graph, and under it some layers of shadows. A vertex's shadow is joined to the
 * vertices, one layer up, that stand for its neighbors in the base. Join all of the lowest layer to
 * one apex. Starting from a clique, each such step needs one more color (M. Stiebitz's theorem; see
 * A. Gyárfás, T. Jensen and M. Stiebitz, "On graphs with strongly independent color-classes",
 * Journal of Graph Theory 46, 2004). That holds even if vertices share a shadow. With several
 * layers it does not hold for just any base, so the base's own bound must come from this class too.
 *
 * <p>We look from the apex: the layers are the vertices at each distance from it, and the base is
 * the largest part of one layer that has all its shadows.
 */
final class Mycielski implements Bound {
  private static final int APEXES = 4;
  private static final int MOST_EDGES = 200_000;
  private static final long MOST_CHECKS = 12_000_000;

  private final Run run;
  private long checks;
  private int proved;
  private boolean finished;

  Mycielski(Run run) {
    this.run = run;
    finished = run.adjacency().edgeCount() > MOST_EDGES;
  }

  boolean isFinished() {
    return finished;
  }

  @Override
  public void advance(Slice slice) {
    proved = bound(run.adjacency());
    finished = true;
  }

  @Override
  public void report() {
    run.raiseLowerBound(proved);
  }

  private int bound(Adjacency graph) {
    int bound = GreedyClique.quick(graph, run::isCancelled).length;
    checks += 20L * (graph.size + graph.targets.length);
    int[] apexes =
        IntStream.range(0, graph.size)
            .boxed()
            .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
            .limit(APEXES)
            .mapToInt(v -> v)
            .toArray();
    for (int apex : apexes) {
      int[] base = baseAbove(graph, apex);
      if (base.length > 0) {
        bound = Math.max(bound, 1 + bound(graph.induced(base, new int[graph.size])));
      }
    }
    return bound;
  }

  /** Returns, in increasing order, a base in the nearest layer past the first that has an edge. */
  private int[] baseAbove(Adjacency graph, int apex) {
    int[] layer = Colors.blank(graph.size);
    int[] queue = new int[graph.size];
    queue[0] = apex;
    layer[apex] = 0;
    int top = Integer.MAX_VALUE;
    for (int done = 0, size = 1; done < size && layer[queue[done]] < top; done++) {
      int v = queue[done];
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        int u = graph.targets[at];
        if (layer[u] < 0) {
          layer[u] = layer[v] + 1;
          queue[size++] = u;
        } else if (layer[u] == layer[v] && layer[v] > 1) {
          top = layer[v];
        }
      }
    }
    int height = top;
    int[] base = IntStream.range(0, graph.size).filter(v -> layer[v] == height).toArray();
    while (base.length > 0 && checks < MOST_CHECKS) {
      int[] kept = withShadows(graph, base, layer, height);
      if (kept.length == base.length) {
        return base;
      }
      base = kept;
    }
    return new int[0];
  }

  /** Drops the vertices that have no neighbor in the base, or lack a shadow in some layer. */
  private int[] withShadows(Adjacency graph, int[] base, int[] layer, int height) {
    Adjacency own = graph.induced(base, new int[graph.size]);
    checks += graph.size + (long) own.targets.length;
    int[] above = base;
    for (int level = height - 1; level >= 1; level--) {
      int[] shadows = new int[base.length];
      for (int i = 0; i < base.length; i++) {
        shadows[i] =
            own.degree(i) == 0 || checks >= MOST_CHECKS
                ? -1
                : shadow(graph, own, i, above, layer, level);
      }
      if (Arrays.stream(shadows).anyMatch(shadow -> shadow < 0)) {
        return IntStream.range(0, base.length)
            .filter(i -> shadows[i] >= 0)
            .map(i -> base[i])
            .toArray();
      }
      above = shadows;
    }
    return base;
  }

  /**
   * Returns the closest fit in a layer that is joined to all who stand for i's neighbors, or -1.
   */
  private int shadow(Adjacency graph, Adjacency base, int i, int[] above, int[] layer, int level) {
    int first = above[base.targets[base.offsets[i]]];
    int best = -1;
    checks += graph.degree(first);
    for (int at = graph.offsets[first]; at < graph.offsets[first + 1]; at++) {
      int candidate = graph.targets[at];
      boolean fits =
          layer[candidate] == level && (best < 0 || graph.degree(candidate) < graph.degree(best));
      for (int next = base.offsets[i] + 1; fits && next < base.offsets[i + 1]; next++) {
        fits = graph.adjacent(candidate, above[base.targets[next]]);
        checks += 4;
      }
      best = fits ? candidate : best;
    }
    return best;
  }
}
