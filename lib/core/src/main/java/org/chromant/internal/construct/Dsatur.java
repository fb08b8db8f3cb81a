package org.chromant.internal.construct;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;

/**
 * DSATUR in near-linear time and linear memory.
 *
 * <p>Vertices are ranked by falling degree, then by index. The queue has a place for each rank at
 * each saturation that its degree allows, higher saturations first, so the next vertex is at the
 * first place taken. The colors around a vertex are bits: the first 64 lie beside its place, so
 * that most edges cost one cache miss. A color too high for its bits is looked up among its
 * neighbors.
 *
 * <p>{@link org.chromant.Algorithms#dsatur()} cites the paper.
 */
public final class Dsatur {
  private static final long COLORED = -1;

  private final Adjacency graph;
  private final int[] colors;
  private final int[] byRank;

  /** The first place of each level, where level i is saturation maxDegree − i. */
  private final long[] levelStart;

  private final BitQueue queue;

  /** At 2v the low colors around v; at 2v + 1 its level and rank, or {@link #COLORED}. */
  private final long[] state;

  private final long[] highColors;

  private Dsatur(Adjacency graph) {
    this.graph = graph;
    int levels = graph.maxDegree + 1;
    int[] nextRank = new int[levels + 1];
    for (int v = 0; v < graph.size; v++) {
      nextRank[levels - graph.degree(v)]++;
    }
    levelStart = new long[levels + 1];
    for (int level = 0; level < levels; level++) {
      nextRank[level + 1] += nextRank[level];
      levelStart[level + 1] = levelStart[level] + nextRank[level + 1];
    }
    queue = new BitQueue(levelStart[levels]);
    colors = Colors.blank(graph.size);
    byRank = new int[graph.size];
    state = new long[2 * graph.size];
    highColors = new long[graph.targets.length / 8];
    for (int v = 0; v < graph.size; v++) {
      int rank = nextRank[graph.maxDegree - graph.degree(v)]++;
      byRank[rank] = v;
      state[2 * v + 1] = ((long) graph.maxDegree << 32) | rank;
      queue.add(place(v));
    }
  }

  /** Colors the graph. If cancelled, the vertices that are left are colored first-fit. */
  public static int[] color(Adjacency graph, BooleanSupplier cancelled) {
    return new Dsatur(graph).run(cancelled);
  }

  private int[] run(BooleanSupplier cancelled) {
    long[] around = new long[graph.maxDegree];
    for (int left = graph.size; left > 0; left--) {
      if (left % 256 == 0 && cancelled.getAsBoolean()) {
        return FirstFit.complete(graph, colors);
      }
      int v = takeNext();
      int color = lowestFree(v);
      int first = graph.offsets[v];
      int degree = graph.degree(v);
      // In a loop of its own, the reads wait for memory together.
      for (int i = 0; i < degree; i++) {
        around[i] = state[2 * graph.targets[first + i] + 1];
      }
      for (int i = 0; i < degree; i++) {
        int u = graph.targets[first + i];
        if (around[i] != COLORED && markNew(u, color)) {
          queue.remove(place(u));
          state[2 * u + 1] -= 1L << 32;
          queue.add(place(u));
        }
      }
      colors[v] = color;
    }
    return colors;
  }

  private long place(int v) {
    return levelStart[(int) (state[2 * v + 1] >>> 32)] + (int) state[2 * v + 1];
  }

  private int takeNext() {
    long first = queue.first();
    queue.remove(first);
    int found = Arrays.binarySearch(levelStart, first);
    int v = byRank[(int) (first - levelStart[found < 0 ? -found - 2 : found])];
    state[2 * v + 1] = COLORED;
    return v;
  }

  private int lowestFree(int v) {
    long taken = state[2 * v];
    int full = 0;
    while (taken == -1L) {
      taken = highColors[graph.offsets[v] / 8 + full++];
    }
    return 64 * full + Long.numberOfTrailingZeros(~taken);
  }

  private boolean markNew(int v, int color) {
    if (color < 64) {
      return setBit(state, 2 * v, color);
    }
    int word = graph.offsets[v] / 8 + color / 64 - 1;
    if (word < graph.offsets[v + 1] / 8) {
      return setBit(highColors, word, color);
    }
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      if (colors[graph.targets[at]] == color) {
        return false;
      }
    }
    return true;
  }

  private static boolean setBit(long[] words, int word, int bit) {
    long before = words[word];
    words[word] |= 1L << bit;
    return words[word] != before;
  }
}
