package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.text.FormatVersion;
import org.chromant.internal.io.text.Json;

/** Colorings as JSON, a field or a vertex a line. */
public final class JsonWriter {
  private JsonWriter() {}

  public static void write(Assignment colors, Writer out) throws IOException {
    writeFields(colors, out);
    out.write("\n}\n");
  }

  /**
   * A file also holds a network that came with attributes, in the form that NetworkX and D3 read.
   * The other columns of a table of clashes may name students, and a map has GeoJSON.
   */
  static void writeWithGraph(Assignment colors, Writer out) throws IOException {
    writeFields(colors, out);
    Metadata metadata = Metadata.of(colors.graph());
    boolean isNetwork =
        metadata.sources().stream()
            .map(file -> Format.withExtension(FileNames.extension(file.toString())))
            .anyMatch(format -> format != null && Format.LABELED.contains(format));
    if (Outlines.of(colors.graph()).isEmpty()
        && (!metadata.vertices().isEmpty() || (isNetwork && metadata.edges() != null))) {
      out.write(",\n");
      NodeLinkWriter.writeFields(colors.export(false), "attributes", "links", out);
    }
    out.write("\n}\n");
  }

  private static void writeFields(Assignment colors, Writer out) throws IOException {
    Graph graph = colors.graph();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", FormatVersion.CURRENT);
    fields.put("graph", graph.title());
    fields.put("vertices", graph.vertexCount());
    fields.put("edges", graph.edgeCount());
    fields.put("colors", colors.colorCount());
    fields.putAll(colors.facts());
    out.write("{\n");
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      out.write("  " + value(field.getKey()) + ": " + value(field.getValue()) + ",\n");
    }
    out.write("  \"coloring\": {");
    boolean numbered = colors.hasNumberedLabels();
    for (int v = 0; v < graph.vertexCount(); v++) {
      String color =
          colors.colors()[v] < 0 ? "null" : numbered ? colors.label(v) : value(colors.label(v));
      out.write((v == 0 ? "\n    " : ",\n    ") + value(graph.name(v)) + ": " + color);
    }
    out.write("\n  }");
  }

  /** Returns a value on one line, safe inside a script tag. */
  public static String value(Object value) {
    if (value instanceof Number number
        ? Double.isFinite(number.doubleValue())
        : value instanceof Boolean) {
      return value.toString();
    }
    String own = Values.sourceIn("json", value);
    if (own != null) {
      return own.replace("<", "\\u003c");
    }
    if (value instanceof List<?> list) {
      return list.stream().map(JsonWriter::value).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(field -> value(String.valueOf(field.getKey())) + ": " + value(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return Json.string(value.toString());
  }
}
