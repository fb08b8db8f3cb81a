package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Cores;
import org.chromant.internal.run.Slice;

/**
 * Branch and bound for a largest clique, in turns.
 *
 * <p>Each vertex in turn is the root of a search among its earlier neighbors in the core order.
 * There are few of those, so their bit matrix is small even in a huge graph. A greedy coloring of
 * the candidates bounds each branch. A root that takes too long is put off to the next pass, which
 * allows four times as long, so that one hard root cannot hide an easy clique under another.
 */
public final class CliqueSearch {
  private final Adjacency graph;
  private final Cores cores;
  private final boolean[] settled;
  private final int[] position;
  private int[] best;
  private int nextRank;
  private long allowance = 200;
  private boolean putOff;
  private boolean finished;

  private int root;
  private long nodesLeft;
  private int[] local = {};
  private long[][] matrix = {};
  private Frame[] stack = {};
  private long[] unplaced = {};
  private long[] open = {};
  private int depth = -1;

  /** Looks for a clique larger than the one given. */
  public CliqueSearch(Adjacency graph, int[] known) {
    this.graph = graph;
    cores = graph.cores();
    settled = new boolean[graph.size];
    position = new int[graph.size];
    best = known.clone();
  }

  /** Looks for an independent set larger than the one given: a clique of the complement. */
  public static CliqueSearch forIndependentSet(Adjacency graph, int[] known) {
    return new CliqueSearch(complement(graph), known);
  }

  private static Adjacency complement(Adjacency graph) {
    int[] ends = new int[graph.size * (graph.size - 1) - graph.targets.length];
    long[][] edges = graph.bitRows();
    int count = 0;
    for (int u = 0; u < graph.size; u++) {
      for (int v = u + 1; v < graph.size; v++) {
        if ((edges[u][v >>> 6] >>> v & 1) == 0) {
          ends[count++] = u;
          ends[count++] = v;
        }
      }
    }
    return Adjacency.fromEnds(graph.size, List.of(ends));
  }

  public int[] best() {
    return best.clone();
  }

  /** Hears of a clique that was found elsewhere, which leaves less to search. */
  void offer(int[] clique) {
    best = clique.length > best.length ? clique.clone() : best;
  }

  /** Tells whether {@link #best} is proved to be a largest clique. */
  public boolean isFinished() {
    return finished;
  }

  public void advance(Slice slice) {
    while (!finished && !slice.isOver()) {
      slice.spend(depth < 0 ? openNextRoot() : branch());
    }
  }

  private long openNextRoot() {
    if (nextRank == graph.size || cores.number[cores.order[nextRank]] < best.length) {
      finished = !putOff;
      putOff = false;
      nextRank = 0;
      allowance = Math.min(4 * allowance, 1L << 60);
      return 1;
    }
    root = cores.order[nextRank++];
    if (settled[root]) {
      return 1;
    }
    settled[root] = true;
    local =
        Arrays.stream(graph.targets, graph.offsets[root], graph.offsets[root + 1])
            .map(v -> cores.rank[v])
            .filter(rank -> rank < cores.rank[root])
            .sorted()
            .map(rank -> cores.order[rank])
            .toArray();
    long work = 200 + 10L * graph.degree(root);
    if (local.length >= best.length && local.length > 0) {
      work += buildMatrix();
      stack = new Frame[local.length + 1];
      unplaced = new long[matrix[0].length];
      open = new long[unplaced.length];
      depth = 0;
      nodesLeft = allowance;
      Frame top = frame(0);
      for (int i = 0; i < local.length; i++) {
        top.candidates[i >>> 6] |= 1L << i;
      }
      work += colorCandidates(top);
    }
    return work;
  }

  private long buildMatrix() {
    matrix = new long[local.length][(local.length + 63) / 64];
    for (int i = 0; i < local.length; i++) {
      position[local[i]] = i + 1;
    }
    long work = 0;
    for (int i = 0; i < local.length; i++) {
      int v = local[i];
      if (graph.degree(v) > 16L * local.length) {
        for (int j = 0; j < local.length; j++) {
          matrix[i][j >>> 6] |= graph.adjacent(v, local[j]) ? 1L << j : 0;
        }
      } else {
        for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
          int j = position[graph.targets[at]] - 1;
          if (j >= 0) {
            matrix[i][j >>> 6] |= 1L << j;
          }
        }
      }
      work += 2 * Math.min(graph.degree(v), 16L * local.length);
    }
    for (int v : local) {
      position[v] = 0;
    }
    return work;
  }

  private long branch() {
    Frame frame = stack[depth];
    if (frame.left == 0 || depth + 1 + frame.bounds[frame.left - 1] <= best.length) {
      depth--;
      return 5;
    }
    if (nodesLeft-- == 0) {
      settled[root] = false;
      putOff = true;
      depth = -1;
      return 5;
    }
    int v = frame.order[--frame.left];
    frame.candidates[v >>> 6] &= ~(1L << v);
    if (depth + 2 > best.length) {
      best = new int[depth + 2];
      Arrays.setAll(best, d -> d > depth ? root : local[stack[d].order[stack[d].left]]);
    }
    Frame child = frame(++depth);
    for (int word = 0; word < child.candidates.length; word++) {
      child.candidates[word] = frame.candidates[word] & matrix[v][word];
    }
    return colorCandidates(child);
  }

  /**
   * Lists the candidates class by class, from the first class that could give a larger clique. A
   * clique among those up to place i has at most bounds[i] vertices.
   */
  private long colorCandidates(Frame frame) {
    long[] unplaced = this.unplaced;
    long[] open = this.open;
    int words = open.length;
    int left = 0;
    for (int word = 0; word < words; word++) {
      unplaced[word] = frame.candidates[word];
      left += Long.bitCount(unplaced[word]);
    }
    long work = 30 + left * (3L + words);
    int firstOfUse = best.length - depth;
    int listed = 0;
    for (int color = 1; left > 0 && color + left > firstOfUse; color++) {
      for (int word = 0; word < words; word++) {
        open[word] = unplaced[word];
      }
      for (int word = 0; word < words; word++) {
        for (long bits = open[word]; bits != 0; left--) {
          int v = 64 * word + Long.numberOfTrailingZeros(bits);
          long[] row = matrix[v];
          unplaced[word] ^= bits & -bits;
          bits &= (bits - 1) & ~row[word];
          for (int later = word + 1; later < words; later++) {
            open[later] &= ~row[later];
          }
          if (color >= firstOfUse) {
            frame.order[listed] = v;
            frame.bounds[listed++] = color;
          }
        }
      }
    }
    frame.left = listed;
    return work;
  }

  private Frame frame(int level) {
    if (stack[level] == null) {
      stack[level] = new Frame(local.length);
    }
    return stack[level];
  }

  private static final class Frame {
    final long[] candidates;
    final int[] order;
    final int[] bounds;
    int left;

    Frame(int size) {
      candidates = new long[(size + 63) / 64];
      order = new int[size];
      bounds = new int[size];
    }
  }
}
