package org.chromant.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Pairs the classes of two colorings so that the pairs share the most vertices, by shortest
 * augmenting paths with prices: the Hungarian method, on the pairs that share any. Each row, a
 * class of the first, also has a column of its own that stands for having no partner.
 */
final class ClassMatching {
  private static final int UNREACHED = Integer.MAX_VALUE;

  /** For each row, its columns, and the vertices that it shares with each. */
  private final int[][] columns;

  private final int[][] shared;

  /** For each column, its row or -1, and the column's place in that row's lists. */
  private final int[] owner;

  private final int[] ownerPlace;
  private final int[] columnOfRow;
  private final int[] price;
  private final int[] distance;
  private final int[] viaRow;
  private final int[] viaPlace;
  private final PriorityQueue<Long> queue = new PriorityQueue<>();
  private final List<Integer> reached = new ArrayList<>();

  private ClassMatching(int[] first, int[] second) {
    int[][] classes = Colors.classes(first);
    int others = Colors.span(second);
    columns = new int[classes.length][];
    shared = new int[classes.length][];
    int[] counts = new int[others + classes.length];
    for (int row = 0; row < classes.length; row++) {
      int[] found = new int[classes[row].length + 1];
      int size = 0;
      for (int v : classes[row]) {
        if (second[v] >= 0 && counts[second[v]]++ == 0) {
          found[size++] = second[v];
        }
      }
      found[size++] = others + row;
      columns[row] = Arrays.copyOf(found, size);
      shared[row] = new int[size];
      for (int i = 0; i < size; i++) {
        shared[row][i] = counts[found[i]];
        counts[found[i]] = 0;
      }
    }
    owner = Colors.blank(counts.length);
    ownerPlace = new int[counts.length];
    columnOfRow = Colors.blank(classes.length);
    price = new int[counts.length];
    distance = new int[counts.length];
    Arrays.fill(distance, UNREACHED);
    viaRow = new int[counts.length];
    viaPlace = new int[counts.length];
  }

  /** Returns how many vertices lie in both classes of a pair, under the best pairing. */
  static int mostShared(int[] first, int[] second) {
    ClassMatching matching = new ClassMatching(first, second);
    IntStream.range(0, matching.columns.length).forEach(matching::add);
    return IntStream.range(0, matching.columns.length)
        .map(row -> matching.shared[row][matching.ownerPlace[matching.columnOfRow[row]]])
        .sum();
  }

  private void add(int row) {
    offer(row, 0);
    int column = nearest();
    while (owner[column] >= 0) {
      offer(owner[column], distance[column] - cost(owner[column], ownerPlace[column]));
      column = nearest();
    }
    int length = distance[column];
    for (int other : reached) {
      price[other] += Math.max(0, length - distance[other]);
      distance[other] = UNREACHED;
    }
    reached.clear();
    queue.clear();
    while (column >= 0) {
      int taker = viaRow[column];
      int freed = columnOfRow[taker];
      owner[column] = taker;
      ownerPlace[column] = viaPlace[column];
      columnOfRow[taker] = column;
      column = freed;
    }
  }

  private int cost(int row, int place) {
    return price[columns[row][place]] - shared[row][place];
  }

  private void offer(int row, int start) {
    for (int place = 0; place < columns[row].length; place++) {
      int column = columns[row][place];
      int length = start + cost(row, place);
      if (length < distance[column]) {
        if (distance[column] == UNREACHED) {
          reached.add(column);
        }
        distance[column] = length;
        viaRow[column] = row;
        viaPlace[column] = place;
        // Of equally near columns a free one comes first, since it ends the search.
        queue.add(((long) length << 32) + (owner[column] < 0 ? 0 : 1L << 31) + column);
      }
    }
  }

  private int nearest() {
    while (true) {
      long entry = queue.remove();
      int column = (int) entry & Integer.MAX_VALUE;
      if (entry >> 32 == distance[column]) {
        return column;
      }
    }
  }
}
