package org.chromant.lab.internal.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Wilcoxon's two-sided signed-rank test, exact with ties too. Hipparchus's has no correction for
 * ties, and color counts tie all the time.
 */
public final class SignedRanks {
  /** The most differences other than 0 for which p is exact. */
  private static final int MOST_EXACT = 300;

  private final double[] ranks;
  private final double ties;

  /** How far the ranks of the positive differences exceed half of all ranks. */
  public final double excess;

  /** Takes paired differences, and drops those that are 0. */
  public SignedRanks(double[] differences) {
    double[] kept = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    double[] sizes = Arrays.stream(kept).map(Math::abs).toArray();
    ranks = Ranks.of(sizes);
    ties = Ranks.tieTerm(sizes);
    excess =
        IntStream.range(0, kept.length).mapToDouble(i -> Math.signum(kept[i]) * ranks[i]).sum() / 2;
  }

  public double p() {
    if (excess == 0) {
      return 1;
    }
    double n = ranks.length;
    return n <= MOST_EXACT
        ? exactP()
        : Ranks.twoSided(excess / Math.sqrt((n * (n + 1) * (2 * n + 1) - ties / 2) / 24));
  }

  /** Counts the ways to sign the ranks, which are doubled so that shared ones are whole. */
  private double exactP() {
    int total = ranks.length * (ranks.length + 1);
    double[] ways = new double[total + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int sum = total; sum >= step; sum--) {
        ways[sum] += ways[sum - step];
      }
    }
    int smallerSide = total / 2 - (int) Math.abs(2 * excess);
    return Math.min(
        1, 2 * Arrays.stream(ways, 0, smallerSide + 1).sum() / Math.pow(2, ranks.length));
  }
}
