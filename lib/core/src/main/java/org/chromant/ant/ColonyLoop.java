package org.chromant.ant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Trace.Column;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;
import org.chromant.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Colony}. Each ant has its own random stream, so threads change nothing. */
final class ColonyLoop {
  private static final double LAMBDA = 0.05;
  private static final int ROWS_IN_A_PIECE = 64;

  /** The ants have the random streams from 0 up. */
  private static final int SEARCH_STREAM = -1;

  private static final int UPDATE_STREAM = -2;
  private static final int RHO_STREAM = -3;
  private static final int COLUMN_STREAM = -4;

  /** A start's pairs begin with twice the trail of others. With much more, ants only copy it. */
  private static final double LEAD_OF_A_START = 2;

  private final Run run;
  private final Settings settings;
  private final Graph graph;
  private final Workers workers;
  private final Trails trails;
  private final List<Ant> antOfWorker = new ArrayList<>();
  private final Evaluation evaluation;
  private @Nullable ScoredColoring globalBest;

  private ColonyLoop(Run run, Settings settings, Workers workers, Trails trails) {
    this.run = run;
    this.workers = workers;
    this.trails = trails;
    this.settings = settings;
    graph = run.graph();
    evaluation = settings.get(Parameters.EVALUATION);
    for (int worker = 0; worker < workers.size(); worker++) {
      antOfWorker.add(newAnt());
    }
  }

  private record State(
      long iteration,
      Trails trails,
      double rho,
      List<ScoredColoring> ants,
      ScoredColoring best,
      RandomGenerator random)
      implements ColonyState {}

  /** What a run leaves to one that goes on from it. */
  private record Learned(Trails trails, @Nullable ScoredColoring best) {}

  private Ant newAnt() {
    if (!Parameters.buildsByClass(settings)) {
      return new DsaturAnt(trails, Parameters.choice(settings), run::isCancelled);
    }
    return Parameters.isSteered(settings)
        ? new SteeredAnt(trails, settings, run::isCancelled)
        : new RlfAnt(trails, settings, run::isCancelled);
  }

  /**
   * Runs a colony.
   *
   * @param inTurn whether one ant can affect the next, so that their order must be fixed
   */
  static void search(
      Run run,
      Settings settings,
      ColonyWatcher watcher,
      Map<String, ToDoubleFunction<ColonyState>> columns,
      boolean inTurn) {
    int n = run.graph().vertexCount();
    int ants = settings.get(Parameters.ANTS).intValue();
    Learned earlier = run.earlierState(Learned.class).orElse(null);
    Trails.requireRoom(run.graph(), ants, earlier == null ? 1 : 2, settings.name());
    double initial = Parameters.limits(settings).initial(n, settings.get(Parameters.RHO));
    Trails trails =
        earlier == null
            ? Trails.uniform(run.graph(), initial, run::isCancelled)
            : earlier.trails.copyOn(run.graph());
    if (trails == null) {
      return;
    }
    try (Workers workers = new Workers(run, inTurn ? 1 : ants)) {
      ColonyLoop loop = new ColonyLoop(run, settings, workers, trails);
      if (earlier == null) {
        run.startColors().ifPresent(start -> loop.layTrailsAlong(start, initial));
      } else if (earlier.best != null) {
        loop.globalBest = new ScoredColoring(loop.graph, earlier.best.colors, loop.evaluation);
      }
      do {
        loop.iterate(ants, watcher, columns);
      } while (run.shouldContinue());
      run.saveState(new Learned(trails, loop.globalBest), Trails.bytes(n));
    }
  }

  /** Makes a start the best coloring so far, and gives its classes the highest trails. */
  private void layTrailsAlong(int[] start, double initial) {
    globalBest = new ScoredColoring(graph, start, evaluation);
    TrailLimits.Range range =
        Parameters.limits(settings)
            .range(graph.vertexCount(), globalBest.score(), settings.get(Parameters.RHO));
    double high = Math.min(initial, range.max());
    trails.reset(high / LEAD_OF_A_START);
    trails.deposit(globalBest, high - high / LEAD_OF_A_START);
    trails.clamp(range);
  }

  private void iterate(
      int antCount, ColonyWatcher watcher, Map<String, ToDoubleFunction<ColonyState>> columns) {
    List<ScoredColoring> ants = construct(antCount);
    if (ants.isEmpty()) {
      return;
    }
    ScoredColoring before = ants.get(0);
    boolean complete = before.leftOut() == 0;
    if (complete) {
      run.offer(before.colors);
    }
    if (ants.size() < antCount) {
      return;
    }
    double meanColors =
        ants.stream()
            .filter(ant -> ant.leftOut() == 0)
            .mapToInt(ScoredColoring::colorCount)
            .average()
            .orElse(Double.NaN);
    ScoredColoring after = complete ? improve(before) : before;
    ants.set(0, after);
    if (complete) {
      run.offer(after.colors);
    }
    if (globalBest == null || ScoredColoring.BEST_FIRST.compare(after, globalBest) < 0) {
      globalBest = after;
    }

    TrailLimits limits = Parameters.limits(settings);
    long iteration = run.iterations();
    double rho = rho(ants, globalBest, limits);
    TrailLimits.Range range = limits.range(graph.vertexCount(), globalBest.score(), rho);
    if (complete && settings.get(Parameters.UPDATE).equals(TrailUpdate.BEST_ANT)) {
      trails.update(rho, after, range, workers);
    } else if (updateTrails(rho, List.copyOf(ants), globalBest)) {
      trails.clamp(range);
    } else {
      return;
    }

    run.endIteration();
    run.record(Column.ITERATION_COLORS, complete ? after.colorCount() : Double.NaN);
    run.record(Column.MEAN_COLORS, meanColors);
    run.record(Column.SCORE_BEFORE, before.sumOfSquares());
    run.record(Column.SCORE_AFTER, after.sumOfSquares());
    if (settings.optional(Parameters.CLASS_LIMIT).isPresent()) {
      run.record(Column.CONFLICTS, after.leftOut());
    }
    if (!limits.equals(TrailLimits.NONE)) {
      run.record(Column.TAU_MIN, range.min());
      run.record(Column.TAU_MAX, range.max());
    }
    if (settings.get(Setting.DIAGNOSTICS)) {
      run.record(Column.BRANCHING, branching());
      run.record(Column.DIVERSITY, diversity(ants));
    }
    if (settings.optional(Parameters.RHO_RULE).isPresent()) {
      run.record(Column.RHO, rho);
    }
    for (var column : columns.entrySet()) {
      run.record(
          column.getKey(),
          column.getValue().applyAsDouble(state(iteration, rho, ants, globalBest, COLUMN_STREAM)));
    }
    watcher.watch(run.iterations(), trails, List.copyOf(ants));
  }

  private double rho(List<ScoredColoring> ants, ScoredColoring best, TrailLimits limits) {
    double fixed = settings.get(Parameters.RHO);
    Rules.Rate rate = settings.optional(Parameters.RHO_RULE).orElse(null);
    if (rate == null) {
      return fixed;
    }
    ColonyState now = state(run.iterations(), fixed, ants, best, RHO_STREAM);
    double rho = rate.rule().applyAsDouble(now);
    if (!(rho > 1e-100 && rho <= 1)) {
      throw new IllegalArgumentException(
          "rho must be above 0 and at most 1, but the rule gave "
              + rho
              + " for iteration "
              + now.iteration());
    }
    // The trails' first value depends on a rate that was not known until now.
    if (now.iteration() == 1
        && run.startColors().isEmpty()
        && settings.optional(Parameters.STEP_UPDATE).isEmpty()) {
      trails.reset(limits.initial(graph.vertexCount(), rho));
    }
    return rho;
  }

  private State state(
      long iteration, double rho, List<ScoredColoring> ants, ScoredColoring best, int stream) {
    return new State(
        run.earlierIterations() + iteration + 1,
        trails,
        rho,
        List.copyOf(ants),
        best,
        run.random(iteration, stream));
  }

  /**
   * Returns the share of the best ant's pairs of classmates that another ant splits, on average.
   */
  private double diversity(List<ScoredColoring> ants) {
    int[] best = ants.get(0).colors;
    int[][] classes = Colors.classes(best);
    int[] sharing = new int[best.length];
    long pairs = 0;
    long kept = 0;
    for (ScoredColoring other : ants.subList(1, ants.size())) {
      for (int[] members : classes) {
        pairs += members.length * (members.length - 1L) / 2;
        for (int v : members) {
          kept += other.colors[v] < 0 ? 0 : sharing[other.colors[v]]++;
        }
        for (int v : members) {
          sharing[Math.max(0, other.colors[v])] = 0;
        }
      }
    }
    return pairs == 0 ? Double.NaN : 1 - (double) kept / (double) pairs;
  }

  /** Returns the ants that finished, best first: all of them, unless the run was cancelled. */
  private List<ScoredColoring> construct(int antCount) {
    @Nullable ScoredColoring[] built = new ScoredColoring[antCount];
    long iteration = run.iterations();
    int classes = classLimit();
    workers.forEach(
        antCount,
        (worker, ant) -> {
          int[] colors = antOfWorker.get(worker).color(run.random(iteration, ant), classes);
          if (colors != null) {
            built[ant] = new ScoredColoring(graph, colors, evaluation);
          }
        });
    return new ArrayList<>(
        Arrays.stream(built).filter(Objects::nonNull).sorted(ScoredColoring.BEST_FIRST).toList());
  }

  private int classLimit() {
    IntUnaryOperator limit = settings.optional(Parameters.CLASS_LIMIT).orElse(null);
    return limit == null || globalBest == null
        ? Integer.MAX_VALUE
        : Math.max(1, limit.applyAsInt(globalBest.colorCount()));
  }

  private ScoredColoring improve(ScoredColoring ant) {
    LocalSearch search = settings.get(Parameters.LOCAL_SEARCH);
    if (search.equals(LocalSearch.NONE)) {
      return ant;
    }
    if (search.equals(LocalSearch.KEMPE)) {
      // The same search as Kempe.search, but able to see the run's deadline.
      int[] colors = KempeSearch.improve(run.adjacency(), ant.colors, run::isCancelled);
      return new ScoredColoring(graph, colors, evaluation);
    }
    Coloring improved =
        search instanceof Rules.BudgetedSearch own
            ? own.search()
                .apply(ant.coloring(), run.random(run.iterations(), SEARCH_STREAM), run.budget())
            : search.improve(ant.coloring());
    return new ScoredColoring(graph, Coloring.of(graph, improved.toArray()).toArray(), evaluation);
  }

  /**
   * Tells whether the update was finished. On a large sparse graph, all ants' deposits take
   * seconds.
   */
  private boolean updateTrails(double rho, List<ScoredColoring> ants, ScoredColoring best) {
    TrailUpdate update = settings.get(Parameters.UPDATE);
    if (update instanceof Rules.StateUpdate own) {
      own.rule().accept(state(run.iterations(), rho, ants, best, UPDATE_STREAM));
      return true;
    }
    if (!update.equals(TrailUpdate.ALL_ANTS)) {
      update.update(trails, rho, ants);
      return true;
    }
    trails.evaporate(rho);
    for (ScoredColoring ant : ants) {
      if (run.isCancelled()) {
        return false;
      }
      trails.deposit(ant);
    }
    return true;
  }

  private double branching() {
    int n = graph.vertexCount();
    long[] counts = new long[(n + ROWS_IN_A_PIECE - 1) / ROWS_IN_A_PIECE];
    workers.forEach(
        counts.length,
        (worker, piece) -> {
          int from = piece * ROWS_IN_A_PIECE;
          if (!run.isCancelled()) {
            counts[piece] = trails.branches(LAMBDA, from, Math.min(n, from + ROWS_IN_A_PIECE));
          }
        });
    return run.isCancelled() ? Double.NaN : (double) Arrays.stream(counts).sum() / n;
  }
}
