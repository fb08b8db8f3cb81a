package org.chromant;

/** Why a run ended. */
public enum StopReason {
  /** The algorithm had nothing more to do. */
  FINISHED,
  /** The coloring met the lower bound. */
  OPTIMAL,
  /** The coloring met the target. */
  TARGET,
  /** The budget of iterations was used. */
  ITERATIONS,
  /** The budget of time was used. */
  TIME,
  /** Too many iterations in a row saved no color. */
  STAGNATION,
  /** The thread was interrupted. */
  INTERRUPTED
}
