package org.chromant.lab.internal.layout;

import java.util.stream.IntStream;

/**
 * The push of all points on each, in time n log n: a distant box of points acts as one heavy point
 * (Barnes and Hut, Nature 324, 1986).
 *
 * <p>The boxes form a binary tree, stored in preorder. A box is followed by its halves, and {@code
 * after} is the first box beyond them. A box of one point has no halves.
 */
final class Repulsion {
  /** A box acts as one point from this many times its diagonal away, squared. */
  private static final double FAR = 0.8;

  private final double farPush;
  private final double[] x;
  private final double[] y;
  private final int[] order;
  private final double[] centerX;
  private final double[] centerY;
  private final double[] mass;
  private final double[] reach;
  private final int[] after;
  private int boxes;

  /** Reads the points from these arrays at each call. */
  Repulsion(double[] x, double[] y, double farPush) {
    this.farPush = farPush;
    this.x = x;
    this.y = y;
    order = IntStream.range(0, x.length).toArray();
    centerX = new double[2 * x.length];
    centerY = new double[2 * x.length];
    mass = new double[2 * x.length];
    reach = new double[2 * x.length];
    after = new int[2 * x.length];
  }

  /** Sets each point's force. */
  void push(double[] forceX, double[] forceY) {
    boxes = 0;
    addBox(0, x.length);
    for (int v : order) {
      push(v, forceX, forceY);
    }
  }

  private void push(int v, double[] forceX, double[] forceY) {
    double sumX = 0;
    double sumY = 0;
    for (int box = 0; box < boxes; ) {
      double dx = x[v] - centerX[box];
      double dy = y[v] - centerY[box];
      double square = dx * dx + dy * dy;
      if (square >= reach[box]) {
        double near = 1 / (1 + square);
        double strength = mass[box] * near * (near + farPush);
        sumX += strength * dx;
        sumY += strength * dy;
        box = after[box];
      } else {
        box++;
      }
    }
    forceX[v] = sumX;
    forceY[v] = sumY;
  }

  private void addBox(int from, int to) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double top = left;
    double bottom = right;
    double sumX = 0;
    double sumY = 0;
    for (int i = from; i < to; i++) {
      double ownX = x[order[i]];
      double ownY = y[order[i]];
      left = ownX < left ? ownX : left;
      right = ownX > right ? ownX : right;
      top = ownY < top ? ownY : top;
      bottom = ownY > bottom ? ownY : bottom;
      sumX += ownX;
      sumY += ownY;
    }
    int box = boxes++;
    double width = right - left;
    double height = bottom - top;
    mass[box] = to - from;
    centerX[box] = sumX / mass[box];
    centerY[box] = sumY / mass[box];
    reach[box] = 0;
    int middle =
        width > height
            ? split(from, to, x, left + width / 2)
            : split(from, to, y, top + height / 2);
    if (middle > from && middle < to) {
      reach[box] = FAR * (width * width + height * height);
      addBox(from, middle);
      addBox(middle, to);
    }
    after[box] = boxes;
  }

  /** Moves the points below a value to the front, and returns where the others start. */
  private int split(int from, int to, double[] coordinate, double value) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int v = order[i];
      if (coordinate[v] < value) {
        order[i] = order[middle];
        order[middle++] = v;
      }
    }
    return middle;
  }
}
