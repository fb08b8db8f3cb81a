package org.chromant.internal.problem.search;

import java.util.Arrays;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Spacing;

/** Each student's exams lie far apart, by the fees of {@link Spacing}. */
final class Spread extends Constraint.Soft {
  /** A fee is counted in fractions, so that balance can be added to it as a whole number. */
  static final int UNIT = 1024;

  /** A run cools between these shares of what a vertex costs in a random coloring. */
  private static final double HOT = 2.5;

  private static final double COLD = 0.008;

  /** The cost of a random coloring. */
  final double chanceCost;

  private final Adjacency graph;
  private final Spacing spacing;
  private final int[] shared;
  private final int[] colors;
  private final int[][] near;
  private final int[][] nearFees;

  /** For each vertex and color, the students that it shares with that class; if there is room. */
  private final int[][] table;

  private final int[] scratch;

  Spread(Model model) {
    super(Rank.COMFORT);
    graph = model.graph;
    spacing = model.spacing();
    shared = model.sittings().shared;
    colors = Colors.blank(graph.size);
    near = spacing.nearColors();
    nearFees = new int[model.k][];
    Arrays.setAll(nearFees, a -> Arrays.stream(near[a]).map(b -> spacing.fee(a, b)).toArray());
    table = new int[AnnealerPool.hasRoomForTable(model, 4) ? graph.size : 0][model.k];
    scratch = new int[model.k];
    chanceCost = spacing.meanFee() * (double) Arrays.stream(shared).asLongStream().sum() / 2 * UNIT;
  }

  /** Returns the students that a vertex shares with each class. */
  private int[] row(int v) {
    if (table.length > 0) {
      return table[v];
    }
    Arrays.fill(scratch, 0);
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      if (colors[graph.targets[at]] >= 0) {
        scratch[colors[graph.targets[at]]] += shared[at];
      }
    }
    return scratch;
  }

  private long fees(int[] row, int color) {
    long fees = 0;
    if (color >= 0) {
      int[] others = near[color];
      int[] each = nearFees[color];
      for (int i = 0; i < others.length; i++) {
        fees += (long) each[i] * row[others[i]];
      }
    }
    return fees;
  }

  @Override
  public int move(int v, int from, int to) {
    int[] row = row(v);
    cost += UNIT * (fees(row, to) - fees(row, from));
    colors[v] = to;
    for (int at = graph.offsets[v], end = graph.offsets[v + 1];
        at < end && table.length > 0;
        at++) {
      int[] theirs = table[graph.targets[at]];
      if (from >= 0) {
        theirs[from] -= shared[at];
      }
      if (to >= 0) {
        theirs[to] += shared[at];
      }
    }
    return 20 + 3 * graph.degree(v);
  }

  /** Is exact. Annealing refuses nearly all chains, and this is what makes a refusal cheap. */
  @Override
  double leastRise(KempeChain chain) {
    long rise = 0;
    long between = spacing.fee(chain.first, chain.second);
    for (int i = 0; i < chain.length; i++) {
      int[] row = row(chain.vertices[i]);
      int from = colors[chain.vertices[i]];
      int to = chain.other(from);
      // Its neighbors in the other class are in the chain too, and stay as far away as they were.
      rise += fees(row, to) - fees(row, from) + between * row[to];
    }
    return (double) (UNIT * rise);
  }

  double hottest() {
    return Math.max(2 * UNIT, HOT * chanceCost / graph.size);
  }

  @Override
  Cooling cooling(long best, Rng random) {
    return new Cooling(hottest(), Math.max(0.15 * UNIT, COLD * chanceCost / graph.size));
  }
}
