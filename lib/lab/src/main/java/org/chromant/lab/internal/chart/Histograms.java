package org.chromant.lab.internal.chart;

import static org.chromant.lab.internal.chart.HouseStyle.isType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Bins histogram traces, which Plotly would do in the browser. All of them share the bins. */
final class Histograms {
  private Histograms() {}

  static List<ObjectNode> asBars(List<ObjectNode> traces) {
    double[] all =
        traces.stream()
            .filter(trace -> isType(trace, "histogram"))
            .flatMap(trace -> samples(trace).valueStream())
            .filter(JsonNode::isNumber)
            .mapToDouble(JsonNode::asDouble)
            .toArray();
    var range = Arrays.stream(all).summaryStatistics();
    boolean whole = Arrays.stream(all).allMatch(value -> value == Math.rint(value));
    int asked = traces.stream().mapToInt(trace -> trace.path("nbinsx").asInt()).max().orElse(0);
    double bins = asked > 0 ? asked : Math.min(40, 2 * Math.sqrt(all.length));
    double step =
        range.getMax() > range.getMin()
            ? Scale.roundStep((range.getMax() - range.getMin()) / bins)
            : 1;
    double width = whole ? Math.max(1, step) : step;
    return traces.stream()
        .map(t -> isType(t, "histogram") ? bin(t, width, whole ? -0.5 : 0) : t)
        .toList();
  }

  private static JsonNode samples(JsonNode trace) {
    return trace.path(trace.has("x") ? "x" : "y");
  }

  private static ObjectNode bin(ObjectNode trace, double width, double origin) {
    Map<JsonNode, Integer> counts = new LinkedHashMap<>();
    samples(trace)
        .valueStream()
        .filter(value -> !value.isNull())
        .map(
            v ->
                v.isNumber()
                    ? new DoubleNode(
                        origin + width * (Math.floor((v.asDouble() - origin) / width) + 0.5))
                    : v)
        .forEach(bin -> counts.merge(bin, 1, Integer::sum));
    double total = samples(trace).size();
    double unit =
        switch (trace.path("histnorm").asText()) {
          case "percent" -> total / 100;
          case "probability" -> total;
          case "density" -> width;
          case "probability density" -> total * width;
          default -> 1;
        };
    boolean upright = trace.has("x");
    ObjectNode bars =
        trace
            .deepCopy()
            .put("type", "bar")
            .put("width", 0.94 * width)
            .put("orientation", upright ? "v" : "h");
    ArrayNode centers = bars.putArray(upright ? "x" : "y");
    ArrayNode heights = bars.putArray(upright ? "y" : "x");
    counts.forEach(
        (center, count) -> {
          centers.add(center);
          heights.add(count / unit);
        });
    return bars;
  }
}
