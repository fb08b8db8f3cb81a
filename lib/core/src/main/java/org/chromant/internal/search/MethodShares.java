package org.chromant.internal.search;

import java.util.Arrays;

/**
 * How each method has fared in a run so far, and so its claim on the next turns. A turn is worth a
 * few hundredths of a second.
 */
final class MethodShares {
  /** A method gets the benefit of the doubt for about this many turns, times its prior. */
  private static final double TRIAL = 10;

  private static final double LEAST_DOUBT = 0.01;

  /** The claim of a method that has given all the recent answers. */
  private static final double WINNERS_CLAIM = 8;

  /** A long shot waits until the run has had this many turns, by when the easy counts are past. */
  private static final double LONG_SHOT = 80;

  /** From then on it always has this part of its prior. */
  private static final double LONG_SHOTS_LEAST = 0.375;

  /** The turns that the questions which a method answered had taken; older ones count less. */
  private final double[] credit;

  private final long[] turnsSinceAnswer;
  private long earlierTurns;
  private long turns;

  MethodShares(int methods) {
    credit = new double[methods];
    turnsSinceAnswer = new long[methods];
  }

  /**
   * Returns a method's claim: its prior, and more for its recent answers. One that is close to an
   * answer, or has hardly been tried, has all of that; one that is going nowhere is left a
   * hundredth.
   *
   * @param closeness from 0 to 1, which the closest method has
   */
  double claim(int method, double prior, double closeness) {
    double share = credit[method] / (1 + Arrays.stream(credit).sum());
    double doubt = 1 / (1 + Math.pow((double) turnsSinceAnswer[method] / (TRIAL * prior), 2));
    return (prior + WINNERS_CLAIM * share) * Math.max(closeness, Math.max(doubt, LEAST_DOUBT));
  }

  /**
   * Returns the claim of a method that shows no progress until it succeeds. It grows once a
   * question has taken far longer than all before it.
   */
  double claimOfLongShot(double prior) {
    if ((double) (earlierTurns + turns) < LONG_SHOT) {
      return 0;
    }
    double stall = 1 - (LONG_SHOT + 2.0 * (double) earlierTurns) / (1.0 + (double) turns);
    return prior * Math.max(stall, LONG_SHOTS_LEAST);
  }

  void charge(int method) {
    turnsSinceAnswer[method]++;
    turns++;
  }

  void credit(int method) {
    Arrays.setAll(credit, other -> credit[other] / 2);
    credit[method] += (double) turns;
    turnsSinceAnswer[method] = 0;
    earlierTurns += turns;
    turns = 0;
  }
}
