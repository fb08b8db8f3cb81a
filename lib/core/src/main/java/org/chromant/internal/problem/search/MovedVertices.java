package org.chromant.internal.problem.search;

import java.util.stream.IntStream;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.EarlierColoring;

/** Few vertices leave their earlier colors. One move has an energy of 1. */
final class MovedVertices extends Constraint.Soft {
  private final EarlierColoring earlier;

  MovedVertices(EarlierColoring earlier) {
    super(Rank.MOVED);
    this.earlier = earlier;
    cost = IntStream.range(0, earlier.colors.length).mapToLong(v -> earlier.moves(v, -1)).sum();
  }

  @Override
  public int move(int v, int from, int to) {
    cost += earlier.moves(v, to) - earlier.moves(v, from);
    return 4;
  }

  @Override
  Cooling cooling(long best, Rng random) {
    return new Cooling(0.2 + 0.4 * random.nextDouble(), 0.12);
  }
}
