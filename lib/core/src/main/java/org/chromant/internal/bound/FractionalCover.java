package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Slice;

/**
 * Bounds the colors by the fractional chromatic number: the least total share of the maximal
 * independent sets that covers every vertex once.
 *
 * <p>The dual of that linear program puts weights on the vertices. Any weights give a true bound,
 * their sum over that of the heaviest set, and this is worked out in whole numbers. So the method
 * that finds them need not be exact. It is Chambolle and Pock's, as a library's simplex method
 * cannot work in turns; docs/algorithms.md has the trial.
 */
final class FractionalCover {
  private static final int MOST_STEPS = 4000;
  private static final int STEPS_BETWEEN_CHECKS = 20;

  /** How much faster the shares move than the weights. */
  private static final double PACE = 3;

  private static final double WHOLE_UNITS = 1 << 30;

  private final int[][] sets;
  private final long members;
  private final int[] setsOf;
  private final double[] shares;
  private final double[] coverage;
  private final double[] weights;
  private final double[] weightsAhead;
  private int steps;
  private Proof proof = Proof.NONE;
  private double ceiling = Double.POSITIVE_INFINITY;

  /** The sets must be all the maximal independent sets of a graph with this many vertices. */
  FractionalCover(int vertices, int[][] sets) {
    this.sets = sets;
    setsOf = new int[vertices];
    Arrays.stream(sets).flatMapToInt(Arrays::stream).forEach(v -> setsOf[v]++);
    members = Arrays.stream(setsOf).sum();
    shares = new double[sets.length];
    coverage = new double[vertices];
    weights = new double[vertices];
    weightsAhead = new double[vertices];
  }

  /** Returns the best bound so far, with the vertices that have weight in it. */
  Proof proof() {
    return proof;
  }

  /** Tells whether further steps are unlikely to beat its own bound and this one. */
  boolean isFinished(int known) {
    return steps >= MOST_STEPS || ceiling < Math.max(proof.colors(), known) + 0.01;
  }

  void advance(Slice slice, int known) {
    while (!isFinished(known) && !slice.isOver()) {
      step();
      slice.spend(3 * members);
      if (++steps % STEPS_BETWEEN_CHECKS == 0) {
        proof = proof.or(provedByWeights());
        ceiling = Math.min(ceiling, sizeOfCover());
      }
    }
  }

  /** A vertex that is covered too little gains weight, and a set that weighs over 1 gains share. */
  private void step() {
    for (int v = 0; v < weights.length; v++) {
      double next = Math.max(0, weights[v] + (1 - coverage[v]) / (PACE * setsOf[v]));
      weightsAhead[v] = 2 * next - weights[v];
      weights[v] = next;
      coverage[v] = 0;
    }
    for (int i = 0; i < sets.length; i++) {
      int[] set = sets[i];
      double excess = -1;
      for (int v : set) {
        excess += weightsAhead[v];
      }
      if (excess > 0 || shares[i] > 0) {
        shares[i] = Math.max(0, shares[i] + PACE * excess / set.length);
        for (int v : set) {
          coverage[v] += shares[i];
        }
      }
    }
  }

  private Proof provedByWeights() {
    long[] whole =
        Arrays.stream(weights).mapToLong(w -> (long) (Math.min(w, 1) * WHOLE_UNITS)).toArray();
    long heaviest = 1;
    for (int[] set : sets) {
      long weight = 0;
      for (int v : set) {
        weight += whole[v];
      }
      heaviest = Math.max(heaviest, weight);
    }
    int[] weighed = IntStream.range(0, whole.length).filter(v -> whole[v] > 0).toArray();
    return Proof.byDivision(Proof.Kind.WEIGHTS, weighed, Arrays.stream(whole).sum(), heaviest);
  }

  /** Counts the shares, and what the vertices still lack. No bound can come out higher. */
  private double sizeOfCover() {
    return Arrays.stream(shares).sum() + Arrays.stream(coverage).map(c -> Math.max(0, 1 - c)).sum();
  }
}
