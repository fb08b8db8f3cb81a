package org.chromant;

import java.util.Optional;

/**
 * What is left of a run, for an algorithm or local search of your own. Any thread may ask.
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 *
 * @see Budgeted
 * @since 1.1
 */
public interface Budget {
  /**
   * Tells whether to return now, because time is up, the run was interrupted, or a {@link #report}
   * met another limit. It reads the clock, so ask about every millisecond rather than at each move.
   */
  boolean isOver();

  /** Returns the seconds that are left; infinity if the run has no time limit. */
  double secondsLeft();

  /**
   * Ends one iteration of a whole algorithm, with its current or best coloring. Call it on the
   * thread that called the algorithm. Results then count these iterations, and traces and plots
   * show each improvement when it came. Limits on iterations and stagnation count them too, but the
   * default budget of one iteration lets one call run to its end.
   *
   * <p>In a colony's local search it does nothing, since the colony counts its own iterations.
   *
   * @throws IllegalArgumentException if the colors are not a proper coloring
   * @since 1.2
   */
  default void report(int[] colors) {}

  /**
   * Returns the coloring that {@link Solver#withStart(Coloring)} gave, repaired so that it is
   * proper and complete on the graph that the algorithm gets. It is empty if there is no start.
   *
   * @since 1.3.0
   */
  default Optional<Coloring> start() {
    return Optional.empty();
  }
}
