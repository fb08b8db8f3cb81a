package org.chromant;

import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;

/**
 * The one-call entry: the fewest colors that {@link Algorithms#auto()} finds in ten seconds, or
 * sooner if it proves that no fewer will do.
 *
 * <pre>{@code
 * Result result = Chromant.color(Graph.ofEdges("a-b b-c c-a c-d"));
 * result.colorCount(); // 3
 * }</pre>
 */
public final class Chromant {
  private Chromant() {}

  /** Colors a graph. */
  public static Result color(Graph graph) {
    return Algorithms.auto().solve(graph);
  }

  /** Colors a graph under constraints, such as a number of colors or some that are fixed. */
  public static Result color(Problem problem) {
    return Algorithms.auto().solve(problem);
  }

  /** Colors a JGraphT graph, and answers in its own vertex type. */
  public static <V, E> VertexColoringAlgorithm.Coloring<V> color(org.jgrapht.Graph<V, E> graph) {
    return Algorithms.auto().on(graph).getColoring();
  }

  /** Returns the library's version, or "unpackaged" when it does not run from its jar. */
  public static String version() {
    String version = Chromant.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
