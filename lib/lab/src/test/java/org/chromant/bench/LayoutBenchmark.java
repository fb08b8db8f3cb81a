package org.chromant.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.io.Graphs;
import org.chromant.lab.Drawings;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;

/**
 * Times the whole drawing of a network, from the graph to the SVG, beside JGraphT's layout alone.
 * It leaves the graphs in a folder, for bench/spring_layout.py.
 *
 * <p>Arguments: FOLDER GRAPH_FILE...
 */
public final class LayoutBenchmark {
  private static final int ROUNDS = 3;

  private LayoutBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    List<Graph> graphs = new ArrayList<>();
    for (int n : new int[] {5000, 500}) {
      graphs.add(Generators.powerLaw(n, 4 * n, 7).withTitle("power-law-" + n));
      graphs.add(Generators.geometric(n, 1.7 / Math.sqrt(n), 7).withTitle("geometric-" + n));
    }
    Arrays.stream(arguments).skip(1).map(Graphs::read).forEach(graphs::add);
    System.out.println("graph vertices edges first_s median_s jgrapht_s");
    for (Graph graph : graphs) {
      StringBuilder lines = new StringBuilder();
      for (int v = 0; v < graph.vertexCount(); v++) {
        lines.append(v);
        Arrays.stream(graph.neighbors(v)).forEach(u -> lines.append(' ').append(u));
        lines.append('\n');
      }
      Files.writeString(folder.resolve(graph.title() + ".adjlist"), lines);
      // Each seed is a new layout, which no cache holds.
      double[] ours = seconds(seed -> Drawings.of(graph).withSeed(seed).svg());
      var copy = graph.toJGraphT();
      double[] peer =
          seconds(
              seed ->
                  new IndexedFRLayoutAlgorithm2D<String, DefaultEdge>()
                      .layout(copy, new MapLayoutModel2D<>(new Box2D(1000, 1000))));
      System.out.printf(
          "%s %d %d %.3f %.3f %.3f%n",
          graph.title(),
          graph.vertexCount(),
          graph.edgeCount(),
          ours[0],
          median(ours),
          median(peer));
    }
  }

  /** Returns this thread's processor time, as a busy machine changes that least. */
  private static double[] seconds(LongConsumer work) {
    var clock = ManagementFactory.getThreadMXBean();
    double[] seconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = clock.getCurrentThreadCpuTime();
      work.accept(round + 1);
      seconds[round] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }
    return seconds;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
