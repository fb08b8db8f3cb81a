package org.chromant.lab.internal.draw;

import java.util.List;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** Draws a scene's {@link Marks} around the points of its vertices, however those are drawn. */
final class Overlay {
  private static final String NOTE_FILL = "#fff6d6";

  private final Scene scene;
  private final Svg svg;
  private final double[][] points;
  private final double[] halfWidths;
  private final double radius;

  /** A vertex reaches {@code radius} above and below its point, and its half width sideways. */
  Overlay(Scene scene, Svg svg, double[][] points, double[] halfWidths, double radius) {
    this.scene = scene;
    this.svg = svg;
    this.points = points;
    this.halfWidths = halfWidths;
    this.radius = radius;
  }

  /** Draws what lies under the labels: a halo whose area is a vertex's chance. */
  void drawBelow() {
    // The puzzle's script draws its conflicts here.
    svg.add("g", "fill", "none", "stroke-linecap", "round", "data-links", "");
    List<Double> chances = scene.marks().chances();
    String color = Palette.ofClass(Math.max(0, scene.marks().openClass()));
    svg.open("g", "fill", color, "fill-opacity", 0.3);
    for (int v = 0; v < chances.size(); v++) {
      if (chances.get(v) >= 0.005) {
        double inner = Math.min(halfWidths[v], 1.5 * radius);
        double reach = inner * Math.sqrt(1 + 5 * chances.get(v));
        svg.circle(points[v][0], points[v][1], (double) Math.round(reach));
      }
    }
    svg.close("g");
  }

  /** Draws what lies over the labels: the ring and the notes. */
  void drawAbove() {
    svg.open("g", "fill", "none");
    int ringed = scene.marks().ringed();
    if (ringed >= 0) {
      ring(svg, points[ringed], halfWidths[ringed] + 6, radius + 6);
    }
    svg.close("g").open("g", "font-size", 11, "fill", Palette.textOn(NOTE_FILL));
    for (int v = 0; v < points.length; v++) {
      String note = scene.note(v);
      if (!note.isEmpty()) {
        double[] at = {points[v][0], points[v][1] - radius - 9};
        svg.open("g", "transform", "translate(" + Svg.point(at[0], at[1]) + ")");
        double half = Math.max(7, 3 + Svg.widthOf(note) / 2);
        pill(svg, new double[2], half, 7, "fill", NOTE_FILL, "stroke", "#b9a869");
        svg.text(0, 0, "middle", note).close("g");
      }
    }
    svg.close("g");
  }

  /** Draws dark on white, which shows on any color and in either theme. */
  static void ring(Svg svg, double[] at, double halfWidth, double radius) {
    pill(svg, at, halfWidth, radius, "stroke", Palette.PAPER, "stroke-width", 5);
    pill(svg, at, halfWidth, radius, "stroke", Palette.DARK, "stroke-width", 2);
  }

  static void pill(Svg svg, double[] at, double halfWidth, double radius, Object... attributes) {
    svg.rect(
        at[0] - halfWidth,
        at[1] - radius,
        2 * halfWidth,
        2 * radius,
        Svg.join(attributes, "rx", radius));
  }
}
