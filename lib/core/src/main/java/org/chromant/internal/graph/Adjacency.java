package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a graph in compressed rows: the neighbors of v, increasing, are {@code
 * targets[offsets[v]]} up to {@code targets[offsets[v + 1]]}. Nobody may write to the arrays.
 */
public final class Adjacency {
  private static final int MANY_ENDS = 1 << 20;
  private static final int SHORT_ROW = 48;

  private static volatile @Nullable Function<Graph, Adjacency> access;

  public final int size;
  public final int[] offsets;
  public final int[] targets;
  public final int maxDegree;
  private volatile long @Nullable [][] bitRows;
  private volatile byte @Nullable [][] byteRows;
  private volatile @Nullable Cores cores;

  private Adjacency(int[] offsets, int[] targets) {
    this.size = offsets.length - 1;
    this.offsets = offsets;
    this.targets = targets;
    int largest = 0;
    for (int v = 0; v < size; v++) {
      largest = Math.max(largest, degree(v));
    }
    this.maxDegree = largest;
  }

  /** Lets solvers in other packages read a graph's arrays, with no public method on the graph. */
  public static void grantAccess(Function<Graph, Adjacency> reader) {
    access = reader;
  }

  public static Adjacency of(Graph graph) {
    Objects.requireNonNull(graph, "graph");
    return Objects.requireNonNull(access).apply(graph);
  }

  /** Builds from blocks of consecutive pairs of distinct vertices, merging repeats. */
  public static Adjacency fromEnds(int size, List<int[]> blocks) {
    int endCount = blocks.stream().mapToInt(ends -> ends.length).sum();
    int[] offsets = new int[size + 1];
    for (int[] ends : blocks) {
      for (int end : ends) {
        offsets[end + 1]++;
      }
    }
    for (int v = 0; v < size; v++) {
      offsets[v + 1] += offsets[v];
    }
    int[] targets = new int[endCount];
    int[] next = Arrays.copyOf(offsets, size);
    // Each core reads all the ends, and fills only rows of its own.
    int parts = endCount < MANY_ENDS ? 1 : Math.min(4, Runtime.getRuntime().availableProcessors());
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            part -> {
              int first = firstRowFrom(offsets, (long) endCount * part / parts);
              int end = firstRowFrom(offsets, (long) endCount * (part + 1) / parts);
              blocks.forEach(ends -> fillRows(ends, first, end, next, targets));
            });
    IntStream.range(0, parts).parallel().forEach(part -> sortRows(part, parts, offsets, targets));
    int kept = 0;
    for (int v = 0; v < size; v++) {
      int from = offsets[v];
      offsets[v] = kept;
      for (int at = from; at < next[v]; at++) {
        if (kept == offsets[v] || targets[kept - 1] != targets[at]) {
          targets[kept++] = targets[at];
        }
      }
    }
    offsets[size] = kept;
    return new Adjacency(offsets, kept == endCount ? targets : Arrays.copyOf(targets, kept));
  }

  private static int firstRowFrom(int[] offsets, long place) {
    int row = 0;
    while (offsets[row] < place) {
      row++;
    }
    return row;
  }

  private static void fillRows(int[] ends, int first, int end, int[] next, int[] targets) {
    int[] own = new int[Math.min(ends.length, 1024)];
    for (int i = 0; i < ends.length; ) {
      // Picking first, with no branch, lets the writes below wait for memory together.
      int count = 0;
      for (int stop = i + Math.min(ends.length - i, own.length); i < stop; i++) {
        own[count] = i;
        count += ((first - 1 - ends[i]) & (ends[i] - end)) >>> 31;
      }
      for (int j = 0; j < count; j++) {
        targets[next[ends[own[j]]]++] = ends[own[j] ^ 1];
      }
    }
  }

  /** The parts take short runs of rows in turn, since the longest rows mostly come first. */
  private static void sortRows(int part, int parts, int[] offsets, int[] targets) {
    for (int v = 0; v < offsets.length - 1; v++) {
      if (v / 64 % parts == part) {
        sortIfNeeded(targets, offsets[v], offsets[v + 1]);
      }
    }
  }

  private static void sortIfNeeded(int[] values, int from, int to) {
    for (int at = from + 1; at < to; at++) {
      if (values[at - 1] > values[at]) {
        sort(values, from, to);
        return;
      }
    }
  }

  /**
   * A short row is sorted by insertion with no branch on its values, which would be guessed wrong.
   */
  private static void sort(int[] values, int from, int to) {
    if (to - from > SHORT_ROW) {
      Arrays.sort(values, from, to);
      return;
    }
    for (int end = from + 1; end < to; end++) {
      int added = values[end];
      int before = Integer.MIN_VALUE;
      for (int at = from; at < end; at++) {
        int own = values[at];
        values[at] = Math.max(before, Math.min(own, added));
        before = own;
      }
      values[end] = Math.max(before, added);
    }
  }

  /**
   * Returns the subgraph on some vertices, given in increasing order.
   *
   * @param position scratch of this graph's size, all 0 before and after
   */
  public Adjacency induced(int[] vertices, int[] position) {
    int bound = 0;
    for (int i = 0; i < vertices.length; i++) {
      position[vertices[i]] = i + 1;
      bound += degree(vertices[i]);
    }
    int[] newOffsets = new int[vertices.length + 1];
    int[] newTargets = new int[bound];
    int count = 0;
    for (int i = 0; i < vertices.length; i++) {
      for (int at = offsets[vertices[i]]; at < offsets[vertices[i] + 1]; at++) {
        if (position[targets[at]] > 0) {
          newTargets[count++] = position[targets[at]] - 1;
        }
      }
      newOffsets[i + 1] = count;
    }
    for (int v : vertices) {
      position[v] = 0;
    }
    return new Adjacency(newOffsets, Arrays.copyOf(newTargets, count));
  }

  public int degree(int v) {
    return offsets[v + 1] - offsets[v];
  }

  public int edgeCount() {
    return targets.length / 2;
  }

  public double density() {
    return size < 2 ? 0 : targets.length / (size * (size - 1.0));
  }

  public boolean adjacent(int u, int v) {
    return Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v) >= 0;
  }

  /** Returns the length of a bit row: a multiple of four words, so that loops can be unrolled. */
  public int words() {
    return (size + 255) / 256 * 4;
  }

  /** Returns the adjacency matrix, n²/8 bytes, made on first use. Bit u of row v marks an edge. */
  public long[][] bitRows() {
    long[][] rows = bitRows;
    if (rows == null) {
      rows = new long[size][words()];
      for (int v = 0; v < size; v++) {
        for (int at = offsets[v]; at < offsets[v + 1]; at++) {
          rows[v][targets[at] >>> 6] |= 1L << targets[at];
        }
      }
      bitRows = rows;
    }
    return rows;
  }

  /** Returns the adjacency matrix as 0s and 1s, made on first use, in rows of whole blocks. */
  public byte[][] byteRows(int block) {
    byte[][] rows = byteRows;
    if (rows == null) {
      rows = new byte[size][(size + block - 1) / block * block];
      for (int v = 0; v < size; v++) {
        for (int at = offsets[v]; at < offsets[v + 1]; at++) {
          rows[v][targets[at]] = 1;
        }
      }
      byteRows = rows;
    }
    return rows;
  }

  /** Returns the core decomposition, made on first use. */
  public Cores cores() {
    return Objects.requireNonNull(cores(() -> false));
  }

  /** Like {@link #cores()}, but null if cancelled while it is being made. */
  public @Nullable Cores cores(BooleanSupplier cancelled) {
    Cores known = cores;
    if (known == null) {
      known = Cores.of(this, cancelled);
      cores = known;
    }
    return known;
  }

  /** Tells whether no edge joins two vertices of one color. Negative colors never clash. */
  public boolean isProper(int[] colors) {
    for (int v = 0; v < size; v++) {
      int color = colors[v];
      if (color < 0) {
        continue;
      }
      for (int at = offsets[v], end = offsets[v + 1]; at < end && targets[at] < v; at++) {
        if (colors[targets[at]] == color) {
          return false;
        }
      }
    }
    return true;
  }
}
