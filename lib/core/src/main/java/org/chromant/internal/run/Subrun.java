package org.chromant.internal.run;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chromant.Graph;
import org.chromant.StopReason;
import org.chromant.Trace;

/**
 * A run on a graph of its own that spends another run's budget. Any algorithm can so work on a
 * graph that encodes a problem's constraints, and know nothing of them.
 */
public final class Subrun extends Run {
  private final Run parent;
  private final int demand;
  private final long mostIterations;
  private final Consumer<int[]> onGain;
  private final Runnable onIteration;

  /**
   * Starts a run that tells of each better coloring, near miss and iteration, on the caller's
   * thread.
   *
   * @param demand the colors that are wanted, or 0 for the fewest
   */
  public Subrun(
      Run parent,
      Graph graph,
      int demand,
      long mostIterations,
      Consumer<int[]> onGain,
      Runnable onIteration) {
    super(
        graph,
        parent.settings(),
        System.nanoTime(),
        parent.settings().get(Setting.SEED) + parent.iterations());
    this.parent = parent;
    this.demand = demand;
    this.mostIterations = mostIterations;
    this.onGain = onGain;
    this.onIteration = onIteration;
  }

  @Override
  public int demand() {
    return demand;
  }

  @Override
  void leave(SavedState state) {
    parent.leave(state);
  }

  @Override
  void noteProof(Proof found) {
    super.noteProof(found);
    if (adjacency() == parent.adjacency()) {
      parent.noteProof(found);
    }
  }

  @Override
  void gained() {
    onGain.accept(best());
  }

  @Override
  public void offerNearMiss(Supplier<int[]> colors) {
    // Reading one takes a pass over the edges, which must not outweigh the search.
    if (demand > 0 && iterations() % (1 + graph().edgeCount() / 100_000) == 0) {
      onGain.accept(colors.get());
    }
  }

  @Override
  public void endIteration() {
    super.endIteration();
    onIteration.run();
    parent.endIteration();
  }

  @Override
  public void record(Trace.Column column, double value) {
    parent.record(column, value);
  }

  @Override
  public boolean isCancelled() {
    return isStopped() || parent.isCancelled();
  }

  @Override
  public double secondsLeft() {
    return parent.secondsLeft();
  }

  @Override
  public boolean shouldContinue() {
    if ((demand > 0 && lowerBound() > demand) || iterations() >= mostIterations) {
      stop(StopReason.FINISHED);
    }
    return !isStopped() && parent.shouldContinue();
  }
}
