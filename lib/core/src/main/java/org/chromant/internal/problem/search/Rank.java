package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The parts of a coloring's cost. Any gain in one outweighs every later one. */
enum Rank {
  LEFT_OUT,
  /** The students who get three exams on a day, and did not have that in the coloring to keep. */
  NEWLY_CROWDED,
  MOVED,
  NEW_COLORS,
  /** The students with three or more exams on a day. */
  CROWDED,
  /** Spread and balance. */
  COMFORT;

  static final int COUNT = values().length;

  /** Returns this rank's place in an array of costs. */
  @SuppressWarnings("EnumOrdinal") // The order is what this type is for.
  int index() {
    return ordinal();
  }

  /** Tells whether no rank of a cost is above that of a floor. */
  static boolean reaches(long[] cost, long[] floor) {
    return IntStream.range(0, COUNT).allMatch(rank -> cost[rank] <= floor[rank]);
  }

  /** Returns a cost with these first ranks, and 0 in the rest. */
  static long[] costOf(long... first) {
    return Arrays.copyOf(first, COUNT);
  }
}
