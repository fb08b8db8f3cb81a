package org.chromant.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chromant.Graph;

/** Finds a graph's vertex under another spelling of its name, where only one can be meant. */
public final class Respellings {
  /** The closest first, as a graph may have both "a" and "A". */
  private static final List<UnaryOperator<String>> KEYS =
      List.of(Spellings::key, Spellings::loose, Spellings::typed);

  private final Graph graph;

  /** For each kind of key, the vertex that has a key, or -1 if several do. */
  private final Map<UnaryOperator<String>, Map<String, Integer>> vertices = new HashMap<>();

  public Respellings(Graph graph) {
    this.graph = graph;
  }

  /** Returns the graph's own spelling. */
  public synchronized Optional<String> find(String name) {
    if (graph.contains(name)) {
      return Optional.of(name);
    }
    return KEYS.stream()
        .map(key -> vertices.computeIfAbsent(key, this::index).getOrDefault(key.apply(name), -1))
        .filter(vertex -> vertex >= 0)
        .findFirst()
        .map(graph::name);
  }

  private Map<String, Integer> index(UnaryOperator<String> key) {
    Map<String, Integer> byKey = new HashMap<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      byKey.merge(key.apply(graph.name(v)), v, (first, second) -> -1);
    }
    return byKey;
  }
}
