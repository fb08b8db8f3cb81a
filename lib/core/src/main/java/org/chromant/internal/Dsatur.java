package org.chromant.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * DSATUR in O((n + m) log n) time and linear memory.
 *
 * <p>A binary heap holds the uncolored vertices by saturation, then degree, then lowest index. A
 * vertex's neighbors' colors are a bit set; a color too high for it is looked up among the
 * neighbors instead, so that many colors cost no memory.
 */
public final class Dsatur {
  private final Adjacency graph;
  private final int[] colors;
  private final int[] heap;
  private final int[] place;
  private final long[] priority;
  private final int[] firstWord;
  private final long[] seen;
  private int heapSize;

  private Dsatur(Adjacency graph) {
    this.graph = graph;
    colors = new int[graph.size];
    Arrays.fill(colors, -1);
    heap = new int[graph.size];
    place = new int[graph.size];
    priority = new long[graph.size];
    firstWord = new int[graph.size + 1];
    for (int v = 0; v < graph.size; v++) {
      firstWord[v + 1] = firstWord[v] + 1 + graph.degree(v) / 8;
      priority[v] = graph.degree(v);
      rise(v, heapSize++);
    }
    seen = new long[firstWord[graph.size]];
  }

  /** Colors the graph. If cancelled, the vertices that are left are colored first-fit. */
  public static int[] color(Adjacency graph, BooleanSupplier cancelled) {
    return new Dsatur(graph).run(cancelled);
  }

  private int[] run(BooleanSupplier cancelled) {
    while (heapSize > 0) {
      if (heapSize % 256 == 0 && cancelled.getAsBoolean()) {
        return FirstFit.complete(graph, colors);
      }
      int v = pop();
      int word = firstWord[v];
      while (seen[word] == -1L) {
        word++;
      }
      int color = 64 * (word - firstWord[v]) + Long.numberOfTrailingZeros(~seen[word]);
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        int u = graph.targets[at];
        if (colors[u] < 0 && markNew(u, color)) {
          priority[u] += 1L << 32;
          rise(u, place[u]);
        }
      }
      colors[v] = color;
    }
    return colors;
  }

  private boolean markNew(int v, int color) {
    int word = firstWord[v] + (color >>> 6);
    if (word < firstWord[v + 1]) {
      long before = seen[word];
      seen[word] |= 1L << color;
      return seen[word] != before;
    }
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      if (colors[graph.targets[at]] == color) {
        return false;
      }
    }
    return true;
  }

  private boolean precedes(int u, int v) {
    return priority[u] > priority[v] || (priority[u] == priority[v] && u < v);
  }

  private void rise(int v, int from) {
    int at = from;
    while (at > 0 && precedes(v, heap[(at - 1) / 2])) {
      put(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    put(v, at);
  }

  private int pop() {
    int top = heap[0];
    int last = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (precedes(last, heap[child])) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    return top;
  }

  private void put(int v, int at) {
    heap[at] = v;
    place[v] = at;
  }
}
