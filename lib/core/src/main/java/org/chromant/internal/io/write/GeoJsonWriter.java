package org.chromant.internal.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.map.SourcedRegions;
import org.chromant.internal.map.SourcedRegions.Edit;
import org.chromant.internal.map.SourcedRegions.Source;
import org.chromant.internal.map.SourcedRegions.Span;
import org.jspecify.annotations.Nullable;

/**
 * Maps as GeoJSON. A map that was read is written as the text it came from, with nothing but the
 * colors put in. Both {@code write} methods fit {@link OutputFile.TextStyle}; call {@link #check}
 * to refuse a graph before a long search.
 */
public final class GeoJsonWriter {
  private GeoJsonWriter() {}

  /** Returns a map's shapes, and refuses any other graph. */
  public static Outlines check(Graph graph) {
    return Outlines.of(graph)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "only a map can be written as GeoJSON, and "
                        + graph.title()
                        + " has no shapes; choose another format, such as .csv"));
  }

  /** Writes a map with each region's color as a property, which is null if it has none. */
  public static void write(Assignment colors, Writer out) throws IOException {
    boolean numbered = colors.hasNumberedLabels();
    write(
        colors.graph(),
        v ->
            colors.colors()[v] < 0
                ? "null"
                : numbered ? colors.label(v) : JsonWriter.value(colors.label(v)),
        out);
  }

  /** Writes a map without colors. */
  public static void writeGraph(Graph graph, Writer out) throws IOException {
    write(graph, null, out);
  }

  private static void write(Graph graph, @Nullable IntFunction<String> color, Writer out)
      throws IOException {
    Outlines outlines = check(graph);
    Outlines whole = outlines instanceof Outlines.Part part ? part.whole : outlines;
    Source source = whole instanceof SourcedRegions map ? map.source : null;
    // The properties to put in: the attributes that were added since, and the color.
    Map<String, IntFunction<String>> added = new LinkedHashMap<>();
    if (source == null) {
      added.put("name", v -> JsonWriter.value(graph.name(v)));
    }
    for (String key : graph.attributeTypes().keySet()) {
      if (source == null || !source.properties().contains(key)) {
        added.put(
            key,
            v ->
                Optional.ofNullable(graph.attributes(v).get(key))
                    .map(JsonWriter::value)
                    .orElse("null"));
      }
    }
    if (color != null) {
      String key = source == null ? "color" : source.colorProperty();
      added.put(Attributes.numbered(key, free -> !added.containsKey(free)), color);
    }
    IntFunction<String> properties =
        v ->
            added.entrySet().stream()
                .map(
                    property ->
                        JsonWriter.value(property.getKey()) + ": " + property.getValue().apply(v))
                .collect(Collectors.joining(", "));
    if (source == null) {
      writeInvented(graph, properties, out);
    } else if (outlines instanceof Outlines.Part part) {
      out.write("{\"type\": \"FeatureCollection\", ");
      out.write(
          (source.crs() == null ? "" : "\"crs\": " + source.crs() + ", ") + "\"features\": [");
      for (int v = 0; v < part.regions.length; v++) {
        String own = properties.apply(v);
        out.write(v == 0 ? "\n" : ",\n");
        copy(source, source.features().get(part.regions[v]), region -> own, out);
      }
      out.write("\n]}\n");
    } else {
      copy(
          source,
          added.isEmpty() ? new Span(0, source.text().length, List.of()) : source.whole(),
          properties,
          out);
    }
  }

  private static void copy(Source source, Span span, IntFunction<String> properties, Writer out)
      throws IOException {
    int copied = span.from();
    for (Edit edit : span.edits()) {
      out.write(new String(source.text(), copied, edit.from() - copied, UTF_8));
      String own = edit.region() == Edit.NO_REGION ? "" : properties.apply(edit.region());
      out.write(
          (own.isEmpty() && edit.before().equals(", ") ? "" : edit.before()) + own + edit.after());
      copied = edit.to();
    }
    out.write(new String(source.text(), copied, span.to() - copied, UTF_8));
  }

  /** An invented region has one ring. Its name is its id too, so that it reads back the same. */
  private static void writeInvented(Graph graph, IntFunction<String> properties, Writer out)
      throws IOException {
    Outlines outlines = check(graph);
    out.write("{\"type\": \"FeatureCollection\", \"features\": [");
    for (int v = 0; v < graph.vertexCount(); v++) {
      StringBuilder feature = new StringBuilder(v == 0 ? "\n" : ",\n");
      feature.append("{\"type\": \"Feature\", \"id\": ").append(JsonWriter.value(graph.name(v)));
      feature.append(", \"properties\": {").append(properties.apply(v));
      feature.append("}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[");
      double[] ring = outlines.rings(v)[0];
      for (int i = 0; i < ring.length; i += 2) {
        // Jackson spells a number alike on every JDK, which Double.toString does not.
        feature.append(i == 0 ? "[" : ",[").append(NumberOutput.toString(ring[i], true));
        feature.append(',').append(NumberOutput.toString(ring[i + 1], true)).append(']');
      }
      out.append(feature.append("]]}}"));
    }
    out.write("\n]}\n");
  }
}
