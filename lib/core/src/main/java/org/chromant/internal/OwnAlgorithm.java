package org.chromant.internal;

import java.util.Arrays;
import java.util.Optional;
import org.chromant.Budget;
import org.chromant.Budgeted;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.StopReason;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;
import org.jspecify.annotations.Nullable;

/** One run of a user's function, and the budget that the function sees. */
public final class OwnAlgorithm implements Budget {
  private static final double HARMLESS_DELAY_SECONDS = 0.1;

  private final Run run;
  private final Budget clock;
  private final Thread caller = Thread.currentThread();
  private final boolean runsOneCall;
  private final long target;
  private int @Nullable [] lastOffered;

  private OwnAlgorithm(Run run) {
    this.run = run;
    clock = run.budget();
    runsOneCall = run.settings().optional(Setting.ITERATIONS).orElse(0L) == 1;
    target = run.settings().optional(Setting.TARGET).orElse(0L);
  }

  /** Returns a solver that calls a user's algorithm for as long as the budget lasts. */
  public static Solver repeating(String name, Budgeted<Graph, int[]> algorithm) {
    return new PlainSolver(
        Settings.named("custom").withName(name).define(Setting.ITERATIONS, 1),
        run -> new OwnAlgorithm(run).repeat(algorithm));
  }

  @Override
  public boolean isOver() {
    return clock.isOver();
  }

  @Override
  public double secondsLeft() {
    return clock.secondsLeft();
  }

  @Override
  public Optional<Coloring> start() {
    return clock.start();
  }

  @Override
  public void report(int[] colors) {
    if (!Thread.currentThread().equals(caller)) {
      throw new IllegalStateException(
          "report must be called on the thread that called the algorithm");
    }
    offer(colors);
    run.endIteration();
    if (!runsOneCall || run.bestColors() <= target) {
      // A limit that is met stops the run, and the algorithm learns of it from isOver.
      run.shouldContinue();
    }
  }

  private void offer(int[] colors) {
    // Most iterations of a search report the same best coloring, and a check reads every edge.
    if (!Arrays.equals(colors, lastOffered)) {
      run.offer(Coloring.of(run.graph(), colors).toArray());
      lastOffered = colors.clone();
    }
  }

  private void repeat(Budgeted<Graph, int[]> algorithm) {
    while (true) {
      long start = System.nanoTime();
      long before = run.iterations();
      offer(algorithm.apply(run.graph(), run.random(before, 0), this));
      // A call that reports nothing is one iteration.
      if (run.iterations() == before) {
        run.endIteration();
      }
      if (!run.shouldContinue()) {
        return;
      }
      // Nothing can stop a call that ignores the budget, so one that would end late is not begun.
      if ((System.nanoTime() - start) / 1e9 > run.secondsLeft() + HARMLESS_DELAY_SECONDS) {
        run.stop(StopReason.TIME);
        return;
      }
    }
  }
}
