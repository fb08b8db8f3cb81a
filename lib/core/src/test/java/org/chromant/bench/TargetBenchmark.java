package org.chromant.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.instances.Instances;

/**
 * Time to a target on two threads, seeds 1 to 5. Arguments: ALGORITHM TIME NAME:COLORS... A miss
 * shows the colors reached in brackets, and a star marks a run that proved its coloring optimal.
 */
public final class TargetBenchmark {
  private static final int SEEDS = 5;

  private TargetBenchmark() {}

  public static void main(String[] args) {
    Solver solver = Algorithms.named(args[0]).with("time", args[1]).withThreads(2);
    for (Case target : Case.parse(String.join(" ", Arrays.copyOfRange(args, 2, args.length)))) {
      Graph graph = Instances.load(target.name());
      StringJoiner runs = new StringJoiner(" ");
      double[] seconds = new double[SEEDS];
      for (int seed = 1; seed <= SEEDS; seed++) {
        Result result = solver.withSeed(seed).withTarget(target.colors()).solve(graph);
        if (result.seconds() > 30) {
          System.err.println(result);
        }
        boolean reached = result.colorCount() <= target.colors();
        seconds[seed - 1] = reached ? result.seconds() : Double.POSITIVE_INFINITY;
        runs.add(
            reached
                ? String.format(
                    Locale.ROOT, "%.2f%s", result.seconds(), result.isOptimal() ? "*" : "")
                : "[" + result.colorCount() + "]");
      }
      long successes = Arrays.stream(seconds).filter(Double::isFinite).count();
      Bench.print(
          "%-16s %d/%d, median %.2f s: %s", target, successes, SEEDS, Bench.median(seconds), runs);
    }
  }
}
