package org.chromant.internal.problem.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Colors;

/** What it costs a student to sit exams in two slots. */
public final class Spacing {
  /** Carter's cost halves with each slot between two exams, and ends at this distance. */
  static final int CARTER_REACH = 5;

  /** Two exams on one day cost 1, or this much if they are back to back. */
  private static final int BACK_TO_BACK_FEE = 3;

  public final boolean hasDays;
  private final int[] places;
  private final int[] days;

  /** Takes each color's place in time and its day. A day's slots follow each other. */
  Spacing(int[] places, int[] days, boolean hasDays) {
    this.places = places;
    this.days = days;
    this.hasDays = hasDays;
  }

  /** Returns each color's day, with the days numbered from 0. */
  public int[] days() {
    return Colors.compact(days.clone());
  }

  /** Returns what the search lowers. Negative colors cost nothing. */
  public int fee(int a, int b) {
    if (a < 0 || b < 0) {
      return 0;
    }
    return !hasDays
        ? carter(a, b)
        : isBackToBack(a, b) ? BACK_TO_BACK_FEE : isSameDay(a, b) ? 1 : 0;
  }

  public int carter(int a, int b) {
    int distance = Math.abs(places[a] - places[b]);
    return distance == 0 || distance > CARTER_REACH ? 0 : 1 << (CARTER_REACH - distance);
  }

  public boolean isBackToBack(int a, int b) {
    return Math.abs(places[a] - places[b]) == 1 && (!hasDays || days[a] == days[b]);
  }

  public boolean isSameDay(int a, int b) {
    return hasDays && a != b && days[a] == days[b];
  }

  /** Returns, for each color, those that cost something beside it. */
  public int[][] nearColors() {
    int[] inOrder = Colors.sortedBy(IntStream.range(0, places.length), color -> places[color]);
    int[][] near = new int[places.length][];
    for (int at = 0; at < inOrder.length; at++) {
      int color = inOrder[at];
      int from = at;
      int to = at + 1;
      while (from > 0 && fee(color, inOrder[from - 1]) > 0) {
        from--;
      }
      while (to < inOrder.length && fee(color, inOrder[to]) > 0) {
        to++;
      }
      near[color] = Arrays.stream(inOrder, from, to).filter(other -> other != color).toArray();
    }
    return near;
  }

  /** Returns the mean fee of two different colors. */
  public double meanFee() {
    int[][] near = nearColors();
    long total = 0;
    for (int color = 0; color < near.length; color++) {
      for (int other : near[color]) {
        total += fee(color, other);
      }
    }
    return total / Math.max(1, near.length * (near.length - 1.0));
  }
}
