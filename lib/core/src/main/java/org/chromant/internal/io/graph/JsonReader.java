package org.chromant.internal.io.graph;

import static org.chromant.internal.io.graph.JsonElements.unwrap;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Values;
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
import org.chromant.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/**
 * JSON graphs: node-link (JGraphT, NetworkX, D3, graphology, Cytoscape), NetworkX's adjacency form,
 * a list of pairs, or an object that maps each vertex to its neighbors.
 */
public final class JsonReader {
  private final Text text;
  private final ReadOptions options;
  private final NodeLinks graph;

  /** Whether every edge so far has named its ends by numbers, which may be positions. */
  private boolean numbered = true;

  private JsonReader(Text text, ReadOptions options) {
    this.text = text;
    this.options = options;
    graph = new NodeLinks(text.input, options, 0);
  }

  public static Graph read(Text text, Json root, ReadOptions options) {
    FormatVersion.check(text, root.line(), root.nameIn("formatVersion"));
    JsonReader reader = new JsonReader(text, options);
    List<Found> found = new ArrayList<>();
    search(root, root, "", found);
    if (found.size() > 1) {
      throw text.error(
          found.get(1).graph.line(),
          "there is a graph under %s and another under %s; give one graph a file",
          quote(found.get(0).path),
          quote(found.get(1).path));
    }
    if (found.isEmpty()) {
      return root.isArray() ? reader.parseRows(root) : reader.parseNeighbors(root);
    }
    if (!List.of("", "elements", "graph").contains(found.get(0).path)) {
      text.input.notice("the graph was read from under " + quote(found.get(0).path));
    }
    return reader.parse(found.get(0).graph, found.get(0).parent);
  }

  /** Finds the graphs, which a program that saves its whole state may have put at any depth. */
  private static void search(Json value, Json parent, String path, List<Found> found) {
    boolean hasNodes = nodesOf(value) != null;
    boolean hasLinks = !linksOf(value).isEmpty();
    boolean usual = path.isEmpty() || path.equals("elements") || path.equals("graph");
    if (usual ? hasNodes || hasLinks || isElementList(value) : hasNodes && hasLinks) {
      found.add(new Found(value, parent, path));
      return;
    }
    for (Map.Entry<String, Json> field : value.fields().entrySet()) {
      if (list(field.getValue()) != null) {
        search(
            field.getValue(),
            value,
            path.isEmpty() ? field.getKey() : path + "." + field.getKey(),
            found);
      }
    }
    for (int i = 0; i < value.items().size(); i++) {
      if (value.items().get(i).isObject()) {
        search(value.items().get(i), value, path + "[" + i + "]", found);
      }
    }
  }

  /** Cytoscape.js may have its nodes and its edges in one list. */
  private static boolean isElementList(Json list) {
    return !list.items().isEmpty()
        && list.items().stream()
            .allMatch(
                item ->
                    item.field("data") != null
                        && item.field("id", "source", "from", "Source") == null);
  }

  private static @Nullable Json nodesOf(Json root) {
    return list(root.field("nodes", "vertices"));
  }

  private static List<Json> linksOf(Json root) {
    Json edges = list(root.field("edges"));
    Json links = list(root.field("links"));
    return edges == null && links == null
        ? List.of()
        : Stream.of(edges, links).filter(Objects::nonNull).toList();
  }

  private static @Nullable Json list(@Nullable Json value) {
    return value != null && (value.isArray() || value.isObject()) ? value : null;
  }

  private Graph parse(Json root, Json parent) {
    Json nodes = nodesOf(root);
    List<Json> links = linksOf(root);
    if (root.isArray()) {
      var isEdge =
          root.items().stream()
              .collect(
                  Collectors.partitioningBy(
                      item -> unwrap(item).field("source", "target") != null));
      nodes =
          new Json(
              root.line(), root.kind(), null, Objects.requireNonNull(isEdge.get(false)), Map.of());
      links =
          List.of(
              new Json(
                  root.line(),
                  root.kind(),
                  null,
                  Objects.requireNonNull(isEdge.get(true)),
                  Map.of()));
    }
    describeWhole(root);
    if (nodesOf(parent) == null && linksOf(parent).isEmpty()) {
      describeWhole(parent, root);
    }
    // D3's older files give nodes only names, and links the nodes' positions.
    boolean hasNoIds =
        nodes != null
            && nodes.isArray()
            && nodes.items().stream()
                .allMatch(node -> node.isObject() && unwrap(node).field("id", "key") == null);
    if (nodes != null) {
      nodes.fields().forEach((id, node) -> addNode(node, id, node.field("id")));
      for (Json node : nodes.items()) {
        String id = hasNoIds ? Integer.toString(graph.ids.size()) : idOf(unwrap(node));
        addNode(node, id, unwrap(node).field("id", "key"));
      }
    }
    links.forEach(this::addLinks);
    Json adjacency = list(root.field("adjacency"));
    if (adjacency != null
        && adjacency.items().size() == graph.ids.size()
        && graph.edges.size() == 0) {
      for (int v = 0; v < graph.ids.size(); v++) {
        addNeighbors(v, adjacency.items().get(v));
      }
    } else if (links.isEmpty()) {
      requireNoEdges(root);
    } else if (graph.hasUndeclaredEnds()) {
      List<Json> items = nodes == null ? List.of() : nodes.items();
      if (numbered && graph.matchEnds(Integer::toString, end -> end)) {
        text.input.notice("edges name their nodes by position, counted from 0");
      } else if (graph.matchEnds(Labels.usual(graph.vertices.build()), end -> end)) {
        text.input.notice("edges name their nodes by name");
      } else if (items.size() == graph.ids.size()
          && graph.matchEnds(v -> unwrap(items.get(v)).nameIn("value"), end -> end)) {
        // NetworkX's ids for Cytoscape are text, but its edges end at the tuples themselves.
        text.input.notice("edges name their nodes by value");
      }
    }
    return graph.build(hasNoIds ? Labels.Default.LABELS_ALONE : Labels.Default.IDS);
  }

  private void describeWhole(Json root, Json... read) {
    Json settings = root.field("options");
    String type = settings == null ? null : settings.nameIn("type");
    graph.isDirected |=
        "true".equalsIgnoreCase(root.nameIn("directed"))
            || "directed".equals(type)
            || "mixed".equals(type);
    // The other fields of a file that we colored are about that run.
    Stream<String> structure =
        root.field("coloring") != null && root.field("formatVersion") != null
            ? root.fields().keySet().stream().filter(key -> !key.equals("attributes"))
            : Stream.of(
                "nodes",
                "vertices",
                "edges",
                "links",
                "adjacency",
                "directed",
                "multigraph",
                "options",
                "formatVersion");
    Stream<Json> empty =
        root.fields().values().stream().filter(value -> value.isArray() && value.items().isEmpty());
    Json[] known =
        Stream.of(structure.map(root::field), empty, Stream.of(read))
            .flatMap(all -> all)
            .toArray(Json[]::new);
    JsonElements.keep(root, graph.whole, 0, known);
  }

  /** With no list of edges, any other list, and any mention of another node, may hold them. */
  private void requireNoEdges(Json root) {
    Attributes all = graph.vertices.build();
    IntPredicate mayLink =
        v ->
            all.row(v).values().stream()
                .anyMatch(
                    value ->
                        value instanceof Values.Markup
                            || (value instanceof String id
                                && graph.ids.find(id) >= 0
                                && graph.ids.find(id) != v));
    if (root.fields().values().stream().filter(value -> list(value) != null).count() > 1
        || IntStream.range(0, graph.ids.size()).anyMatch(mayLink)) {
      String doubt = "there are nodes, but no list called 'edges' or 'links'";
      throw text.error(root.line(), doubt + "; if there are no edges, add \"edges\": []");
    }
    text.input.notice("the file has only nodes");
  }

  private void addNode(Json node, @Nullable String id, @Nullable Json idField) {
    int vertex = graph.node(node.line(), id);
    JsonElements.keep(node, graph.vertices, vertex, idField);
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
      return graph.build(Labels.Default.IDS);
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
    graph.listsNeighbors = true;
    return graph.build(Labels.Default.IDS);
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
    List<Json> lists = items.stream().filter(Json::isArray).toList();
    boolean pairs = lists.stream().anyMatch(link -> link.items().size() == 2);
    Set<String> seconds =
        lists.stream()
            .filter(link -> link.items().size() == 3)
            .map(link -> String.valueOf(link.items().get(1).name()))
            .collect(Collectors.toSet());
    for (Json item : items) {
      Json link = unwrap(item);
      List<Json> ends = link.items();
      if (link.isObject()) {
        Json source = link.field("source", "from", "Source");
        Json target = link.field("target", "to", "Target");
        describeEdge(addLink(link.line(), source, target), item, source, target);
      } else if (ends.size() == 2
          || (ends.size() == 3 && (options.saysEdges() || !isThirdEnd(ends, pairs, seconds)))) {
        int edge = addLink(link.line(), ends.get(0), ends.get(1));
        ends.subList(2, ends.size()).forEach(third -> describeEdge(edge, third, null, null));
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

  private int addLink(int line, @Nullable Json source, @Nullable Json target) {
    numbered &=
        source != null && source.kind().isNumeric() && target != null && target.kind().isNumeric();
    return graph.link(line, endOf(source), endOf(target));
  }

  /** What comes with an edge is an object of its attributes, or just its weight or its label. */
  private void describeEdge(int edge, Json about, @Nullable Json source, @Nullable Json target) {
    Json flag = unwrap(about).field("directed", "undirected");
    flag = flag != null && flag.kind().isBoolean() ? flag : null;
    if (flag != null) {
      graph.edges.setDirected(
          edge, "true".equalsIgnoreCase(flag.text()) == (unwrap(about).field("directed") != null));
    }
    if (about.isObject()) {
      JsonElements.keep(about, graph.edges.attributes, edge, source, target, flag);
    } else {
      graph.edges.attributes.put(
          edge, about.kind().isNumeric() ? "weight" : "label", JsonElements.value(about));
    }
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
    root.fields().forEach((name, neighbors) -> addNeighbors(graph.ids.find(name), neighbors));
    // A vertex whose own list would be empty often has no key. One spelled like a key is a slip.
    Set<String> keyed =
        root.fields().keySet().stream().map(Spellings::typed).collect(Collectors.toSet());
    graph.mayBeUndeclared = id -> !keyed.contains(Spellings.typed(id));
    Graph built = graph.build(Labels.Default.IDS);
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

  private void addNeighbors(int vertex, Json neighbors) {
    String name = graph.ids.get(vertex);
    graph.listsNeighbors = true;
    for (Json neighbor : neighbors.items()) {
      int edge = graph.link(neighbor.line(), name, idOf(neighbor));
      if (neighbor.isObject()) {
        describeEdge(edge, neighbor, neighbor.field("id", "key"), null);
      }
    }
    Json inner = list(neighbors.field("neighbors", "neighbours", "adjacent", "borders"));
    if (inner != null && inner.isArray()) {
      JsonElements.keep(neighbors, graph.vertices, vertex, inner);
      addNeighbors(vertex, inner);
      return;
    }
    for (Map.Entry<String, Json> neighbor : neighbors.fields().entrySet()) {
      Json about = neighbor.getValue();
      if (about.isArray()) {
        throw text.error(
            about.line(),
            "expected a neighbor of %s, not the list %s",
            quote(name),
            quote(neighbor.getKey()));
      }
      describeEdge(graph.link(about.line(), name, neighbor.getKey()), about, null, null);
    }
  }

  private static @Nullable String idOf(Json node) {
    return node.isObject() ? node.nameIn("id", "key") : node.name();
  }

  private record Found(Json graph, Json parent, String path) {}
}
