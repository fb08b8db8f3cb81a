package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Marks;
import org.chromant.internal.io.columns.edges.BareRows;
import org.chromant.internal.io.columns.edges.MatrixReader;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.FormatVersion;
import org.chromant.internal.io.text.Json;
import org.chromant.internal.io.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * JSON graphs: node-link (JGraphT, NetworkX, D3, Cytoscape), NetworkX's adjacency form, a list of
 * pairs, or an object that maps each vertex to its neighbors.
 */
public final class JsonReader {
  private final Text text;
  private final ReadOptions options;
  private final Labels labels;
  private final NodeLinks graph;

  /** Whether every edge so far has named its ends by numbers, which may be positions. */
  private boolean numbered = true;

  private JsonReader(Text text, ReadOptions options, boolean labeled) {
    this.text = text;
    this.options = options;
    labels = new Labels(text.input, options.names(), labeled);
    graph = new NodeLinks(text.input, labels);
  }

  public static Graph read(Text text, Json root, ReadOptions options) {
    FormatVersion.check(text, root.line(), root.nameIn("formatVersion"));
    Json inner = root.field("elements", "graph");
    if (list(root.field("nodes", "vertices", "edges", "links")) == null
        && inner != null
        && inner.field("nodes", "edges", "links") != null) {
      return new JsonReader(text, options, hasNoIds(inner)).parse(inner, root);
    }
    return new JsonReader(text, options, hasNoIds(root)).parse(root, root);
  }

  /** D3's older files give nodes only names, and links the nodes' positions. */
  private static boolean hasNoIds(Json root) {
    Json nodes = root.field("nodes", "vertices");
    return nodes != null
        && nodes.isArray()
        && nodes.items().stream()
            .map(JsonReader::unwrap)
            .allMatch(node -> node.isObject() && node.field("id", "key") == null);
  }

  private Graph parse(Json root, Json outer) {
    graph.markDirected(
        "true".equals(root.nameIn("directed")) || "true".equals(outer.nameIn("directed")));
    if (root.isArray()) {
      return parseRows(root);
    }
    Json nodes = list(root.field("nodes", "vertices"));
    Json links = list(root.field("edges", "links"));
    Json adjacency = list(root.field("adjacency"));
    if (nodes == null && links == null) {
      return parseNeighbors(root);
    }
    List<String> ids = nodes == null ? List.of() : addNodes(nodes, hasNoIds(root));
    if (links != null) {
      addLinks(links);
      graph.allowOtherEnds(numbered);
    } else if (adjacency != null && adjacency.items().size() == ids.size()) {
      for (int v = 0; v < ids.size(); v++) {
        addNeighbors(ids.get(v), adjacency.items().get(v));
      }
    } else if (root.fields().entrySet().stream()
        .anyMatch(
            field -> field.getValue().isArray() && !field.getKey().matches("nodes|vertices"))) {
      throw text.error(root.line(), "there are nodes, but no list called 'edges' or 'links'");
    } else {
      text.input.notice("warning: there is no list called 'edges' or 'links'");
    }
    return graph.build(true);
  }

  private static @Nullable Json list(@Nullable Json value) {
    return value != null && (value.isArray() || value.isObject()) ? value : null;
  }

  private List<String> addNodes(Json nodes, boolean byPosition) {
    nodes.fields().forEach((id, node) -> addNode(node, id));
    List<String> ids = new ArrayList<>();
    for (Json item : nodes.items()) {
      String id = byPosition ? Integer.toString(ids.size()) : idOf(unwrap(item));
      addNode(unwrap(item), id);
      ids.add(id);
    }
    return ids;
  }

  private void addNode(Json node, @Nullable String id) {
    int vertex = graph.node(node.line(), id);
    node.fields().forEach((field, value) -> labels.put(vertex, field, value.text()));
  }

  /** Reads a list of lists, which may be edges, each vertex's neighbors, or a matrix. */
  private Graph parseRows(Json root) {
    List<Json> items = root.items();
    boolean plain =
        !items.isEmpty() && !options.saysEdges() && items.stream().allMatch(JsonReader::isNumbers);
    List<List<String>> rows = plain ? items.stream().map(JsonReader::numbers).toList() : List.of();
    if (plain && (options.format() == Format.MATRIX || isMatrix(rows))) {
      return MatrixReader.read(Table.of(text.input, rows), options);
    }
    boolean demanded = options.format() == Format.ADJACENCY_LIST;
    int first = plain && BareRows.areMutualByPosition(rows, 1) ? 1 : 0;
    boolean mutual = plain && BareRows.areMutualByPosition(rows, first);
    boolean pairs = rows.stream().allMatch(row -> row.size() == 2);
    if (mutual && pairs && !demanded && rows.size() > 3) {
      throw text.error(
          root.line(),
          "each pair could be an edge, or the two neighbors of a vertex; say which with --format edges or --format adjlist");
    }
    if (!plain || !(demanded || (mutual && !pairs))) {
      addLinks(root);
      return graph.build(false);
    }
    text.input.notice("each list was read as the neighbors of one vertex, counted from " + first);
    for (int v = 0; v < rows.size(); v++) {
      graph.node(items.get(v).line(), Integer.toString(v + first));
    }
    for (int v = 0; v < rows.size(); v++) {
      for (String name : rows.get(v)) {
        graph.link(items.get(v).line(), Integer.toString(v + first), name);
      }
    }
    return graph.build(true);
  }

  private static boolean isNumbers(Json row) {
    return row.isArray() && row.items().stream().allMatch(cell -> Row.isNumber("" + cell.text()));
  }

  private static List<String> numbers(Json row) {
    return row.items().stream().map(cell -> withoutPoint("" + cell.text())).toList();
  }

  private static boolean isMatrix(List<List<String>> rows) {
    IntPredicate fits =
        i -> Row.isZero(rows.get(i).get(i)) || rows.get(i).stream().allMatch(Marks::isTick);
    return rows.size() > 2
        && rows.stream().allMatch(row -> row.size() == rows.size())
        && IntStream.range(0, rows.size()).allMatch(fits);
  }

  private static String withoutPoint(String number) {
    return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
  }

  private void addLinks(Json links) {
    Collection<Json> items = links.isArray() ? links.items() : links.fields().values();
    boolean pairs = items.stream().anyMatch(link -> link.items().size() == 2);
    Set<String> seconds =
        items.stream()
            .filter(link -> link.items().size() == 3)
            .map(link -> String.valueOf(link.items().get(1).name()))
            .collect(Collectors.toSet());
    for (Json item : items) {
      Json link = unwrap(item);
      List<Json> ends = link.items();
      if (link.isObject()) {
        addLink(
            link.line(),
            link.field("source", "from", "Source"),
            link.field("target", "to", "Target"));
      } else if (ends.size() == 2
          || (ends.size() == 3 && (options.saysEdges() || !isThirdEnd(ends, pairs, seconds)))) {
        addLink(link.line(), ends.get(0), ends.get(1));
      } else {
        throw text.error(
            link.line(),
            "an edge must be a pair, or an object with a source and a target; if list i holds the neighbors of vertex i, use --format adjlist");
      }
    }
  }

  /**
   * A third item is a name, not a weight or a label, if it is like the second and not always there.
   */
  private static boolean isThirdEnd(List<Json> ends, boolean amongPairs, Set<String> seconds) {
    Json third = ends.get(2);
    return third.kind() == ends.get(1).kind()
        && (amongPairs || (!third.kind().isNumeric() && seconds.contains(third.name())));
  }

  private void addLink(int line, @Nullable Json source, @Nullable Json target) {
    numbered &=
        source != null && source.kind().isNumeric() && target != null && target.kind().isNumeric();
    graph.link(line, endOf(source), endOf(target));
  }

  /** Once D3 has run, each end of a link is the node itself. */
  private static @Nullable String endOf(@Nullable Json end) {
    return end == null ? null : end.isObject() ? end.nameIn("id", "key", "name") : end.name();
  }

  private Graph parseNeighbors(Json root) {
    if (root.fields().isEmpty()
        || root.fields().values().stream().anyMatch(value -> list(value) == null)) {
      throw text.error(
          root.line(),
          root.field("coloring") != null
              ? "this is a coloring, not a graph"
              : "expected 'nodes' and 'edges' (or 'links'), a list of pairs, or each vertex with a list of its neighbors");
    }
    root.fields().forEach((name, neighbors) -> graph.node(neighbors.line(), name));
    root.fields().forEach(this::addNeighbors);
    Graph built = graph.build(false);
    int keys = root.fields().size();
    if (options.format() != Format.ADJACENCY_LIST
        && keys > 1
        && built.edgeCount() > keys
        && IntStream.range(0, keys)
            .allMatch(u -> IntStream.of(built.neighbors(u)).allMatch(v -> v >= keys))) {
      throw text.error(
          root.line(),
          "no key is listed as a neighbor, so these are hardly lists of neighbors; give each vertex a key, or save students and their exams as CSV");
    }
    return built;
  }

  private void addNeighbors(String vertex, Json neighbors) {
    for (Json neighbor : neighbors.items()) {
      graph.link(neighbor.line(), vertex, idOf(neighbor));
    }
    Json inner = list(neighbors.field("neighbors", "neighbours", "adjacent", "borders"));
    if (inner != null && inner.isArray()) {
      addNeighbors(vertex, inner);
      return;
    }
    for (Map.Entry<String, Json> neighbor : neighbors.fields().entrySet()) {
      if (neighbor.getValue().isArray()) {
        throw text.error(
            neighbor.getValue().line(),
            "expected a neighbor of %s, not the list %s",
            quote(vertex),
            quote(neighbor.getKey()));
      }
      graph.link(neighbor.getValue().line(), vertex, neighbor.getKey());
    }
  }

  private static @Nullable String idOf(Json node) {
    return node.isObject() ? node.nameIn("id", "key") : node.name();
  }

  /** Cytoscape keeps an element's fields under "data". */
  private static Json unwrap(Json element) {
    Json data = element.field("data");
    return data != null && data.isObject() && element.field("id", "source") == null
        ? data
        : element;
  }
}
