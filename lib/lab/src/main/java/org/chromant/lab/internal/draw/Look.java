package org.chromant.lab.internal.draw;

import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** How a vertex is painted. Fills are opaque, so that labels read on any background. */
record Look(String fill, String outline, double outlineWidth) {
  static final Look BLANK = new Look("#e4e7ec", Palette.INK, 1);
  static final Look BLOCKED = new Look("#4a4f58", Palette.INK, 1);

  static Look filled(String color) {
    return new Look(color, color, 1);
  }

  static Look candidate(String classColor) {
    return new Look("#ffffff", classColor, 3);
  }

  void drawPill(Svg svg, double x, double y, double halfWidth, double radius) {
    svg.rect(
        x - halfWidth,
        y - radius,
        2 * halfWidth,
        2 * radius,
        "rx",
        radius,
        "fill",
        fill,
        "stroke",
        outline,
        "stroke-width",
        outlineWidth);
  }

  void drawLabel(Svg svg, double x, double y, String label, double size) {
    svg.text(
        x, y, "middle", label, "fill", Palette.textOn(fill), "font-size", size, "font-weight", 600);
  }
}
