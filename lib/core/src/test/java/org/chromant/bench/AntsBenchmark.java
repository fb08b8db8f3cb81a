package org.chromant.bench;

import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Colony;
import org.chromant.ant.Kempe;
import org.chromant.ant.Mmgc;
import org.chromant.ant.PlainColony;
import org.chromant.instances.Instances;

/**
 * Times Table I's MMGC run on DSJC500.5 on one thread and on two, in turns, and then the plain
 * transcription unless the argument is "fast". The transcription borrows the tuned Kempe search.
 */
public final class AntsBenchmark {
  private static final int ITERATIONS = 500;
  private static final int ROUNDS = 5;

  private AntsBenchmark() {}

  public static void main(String[] args) {
    Graph graph = Instances.load("DSJC500.5");
    Colony mmgc = Mmgc.paper().withIterations(ITERATIONS);
    Coloring tuned = mmgc.solve(graph).coloring();
    double[] one = new double[ROUNDS];
    double[] two = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      one[round] = mmgc.withThreads(1).solve(graph).seconds();
      two[round] = mmgc.withThreads(2).solve(graph).seconds();
    }
    Bench.print(
        "%d colors; median of %d: one thread %.2f s, two %.2f s, %.2f times faster",
        tuned.colorCount(),
        ROUNDS,
        Bench.median(one),
        Bench.median(two),
        Bench.median(one) / Bench.median(two));
    if (args.length == 0) {
      PlainColony plain = new PlainColony(graph, 500 * 500 / 0.04);
      double seconds =
          Bench.seconds(
              () -> {
                int[] colors =
                    plain.mmgc(1, ITERATIONS, c -> Kempe.search(Coloring.of(graph, c)).toArray());
                Bench.print("same coloring: %s", Coloring.of(graph, colors).equals(tuned));
              });
      Bench.print("plain %.1f s, %.1f times slower", seconds, seconds / Bench.median(one));
    }
  }
}
