package org.chromant.internal.io.write;

import static org.chromant.internal.io.text.Xml.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Export;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.graph.XmlReader;
import org.chromant.internal.io.text.Xml;

/** GraphML, with names as ids wherever its schema allows them. */
final class GraphMlWriter {
  /** yEd keeps its pictures beside the graph, and not in it. */
  private static final String RESOURCES = XmlReader.YED + "resources";

  private final Export export;
  private final Writer out;
  private int keyCount;

  private GraphMlWriter(Export export, Writer out) {
    this.export = export;
    this.out = out;
  }

  static void write(Export export, Writer out) throws IOException {
    new GraphMlWriter(export, out).write();
  }

  private void write() throws IOException {
    Graph graph = export.graph;
    String[] ids = ids(graph);
    export.addLabels("label", v -> ids[v]);
    export.addPlaces(Places.PLAIN);
    boolean edgeIds = export.ofEdges.has("id") && export.hasEdgeIds(id -> Xml.token(id).equals(id));
    boolean addsColor =
        export.isColored()
            && export.ofVertices.has(Export.COLOR_CLASS)
            && export.ofVertices.find("color") == null;
    boolean addsNames = export.all().anyMatch(v -> !ids[v].equals(graph.name(v)));
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    if (addsColor) {
      declare("color", "node", "color", typeOf(export.ofVertices, Export.COLOR_CLASS));
    }
    if (addsNames) {
      String title = Attributes.numbered("name", key -> export.ofVertices.find(key) == null);
      declare(XmlReader.NAMES_KEY, "node", title, "string");
    }
    Attributes whole = export.ofWhole.without(key -> key.equals("id") || key.equals(RESOURCES));
    Attributes beside = export.ofWhole.without(key -> !key.equals(RESOURCES));
    Attributes ofEdges = export.ofEdges.without(key -> edgeIds && key.equals("id"));
    Map<String, String> nodeKeys = declare(export.ofVertices, "node");
    Map<String, String> edgeKeys = declare(ofEdges, "edge");
    Map<String, String> graphKeys = declare(whole, "graph");
    Map<String, String> besideKeys = declare(beside, "graphml");
    boolean directed = export.isDirected();
    String id = Xml.token(String.valueOf(export.ofWhole.row(0).getOrDefault("id", graph.title())));
    out.write("  <graph id=\"" + id + "\" edgedefault=\"" + (directed ? "" : "un") + "directed\">");
    // Cytoscape gives data to whatever came last, so the graph's own come first.
    out.write(data(whole.row(0), graphKeys) + "\n");
    for (int v = 0; v < ids.length; v++) {
      // Gephi paints a node by the last thing that it takes for a color, so ours is the first.
      Object color = addsColor ? export.ofVertices.get(v, Export.COLOR_CLASS) : null;
      String data =
          (color == null ? "" : data("color", color))
              + (addsNames ? data(XmlReader.NAMES_KEY, graph.name(v)) : "");
      element("node", " id=\"" + ids[v] + '"', data + data(export.ofVertices.row(v), nodeKeys));
    }
    for (int e = 0; e < export.edges.size(); e++) {
      String tag =
          (edgeIds ? " id=\"" + export.ofEdges.get(e, "id") + '"' : "")
              + (" source=\""
                  + ids[export.edges.source(e)]
                  + "\" target=\""
                  + ids[export.edges.target(e)]
                  + '"')
              + (directed && !export.edges.isDirected(e) ? " directed=\"false\"" : "");
      element("edge", tag, data(ofEdges.row(e), edgeKeys));
    }
    out.write("  </graph>" + data(beside.row(0), besideKeys) + "\n</graphml>\n");
  }

  private static String[] ids(Graph graph) {
    String[] ids = new String[graph.vertexCount()];
    Set<String> made = new HashSet<>();
    for (int v = 0; v < ids.length; v++) {
      ids[v] = Xml.token(graph.name(v));
      if (!ids[v].equals(graph.name(v))) {
        ids[v] += made.contains(ids[v]) ? "_" + (v + 1) : "";
        ids[v] = Attributes.numbered(ids[v], id -> !graph.contains(id) && made.add(id));
      }
    }
    return ids;
  }

  /** Returns the id of each attribute's key. */
  private Map<String, String> declare(Attributes all, String domain) throws IOException {
    Map<String, String> ids = new HashMap<>();
    for (String key : all.keys()) {
      String id = key.equals(Export.COLOR_CLASS) && domain.equals("node") ? key : "d" + keyCount++;
      ids.put(key, id);
      declare(id, domain, key, typeOf(all, key));
    }
    return ids;
  }

  private void declare(String id, String domain, String name, String type) throws IOException {
    String said =
        name.startsWith(XmlReader.YED)
            ? "yfiles.type=\"" + escape(name.substring(XmlReader.YED.length()))
            : "attr.name=\"" + escape(name) + "\" attr.type=\"" + type;
    out.write("  <key id=\"" + id + "\" for=\"" + domain + "\" " + said + "\"/>\n");
  }

  /** Returns the name of a column's type, which GEXF shares but for "int". */
  static String typeOf(Attributes all, String key) {
    return switch (all.type(key)) {
      case BOOLEAN -> "boolean";
      case INTEGER -> key.equals(Export.COLOR_CLASS) ? "int" : "long";
      case REAL -> "double";
      case TEXT, OPAQUE -> "string";
    };
  }

  private void element(String name, String tag, String inner) throws IOException {
    out.write(
        "    <" + name + tag + (inner.isEmpty() ? "/>\n" : ">" + inner + "</" + name + ">\n"));
  }

  private static String data(Map<String, Object> row, Map<String, String> keys) {
    return row.isEmpty()
        ? ""
        : row.entrySet().stream()
            .map(cell -> data("" + keys.get(cell.getKey()), cell.getValue()))
            .collect(Collectors.joining());
  }

  private static String data(String key, Object value) {
    String own = Values.sourceIn("graphml", value);
    return "<data key=\""
        + key
        + "\">"
        + (own != null ? own : escape(value.toString()))
        + "</data>";
  }
}
