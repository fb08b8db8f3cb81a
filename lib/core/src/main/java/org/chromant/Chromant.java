package org.chromant;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.chromant.internal.explain.Explainer;
import org.chromant.internal.run.Setting;
import org.chromant.io.Graphs;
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

  /**
   * Reads a graph file in any of the formats, as {@link Graphs#read(Path)} does.
   *
   * @since 1.3.0
   */
  public static Graph read(Path file) {
    return Graphs.read(file);
  }

  /**
   * Like {@link #read(Path)}.
   *
   * @since 1.3.0
   */
  public static Graph read(String file) {
    return Graphs.read(file);
  }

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

  /**
   * Says why a result's graph needs its colors, or why its constraints cannot be met, within ten
   * seconds. The reason is the smallest that it finds: a clique, or else vertices that need the
   * colors and of which none can go, or a count. Where the result is not proved optimal, it says
   * what is proved and what is not.
   *
   * @since 1.3.0
   */
  public static Explanation explain(Result result) {
    return explain(result, Duration.ofSeconds(10));
  }

  /**
   * Like {@link #explain(Result)}, within this time. Only {@code auto} and {@code exact} look for
   * proofs, so if another algorithm has left a gap, {@code exact} goes on for up to half the time.
   * If the thread is interrupted, it returns the best reason so far.
   *
   * @since 1.3.0
   */
  public static Explanation explain(Result result, Duration time) {
    long start = System.nanoTime();
    Duration half = Setting.TIME.reader().apply(time).plusNanos(1).dividedBy(2);
    boolean soughtProofs = Set.of("auto", "exact").contains(result.algorithm());
    Result best =
        soughtProofs || result.isOptimal() || result.isImpossible()
            ? result
            : Algorithms.exact().withStart(result).withTime(half).solve(result.problem());
    Duration left = time.minusNanos(System.nanoTime() - start);
    return new Explanation(
        result, Explainer.explain(result, best, Collections.max(List.of(left, half))));
  }

  /** Returns the library's version, or "unpackaged" when it does not run from its jar. */
  public static String version() {
    String version = Chromant.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
