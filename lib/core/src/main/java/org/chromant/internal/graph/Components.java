package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the components of a subgraph by union-find, which reads the rows in order where a search
 * would jump among them. A few edges of each vertex join most of a large graph, and the other edges
 * of that part need not be read at all.
 */
public final class Components {
  private static final int FIRST_EDGES = 2;

  private final Adjacency graph;

  /** A root is its own parent, and a vertex outside the subgraph has -1. */
  private final int[] parents;

  private Components(Adjacency graph) {
    this.graph = graph;
    parents = Colors.blank(graph.size);
  }

  /** Numbers the components from 0 as these vertices meet them. Other vertices get -1. */
  public static int[] number(Adjacency graph, int[] vertices) {
    Components sets = new Components(graph);
    for (int v : vertices) {
      sets.parents[v] = v;
    }
    for (int v = 0; v < graph.size; v++) {
      if (sets.parents[v] >= 0) {
        sets.joinNeighbors(v, Math.min(FIRST_EDGES, graph.degree(v)));
      }
    }
    // An edge is passed over only if both of its ends are joined to the first vertex already.
    for (int v = 0; v < graph.size; v++) {
      if (sets.parents[v] >= 0 && sets.root(v) != sets.root(vertices[0])) {
        sets.joinNeighbors(v, graph.degree(v));
      }
    }
    int[] numbers = Colors.blank(graph.size);
    int count = 0;
    for (int v : vertices) {
      int root = sets.root(v);
      numbers[root] = numbers[root] < 0 ? count++ : numbers[root];
      numbers[v] = numbers[root];
    }
    return numbers;
  }

  /** Returns a whole graph's components, each in increasing order. Ties keep their order. */
  public static int[][] largestFirst(Adjacency graph) {
    int[][] components = Colors.classes(number(graph, IntStream.range(0, graph.size).toArray()));
    Arrays.sort(components, Comparator.comparingInt(component -> -component.length));
    return components;
  }

  private void joinNeighbors(int v, int count) {
    int own = root(v);
    for (int at = graph.offsets[v], end = at + count; at < end; at++) {
      if (parents[graph.targets[at]] >= 0) {
        int other = root(graph.targets[at]);
        parents[Math.max(own, other)] = Math.min(own, other);
        own = Math.min(own, other);
      }
    }
  }

  private int root(int start) {
    int v = start;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }
}
