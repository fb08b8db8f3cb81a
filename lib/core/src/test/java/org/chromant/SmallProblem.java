package org.chromant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.chromant.internal.graph.Rng;

/** A random problem on the colors "1" to "k", and its answers by trying every assignment. */
final class SmallProblem {
  static final long NONE = Long.MAX_VALUE;

  final Graph graph;
  final int k;
  final Map<String, Integer> fixed = new HashMap<>();
  final Map<String, List<Integer>> allowed = new HashMap<>();
  final Map<String, Integer> weights = new HashMap<>();

  private SmallProblem(Graph graph, int k, long seed) {
    this.graph = graph;
    this.k = k;
    Rng random = new Rng(seed);
    double fixedShare = 0.3 * random.nextInt(2);
    double listedShare = 0.5 * random.nextInt(3);
    int heaviest = List.of(0, 3, 40).get(random.nextInt(3));
    for (int v = 0; v < graph.vertexCount(); v++) {
      Integer color = 1 + random.nextInt(k);
      if (random.nextDouble() < fixedShare
          && Arrays.stream(graph.neighbors(v))
              .noneMatch(u -> color.equals(fixed.get(graph.name(u))))) {
        fixed.put(graph.name(v), color);
      }
      if (random.nextDouble() < listedShare) {
        allowed.put(
            graph.name(v),
            IntStream.rangeClosed(1, k)
                .filter(c -> c == color || random.nextInt(2) == 0)
                .boxed()
                .toList());
      }
      weights.put(graph.name(v), heaviest == 0 ? 1 : random.nextInt(heaviest + 1));
    }
  }

  static Arbitrary<SmallProblem> any() {
    return Combinators.combine(
            Arbitraries.of(1, 3, 5, 6, 7, 8),
            Arbitraries.of(0.15, 0.3, 0.5, 0.7, 1.0),
            Arbitraries.of(1, 2, 3, 4),
            Arbitraries.longs())
        .as(
            (n, density, k, seed) ->
                new SmallProblem(TestGraphs.random(n, density, seed), k, ~seed));
  }

  /** Returns the problem with no limit on its colors. */
  Problem open() {
    return Problem.of(graph).withFixed(fixed).withAllowed(allowed).withWeights(weights);
  }

  /** Returns the least weight that must be left out with k colors. */
  long leastLoss() {
    return least(k, true, colors -> weightOf(colors, 0));
  }

  /** Returns the least sum of the classes' squared weights with k colors. */
  long leastSquares() {
    return least(
        k,
        false,
        colors ->
            IntStream.rangeClosed(1, k).mapToLong(c -> weightOf(colors, c)).map(w -> w * w).sum());
  }

  /** Returns the fewest colors in use, when vertices without a list may take new ones. */
  long fewestColors() {
    return least(
        k + graph.vertexCount(), false, colors -> Arrays.stream(colors).distinct().count());
  }

  /** Returns the fewest colors in use among these vertices alone. */
  long fewestColors(List<String> vertices) {
    return least(
        k + graph.vertexCount(),
        new int[graph.vertexCount()],
        vertices.stream().map(graph::indexOf).toList(),
        false,
        colors -> Arrays.stream(colors).filter(color -> color > 0).distinct().count());
  }

  /** Tells whether these vertices can all be colored, with k colors or else with new ones too. */
  boolean canColor(List<String> vertices, boolean limited) {
    return least(
            limited ? k : k + graph.vertexCount(),
            new int[graph.vertexCount()],
            vertices.stream().map(graph::indexOf).toList(),
            false,
            colors -> 0)
        == 0;
  }

  private long weightOf(int[] colors, int color) {
    return IntStream.range(0, colors.length)
        .filter(v -> colors[v] == color)
        .mapToLong(v -> weights.get(graph.name(v)))
        .sum();
  }

  private long least(int most, boolean partial, ToLongFunction<int[]> cost) {
    int n = graph.vertexCount();
    return least(most, new int[n], IntStream.range(0, n).boxed().toList(), partial, cost);
  }

  /** Color 0 is none. */
  private long least(
      int most, int[] colors, List<Integer> left, boolean partial, ToLongFunction<int[]> cost) {
    if (left.isEmpty()) {
      return cost.applyAsLong(colors);
    }
    int v = left.get(0);
    String name = graph.name(v);
    int newest = Math.max(k, Arrays.stream(colors).max().orElse(0)) + 1;
    long least = NONE;
    for (int color = partial ? 0 : 1; color <= Math.min(most, newest); color++) {
      int c = color;
      boolean legal =
          fixed.getOrDefault(name, c) == c
              && (c == 0
                  || (allowed.getOrDefault(name, List.of(c)).contains(c)
                      && Arrays.stream(graph.neighbors(v)).noneMatch(u -> colors[u] == c)));
      if (legal) {
        colors[v] = c;
        least = Math.min(least, least(most, colors, left.subList(1, left.size()), partial, cost));
        colors[v] = 0;
      }
    }
    return least;
  }

  /** Tells whether a coloring keeps to the edges, the fixed colors and the lists. */
  boolean accepts(Coloring coloring) {
    Map<String, String> colors = coloring.toNamedMap();
    List<Boolean> checks = new ArrayList<>();
    graph.forEachEdge(
        (u, v) ->
            checks.add(!colors.getOrDefault(graph.name(u), "").equals(colors.get(graph.name(v)))));
    fixed.forEach((name, color) -> checks.add(color.toString().equals(colors.get(name))));
    allowed.forEach(
        (name, list) ->
            checks.add(
                !colors.containsKey(name) || list.contains(Integer.valueOf(colors.get(name)))));
    return !checks.contains(false);
  }

  @Override
  public String toString() {
    List<String> edges = new ArrayList<>();
    graph.forEachEdge((u, v) -> edges.add(graph.name(u) + "-" + graph.name(v)));
    return "%s, k %d, fixed %s, allowed %s, weights %s"
        .formatted(edges, k, fixed, allowed, weights);
  }
}
