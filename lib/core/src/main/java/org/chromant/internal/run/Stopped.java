package org.chromant.internal.run;

import java.util.function.Consumer;
import org.chromant.StopReason;

/**
 * Ends a user's code that was told to stop. A run that called such code ends as if interrupted. It
 * is an error, so that code which catches exceptions lets it pass.
 */
public final class Stopped extends Error {
  private static final long serialVersionUID = 1;

  public Stopped(String note) {
    super(note);
  }

  /** Returns a search that keeps its best coloring when a rule of the user's is stopped. */
  public static Consumer<Run> asInterrupt(Consumer<Run> search) {
    return run -> {
      try {
        search.accept(run);
      } catch (Stopped inUsersRule) {
        run.stop(StopReason.INTERRUPTED);
      }
    };
  }
}
