package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Slice;

/**
 * Decides, in turns, whether k independent sets cover a graph in which none has more than α
 * vertices. A set wastes what it covers less than α, and all together may waste only kα − n. Where
 * that is next to nothing, few sets fit together. It branches on the vertex that has the fewest
 * left.
 */
final class ExactCover {
  private final int[][] sets;
  private final int largest;
  private final int words;

  /** The sets as bits, one after another. */
  private final long[] bits;

  private final int[] counts;
  private final Level[] levels;
  private int depth;
  private boolean isCovered;

  /** The sets must include each maximal one that wastes no more than {@code spare}. */
  ExactCover(int vertices, int[][] sets, int largest, int spare, Rng random) {
    this.sets = sets;
    this.largest = largest;
    words = (vertices + 63) / 64;
    bits = new long[sets.length * words];
    for (int set = 0; set < sets.length; set++) {
      for (int v : sets[set]) {
        bits[set * words + (v >>> 6)] |= 1L << v;
      }
    }
    counts = new int[vertices];
    levels = new Level[(vertices + spare) / largest + 1];
    Arrays.setAll(levels, level -> new Level(words));
    Level top = levels[0];
    top.spare = spare;
    top.fitting = IntStream.range(0, sets.length).toArray();
    top.size = sets.length;
    // Sets that were listed together are alike, and would fail alike.
    random.shuffle(top.fitting, top.size);
    IntStream.range(0, vertices).forEach(v -> top.uncovered[v >>> 6] |= 1L << v);
    pickVertex(top);
  }

  /** Tells whether the sets' bits and a list of them for each class would fit in some 32 MB. */
  static boolean fits(int vertices, int sets, int k) {
    return sets * (vertices / 8.0 + 4.0 * k) <= 32e6;
  }

  boolean isImpossible() {
    return depth < 0;
  }

  /** Returns a coloring with at most k colors, once one is found. */
  Optional<int[]> coloring() {
    if (!isCovered) {
      return Optional.empty();
    }
    int[] colors = new int[counts.length];
    for (int color = 0; color < depth; color++) {
      for (int v : sets[levels[color].fitting[levels[color].next - 1]]) {
        colors[v] = color;
      }
    }
    return Optional.of(colors);
  }

  void advance(Slice slice) {
    while (!isCovered && depth >= 0 && !slice.isOver()) {
      slice.spend(branch(levels[depth]));
    }
  }

  private long branch(Level level) {
    while (level.next < level.size) {
      int set = level.fitting[level.next++];
      if ((bits[set * words + (level.vertex >>> 6)] >>> level.vertex & 1) != 0) {
        Level child = levels[++depth];
        take(set, level, child);
        pickVertex(child);
        return 20L + counts.length + (2L + words) * level.size + (long) largest * child.size;
      }
    }
    depth--;
    return 5;
  }

  private void take(int set, Level level, Level child) {
    child.spare = level.spare - waste(set, level.uncovered);
    for (int word = 0; word < words; word++) {
      child.uncovered[word] = level.uncovered[word] & ~bits[set * words + word];
    }
    if (child.fitting.length < level.size) {
      child.fitting = new int[level.size];
    }
    int size = 0;
    for (int i = 0; i < level.size; i++) {
      child.fitting[size] = level.fitting[i];
      size += waste(level.fitting[i], child.uncovered) <= child.spare ? 1 : 0;
    }
    child.size = size;
  }

  private int waste(int set, long[] uncovered) {
    int waste = largest;
    for (int word = 0; word < words; word++) {
      waste -= Long.bitCount(bits[set * words + word] & uncovered[word]);
    }
    return waste;
  }

  private void pickVertex(Level level) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < level.size; i++) {
      for (int v : sets[level.fitting[i]]) {
        counts[v]++;
      }
    }
    int fewest = Integer.MAX_VALUE;
    for (int word = 0; word < words && fewest > 0; word++) {
      for (long left = level.uncovered[word]; left != 0; left &= left - 1) {
        int v = 64 * word + Long.numberOfTrailingZeros(left);
        if (counts[v] < fewest) {
          fewest = counts[v];
          level.vertex = v;
        }
      }
    }
    isCovered = fewest == Integer.MAX_VALUE;
    level.next = fewest == 0 ? level.size : 0;
  }

  /** What is left after some sets were taken, and how far the tries for its vertex have come. */
  private static final class Level {
    final long[] uncovered;
    int spare;
    int[] fitting = {};
    int size;
    int vertex;
    int next;

    Level(int words) {
      uncovered = new long[words];
    }
  }
}
