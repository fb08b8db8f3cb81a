package org.chromant.bench;

import java.util.Arrays;
import java.util.List;

/**
 * HEAD's time to a target on two threads, seeds 1 to 5, for comparison with {@link
 * TargetBenchmark}. It is told k, has a tabu length tuned for each graph, and is restarted when its
 * parents converge. Arguments: the path of HEAD, and the limit in seconds.
 */
public final class HeadTargetBenchmark {
  private static final List<Case> CASES =
      Case.parse("DSJC250.5:28 DSJC500.1:12 DSJC500.5:48 queen15_15:16");
  private static final int[] TABU_LENGTHS = {6000, 4000, 8000, 10000};

  private HeadTargetBenchmark() {}

  public static void main(String[] args) {
    Head head = new Head(args[0]);
    int limit = Integer.parseInt(args[1]);
    for (int i = 0; i < CASES.size(); i++) {
      double[] seconds = new double[5];
      for (int seed = 1; seed <= seconds.length; seed++) {
        seconds[seed - 1] = timeToTarget(head, CASES.get(i), TABU_LENGTHS[i], seed, limit);
      }
      Bench.print(
          "%-16s median %.2f s: %s", CASES.get(i), Bench.median(seconds), Arrays.toString(seconds));
    }
  }

  private static double timeToTarget(Head head, Case target, int length, int seed, int limit) {
    double used = 0;
    for (int restart = 0; used < limit; restart++) {
      int left = (int) Math.ceil(limit - used);
      Head.Outcome outcome =
          head.run(
              target.name(),
              target.colors(),
              seed + 10 * restart,
              "-w",
              10,
              "-i",
              length,
              "-s",
              left);
      used += outcome.seconds();
      if (outcome.conflicts() == 0) {
        return used;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
