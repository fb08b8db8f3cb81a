package org.chromant.lab.experiment;

import java.util.Locale;

/** The state of an experiment at one moment. Its {@code toString()} is a line to show. */
public final class ExperimentProgress {
  private final int total;
  private final int resumed;
  private final int done;
  private final int failed;
  private final double secondsLeft;
  private final boolean finished;

  ExperimentProgress(
      int total, int resumed, int done, int failed, double secondsLeft, boolean finished) {
    this.total = total;
    this.resumed = resumed;
    this.done = done;
    this.failed = failed;
    this.secondsLeft = secondsLeft;
    this.finished = finished;
  }

  /** Returns the number of runs in the experiment, or in its shard. */
  public int total() {
    return total;
  }

  /** Returns the number of runs that have ended, with those that were stored before. */
  public int done() {
    return done;
  }

  /** Returns the number of runs that failed. */
  public int failed() {
    return failed;
  }

  /** Returns an estimate of the time left; NaN until a run has ended. */
  public double secondsLeft() {
    return secondsLeft;
  }

  /** Tells whether this is the last report. */
  public boolean isFinished() {
    return finished;
  }

  @Override
  public String toString() {
    return done
        + " of "
        + total
        + " runs"
        + (resumed > 0 ? " (" + resumed + " stored earlier)" : "")
        + (failed > 0 ? ", " + failed + " failed" : "")
        + (finished || Double.isNaN(secondsLeft) ? "" : ", about " + timeLeft() + " left");
  }

  private String timeLeft() {
    if (secondsLeft < 100) {
      return (int) Math.ceil(secondsLeft) + " s";
    }
    return secondsLeft < 6000
        ? Math.round(secondsLeft / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", secondsLeft / 3600);
  }
}
