package org.chromant.bench;

import java.util.Map;
import java.util.TreeMap;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.ant.Antcol;
import org.chromant.ant.Colony;
import org.chromant.ant.Mmgc;
import org.chromant.instances.Instances;

/** Tries readings of the paper on queen15_15, the row of Table I that we miss. */
public final class QueenBenchmark {
  private static final Graph GRAPH = Instances.load("queen15_15");

  private QueenBenchmark() {}

  public static void main(String[] args) {
    Colony mmgc = Mmgc.paper().withIterations(275);
    for (Colony colony : new Colony[] {mmgc, Antcol.paper()}) {
      report("as published", colony, 20);
      report("heuristic (4)", colony.with("heuristic", "uncolored"), 5);
      report("heuristic (5)", colony.with("heuristic", "remaining"), 5);
      report("max-degree first", colony.with("first-vertex", "max-degree"), 5);
      report("alpha 1", colony.withAlpha(1), 5);
      report("beta 8", colony.withBeta(8), 5);
      report("beta 16", colony.withBeta(16), 5);
    }
    report("random first", mmgc.with("first-vertex", "random"), 5);
    report("rho 0.1", mmgc.withRho(0.1), 5);
    report("1,000 iterations", mmgc.withIterations(1000), 5);
  }

  private static void report(String reading, Solver solver, int seeds) {
    Map<Integer, Integer> runsByColors = new TreeMap<>();
    for (int seed = 1; seed <= seeds; seed++) {
      int colors = solver.withDiagnostics(false).withSeed(seed).solve(GRAPH).colorCount();
      runsByColors.merge(colors, 1, Integer::sum);
    }
    Bench.print("%-7s %-18s colors=runs %s", solver.name(), reading, runsByColors);
  }
}
