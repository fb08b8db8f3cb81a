package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.BitSet;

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
  public EdgeList(int[] ends, BitSet directed, Attributes attributes) {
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
    Arrays.setAll(
        lists, part -> select(part < inside.length ? inside[part] : new int[0], position));
    return lists;
  }

  private EdgeList select(int[] edges, int[] position) {
    int[] kept = new int[2 * edges.length];
    BitSet arrows = new BitSet();
    for (int i = 0; i < edges.length; i++) {
      kept[2 * i] = position[source(edges[i])];
      kept[2 * i + 1] = position[target(edges[i])];
      arrows.set(i, isDirected(edges[i]));
    }
    return new EdgeList(kept, arrows, attributes.select(edges));
  }
}
