package org.chromant.internal.search;

import org.chromant.internal.Adjacency;
import org.chromant.internal.Rng;

/**
 * A way to start a {@link Search}, and its claim on a portfolio's time before any progress is seen.
 */
public record Method(String name, double prior, Starter starter) {
  public static final Method WEIGHTING =
      new Method("weighting", 1, (graph, k, from, copy, rng) -> new Weighting(graph, k, from, rng));
  public static final Method TABUCOL =
      new Method(
          "tabucol", 1, (graph, k, from, copy, rng) -> new TabuCol(graph, k, rng).start(from));
  public static final Method PARTIALCOL =
      new Method(
          "partialcol", 1, (graph, k, from, copy, rng) -> new PartialCol(graph, k, from, rng));
  public static final Method MEMETIC =
      new Method(
          "memetic",
          4,
          (graph, k, from, copy, rng) -> new Memetic(graph, k, from, 10L * graph.size, 2, rng));

  /** Starts searches. Copies of one method, numbered from 0, may run side by side. */
  @FunctionalInterface
  public interface Starter {
    /** {@code from} is proper, uses colors below k or -1 for none, and must not be changed. */
    Search start(Adjacency graph, int k, int[] from, int copy, Rng random);
  }
}
