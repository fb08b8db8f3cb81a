package org.chromant;

import java.util.List;
import org.chromant.internal.explain.Reason;

/**
 * Why a graph needs its colors, or why constraints cannot be met. A notebook shows it as its
 * sentences and a picture of the witness.
 *
 * <pre>{@code
 * Explanation why = Chromant.explain(Chromant.color(Graph.ofEdges("a-b b-c c-a c-d")));
 * why.witness(); // [a, b, c]
 * }</pre>
 *
 * @since 1.3.0
 */
public final class Explanation {
  private final Result result;
  private final Reason reason;

  Explanation(Result result, Reason reason) {
    this.result = result;
    this.reason = reason;
  }

  /** Returns the result that is explained. */
  public Result result() {
    return result;
  }

  /**
   * Returns the number of colors that the witness is proved to need, which may be more than the
   * result's own bound. If a limit of k colors is too low for the graph, it is k + 1.
   */
  public int lowerBound() {
    return reason.lowerBound();
  }

  /** Tells whether it is proved that no complete coloring meets the constraints. */
  public boolean isImpossible() {
    return reason.isImpossible();
  }

  /** Returns a few sentences: what is proved, why, and what is left open. They use labels. */
  public String reason() {
    return reason.text();
  }

  /**
   * Returns the names of vertices that alone need {@link #lowerBound()} colors, or that alone
   * cannot meet their constraints. They are in the graph's order.
   */
  public List<String> witness() {
    return reason.witness();
  }

  /** Returns the witness as a graph, with its vertices' attributes. */
  public Graph subgraph() {
    return result.graph().subgraph(witness()).withTitle("witness in " + result.graph().title());
  }

  /**
   * Tells whether it is proved that no vertex of the witness can go. There may still be a smaller
   * witness elsewhere in the graph, unless this one is a clique.
   */
  public boolean isMinimal() {
    return reason.isMinimal();
  }

  /** Returns the {@link #reason()}. */
  @Override
  public String toString() {
    return reason();
  }
}
