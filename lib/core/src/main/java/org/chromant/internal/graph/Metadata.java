package org.chromant.internal.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What a graph carries besides its names and its simple edges. Graphs with nothing of the kind
 * share {@link #NONE}.
 *
 * @param vertices has a row for each vertex
 * @param edges the edges as they were given, or null if the graph's own say as much
 * @param whole has one row, with the attributes of the graph itself
 * @param labelKey the vertices' attribute that people know them by, or null for their names
 * @param sources the files that the graph was read from, which no output may replace
 * @param parameters the numbers that the graph was generated from
 */
public record Metadata(
    Attributes vertices,
    @Nullable EdgeList edges,
    Attributes whole,
    @Nullable String labelKey,
    @Nullable Places places,
    List<Path> sources,
    Map<String, Double> parameters) {
  public static final Metadata NONE =
      new Metadata(Attributes.NONE, null, Attributes.NONE, null, null, List.of(), Map.of());

  /** What tools call a vertex's label, the likeliest first. Letter case does not count. */
  public static final List<String> LABEL_KEYS =
      List.of("label", "name", "vertex label", "shared name", "title");

  /** Holds the ids that a file gave its vertices, once their labels have become their names. */
  public static final String ORIGINAL_ID = "original_id";

  /** This many labels show whether they tell the vertices apart. */
  private static final int ENOUGH_LABELS = 2000;

  private static volatile @Nullable Function<Graph, Metadata> reader;
  private static volatile @Nullable BiFunction<Graph, Metadata, Graph> attacher;
  private static volatile @Nullable BiFunction<Graph, VertexNames, Graph> renamer;

  /** Lets readers and writers in other packages at it, with no public method on the graph. */
  public static void grantAccess(
      Function<Graph, Metadata> read,
      BiFunction<Graph, Metadata, Graph> attach,
      BiFunction<Graph, VertexNames, Graph> rename) {
    reader = read;
    attacher = attach;
    renamer = rename;
  }

  /** Returns a graph whose vertices have these names, to which nobody may add. */
  public static Graph renamed(Graph graph, VertexNames names) {
    return Objects.requireNonNull(renamer).apply(graph, names);
  }

  /**
   * Returns a graph with these vertices in this order: all of its own, and any others. It is no
   * map.
   */
  public static Graph widened(Graph graph, List<String> names) {
    GraphBuilder builder = Graph.builder();
    names.forEach(builder::addVertex);
    int[] newVertex = new int[graph.vertexCount()];
    Arrays.setAll(newVertex, v -> builder.addVertex(graph.name(v)));
    graph.forEachEdge((u, v) -> builder.addEdge(newVertex[u], newVertex[v]));
    Graph wider = builder.build().withTitle(graph.title());
    for (String notice : graph.notices()) {
      wider = wider.withNotice(notice);
    }
    Metadata own = of(graph);
    // Rows past the last are empty.
    int[] rows =
        names.stream()
            .mapToInt(name -> graph.contains(name) ? graph.indexOf(name) : newVertex.length)
            .toArray();
    return own.withEdges(own.edges == null ? null : own.edges.renumbered(newVertex))
        .withVertices(own.vertices.select(rows), wider)
        .attachTo(wider);
  }

  public static Metadata of(Graph graph) {
    return Objects.requireNonNull(reader).apply(graph);
  }

  /** Returns the graph with this in place of its own. */
  public Graph attachTo(Graph graph) {
    return Objects.requireNonNull(attacher).apply(graph, this);
  }

  /** Returns a graph's edges as they were given. */
  public static EdgeList edgesOf(Graph graph) {
    EdgeList given = of(graph).edges;
    return given == null ? EdgeList.of(Adjacency.of(graph)) : given;
  }

  /** Sets the attributes of a graph's vertices, and looks in them for labels and places. */
  public Metadata withVertices(Attributes attributes, Graph graph) {
    return new Metadata(
        attributes,
        edges,
        whole,
        labelKey != null && attributes.has(labelKey) ? labelKey : findLabels(attributes, graph),
        places == null ? Places.find(attributes, graph.vertexCount()) : places,
        sources,
        parameters);
  }

  public Metadata withEdges(@Nullable EdgeList given) {
    return new Metadata(vertices, given, whole, labelKey, places, sources, parameters);
  }

  public Metadata withWhole(Attributes attributes) {
    return new Metadata(vertices, edges, attributes, labelKey, places, sources, parameters);
  }

  public Metadata withLabelKey(@Nullable String key) {
    return new Metadata(vertices, edges, whole, key, places, sources, parameters);
  }

  public Metadata withPlaces(Places chosen) {
    return new Metadata(vertices, edges, whole, labelKey, chosen, sources, parameters);
  }

  public Metadata withSource(Path file) {
    List<Path> all = new ArrayList<>(sources);
    all.add(file.toAbsolutePath());
    return new Metadata(vertices, edges, whole, labelKey, places, List.copyOf(all), parameters);
  }

  public Metadata withParameter(String name, double value) {
    Map<String, Double> all = new LinkedHashMap<>(parameters);
    all.put(name, value);
    return new Metadata(
        vertices, edges, whole, labelKey, places, sources, Collections.unmodifiableMap(all));
  }

  /** Returns the metadata of the subgraph on each of these disjoint sets of a graph's vertices. */
  public List<Metadata> split(int[][] parts, int vertexCount) {
    EdgeList[] lists = edges == null ? new EdgeList[parts.length] : edges.split(parts, vertexCount);
    List<Metadata> split = new ArrayList<>();
    for (int part = 0; part < parts.length; part++) {
      Attributes own = vertices.select(parts[part]);
      split.add(
          equals(NONE)
              ? this
              : new Metadata(own, lists[part], whole, labelKey, places, sources, Map.of()));
    }
    return split;
  }

  /** Passes over a column that only repeats the names, or that sorts the vertices into kinds. */
  private static @Nullable String findLabels(Attributes attributes, Graph graph) {
    for (String usual : LABEL_KEYS) {
      String key = attributes.find(usual);
      if (key == null || attributes.type(key) != Attributes.Type.TEXT) {
        continue;
      }
      Set<String> distinct = new HashSet<>();
      int given = 0;
      boolean saysMore = false;
      for (int v = 0; v < graph.vertexCount() && !(saysMore && given >= ENOUGH_LABELS); v++) {
        String label = Objects.toString(attributes.get(v, key), "");
        if (!label.isBlank()) {
          given += given < ENOUGH_LABELS ? 1 : 0;
          distinct.add(given < ENOUGH_LABELS ? label : "");
          saysMore = saysMore || !label.equals(graph.name(v));
        }
      }
      if (saysMore && 2 * distinct.size() > given) {
        return key;
      }
    }
    return null;
  }
}
