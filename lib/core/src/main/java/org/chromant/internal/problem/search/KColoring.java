package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chromant.StopReason;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.check.Shortage;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Subrun;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to color every vertex of a model. The user's algorithm works on its {@link
 * AnchorGraph}, and between its iterations {@link LeftOutSearch} improves the best partial
 * coloring, so that a good one is at hand whenever the run stops. The algorithm knows nothing of
 * hard rules such as capacities: once it has few enough colors, LeftOutSearch takes over and meets
 * those.
 */
final class KColoring implements AutoCloseable {
  /** The algorithm has this many parts of the time for each that LeftOutSearch has. */
  private static final int ALGORITHM_PARTS = 3;

  /** Why not every vertex can be colored, if arithmetic shows it. */
  final Optional<Shortage> shortage;

  private final Run run;
  private final Model model;
  private final boolean hasRules;
  private final Consumer<int[]> onGain;
  private final AnnealerPool pool;
  private final long start = System.nanoTime();
  private long insertionNanos;
  private @Nullable Subrun subrun;
  private int[] best;
  private long loss;

  /** A lower bound on the colors, and the vertices of the whole problem that it rests on. */
  private int needed;

  private int[] witness = {};

  /** Takes and gives colorings of the whole problem: a start, and each better one. */
  KColoring(Run run, Model model, int[] colors, Consumer<int[]> onGain) {
    this.run = run;
    this.model = model;
    this.onGain = onGain;
    hasRules = Constraints.hasHard(model);
    best = GreedyFill.from(model, model.colorsFromWhole(colors));
    loss = model.loss(best);
    double patience = AnnealerPool.patience(model.graph.size, model.k);
    pool =
        new AnnealerPool(
            run, model, patience, false, random -> new LeftOutSearch(model, best, random));
    onGain.accept(model.colorsInWhole(best));
    shortage = loss == 0 ? Optional.empty() : Shortage.in(model);
    shortage.ifPresent(found -> bound(model.k + 1, model.verticesInWhole(found.vertices())));
  }

  /** Returns a listener that lets the run take a coloring, unless that leaves out more. */
  static Consumer<int[]> adoptingIfNoLoss(Run run, Model whole) {
    return colors -> {
      if (whole.loss(colors) <= whole.loss(run.best())) {
        run.adopt(colors);
      }
    };
  }

  boolean isComplete() {
    return loss == 0;
  }

  boolean isImpossible() {
    return needed > model.k;
  }

  int needed() {
    return needed;
  }

  /** Returns vertices that cannot all be colored, if that is proved. */
  int[] witness() {
    return witness;
  }

  /** Takes note that these vertices alone need this many colors. */
  void bound(int colors, int[] vertices) {
    if (colors > needed || (colors == needed && vertices.length < witness.length)) {
      needed = colors;
      witness = vertices;
    }
  }

  /** Searches until the question is settled, or for so many iterations. */
  void search(Consumer<Run> algorithm, long iterations) {
    if (hasRules && !isImpossible()) {
      insertFor(1);
      if (!isComplete() && Backtracking.refutes(model, run, this::offer)) {
        bound(model.k + 1, model.verticesInWhole(IntStream.range(0, best.length).toArray()));
      }
    }
    if (isImpossible() || (hasRules && isComplete()) || run.isCancelled()) {
      return;
    }
    Optional<AnchorGraph> encoding = AnchorGraph.of(model, run);
    encoding.ifPresent(graph -> runAlgorithm(algorithm, graph, iterations));
    if (encoding.isEmpty() || (hasRules && !isImpossible())) {
      insertFor(iterations);
    }
  }

  private void runAlgorithm(Consumer<Run> algorithm, AnchorGraph encoding, long iterations) {
    Consumer<int[]> listener = colors -> hear(encoding.decode(colors));
    Subrun own = new Subrun(run, encoding.graph, model.k, iterations, listener, this::insertIfDue);
    subrun = own;
    own.seekClique();
    if (StartColors.areGiven(run)) {
      own.startFrom(encoding.encode(best));
    }
    if (own.lowerBound() <= model.k && !run.isCancelled()) {
      algorithm.accept(own);
    }
    subrun = null;
    run.offerClique(model.verticesInWhole(encoding.vertices(own.clique())));
    boolean refuted = own.lowerBound() > model.k;
    bound(
        own.lowerBound(),
        refuted ? model.verticesInWhole(encoding.witness(own.witness())) : witness);
  }

  private void hear(int[] colors) {
    offer(colors);
    Subrun own = subrun;
    if (hasRules
        && !isComplete()
        && own != null
        && own.bestColors() > 0
        && own.bestColors() <= model.k) {
      pool.replaceFirst(random -> new LeftOutSearch(model, colors, random));
      own.stop(StopReason.TARGET);
    }
  }

  private void offer(int[] colors) {
    long own = model.loss(colors);
    if (own < loss || (own == 0 && Colors.count(colors) < Colors.count(best))) {
      best = colors;
      loss = own;
      onGain.accept(model.colorsInWhole(best));
    }
    if (own == 0 && subrun != null) {
      subrun.stop(StopReason.TARGET);
    }
  }

  private void insertIfDue() {
    long now = System.nanoTime();
    boolean due =
        run.mustBeRepeatable()
            ? run.iterations() % ALGORITHM_PARTS == 0
            : (ALGORITHM_PARTS + 1) * insertionNanos <= now - start;
    if (due && !isComplete() && !pool.isSpent() && !run.isCancelled()) {
      insert(0);
      insertionNanos += System.nanoTime() - now;
    }
  }

  /** Lets LeftOutSearch work for so many iterations, unless no partial coloring can be better. */
  void insertFor(long iterations) {
    // Leaving one vertex out saves at most one color.
    long cheapest =
        isImpossible() ? Arrays.stream(model.prices).sorted().limit(needed - model.k).sum() : 0;
    long floor = Math.max(cheapest, shortage.map(Shortage::leastLoss).orElse(0L));
    for (long i = 0;
        i < iterations && loss > floor && !pool.isSpent() && run.shouldContinue();
        i++) {
      insert(floor);
      run.endIteration();
    }
  }

  private void insert(long floor) {
    pool.round(Rank.costOf(loss), Rank.costOf(floor)).ifPresent(leader -> offer(leader.best()));
  }

  @Override
  public void close() {
    pool.close();
  }
}
