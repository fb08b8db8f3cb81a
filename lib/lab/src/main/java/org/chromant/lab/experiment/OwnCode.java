package org.chromant.lab.experiment;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.Trace;
import org.chromant.internal.Solvers;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.store.RunRow;

/** Tells a user's own algorithm or rule from the built-in ones, and tries it in short runs. */
final class OwnCode {

  static final String FAILED = "failed";

  static final long PROBE_ITERATIONS = 5;

  private OwnCode() {}

  static boolean isIn(Solver solver) {
    return Solvers.originOf(solver).equals(Setting.CUSTOM)
        || solver.settings().containsValue(Setting.CUSTOM);
  }

  /** A program's command is among its settings, and it is started for real runs alone. */
  static boolean isProbed(Solver solver) {
    return isIn(solver) && !RunRow.isProgram(solver.settings());
  }

  /** A run in which the clock had a say agrees with any other. */
  static boolean differ(String one, String other) {
    return !one.equals(other) && !one.equals(RunRow.UNKNOWN) && !other.equals(RunRow.UNKNOWN);
  }

  /** Returns a hash of a short run, or nothing if the settings describe the solver fully. */
  static String fingerprint(Solver solver, Graph graph) {
    return fingerprint(solver, graph, PROBE_ITERATIONS);
  }

  /** Hashes a run of this many iterations, or of the solver's own if those are fewer. */
  static String fingerprint(Solver solver, Graph graph, long iterations) {
    if (!isProbed(solver)) {
      return "";
    }
    String fingerprint;
    try {
      Result result = probe(solver, iterations).solve(graph);
      fingerprint =
          Run.dependsOnClock(result) ? RunRow.UNKNOWN : HexFormat.of().toHexDigits(hash(result));
    } catch (RuntimeException e) {
      fingerprint = FAILED;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    return fingerprint;
  }

  static long iterationsOf(Solver solver) {
    return Long.parseLong(
        solver.settings().getOrDefault("iterations", String.valueOf(Long.MAX_VALUE)));
  }

  private static Solver probe(Solver solver, long iterations) {
    Solver probe =
        solver
            .withSeed(1)
            .withDiagnostics(false)
            .withIterations(Math.min(iterations, iterationsOf(solver)));
    // Setting the iterations drops a time limit that was only the default.
    String time = solver.settings().get("time");
    return time == null ? probe : probe.with("time", time);
  }

  private static int hash(Result result) {
    int hash = Arrays.hashCode(result.coloring().toArray());
    for (Trace.Column column : result.trace().columns()) {
      if (column != Trace.Column.SECONDS) {
        hash = 31 * hash + Arrays.hashCode(result.trace().values(column));
      }
    }
    return hash;
  }
}
