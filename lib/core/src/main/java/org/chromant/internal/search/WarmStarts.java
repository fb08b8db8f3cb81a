package org.chromant.internal.search;

import org.chromant.internal.bound.Reduction.Piece;
import org.chromant.internal.run.Search;
import org.jspecify.annotations.Nullable;

/**
 * Hands on from one count of colors to the next what is still of use there: the edges' weights,
 * since the same edges are hard, and a leap that is under way, since it aims lower still.
 */
final class WarmStarts {
  private @Nullable Piece weighedPiece;
  private @Nullable EdgeWeighting weighting;
  private @Nullable Piece leaptPiece;
  private @Nullable Leaps leaps;

  /** Keeps a search that has ended, if it has anything to hand on. Call it between rounds. */
  void remember(Piece piece, Search search) {
    if (search instanceof EdgeWeighting ended) {
      weighedPiece = piece;
      weighting = ended;
    } else if (search instanceof Leaps ended) {
      leaptPiece = piece;
      leaps = ended;
    }
  }

  /** Gives a new search what it has a use for. Only one copy can go on with a leap. */
  Search apply(Piece piece, Search search, boolean firstCopy) {
    if (search instanceof EdgeWeighting next && weighting != null && weighedPiece != null) {
      next.inherit(weighting, piece.placesIn(weighedPiece));
    } else if (search instanceof Leaps next
        && firstCopy
        && leaps != null
        && leaptPiece != null
        && piece.hasSameVertices(leaptPiece)) {
      next.resume(leaps);
    }
    return search;
  }
}
