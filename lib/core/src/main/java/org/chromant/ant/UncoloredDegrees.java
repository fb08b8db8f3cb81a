package org.chromant.ant;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.chromant.internal.graph.Adjacency;

/**
 * Counts each vertex's uncolored neighbors. A vertex of W has no neighbor in the class being built,
 * so the counts need to be right only when a class opens. Until then, what a vertex of high degree
 * takes away is tallied eight neighbors at a time, in the bytes of a long.
 */
final class UncoloredDegrees {
  private static final int MOST_TALLIES = 255;

  /** For each byte, a long that has its bits as bytes. */
  private static final long[] SPREAD =
      LongStream.range(0, 256)
          .map(bits -> LongStream.range(0, 8).map(i -> (bits >> i & 1) << (8 * i)).sum())
          .toArray();

  /** Is right for the vertices that were uncolored at the last {@link #settle}. */
  final int[] counts;

  private final Adjacency graph;
  private final long[][] neighbors;
  private final long[] tally;
  private int tallies;

  UncoloredDegrees(Adjacency graph) {
    this.graph = graph;
    neighbors = graph.bitRows();
    counts = new int[graph.size];
    tally = new long[8 * graph.words()];
  }

  void reset() {
    settle(counts, 0);
    Arrays.setAll(counts, graph::degree);
  }

  void colored(int vertex) {
    if (graph.degree(vertex) < tally.length || tallies == MOST_TALLIES) {
      for (int at = graph.offsets[vertex], end = graph.offsets[vertex + 1]; at < end; at++) {
        counts[graph.targets[at]]--;
      }
      return;
    }
    tallies++;
    long[] row = neighbors[vertex];
    for (int word = 0; word < row.length; word++) {
      long bits = row[word];
      for (int part = 0; part < 8; part++) {
        tally[8 * word + part] += SPREAD[(int) (bits >>> (8 * part)) & 255];
      }
    }
  }

  /** Brings the counts of the first so many of these vertices up to date. */
  void settle(int[] uncolored, int count) {
    if (tallies > 0) {
      for (int i = 0; i < count; i++) {
        int v = uncolored[i];
        counts[v] -= (int) (tally[v >>> 3] >>> (8 * v)) & 255;
      }
      Arrays.fill(tally, 0);
      tallies = 0;
    }
  }
}
