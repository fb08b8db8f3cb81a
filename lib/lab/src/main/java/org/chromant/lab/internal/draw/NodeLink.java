package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.ant.Step;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** A small graph as named discs and lines, over a legend. */
final class NodeLink {
  private static final int MOST_VERTICES = 100;
  private static final int MOST_EDGES = 400;

  private static final int LONGEST_NAME = 16;

  private final Scene scene;
  private final Graph graph;
  private final Svg svg = new Svg();
  private final double radius;
  private final double widestVertex;
  private final boolean numbered;
  private double[][] points = {};

  private NodeLink(Scene scene) {
    this.scene = scene;
    graph = scene.graph();
    radius = graph.vertexCount() <= 30 ? 13 : 10;
    widestVertex =
        IntStream.range(0, graph.vertexCount()).mapToDouble(this::halfWidth).max().orElse(0);
    numbered = !Palette.suffices(Arrays.stream(scene.palette()).max().orElse(0) + 1);
  }

  static boolean fits(Graph graph) {
    return graph.vertexCount() <= MOST_VERTICES && graph.edgeCount() <= MOST_EDGES;
  }

  static Panel draw(Scene scene, double room) {
    return scene.graph().vertexCount() == 0
        ? new Panel(new Svg(), 0, 0)
        : new NodeLink(scene).draw(room);
  }

  private Panel draw(double room) {
    double[][] raw = scene.placement().place(graph);
    DoubleSummaryStatistics xs = Arrays.stream(raw).mapToDouble(p -> p[0]).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(raw).mapToDouble(p -> p[1]).summaryStatistics();
    // Long names need more room sideways.
    double stretch = Math.min(1.8, Math.sqrt(widestVertex / radius));
    double marginX = widestVertex + (numbered ? 18 : 8);
    double marginY = radius + 8;
    double tallest = Math.min(Math.min(600, room - 2 * marginY), 68 * Math.sqrt(raw.length));
    double spanX = Math.max(1e-6, stretch * (xs.getMax() - xs.getMin()));
    double spanY = Math.max(1e-6, ys.getMax() - ys.getMin());
    double zoom = Math.min(110, Math.min((room - 2 * marginX) / spanX, tallest / spanY));
    points =
        Arrays.stream(raw)
            .map(
                p ->
                    new double[] {
                      marginX + stretch * zoom * (p[0] - xs.getMin()),
                      marginY + zoom * (p[1] - ys.getMin())
                    })
            .toArray(double[][]::new);
    graph.forEachEdge(this::drawEdge);
    IntStream.range(0, raw.length).forEach(this::drawVertex);
    double bottom = zoom * spanY + 2 * marginY;
    return drawLegend(zoom * spanX + 2 * marginX, bottom, room);
  }

  /** Lines stop at the discs, which are see-through when faded. */
  private void drawEdge(int u, int v) {
    double dx = points[v][0] - points[u][0];
    double dy = points[v][1] - points[u][1];
    double trim = Math.min(0.5, radius / Math.max(1e-6, Math.sqrt(dx * dx + dy * dy)));
    boolean faded = scene.isFaded(u) || scene.isFaded(v);
    boolean conflict = scene.isConflict(u, v);
    boolean bold = conflict || (!faded && !scene.highlight().isEmpty());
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
        bold ? 1 : faded ? Panel.FADED : 0.75,
        "stroke-dasharray",
        conflict ? "6 3" : "none");
  }

  private void drawVertex(int v) {
    double x = points[v][0];
    double y = points[v][1];
    Look look = scene.look(v);
    String number = scene.color(v) < 0 ? "" : scene.mark(scene.color(v));
    svg.open("g", "opacity", scene.isFaded(v) ? 1.9 * Panel.FADED : 1.0);
    svg.tooltip(
        graph.name(v) + (number.isEmpty() ? "" : ": color " + scene.colorName(scene.color(v))));
    double half = halfWidth(v);
    look.drawPill(svg, x, y, half, radius);
    look.drawLabel(svg, x, y, label(v), radius - 1);
    if (numbered) {
      svg.text(x + half, y - radius, "start", number, "font-size", 10);
    }
    Step step = scene.step();
    if (step != null && step.chosen() == v) {
      svg.rect(
          x - half - 6,
          y - radius - 6,
          2 * half + 12,
          2 * radius + 12,
          "rx",
          radius + 6,
          "fill",
          "none",
          "stroke",
          look.outline(),
          "stroke-width",
          2,
          "stroke-dasharray",
          "3 3");
    }
    svg.close("g");
  }

  private String label(int vertex) {
    return Svg.shorten(graph.name(vertex), LONGEST_NAME);
  }

  private double halfWidth(int vertex) {
    return radius * Math.max(1, 0.4 + 0.3 * label(vertex).length());
  }

  private String legendOf(int color) {
    String mark = scene.mark(color);
    return mark.equals(scene.colorName(color))
        ? mark
        : mark + ": " + Svg.shorten(scene.colorName(color), LONGEST_NAME);
  }

  private Panel drawLegend(double width, double top, double room) {
    Map<String, Look> entries = new LinkedHashMap<>();
    Step step = scene.step();
    if (step == null) {
      for (int color : scene.palette()) {
        entries.put(
            (entries.isEmpty() ? "color " : "") + legendOf(color),
            Look.filled(Palette.ofClass(color)));
      }
    } else {
      entries.put("class", Look.filled(Palette.ofClass(step.color())));
      entries.put("W", Look.candidate(Palette.ofClass(step.color())));
      entries.put("B", Look.BLOCKED);
    }
    double x = 4;
    double y = top + 12;
    double widest = width;
    for (var entry : entries.entrySet()) {
      double advance = 28 + Svg.widthOf(entry.getKey());
      if (x + advance > room) {
        x = 4;
        y += 20;
      }
      entry.getValue().drawPill(svg, x + 7, y, 6, 6);
      svg.text(x + 18, y, "start", entry.getKey());
      x += advance;
      widest = Math.max(widest, x);
    }
    return new Panel(svg, widest, entries.isEmpty() ? top : y + 12);
  }
}
