package org.chromant.cli;

import java.io.PrintWriter;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.lab.experiment.Experiment;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.Trial;

/** Checks stored runs against their graphs. */
final class RunAudit {
  private RunAudit() {}

  /** Prints each fault and a count, and tells whether there was none. */
  static boolean check(Experiment experiment, Results results, boolean replay, PrintWriter out) {
    int checked = 0;
    int replayed = 0;
    int faults = 0;
    for (Graph graph : experiment.graphs()) {
      for (Trial trial : results.trials()) {
        if (trial.isFailed() || !trial.instance().equals(graph.title())) {
          continue;
        }
        checked++;
        try {
          Coloring stored = trial.coloring(graph);
          if (replay && !trial.settings().containsKey("time")) {
            replayed++;
            if (!trial.replay(graph).coloring().equals(stored)) {
              throw new IllegalArgumentException("the replay gives another coloring");
            }
          }
        } catch (IllegalArgumentException fault) {
          out.println(trial + ": " + fault.getMessage());
          faults++;
        }
      }
    }
    out.printf(
        "Colorings checked: %d. Runs replayed: %d. Faults: %d.%n", checked, replayed, faults);
    return faults == 0;
  }
}
