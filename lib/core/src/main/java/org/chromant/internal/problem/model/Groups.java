package org.chromant.internal.problem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Components;

/**
 * A graph in which vertices that must share a color are merged into one. The searches color that
 * graph, and so need not know of groups. A vertex that is in none is a group by itself.
 */
public final class Groups {
  /** A group has its first member's name. */
  public final Graph graph;

  private final Graph source;
  private final int[] groupOf;
  private final int[] sizes;

  Groups(Requirements asked) {
    source = asked.graph();
    int[] vertices = IntStream.range(0, source.vertexCount()).toArray();
    int[] links =
        asked.rules(Rule.Kind.TOGETHER).stream()
            .map(Rule::vertices)
            .flatMapToInt(
                group -> group.stream().skip(1).flatMapToInt(v -> IntStream.of(group.get(0), v)))
            .toArray();
    groupOf = Components.number(Adjacency.fromEnds(vertices.length, List.of(links)), vertices);
    sizes = Colors.classSizes(groupOf);
    graph = sizes.length == vertices.length ? source : merged();
  }

  private Graph merged() {
    GraphBuilder builder = Graph.builder();
    for (int v = 0; v < groupOf.length; v++) {
      if (groupOf[v] == builder.vertexCount()) {
        builder.addVertex(source.name(v));
      }
    }
    source.forEachEdge((u, v) -> builder.addEdge(groupOf[u], groupOf[v]));
    return builder.build().withTitle(source.title());
  }

  int size() {
    return graph.vertexCount();
  }

  boolean mergesAny() {
    return size() < groupOf.length;
  }

  boolean isShared(int group) {
    return sizes[group] > 1;
  }

  int of(int vertex) {
    return groupOf[vertex];
  }

  int[][] members() {
    return Colors.classes(groupOf);
  }

  /** Adds up a number of each vertex for each group. */
  long[] sums(long[] values) {
    long[] sums = new long[size()];
    for (int v = 0; v < values.length; v++) {
      sums[groupOf[v]] += values[v];
    }
    return sums;
  }

  /** Gives each vertex its group's color. */
  public int[] expand(int[] colors) {
    return Arrays.stream(groupOf).map(group -> colors[group]).toArray();
  }

  /** Returns the names of all the members of some groups. */
  public List<String> names(int[] groups) {
    boolean[] chosen = new boolean[size()];
    Arrays.stream(groups).forEach(group -> chosen[group] = true);
    return IntStream.range(0, groupOf.length)
        .filter(v -> chosen[groupOf[v]])
        .mapToObj(source::name)
        .toList();
  }

  /** Returns members of a clique of groups that are a clique themselves. */
  public List<String> clique(int[] groups) {
    if (!mergesAny()) {
      return names(groups);
    }
    List<Integer> clique = new ArrayList<>();
    for (String name : names(groups)) {
      int v = source.indexOf(name);
      if (clique.stream().allMatch(u -> source.adjacent(u, v))) {
        clique.add(v);
      }
    }
    return clique.stream().map(source::name).toList();
  }
}
