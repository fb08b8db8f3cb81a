package org.chromant.lab.internal.chart;

import com.fasterxml.jackson.databind.JsonNode;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** Draws a scatter trace: its line, its markers and its labels. */
final class Curves {
  private Curves() {}

  /** Returns the one color that stands for a trace. */
  static String color(JsonNode trace) {
    JsonNode marker = trace.at("/marker/color");
    return trace
        .at("/line/color")
        .asText(marker.isTextual() ? marker.asText() : Palette.ofSeries(0));
  }

  static void draw(Svg svg, JsonNode trace, Scale x, Scale y) {
    String mode = trace.path("mode").asText("lines");
    String shape = trace.at("/line/shape").asText();
    svg.open("g", "opacity", trace.path("opacity").asDouble(1))
        .tooltip(trace.path("name").asText());
    StringBuilder path = new StringBuilder();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < Math.min(trace.path("x").size(), trace.path("y").size()); i++) {
      double px = x.pixel(trace.path("x").get(i));
      double py = y.pixel(trace.path("y").get(i));
      if (!Double.isNaN(px + py)) {
        if (Double.isNaN(lastX + lastY)) {
          path.append('M');
        } else if (shape.equals("hv") || shape.equals("vh")) {
          boolean level = Double.compare(py, lastY) == 0;
          path.append(
              level
                  ? "L"
                  : "L" + (shape.equals("hv") ? Svg.point(px, lastY) : Svg.point(lastX, py)) + "L");
        } else {
          path.append('L');
        }
        path.append(Svg.point(px, py));
        if (mode.contains("markers")) {
          double radius = diameter(trace, i, x, y) / 2;
          Marks.drawMarker(
              svg, trace.at("/marker/symbol").asText(), px, py, radius, fill(trace, i));
        }
        if (mode.contains("text")) {
          svg.text(px, py - 14, "middle", trace.path("text").path(i).asText());
        }
      }
      lastX = px;
      lastY = py;
    }
    if (mode.contains("line")) {
      drawLine(svg, trace, path);
    }
    svg.close("g");
  }

  static boolean isCurve(JsonNode trace) {
    return trace.path("type").asText().startsWith("scatter");
  }

  /** Draws a short level piece of a trace, for the legend. */
  static void drawSample(Svg svg, JsonNode trace, double from, double to, double y) {
    String mode = trace.path("mode").asText("lines");
    if (mode.contains("line")) {
      drawLine(svg, trace, "M" + Svg.point(from, y) + "L" + Svg.point(to, y));
    }
    if (mode.contains("markers")) {
      String symbol = trace.at("/marker/symbol").asText();
      Marks.drawMarker(svg, symbol, (from + to) / 2, y, 3.5, color(trace));
    }
  }

  private static void drawLine(Svg svg, JsonNode trace, CharSequence path) {
    svg.add(
        "path",
        "d",
        path,
        "fill",
        trace.path("fill").asText().equals("toself")
            ? trace.path("fillcolor").asText(color(trace))
            : "none",
        "stroke",
        color(trace),
        "stroke-width",
        trace.at("/line/width").asDouble(2),
        "stroke-linejoin",
        "round",
        "stroke-dasharray",
        Marks.dashArray(trace.at("/line/dash").asText("solid")));
  }

  /** Returns a marker's width. Stacked dots shrink with their cells, so that they never overlap. */
  private static double diameter(JsonNode trace, int index, Scale x, Scale y) {
    JsonNode cell = trace.at("/meta/cell");
    JsonNode size = trace.at("/marker/size");
    if (cell.isArray()) {
      double across = x.pixel(cell.get(0).asDouble()) - x.pixel(0);
      return Dots.FILL * Math.min(across, y.pixel(0) - y.pixel(cell.get(1).asDouble()));
    }
    return (size.isArray() ? size.path(index) : size).asDouble(7);
  }

  private static String fill(JsonNode trace, int index) {
    JsonNode colors = trace.at("/marker/color");
    String fill = colors.path(index).asText(color(trace));
    if (colors.path(index).isNumber()) {
      var range =
          colors
              .valueStream()
              .filter(JsonNode::isNumber)
              .mapToDouble(JsonNode::asDouble)
              .summaryStatistics();
      double spread = Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin());
      fill = Palette.hex(Palette.heat((colors.get(index).asDouble() - range.getMin()) / spread));
    }
    return fill;
  }
}
