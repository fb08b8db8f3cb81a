package org.chromant.lab;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.chromant.Progress;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.internal.run.RunObserver;
import org.chromant.lab.internal.LiveProgress;
import org.chromant.lab.internal.Stop;
import org.jspecify.annotations.Nullable;

/** Shows the progress of a notebook's runs, and keeps the last result. */
final class RunWatcher extends RunObserver {
  private static final double QUIET_SECONDS = 0.5;
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Map<Thread, Watch> running = new HashMap<>();
  private @Nullable Result last;

  @Override
  public synchronized void progressed(Progress progress) {
    if (progress.isFinished()) {
      return;
    }
    Watch watch = running.get(Thread.currentThread());
    if (watch != null && watch.seconds() > progress.seconds()) {
      // The thread's last run threw, and so never finished.
      watch.bar().close();
      watch = null;
    }
    LiveProgress bar = watch == null ? new LiveProgress() : watch.bar();
    running.put(Thread.currentThread(), new Watch(bar, progress.seconds()));
    if (progress.seconds() >= QUIET_SECONDS) {
      bar.update(progress.fraction(), describe(progress));
    }
  }

  @Override
  public synchronized void finished(Result result) {
    Watch watch = running.remove(Thread.currentThread());
    if (watch != null) {
      watch.bar().close();
    }
    if (watch != null || !isLeftoverTurn(result)) {
      last = result;
    }
    notifyAll();
  }

  /** In a stock kernel an interrupted loop runs on, and each turn ends with a poor coloring. */
  private boolean isLeftoverTurn(Result result) {
    return !Stop.isDue()
        && last != null
        && last.stopReason() == StopReason.INTERRUPTED
        && result.stopReason() == StopReason.INTERRUPTED
        && result.iterations() <= 1;
  }

  /**
   * An interrupted cell may end before its run does, so this waits for runs that are winding down.
   */
  synchronized Result lastResult() {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    try {
      while (running.keySet().stream().anyMatch(Thread::isInterrupted)
          && System.nanoTime() < deadline) {
        wait(100);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (last == null) {
      throw new IllegalStateException("no run has ended since the kernel started");
    }
    return last;
  }

  private static String describe(Progress progress) {
    return String.format(
        Locale.ROOT,
        "%s on %s: %s, iteration %d, %.0f s",
        progress.algorithm(),
        progress.graph().title(),
        progress.colorCount() == 0 ? "no coloring yet" : progress.colorCount() + " colors",
        progress.iterations(),
        progress.seconds());
  }

  private record Watch(LiveProgress bar, double seconds) {}
}
