package org.chromant.ant;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;

/**
 * First-improvement search over Kempe chains, for a larger sum of the squared class sizes.
 *
 * <p>To find the chains of two classes, each is copied to a side. Vertices that a chain reaches are
 * moved to the front of their side, so a chain is one stretch of each. A pair of classes is looked
 * at again only if one of them has changed since.
 */
final class KempeSearch {
  private final long[][] neighbors;
  private final int[][] classes;
  private final int[] left;
  private final int[] right;
  private final long[] neighborsInB = new long[Long.SIZE];

  private KempeSearch(Adjacency graph, int[] colors) {
    neighbors = graph.bitRows();
    classes = Colors.classes(colors);
    left = new int[graph.size];
    right = new int[graph.size];
  }

  /** Returns the local optimum in a new array, without the classes that emptied. */
  static int[] improve(Adjacency graph, int[] colors, BooleanSupplier cancelled) {
    KempeSearch search = new KempeSearch(graph, colors);
    search.descend(cancelled);
    int[] improved = new int[colors.length];
    for (int color = 0; color < search.classes.length; color++) {
      for (int v : search.classes[color]) {
        improved[v] = color;
      }
    }
    return Colors.compact(improved);
  }

  private void descend(BooleanSupplier cancelled) {
    int k = classes.length;
    long pairs = (long) k * (k - 1) / 2;
    long[] changedAt = new long[k];
    long now = 0;
    for (long lastChange = 0; now - lastChange < pairs; ) {
      for (int a = 0; a < k; a++) {
        if (cancelled.getAsBoolean()) {
          return;
        }
        for (int b = a + 1; b < k; b++) {
          now++;
          if (now - Math.max(changedAt[a], changedAt[b]) <= pairs) {
            while (swapImprovingChain(a, b)) {
              changedAt[a] = now;
              changedAt[b] = now;
              lastChange = now;
              if (cancelled.getAsBoolean()) {
                return;
              }
            }
          }
        }
      }
    }
  }

  private boolean swapImprovingChain(int a, int b) {
    int sizeA = classes[a].length;
    int sizeB = classes[b].length;
    if (sizeA == 0 || sizeB == 0 || !mayImprove(classes[a], classes[b])) {
      return false;
    }
    System.arraycopy(classes[a], 0, left, 0, sizeA);
    System.arraycopy(classes[b], 0, right, 0, sizeB);
    for (int fromA = 0, fromB = 0; fromA < sizeA || fromB < sizeB; ) {
      int toA = fromA < sizeA ? fromA + 1 : fromA;
      int toB = fromA < sizeA ? fromB : fromB + 1;
      for (int doneA = fromA, doneB = fromB; doneA < toA || doneB < toB; ) {
        while (doneA < toA) {
          toB = reach(left[doneA++], right, toB, sizeB);
        }
        while (doneB < toB) {
          toA = reach(right[doneB++], left, toA, sizeA);
        }
      }
      if (improves((toB - fromB) - (toA - fromA), sizeA - sizeB)) {
        classes[a] = exchange(left, sizeA, fromA, toA, right, fromB, toB);
        classes[b] = exchange(right, sizeB, fromB, toB, left, fromA, toA);
        return true;
      }
      fromA = toA;
      fromB = toB;
    }
    return false;
  }

  /** One class, which leads the other by so much, grows. That adds twice the product to the sum. */
  private static boolean improves(long growth, int lead) {
    return growth * (lead + growth) > 0;
  }

  /** Rules out most pairs of classes quickly, with one bit for each member. */
  private boolean mayImprove(int[] a, int[] b) {
    if (a.length >= Long.SIZE || b.length >= Long.SIZE) {
      return true;
    }
    for (int i = 0; i < a.length; i++) {
      long[] row = neighbors[a[i]];
      long inB = 0;
      for (int v : b) {
        inB = inB << 1 | (row[v >>> 6] >>> v & 1);
      }
      neighborsInB[i] = inB;
    }
    long restOfB = (1L << b.length) - 1;
    for (long restOfA = (1L << a.length) - 1; restOfA != 0; ) {
      long chainA = Long.lowestOneBit(restOfA);
      long chainB = neighborsInB[Long.numberOfTrailingZeros(restOfA)];
      for (long before = 0; chainA != before && chainA != restOfA; ) {
        before = chainA;
        for (int i = 0; i < a.length; i++) {
          long touches = -(neighborsInB[i] & chainB) >> 63;
          chainA |= touches & (1L << i);
          chainB |= touches & neighborsInB[i];
        }
      }
      if (improves(Long.bitCount(chainB) - Long.bitCount(chainA), a.length - b.length)) {
        return true;
      }
      restOfA &= ~chainA;
      restOfB &= ~chainB;
    }
    return restOfB != 0 && improves(1, a.length - b.length);
  }

  /** Moves a vertex's neighbors in {@code side[from..size)} to the front; returns their end. */
  private int reach(int vertex, int[] side, int from, int size) {
    long[] row = neighbors[vertex];
    int end = from;
    for (int i = from; i < size; i++) {
      int v = side[i];
      side[i] = side[end];
      side[end] = v;
      // Keeps the swap only if v is a neighbor, without a branch that would be hard to predict.
      end += (int) (row[v >>> 6] >>> v) & 1;
    }
    return end;
  }

  private static int[] exchange(
      int[] own, int size, int from, int to, int[] other, int otherFrom, int otherTo) {
    int incoming = otherTo - otherFrom;
    int[] members = Arrays.copyOf(own, size - (to - from) + incoming);
    System.arraycopy(other, otherFrom, members, from, incoming);
    System.arraycopy(own, to, members, from + incoming, size - to);
    return members;
  }
}
