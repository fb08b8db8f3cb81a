package org.chromant.lab.internal;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar in the running cell, which vanishes when it is closed. Any thread may update it.
 * Outside a notebook it does nothing.
 */
public final class LiveProgress implements AutoCloseable {
  private static final long PAUSE_NANOS = 150_000_000;

  /** An interrupt closes the channel that a thread is writing to, so cells' threads never write. */
  private static final Executor SENDER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "chromant-progress");
            thread.setDaemon(true);
            return thread;
          });

  private static volatile @Nullable KernelBridge kernel;

  private final String id = UUID.randomUUID().toString();
  private long lastSent;
  private boolean shown;
  private boolean closed;

  public static void connect(KernelBridge bridge) {
    kernel = bridge;
  }

  /** Shows a share from 0 to 1, or NaN for an unknown one, beside plain text. */
  public synchronized void update(double fraction, String text) {
    if (!closed && (!shown || System.nanoTime() - lastSent >= PAUSE_NANOS)) {
      String value = Double.isNaN(fraction) ? "" : " value=\"" + Math.round(100 * fraction) + "\"";
      String bar =
          "<progress max=\"100\"" + value + " style=\"width:14em;margin-right:1em\"></progress>";
      send(Map.of("text/plain", text, "text/html", Html.withoutMath(bar + Html.escape(text))));
    }
  }

  @Override
  public synchronized void close() {
    if (shown && !closed) {
      send(Map.of("text/plain", ""));
    }
    closed = true;
  }

  private void send(Map<String, Object> bundle) {
    KernelBridge bridge = kernel;
    if (bridge != null) {
      boolean replace = shown;
      CompletableFuture.runAsync(() -> bridge.publish(id, bundle, replace), SENDER).join();
      shown = true;
      lastSent = System.nanoTime();
    }
  }
}
