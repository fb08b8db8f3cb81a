package org.chromant.internal.run;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.chromant.Graph;
import org.chromant.internal.graph.Memory;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm had learned when its run ended. A colony's trails are thousands of times as
 * large as its coloring, so a list of results must not hold them all. The latest are held, up to a
 * share of the heap, and Java may collect the others when it is short of memory.
 */
public final class SavedState {
  private static final double SHARE_HELD = 0.125;

  /** The states that are held, oldest first, unless their results have gone. */
  private static final Deque<Held> HELD = new ArrayDeque<>();

  private static double heldBytes;

  private final Graph graph;
  private final Class<?> type;
  private final SoftReference<Object> state;

  @SuppressWarnings("UnusedVariable") // It only keeps the state from being collected.
  private @Nullable Object held;

  private record Held(WeakReference<SavedState> owner, double bytes) {}

  private SavedState(Graph graph, Object state) {
    this.graph = graph;
    type = state.getClass();
    this.state = new SoftReference<>(state);
  }

  static synchronized SavedState of(Graph graph, Object state, double bytes) {
    SavedState saved = new SavedState(graph, state);
    double room = SHARE_HELD * Memory.budget();
    if (bytes <= room) {
      saved.held = state;
      // The least size keeps the queue short.
      Held latest = new Held(new WeakReference<>(saved), Math.max(bytes, room / 10_000));
      HELD.add(latest);
      heldBytes += latest.bytes;
      while (heldBytes > room) {
        Held oldest = HELD.remove();
        heldBytes -= oldest.bytes;
        Optional.ofNullable(oldest.owner.get()).ifPresent(owner -> owner.held = null);
      }
    }
    return saved;
  }

  /**
   * Returns the state if it is of this type, and was learned on a graph with these edges.
   *
   * @throws IllegalArgumentException if it was, and has been collected
   */
  <T> Optional<T> get(Class<T> wanted, Graph other) {
    if (type != wanted || !Legacy.haveSameEdges(graph, other)) {
      return Optional.empty();
    }
    Object value = state.get();
    if (value == null) {
      throw new IllegalArgumentException(
          "the trails of the run to go on from were dropped to save memory; start from its"
              + " coloring alone with withStart(result.coloring()), or raise the heap with -Xmx");
    }
    return Optional.of(wanted.cast(value));
  }
}
