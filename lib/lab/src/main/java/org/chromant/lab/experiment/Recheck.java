package org.chromant.lab.experiment;

import java.util.HashMap;
import java.util.Map;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.RunRow;

/**
 * What `chromant notebooks check` asks of each experiment, through the kernel's environment: to
 * check every stored coloring, and to make some or all of the stored runs again.
 */
final class Recheck {
  private static final int ONE_IN = 10;
  private static final String MODE = System.getenv().getOrDefault("CHROMANT_RECHECK", "");

  private final Map<String, Integer> seen = new HashMap<>();
  private int remade;
  private int read;

  /** Tells whether to make a stored run again. A sample has some of each solver's. */
  boolean chooses(Job job, RunRow stored) {
    if (MODE.isEmpty() || stored.isFailed()) {
      return false;
    }
    try {
      new Trial(stored).coloring(job.cell().graph);
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "the stored run of " + job.key() + " is false: " + e.getMessage(), e);
    }
    boolean chosen =
        stored.isBoundToRepeat()
            && (MODE.equals("all") || seen.merge(stored.label(), 1, Integer::sum) % ONE_IN == 1);
    remade += chosen ? 1 : 0;
    read += chosen ? 0 : 1;
    return chosen;
  }

  static void requireSame(RunRow stored, RunRow fresh) {
    if (!stored.get(Field.COLORING).equals(fresh.get(Field.COLORING))
        || !stored.get(Field.ITERATIONS_DONE).equals(fresh.get(Field.ITERATIONS_DONE))) {
      throw new IllegalStateException(
          "the stored run of %s is not what its code makes: it has %d colors, and made again it %s"
              .formatted(
                  stored.key(),
                  stored.colorCount(),
                  fresh.isFailed()
                      ? "failed: " + fresh.error()
                      : "is another run, with " + fresh.colorCount()));
    }
  }

  void report() {
    report(remade, read);
  }

  static void report(int remade, int read) {
    if (!MODE.isEmpty() && remade + read > 0) {
      StoredRuns.notice(remade + " made again, " + read + " read");
    }
  }
}
