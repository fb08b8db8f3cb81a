package org.chromant.lab.internal;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar in the running cell, which vanishes when it is closed. Any thread may update it.
 * Outside a notebook it does nothing.
 */
public final class LiveProgress implements AutoCloseable {
  private static final long PAUSE_NANOS = 150_000_000;

  private static volatile @Nullable KernelBridge kernel;

  /** The output that a cell's bars take turns in. Only our kernel says when a cell starts. */
  private static volatile @Nullable Output ofCell;

  private final Output own = new Output();
  private @Nullable Output used;
  private boolean closed;

  public static void connect(KernelBridge bridge) {
    kernel = bridge;
  }

  public static void beginCell() {
    ofCell = new Output();
  }

  /** Takes away a bar whose run has thrown. */
  public static void endCell() {
    Output output = ofCell;
    if (output != null) {
      output.end();
    }
  }

  /** Shows a share from 0 to 1, or NaN for an unknown one, beside plain text. */
  public synchronized void update(double fraction, String text) {
    if (!closed && !Stop.isDue()) {
      if (used == null) {
        used = Objects.requireNonNullElse(ofCell, own);
      }
      used.show(fraction, text);
    }
  }

  @Override
  public synchronized void close() {
    if (used != null && !closed) {
      used.clear();
    }
    closed = true;
  }

  private static final class Output {
    private final String id = UUID.randomUUID().toString();
    private long lastSent;
    private boolean exists;
    private boolean hasBar;
    private boolean ended;

    synchronized void show(double fraction, String text) {
      if (!ended && (!hasBar || System.nanoTime() - lastSent >= PAUSE_NANOS)) {
        String value =
            Double.isNaN(fraction) ? "" : " value=\"" + Math.round(100 * fraction) + "\"";
        String bar =
            "<progress max=\"100\"" + value + " style=\"width:14em;margin-right:1em\"></progress>";
        send(Map.of("text/plain", text, "text/html", Html.withoutMath(bar + Html.escape(text))));
        hasBar = true;
      }
    }

    synchronized void clear() {
      if (hasBar) {
        send(Map.of("text/plain", ""));
        hasBar = false;
      }
    }

    synchronized void end() {
      clear();
      ended = true;
    }

    private void send(Map<String, Object> bundle) {
      KernelBridge bridge = kernel;
      if (bridge != null) {
        boolean replace = exists;
        Sender.run(() -> bridge.publish(id, bundle, replace));
        exists = true;
        lastSent = System.nanoTime();
      }
    }
  }
}
