package org.chromant.internal.problem.search;

import org.chromant.internal.graph.Rng;

/**
 * A rule that keeps its own totals as vertices move. It starts with every vertex left out, which is
 * the color -1. {@link Constraints} lists them all.
 */
interface Constraint {
  /** Follows a move, which may be the undoing of one, and returns about the nanoseconds it took. */
  int move(int v, int from, int to);

  /** A rule that no coloring may break. Leaving a vertex out must never break it. */
  interface Hard extends Constraint {
    /** Tells whether a vertex may go from one color to another, or if they are equal, stay. */
    boolean admits(int v, int from, int to);

    /** Picks a vertex to move away so that {@code v} can stay, or returns -1. */
    int eject(State state, int v, Rng random);
  }

  /** An aim, which adds to one rank of the cost. */
  abstract class Soft implements Constraint {
    final Rank rank;

    /** Each move keeps it up to date. */
    long cost;

    Soft(Rank rank) {
      this.rank = rank;
    }

    /** Returns what annealing lowers: the cost, weighed against those of other ranks. */
    double energy() {
      return (double) cost;
    }

    /** Returns a lower bound on what swapping a chain adds to the energy. */
    double leastRise(KempeChain chain) {
      return -energy();
    }

    /** Returns the temperatures for the next cooling, given the best cost so far in its rank. */
    Cooling cooling(long best, Rng random) {
      return new Cooling(1, 0.1);
    }
  }

  /** The first and last temperatures of an annealing run. */
  record Cooling(double hot, double cold) {}
}
