package org.chromant.internal.problem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.ColorNames;
import org.chromant.internal.problem.model.EarlierColoring;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Rule;
import org.chromant.internal.run.Run;

/** Lowers the later ranks of the run's best coloring: the moves, and then spread and balance. */
final class AimPhases {
  private static final int LEVELING_ROUNDS = 40;

  private final Run run;
  private final Model whole;

  AimPhases(Run run, Model whole) {
    this.run = run;
    this.whole = whole;
  }

  /** Starts afresh from the earlier coloring, and aims to leave out no more than {@code loss}. */
  void repair(long loss) {
    if (run.isCancelled()) {
      return;
    }
    Model model = new Model(whole, v -> true, openColors(true));
    EarlierColoring earlier = Objects.requireNonNull(model.earlier);
    int[] start = GreedyFill.from(model, earlier.colors);
    double size = activeVertices(model, start);
    double work = firstWork(model, size);
    Function<Rng, Annealer> starter =
        random -> new FewestMovesSearch(model, earlier.colors, start, loss, work, random);
    AnnealerPool pool =
        new AnnealerPool(run, model, AnnealerPool.patience(size, model.k), false, starter);
    anneal(
        model,
        costOfBest(model, Rank.NEWLY_CROWDED),
        Rank.costOf(loss, 0, earlier.fewestMoves(model)),
        pool);
  }

  /** Gives each class that has a new number the lowest free one that all its vertices may take. */
  void closeGaps() {
    if (!whole.hasLists() || whole.asked.hasRule(Rule.Kind::needsSearch)) {
      return;
    }
    int[] colors = run.best().clone();
    int[][] classes = Colors.classes(colors);
    BitSet kept = whole.earlier == null ? new BitSet() : whole.earlier.usedColors();
    IntUnaryOperator number = color -> ColorNames.number(whole.names.get(color));
    IntStream numbered = IntStream.range(0, whole.k).filter(color -> number.applyAsInt(color) > 0);
    List<Integer> free = new ArrayList<>();
    for (int color : Colors.sortedBy(numbered, number::applyAsInt)) {
      int[] members = color < classes.length ? classes[color] : new int[0];
      Optional<Integer> lower =
          members.length == 0 || kept.get(color)
              ? Optional.empty()
              : free.stream()
                  .filter(to -> Arrays.stream(members).allMatch(v -> whole.permits(v, to)))
                  .findFirst();
      lower.ifPresent(to -> Arrays.stream(members).forEach(v -> colors[v] = to));
      lower.ifPresent(free::remove);
      if (members.length == 0 || lower.isPresent()) {
        free.add(color);
      }
    }
    if (!Arrays.equals(colors, run.best())) {
      run.adopt(colors);
    }
  }

  /**
   * Lowers the heaviest class, by meeting ever smaller capacities. That can part heavy vertices of
   * high degree, which no move between complete colorings does.
   */
  void levelClasses() {
    int[] start = run.best();
    int[] palette = openColors(false);
    long[] loads = new long[whole.k];
    IntStream.range(0, start.length)
        .filter(v -> start[v] >= 0)
        .forEach(v -> loads[start[v]] += whole.sizes()[v]);
    long least =
        Math.max(
            Arrays.stream(loads).sum() / palette.length + 1,
            Arrays.stream(whole.sizes()).max().orElse(0));
    long most = Arrays.stream(loads).max().orElse(0);
    Consumer<int[]> listener = KColoring.adoptingIfNoLoss(run, whole);
    for (boolean isMet = true; isMet && most > least && run.shouldContinue(); ) {
      most = least + (most - least) / 4;
      try (KColoring attempt =
          new KColoring(
              run, new Model(whole, v -> start[v] >= 0, palette, most), run.best(), listener)) {
        attempt.insertFor(LEVELING_ROUNDS);
        isMet = attempt.isComplete();
      }
    }
  }

  void spreadAndBalance() {
    Model model = new Model(whole, v -> true, openColors(false));
    int[] start = model.colorsFromWhole(run.best());
    double size = activeVertices(model, start);
    // Spread gains more from one slow cooling than from many quick ones.
    boolean slow = model.asked.spreads();
    double patience =
        AnnealerPool.patience(size, model.k)
            * (slow && model.earlier == null ? Math.max(1, size / 4) : 1);
    double work = slow ? patience / 8 : firstWork(model, size);
    long[] cost = costOfBest(model, Rank.CROWDED);
    long[] floor = Rank.costOf(Arrays.copyOf(cost, Rank.CROWDED.index()));
    anneal(
        model,
        cost,
        floor,
        new AnnealerPool(
            run,
            model,
            patience,
            slow,
            random -> new AimSearch(model, Rank.CROWDED, start, work, random, false)));
  }

  /** Even a run that has stopped gets one short round. */
  private void anneal(Model model, long[] cost, long[] floor, AnnealerPool pool) {
    try (pool) {
      for (boolean goOn = true; goOn && !Rank.reaches(cost, floor) && !pool.isSpent(); ) {
        Annealer leader = pool.round(cost, floor).orElse(null);
        if (leader != null) {
          cost = leader.bestCost.clone();
          run.adopt(model.colorsInWhole(leader.best()));
        }
        if (run.shouldContinue()) {
          run.endIteration();
        }
        goOn = run.shouldContinue();
      }
    }
  }

  private long[] costOfBest(Model model, Rank rank) {
    int[] best = model.colorsFromWhole(run.best());
    return new State(model, best, Constraints.soft(model, rank, best)).cost(Rank.costOf());
  }

  /** Without a limit, an aim may use no new color, except that new ones may save moves. */
  private int[] openColors(boolean forMoves) {
    BitSet open = whole.earlier == null ? new BitSet() : whole.earlier.usedColors();
    Arrays.stream(run.best()).filter(color -> color >= 0).forEach(open::set);
    // With every vertex left out, one color keeps the sums defined.
    open.set(0, whole.asked.slots.limit > 0 ? whole.k : open.isEmpty() ? 1 : 0);
    if (forMoves) {
      // Each vertex that has moved could have a new color to itself.
      long spare = 2 + strays(whole, run.best());
      IntStream.range(0, whole.k).filter(color -> !open.get(color)).limit(spare).forEach(open::set);
      open.set(0, whole.namedColors);
    }
    return open.stream().toArray();
  }

  private static long strays(Model model, int[] colors) {
    EarlierColoring earlier = model.earlier;
    return IntStream.range(0, colors.length)
        .filter(v -> earlier == null || earlier.isAway(v, colors[v]))
        .count();
  }

  /** Where most vertices must stay, the search is as small as the part that may change. */
  private static double activeVertices(Model model, int[] start) {
    return (double) Math.min(start.length, 20 + 10 * strays(model, start));
  }

  private static double firstWork(Model model, double vertices) {
    return 10 * vertices * (20 + (double) model.graph.targets.length / model.graph.size);
  }
}
