package org.chromant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chromant.internal.Sketcher;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Partitions;
import org.chromant.io.Colorings;

/**
 * An immutable coloring that has been checked against its graph: no edge joins two vertices of one
 * color. In Java colors count from 0, as in JGraphT; files and pictures count them from 1.
 *
 * <p>The answer to a {@link Problem} also carries the problem's names for its colors, and leaves
 * vertices out if the constraints could not be met. Any other coloring is complete.
 */
public final class Coloring {
  private final Graph graph;
  private final int[] colors;
  private final int[] classSizes;
  private final List<String> colorNames;

  /** The colors have been checked, and leave no gaps. */
  Coloring(Graph graph, int[] colors, List<String> colorNames) {
    this.graph = graph;
    this.colors = colors;
    this.classSizes = Colors.classSizes(colors);
    this.colorNames = List.copyOf(colorNames);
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
    return numbered(graph, Colors.compact(own));
  }

  private static Coloring numbered(Graph graph, int[] colors) {
    IntStream numbers = IntStream.rangeClosed(1, Colors.span(colors));
    return new Coloring(graph, colors, numbers.mapToObj(Integer::toString).toList());
  }

  /** Returns the graph that is colored. */
  public Graph graph() {
    return graph;
  }

  /** Returns the number of colors in use, the paper's q. */
  public int colorCount() {
    return classSizes.length;
  }

  /** Tells whether every vertex has a color. */
  public boolean isComplete() {
    return Colors.isComplete(colors);
  }

  /** Returns the names of the vertices that have no color. */
  public List<String> uncolored() {
    return IntStream.range(0, colors.length)
        .filter(v -> colors[v] < 0)
        .mapToObj(graph::name)
        .toList();
  }

  /** Returns the name of each color in use: a problem's own, or else "1", "2" and so on. */
  public List<String> colorNames() {
    return colorNames;
  }

  /** Returns a vertex's color, or -1 if it has none. */
  public int colorOf(int vertex) {
    return colors[graph.checked(vertex)];
  }

  /** Returns the color of the vertex with this name, or -1 if it has none. */
  public int colorOf(String name) {
    return colors[graph.indexOf(name)];
  }

  /** Returns each vertex's color, in a new array. */
  public int[] toArray() {
    return colors.clone();
  }

  /** Returns the color of each vertex that has one, by the vertex's name, in vertex order. */
  public Map<String, Integer> toMap() {
    return byVertexName(color -> color);
  }

  /** Like {@link #toMap()}, with the names of the colors. */
  public Map<String, String> toNamedMap() {
    return byVertexName(colorNames::get);
  }

  private <T> Map<String, T> byVertexName(IntFunction<T> value) {
    Map<String, T> byName = new LinkedHashMap<>();
    for (int v = 0; v < colors.length; v++) {
      if (colors[v] >= 0) {
        byName.put(graph.name(v), value.apply(colors[v]));
      }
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
      if (colors[v] >= 0) {
        classes.get(colors[v]).add(graph.name(v));
      }
    }
    return classes.stream().map(List::copyOf).toList();
  }

  /**
   * Returns the same classes, numbered in order of their first vertices, so that two colorings with
   * the same classes become equal. The colors are named "1", "2" and so on, whatever they were.
   *
   * @since 1.3.0
   */
  public Coloring canonical() {
    return numbered(graph, Partitions.canonical(colors));
  }

  /**
   * Returns the fewest vertices that must change class to make this coloring of the other, whatever
   * the colors are called. A vertex that has a color in only one of them must change.
   *
   * @throws IllegalArgumentException if the two graphs' vertices do not have the same names
   * @since 1.3.0
   */
  public int distanceTo(Coloring other) {
    int[] theirs = other.colors;
    if (theirs.length != colors.length) {
      throw new IllegalArgumentException(
          "a distance needs two colorings of the same vertices, and these have "
              + colors.length
              + " and "
              + theirs.length);
    }
    if (!other.graph.equals(graph)) {
      theirs = IntStream.range(0, colors.length).map(v -> other.colorOf(graph.name(v))).toArray();
    }
    return Partitions.distance(colors, theirs);
  }

  /**
   * Writes this coloring in the format of the extension, as {@link Colorings#write(Coloring, Path)}
   * does, and returns the file.
   *
   * @since 1.3.0
   */
  public Path save(Path file) {
    Colorings.write(this, file);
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
   * Draws the colored graph. That needs chromant-lab, which a notebook has.
   *
   * @since 1.3.0
   */
  public Sketch draw() {
    return Sketcher.find().draw(this);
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
    String rest = isComplete() ? "" : ", " + uncolored().size() + " left out";
    return graph.title()
        + " in "
        + colorCount()
        + (colorCount() == 1 ? " color" : " colors")
        + rest;
  }
}
