package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;

/**
 * The pairs of vertices that share a set: exams with a student in common, columns with a row in
 * common, or vertices in one neighborhood.
 */
public final class Overlaps {
  private final int[][] sets;
  private final int[][] setsOf;

  /** A set may name a vertex twice. */
  public Overlaps(int vertices, int[][] sets) {
    this.sets = sets;
    int[] counts = new int[vertices];
    Arrays.stream(sets).flatMapToInt(Arrays::stream).forEach(v -> counts[v]++);
    setsOf = new int[vertices][];
    Arrays.setAll(setsOf, v -> new int[counts[v]]);
    for (int set = 0; set < sets.length; set++) {
      for (int v : sets[set]) {
        setsOf[v][setsOf[v].length - counts[v]--] = set;
      }
    }
  }

  /** Returns the graph in which vertices with a common neighbor are joined too. */
  public static Graph square(Graph graph) {
    int[][] neighborhoods = new int[graph.vertexCount()][];
    GraphBuilder builder = Graph.builder();
    for (int v = 0; v < neighborhoods.length; v++) {
      builder.addVertex(graph.name(v));
      neighborhoods[v] = Arrays.copyOf(graph.neighbors(v), graph.degree(v) + 1);
      neighborhoods[v][graph.degree(v)] = v;
    }
    Overlaps overlaps = new Overlaps(neighborhoods.length, neighborhoods);
    overlaps.requireRoom(graph.title() + " at distance 2");
    overlaps.forEach(builder::addEdge);
    Metadata carried = Metadata.of(graph).withEdges(null);
    Graph square = carried.attachTo(builder.build().withTitle(graph.title() + " at distance 2"));
    return Outlines.of(graph).map(shapes -> shapes.attachTo(square)).orElse(square);
  }

  /** Visits each pair once, however many sets it shares. */
  public void forEach(Graph.EdgeVisitor visitor) {
    int[] lastJoinedTo = new int[setsOf.length];
    for (int v = 1; v < setsOf.length; v++) {
      for (int set : setsOf[v]) {
        for (int u : sets[set]) {
          if (u < v && lastJoinedTo[u] != v) {
            lastJoinedTo[u] = v;
            visitor.visit(u, v);
          }
        }
      }
    }
  }

  /** Refuses pairs that the heap cannot hold as a graph, before any of them takes memory. */
  public void requireRoom(String what) {
    double atMost = Arrays.stream(sets).mapToDouble(set -> set.length * (set.length / 2.0)).sum();
    if (Memory.holdsEdges(atMost)) {
      return;
    }
    long[] pairs = {0};
    forEach(
        (u, v) -> {
          if (!Memory.holdsEdges((double) ++pairs[0])) {
            throw new IllegalArgumentException(
                String.format(
                    Locale.ROOT,
                    "%s: more than %,d edges do not fit in the heap, and up to %,d vertices all"
                        + " clash with each other; raise the heap with -Xmx",
                    what,
                    pairs[0] - 1,
                    IntStream.range(0, sets.length).map(set -> sets[set].length).max().orElse(0)));
          }
        });
  }
}
