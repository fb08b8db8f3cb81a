package org.chromant.lab.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Gamma;

/**
 * Friedman's test, corrected for ties: do solvers that are ranked within each block, such as a
 * graph, differ in their ranks overall? See W. J. Conover, "Practical Nonparametric Statistics",
 * third edition, Wiley, 1999.
 */
public final class Friedman {
  private final double blocks;
  private final double[] rankSums;
  private final double squaredRanks;
  private final List<double[]> ranksByBlock = new ArrayList<>();

  /** Takes one or more blocks, each with a cost for each solver. */
  public Friedman(List<double[]> costs) {
    blocks = costs.size();
    rankSums = new double[costs.get(0).length];
    double squares = 0;
    for (double[] block : costs) {
      double[] ranks = Ranks.of(block);
      ranksByBlock.add(ranks);
      for (int solver = 0; solver < ranks.length; solver++) {
        rankSums[solver] += ranks[solver];
        squares += ranks[solver] * ranks[solver];
      }
    }
    squaredRanks = squares;
  }

  public double meanRank(int solver) {
    return rankSums[solver] / blocks;
  }

  /** Returns the exact p-value if the design is small enough to count, else {@link #roughP}. */
  public double p() {
    return new RankSums().chanceOfSpread(ranksByBlock, rankSums).orElseGet(this::roughP);
  }

  /** Returns the p-value by the chi-squared distribution, which is too low for few blocks. */
  public double roughP() {
    double solvers = rankSums.length;
    double expected = blocks * (solvers + 1) / 2;
    double between = Arrays.stream(rankSums).map(sum -> (sum - expected) * (sum - expected)).sum();
    if (between == 0) {
      return 1;
    }
    double chiSquare =
        (solvers - 1) * between / (squaredRanks - solvers * expected * expected / blocks);
    return Gamma.regularizedGammaQ((solvers - 1) / 2, chiSquare / 2);
  }

  /** Returns the gap in mean rank beyond which two solvers differ at this level, by Conover. */
  public double leastDifference(double level) {
    double freedom = (blocks - 1) * (rankSums.length - 1);
    double within = blocks * squaredRanks - Arrays.stream(rankSums).map(sum -> sum * sum).sum();
    double t = new TDistribution(freedom).inverseCumulativeProbability(1 - level / 2);
    return t * Math.sqrt(2 * Math.max(0, within) / freedom) / blocks;
  }
}
