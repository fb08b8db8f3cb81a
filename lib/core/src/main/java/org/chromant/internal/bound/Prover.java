package org.chromant.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Raises a run's lower bound by refuting one count of colors after another, in turns. It works
 * upward, so whatever it has refuted stands when time runs out, and a coloring that it finds is
 * optimal. If the run demands a count, it tries that count alone.
 */
final class Prover implements Bound {
  /** A piece of up to this many vertices gets an eighth of the turns. */
  private static final int SMALL = 200;

  /** Up to this many it gets a few, for there a proof comes at once or never. */
  private static final int MEDIUM = 2000;

  private static final long SETUP_WORK_A_VERTEX = 500;

  private final Run run;
  private final Adjacency graph;
  private final boolean eager;
  private long turns;
  private int k;
  private int[] known = {};
  private int[] clique = {};
  private @Nullable Reduction reduction;
  private @Nullable BranchAndBound search;
  private int[] examined = {};

  /** The size of the latest piece, which stands for the next one's until that is cut out. */
  private int pieceSize = MEDIUM;

  private boolean tooLarge;
  private Proof proof = Proof.NONE;
  private int @Nullable [] found;

  /** An eager prover takes most of a thread, whatever the graph; another takes a small share. */
  Prover(Run run, boolean eager) {
    this.run = run;
    this.graph = run.adjacency();
    this.eager = eager;
  }

  /** Catches up with the run, and tells whether it has had too few of all the turns so far. */
  boolean isDue(long all) {
    int wanted = Math.max(run.lowerBound(), run.demand());
    int[] largest = run.clique();
    if (wanted > k || largest.length > clique.length) {
      ask(Math.max(k, wanted));
      clique = largest;
    }
    known = run.best();
    if (tooLarge || eager) {
      return !tooLarge && 4 * turns <= 3 * all;
    }
    int size = Math.min(pieceSize, graph.cores().sizeOfCore(k));
    return size <= SMALL ? 8 * turns < all : Math.pow(turns + 2.0, 3) <= all;
  }

  private void ask(int colors) {
    k = colors;
    reduction = null;
    search = null;
    tooLarge = false;
  }

  @Override
  public void advance(Slice slice) {
    turns++;
    int enough = run.demand() > 0 ? run.demand() + 1 : run.bestColors();
    while (k < enough && found == null && !tooLarge && !slice.isOver()) {
      if (reduction == null) {
        reduction = new Reduction(graph, k, known);
        slice.spend(10L * graph.size + graph.targets.length);
      } else if (!reduction.hasPiece()) {
        found = reduction.coloring();
      } else if (search == null) {
        start(reduction.nextPiece());
      } else {
        decide(reduction.nextPiece(), search, slice);
      }
    }
  }

  /** Of a piece that is too large it tries a small part: if that needs more colors, so do all. */
  private void start(Reduction.Piece piece) {
    pieceSize = piece.size();
    boolean whole = BranchAndBound.fits(pieceSize, k) && (eager || pieceSize <= MEDIUM);
    examined = whole ? piece.vertices : neighborhood(piece);
    Adjacency own = whole ? piece.graph() : graph.induced(examined, new int[graph.size]);
    tooLarge = !BranchAndBound.fits(examined.length, k);
    if (!tooLarge) {
      int[] inherited =
          Arrays.stream(clique)
              .map(v -> Arrays.binarySearch(examined, v))
              .filter(i -> i >= 0)
              .toArray();
      int[] first =
          inherited.length == clique.length ? inherited : GreedyClique.quick(own, run::isCancelled);
      search = new BranchAndBound(own, k, first);
    }
  }

  /** Returns the vertices of a piece that are nearest to its first, in increasing order. */
  private int[] neighborhood(Reduction.Piece piece) {
    List<Integer> near = new ArrayList<>(List.of(piece.vertices[0]));
    for (int done = 0; done < near.size() && near.size() < SMALL; done++) {
      int v = near.get(done);
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1] && near.size() < SMALL; at++) {
        int u = graph.targets[at];
        if (Arrays.binarySearch(piece.vertices, u) >= 0 && !near.contains(u)) {
          near.add(u);
        }
      }
    }
    return near.stream().mapToInt(v -> v).sorted().toArray();
  }

  private void decide(Reduction.Piece piece, BranchAndBound current, Slice slice) {
    current.advance(slice);
    if (current.isImpossible()) {
      int[] witness = Arrays.stream(current.witness()).map(i -> examined[i]).toArray();
      proof = new Proof(Proof.Kind.SEARCH, k + 1, witness);
      ask(k + 1);
    } else if (current.remaining() == 0 && examined.length < piece.size()) {
      tooLarge = true;
    } else if (current.remaining() == 0) {
      piece.solve(current.solution());
      slice.spend(SETUP_WORK_A_VERTEX * piece.size());
      search = null;
    }
  }

  @Override
  public void report() {
    run.prove(proof);
    if (found != null) {
      run.offer(found);
    }
  }
}
