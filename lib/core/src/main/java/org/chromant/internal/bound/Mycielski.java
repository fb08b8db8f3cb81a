package org.chromant.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.run.Proof;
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
  private Proof proof = Proof.NONE;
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
    proof = bound(run.adjacency());
    finished = true;
  }

  @Override
  public void report() {
    run.prove(proof);
  }

  private Proof bound(Adjacency graph) {
    int[] clique = Arrays.stream(GreedyClique.quick(graph, run::isCancelled)).sorted().toArray();
    Proof best = new Proof(Proof.Kind.CLIQUE, clique.length, clique);
    checks += 20L * (graph.size + graph.targets.length);
    int[] apexes =
        IntStream.range(0, graph.size)
            .boxed()
            .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
            .limit(APEXES)
            .mapToInt(v -> v)
            .toArray();
    for (int apex : apexes) {
      List<int[]> layers = layersAbove(graph, apex);
      if (!layers.isEmpty()) {
        Proof ofBase = bound(graph.induced(layers.get(0), new int[graph.size]));
        IntStream used =
            layers.stream()
                .flatMapToInt(layer -> Arrays.stream(ofBase.vertices()).map(i -> layer[i]));
        int[] vertices = IntStream.concat(used, IntStream.of(apex)).sorted().distinct().toArray();
        best = best.or(new Proof(Proof.Kind.MYCIELSKI, ofBase.colors() + 1, vertices));
      }
    }
    return best;
  }

  /**
   * Returns a base in the nearest layer past the first that has an edge, in increasing order, and
   * then its shadows layer by layer. The list is empty if there is no base.
   */
  private List<int[]> layersAbove(Adjacency graph, int apex) {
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
      List<int[]> kept = withShadows(graph, base, layer, height);
      if (kept.get(0).length == base.length) {
        return kept;
      }
      base = kept.get(0);
    }
    return List.of();
  }

  /**
   * Returns the base and its layers of shadows. If some vertices have no neighbor in the base, or
   * lack a shadow in some layer, it returns only the base without them.
   */
  private List<int[]> withShadows(Adjacency graph, int[] base, int[] layer, int height) {
    Adjacency own = graph.induced(base, new int[graph.size]);
    checks += graph.size + (long) own.targets.length;
    List<int[]> layers = new ArrayList<>(List.of(base));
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
        return List.of(
            IntStream.range(0, base.length)
                .filter(i -> shadows[i] >= 0)
                .map(i -> base[i])
                .toArray());
      }
      layers.add(shadows);
      above = shadows;
    }
    return layers;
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
