package org.chromant;

/** Why a run ended. Later releases may add more reasons. */
public enum StopReason {
  /** The algorithm had nothing more to do. */
  FINISHED,
  /** The coloring met the lower bound. */
  OPTIMAL,
  /** The coloring met the target, or a problem's limit on colors. */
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
