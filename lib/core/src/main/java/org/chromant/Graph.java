package org.chromant;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chromant.internal.Sketcher;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Components;
import org.chromant.internal.graph.EdgeList;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;
import org.chromant.internal.graph.VertexNames;
import org.chromant.internal.text.Phrases;
import org.chromant.io.Graphs;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, undirected graph without loops or repeated edges.
 *
 * <pre>{@code
 * Graph graph = Graph.builder().addEdge("math", "art").addEdge("art", "law").build();
 * graph.degree(graph.indexOf("art")); // 2
 * }</pre>
 *
 * <p>A vertex is an index, from 0 in order of first mention, and has a unique name. Memory is
 * linear in vertices plus edges. Vertices may have attributes, which no solver reads.
 */
public final class Graph {
  static {
    Adjacency.grantAccess(graph -> graph.adjacency);
    Outlines.grantAccess(graph -> Optional.ofNullable(graph.outlines), Graph::withOutlines);
    Metadata.grantAccess(graph -> graph.metadata, Graph::withMetadata, Graph::withNames);
  }

  private final Adjacency adjacency;
  private final VertexNames names;
  private final String title;
  private final boolean standIn;
  private final List<String> notices;
  private final @Nullable Outlines outlines;
  private final Metadata metadata;

  Graph(
      Adjacency adjacency,
      VertexNames names,
      String title,
      boolean standIn,
      List<String> notices,
      @Nullable Outlines outlines,
      Metadata metadata) {
    this.adjacency = adjacency;
    this.names = names;
    this.title = Objects.requireNonNull(title, "title");
    this.standIn = standIn;
    this.notices = List.copyOf(notices);
    this.outlines = outlines;
    this.metadata = metadata;
  }

  /**
   * Reads a graph file in any of the formats, as {@link Graphs#read(Path)} does. {@link
   * Graphs#reader()} takes options.
   *
   * @throws org.chromant.io.FormatException with the line and cause, if it cannot be read
   * @since 1.3.0
   */
  public static Graph read(Path file) {
    return Graphs.read(file);
  }

  /**
   * Like {@link #read(Path)}.
   *
   * @since 1.3.0
   */
  public static Graph read(String file) {
    return Graphs.read(file);
  }

  /** Starts a graph with no vertices. */
  public static GraphBuilder builder() {
    return new GraphBuilder(0);
  }

  /** Starts a graph whose vertices 0 to {@code vertices - 1} are named "1", "2" and so on. */
  public static GraphBuilder builder(int vertices) {
    return new GraphBuilder(vertices);
  }

  /**
   * Builds a graph from edges such as {@code "a-b b-c"}; a word without a dash is a lone vertex.
   */
  public static Graph ofEdges(String edges) {
    GraphBuilder builder = builder();
    for (String word : edges.strip().split("[\\s,]+", -1)) {
      String[] ends = word.split("-", -1);
      if (ends.length == 2 && !ends[0].isEmpty() && !ends[1].isEmpty()) {
        builder.addEdge(ends[0], ends[1]);
      } else if (ends.length > 1) {
        throw new IllegalArgumentException("'" + word + "' is not an edge of the form a-b");
      } else if (!word.isEmpty()) {
        builder.addVertex(word);
      }
    }
    return builder.build();
  }

  /**
   * Copies a JGraphT graph, in the order of its vertex set. A vertex's name is its {@code
   * toString()}, with a number added where two would be equal. Directions and loops are dropped and
   * repeated edges merge, as {@link #notices()} then says. A file that is {@linkplain #save(Path)
   * saved} has weights and directions again.
   */
  public static <V, E> Graph from(org.jgrapht.Graph<V, E> source) {
    GraphBuilder builder = builder();
    var indexes = new HashMap<V, Integer>();
    Set<String> taken = new HashSet<>();
    for (V vertex : source.vertexSet()) {
      String name = String.valueOf(vertex);
      while (!taken.add(name)) {
        name += " (" + (indexes.size() + 1) + ")";
      }
      indexes.put(vertex, builder.addVertex(name));
    }
    EdgeList.Builder given = new EdgeList.Builder();
    GraphType type = source.getType();
    for (E edge : source.edgeSet()) {
      int u = Objects.requireNonNull(indexes.get(source.getEdgeSource(edge)));
      int v = Objects.requireNonNull(indexes.get(source.getEdgeTarget(edge)));
      builder.addEdge(u, v);
      if (type.isWeighted() || type.isDirected()) {
        given.attributes.put(
            given.add(u, v), "weight", type.isWeighted() ? source.getEdgeWeight(edge) : null);
      }
    }
    Graph graph = builder.directed(!type.isUndirected()).build();
    return given.size() == 0
        ? graph
        : graph.withMetadata(Metadata.NONE.withEdges(given.build(type.isDirected())));
  }

  /**
   * Writes this graph with its attributes, as {@link Graphs#write} does, and returns the file.
   *
   * @since 1.3.0
   */
  public Path save(Path file) {
    Graphs.write(this, file);
    return file;
  }

  /**
   * Like {@link #save(Path)}.
   *
   * @since 1.3.0
   */
  public Path save(String file) {
    return save(Path.of(file));
  }

  /**
   * Draws this graph. That needs chromant-lab, which a notebook has.
   *
   * @since 1.3.0
   */
  public Sketch draw() {
    return Sketcher.find().draw(this);
  }

  /** Returns a JGraphT copy whose vertices are this graph's names. */
  public org.jgrapht.Graph<String, DefaultEdge> toJGraphT() {
    var copy = new SimpleGraph<String, DefaultEdge>(DefaultEdge.class);
    for (int v = 0; v < vertexCount(); v++) {
      copy.addVertex(name(v));
    }
    forEachEdge((u, v) -> copy.addEdge(name(u), name(v)));
    return copy;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return adjacency.size;
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return adjacency.edgeCount();
  }

  /** Returns the share of vertex pairs that are edges; 0 with fewer than two vertices. */
  public double density() {
    return adjacency.density();
  }

  /** Returns the name of a vertex. */
  public String name(int vertex) {
    return names.get(checked(vertex));
  }

  /** Tells whether a vertex has this name. */
  public boolean contains(String name) {
    return names.find(name) >= 0;
  }

  /**
   * Returns the vertex with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int indexOf(String name) {
    int vertex = names.find(name);
    if (vertex < 0) {
      throw new IllegalArgumentException("the graph has no vertex named '" + name + "'");
    }
    return vertex;
  }

  /** Returns the number of a vertex's neighbors. */
  public int degree(int vertex) {
    return adjacency.degree(checked(vertex));
  }

  /** Returns the largest degree; 0 with no vertices. */
  public int maxDegree() {
    return adjacency.maxDegree;
  }

  /** Returns a vertex's neighbors in increasing order, in a new array. */
  public int[] neighbors(int vertex) {
    return Arrays.copyOfRange(
        adjacency.targets, adjacency.offsets[checked(vertex)], adjacency.offsets[vertex + 1]);
  }

  /** Tells whether an edge joins two vertices. */
  public boolean adjacent(int u, int v) {
    return adjacency.adjacent(checked(u), checked(v));
  }

  /** Visits each edge once, in increasing order, with the smaller end first. */
  public void forEachEdge(EdgeVisitor visitor) {
    for (int u = 0; u < adjacency.size; u++) {
      for (int at = adjacency.offsets[u]; at < adjacency.offsets[u + 1]; at++) {
        if (u < adjacency.targets[at]) {
          visitor.visit(u, adjacency.targets[at]);
        }
      }
    }
  }

  /**
   * Returns the names of the vertices' attributes, in order, each with the class of its values:
   * Boolean, Long, Double or String.
   *
   * @since 1.3.0
   */
  public Map<String, Class<?>> attributeTypes() {
    Attributes all = metadata.vertices();
    Map<String, Class<?>> types = new LinkedHashMap<>();
    all.keys().stream()
        .filter(key -> all.type(key) != Attributes.Type.OPAQUE)
        .forEach(key -> types.put(key, all.type(key).javaClass));
    return Collections.unmodifiableMap(types);
  }

  /**
   * Returns a vertex's attributes. Those for which it has no value are left out.
   *
   * @since 1.3.0
   */
  public Map<String, Object> attributes(int vertex) {
    return metadata.vertices().typedRow(checked(vertex));
  }

  /**
   * Returns the attributes of the vertex with this name.
   *
   * @since 1.3.0
   */
  public Map<String, Object> attributes(String name) {
    return attributes(indexOf(name));
  }

  /**
   * Returns this graph with an attribute added or replaced. Numbers and booleans keep their kind,
   * and any other value becomes its text.
   *
   * @param values by the vertices' names; a vertex that is left out, or has null, gets no value
   * @throws IllegalArgumentException if a name is no vertex's
   * @since 1.3.0
   */
  public Graph withAttribute(String key, Map<String, ?> values) {
    values.keySet().forEach(this::indexOf);
    Attributes all =
        metadata.vertices().with(key, vertexCount(), v -> Values.of(values.get(name(v))));
    return withMetadata(metadata.withVertices(all, this));
  }

  /**
   * Returns what people call a vertex: its attribute "label", "name" or the like, or else its name.
   * Unlike names, two labels may be equal.
   *
   * @since 1.3.0
   */
  public String label(int vertex) {
    String key = metadata.labelKey();
    Object label = key == null ? null : metadata.vertices().get(checked(vertex), key);
    return label == null || label.toString().isBlank() ? name(vertex) : label.toString();
  }

  /**
   * Returns this graph with its {@linkplain #label labels} taken from this attribute.
   *
   * @throws IllegalArgumentException if there is no such attribute
   * @since 1.3.0
   */
  public Graph withLabels(String key) {
    return withMetadata(metadata.withLabelKey(attributeKey(key)));
  }

  /**
   * Returns where a vertex is, as {x, y} with y growing upward, if its attributes say so: "x" and
   * "y", a longitude and a latitude, or the position that a drawing program saved.
   *
   * @since 1.3.0
   */
  public Optional<double[]> place(int vertex) {
    checked(vertex);
    return Optional.ofNullable(metadata.places())
        .map(places -> places.of(metadata.vertices(), vertex));
  }

  /**
   * Returns this graph with its {@linkplain #place places} taken from these two attributes.
   *
   * @throws IllegalArgumentException if either is missing, or does not hold numbers
   * @since 1.3.0
   */
  public Graph withPlaces(String xKey, String yKey) {
    Places places = new Places(attributeKey(xKey), attributeKey(yKey), false);
    for (String key : List.of(places.x(), places.y())) {
      if (!metadata.vertices().type(key).isNumeric()) {
        throw new IllegalArgumentException(
            "a place needs numbers, and the attribute " + Phrases.quote(key) + " has other values");
      }
    }
    return withMetadata(metadata.withPlaces(places));
  }

  /**
   * Returns the graph on these vertices and the edges among them. The vertices keep their order in
   * this graph, their names, attributes and outlines. A Tablesaw column of names will do.
   *
   * @throws IllegalArgumentException if a name is no vertex's
   * @since 1.3.0
   */
  public Graph subgraph(Iterable<String> vertexNames) {
    BitSet chosen = new BitSet();
    vertexNames.forEach(name -> chosen.set(indexOf(name)));
    return induced(new int[][] {chosen.stream().toArray()}, part -> "part of " + title).get(0);
  }

  /**
   * Returns the {@linkplain #subgraph(Iterable) subgraph} on these vertices.
   *
   * @since 1.3.0
   */
  public Graph subgraph(String... vertexNames) {
    return subgraph(Arrays.asList(vertexNames));
  }

  /**
   * Returns the connected components as {@linkplain #subgraph(Iterable) subgraphs}, largest first,
   * and those of one size in order of their first vertices.
   *
   * @since 1.3.0
   */
  public List<Graph> components() {
    return induced(Components.largestFirst(adjacency), i -> title + ", component " + (i + 1));
  }

  /**
   * Returns the k-core: the largest {@linkplain #subgraph(Iterable) subgraph} in which each vertex
   * has k neighbors or more. It may be empty. A graph has a k-coloring exactly if its k-core has.
   *
   * @since 1.3.0
   */
  public Graph core(int k) {
    if (k < 0) {
      throw new IllegalArgumentException("k must be 0 or more, not " + k);
    }
    int[] coreNumbers = adjacency.cores().number;
    int[] kept = IntStream.range(0, adjacency.size).filter(v -> coreNumbers[v] >= k).toArray();
    return induced(new int[][] {kept}, part -> title + ", " + k + "-core").get(0);
  }

  /**
   * Returns the numbers that this graph was generated from, such as n and p, in order. An
   * experiment makes a column of each. A subgraph has none.
   *
   * @since 1.3.0
   */
  public Map<String, Double> parameters() {
    return metadata.parameters();
  }

  /**
   * Returns this graph with one more of {@link #parameters()}, or with another value for one.
   *
   * @throws IllegalArgumentException unless the name is a word and the value is finite
   * @since 1.3.0
   */
  public Graph withParameter(String name, double value) {
    if (!name.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw new IllegalArgumentException(
          "a parameter's name is a letter and then letters, digits, '_' or '-', not "
              + Phrases.quote(name));
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the parameter " + name + " must be finite, not " + value);
    }
    return withMetadata(metadata.withParameter(name, value));
  }

  /** Returns what tables and pictures call this graph. A stand-in's title says that it is one. */
  public String title() {
    return standIn ? title + " (stand-in)" : title;
  }

  /** Returns this graph under another title. */
  public Graph withTitle(String newTitle) {
    return new Graph(adjacency, names, newTitle, standIn, notices, outlines, metadata);
  }

  /** Tells whether this graph was generated in place of an instance that could not be had. */
  public boolean isStandIn() {
    return standIn;
  }

  /** Returns this graph, marked as generated in place of the named instance. */
  public Graph asStandInFor(String instance) {
    return new Graph(adjacency, names, instance, true, notices, outlines, metadata);
  }

  /** Returns a line for each thing that was changed or looked odd when this graph was built. */
  public List<String> notices() {
    return notices;
  }

  /** Returns this graph with one more notice. */
  public Graph withNotice(String notice) {
    List<String> all = new ArrayList<>(notices);
    all.add(notice);
    return new Graph(adjacency, names, title, standIn, all, outlines, metadata);
  }

  /** Returns the SHA-256 of the names, their order and the edges, in hexadecimal. */
  public String checksum() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (int v = 0; v < vertexCount(); v++) {
        byte[] name = name(v).getBytes(StandardCharsets.UTF_8);
        ByteBuffer row = ByteBuffer.allocate(8 + name.length + 4 * degree(v));
        row.putInt(name.length).put(name).putInt(degree(v)).asIntBuffer().put(neighbors(v));
        digest.update(row.array());
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  @Override
  public String toString() {
    return title() + ": " + vertexCount() + " vertices, " + edgeCount() + " edges";
  }

  private Graph withOutlines(Outlines shapes) {
    return new Graph(adjacency, names, title, standIn, notices, shapes, metadata);
  }

  private Graph withMetadata(Metadata carried) {
    return new Graph(adjacency, names, title, standIn, notices, outlines, carried);
  }

  private Graph withNames(VertexNames others) {
    return new Graph(adjacency, others, title, standIn, notices, outlines, metadata);
  }

  private String attributeKey(String key) {
    String found = metadata.vertices().find(key);
    if (found == null) {
      List<String> keys = metadata.vertices().keys();
      throw new IllegalArgumentException(
          "no vertex has the attribute "
              + Phrases.quote(key)
              + (keys.isEmpty() ? "; they have none" : "; they have " + Phrases.list(keys)));
    }
    return found;
  }

  /** Returns the subgraph on each of these disjoint sets, whose vertices are in order. */
  private List<Graph> induced(int[][] parts, IntFunction<String> titles) {
    List<Metadata> carried = metadata.split(parts, adjacency.size);
    int[] scratch = new int[adjacency.size];
    List<Graph> graphs = new ArrayList<>();
    for (int part = 0; part < parts.length; part++) {
      graphs.add(
          new Graph(
              adjacency.induced(parts[part], scratch),
              VertexNames.of(Arrays.stream(parts[part]).mapToObj(names::get).toList()),
              titles.apply(part),
              standIn,
              List.of(),
              outlines == null ? null : outlines.select(parts[part]),
              carried.get(part)));
    }
    return List.copyOf(graphs);
  }

  int checked(int vertex) {
    if (vertex < 0 || vertex >= adjacency.size) {
      throw new IllegalArgumentException(
          "no vertex " + vertex + ": the graph has " + adjacency.size + ", counted from 0");
    }
    return vertex;
  }

  /** Receives the two ends of an edge. */
  @FunctionalInterface
  public interface EdgeVisitor {
    /** Called with {@code u < v}. */
    void visit(int u, int v);
  }
}
