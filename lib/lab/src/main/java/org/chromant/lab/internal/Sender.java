package org.chromant.lab.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Writes to Jupyter. An interrupt closes the channel that a thread writes to, so cells' never do.
 */
public final class Sender {
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "chromant-sender");
            thread.setDaemon(true);
            return thread;
          });

  private Sender() {}

  /** Does the writing on another thread, and waits for it. */
  public static void run(Runnable writing) {
    CompletableFuture.runAsync(writing, THREADS).join();
  }
}
