package org.chromant.lab.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The exact distribution behind Friedman's test: that of the solvers' rank sums, if each block
 * deals its ranks at random. The statistic ignores which solver has which sum, so sums are kept
 * sorted. Ranks are doubled, so that shared ones are whole.
 */
final class RankSums {
  private static final int MOST_STEPS = 3_000_000;
  private static final int MOST_SOLVERS = 8;

  private long steps;

  /** Returns the chance of sums at least as far apart as these; nothing if that takes too long. */
  OptionalDouble chanceOfSpread(List<double[]> blocks, double[] observed) {
    if (observed.length > MOST_SOLVERS) {
      return OptionalDouble.empty();
    }
    Map<Sums, Double> chances = Map.of(new Sums(new int[observed.length]), 1.0);
    for (double[] block : blocks) {
      List<int[]> deals = new ArrayList<>();
      permute(doubled(block), 0, deals);
      steps += (long) chances.size() * deals.size();
      if (steps > MOST_STEPS) {
        return OptionalDouble.empty();
      }
      Map<Sums, Double> next = new HashMap<>();
      chances.forEach(
          (sums, chance) ->
              deals.forEach(
                  deal -> next.merge(sums.plus(deal), chance / deals.size(), Double::sum)));
      chances = next;
    }
    long spread = new Sums(doubled(observed)).squares();
    return OptionalDouble.of(
        Math.min(
            1,
            chances.entrySet().stream()
                .filter(entry -> entry.getKey().squares() >= spread)
                .mapToDouble(Map.Entry::getValue)
                .sum()));
  }

  private static int[] doubled(double[] ranks) {
    return Arrays.stream(ranks).mapToInt(rank -> (int) (2 * rank)).toArray();
  }

  /** Adds each distinct order of the ranks from a place on. */
  private static void permute(int[] ranks, int place, List<int[]> orders) {
    if (place == ranks.length) {
      orders.add(ranks);
    }
    Set<Integer> tried = new HashSet<>();
    for (int other = place; other < ranks.length; other++) {
      if (tried.add(ranks[other])) {
        int[] swapped = ranks.clone();
        swapped[place] = ranks[other];
        swapped[other] = ranks[place];
        permute(swapped, place + 1, orders);
      }
    }
  }

  private static final class Sums {
    private final int[] sorted;

    Sums(int[] sums) {
      sorted = sums;
      Arrays.sort(sorted);
    }

    Sums plus(int[] ranks) {
      int[] sums = new int[ranks.length];
      Arrays.setAll(sums, i -> sorted[i] + ranks[i]);
      return new Sums(sums);
    }

    long squares() {
      return Arrays.stream(sorted).mapToLong(sum -> (long) sum * sum).sum();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Sums sums && Arrays.equals(sorted, sums.sorted);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(sorted);
    }
  }
}
