package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Export;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;

/** GML, in ASCII as its grammar asks. Its ids are whole numbers, and its labels hold the names. */
final class GmlWriter {
  private static final String GRAPHICS = "graphics.";

  private GmlWriter() {}

  static void write(Export export, Writer out) throws IOException {
    String[] ids = ids(export);
    export.add("label", export.graph::name);
    if (!export.ofVertices.has(Places.GML.x())) {
      // Gephi counts y upward, and so gets its own.
      export.addPlaces(Places.PLAIN);
      export.addPlaces(Places.GML);
    }
    if (export.isColored()) {
      export.add(GRAPHICS + "fill", export::paintOf);
    }
    // Gephi drops an edge whose id it has seen.
    String ofEdges = "source target directed" + (export.hasEdgeIds(id -> true) ? "" : " id");
    export.respell(GmlWriter::key, "id", ofEdges, "node edge directed multigraph");
    boolean mixed = export.isMixed();
    out.write("graph [" + (mixed ? "" : "\n  " + field("directed", export.isDirected())));
    out.write(export.hasRepeats() ? "\n  multigraph 1" : "");
    out.write(fields(rows(export.ofWhole, 1).apply(0), "\n  "));
    IntFunction<Map<String, Object>> nodes = rows(export.ofVertices, ids.length);
    IntFunction<Map<String, Object>> edges = rows(export.ofEdges, export.edges.size());
    for (int v = 0; v < ids.length; v++) {
      out.write("\n  node [ id " + ids[v] + fields(nodes.apply(v), " ") + " ]");
    }
    for (int e = 0; e < export.edges.size(); e++) {
      out.write(
          "\n  edge [ source "
              + ids[export.edges.source(e)]
              + " target "
              + ids[export.edges.target(e)]);
      out.write(
          (mixed ? " " + field("directed", export.edges.isDirected(e)) : "")
              + fields(edges.apply(e), " ")
              + " ]");
    }
    out.write("\n]\n");
  }

  /**
   * Gephi and Cytoscape take a column's type from its first value. Cytoscape takes no NaN and no
   * integer of over 32 bits, so a column that has one is text.
   */
  private static IntFunction<Map<String, Object>> rows(Attributes all, int count) {
    Set<String> texts = new HashSet<>(Set.of("label"));
    for (int row = 0; row < count; row++) {
      all.row(row)
          .forEach(
              (key, value) -> {
                if (value instanceof Long whole
                    ? whole != whole.intValue()
                    : value instanceof Number real && !Double.isFinite(real.doubleValue())) {
                  texts.add(key);
                }
              });
    }
    return row -> {
      Map<String, Object> values = all.row(row);
      values.replaceAll(
          (key, value) ->
              Values.sourceIn("gml", value) != null
                  ? value
                  : texts.contains(key) ? value.toString() : all.type(key).cast(value));
      return values;
    };
  }

  /** Takes the ids that the vertices had or have, if GML allows them, or else their positions. */
  private static String[] ids(Export export) {
    Attributes all = export.ofVertices;
    String label = all.find("label");
    IntPredicate isLabel =
        v -> label == null || export.graph.name(v).equals("" + all.get(v, label));
    if (export.all().allMatch(isLabel)
        && all.isKey(Metadata.ORIGINAL_ID, export.graph.vertexCount(), GmlWriter::isId)) {
      export.ofVertices = all.without(Metadata.ORIGINAL_ID::equals);
      return export
          .all()
          .mapToObj(v -> "" + all.get(v, Metadata.ORIGINAL_ID))
          .toArray(String[]::new);
    }
    if (export.all().mapToObj(export.graph::name).allMatch(GmlWriter::isId)) {
      return export.all().mapToObj(export.graph::name).toArray(String[]::new);
    }
    if (!export.all().allMatch(isLabel)) {
      export.set(
          Attributes.numbered(Metadata.ORIGINAL_ID, key -> !all.has(key)), export.graph::name);
    }
    return export.all().mapToObj(Integer::toString).toArray(String[]::new);
  }

  private static boolean isId(String text) {
    return Values.guess(text) instanceof Long id && id == id.intValue();
  }

  private static String key(String key) {
    String prefix = key.startsWith(GRAPHICS) ? GRAPHICS : "";
    String word = key.substring(prefix.length()).replaceAll("\\W", "_");
    return prefix + (word.matches("[A-Za-z].*") ? word : "a" + word);
  }

  /** Gephi takes the last x and y for the place, so those in "graphics" come first. */
  private static String fields(Map<String, Object> row, String separator) {
    StringBuilder graphics = new StringBuilder();
    StringBuilder rest = new StringBuilder();
    row.forEach(
        (key, value) -> {
          if (key.startsWith(GRAPHICS)) {
            graphics.append(' ').append(field(key.substring(GRAPHICS.length()), value));
          } else {
            rest.append(separator).append(field(key, value));
          }
        });
    return (graphics.isEmpty() ? "" : separator + "graphics [" + graphics + " ]") + rest;
  }

  private static String field(String key, Object value) {
    String own = Values.sourceIn("gml", value);
    if (own != null) {
      return escape(own, "");
    } else if (value instanceof Boolean truth) {
      return key + (truth ? " 1" : " 0");
    } else if (value instanceof Number) {
      return key + " " + value;
    }
    return key + " \"" + escape(value.toString(), "\"&\\\n\r") + '"';
  }

  private static String escape(String text, String special) {
    StringBuilder ascii = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                ascii.append(
                    c > '~' || special.indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c)));
    return ascii.toString();
  }
}
