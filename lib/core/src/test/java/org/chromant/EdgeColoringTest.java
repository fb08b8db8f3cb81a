package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeColoringTest {
  @Provide
  Arbitrary<Graph> graphs() {
    return TestGraphs.upTo(25);
  }

  @Property(seed = "1", tries = 200)
  void vizingsBoundHoldsEvenWithNoTime(@ForAll("graphs") Graph graph) {
    Solver hurried = Algorithms.auto().withTime(Duration.ofNanos(1));
    Coloring coloring = hurried.solve(Problem.ofEdges(graph)).coloring();
    assertThat(coloring.colorCount()).isLessThanOrEqualTo(graph.maxDegree() + 1);
    Set<String> taken = new HashSet<>();
    graph.forEachEdge(
        (u, v) -> {
          int color = coloring.colorOf(graph.name(u) + "-" + graph.name(v));
          assertThat(taken.add(u + " " + color) && taken.add(v + " " + color)).isTrue();
        });
  }

  @Property(seed = "2", tries = 100)
  void aBipartiteGraphNeedsOnlyItsLargestDegree(@ForAll("graphs") Graph half) {
    int n = half.vertexCount();
    GraphBuilder builder = Graph.builder(2 * n);
    half.forEachEdge((u, v) -> builder.addEdge(u, n + v).addEdge(v, n + u));
    assertThat(Algorithms.greedy().solve(Problem.ofEdges(builder.build())).colorCount())
        .isEqualTo(half.maxDegree());
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "7, 7", "20, 19", "21, 21", "50, 49"})
  void aRoundRobinTakesTheFewestRounds(int teams, int rounds) {
    Problem league = Problem.ofEdges(TestGraphs.random(teams, 1, 1));
    Result result = Algorithms.auto().withIterations(1).solve(league);
    assertThat(result.colorCount()).isEqualTo(rounds);
    assertThat(result.isOptimal()).isTrue();
  }

  @Test
  void thePetersenGraphIsProvedToNeedFour() {
    Graph petersen = Graph.ofEdges("0-1 1-2 2-3 3-4 4-0 0-5 1-6 2-7 3-8 4-9 5-7 7-9 9-6 6-8 8-5");
    assertThat(Chromant.color(Problem.ofEdges(petersen)).lowerBound()).isEqualTo(4);
    assertThat(Chromant.color(Problem.ofEdges(petersen).withColors(3)).isImpossible()).isTrue();
  }

  @Test
  void anEdgeIsNamedByEitherEndFirstAndDashesStayClear() {
    Graph graph = Graph.builder().addEdge("a-b", "c").addEdge("a", "b-c").addEdge("c", "a").build();
    Result result = Chromant.color(Problem.ofEdges(graph).withFixed("c -- a-b", "final"));
    assertThat(result.coloring().toNamedMap())
        .containsOnlyKeys("a-b -- c", "a -- b-c", "c -- a")
        .containsEntry("a-b -- c", "final");
  }
}
