package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Operations on colorings seen as sets of classes, whatever the classes' numbers. */
public final class Partitions {
  private Partitions() {}

  /** Numbers the classes from 0 in order of their first vertices. */
  public static int[] canonical(int[] colors) {
    int[] numbers = Colors.blank(Colors.span(colors));
    int[] renumbered = Colors.blank(colors.length);
    for (int v = 0, next = 0; v < colors.length; v++) {
      if (colors[v] >= 0) {
        numbers[colors[v]] = numbers[colors[v]] < 0 ? next++ : numbers[colors[v]];
        renumbered[v] = numbers[colors[v]];
      }
    }
    return renumbered;
  }

  /**
   * Returns the fewest vertices that must change class to make one coloring of the other. Those
   * that stay lie in the heaviest matching of the classes, or have no color in both.
   */
  public static int distance(int[] first, int[] second) {
    long uncolored =
        IntStream.range(0, first.length).filter(v -> first[v] < 0 && second[v] < 0).count();
    return first.length - (int) uncolored - ClassMatching.mostShared(first, second);
  }

  /** Keeps the k largest classes, as colors 0 to k - 1, and uncolors the rest. */
  public static int[] keepLargest(int[] colors, int k) {
    int[] sizes = Colors.classSizes(colors);
    int[] largest =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(color -> -sizes[color]))
            .limit(k)
            .mapToInt(Integer::intValue)
            .toArray();
    int[] renumbered = new int[sizes.length];
    Arrays.fill(renumbered, -1);
    for (int color = 0; color < largest.length; color++) {
      renumbered[largest[color]] = color;
    }
    return Arrays.stream(colors).map(color -> color < 0 ? -1 : renumbered[color]).toArray();
  }

  /**
   * Galinier and Hao's greedy partition crossover: the child takes, k times, the largest class that
   * is left of a parent. Vertices in none of them stay uncolored.
   */
  public static int[] cross(int[] first, int[] second, int k, Rng random) {
    int[][] parents = {first, second};
    int[][][] classes = {Colors.classes(first), Colors.classes(second)};
    int[][] sizes = {Colors.classSizes(first), Colors.classSizes(second)};
    int[] child = Colors.blank(first.length);
    for (int color = 0; color < k; color++) {
      for (int v : classes[color % 2][largest(sizes[color % 2], random)]) {
        if (child[v] < 0) {
          child[v] = color;
          sizes[0][parents[0][v]]--;
          sizes[1][parents[1][v]]--;
        }
      }
    }
    return child;
  }

  private static int largest(int[] sizes, Rng random) {
    int largest = 0;
    for (int color = 1, ties = 1; color < sizes.length; color++) {
      if (sizes[color] > sizes[largest]) {
        largest = color;
        ties = 1;
      } else if (sizes[color] == sizes[largest] && random.nextInt(++ties) == 0) {
        largest = color;
      }
    }
    return largest;
  }

  /**
   * Returns the share of vertices that lie where most of their class lies in the other coloring.
   */
  public static double likeness(int[] first, int[] second) {
    int[] overlap = new int[Colors.span(second)];
    int shared = 0;
    for (int[] members : Colors.classes(first)) {
      int most = 0;
      for (int v : members) {
        most = Math.max(most, ++overlap[second[v]]);
      }
      for (int v : members) {
        overlap[second[v]] = 0;
      }
      shared += most;
    }
    return (double) shared / first.length;
  }
}
