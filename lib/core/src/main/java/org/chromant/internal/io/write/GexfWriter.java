package org.chromant.internal.io.write;

import static org.chromant.internal.io.text.Xml.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Export;
import org.chromant.internal.graph.Places;

/** Gephi's GEXF, in version 1.2, which more programs read than 1.3. */
final class GexfWriter {
  private static final String NAMESPACE = "http://www.gexf.net/1.2draft";
  private static final Predicate<String> IS_VIZ =
      Pattern.compile("viz\\.(?:position|color|size|shape|thickness)\\.[a-z]++").asMatchPredicate();

  private GexfWriter() {}

  static void write(Export export, Writer out) throws IOException {
    export.add("label", export.graph::label);
    export.addPlaces(Places.GEXF);
    boolean painted =
        export.ofVertices.keys().stream().anyMatch(key -> key.startsWith("viz.color."));
    for (int i = 0; i < 3 && export.isColored() && !painted; i++) {
      int at = 1 + 2 * i;
      export.set(
          "viz.color." + "rgb".charAt(i), v -> Long.parseLong(export.paintOf(v), at, at + 2, 16));
    }
    // NetworkX cannot read an edge that has a "key".
    export.respell(key -> key, "", "key", "");
    boolean edgeIds = export.hasEdgeIds(id -> !id.isEmpty());
    boolean repeats = export.hasRepeats();
    boolean weights = export.ofEdges.has("weight") && export.ofEdges.type("weight").isNumeric();
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gexf xmlns=\"" + NAMESPACE);
    out.write("\" xmlns:viz=\"" + NAMESPACE + "/viz\" version=\"1.2\">\n");
    Map<String, Object> whole = export.ofWhole.row(0);
    String name = escape(Objects.toString(whole.remove("name"), ""));
    writeMeta(whole, out);
    boolean mixed = export.isMixed();
    out.write(mixed ? "  <graph" : "  <graph defaultedgetype=" + direction(export.isDirected()));
    out.write(name.isEmpty() ? ">\n" : " name=\"" + name + "\">\n");
    Map<String, Integer> nodeKeys = declare("node", export.ofVertices, "label"::equals, out);
    Predicate<String> inEdgeTag =
        key ->
            key.equals("label")
                || (weights && key.equals("weight"))
                || (edgeIds && key.equals("id"));
    Map<String, Integer> edgeKeys = declare("edge", export.ofEdges, inEdgeTag, out);
    String[] ids = export.all().mapToObj(v -> escape(export.graph.name(v))).toArray(String[]::new);
    out.write("    <nodes>\n");
    for (int v = 0; v < ids.length; v++) {
      element("node", " id=\"" + ids[v] + '"', export.ofVertices.row(v), nodeKeys, out);
    }
    out.write("    </nodes>\n    <edges>\n");
    for (int e = 0; e < export.edges.size(); e++) {
      // Gephi keeps two edges between the same nodes apart by their kinds.
      Object kind = repeats ? export.ofEdges.get(e, "kind") : null;
      String tag =
          (edgeIds ? "" : " id=\"" + e + '"')
              + (" source=\""
                  + ids[export.edges.source(e)]
                  + "\" target=\""
                  + ids[export.edges.target(e)]
                  + '"')
              + (mixed ? " type=" + direction(export.edges.isDirected(e)) : "")
              + (kind == null ? "" : " kind=\"" + escape(kind.toString()) + '"');
      element("edge", tag, export.ofEdges.row(e), edgeKeys, out);
    }
    out.write("    </edges>\n  </graph>\n</gexf>\n");
  }

  private static String direction(boolean directed) {
    return directed ? "\"directed\"" : "\"undirected\"";
  }

  /** GEXF has no attributes of a whole graph, so all but these few are lines of its description. */
  private static void writeMeta(Map<String, Object> whole, Writer out) throws IOException {
    StringBuilder meta = new StringBuilder();
    StringBuilder description = new StringBuilder();
    whole.forEach(
        (key, value) -> {
          if (List.of("creator", "title", "keywords").contains(key)) {
            meta.append("<" + key + ">" + escape(value.toString()) + "</" + key + ">");
          } else {
            description.append(description.isEmpty() ? "" : "\n");
            description.append(key.equals("description") ? "" : key + ": ").append(value);
          }
        });
    if (!description.isEmpty()) {
      meta.append("<description>" + escape(description.toString()) + "</description>");
    }
    out.write(meta.isEmpty() ? "" : "  <meta>" + meta + "</meta>\n");
  }

  /** Declares the attributes that have no place of their own in GEXF, and returns their ids. */
  private static Map<String, Integer> declare(
      String kind, Attributes all, Predicate<String> inTag, Writer out) throws IOException {
    Map<String, Integer> ids = new HashMap<>();
    StringBuilder lines = new StringBuilder();
    for (String key : all.keys().stream().filter(inTag.or(IS_VIZ).negate()).toList()) {
      String type = GraphMlWriter.typeOf(all, key).replace("int", "integer");
      lines.append(
          "      <attribute id=\""
              + ids.size()
              + "\" title=\""
              + escape(key)
              + "\" type=\""
              + type
              + "\"/>\n");
      ids.put(key, ids.size());
    }
    out.write(
        ids.isEmpty()
            ? ""
            : "    <attributes class=\"" + kind + "\">\n" + lines + "    </attributes>\n");
    return ids;
  }

  private static void element(
      String name, String ends, Map<String, Object> row, Map<String, Integer> declared, Writer out)
      throws IOException {
    StringBuilder tag = new StringBuilder(ends);
    StringBuilder values = new StringBuilder();
    Map<String, String> viz = new LinkedHashMap<>();
    row.forEach(
        (key, value) -> {
          String quoted = "=\"" + escape(value.toString()) + '"';
          int point = key.lastIndexOf('.');
          if (declared.containsKey(key)) {
            values.append("<attvalue for=\"" + declared.get(key) + "\" value" + quoted + "/>");
          } else if (point < 0) {
            tag.append(' ').append(key).append(quoted);
          } else {
            viz.merge(
                key.substring(0, point).replace('.', ':'),
                " " + key.substring(point + 1) + quoted,
                String::concat);
          }
        });
    StringBuilder inner =
        new StringBuilder(values.isEmpty() ? "" : "<attvalues>" + values + "</attvalues>");
    viz.forEach((element, said) -> inner.append('<').append(element).append(said).append("/>"));
    out.write(
        "      <" + name + tag + (inner.isEmpty() ? "/>\n" : ">" + inner + "</" + name + ">\n"));
  }
}
