package org.chromant.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Progress;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.Trace;
import org.jspecify.annotations.Nullable;

/**
 * One run of a solver: its clock, stop rules, best coloring, bound, trace and progress reports.
 * Only {@link #isCancelled} and {@link #random} may be called from other threads than the caller's.
 */
public final class Run {
  private static final long REPORT_NANOS = 200_000_000;

  private final Graph graph;
  private final Settings settings;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long seed;
  private final long maxNanos;
  private final long maxIterations;
  private final long maxStagnation;
  private final int target;
  private final Consumer<Progress> listener;
  private final TraceTable trace = new TraceTable();

  private volatile @Nullable StopReason stopReason;
  private int @Nullable [] best;
  private int bestColors;
  private long bestScore;
  private int[] clique = {};
  private int lowerBound;
  private long iterations;
  private long lastGain;
  private long nextReport = REPORT_NANOS;

  private Run(Graph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    seed = settings.get(Setting.SEED);
    maxNanos = settings.optional(Setting.TIME).map(Duration::toNanos).orElse(Long.MAX_VALUE);
    maxIterations = settings.optional(Setting.ITERATIONS).orElse(Long.MAX_VALUE);
    maxStagnation = settings.optional(Setting.STAGNATION).orElse(Long.MAX_VALUE);
    target = settings.optional(Setting.TARGET).orElse(0L).intValue();
    listener = settings.listener().orElse(RunObserver.current()::progressed);
  }

  /** Finds a clique, runs the search unless the graph is empty, and checks what it found. */
  public static Result execute(Graph graph, Settings settings, Consumer<Run> search) {
    Run run = new Run(graph, settings);
    if (graph.vertexCount() > 0) {
      run.offerClique(CliqueFinder.quick(run.adjacency(), run::isCancelled));
      search.accept(run);
    }
    return run.finish();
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
    return maxNanos == Long.MAX_VALUE || maxIterations != Long.MAX_VALUE;
  }

  /** Returns the random stream with these two numbers, such as an iteration and an ant. */
  public Rng random(long major, long minor) {
    return Rng.stream(seed, major, minor);
  }

  public long iterations() {
    return iterations;
  }

  public int lowerBound() {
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

  /** Keeps a copy of a proper coloring if it has fewer colors, or as many and a larger (13). */
  public void offer(int[] colors) {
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
    }
  }

  /** Keeps a clique if it is the largest so far, after checking it. */
  public void offerClique(int[] vertices) {
    if (vertices.length > clique.length) {
      if (!CliqueFinder.isClique(adjacency(), vertices)) {
        throw new IllegalStateException("not a clique: " + Arrays.toString(vertices));
      }
      clique = Arrays.stream(vertices).sorted().toArray();
      raiseLowerBound(clique.length);
    }
  }

  /** Records a proof that every coloring needs this many colors. */
  public void raiseLowerBound(int proved) {
    lowerBound = Math.max(lowerBound, proved);
  }

  /** Returns the largest clique so far. */
  public int[] clique() {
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

  /** Tells whether time is up or the caller was interrupted. Poll it every few milliseconds. */
  public boolean isCancelled() {
    if (stopReason != null) {
      return true;
    }
    long elapsed = elapsed();
    if (caller.isInterrupted()) {
      stopReason = StopReason.INTERRUPTED;
    } else if (elapsed >= maxNanos) {
      stopReason = StopReason.TIME;
    } else if (Thread.currentThread().equals(caller) && elapsed >= nextReport) {
      nextReport = elapsed + REPORT_NANOS;
      report(false);
    }
    return stopReason != null;
  }

  /** Applies the stop rules between iterations. Meeting the lower bound is not one of them. */
  public boolean shouldContinue() {
    if (stopReason == null) {
      if (best != null && bestColors <= target) {
        stopReason = StopReason.TARGET;
      } else if (iterations >= maxIterations) {
        stopReason = StopReason.ITERATIONS;
      } else if (iterations - lastGain >= maxStagnation) {
        stopReason = StopReason.STAGNATION;
      }
    }
    return !isCancelled();
  }

  /** Like {@link #shouldContinue}, but also stops once the coloring is proved optimal. */
  public boolean canImprove() {
    if (stopReason == null && best != null && bestColors <= lowerBound) {
      stopReason = StopReason.OPTIMAL;
    }
    return shouldContinue();
  }

  private Result finish() {
    if (best == null) {
      offer(FirstFit.color(adjacency()));
    }
    if (trace.size() == 0 || trace.lastBestColors() != bestColors) {
      trace.addRow(iterations + 1, elapsed() / 1e9, bestColors);
    }
    Result result =
        new RunResult(
            Coloring.of(graph, best()),
            lowerBound,
            Arrays.stream(clique).mapToObj(graph::name).toList(),
            settings.name(),
            seed,
            settings.describe(),
            iterations,
            elapsed() / 1e9,
            Objects.requireNonNullElse(stopReason, StopReason.FINISHED),
            trace);
    RunObserver.current().finished(result);
    report(true);
    return result;
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  private void report(boolean finished) {
    double used =
        Math.max((double) iterations / (double) maxIterations, elapsed() / (double) maxNanos);
    boolean limited = maxNanos != Long.MAX_VALUE || maxIterations != Long.MAX_VALUE;
    double fraction = finished ? 1 : limited ? Math.min(1, used) : Double.NaN;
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
