package org.chromant.lab.exercise;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.chromant.internal.run.Durations;
import org.chromant.lab.internal.Stop;
import org.jspecify.annotations.Nullable;

/**
 * One call of a student's code, on a thread of its own so that an endless loop can be stopped.
 *
 * @param value what it returned, or null if it gave no answer
 * @param trouble why it gave no answer
 * @param place the innermost lines of the student's own code at that moment
 * @param printed the start of what it printed
 */
record StudentCall<T>(
    @Nullable T value, String trouble, List<StackTraceElement> place, String printed) {
  /** The message of the stub in exercises/nbgrader_config.py. */
  private static final String BLANK = "not written yet";

  private static final String STILL_RUNNING = "It was still running";

  private static final long GRACE_MILLIS = 1000;
  private static final long POLL_MILLIS = 50;
  private static final int MOST_FRAMES = 3;

  /** How many times its limit a call may take by the clock, in case it sleeps or is blocked. */
  private static final int CLOCK_FACTOR = 6;

  static <T> StudentCall<T> of(Supplier<T> code, Duration limit) {
    FutureTask<T> task = new FutureTask<>(code::get);
    Thread thread = new Thread(task, "chromant-check");
    thread.setDaemon(true);
    try (Printout printout = new Printout()) {
      thread.start();
      try {
        T value = await(task, thread, limit);
        return new StudentCall<>(value, "It returned null.", List.of(), printout.text());
      } catch (ExecutionException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        return new StudentCall<>(null, explain(cause), own(cause.getStackTrace()), printout.text());
      } catch (TimeoutException e) {
        List<StackTraceElement> place = own(thread.getStackTrace());
        String trouble =
            "%s after %s.\nHint: look for a loop that never ends.%s"
                .formatted(
                    STILL_RUNNING,
                    Durations.write(limit),
                    stop(thread) ? "" : "\nIt could not be stopped: restart the kernel.");
        return new StudentCall<>(null, trouble, place, printout.text());
      } catch (InterruptedException e) {
        Stop.thread(thread);
        Thread.currentThread().interrupt();
        throw new CancellationException("the check was interrupted");
      }
    }
  }

  boolean ranOutOfTime() {
    return trouble.startsWith(STILL_RUNNING);
  }

  boolean isBlank() {
    return trouble.equals(BLANK);
  }

  /** The limit is in processor time, so that a busy machine fails no right answer. */
  private static <T> T await(FutureTask<T> task, Thread thread, Duration limit)
      throws ExecutionException, InterruptedException, TimeoutException {
    long start = System.nanoTime();
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException running) {
        if (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) > limit.toNanos()
            || System.nanoTime() - start > CLOCK_FACTOR * limit.toNanos()) {
          throw running;
        }
      }
    }
  }

  private static String explain(Throwable thrown) {
    // JShell accepts a method with a misspelled name in it. Only the kernel can say which name.
    if (thrown instanceof RuntimeException unresolved
        && thrown.getClass().getName().equals("jdk.jshell.spi.SPIResolutionException")) {
      throw unresolved;
    }
    if (thrown instanceof UnsupportedOperationException && BLANK.equals(thrown.getMessage())) {
      return BLANK;
    } else if (thrown instanceof StackOverflowError) {
      return "It called itself without end.\nHint: what makes the recursion stop?";
    } else if (thrown instanceof OutOfMemoryError) {
      return "It ran out of memory.\nHint: look for a loop that adds to a list for ever.";
    } else if (thrown instanceof ClassCastException) {
      return "It threw " + thrown + "\nHint: keep the types in the method's first line.";
    } else if (thrown instanceof IndexOutOfBoundsException) {
      return "It threw " + thrown + "\nHint: vertices, colors and array places count from 0.";
    }
    return "It threw " + thrown;
  }

  /** Keeps the frames of methods from cells, whose line numbers the kernel translates. */
  private static List<StackTraceElement> own(StackTraceElement[] frames) {
    return Arrays.stream(frames)
        .filter(Stop::isOfCell)
        .filter(frame -> !frame.getClassName().contains("$$Lambda"))
        .filter(frame -> !frame.getMethodName().contains("do_it$"))
        .limit(MOST_FRAMES)
        .toList();
  }

  /** Tells whether the thread has ended. A loop ends only if our kernel compiled it. */
  private static boolean stop(Thread thread) {
    Stop.thread(thread);
    try {
      thread.join(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!thread.isAlive()) {
      Stop.forgetEnded();
    }
    return !thread.isAlive();
  }
}
