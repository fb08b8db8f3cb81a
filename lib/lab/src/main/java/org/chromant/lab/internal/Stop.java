package org.chromant.lab.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.chromant.internal.run.Stopped;

/**
 * Stops code from a notebook's cells, which Java gives no way to do. The kernel puts calls of
 * {@link #check}, {@link #checkLoop} and {@link #allowCleanup} into all the code that it compiles.
 */
public final class Stop {
  private static final Duration CLEANUP = Duration.ofMillis(300);

  private static final Set<Thread> THREADS = ConcurrentHashMap.newKeySet();
  private static final Map<Thread, Long> CLEANUP_START = new ConcurrentHashMap<>();
  private static volatile boolean everyThread;

  /** Whether any thread is to stop. This is all that a check reads otherwise. */
  private static volatile boolean anyThread;

  private Stop() {}

  /** Interrupts a thread, and makes it throw {@link Stopped} whenever it is in a cell's code. */
  public static synchronized void thread(Thread thread) {
    THREADS.add(thread);
    anyThread = true;
    thread.interrupt();
  }

  /** Makes a cell's code throw on every thread, even in tasks that have yet to start. */
  public static synchronized void everyThread() {
    everyThread = true;
    anyThread = true;
  }

  /** Lets code run again, on all threads but the stopped ones that have yet to leave it. */
  public static synchronized void resume() {
    everyThread = false;
    forgetEnded();
  }

  /** Spares later checks the look-up of threads that have left the code that was stopped. */
  public static synchronized void forgetEnded() {
    THREADS.removeIf(thread -> Arrays.stream(thread.getStackTrace()).noneMatch(Stop::isOfCell));
    CLEANUP_START.keySet().retainAll(THREADS);
    anyThread = everyThread || !THREADS.isEmpty();
  }

  /** Tells whether a frame is of code that JShell compiled. */
  public static boolean isOfCell(StackTraceElement frame) {
    return frame.getClassName().startsWith("REPL.");
  }

  /** Tells whether this thread is to stop, and so should show nothing more. */
  public static boolean isDue() {
    if (!isAsked()) {
      return false;
    }
    Long start = CLEANUP_START.get(Thread.currentThread());
    return start == null || System.nanoTime() - start > CLEANUP.toNanos();
  }

  /** Runs at the start of a method and of a catch block, and after each call. */
  public static void check() {
    if (anyThread && isDue()) {
      throw new Stopped("");
    }
  }

  /** Runs before each further turn of a loop. No loop goes on, whatever it catches. */
  public static void checkLoop() {
    if (anyThread && isAsked()) {
      throw new Stopped("");
    }
  }

  /** Runs at the start of a finally block, which gets a moment to close files and the like. */
  public static void allowCleanup() {
    if (isAsked()) {
      CLEANUP_START.putIfAbsent(Thread.currentThread(), System.nanoTime());
    }
  }

  private static boolean isAsked() {
    return anyThread && (everyThread || THREADS.contains(Thread.currentThread()));
  }
}
