package org.chromant.internal.search;

import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Search;

/**
 * A way to start a {@link Search}, and its claim on a portfolio's time before any progress is seen.
 */
public record Method(String name, double prior, Starter starter) {
  public static final Method WEIGHTING =
      new Method("weighting", 1, (graph, k, from, rng) -> new Weighting(graph, k, from, rng));
  public static final Method TABUCOL =
      new Method("tabucol", 1, (graph, k, from, rng) -> new TabuCol(graph, k, rng).start(from));
  public static final Method PARTIALCOL =
      new Method("partialcol", 1, (graph, k, from, rng) -> new PartialCol(graph, k, from, rng));
  public static final Method MEMETIC =
      new Method("memetic", 4, (graph, k, from, rng) -> new Memetic(graph, k, from, rng));
  public static final Method ANNEALING =
      new Method("annealing", 1, (graph, k, from, rng) -> new Annealing(graph, k, from, 1000, rng));

  /** Its weights grow so fast that they steer the search, and do not merely thaw it. */
  public static final Method LEARNING_ANNEALING =
      new Method(
          "learning annealing", 1, (graph, k, from, rng) -> new Annealing(graph, k, from, 5, rng));

  public static final Method EDGE_WEIGHTING =
      new Method(
          "edge-weighting", 2, (graph, k, from, rng) -> new EdgeWeighting(graph, k, from, rng));
  public static final Method LEAPS =
      new Method("leaps", 8, (graph, k, from, rng) -> new Leaps(graph, k, from, rng));

  /** Starts searches. Copies of one method may run side by side. */
  @FunctionalInterface
  public interface Starter {
    /** {@code from} is proper, uses colors below k or -1 for none, and must not be changed. */
    Search start(Adjacency graph, int k, int[] from, Rng random);
  }
}
