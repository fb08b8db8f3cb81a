package org.chromant.internal.explain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.chromant.internal.bound.BranchAndBound;
import org.chromant.internal.bound.Reduction;
import org.chromant.internal.construct.Dsatur;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Search;
import org.chromant.internal.search.Weighting;

/**
 * Tests parts of a plain graph for k colors. Branch and bound refutes and a local search colors, in
 * turns, on the pieces that a {@link Reduction} leaves.
 */
final class Colorability implements SubsetTest {
  private static final long FIRST_TURN = 200_000;
  private static final long SETUP_WORK = 5_000;
  private static final long SETUP_WORK_AN_ENTRY = 100;

  private final Adjacency graph;
  private final int k;
  private final Effort effort;
  private final int[] scratch;

  Colorability(Adjacency graph, int k, Effort effort) {
    this.graph = graph;
    this.k = k;
    this.effort = effort;
    scratch = new int[graph.size];
  }

  @Override
  public Verdict test(int[] vertices, long work) {
    Adjacency part = graph.induced(vertices, scratch);
    effort.spend(SETUP_WORK + SETUP_WORK_AN_ENTRY * (part.size + part.targets.length));
    int[] known = Dsatur.color(part, effort::isOver);
    if (Colors.span(known) <= k) {
      return new Colorable(known);
    }
    Reduction reduction = new Reduction(part, k, known);
    for (Reduction.Piece piece : reduction.pieces()) {
      if (decide(piece, work) instanceof Refuted refuted) {
        return new Refuted(
            Arrays.stream(refuted.vertices()).map(v -> vertices[piece.vertex(v)]).toArray());
      }
    }
    return reduction.hasPiece() ? new Open() : new Colorable(reduction.coloring());
  }

  private Verdict decide(Reduction.Piece piece, long work) {
    if (effort.isOver() || !BranchAndBound.fits(piece.size(), k)) {
      return new Open();
    }
    Adjacency own = piece.graph();
    int[] clique = GreedyClique.quick(own, effort::isOver);
    if (clique.length > k) {
      return new Refuted(Arrays.stream(clique).sorted().limit(k + 1L).toArray());
    }
    BranchAndBound exact = new BranchAndBound(own, k, clique);
    Search local = new Weighting(own, k, piece.start(), new Rng(work));
    for (long turn = FIRST_TURN;
        turn <= Math.max(work, FIRST_TURN) && !effort.isOver();
        turn *= 2) {
      effort.advance(exact::advance, turn);
      if (exact.isImpossible()) {
        return new Refuted(exact.witness());
      }
      if (exact.remaining() > 0) {
        effort.advance(local::advance, turn / 2);
      }
      if (exact.remaining() == 0 || local.remaining() == 0) {
        int[] colors = (exact.remaining() == 0 ? exact : local).solution();
        piece.solve(colors);
        return new Colorable(colors);
      }
    }
    return new Open();
  }

  /**
   * If just one neighbor of the uncolored vertex has some color, the vertex can take that color
   * from it. That colors all but the neighbor, so the neighbor is needed too, and so on from there.
   * SAT solvers call this model rotation. It saves most of the tests.
   */
  @Override
  public void markNeeded(int[] witness, int dropped, Colorable verdict, BitSet needed) {
    Adjacency part = graph.induced(witness, scratch);
    int first = Arrays.binarySearch(witness, dropped);
    int[] colors = new int[witness.length];
    Arrays.setAll(colors, v -> v == first ? -1 : verdict.colors()[v < first ? v : v - 1]);
    needed.set(dropped);
    // The last vertex of the path is uncolored, and each other has the color of the one after it.
    Deque<Integer> path = new ArrayDeque<>();
    path.push(first);
    while (!path.isEmpty()) {
      int v = path.element();
      int next = soleHolder(part, v, colors, witness, needed);
      if (next >= 0) {
        needed.set(witness[next]);
        path.push(next);
      } else {
        path.pop();
        next = path.isEmpty() ? v : path.element();
      }
      colors[v] = colors[next];
      colors[next] = -1;
    }
  }

  /** Returns a neighbor, not yet marked, whose color no other neighbor has; or -1. */
  private int soleHolder(Adjacency part, int v, int[] colors, int[] witness, BitSet needed) {
    int[] holders = new int[k];
    for (int at = part.offsets[v]; at < part.offsets[v + 1]; at++) {
      holders[colors[part.targets[at]]]++;
    }
    for (int at = part.offsets[v]; at < part.offsets[v + 1]; at++) {
      int u = part.targets[at];
      if (holders[colors[u]] == 1 && !needed.get(witness[u])) {
        return u;
      }
    }
    return -1;
  }
}
