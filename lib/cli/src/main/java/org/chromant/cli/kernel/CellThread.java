package org.chromant.cli.kernel;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.chromant.internal.run.Stopped;
import org.chromant.lab.internal.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's code on a thread apart from the kernel's, and stops it. The kernel's own thread
 * is never interrupted, since that would close the jars and sockets that it is using.
 */
final class CellThread {
  /** The cell's own thread goes first, so that a run or an experiment ends its helpers in order. */
  private static final int HEAD_START_MILLIS = 200;

  private static final int PATIENCE_MILLIS = 600;
  private static final int POLL_MILLIS = 20;

  private ExecutorService executor = newExecutor();
  private volatile @Nullable Thread worker;

  /** The kernel's thread, while a cell runs. */
  private volatile @Nullable Thread kernel;

  private volatile CompletableFuture<Void> stopAsked = new CompletableFuture<>();

  synchronized void beginCell() {
    Stop.resume();
    stopAsked = new CompletableFuture<>();
    kernel = Thread.currentThread();
  }

  synchronized void endCell() {
    kernel = null;
  }

  /** Stops the running cell, or if there is none, perhaps the threads that earlier ones started. */
  synchronized void stop(boolean evenIfIdle) {
    if (kernel != null) {
      stopAsked.complete(null);
    } else if (evenIfIdle) {
      stopAll(CompletableFuture.completedFuture(null));
    }
  }

  /** Ends the cell if it was stopped while none of its code ran. */
  void checkBetweenSnippets() throws InvocationTargetException {
    if (stopAsked.isDone() && Thread.currentThread().equals(kernel)) {
      throw stopAll(CompletableFuture.completedFuture(null));
    }
  }

  /**
   * Returns what some code returns.
   *
   * @throws InvocationTargetException around what it threw, or around {@link Stopped}
   */
  <T extends @Nullable Object> T call(Callable<T> code) throws InvocationTargetException {
    checkBetweenSnippets();
    CompletableFuture<T> result = new CompletableFuture<>();
    if (Thread.currentThread().equals(kernel)) {
      executor.execute(() -> complete(result, code));
      CompletableFuture.anyOf(result, stopAsked).exceptionally(thrown -> thrown).join();
      if (!result.isDone()) {
        throw stopAll(result);
      }
    } else {
      // The kernel is starting, or the user's code has called eval.
      complete(result, code);
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof InvocationTargetException thrown
          ? thrown
          : new InvocationTargetException(e);
    }
  }

  private static <T extends @Nullable Object> void complete(
      CompletableFuture<T> result, Callable<T> code) {
    try {
      result.complete(code.call());
    } catch (InvocationTargetException thrown) {
      result.completeExceptionally(thrown);
    } catch (Throwable thrown) {
      result.completeExceptionally(new InvocationTargetException(thrown));
    }
  }

  private InvocationTargetException stopAll(Future<?> running) {
    long start = System.nanoTime();
    Thread own = worker;
    if (own != null && !running.isDone()) {
      Stop.thread(own);
    }
    while (!running.isDone() && millisSince(start) < HEAD_START_MILLIS) {
      LockSupport.parkNanos(MILLISECONDS.toNanos(1));
    }
    Stop.everyThread();
    Map<Thread, StackTraceElement[]> left = inCellCode();
    left.keySet().forEach(Stop::thread);
    while (!(left.isEmpty() && running.isDone()) && millisSince(start) < PATIENCE_MILLIS) {
      LockSupport.parkNanos(MILLISECONDS.toNanos(POLL_MILLIS));
      left = inCellCode();
      left.keySet().forEach(Stop::thread);
    }
    if (!running.isDone()) {
      executor.shutdown();
      executor = newExecutor();
    }
    if (left.isEmpty() && running.isDone()) {
      return new InvocationTargetException(new Stopped(""));
    }
    String call =
        left.values().stream().findFirst().flatMap(CellThread::callIn).orElse("a library");
    return new InvocationTargetException(
        new Stopped(
            """
            A call of %s has yet to end. Its result will be dropped, and nothing after it will run.
            If it keeps the computer busy, restart the kernel.
            """
                .formatted(call)));
  }

  private static Map<Thread, StackTraceElement[]> inCellCode() {
    Map<Thread, StackTraceElement[]> threads = Thread.getAllStackTraces();
    threads.values().removeIf(frames -> Arrays.stream(frames).noneMatch(Stop::isOfCell));
    return threads;
  }

  /** Returns the method that a cell's code has called. */
  private static Optional<String> callIn(StackTraceElement[] frames) {
    return Arrays.stream(frames)
        .takeWhile(frame -> !Stop.isOfCell(frame))
        .reduce((inner, outer) -> outer)
        .map(call -> JavaText.withoutPackages(call.getClassName()) + "." + call.getMethodName());
  }

  private static long millisSince(long start) {
    return (System.nanoTime() - start) / MILLISECONDS.toNanos(1);
  }

  private ExecutorService newExecutor() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, "chromant-cell");
          worker = thread;
          return thread;
        });
  }
}
