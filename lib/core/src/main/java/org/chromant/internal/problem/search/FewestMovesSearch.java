package org.chromant.internal.problem.search;

import java.util.Arrays;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;

/**
 * Looks for few moves, starting from the earlier coloring, and leaves vertices out for a while. The
 * penalty for that grows while a vertex finds no place, so the hard ones come to eject the easy.
 */
final class FewestMovesSearch extends AimSearch {
  /** In moves, as are the penalties. */
  private static final double GROWTH = 0.1;

  private static final double NOISE = 0.25;

  private final int[] earlierColors;
  private final long knownLoss;
  private final double[] penalties;
  private final double[] evictions;

  /** Penalties grow only while more is left out than {@code knownLoss}. */
  FewestMovesSearch(
      Model model, int[] earlierColors, int[] start, long knownLoss, double firstWork, Rng random) {
    super(model, Rank.NEWLY_CROWDED, start, firstWork, random, true);
    this.earlierColors = earlierColors;
    this.knownLoss = knownLoss;
    penalties = new double[start.length];
    evictions = new double[model.k];
    Arrays.fill(penalties, 1);
  }

  /** Halves what the penalties have gained, so that vertices can go back to their colors. */
  @Override
  void startCooling() {
    Arrays.setAll(penalties, v -> (1 + penalties[v]) / 2);
  }

  @Override
  boolean keepsEarlierRanks() {
    return true;
  }

  @Override
  void tryMove() {
    boolean guided = random.nextInt(5) < 3;
    int out = state.size(-1);
    int v =
        guided && out > 0 && random.nextInt(4) > 0
            ? state.member(-1, random.nextInt(out))
            : drawVertex();
    int to = guided ? promisingColor(v) : drawColor(v);
    if (to != state.colors[v]) {
      boolean isFeasible = random.nextBoolean() ? ejection.push(v, to, 0, false) : push(v, to);
      decide(isFeasible, allowance() - addedPenalties());
    }
  }

  private double addedPenalties() {
    double added = 0;
    for (int entry = 0; entry < state.moves(); entry++) {
      int more = (state.to(entry) < 0 ? 1 : 0) - (state.from(entry) < 0 ? 1 : 0);
      added += more * penalties[state.moved(entry)];
    }
    return added;
  }

  /** Draws a color for a vertex, the likelier the less it disturbs. */
  private int promisingColor(int v) {
    Adjacency graph = model.graph;
    int[] colors = state.colors;
    if (colors[v] < 0 && cost[0] > knownLoss) {
      penalties[v] += GROWTH;
    }
    Arrays.fill(evictions, 0);
    for (int at = graph.offsets[v], end = graph.offsets[v + 1]; at < end; at++) {
      int u = graph.targets[at];
      if (colors[u] >= 0) {
        evictions[colors[u]] += penalties[u] + (colors[u] == earlierColors[u] ? 1 : 0);
      }
    }
    state.work += 5 * model.k + 2 * graph.degree(v);
    int best = random.nextInt(model.k);
    double least = Double.POSITIVE_INFINITY;
    for (int color = 0; color < model.k; color++) {
      double noise =
          NOISE * Long.numberOfLeadingZeros(random.nextLong()) + random.nextDouble() / 100;
      double energy = evictions[color] - (color == earlierColors[v] ? 1 : 0) - noise;
      if (energy < least && color != colors[v] && model.permits(v, color)) {
        energy += evictions[color] == 0 && state.objection(v, color) != null ? 2 : 0;
        best = energy < least ? color : best;
        least = Math.min(least, energy);
      }
    }
    return best;
  }
}
