package org.chromant;

/**
 * The state of a run at one moment, for a progress display.
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 */
public interface Progress {
  /** Returns the solver's name. */
  String algorithm();

  /** Returns the graph being colored. */
  Graph graph();

  /** Returns the number of iterations finished. */
  long iterations();

  /** Returns the seconds since the run began. */
  double seconds();

  /** Returns the fewest colors so far, or 0 before the first coloring. */
  int colorCount();

  /** Returns the lower bound so far. */
  int lowerBound();

  /** Returns the share of the budget that is used, from 0 to 1; NaN if it has no limit. */
  double fraction();

  /** Tells whether this is the run's last report. */
  boolean isFinished();
}
