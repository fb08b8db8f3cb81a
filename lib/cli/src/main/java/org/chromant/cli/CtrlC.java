package org.chromant.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, or a polite kill, into an interrupt, so that a command can save its work. */
final class CtrlC {
  private static final int GRACE_SECONDS = 60;
  private static final int INTERRUPTED = 130;
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean ownsProcess;

  private CtrlC() {}

  /** Says that this JVM ends with {@link #exit}. Until then nothing hooks into its shutdown. */
  static void ownProcess() {
    ownsProcess = true;
  }

  /**
   * From now on a signal interrupts the calling thread, and the process lives until the command
   * returns, then exits with the command's own status.
   */
  static void interruptsThisThread() {
    if (ownsProcess) {
      Thread worker = Thread.currentThread();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitStatus(worker), "ctrl-c"));
    }
  }

  static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }

  private static void awaitStatus(Thread worker) {
    if (!STATUS.isDone()) {
      worker.interrupt();
      Runtime.getRuntime()
          .halt(STATUS.completeOnTimeout(INTERRUPTED, GRACE_SECONDS, TimeUnit.SECONDS).join());
    }
  }
}
