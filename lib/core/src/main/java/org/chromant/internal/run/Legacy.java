package org.chromant.internal.run;

import java.util.Arrays;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * What a run leaves, beside its coloring, to a run that goes on from it and to an explanation.
 *
 * @param graph the graph that was searched, in which a problem's groups are one vertex each
 * @param iterations those of this run, and of the runs that it went on from
 * @param state what the algorithm had learned, such as a colony's trails
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Legacy(
    Graph graph, long iterations, int[] clique, Proof proof, @Nullable SavedState state) {
  /** Returns what a result's run has left. */
  public static Legacy of(Result result) {
    return result instanceof RunResult ours
        ? ours.legacy()
        : new Legacy(result.graph(), result.iterations(), new int[0], Proof.NONE, null);
  }

  /** Tells whether two graphs have the same edges between the same vertex numbers. */
  static boolean haveSameEdges(Graph first, Graph second) {
    Adjacency one = Adjacency.of(first);
    Adjacency other = Adjacency.of(second);
    return Arrays.equals(one.offsets, other.offsets) && Arrays.equals(one.targets, other.targets);
  }
}
