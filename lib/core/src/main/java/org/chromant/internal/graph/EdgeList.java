package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The edges as a file gave them: in its order, with their directions and attributes, loops and
 * repeats included. No solver reads them; they are kept to be written again.
 */
public final class EdgeList {
  /** Has a row for each edge. */
  public final Attributes attributes;

  private final int[] ends;
  private final BitSet directed;

  /** Takes each edge's source and then its target, and the edges that have a direction. */
  private EdgeList(int[] ends, BitSet directed, Attributes attributes) {
    this.ends = ends;
    this.directed = directed;
    this.attributes = attributes;
  }

  /** Returns a graph's own edges, each with its smaller end first. */
  static EdgeList of(Adjacency graph) {
    int[] ends = new int[graph.targets.length];
    for (int u = 0, next = 0; u < graph.size; u++) {
      for (int at = graph.offsets[u]; at < graph.offsets[u + 1]; at++) {
        if (u < graph.targets[at]) {
          ends[next++] = u;
          ends[next++] = graph.targets[at];
        }
      }
    }
    return new EdgeList(ends, new BitSet(), Attributes.NONE);
  }

  public int size() {
    return ends.length / 2;
  }

  public int source(int edge) {
    return ends[2 * edge];
  }

  public int target(int edge) {
    return ends[2 * edge + 1];
  }

  public boolean isDirected(int edge) {
    return directed.get(edge);
  }

  public int directedCount() {
    return directed.cardinality();
  }

  public EdgeList withAttributes(Attributes others) {
    return new EdgeList(ends, directed, others);
  }

  /** Returns these edges with each end v replaced by {@code newVertex[v]}. */
  public EdgeList renumbered(int[] newVertex) {
    return select(IntStream.range(0, size()).toArray(), v -> newVertex[v]);
  }

  /**
   * Leaves out each edge that has no direction and only repeats an earlier one from its other end.
   */
  public EdgeList withoutMirrored() {
    Set<List<Object>> unanswered = new HashSet<>();
    IntStream.Builder kept = IntStream.builder();
    for (int e = 0; e < size(); e++) {
      Map<String, Object> row = attributes.row(e);
      if (isDirected(e) || !unanswered.remove(List.of(target(e), source(e), row))) {
        unanswered.add(List.of(source(e), target(e), row));
        kept.add(e);
      }
    }
    return select(kept.build().toArray(), v -> v);
  }

  /**
   * Returns the edges inside each part, with their ends counted within it.
   *
   * @param parts disjoint sets of vertices
   */
  EdgeList[] split(int[][] parts, int vertices) {
    int[] partOf = Colors.blank(vertices);
    int[] position = new int[vertices];
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < parts[part].length; i++) {
        partOf[parts[part][i]] = part;
        position[parts[part][i]] = i;
      }
    }
    int[] partOfEdge = new int[size()];
    Arrays.setAll(partOfEdge, e -> partOf[source(e)] == partOf[target(e)] ? partOf[source(e)] : -1);
    int[][] inside = Colors.classes(partOfEdge);
    EdgeList[] lists = new EdgeList[parts.length];
    for (int part = 0; part < parts.length; part++) {
      lists[part] = select(part < inside.length ? inside[part] : new int[0], v -> position[v]);
    }
    return lists;
  }

  private EdgeList select(int[] edges, IntUnaryOperator newVertex) {
    int[] kept = new int[2 * edges.length];
    BitSet arrows = new BitSet();
    for (int i = 0; i < edges.length; i++) {
      kept[2 * i] = newVertex.applyAsInt(source(edges[i]));
      kept[2 * i + 1] = newVertex.applyAsInt(target(edges[i]));
      arrows.set(i, isDirected(edges[i]));
    }
    return new EdgeList(kept, arrows, attributes.select(edges));
  }

  /** Collects edges. Edge e has the ends 2e, which is its source, and 2e + 1. */
  public static final class Builder {
    public final Attributes.Builder attributes = new Attributes.Builder();

    private final BitSet directed = new BitSet();
    private final BitSet undirected = new BitSet();
    private int[] ends = new int[16];
    private int size;

    /** Adds an edge, and returns its number. */
    public int add(int source, int target) {
      if (2 * size == ends.length) {
        ends = Arrays.copyOf(ends, (int) Math.min(4L * size, Integer.MAX_VALUE - 9));
      }
      ends[2 * size] = source;
      ends[2 * size + 1] = target;
      return size++;
    }

    public int size() {
      return size;
    }

    public int vertexAt(int end) {
      return ends[end];
    }

    public void setVertexAt(int end, int vertex) {
      ends[end] = vertex;
    }

    public void setDirected(int edge, boolean hasDirection) {
      (hasDirection ? directed : undirected).set(edge);
    }

    /** Builds the list. The default holds for the edges of which nothing was said. */
    public EdgeList build(boolean directedByDefault) {
      BitSet arrows = (BitSet) directed.clone();
      arrows.set(0, directedByDefault ? size : 0);
      arrows.andNot(undirected);
      return new EdgeList(Arrays.copyOf(ends, 2 * size), arrows, attributes.build());
    }
  }
}
