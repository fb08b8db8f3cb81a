package org.chromant.lab.internal.layout;

import java.util.Arrays;
import java.util.List;

/**
 * Sets the drawings of a graph's components beside each other, the largest first, in rows. Rows
 * fill the room to the right of the first, and then that below it.
 */
final class Packing {
  private static final int WIDTHS_TRIED = 40;
  private static final int MOST_EASED = 300;

  /** The room between two pieces, as a share of that between two points of the first. */
  private static final double GAP = 0.9;

  private final List<Bounds> boxes;
  private final double gap;

  private Packing(List<Bounds> boxes, double gap) {
    this.boxes = boxes;
    this.gap = gap;
  }

  /** Moves the points so that the pieces are as large as can be on a page of this aspect. */
  static void arrange(List<double[][]> pieces, double aspect) {
    if (pieces.size() < 2) {
      return;
    }
    // Forces leave a small piece far denser than a large one.
    double spacing = Math.max(0.5, spacing(pieces.get(0)));
    for (double[][] piece : pieces.subList(1, pieces.size())) {
      double share = 0.8 * (1 - 0.7 / Math.sqrt(piece.length));
      double growth = piece.length == 1 ? 1 : Math.max(1, share * spacing / spacing(piece));
      for (double[] point : piece) {
        point[0] *= growth;
        point[1] *= growth;
      }
    }
    pieces.stream()
        .filter(piece -> piece.length <= MOST_EASED)
        .forEach(piece -> ease(piece, spacing));
    List<Bounds> boxes = pieces.stream().map(Bounds::of).toList();
    Packing packing = new Packing(boxes, GAP * spacing);
    double[][] corners = packing.best(aspect);
    for (int i = 0; i < pieces.size(); i++) {
      for (double[] point : pieces.get(i)) {
        point[0] += corners[i][0] - boxes.get(i).left();
        point[1] += corners[i][1] - boxes.get(i).top();
      }
    }
  }

  /** Opens a piece's tight groups now, or they would later spread into the next piece. */
  private static void ease(double[][] piece, double spacing) {
    Bounds box = Bounds.of(piece);
    double rim = spacing * Math.sqrt(piece.length) / 4;
    double[] radii = new double[piece.length];
    Arrays.fill(radii, 0.22 * spacing);
    Spacing.separate(
        piece,
        radii,
        new Bounds(
            box.left() - rim, box.top() - rim, box.width() + 2 * rim, box.height() + 2 * rim));
  }

  /** Returns how far apart a piece's points would be if they filled a square of its width. */
  private static double spacing(double[][] piece) {
    Bounds box = Bounds.of(piece);
    return Math.max(1e-9, Math.max(box.width(), box.height()) / Math.sqrt(piece.length));
  }

  private double[][] best(double aspect) {
    double area = boxes.stream().mapToDouble(b -> (b.width() + gap) * (b.height() + gap)).sum();
    double least = boxes.stream().mapToDouble(Bounds::width).max().orElseThrow();
    double most = least + 1.5 * Math.sqrt(area * aspect);
    double[][] best = {};
    double leastExtent = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= WIDTHS_TRIED; i++) {
      double[][] corners = new double[boxes.size()][];
      double extent = fill(corners, least + (most - least) * i / WIDTHS_TRIED, aspect);
      if (extent < leastExtent) {
        leastExtent = extent;
        best = corners;
      }
    }
    return best;
  }

  /** Sets each box's top left corner, and returns the width of the page that then holds them. */
  private double fill(double[][] corners, double width, double aspect) {
    Bounds first = boxes.get(0);
    corners[0] = new double[2];
    double beside = first.width() + gap;
    double below = first.height() + gap;
    double right = first.width();
    double bottom = first.height();
    double y = 0;
    for (int from = 1; from < corners.length; ) {
      if (y < below && beside + boxes.get(from).width() > width) {
        y = below;
      }
      double x = y < below ? beside : 0;
      double tallest = 0;
      int to = from;
      for (; to < corners.length && (to == from || x + boxes.get(to).width() <= width); to++) {
        corners[to] = new double[] {x, y};
        right = Math.max(right, x + boxes.get(to).width());
        x += boxes.get(to).width() + gap;
        tallest = Math.max(tallest, boxes.get(to).height());
      }
      for (; from < to; from++) {
        corners[from][1] += (tallest - boxes.get(from).height()) / 2;
      }
      bottom = Math.max(bottom, y + tallest);
      y += tallest + gap;
    }
    return Math.max(right, aspect * bottom);
  }
}
