package org.chromant.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.chromant.Coloring;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.Trace;

/** The result that a {@link Run} hands back. */
record RunResult(
    Problem problem,
    Coloring coloring,
    int lowerBound,
    List<String> clique,
    List<String> witness,
    Optional<String> shortage,
    String algorithm,
    long seed,
    Map<String, String> settings,
    long iterations,
    double seconds,
    StopReason stopReason,
    Trace trace,
    boolean showedClock,
    Legacy legacy)
    implements Result {
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s: %s (%s), seed %d, %.2f s", algorithm, coloring, verdict(), seed, seconds);
  }

  private String verdict() {
    if (!isComplete()) {
      return isImpossible() ? "proved impossible" : "no full coloring found";
    }
    return isOptimal() ? "optimal" : "lower bound " + lowerBound;
  }
}
