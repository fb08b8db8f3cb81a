package org.chromant.internal.search;

import java.util.Arrays;

/**
 * The moves that are closed for a while, with aspiration.
 *
 * <p>Entries lie in a ring in order of creation, and are chained from the wheel's slot for the tick
 * at which they end. An entry that is cancelled early keeps its place, with vertex -1.
 */
final class TabuList {
  private final ColorCounts counts;
  private final MoveChooser chooser;
  private final int[] wheel;
  private final int[] vertices;
  private final int[] colors;
  private final int[] next;
  private final boolean[] chained;
  private final int mask;
  private int tick;
  private int oldest;
  private int newest;

  TabuList(ColorCounts counts, MoveChooser chooser) {
    this.counts = counts;
    this.chooser = chooser;
    int capacity = 4 * Integer.highestOneBit(Math.min(counts.colors.length, 1 << 14) + 256);
    mask = capacity - 1;
    wheel = new int[capacity];
    vertices = new int[capacity];
    colors = new int[capacity];
    next = new int[capacity];
    chained = new boolean[capacity];
  }

  void clear() {
    Arrays.fill(wheel, -1);
    Arrays.fill(chained, false);
    oldest = newest;
  }

  /** Keeps a move closed for the next {@code tenure} choices, as far as the ring has room. */
  void forbid(int v, int color, int tenure) {
    if (newest - oldest > mask) {
      counts.open(v, color);
      chooser.opened(v, color);
      return;
    }
    int entry = newest++ & mask;
    int end = (tick + 1 + Math.min(tenure, mask / 2)) & mask;
    counts.close(v, color);
    vertices[entry] = v;
    colors[entry] = color;
    chained[entry] = true;
    next[entry] = wheel[end];
    wheel[end] = entry;
  }

  /** Opens the moves whose time is up. Call it once before each choice. */
  void tick() {
    int now = ++tick & mask;
    for (int entry = wheel[now]; entry >= 0; entry = next[entry]) {
      chained[entry] = false;
      if (vertices[entry] >= 0) {
        counts.open(vertices[entry], colors[entry]);
        chooser.opened(vertices[entry], colors[entry]);
        vertices[entry] = -1;
      }
    }
    wheel[now] = -1;
    while (oldest != newest && !chained[oldest & mask]) {
      oldest++;
    }
  }

  /**
   * Replaces the chooser's move by a tabu one that is better, and that lowers the objective by more
   * than {@code gap}, the distance to the best value so far.
   */
  void aspire(int gap) {
    if (chooser.gainBound() <= gap) {
      return;
    }
    int bar = Math.min(-gap, chooser.delta);
    int found = -1;
    for (int i = oldest; i != newest; i++) {
      int v = vertices[i & mask];
      int gain = v < 0 ? 0 : chooser.gain(v);
      if (gain > 0 && counts.count(v, colors[i & mask]) - gain < bar) {
        found = i & mask;
        bar = counts.count(v, colors[found]) - gain;
      }
    }
    if (found >= 0) {
      chooser.vertex = vertices[found];
      chooser.color = colors[found];
      chooser.delta = bar;
      vertices[found] = -1;
    }
  }
}
