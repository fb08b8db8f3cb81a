package org.chromant.bench;

import java.time.Duration;
import java.util.Random;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.instances.Instances;
import org.jgrapht.alg.color.LargestDegreeFirstColoring;
import org.jgrapht.alg.color.RandomGreedyColoring;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.alg.color.SmallestDegreeLastColoring;

/**
 * Colors after two seconds on one thread, for the instances named. JGraphT runs its three ordered
 * heuristics, and spends the time that is left on random orders.
 */
public final class JGraphTBenchmark {
  private static final Duration TIME = Duration.ofSeconds(2);

  private JGraphTBenchmark() {}

  public static void main(String[] args) {
    for (String name : args) {
      Graph graph = Instances.load(name);
      int ours = Algorithms.auto().withThreads(1).withTime(TIME).solve(graph).colorCount();
      var copy = graph.toJGraphT();
      long end = System.nanoTime() + TIME.toNanos();
      int best = new SaturationDegreeColoring<>(copy).getColoring().getNumberColors();
      best = Math.min(best, new SmallestDegreeLastColoring<>(copy).getColoring().getNumberColors());
      best = Math.min(best, new LargestDegreeFirstColoring<>(copy).getColoring().getNumberColors());
      for (Random random = new Random(1); System.nanoTime() - end < 0; ) {
        best =
            Math.min(
                best, new RandomGreedyColoring<>(copy, random).getColoring().getNumberColors());
      }
      Bench.print("%-12s auto %d, JGraphT %d", name, ours, best);
    }
  }
}
