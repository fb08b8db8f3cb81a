package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Helpers for bare color arrays, in which a negative entry is an uncolored vertex. */
public final class Colors {
  private Colors() {}

  public static boolean isComplete(int[] colors) {
    for (int color : colors) {
      if (color < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the largest color plus one. */
  public static int span(int[] colors) {
    int largest = -1;
    for (int color : colors) {
      largest = Math.max(largest, color);
    }
    return largest + 1;
  }

  /** Returns the number of colors in use. */
  public static int count(int[] colors) {
    return (int) Arrays.stream(classSizes(colors)).filter(size -> size > 0).count();
  }

  /** Returns colors for this many vertices, none of which has one. */
  public static int[] blank(int vertices) {
    int[] colors = new int[vertices];
    Arrays.fill(colors, -1);
    return colors;
  }

  /** Orders vertices or colors by a key. Those with equal keys keep their order. */
  public static int[] sortedBy(IntStream items, IntToLongFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingLong(key::applyAsLong))
        .mapToInt(i -> i)
        .toArray();
  }

  public static int[] classSizes(int[] colors) {
    int[] sizes = new int[span(colors)];
    for (int color : colors) {
      if (color >= 0) {
        sizes[color]++;
      }
    }
    return sizes;
  }

  /** Returns the vertices of each color, in increasing order. */
  public static int[][] classes(int[] colors) {
    int[] sizes = classSizes(colors);
    int[][] classes = new int[sizes.length][];
    Arrays.setAll(classes, color -> new int[sizes[color]]);
    for (int v = colors.length - 1; v >= 0; v--) {
      if (colors[v] >= 0) {
        classes[colors[v]][--sizes[colors[v]]] = v;
      }
    }
    return classes;
  }

  /**
   * Returns the sum of the squared sizes. It grows as vertices leave small classes for large ones,
   * and so as a class comes closer to being emptied.
   */
  public static long sumOfSquares(int[] classSizes) {
    long sum = 0;
    for (int size : classSizes) {
      sum += (long) size * size;
    }
    return sum;
  }

  /** Renumbers the colors from 0 in their order, in place, and returns the array. */
  public static int[] compact(int[] colors) {
    int span = span(colors);
    if (span < 0 || span > 2L * colors.length) {
      int[] used = Arrays.stream(colors).filter(color -> color >= 0).distinct().sorted().toArray();
      Arrays.setAll(colors, v -> colors[v] < 0 ? -1 : Arrays.binarySearch(used, colors[v]));
      return colors;
    }
    int[] renumbered = classSizes(colors);
    for (int color = 0, next = 0; color < span; color++) {
      renumbered[color] = renumbered[color] > 0 ? next++ : -1;
    }
    for (int v = 0; v < colors.length; v++) {
      colors[v] = colors[v] < 0 ? -1 : renumbered[colors[v]];
    }
    return colors;
  }
}
