package org.chromant.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.run.Slice;

/**
 * Lists, in turns, the independent sets that no vertex can join and that have at least so many
 * members. It is Bron and Kerbosch's search, which gives up once the list grows too long.
 */
final class MaximalSets {
  /** The members of all sets together. */
  private static final int MOST_MEMBERS = 1_500_000;

  private final long[][] edges;
  private final int words;
  private final int leastSize;
  private final List<int[]> sets = new ArrayList<>();
  private final int[] members;
  private final long[] joinable;

  /** By depth: the vertices that may join, those that could but were tried, and those to try. */
  private final long[][] open;

  private final long[][] tried;
  private final long[][] branches;
  private int depth = -1;
  private int listedMembers;

  MaximalSets(Adjacency graph, int leastSize) {
    this.leastSize = leastSize;
    edges = graph.bitRows();
    words = (graph.size + 63) / 64;
    members = new int[graph.size];
    joinable = new long[words];
    open = new long[graph.size + 1][words];
    tried = new long[graph.size + 1][words];
    branches = new long[graph.size + 1][words];
    for (int v = 0; v < graph.size; v++) {
      open[0][v >>> 6] |= 1L << v;
    }
    enter(0);
  }

  boolean isComplete() {
    return depth < 0;
  }

  boolean hasGivenUp() {
    return depth >= 0 && listedMembers > MOST_MEMBERS;
  }

  int count() {
    return sets.size();
  }

  int[][] sets() {
    return sets.toArray(int[][]::new);
  }

  void advance(Slice slice) {
    while (!isComplete() && !hasGivenUp() && !slice.isOver()) {
      slice.spend(branch());
    }
  }

  private long branch() {
    int v = first(branches[depth]);
    if (v < 0) {
      depth--;
      return 5;
    }
    members[depth] = v;
    branches[depth][v >>> 6] ^= 1L << v;
    open[depth][v >>> 6] ^= 1L << v;
    for (int word = 0; word < words; word++) {
      open[depth + 1][word] = open[depth][word] & ~edges[v][word];
      tried[depth + 1][word] = tried[depth][word] & ~edges[v][word];
    }
    tried[depth][v >>> 6] |= 1L << v;
    return 30 + (6L + words) * enter(depth + 1);
  }

  /** Lists the set of this size or prepares its branches, and counts the rows that it read. */
  private int enter(int size) {
    if (first(open[size]) >= 0) {
      depth = size;
      return leastSize - size > 1 ? branchBeyondCliques(leastSize - size - 1) : branchAroundPivot();
    }
    if (size >= leastSize && first(tried[size]) < 0) {
      sets.add(Arrays.copyOf(members, size));
      listedMembers += size;
    }
    return 1;
  }

  /** A set has at most one vertex of each clique, so a large one needs a vertex beyond them. */
  private int branchBeyondCliques(int cliques) {
    long[] rest = branches[depth];
    System.arraycopy(open[depth], 0, rest, 0, words);
    int rows = 0;
    for (int clique = 0; clique < cliques; clique++) {
      System.arraycopy(rest, 0, joinable, 0, words);
      for (int word = 0; word < words; word++) {
        for (; joinable[word] != 0; rows++) {
          int v = 64 * word + Long.numberOfTrailingZeros(joinable[word]);
          rest[word] ^= 1L << v;
          for (int later = word; later < words; later++) {
            joinable[later] &= edges[v][later];
          }
        }
      }
    }
    return rows;
  }

  /** A maximal set holds any given vertex or a neighbor, so take the one with the fewest. */
  private int branchAroundPivot() {
    long[] candidates = open[depth];
    int pivot = 0;
    int rows = 0;
    for (int word = 0, fewest = Integer.MAX_VALUE; word < words; word++) {
      for (long left = candidates[word] | tried[depth][word]; left != 0; left &= left - 1, rows++) {
        int u = 64 * word + Long.numberOfTrailingZeros(left);
        int count = (int) (candidates[word] >>> u & 1);
        for (int i = 0; i < words; i++) {
          count += Long.bitCount(candidates[i] & edges[u][i]);
        }
        if (count < fewest) {
          fewest = count;
          pivot = u;
        }
      }
    }
    for (int word = 0; word < words; word++) {
      branches[depth][word] = candidates[word] & edges[pivot][word];
    }
    branches[depth][pivot >>> 6] |= candidates[pivot >>> 6] & 1L << pivot;
    return rows;
  }

  private static int first(long[] bits) {
    for (int word = 0; word < bits.length; word++) {
      if (bits[word] != 0) {
        return 64 * word + Long.numberOfTrailingZeros(bits[word]);
      }
    }
    return -1;
  }
}
