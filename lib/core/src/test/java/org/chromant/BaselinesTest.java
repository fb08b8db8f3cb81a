package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.alg.color.GreedyColoring;
import org.junit.jupiter.api.Test;

/** Greedy, DSATUR and RLF against their definitions. */
class BaselinesTest {
  @Provide
  Arbitrary<Graph> graphs() {
    return TestGraphs.upTo(40);
  }

  @Property(seed = "1", tries = 60)
  void greedyAgreesWithJGraphT(@ForAll("graphs") Graph graph) {
    assertThat(Algorithms.greedy().solve(graph).coloring().toMap())
        .isEqualTo(new GreedyColoring<>(graph.toJGraphT()).getColoring().getColors());
  }

  @Property(seed = "2", tries = 60)
  void dsaturFollowsItsRule(@ForAll("graphs") Graph graph) {
    assertThat(Algorithms.dsatur().solve(graph).coloring().toArray()).isEqualTo(dsatur(graph));
  }

  @Test
  void dsaturCountsColorsAbove63AtVerticesOfLowDegree() {
    GraphBuilder builder = Graph.builder(130);
    TestGraphs.random(90, 1, 1).forEachEdge(builder::addEdge);
    TestGraphs.random(130, 0.04, 2).forEachEdge(builder::addEdge);
    dsaturFollowsItsRule(builder.build());
  }

  @Property(seed = "3", tries = 60)
  void rlfFollowsItsRule(@ForAll("graphs") Graph graph) {
    int[] colors = uncolored(graph);
    for (int next = 0; Arrays.stream(colors).anyMatch(color -> color < 0); next++) {
      int color = next;
      IntPredicate free = v -> colors[v] < 0 && count(graph, v, u -> colors[u] == color) == 0;
      Comparator<Integer> rule = Comparator.comparing(v -> -count(graph, v, free));
      while (IntStream.range(0, colors.length).anyMatch(free)) {
        colors[first(graph, free, rule)] = color;
        rule =
            Comparator.<Integer>comparingLong(
                    v -> -count(graph, v, u -> colors[u] < 0 && !free.test(u)))
                .thenComparing(v -> count(graph, v, free));
      }
    }
    assertThat(Algorithms.rlf().solve(graph).coloring().toArray()).isEqualTo(colors);
  }

  private static int[] dsatur(Graph graph) {
    int[] colors = uncolored(graph);
    Comparator<Integer> rule =
        Comparator.<Integer>comparingLong(
                v ->
                    -Arrays.stream(graph.neighbors(v))
                        .map(u -> colors[u])
                        .filter(color -> color >= 0)
                        .distinct()
                        .count())
            .thenComparing(v -> -graph.degree(v));
    for (int step = 0; step < colors.length; step++) {
      int v = first(graph, u -> colors[u] < 0, rule);
      colors[v] =
          IntStream.range(0, colors.length)
              .filter(color -> count(graph, v, u -> colors[u] == color) == 0)
              .findFirst()
              .orElseThrow();
    }
    return colors;
  }

  private static int first(Graph graph, IntPredicate allowed, Comparator<Integer> rule) {
    return IntStream.range(0, graph.vertexCount())
        .filter(allowed)
        .boxed()
        .min(rule.thenComparing(v -> v))
        .orElseThrow();
  }

  private static long count(Graph graph, int v, IntPredicate counted) {
    return Arrays.stream(graph.neighbors(v)).filter(counted).count();
  }

  private static int[] uncolored(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).map(v -> -1).toArray();
  }
}
