package org.chromant.internal.problem.search;

import java.util.Arrays;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.run.Slice;

/**
 * Simulated annealing on a {@link State}, with the moves left to a subclass. It cools again and
 * again, each time more slowly, so it needs to know neither its budget nor how hard the problem is.
 */
abstract class Annealer {
  private static final int STAGES = 64;
  private static final double LN_2 = 0.6931471805599453;

  final State state;
  final Model model;
  final Rng random;

  /** The first rank that it works on. */
  final Rank rank;

  /** The costs of the state and of the best coloring, by rank. */
  final long[] cost = new long[Rank.COUNT];

  final long[] bestCost;

  /** The best coloring is kept by copying only the vertices that have changed since. */
  private final int[] best;

  private final int[] changed;
  private final boolean[] isChanged;
  private int changedCount;
  private boolean hasGained;

  private double temperature;
  private double cooling;
  private int stagesLeft;
  private long stageWork;
  private long workLeft;
  private double budgetLeft = Double.POSITIVE_INFINITY;

  Annealer(Model model, Rank rank, int[] start, double firstWork, Rng random) {
    this.model = model;
    this.rank = rank;
    this.random = random;
    state = new State(model, start, Constraints.soft(model, rank, start));
    bestCost = state.cost(cost).clone();
    best = start.clone();
    changed = new int[start.length];
    isChanged = new boolean[start.length];
    stageWork = 1 + (long) Math.min(firstWork, 1e15) / STAGES;
  }

  /** Tries one move, and ends with {@link #commit} or with the state's journal empty. */
  abstract void tryMove();

  void startCooling() {}

  /** Goes on until the slice is over or the cost is down to the floor. */
  final void advance(Slice slice, long[] floor) {
    for (hasGained = true; !slice.isOver(); ) {
      if (hasGained && Rank.reaches(bestCost, floor)) {
        return;
      }
      hasGained = false;
      if (workLeft <= 0) {
        nextStage();
      }
      state.work = 12;
      tryMove();
      workLeft -= state.work;
      budgetLeft -= state.work;
      slice.spend(state.work);
    }
  }

  private void nextStage() {
    if (stagesLeft-- == 0) {
      stagesLeft = STAGES;
      stageWork += stageWork / 2 + 1;
      startCooling();
      Constraint.Soft lead = state.aims[state.aims.length - 1];
      Constraint.Cooling range = lead.cooling(bestCost[lead.rank.index()], random);
      temperature = range.hot();
      cooling = StrictMath.pow(Math.min(1, range.cold() / temperature), 1.0 / STAGES);
    }
    temperature *= cooling;
    workLeft = (long) Math.min((double) stageWork, 1 + budgetLeft / (stagesLeft + 1));
  }

  /** Hurries the cooling, if need be, so that it ends within this much work. */
  final void finishWithin(double work) {
    budgetLeft = work;
    workLeft = (long) Math.min((double) workLeft, 1 + work / (stagesLeft + 1));
  }

  final boolean isInColderHalf() {
    return 2 * stagesLeft < STAGES;
  }

  /**
   * Draws the largest rise in energy that the next move may bring. A random number's leading zeros
   * stand in for its logarithm, which is slower to compute.
   */
  final double allowance() {
    long bits = random.nextLong();
    return temperature * (LN_2 * (Long.numberOfLeadingZeros(bits) + (bits & 255) / 256.0));
  }

  /** Accepts the moves in the state's journal. */
  void commit() {
    for (int entry = 0; entry < state.moves(); entry++) {
      if (!isChanged[state.moved(entry)]) {
        isChanged[state.moved(entry)] = true;
        changed[changedCount++] = state.moved(entry);
      }
    }
    state.commit();
    if (Arrays.compare(state.cost(cost), bestCost) < 0) {
      hasGained = true;
      System.arraycopy(cost, 0, bestCost, 0, cost.length);
      while (changedCount > 0) {
        int v = changed[--changedCount];
        isChanged[v] = false;
        best[v] = state.colors[v];
      }
    }
  }

  final int[] best() {
    return best.clone();
  }
}
