package org.chromant.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chromant.Budget;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Progress;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.Trace;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.jspecify.annotations.Nullable;

/**
 * One run of a solver: its clock, stop rules, best coloring, bound, trace and progress reports.
 * Only {@link #isCancelled}, {@link #random} and the {@link #budget} may be called from other
 * threads than the caller's.
 */
public sealed class Run permits Subrun {
  private static final long REPORT_NANOS = 200_000_000;
  private static final int MANY_EDGES = 1_000_000;

  private final Graph graph;
  private final Settings settings;
  private final Thread caller = Thread.currentThread();
  private final long start;
  private final long seed;
  private final Phase budget;
  private final Consumer<Progress> listener;
  private final TraceTable trace = new TraceTable();
  private final Optional<Legacy> inherited;
  private final long earlierIterations;

  private volatile @Nullable StopReason stopReason;
  private volatile Phase phase;
  private volatile boolean showedClock;
  private StopReason earlierReason = StopReason.FINISHED;
  private int @Nullable [] best;
  private boolean partial;
  private int bestColors;
  private long bestScore;
  private int[] clique = {};
  private @Nullable CompletableFuture<int[]> pendingClique;
  private int lowerBound;
  private Proof proof = Proof.NONE;
  private int @Nullable [] startColors;
  private @Nullable SavedState savedState;
  private long iterations;
  private long lastGain;
  private long nextReport = REPORT_NANOS;

  public Run(Graph graph, Settings settings) {
    this(graph, settings, System.nanoTime());
  }

  /** Makes a run whose clock started at this {@link System#nanoTime}. */
  public Run(Graph graph, Settings settings, long start) {
    this(graph, settings, start, settings.get(Setting.SEED));
  }

  Run(Graph graph, Settings settings, long start, long seed) {
    this.start = start;
    this.graph = graph;
    this.settings = settings;
    this.seed = seed;
    budget = Phase.of(settings);
    phase = budget;
    listener = settings.listener().orElse(RunObserver.current()::progressed);
    inherited = settings.optional(Start.SETTING).flatMap(Start::legacy);
    earlierIterations = inherited.map(Legacy::iterations).orElse(0L);
  }

  /** Finds a clique, runs the search unless the graph is empty, and checks what it found. */
  public static Result execute(Problem plain, Settings settings, Consumer<Run> search) {
    Graph graph = plain.graph();
    Run run = new Run(graph, settings);
    if (graph.vertexCount() > 0) {
      settings.optional(Start.SETTING).ifPresent(given -> run.startFrom(given.colorsOn(graph)));
      run.searchBesideClique(search);
    }
    if (run.best == null) {
      run.offer(FirstFit.color(run.adjacency()));
    }
    List<String> clique = Arrays.stream(run.clique).mapToObj(graph::name).toList();
    return run.finish(
        plain, Coloring.of(graph, run.best()), new Evidence(clique, List.of(), Optional.empty()));
  }

  /**
   * Offers colors as the start, once they are repaired, and takes over what an earlier run has
   * proved about the same graph.
   */
  public void startFrom(int[] colors) {
    inherited
        .filter(earlier -> Legacy.haveSameEdges(earlier.graph(), graph))
        .ifPresent(
            earlier -> {
              offerClique(earlier.clique());
              prove(earlier.proof());
            });
    startColors = Start.repaired(adjacency(), colors);
    offer(startColors);
  }

  /** Returns the proper coloring that the search is to start from, which must not be changed. */
  public Optional<int[]> startColors() {
    return Optional.ofNullable(startColors);
  }

  /** Returns what the run that this one goes on from had learned about the same graph. */
  public <T> Optional<T> earlierState(Class<T> type) {
    return inherited.map(Legacy::state).flatMap(saved -> saved.get(type, graph));
  }

  /** Leaves what the algorithm has learned, of about this size, to a run that goes on. */
  public void saveState(Object state, double bytes) {
    leave(SavedState.of(graph, state, bytes));
  }

  void leave(SavedState state) {
    savedState = state;
  }

  /** Returns the iterations of the runs that this one goes on from. */
  public long earlierIterations() {
    return earlierIterations;
  }

  /** In a large graph, another thread finds the clique while the first coloring is made. */
  private void searchBesideClique(Consumer<Run> search) {
    if (threads() > 1 && graph.edgeCount() >= MANY_EDGES) {
      pendingClique =
          CompletableFuture.supplyAsync(
              () -> GreedyClique.quick(adjacency(), this::isCancelled),
              task -> new Thread(task, "chromant-clique").start());
    } else {
      seekClique();
    }
    try {
      search.accept(this);
    } finally {
      awaitClique();
    }
  }

  private void awaitClique() {
    CompletableFuture<int[]> pending = pendingClique;
    if (pending != null) {
      pendingClique = null;
      offerClique(pending.join());
    }
  }

  /** Bounds the colors by a clique that is quick to find. */
  public void seekClique() {
    offerClique(GreedyClique.quick(adjacency(), this::isCancelled));
  }

  public Graph graph() {
    return graph;
  }

  public Adjacency adjacency() {
    return Adjacency.of(graph);
  }

  public Settings settings() {
    return settings;
  }

  public int threads() {
    long processors = Runtime.getRuntime().availableProcessors();
    return settings.optional(Setting.THREADS).orElse(processors).intValue();
  }

  /** Tells whether the seed alone must decide the coloring: true unless only time limits it. */
  public boolean mustBeRepeatable() {
    return budget.nanos() == Long.MAX_VALUE || budget.iterations() != Long.MAX_VALUE;
  }

  /** Tells whether a rule will stop this run. An algorithm that colors once has none. */
  public boolean hasBudget() {
    return budget.hasEnd() || budget.stagnation() != Long.MAX_VALUE;
  }

  /** Returns the colors that are wanted, when a coloring with more is of no use; otherwise 0. */
  public int demand() {
    return 0;
  }

  /** Starts a part of the run, even after a stop. It ends when this share of the budget is used. */
  public void beginPhase(double share, boolean stopAtTarget) {
    earlierReason = Objects.requireNonNullElse(stopReason, earlierReason);
    stopReason = null;
    phase = budget.part(share, stopAtTarget);
    lastGain = iterations;
  }

  /** Ends the run or its phase, unless that has ended already. */
  public void stop(StopReason reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
  }

  boolean isStopped() {
    return stopReason != null;
  }

  /**
   * Returns the random stream with these two numbers, such as an iteration and an ant. A run that
   * goes on from another gets the streams of the iterations after that one's last.
   */
  public Rng random(long major, long minor) {
    return Rng.stream(seed, major < 0 ? major : earlierIterations + major, minor);
  }

  public long iterations() {
    return iterations;
  }

  /** Returns the iterations until the run or its phase must end; very many if there is no limit. */
  public long iterationsLeft() {
    return phase.iterations() - iterations;
  }

  public int lowerBound() {
    awaitClique();
    return lowerBound;
  }

  /** Returns the fewest colors so far, or 0 before the first coloring. */
  public int bestColors() {
    return bestColors;
  }

  /** Returns the best coloring so far, which must not be changed. */
  public int[] best() {
    return Objects.requireNonNull(best);
  }

  /**
   * Keeps a copy of a proper coloring if it has fewer colors, or as many in classes of less even
   * size: a larger sum of squared sizes.
   */
  public void offer(int[] colors) {
    awaitClique();
    int[] own = Colors.compact(colors.clone());
    int[] sizes = Colors.classSizes(own);
    long score = Colors.sumOfSquares(sizes);
    boolean fewer = best == null || sizes.length < bestColors;
    if (fewer) {
      lastGain = iterations + 1;
    }
    if (fewer || (sizes.length == bestColors && score > bestScore)) {
      best = own;
      bestColors = sizes.length;
      bestScore = score;
      gained();
    }
  }

  void gained() {}

  /** Hears of colors that may clash or be missing. Only a run with a demand has a use for them. */
  public void offerNearMiss(Supplier<int[]> colors) {}

  /** Keeps colors as they are, gaps and all, that are better by some measure of the caller's. */
  public void adopt(int[] colors) {
    best = colors;
    partial = !Colors.isComplete(colors);
    bestColors = Colors.count(colors);
    lastGain = iterations + 1;
  }

  /** Keeps a clique if it is the largest so far, after checking it. */
  public void offerClique(int[] vertices) {
    if (vertices.length > clique.length) {
      if (!GreedyClique.isClique(adjacency(), vertices)) {
        throw new IllegalStateException("not a clique: " + Arrays.toString(vertices));
      }
      clique = Arrays.stream(vertices).sorted().toArray();
      prove(new Proof(Proof.Kind.CLIQUE, clique.length, clique));
    }
  }

  /** Records that every coloring needs this many colors, perhaps because of constraints. */
  public void raiseLowerBound(int proved) {
    lowerBound = Math.max(lowerBound, proved);
  }

  /** Records a proof about the graph alone. */
  public void prove(Proof found) {
    noteProof(found);
    raiseLowerBound(found.colors());
  }

  void noteProof(Proof found) {
    proof = proof.or(found);
  }

  /** Returns the best proof about the graph alone. */
  public Proof proof() {
    awaitClique();
    return proof;
  }

  /** Returns vertices that alone need the lower bound's colors: the clique, if that does. */
  public int[] witness() {
    return proof().colors() == lowerBound
        ? proof.vertices().clone()
        : IntStream.range(0, graph.vertexCount()).toArray();
  }

  /** Returns the largest clique so far. */
  public int[] clique() {
    awaitClique();
    return clique.clone();
  }

  /** Counts an iteration and starts its row of the trace. */
  public void endIteration() {
    iterations++;
    trace.addRow(iterations, elapsed() / 1e9, bestColors);
  }

  /** Adds a value to the row of the iteration that just ended. */
  public void record(Trace.Column column, double value) {
    trace.set(column, value);
  }

  public void record(String ownColumn, double value) {
    trace.set(ownColumn, value);
  }

  /** Tells whether time is up or the caller was interrupted. Poll it every few milliseconds. */
  public boolean isCancelled() {
    if (stopReason != null) {
      return true;
    }
    long elapsed = elapsed();
    if (caller.isInterrupted()) {
      stopReason = StopReason.INTERRUPTED;
    } else if (elapsed >= phase.nanos()) {
      stopReason = StopReason.TIME;
    } else if (Thread.currentThread().equals(caller) && elapsed >= nextReport) {
      nextReport = elapsed + REPORT_NANOS;
      report(false);
    }
    return stopReason != null;
  }

  /** Returns the time until the run or its phase must end; infinity if there is no limit. */
  public double secondsLeft() {
    long limit = phase.nanos();
    return limit == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : Math.max(0, limit - elapsed()) / 1e9;
  }

  /** Returns the view of this run that a user's own code gets. */
  public Budget budget() {
    return new Budget() {
      @Override
      public boolean isOver() {
        return isCancelled();
      }

      @Override
      public double secondsLeft() {
        double left = Run.this.secondsLeft();
        if (Double.isFinite(left)) {
          showedClock = true;
        }
        return left;
      }

      @Override
      public Optional<Coloring> start() {
        return startColors().map(colors -> Coloring.of(graph, colors));
      }
    };
  }

  /** Tells whether the clock had a say in a result: it ended the run, or a user's code read it. */
  public static boolean dependsOnClock(Result result) {
    return result.stopReason() == StopReason.TIME
        || (result instanceof RunResult ours && ours.showedClock());
  }

  /** Applies the stop rules between iterations. Meeting the lower bound is not one of them. */
  public boolean shouldContinue() {
    if (stopReason == null) {
      if (best != null && !partial && bestColors <= phase.target()) {
        stopReason = StopReason.TARGET;
      } else if (iterations >= phase.iterations()) {
        stopReason = StopReason.ITERATIONS;
      } else if (iterations - lastGain >= phase.stagnation()) {
        stopReason = StopReason.STAGNATION;
      }
    }
    return !isCancelled();
  }

  /** Like {@link #shouldContinue}, but also stops once the coloring is proved optimal. */
  public boolean canImprove() {
    if (stopReason == null && best != null && !partial && bestColors <= lowerBound) {
      stopReason = StopReason.OPTIMAL;
    }
    return shouldContinue();
  }

  /** What backs a result's claims. {@link Result} has a method for each part. */
  public record Evidence(List<String> clique, List<String> witness, Optional<String> shortage) {}

  /** Makes the result. */
  public Result finish(Problem problem, Coloring coloring, Evidence evidence) {
    if (trace.size() == 0 || trace.lastBestColors() != bestColors) {
      trace.addRow(iterations + 1, elapsed() / 1e9, bestColors);
    }
    Result result =
        new RunResult(
            problem,
            coloring,
            lowerBound,
            evidence.clique,
            evidence.witness,
            evidence.shortage,
            settings.name(),
            seed,
            settings.describe(),
            iterations,
            elapsed() / 1e9,
            Objects.requireNonNullElse(stopReason, earlierReason),
            trace,
            showedClock,
            new Legacy(graph, earlierIterations + iterations, clique, proof, savedState));
    RunObserver.current().finished(result);
    report(true);
    return result;
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  private void report(boolean finished) {
    double used =
        Math.max(
            (double) iterations / (double) budget.iterations(),
            elapsed() / (double) budget.nanos());
    double fraction = finished ? 1 : budget.hasEnd() ? Math.min(1, used) : Double.NaN;
    listener.accept(
        new Report(
            settings.name(),
            graph,
            iterations,
            elapsed() / 1e9,
            bestColors,
            lowerBound,
            fraction,
            finished));
  }

  private record Report(
      String algorithm,
      Graph graph,
      long iterations,
      double seconds,
      int colorCount,
      int lowerBound,
      double fraction,
      boolean isFinished)
      implements Progress {}
}
