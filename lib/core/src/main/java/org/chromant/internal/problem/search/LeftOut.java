package org.chromant.internal.problem.search;

import java.util.Arrays;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;

/** Little weight is left out. */
final class LeftOut extends Constraint.Soft {
  private final long[] prices;
  private final double meanPrice;
  private int count;

  LeftOut(Model model) {
    super(Rank.LEFT_OUT);
    prices = model.prices;
    count = prices.length;
    cost = Arrays.stream(prices).sum();
    meanPrice = (double) cost / count;
  }

  @Override
  public int move(int v, int from, int to) {
    int more = (to < 0 ? 1 : 0) - (from < 0 ? 1 : 0);
    count += more;
    cost += more * prices[v];
    return 2;
  }

  @Override
  Cooling cooling(long best, Rng random) {
    // Now and then it is hot enough to shift the dearest vertices.
    double hot = meanPrice * (random.nextInt(6) == 0 ? 1 : 0.3);
    return new Cooling(hot, 0.08 * Math.min(meanPrice, (double) best / count));
  }
}
