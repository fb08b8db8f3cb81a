package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.EdgeList;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.VertexNames;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Nodes with ids, edges between ids, and the attributes of both, in any order: what GraphML, GEXF,
 * GML, DOT, Pajek and JSON hold.
 */
final class NodeLinks {
  final Attributes.Builder vertices = new Attributes.Builder();
  final Attributes.Builder whole = new Attributes.Builder();
  final EdgeList.Builder edges = new EdgeList.Builder();
  final VertexNames ids;

  /** Whether an edge has a direction unless it says otherwise. */
  boolean isDirected;

  /** Whether each vertex lists its neighbors, so that an edge may be given from both ends. */
  boolean listsNeighbors;

  /** The ids that may stand at an edge's end with no node of their own. */
  Predicate<String> mayBeUndeclared = id -> false;

  private final Input input;
  private final ReadOptions options;

  private final List<LooseEnd> looseEnds = new ArrayList<>();
  private final Set<String> notKept = new LinkedHashSet<>();

  /** Starts with the vertices "1" to {@code numbered}, which are linked by their indexes. */
  NodeLinks(Input input, ReadOptions options, int numbered) {
    this.input = input;
    this.options = options;
    ids = new VertexNames(numbered);
  }

  /** Declares a node, and returns its vertex. */
  int node(int line, @Nullable String id) {
    if (id == null) {
      throw input.error(line, "a node has no id");
    }
    int vertex = ids.size();
    if (ids.findOrAdd(id) != vertex) {
      throw input.error(line, "two nodes have the id " + quote(id));
    } else if (vertex == Limits.VERTICES) {
      throw input.error(line, Limits.exceeded("the number of vertices", Limits.VERTICES));
    }
    return vertex;
  }

  /** Adds an edge, whose nodes may come later, and returns its number. */
  int link(int line, @Nullable String source, @Nullable String target) {
    if (source == null || target == null) {
      throw input.error(line, "an edge has no " + (source == null ? "source" : "target"));
    }
    return link(line, end(line, source, 0), end(line, target, 1));
  }

  int link(int line, int u, int v) {
    expectLinks(line, 1);
    return edges.add(u, v);
  }

  /** Refuses more edges than a graph may have, before they take memory. */
  void expectLinks(int line, long more) {
    if (edges.size() + more > Limits.EDGES) {
      throw input.error(line, Limits.exceeded("the number of edges", Limits.EDGES));
    }
  }

  private int end(int line, String id, int side) {
    int vertex = ids.find(id);
    if (vertex < 0) {
      looseEnds.add(new LooseEnd(2 * edges.size() + side, line, id));
    }
    return vertex;
  }

  /** Notes something in the file that has no place in the graph, for one notice. */
  void skip(String what) {
    notKept.add(what);
  }

  boolean hasUndeclaredEnds() {
    return ids.size() > 0 && looseEnds.stream().anyMatch(end -> ids.find(end.id) < 0);
  }

  /**
   * Lets edges that miss the ids name their nodes in another way, if that fits all of them.
   *
   * @param alias each vertex's other name, if it has one
   * @param spelling turns an edge's end into such a name
   */
  boolean matchEnds(IntFunction<@Nullable String> alias, UnaryOperator<String> spelling) {
    Map<String, Integer> byAlias = new HashMap<>();
    for (int v = 0; v < ids.size(); v++) {
      String name = alias.apply(v);
      if (name != null && byAlias.put(name, v) != null) {
        return false;
      }
    }
    String[] given = new String[2 * edges.size()];
    Arrays.setAll(given, end -> edges.vertexAt(end) < 0 ? "" : ids.get(edges.vertexAt(end)));
    looseEnds.forEach(end -> given[end.number] = end.id);
    int[] found =
        Arrays.stream(given).map(spelling).mapToInt(end -> byAlias.getOrDefault(end, -1)).toArray();
    if (Arrays.stream(found).anyMatch(vertex -> vertex < 0)) {
      return false;
    }
    for (int end = 0; end < found.length; end++) {
      edges.setVertexAt(end, found[end]);
    }
    looseEnds.clear();
    return true;
  }

  Graph build(Labels.Default naming) {
    tieLooseEnds();
    EdgeList given = edges.build(isDirected);
    GraphBuilder builder =
        Graph.builder(ids.size()).directed(isDirected || given.directedCount() > 0);
    for (int e = 0; e < given.size(); e++) {
      builder.addEdge(given.source(e), given.target(e));
    }
    if (!notKept.isEmpty()) {
      input.notice(
          "not kept, as a coloring has no use for them: " + Phrases.join(List.copyOf(notKept)));
    }
    Graph graph = Metadata.renamed(builder.build(), ids);
    Attributes attributes = vertices.build();
    Attributes ofWhole = whole.build();
    boolean plain = given.attributes.isEmpty() && given.directedCount() == 0;
    Metadata metadata = Metadata.NONE;
    if (!plain
        || (!listsNeighbors && given.size() > graph.edgeCount())
        || !(attributes.isEmpty() && ofWhole.isEmpty())) {
      metadata =
          metadata
              .withVertices(attributes, graph)
              .withEdges(listsNeighbors ? given.withoutMirrored() : given)
              .withWhole(ofWhole);
    }
    return Labels.apply(metadata.attachTo(graph), input, options.names(), naming);
  }

  /** An id that no node has may be a slip, and then the edge that was meant would be missed. */
  private void tieLooseEnds() {
    int declared = ids.size();
    for (LooseEnd end : looseEnds) {
      int vertex = ids.find(end.id);
      if (vertex < 0 && declared > 0 && !mayBeUndeclared.test(end.id)) {
        String doubt = "an edge ends at " + quote(end.id) + ", which is no node's id";
        input.settle(end.line, doubt, "correct it or add the node", Assumption.UNLISTED_VERTICES);
      }
      edges.setVertexAt(end.number, vertex < 0 ? node(end.line, end.id) : vertex);
    }
    if (declared > 0 && ids.size() > declared) {
      input.notice(
          "%s named only by edges: %s",
          Phrases.count(ids.size() - declared, "vertex"),
          Phrases.list(IntStream.range(declared, ids.size()).mapToObj(ids::get).toList()));
    }
  }

  private record LooseEnd(int number, int line, String id) {}
}
