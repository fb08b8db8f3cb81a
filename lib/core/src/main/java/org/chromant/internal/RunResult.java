package org.chromant.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chromant.Coloring;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.Trace;

/** The result that a {@link Run} hands back. */
record RunResult(
    Coloring coloring,
    int lowerBound,
    List<String> clique,
    String algorithm,
    long seed,
    Map<String, String> settings,
    long iterations,
    double seconds,
    StopReason stopReason,
    Trace trace)
    implements Result {
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s: %s (%s), seed %d, %.2f s",
        algorithm,
        coloring,
        isOptimal() ? "optimal" : "lower bound " + lowerBound,
        seed,
        seconds);
  }
}
