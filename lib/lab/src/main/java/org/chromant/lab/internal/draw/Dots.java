package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.lab.internal.layout.Bounds;
import org.chromant.lab.internal.layout.Spacing;

/**
 * A network's dots on the page, in pixels: sized by degree, and moved so that none covers another.
 * They do not depend on colors or marks.
 */
@SuppressWarnings("ArrayRecordComponent") // Dots are never compared.
record Dots(double[][] points, double[] radii, double width, double height) {
  /** The width of a full picture over its height. */
  static final double ASPECT = 1.2;

  private static final double LARGEST_RADIUS = 12;

  /** The share of the picture that the dots cover, at most. */
  private static final double COVER = 0.09;

  /** A dot's own room, as a share of the side of a square of the picture's area for each. */
  private static final double ELBOW_ROOM = 0.58;

  /** Up to this many dots leave the places of an earlier drawing to make room for names. */
  private static final int MOST_EASED = 150;

  static Dots of(Scene scene, double room) {
    Graph graph = scene.graph();
    int n = graph.vertexCount();
    double[][] raw = scene.placement().forDots(graph);
    Bounds bounds = Bounds.of(raw);
    double marginY = Math.min(24, room / 20);
    double marginX = Names.areShown(graph) ? 2 * marginY : marginY;
    double widest = Math.min(room - 2 * marginX, 130 * Math.sqrt(n));
    // Given places cannot be turned to lie flat.
    boolean isFixed = scene.placement().fixed(graph).isPresent();
    double tallest = widest * (isFixed ? 1.1 : room < Panel.PAGE_WIDTH ? 1 : 0.85);
    double zoom =
        Math.min(
            widest / Math.max(1e-9, bounds.width()), tallest / Math.max(1e-9, bounds.height()));
    // Even a line of dots needs some height, and some width, in which to part.
    double least = Math.min(tallest, 6 * Math.sqrt(n));
    Bounds area =
        new Bounds(
            marginX,
            marginY,
            Math.max(least, zoom * bounds.width()),
            Math.max(least, zoom * bounds.height()));
    double left = area.left() + (area.width() - zoom * bounds.width()) / 2;
    double top = area.top() + (area.height() - zoom * bounds.height()) / 2;
    double[][] points =
        Arrays.stream(raw)
            .map(
                p ->
                    new double[] {
                      left + zoom * (p[0] - bounds.left()), top + zoom * (p[1] - bounds.top())
                    })
            .toArray(double[][]::new);
    double[] radii = radii(graph, area.width() * area.height());
    if (scene.placement().isExact()) {
      shrinkToFit(points, radii);
    } else {
      boolean stays = isFixed && (n > MOST_EASED || Placement.isGeographic(graph));
      double elbow = stays ? 0 : elbowRoom(n, area) * (isFixed ? 0.8 : 1);
      double[] rooms = Arrays.stream(radii).map(r -> Math.max(elbow, 1.12 * r + 0.15)).toArray();
      Spacing.separate(points, rooms, area);
    }
    return new Dots(points, radii, area.width() + 2 * marginX, area.height() + 2 * marginY);
  }

  /** Few dots keep apart, so that names fit between them. Many stay in their groups. */
  private static double elbowRoom(int n, Bounds area) {
    double share = ELBOW_ROOM * Math.min(1, Math.sqrt(Math.sqrt(100.0 / n)));
    return share * Math.sqrt(area.width() * area.height() / n) / 2;
  }

  /** A dot's area grows with the root of its degree, so that a hub does not hide the rest. */
  private static double[] radii(Graph graph, double area) {
    double[] sizes =
        IntStream.range(0, graph.vertexCount())
            .mapToDouble(v -> Math.sqrt(Math.sqrt(Math.max(0.7, graph.degree(v)))))
            .toArray();
    double covered = Math.PI * Arrays.stream(sizes).map(size -> size * size).sum();
    double largest = Arrays.stream(sizes).max().orElseThrow();
    double mean = Arrays.stream(sizes).average().orElseThrow();
    double unit =
        Math.min(
            Math.sqrt(COVER * area / covered),
            Math.min(LARGEST_RADIUS / largest, (graph.vertexCount() <= 40 ? 8 : 6.6) / mean));
    return Arrays.stream(sizes).map(size -> unit * size).toArray();
  }

  /** In a circle or in rows the dots stay where they are, so it is their size that gives way. */
  private static void shrinkToFit(double[][] points, double[] radii) {
    double share = 1;
    for (int v = 0; v < points.length; v++) {
      for (int u = 0; u < v; u++) {
        double dx = points[u][0] - points[v][0];
        double dy = points[u][1] - points[v][1];
        share = Math.min(share, Math.sqrt(dx * dx + dy * dy) / (radii[u] + radii[v]));
      }
    }
    for (int v = 0; v < radii.length; v++) {
      radii[v] = Math.max(1, share * radii[v]);
    }
  }
}
