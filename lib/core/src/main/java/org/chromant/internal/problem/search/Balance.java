package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;
import org.jspecify.annotations.Nullable;

/** The classes weigh about the same, by the sum of the squares of their weights. */
final class Balance extends Constraint.Soft {
  private final long[] weights;
  private final long[] loads;
  private final double meanSquare;
  private final double scale;

  /** The sum of squares, less its lower bound. */
  private long excess;

  /** The vertices that {@code start} leaves out stay out. */
  Balance(Model model, int[] start, @Nullable Spread spread) {
    super(Rank.COMFORT);
    weights = model.weights;
    loads = new long[model.k];
    meanSquare = Arrays.stream(weights).map(weight -> weight * weight).average().orElse(1);
    long even =
        evenSquares(
            IntStream.range(0, start.length)
                .filter(v -> start[v] >= 0)
                .mapToLong(v -> weights[v])
                .sorted()
                .toArray(),
            model.k);
    excess = -even;
    // Weights that stray a tenth from their mean then cost a hundredth of a random spread.
    scale =
        spread == null ? 1 : Math.max(Spread.UNIT, spread.chanceCost) / (double) Math.max(1, even);
    cost = scaled();
  }

  /** Returns the sum of squares if each outsize vertex had a class, and the rest split evenly. */
  private static long evenSquares(long[] sorted, int colors) {
    long total = Arrays.stream(sorted).sum();
    long classes = colors;
    long squares = 0;
    for (int i = sorted.length - 1; i >= 0 && sorted[i] * classes > total; i--) {
      squares += sorted[i] * sorted[i];
      total -= sorted[i];
      classes--;
    }
    long share = total / classes;
    return squares + classes * share * share + total % classes * (2 * share + 1);
  }

  @Override
  public int move(int v, int from, int to) {
    add(from, -weights[v]);
    add(to, weights[v]);
    cost = scaled();
    return 4;
  }

  private long scaled() {
    return scale == 1 ? excess : Math.round(scale * (double) excess);
  }

  private void add(int color, long weight) {
    if (color >= 0) {
      excess += weight * (2 * loads[color] + weight);
      loads[color] += weight;
    }
  }

  @Override
  double leastRise(KempeChain chain) {
    long flow = chain.flowToSecond(weights);
    return scale * (double) (2 * flow * (loads[chain.second] - loads[chain.first] + flow));
  }

  @Override
  Cooling cooling(long best, Rng random) {
    // At about this temperature, the classes are as uneven as the best so far.
    double level = (double) best / loads.length;
    return new Cooling(
        random.nextInt(4) == 0 ? meanSquare : Math.min(4 * level + 0.5, meanSquare),
        Math.max(0.2, Math.min(level, meanSquare / 100) / 10));
  }
}
