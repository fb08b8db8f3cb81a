package org.chromant.internal.problem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Colors;
import org.jgrapht.alg.util.UnionFind;

/**
 * A graph in which vertices that must share a color are merged into one. The searches color that
 * graph, and so need not know of groups. A vertex that is in none is a group by itself.
 */
public final class Groups {
  /** A group has its first member's name. */
  public final Graph graph;

  private final Graph source;
  private final int[] groupOf;
  private final BitSet shared = new BitSet();

  Groups(Requirements asked) {
    source = asked.graph();
    var given = asked.together.values().stream().flatMap(List::stream).toList();
    Set<Integer> grouped = given.stream().flatMap(List::stream).collect(Collectors.toSet());
    UnionFind<Integer> joined = new UnionFind<>(grouped);
    given.forEach(group -> group.forEach(v -> joined.union(group.get(0), v)));
    Map<Integer, Integer> groupOfRoot = new HashMap<>();
    groupOf = new int[source.vertexCount()];
    int count = 0;
    for (int v = 0; v < groupOf.length; v++) {
      Integer known = grouped.contains(v) ? groupOfRoot.putIfAbsent(joined.find(v), count) : null;
      groupOf[v] = known == null ? count++ : known;
      shared.set(groupOf[v], known != null);
    }
    graph = count == groupOf.length ? source : merged();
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
    return shared.get(group);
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
