package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/**
 * A graph as dots and lines, with the names that fit. It lies on white in any theme, as a name
 * among lines can be read only with a rim of the paper's color.
 */
final class Network {
  /** Up to this many vertices, each has a tooltip, and a puzzle or a player can find it. */
  private static final int MOST_TAGGED = 400;

  /** From this mean radius on, dots have room for their colors' numbers. */
  private static final double SMALLEST_NUMBERED = 6;

  private final Scene scene;
  private final Graph graph;
  private final Dots dots;
  private final Svg svg = new Svg();

  private Network(Scene scene, Dots dots) {
    this.scene = scene;
    this.dots = dots;
    graph = scene.graph();
  }

  static Panel draw(Scene scene, Dots dots) {
    return new Network(scene, dots).draw();
  }

  /** Returns how opaque an edge is: the more ink there is on the page, the less. */
  static double edgeOpacity(Graph graph, Dots dots) {
    double[] length = {1};
    graph.forEachEdge(
        (u, v) -> {
          double dx = dots.points()[u][0] - dots.points()[v][0];
          double dy = dots.points()[u][1] - dots.points()[v][1];
          length[0] += Math.sqrt(dx * dx + dy * dy);
        });
    double cover = edgeWidth(graph) * length[0] / (dots.width() * dots.height());
    return Math.max(0.05, Math.min(0.6, 0.12 / Math.sqrt(cover)));
  }

  static double edgeWidth(Graph graph) {
    return graph.edgeCount() <= 100 ? 1.2 : graph.edgeCount() <= 4000 ? 0.8 : 0.5;
  }

  private Panel draw() {
    svg.rect(
        0, 0, Math.ceil(dots.width()), Math.ceil(dots.height()), "rx", 6, "fill", Palette.PAPER);
    drawEdges();
    double largest = Arrays.stream(dots.radii()).max().orElse(0);
    new Overlay(scene, svg, dots.points(), dots.radii(), largest).drawBelow();
    drawDots();
    if (scene.needsNumbers()
        && Arrays.stream(dots.radii()).average().orElse(0) >= SMALLEST_NUMBERED) {
      drawNumbers();
    }
    int ringed = scene.marks().ringed();
    svg.open("g", "fill", "none");
    if (ringed >= 0) {
      Overlay.ring(svg, dots.points()[ringed], dots.radii()[ringed] + 4, dots.radii()[ringed] + 4);
    }
    svg.close("g");
    NameLayer.draw(scene, dots, svg);
    return new Panel(svg, dots.width(), dots.height() + 2, dots.points());
  }

  private void drawEdges() {
    double opacity = edgeOpacity(graph, dots);
    double width = edgeWidth(graph);
    BiPredicate<Integer, Integer> conflict = scene::isConflict;
    BiPredicate<Integer, Integer> faded = (u, v) -> scene.isFaded(u) || scene.isFaded(v);
    BiPredicate<Integer, Integer> bold = (u, v) -> scene.isHighlighted(u) && scene.isHighlighted(v);
    drawEdges(faded, Palette.LINE, width, 0.4 * opacity);
    drawEdges(faded.or(bold).negate(), Palette.LINE, width, opacity);
    drawEdges(bold.and(faded.negate()), Palette.LINE, 1.5 * width, Math.min(1, 1.6 * opacity));
    drawEdges(conflict, Palette.ALARM, 3 * width, 1);
  }

  /** A path for each vertex is small, and still darkens where it crosses the others. */
  private void drawEdges(
      BiPredicate<Integer, Integer> chosen, String color, double width, double opacity) {
    svg.open(
        "g", "fill", "none", "stroke", color, "stroke-width", width, "stroke-opacity", opacity);
    for (int u = 0; u < graph.vertexCount(); u++) {
      StringBuilder path = new StringBuilder();
      for (int v : graph.neighbors(u)) {
        if (u < v && chosen.test(u, v)) {
          path.append('M').append(Svg.point(x(u), y(u)));
          path.append('l').append(Svg.point(x(v) - x(u), y(v) - y(u)));
        }
      }
      if (!path.isEmpty()) {
        svg.add("path", "d", path);
      }
    }
    svg.close("g");
  }

  private void drawDots() {
    if (graph.vertexCount() <= MOST_TAGGED) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        look(scene, dots, v).open(svg, scene, v, dots.points()[v]);
        drawDot(v);
        svg.close("g");
      }
      return;
    }
    Map<Look, List<Integer>> alike =
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    v -> look(scene, dots, v), LinkedHashMap::new, Collectors.toList()));
    alike.forEach(
        (look, vertices) -> {
          svg.open("g", look.paint());
          vertices.forEach(this::drawDot);
          svg.close("g");
        });
  }

  /** Returns a dot's paint. It is opaque, so that no edge shows through a faded one. */
  static Look look(Scene scene, Dots dots, int vertex) {
    Look look = scene.look(vertex);
    double rim = dots.radii()[vertex] < 2.5 ? 0.2 : dots.radii()[vertex] < 4 ? 0.4 : 0.8;
    if (look.opacity() < 1) {
      return new Look(Palette.tint(look.fill()), Palette.tint(Palette.INK), rim, 1);
    }
    if (scene.marks().clique().contains(vertex)) {
      return look.outlined(Palette.DARK, 2.2 * rim);
    }
    if (look.equals(Look.BLANK) && scene.marks().openClass() < 0) {
      return new Look(Palette.BARE_DOT, Palette.PAPER, rim, 1);
    }
    boolean plain = look.outline().equals(look.fill());
    return look.outlined(plain ? Palette.PAPER : look.outline(), rim * look.outlineWidth());
  }

  private void drawDot(int v) {
    svg.circle(x(v), y(v), tenths(dots.radii()[v]));
  }

  private void drawNumbers() {
    Look.openLabels(svg, 7);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (scene.color(v) >= 0 && !scene.isFaded(v)) {
        String number = scene.mark(scene.color(v));
        double size =
            Math.min(10, dots.radii()[v] * (number.length() > 1 ? 2.4 / number.length() : 1.4));
        scene
            .look(v)
            .drawLabel(svg, v, new double[] {x(v), y(v)}, number, "font-size", tenths(size));
      }
    }
    svg.close("g");
  }

  private double x(int v) {
    return tenths(dots.points()[v][0]);
  }

  private double y(int v) {
    return tenths(dots.points()[v][1]);
  }

  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }
}
