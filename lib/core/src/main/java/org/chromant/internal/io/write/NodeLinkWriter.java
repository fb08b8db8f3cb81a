package org.chromant.internal.io.write;

import static org.chromant.internal.io.write.JsonWriter.value;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Export;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.text.FormatVersion;

/** Graphs as JSON, a node or an edge a line: as NetworkX and D3 have them, or as Cytoscape does. */
final class NodeLinkWriter {
  private NodeLinkWriter() {}

  static void write(Export export, Writer out) throws IOException {
    out.write("{\"formatVersion\": " + FormatVersion.CURRENT + ", ");
    writeFields(export, "graph", "edges", out);
    out.write("}\n");
  }

  /** Writes the fields of a graph, two of which have these keys, into an object that is open. */
  static void writeFields(Export export, String wholeKey, String edgesKey, Writer out)
      throws IOException {
    export.respell(key -> key, "id", "source target directed", "");
    out.write("\"directed\": " + export.isDirected() + ", \"multigraph\": " + export.hasRepeats());
    if (!export.ofWhole.isEmpty()) {
      out.write(", " + value(wholeKey) + ": " + value(export.ofWhole.row(0)));
    }
    out.write(",\n");
    writeList("nodes", export.graph.vertexCount(), v -> node(export, v), out);
    out.write(",\n");
    boolean directed = export.isDirected();
    writeList(edgesKey, export.edges.size(), e -> edge(export, e, directed), out);
  }

  static void writeCytoscape(Export export, Writer out) throws IOException {
    export.addLabels("name", export.graph::name);
    export.addPlaces(Places.SCREEN);
    // NetworkX names a node by its "value", which must then be text like the edges' ends.
    IntPredicate isOwn =
        v ->
            !export
                .graph
                .name(v)
                .equals(Objects.toString(export.ofVertices.get(v, "value"), export.graph.name(v)));
    if (export.all().noneMatch(isOwn)) {
      export.set("value", export.graph::name);
    }
    // Cytoscape.js has one set of ids for nodes and edges.
    boolean edgeIds = export.hasEdgeIds(id -> !export.graph.contains(id));
    export.respell(key -> key, "id", "source target directed" + (edgeIds ? "" : " id"), "");
    boolean directed = export.isDirected();
    out.write("{\"data\": " + value(export.ofWhole.row(0)) + ", \"directed\": " + directed);
    out.write(", \"multigraph\": " + export.hasRepeats() + ", \"elements\": {\n");
    writeList(
        "nodes", export.graph.vertexCount(), v -> element(node(export, v), export.ofVertices), out);
    out.write(",\n");
    writeList(
        "edges", export.edges.size(), e -> element(edge(export, e, directed), export.ofEdges), out);
    out.write("}}\n");
  }

  private static Map<String, Object> node(Export export, int v) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("id", export.graph.name(v)));
    fields.putAll(export.ofVertices.row(v));
    return fields;
  }

  private static Map<String, Object> edge(Export export, int e, boolean directed) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("source", export.graph.name(export.edges.source(e)));
    fields.put("target", export.graph.name(export.edges.target(e)));
    if (directed && !export.edges.isDirected(e)) {
      fields.put("directed", false);
    }
    fields.putAll(export.ofEdges.row(e));
    return fields;
  }

  /** Cytoscape takes a column's type from its first value, and needs its own columns to be text. */
  private static Map<String, Object> element(Map<String, Object> data, Attributes all) {
    data.replaceAll(
        (key, value) -> {
          boolean isText =
              key.matches("id|name|interaction")
                  || (all.has(key) && all.type(key) == Attributes.Type.TEXT);
          return isText && Values.sourceIn("json", value) == null ? value.toString() : value;
        });
    Map<String, Object> element = new LinkedHashMap<>(Map.of("data", data));
    if (data.get(Places.SCREEN.x()) instanceof Number
        && data.get(Places.SCREEN.y()) instanceof Number) {
      Map<String, Object> position = new LinkedHashMap<>();
      position.put("x", data.remove(Places.SCREEN.x()));
      position.put("y", data.remove(Places.SCREEN.y()));
      element.put("position", position);
    }
    return element;
  }

  private static void writeList(String key, int size, IntFunction<Object> item, Writer out)
      throws IOException {
    out.write(value(key) + ": [\n");
    for (int i = 0; i < size; i++) {
      out.write((i == 0 ? " " : ",") + value(item.apply(i)) + "\n");
    }
    out.write("]");
  }
}
