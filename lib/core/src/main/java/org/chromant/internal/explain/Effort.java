package org.chromant.internal.explain;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.chromant.internal.run.Slice;

/**
 * Counts an explanation's work, in the units of a {@link Slice}. Its steps end by work and not by
 * time, so a result gets the same explanation on any computer that finishes within the time.
 */
final class Effort {
  private final BooleanSupplier cancelled;
  private long spent;
  private long limit = Long.MAX_VALUE;

  Effort(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Allows only this much more work, until the next call. */
  void allow(long work) {
    limit = spent + Math.min(work, Long.MAX_VALUE - spent);
  }

  void spend(long work) {
    spent += work;
  }

  /** Lets a search do this much work at most. */
  void advance(Consumer<Slice> search, long work) {
    if (!isOver()) {
      Slice slice = new Slice(Math.min(work, limit - spent), cancelled);
      search.accept(slice);
      spent += slice.spent();
    }
  }

  boolean isOver() {
    return spent >= limit || cancelled.getAsBoolean();
  }
}
