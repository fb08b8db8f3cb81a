package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.layout.Bounds;

/** A small graph as lines, and discs with the names in them. */
final class Discs {
  private static final int MOST_VERTICES = 100;
  private static final int MOST_EDGES = 400;

  /** Past this many, dots show a graph's shape better, unless the user has laid it out. */
  private static final int MOST_LAID_OUT = 30;

  private static final int LONGEST_NAME = 16;

  /** Room for halos and notes. It is always left, so that marks never move the vertices. */
  private static final double MARGIN = 21;

  private final Scene scene;
  private final Graph graph;
  private final Svg svg = new Svg();
  private final double radius;
  private final double[] halfWidths;
  private final double[][] points;
  private final double width;
  private final double height;

  private Discs(Scene scene, double room) {
    this.scene = scene;
    graph = scene.graph();
    radius = graph.vertexCount() <= 30 ? 13 : 10;
    halfWidths =
        IntStream.range(0, graph.vertexCount())
            .mapToDouble(v -> radius * Math.max(1, 0.4 + 0.3 * label(v).length()))
            .toArray();
    double[][] raw = scene.placement().forDiscs(graph);
    Bounds bounds = Bounds.of(raw);
    double widestVertex = Arrays.stream(halfWidths).max().orElse(0);
    // Long names need more room sideways.
    double stretch = Math.min(1.8, Math.sqrt(widestVertex / radius));
    double marginX = widestVertex + MARGIN;
    double marginY = radius + MARGIN;
    double tallest = Math.min(Math.min(600, room - 2 * marginY), 68 * Math.sqrt(raw.length));
    double spanX = Math.max(1e-6, stretch * bounds.width());
    double spanY = Math.max(1e-6, bounds.height());
    double zoom = Math.min(110, Math.min((room - 2 * marginX) / spanX, tallest / spanY));
    points =
        Arrays.stream(raw)
            .map(
                p ->
                    new double[] {
                      Math.rint(marginX + stretch * zoom * (p[0] - bounds.left())),
                      Math.rint(marginY + zoom * (p[1] - bounds.top()))
                    })
            .toArray(double[][]::new);
    width = zoom * spanX + 2 * marginX;
    height = zoom * spanY + 2 * marginY - 8;
  }

  /** Tells whether a graph is small enough to be followed vertex by vertex. */
  static boolean fits(Graph graph) {
    return graph.vertexCount() <= MOST_VERTICES && graph.edgeCount() <= MOST_EDGES;
  }

  /** Tells whether a graph is small, and no name would cover another. */
  static boolean suit(Scene scene, double room) {
    return fits(scene.graph())
        && (scene.graph().vertexCount() <= MOST_LAID_OUT || scene.placement().isExact())
        && !new Discs(scene, room).overlap();
  }

  static Panel draw(Scene scene, double room) {
    return scene.graph().vertexCount() == 0
        ? new Panel(new Svg(), 0, 0)
        : new Discs(scene, room).draw();
  }

  private boolean overlap() {
    for (int v = 0; v < points.length; v++) {
      for (int u = 0; u < v; u++) {
        // A disc is all that lies within the radius of a level line.
        double lines = halfWidths[u] + halfWidths[v] - 2 * radius;
        double dx = Math.max(0, Math.abs(points[u][0] - points[v][0]) - lines);
        double dy = points[u][1] - points[v][1];
        if (Math.sqrt(dx * dx + dy * dy) < 2 * radius - 1) {
          return true;
        }
      }
    }
    return false;
  }

  private Panel draw() {
    graph.forEachEdge(this::drawEdge);
    Overlay overlay = new Overlay(scene, svg, points, halfWidths, radius);
    overlay.drawBelow();
    drawVertices();
    overlay.drawAbove();
    return new Panel(svg, width, height, points);
  }

  /** Lines stop at the discs, which are see-through when faded. */
  private void drawEdge(int u, int v) {
    double dx = points[v][0] - points[u][0];
    double dy = points[v][1] - points[u][1];
    double trim = Math.min(0.5, radius / Math.max(1e-6, Math.sqrt(dx * dx + dy * dy)));
    boolean faded = scene.isFaded(u) || scene.isFaded(v);
    boolean conflict = scene.isConflict(u, v);
    boolean bold = conflict || (!faded && scene.isHighlighted(u));
    svg.add(
        "line",
        "x1",
        points[u][0] + trim * dx,
        "y1",
        points[u][1] + trim * dy,
        "x2",
        points[v][0] - trim * dx,
        "y2",
        points[v][1] - trim * dy,
        "stroke",
        conflict ? Palette.ALARM : Palette.INK,
        "stroke-width",
        bold ? 3.2 : graph.edgeCount() > 100 ? 0.8 : 1.4,
        "opacity",
        bold ? 1 : faded ? 0.35 : 0.75,
        "stroke-dasharray",
        conflict ? "6 3" : "none");
  }

  private void drawVertices() {
    for (int v = 0; v < points.length; v++) {
      scene.look(v).open(svg, scene, v, points[v]);
      Overlay.pill(svg, points[v], halfWidths[v], radius);
      svg.close("g");
    }
    boolean numbered = scene.needsNumbers();
    Look.openLabels(svg, radius - 1);
    for (int v = 0; v < points.length; v++) {
      scene.look(v).drawLabel(svg, v, points[v], label(v));
      if (numbered && scene.color(v) >= 0) {
        String number = scene.mark(scene.color(v));
        svg.text(points[v][0] + halfWidths[v], points[v][1] + radius, "start", number);
      }
    }
    svg.close("g");
  }

  private String label(int vertex) {
    return Svg.shorten(graph.label(vertex), LONGEST_NAME);
  }
}
