package org.chromant.lab.internal.layout;

import java.util.Arrays;
import org.chromant.internal.graph.Rng;

/** Pushes overlapping circles apart, inside a rectangle. A grid of cells finds the near pairs. */
public final class Spacing {
  private static final int MOST_ROUNDS = 300;

  /** Pushing a little too far lets a crowd open in far fewer rounds. */
  private static final double OVERSHOOT = 1.6;

  /** An overlap of less than this share of the two radii does not count. */
  private static final double SLACK = 0.02;

  private static final double JITTER = 0.05;

  private final Rng random = new Rng(1);
  private final double[][] points;
  private final double[] radii;
  private final Bounds room;
  private final double cell;
  private final int columns;

  /** Each cell's first circle, and each circle's next in its cell; -1 ends a list. */
  private final int[] first;

  private final int[] next;

  private Spacing(double[][] points, double[] radii, Bounds room) {
    this.points = points;
    this.radii = radii;
    this.room = room;
    cell = 2 * Arrays.stream(radii).average().orElse(1);
    columns = 1 + (int) (room.width() / cell);
    first = new int[columns * (1 + (int) (room.height() / cell))];
    next = new int[points.length];
  }

  /** Moves the centers, which lie in the room and stay there, until no two circles overlap. */
  public static void separate(double[][] points, double[] radii, Bounds room) {
    Spacing spacing = new Spacing(points, radii, room);
    boolean overlapping = true;
    for (int round = 0; round < MOST_ROUNDS && overlapping; round++) {
      overlapping = spacing.sweep();
    }
  }

  private boolean sweep() {
    Arrays.fill(first, -1);
    for (int v = 0; v < points.length; v++) {
      int own = row(points[v][1]) * columns + column(points[v][0]);
      next[v] = first[own];
      first[own] = v;
    }
    boolean overlapping = false;
    for (int v = 0; v < points.length; v++) {
      overlapping |= pushSmaller(v);
    }
    return overlapping;
  }

  /** The larger circle of a pair finds the other, so it need look only twice its radius away. */
  private boolean pushSmaller(int v) {
    double reach = 2 * radii[v];
    int left = column(points[v][0] - reach);
    int right = column(points[v][0] + reach);
    int bottom = row(points[v][1] + reach);
    boolean overlapping = false;
    for (int row = row(points[v][1] - reach); row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        for (int u = first[row * columns + column]; u >= 0; u = next[u]) {
          if (radii[u] < radii[v] || (radii[u] == radii[v] && u < v)) {
            overlapping |= part(u, v);
          }
        }
      }
    }
    return overlapping;
  }

  private boolean part(int u, int v) {
    double dx = points[v][0] - points[u][0];
    double dy = points[v][1] - points[u][1];
    double wanted = radii[u] + radii[v];
    if (dx * dx + dy * dy >= (1 - 2 * SLACK) * wanted * wanted) {
      return false;
    }
    // Circles on one point, or in one line, would have no direction in which to part.
    dx += JITTER * wanted * (random.nextDouble() - 0.5);
    dy += JITTER * wanted * (random.nextDouble() - 0.5);
    double distance = Math.sqrt(dx * dx + dy * dy);
    double push = OVERSHOOT * Math.max(SLACK * wanted, wanted - distance) / distance / wanted;
    move(points[v], push * radii[u] * dx, push * radii[u] * dy);
    move(points[u], -push * radii[v] * dx, -push * radii[v] * dy);
    return true;
  }

  private void move(double[] point, double dx, double dy) {
    point[0] = Math.max(room.left(), Math.min(room.left() + room.width(), point[0] + dx));
    point[1] = Math.max(room.top(), Math.min(room.top() + room.height(), point[1] + dy));
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - room.left()) / cell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(first.length / columns - 1, (int) ((y - room.top()) / cell)));
  }
}
