package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Export;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;

/**
 * Graphviz's DOT, with each vertex filled in its color. Gephi reads nothing after a statement that
 * starts with "node", "edge" or "graph", so there are no defaults, and the graph's own come last.
 */
final class DotWriter {
  private static final Pattern WORD =
      Pattern.compile("(?i)(?!(?:node|edge|strict|(?:di|sub)?graph)$)[a-z_]\\w*+");

  private DotWriter() {}

  static void write(Export export, Writer out) throws IOException {
    Graph graph = export.graph;
    // Graphviz would draw the id "&lt;" as "<", and replaces an id that starts with '%'.
    export.addLabels(
        "label",
        v -> graph.name(v).startsWith("%") || graph.name(v).contains("&") ? "" : graph.name(v));
    export.addPlaces(Places.DOT);
    if (export.isColored()) {
      Attributes own = export.ofVertices;
      export.ofVertices =
          own.respelled(key -> key.equals("fillcolor") ? "original_fillcolor" : key);
      export.set("style", v -> filled(Objects.toString(own.get(v, "style"), "")));
      export.set("fillcolor", export::paintOf);
    }
    export.respell(key -> key, "", "", "");
    Map<String, Object> whole = export.ofWhole.row(0);
    boolean directed = export.isDirected();
    out.write(
        (directed ? "digraph " : "graph ")
            + quote(Objects.toString(whole.remove("id"), graph.title()))
            + " {\n");
    String[] ids = export.all().mapToObj(v -> quote(graph.name(v))).toArray(String[]::new);
    for (int v = 0; v < ids.length; v++) {
      out.write("  " + ids[v] + list(export.ofVertices.row(v)) + ";\n");
    }
    for (int e = 0; e < export.edges.size(); e++) {
      Map<String, Object> row = export.ofEdges.row(e);
      if (directed && !export.edges.isDirected(e)) {
        row.put("dir", "none");
      }
      out.write("  " + ids[export.edges.source(e)] + (directed ? " -> " : " -- "));
      out.write(ids[export.edges.target(e)] + list(row) + ";\n");
    }
    out.write((whole.isEmpty() ? "" : "  graph" + list(whole) + ";\n") + "}\n");
  }

  private static String filled(String style) {
    return style.isEmpty() ? "filled" : style.contains("filled") ? style : style + ",filled";
  }

  private static String list(Map<String, Object> row) {
    if (row.isEmpty()) {
      return "";
    }
    StringJoiner list = new StringJoiner(", ", " [", "]");
    row.forEach(
        (key, value) -> {
          String text =
              key.endsWith("label") ? value.toString().replace("&", "&amp;") : value.toString();
          String own = Values.sourceIn("dot", value);
          list.add(
              (WORD.matcher(key).matches() ? key : quote(key))
                  + "="
                  + (own != null ? own : quote(text)));
        });
    return list.toString();
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
