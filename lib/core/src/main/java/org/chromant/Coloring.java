package org.chromant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chromant.internal.Adjacency;
import org.chromant.internal.Colors;

/**
 * An immutable coloring that has been checked against its graph: no edge joins two vertices of one
 * color. In Java colors count from 0, as in JGraphT; files and pictures count them from 1.
 */
public final class Coloring {
  private final Graph graph;
  private final int[] colors;
  private final int[] classSizes;

  private Coloring(Graph graph, int[] colors) {
    this.graph = graph;
    this.colors = colors;
    this.classSizes = Colors.classSizes(colors);
  }

  /**
   * Checks one color for each vertex, and renumbers the colors from 0 in their order.
   *
   * @throws IllegalArgumentException naming the conflicts or uncolored vertices, if there are any
   */
  public static Coloring of(Graph graph, int... colors) {
    int[] own = colors.clone();
    if (own.length != graph.vertexCount()
        || !Colors.isComplete(own)
        || !Adjacency.of(graph).isProper(own)) {
      throw new IllegalArgumentException("not a coloring: " + Verification.of(graph, own));
    }
    return new Coloring(graph, Colors.compact(own));
  }

  /** Returns the graph that is colored. */
  public Graph graph() {
    return graph;
  }

  /** Returns the number of colors in use, the paper's q. */
  public int colorCount() {
    return classSizes.length;
  }

  /** Returns a vertex's color. */
  public int colorOf(int vertex) {
    return colors[vertex];
  }

  /** Returns the color of the vertex with this name. */
  public int colorOf(String name) {
    return colors[graph.indexOf(name)];
  }

  /** Returns each vertex's color, in a new array. */
  public int[] toArray() {
    return colors.clone();
  }

  /** Returns each vertex's color by name, in vertex order. */
  public Map<String, Integer> toMap() {
    Map<String, Integer> byName = new LinkedHashMap<>();
    for (int v = 0; v < colors.length; v++) {
      byName.put(graph.name(v), colors[v]);
    }
    return Collections.unmodifiableMap(byName);
  }

  /** Returns the number of vertices of each color, in a new array. */
  public int[] classSizes() {
    return classSizes.clone();
  }

  /** Returns the names of the vertices of each color. */
  public List<List<String>> classes() {
    List<List<String>> classes = new ArrayList<>();
    for (int size : classSizes) {
      classes.add(new ArrayList<>(size));
    }
    for (int v = 0; v < colors.length; v++) {
      classes.get(colors[v]).add(graph.name(v));
    }
    return classes.stream().map(List::copyOf).toList();
  }

  /** Two colorings are equal if they give the same colors, vertex by vertex. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Coloring that && Arrays.equals(colors, that.colors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colors);
  }

  @Override
  public String toString() {
    return graph.title() + " in " + colorCount() + (colorCount() == 1 ? " color" : " colors");
  }
}
