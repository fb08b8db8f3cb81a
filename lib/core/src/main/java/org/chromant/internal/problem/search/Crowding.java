package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.EarlierColoring;
import org.chromant.internal.problem.model.Model;

/** Few students sit three or more exams on a day. */
final class Crowding extends Constraint.Soft {
  static final int COMFORTABLE = 2;

  /** In moves. Less than it is worth, so that a repair can pass through it to something better. */
  private static final double ENERGY_IN_A_REPAIR = 2;

  private final DailyLimit limit;
  private final double energyOfOne;

  private Crowding(Rank rank, DailyLimit limit, double energyOfOne) {
    super(rank);
    this.limit = limit;
    this.energyOfOne = energyOfOne;
  }

  /** The cold end of an annealing run gives up nearly any spread for one student. */
  static Crowding ofAll(Model model, Spread spread) {
    return new Crowding(Rank.CROWDED, new DailyLimit(model, COMFORTABLE), spread.hottest());
  }

  /** Counts only the students whom the coloring to keep spares, so no old fault moves exams. */
  static Crowding newIn(Model model, EarlierColoring earlier) {
    int[] dayOf = model.spacing().days();
    Predicate<int[]> wasSpared =
        exams -> {
          IntStream slots = Arrays.stream(exams).map(v -> earlier.colors[v]).filter(c -> c >= 0);
          int[] perDay = Colors.classSizes(slots.distinct().map(c -> dayOf[c]).toArray());
          return Arrays.stream(perDay).allMatch(count -> count <= COMFORTABLE);
        };
    return new Crowding(
        Rank.NEWLY_CROWDED, new DailyLimit(model, COMFORTABLE, wasSpared), ENERGY_IN_A_REPAIR);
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
