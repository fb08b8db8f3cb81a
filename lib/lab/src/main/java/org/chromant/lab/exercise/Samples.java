package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.instances.Generators;
import org.chromant.internal.graph.Colors;
import org.chromant.lab.Drawing;
import org.chromant.lab.Drawings;

/** Inputs that are small enough to trace on paper. Each vertex is named after its index. */
final class Samples {
  private Samples() {}

  /** Returns graphs in order of size, so that the first counterexample is a small one. */
  static List<Graph> graphs() {
    List<Graph> graphs = new ArrayList<>();
    graphs.add(Graph.ofEdges("0-1 1-2 2-3"));
    graphs.add(Graph.ofEdges("0-1 0-2 1-2 2-3 4"));
    graphs.add(Graph.ofEdges("0-1 1-2 2-3 3-4 4-5 5-0"));
    for (int n = 6; n <= 12; n++) {
      graphs.add(namedByIndex(Generators.gnp(n, 0.3, n)));
      graphs.add(namedByIndex(Generators.gnp(n, 0.5, -n)));
    }
    return graphs;
  }

  /** Returns a source whose numbers are the same on every JVM. */
  static Random random() {
    return new Random(1);
  }

  static int[] order(int n, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(v -> v).toArray();
  }

  /** Returns n colors, which may conflict, with each of 0 to q - 1 in use. */
  static int[] colors(int n, int q, Random random) {
    return Arrays.stream(order(n, random)).map(i -> i < q ? i : random.nextInt(q)).toArray();
  }

  static int[] firstFit(Graph graph, int[] order) {
    int[] colors = new int[graph.vertexCount()];
    Arrays.fill(colors, -1);
    for (int v : order) {
      colors[v] = lowestFree(graph, colors, v);
    }
    return colors;
  }

  static int lowestFree(Graph graph, int[] colors, int vertex) {
    int color = 0;
    while (touches(graph, colors, vertex, color)) {
      color++;
    }
    return color;
  }

  /** Tells whether a vertex has a neighbor of a color. */
  static boolean touches(Graph graph, int[] colors, int vertex, int color) {
    return Arrays.stream(graph.neighbors(vertex)).anyMatch(u -> colors[u] == color);
  }

  /** Returns a proper coloring, by greedy in a random order. */
  static int[] proper(Graph graph, Random random) {
    return firstFit(graph, order(graph.vertexCount(), random));
  }

  /** Returns what greedy in a random order has colored before it comes to a vertex. */
  static int[] properBefore(Graph graph, int vertex, Random random) {
    int[] order = order(graph.vertexCount(), random);
    return firstFit(graph, Arrays.stream(order).takeWhile(v -> v != vertex).toArray());
  }

  /** Returns a symmetric table of whole trails from 1 to 9, even where no trail belongs. */
  static double[][] trails(int n, Random random) {
    double[][] tau = new double[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v <= u; v++) {
        tau[u][v] = 1 + random.nextInt(9);
        tau[v][u] = tau[u][v];
      }
    }
    return tau;
  }

  /** Returns a builder that holds the vertices 0 to n - 1, under those names. */
  static GraphBuilder vertices(int n) {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, n).forEach(v -> builder.addVertex(Integer.toString(v)));
    return builder;
  }

  private static Graph namedByIndex(Graph graph) {
    GraphBuilder builder = vertices(graph.vertexCount());
    graph.forEachEdge(builder::addEdge);
    return builder.build();
  }

  /**
   * Draws an input with its colors counted from 0, as they are in the Java that a failure prints.
   */
  static Drawing drawing(Graph graph, int[] colors) {
    String[] names = new String[Colors.span(colors)];
    Arrays.setAll(names, Integer::toString);
    return Drawings.of(graph, colors).withColorNames(names);
  }
}
