package org.chromant.lab.internal.chart;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chromant.lab.internal.Bundled;
import org.chromant.lab.internal.Html;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Printer;
import org.chromant.lab.internal.Svg;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.traces.Trace;

/** A Tablesaw figure in our style. Its text is plain, and each output form escapes it. */
public final class Chart {
  private static final Set<String> DRAWN =
      Set.of("scatter", "scattergl", "bar", "box", "histogram", "heatmap");
  private static final Set<String> TEXT_FIELDS =
      Set.of("text", "name", "x", "y", "labels", "ticktext", "hovertext");
  private static final int MOST_PLAIN_CELLS = 400;

  /** At this scale, the 12 pixels of a label print as 8 points. */
  private static final double PIXELS_PER_MM = 12 / (8 * 25.4 / 72);

  private static final int NARROW_HEIGHT = 320;

  private final ObjectNode layout;
  private final List<ObjectNode> traces = new ArrayList<>();

  // Tablesaw has deprecated asJavascript() on layouts, but their asJSON() writes only "null".
  @SuppressWarnings("deprecation")
  private Chart(Figure figure) {
    layout =
        ScriptReader.read(figure.getLayout() == null ? "{}" : figure.getLayout().asJavascript());
    for (Trace trace : figure.getTraces()) {
      traces.add(ScriptReader.read(trace.asJavascript(traces.size())));
    }
    for (ObjectNode trace : traces) {
      if (trace.get("meta") instanceof ObjectNode meta && meta.has("layout")) {
        merge(layout, meta.remove("layout"));
      }
    }
    HouseStyle.apply(layout, traces);
  }

  private static void merge(ObjectNode into, JsonNode from) {
    for (var field : from.properties()) {
      if (field.getValue().isObject()) {
        merge(into.withObjectProperty(field.getKey()), field.getValue());
      } else {
        into.set(field.getKey(), field.getValue());
      }
    }
  }

  public static Chart of(Figure figure) {
    return new Chart(figure);
  }

  /** Returns one notebook output: interactive in JupyterLab, and a picture everywhere else. */
  public Map<String, Object> bundle() {
    String picture =
        obstacle()
            .map(
                why ->
                    new Svg()
                        .text(8, 16, "start", why + " Open it in JupyterLab.")
                        .document(HouseStyle.WIDTH, 32, why))
            .orElseGet(this::svg);
    return Map.of(
        "application/vnd.plotly.v1+json",
        ScriptReader.MAPPER.convertValue(themed(plotly()), Map.class),
        "image/svg+xml",
        picture,
        Bundled.NARROW,
        obstacle().isPresent() ? picture : svg(Bundled.NARROW_WIDTH),
        "text/plain",
        "Figure: " + title());
  }

  public String svg() {
    requirePicture();
    return StaticChart.onScreen(layout, traces).draw();
  }

  /** Returns a picture at most this wide, or as much wider as its labels need. */
  public String svg(int width) {
    requirePicture();
    for (int tried = width; tried < layout.path("width").asInt(); tried += 40) {
      ObjectNode narrow = layout.deepCopy().put("width", tried);
      narrow.put(
          "height",
          Math.min(
              layout.path("height").asInt(),
              Math.max(NARROW_HEIGHT, 34 * narrow.at("/yaxis/ticktext").size() + 100)));
      StaticChart chart = StaticChart.onScreen(narrow, traces);
      if (!chart.isCrowded()) {
        return chart.draw();
      }
    }
    return svg();
  }

  /** Returns a picture for paper. If its labels crowd out the plot, all of it is drawn smaller. */
  public String printed(double widthMm, double heightMm) {
    requirePicture();
    List<ObjectNode> varied = traces.stream().map(ObjectNode::deepCopy).toList();
    Marks.vary(varied.stream().filter(t -> Curves.isCurve(t) && t.has("name")).toList());
    double perMm = PIXELS_PER_MM;
    StaticChart chart;
    do {
      chart = StaticChart.onPaper(layout, varied, widthMm * perMm, heightMm * perMm);
      perMm *= 1.06;
    } while (chart.isCrowded() && perMm < 4 * PIXELS_PER_MM);
    String size = "width=\"" + widthMm + "mm\" height=\"" + heightMm + "mm\"";
    return Printer.inBlack(chart.draw()).replaceFirst("width=\"[^\"]*\" height=\"[^\"]*\"", size);
  }

  /** Returns the height that keeps the chart's proportions, as far as a page can. */
  public double heightAt(double widthMm) {
    double height = widthMm * layout.path("height").asDouble() / layout.path("width").asDouble();
    return Math.max(20, Math.min(2000, Math.rint(height)));
  }

  private void requirePicture() {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(
          obstacle.get() + " Save it as .json, and draw that with Plotly.");
    }
  }

  public String page() {
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="color-scheme" content="light dark">
        <title>%s</title></head><body>
        %s</body></html>
        """
        .formatted(Html.escape(title()), svg());
  }

  public String json() {
    return plotly() + "\n";
  }

  /** Returns the least and the most that the axis "x" or "y" must show. */
  double[] extent(String axis) {
    JsonNode range = layout.at("/" + axis + "axis/range");
    var numbers =
        (range.isArray()
                ? range.valueStream()
                : traces.stream().flatMap(trace -> trace.path(axis).valueStream()))
            .filter(JsonNode::isNumber)
            .mapToDouble(JsonNode::asDouble)
            .summaryStatistics();
    if (numbers.getCount() == 0) {
      throw new IllegalArgumentException("this chart has no numbers along its " + axis + " axis");
    }
    return new double[] {numbers.getMin(), numbers.getMax()};
  }

  public String title() {
    return layout.at("/title/text").asText();
  }

  private Optional<String> obstacle() {
    for (ObjectNode trace : traces) {
      if (!DRAWN.contains(trace.path("type").asText())) {
        return Optional.of("A " + trace.path("type").asText() + " chart has no static picture.");
      }
      if (!trace.path("xaxis").asText("x").matches("x1?")
          || !trace.path("yaxis").asText("y").matches("y1?")) {
        return Optional.of("A chart with several pairs of axes has no static picture.");
      }
    }
    return Optional.empty();
  }

  private ObjectNode plotly() {
    ObjectNode figure = ScriptReader.MAPPER.createObjectNode();
    ArrayNode data = figure.putArray("data");
    traces.forEach(trace -> data.add(packed(trace.deepCopy())));
    ObjectNode fluid = layout.deepCopy();
    if (fluid.path("width").asInt() == HouseStyle.WIDTH) {
      // Without a width, the chart follows its window.
      fluid.remove("width");
    }
    figure.set("layout", fluid);
    // The toolbar would otherwise offer to send the data to an outside service.
    figure.putObject("config").put("displaylogo", false).put("showSendToCloud", false);
    return (ObjectNode) escaped(figure, false);
  }

  /**
   * Gives titles and legends the text color of JupyterLab's theme. Plotly's own colors cannot name
   * a CSS variable, and a span in the text can.
   */
  private static ObjectNode themed(ObjectNode figure) {
    for (String title : List.of("/layout/title", "/layout/xaxis/title", "/layout/yaxis/title")) {
      if (figure.at("/layout/font/color").asText().equals(Palette.INK)
          && figure.at(title + "/font/color").isMissingNode()) {
        theme(figure.at(title), "text");
      }
    }
    for (JsonNode trace : figure.path("data")) {
      theme(trace.at("/colorbar/title"), "text");
      if (figure.at("/layout/showlegend").asBoolean()) {
        theme(trace, "name");
      }
    }
    return figure;
  }

  private static void theme(JsonNode owner, String field) {
    if (owner instanceof ObjectNode object && !owner.path(field).asText().isEmpty()) {
      object.put(
          field,
          "<span style=\"fill:var(--jp-content-font-color1,%s)\">%s</span>"
              .formatted(Palette.INK, owner.path(field).asText()));
    }
  }

  /** Plotly reads tags, entities and $TeX$ in text. */
  private static JsonNode escaped(JsonNode node, boolean isText) {
    if (node instanceof ObjectNode object) {
      object
          .properties()
          .forEach(
              field ->
                  field.setValue(escaped(field.getValue(), TEXT_FIELDS.contains(field.getKey()))));
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, escaped(array.get(i), isText));
      }
    } else if (isText && node.isTextual()) {
      return new TextNode(
          node.asText()
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replace("$", "&#36;")
              .replace("\n", "<br>"));
    }
    return node;
  }

  /** Stores a large heat map as Plotly's typed array: a notebook file gives each number a line. */
  private static ObjectNode packed(ObjectNode trace) {
    JsonNode z = trace.path("z");
    int columns = z.path(0).size();
    if (HouseStyle.isType(trace, "heatmap") && z.size() * columns > MOST_PLAIN_CELLS) {
      ByteBuffer bytes = ByteBuffer.allocate(4 * z.size() * columns).order(ByteOrder.LITTLE_ENDIAN);
      for (JsonNode row : z) {
        for (int column = 0; column < columns; column++) {
          bytes.putFloat((float) TraceData.of(row.path(column)));
        }
      }
      trace
          .putObject("z")
          .put("dtype", "f4")
          .put("shape", z.size() + ", " + columns)
          .put("bdata", Base64.getEncoder().encodeToString(bytes.array()));
    }
    return trace;
  }
}
