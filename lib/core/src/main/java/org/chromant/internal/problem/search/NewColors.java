package org.chromant.internal.problem.search;

import java.util.BitSet;
import org.chromant.internal.problem.model.EarlierColoring;
import org.chromant.internal.problem.model.Model;

/** Where the colors have no limit, few are used that the earlier coloring did not have. */
final class NewColors extends Constraint.Soft {
  /** 0 for an earlier color, and then 1, 2 or 3, so that vertices gather in the first new ones. */
  private final int[] novelty;

  private final int[] sizes;
  private long noveltyOfAll;

  NewColors(Model model, EarlierColoring earlier) {
    super(Rank.NEW_COLORS);
    novelty = new int[model.k];
    sizes = new int[model.k];
    BitSet old = earlier.usedColors();
    for (int color = 0, count = 0; color < model.k && model.asked.slots.limit == 0; color++) {
      novelty[color] = old.get(color) ? 0 : Math.min(3, ++count);
    }
  }

  @Override
  public int move(int v, int from, int to) {
    count(from, -1);
    count(to, 1);
    return 4;
  }

  private void count(int color, int more) {
    if (color >= 0 && novelty[color] > 0) {
      noveltyOfAll += (long) more * novelty[color];
      cost -= Integer.signum(sizes[color]);
      sizes[color] += more;
      cost += Integer.signum(sizes[color]);
    }
  }

  /** Falls with each vertex that leaves a new color, where the cost falls only with the last. */
  @Override
  double energy() {
    return (double) (cost + noveltyOfAll) / 8;
  }
}
