package org.chromant.internal.problem.search;

import org.chromant.internal.problem.model.Model;

/** Few students sit three or more exams on a day. */
final class Crowding extends Constraint.Soft {
  static final int COMFORTABLE = 2;

  private final DailyLimit limit;

  /** So much that the cold end of an annealing run gives up nearly any spread for one student. */
  private final double energyOfOne;

  Crowding(Model model, Spread spread) {
    super(Rank.CROWDED);
    limit = new DailyLimit(model, COMFORTABLE);
    energyOfOne = spread.hottest();
  }

  @Override
  public int move(int v, int from, int to) {
    int work = limit.move(v, from, to);
    cost = limit.studentsOver;
    return work;
  }

  @Override
  double energy() {
    return energyOfOne * (double) cost;
  }
}
