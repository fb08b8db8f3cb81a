package org.chromant.internal.run;

import java.util.function.BooleanSupplier;
import org.chromant.internal.graph.Adjacency;

/**
 * A search's turn on a thread. It ends after an amount of work, which makes it repeatable, or when
 * told to. A unit of work is one pass of an inner loop: about a nanosecond.
 */
public final class Slice {
  private static final int WORK_BETWEEN_POLLS = 200_000;

  private static final int HUB_DEGREE = 8192;

  private final long budget;
  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll;
  private boolean over;

  public Slice(long budget, BooleanSupplier stop) {
    this.budget = budget;
    this.stop = stop;
    nextPoll = Math.min(budget, WORK_BETWEEN_POLLS);
  }

  /** Returns what moving a vertex costs beyond an average move: nothing, unless it is a hub. */
  public static long hubWork(Adjacency graph, int v) {
    return graph.maxDegree > HUB_DEGREE && v >= 0 && graph.degree(v) > HUB_DEGREE
        ? 6L * graph.degree(v)
        : 0;
  }

  /** Counts work that was done, and tells whether the turn goes on. */
  public boolean spend(long work) {
    spent += work;
    if (spent >= nextPoll && !over) {
      nextPoll = Math.min(budget, spent + WORK_BETWEEN_POLLS);
      over = spent >= budget || stop.getAsBoolean();
    }
    return !over;
  }

  public long spent() {
    return spent;
  }

  public boolean isOver() {
    return over;
  }
}
