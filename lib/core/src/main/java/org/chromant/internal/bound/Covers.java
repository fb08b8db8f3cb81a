package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Proof.Kind;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that see a coloring as a cover by independent sets. They come one after another:
 *
 * <ol>
 *   <li>If no set has more than α vertices, n vertices need n/α colors. α is the largest clique
 *       among the pairs that are not edges.
 *   <li>Where k sets of α barely reach n, an {@link ExactCover} refutes k or finds the coloring.
 *   <li>Where all maximal sets can be listed, a {@link FractionalCover} weighs them.
 * </ol>
 */
final class Covers implements Bound {
  private static final int MOST_VERTICES = 2000;

  /** The sets can be searched only in a graph this dense, or where they are this small. */
  private static final double LEAST_DENSITY = 0.4;

  private static final int SMALL_SET = 20;

  /** An exact cover is tried while k sets of α have at most this many places to spare. */
  private static final int MOST_SPARE = 2;

  private final Run run;
  private final Adjacency graph;
  private final Rng random;
  private int[] largestSet = {0};
  private int k;
  private Proof proof = Proof.NONE;
  private int @Nullable [] found;
  private boolean isExactGivenUp;
  private boolean isFractionalOver;

  private @Nullable CliqueSearch search;
  private @Nullable MaximalSets largeSets;
  private @Nullable ExactCover exact;
  private @Nullable MaximalSets allSets;
  private @Nullable FractionalCover fractional;

  Covers(Run run) {
    this.run = run;
    graph = run.adjacency();
    random = run.random(-2, 0);
  }

  /** Catches up with the run, and tells whether a turn could do any good. */
  boolean isOfUse() {
    if (graph.size > MOST_VERTICES) {
      return false;
    }
    Arrays.stream(Colors.classes(run.best())).forEach(this::hearOf);
    ask(Math.max(run.lowerBound(), run.demand()));
    return (graph.density() >= LEAST_DENSITY || largestSet.length <= SMALL_SET)
        && (isTight() || !isFractionalOver);
  }

  /** Tells whether the run is over if no set is larger than the largest so far. */
  boolean mayEndRun() {
    return isTight() && boundBySize() >= run.bestColors();
  }

  /** Tells whether an exact cover is under way, which may save a color too. */
  boolean mayColor() {
    return exact != null;
  }

  private void ask(int colors) {
    if (colors > k) {
      k = colors;
      largeSets = null;
      exact = null;
    }
  }

  private boolean isTight() {
    return !isExactGivenUp && spare() <= MOST_SPARE;
  }

  private int spare() {
    return k * largestSet.length - graph.size;
  }

  private int boundBySize() {
    return (graph.size + largestSet.length - 1) / largestSet.length;
  }

  private int[] all() {
    return IntStream.range(0, graph.size).toArray();
  }

  private void hearOf(int[] independent) {
    largestSet = independent.length > largestSet.length ? independent : largestSet;
  }

  @Override
  public void advance(Slice slice) {
    while (found == null && k < run.bestColors() && !slice.isOver()) {
      if (isTight() && (search == null || !search.isFinished())) {
        seekLargestSet(slice);
      } else if (isTight()) {
        coverExactly(slice);
      } else if (!isFractionalOver) {
        coverFractionally(slice);
      } else {
        return;
      }
      ask(proof.colors());
    }
  }

  private void seekLargestSet(Slice slice) {
    if (search == null) {
      search = CliqueSearch.forIndependentSet(graph, largestSet);
    }
    search.offer(largestSet);
    search.advance(slice);
    hearOf(search.best());
    if (search.isFinished()) {
      proof = proof.or(Proof.byDivision(Kind.SET_SIZE, all(), graph.size, largestSet.length));
    }
  }

  private void coverExactly(Slice slice) {
    if (exact != null) {
      exact.advance(slice);
      found = exact.coloring().orElse(null);
      if (exact.isImpossible()) {
        int sets = Objects.requireNonNull(largeSets).count();
        proof = new Proof(Kind.EXACT_COVER, k + 1, all(), sets, largestSet.length);
      }
    } else if (largeSets == null) {
      largeSets = new MaximalSets(graph, largestSet.length - spare());
    } else if (largeSets.hasGivenUp() || !ExactCover.fits(graph.size, largeSets.count(), k)) {
      isExactGivenUp = true;
    } else if (largeSets.isComplete()) {
      exact = new ExactCover(graph.size, largeSets.sets(), largestSet.length, spare(), random);
    } else {
      largeSets.advance(slice);
    }
  }

  private void coverFractionally(Slice slice) {
    if (fractional != null) {
      fractional.advance(slice, k);
      proof = proof.or(fractional.proof());
      isFractionalOver = fractional.isFinished(k);
    } else if (allSets == null) {
      allSets = new MaximalSets(graph, 1);
    } else if (allSets.isComplete()) {
      fractional = new FractionalCover(graph.size, allSets.sets());
    } else {
      allSets.advance(slice);
      isFractionalOver = allSets.hasGivenUp();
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
