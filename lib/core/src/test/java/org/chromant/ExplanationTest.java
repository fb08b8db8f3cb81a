package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.chromant.instances.Instances;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
  private static final Solver AUTO = Algorithms.auto().withIterations(200).withThreads(1);
  private static final Duration AMPLE = Duration.ofMinutes(1);

  /** Few random graphs need more colors than a clique, so these are picked to. */
  @Provide
  Arbitrary<Graph> imperfect() {
    return Combinators.combine(
            Arbitraries.of(9, 11, 13), Arbitraries.of(0.25, 0.4, 0.6, 0.75), Arbitraries.longs())
        .as(
            (n, density, seed) ->
                IntStream.range(0, 300)
                    .mapToObj(i -> TestGraphs.random(n, density, seed + i))
                    .filter(
                        graph ->
                            GreedyClique.quick(Adjacency.of(graph), () -> false).length
                                < TestGraphs.chromaticNumber(graph))
                    .findFirst()
                    .orElse(ring(5)));
  }

  @Provide
  Arbitrary<Graph> graphs() {
    return Arbitraries.oneOf(TestGraphs.upTo(10), imperfect());
  }

  @Provide
  Arbitrary<SmallProblem> problems() {
    return SmallProblem.any();
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void theWitnessNeedsTheColorsAndNoVertexCanGo(@ForAll("graphs") Graph graph) {
    int needed = TestGraphs.chromaticNumber(graph);
    for (Solver solver : List.of(AUTO, Algorithms.greedy())) {
      Explanation why = Chromant.explain(solver.solve(graph), AMPLE);
      assertThat(why.lowerBound()).isEqualTo(needed);
      assertThat(why.isImpossible()).isFalse();
      assertThat(why.isMinimal()).isTrue();
      if (needed > 0) {
        assertWitness(why, names -> TestGraphs.chromaticNumber(graph.subgraph(names)) < needed);
      }
    }
  }

  @Property(seed = "2", tries = 20, shrinking = ShrinkingMode.OFF)
  void aLimitIsRefutedByAWitnessOfJustOneColorMore(@ForAll("imperfect") Graph graph) {
    for (int k = 1; k < TestGraphs.chromaticNumber(graph); k++) {
      int limit = k;
      Explanation why = explain(Problem.of(graph).withColors(k));
      assertThat(why.isImpossible() && why.isMinimal()).isTrue();
      assertThat(why.lowerBound()).isEqualTo(k + 1);
      assertThat(why.reason()).contains("too few");
      assertWitness(why, names -> TestGraphs.chromaticNumber(graph.subgraph(names)) <= limit);
    }
  }

  @Property(seed = "3", tries = 120, shrinking = ShrinkingMode.OFF)
  void constraintsThatCannotBeMetHaveAWitness(@ForAll("problems") SmallProblem small) {
    for (boolean limited : new boolean[] {true, false}) {
      Explanation why = explain(limited ? small.open().withColors(small.k) : small.open());
      List<String> all =
          IntStream.range(0, small.graph.vertexCount()).mapToObj(small.graph::name).toList();
      assertThat(why.isImpossible()).isEqualTo(!small.canColor(all, limited));
      Statistics.collect(why.isMinimal());
      if (why.isImpossible()) {
        assertWitness(why, names -> small.canColor(names, limited));
      } else {
        assertWitness(why, names -> small.fewestColors(names) < why.lowerBound());
      }
    }
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 60));
  }

  private static void assertWitness(Explanation why, Predicate<List<String>> isColorable) {
    List<String> witness = why.witness();
    assertThat(isColorable.test(witness)).as(why.reason()).isFalse();
    for (String gone : why.isMinimal() ? witness : List.<String>of()) {
      List<String> rest = witness.stream().filter(name -> !name.equals(gone)).toList();
      assertThat(isColorable.test(rest)).as("without %s: %s", gone, why).isTrue();
    }
  }

  /** The sizes are those of dropping vertices by rising degree, which we must not pass by much. */
  @ParameterizedTest
  @CsvSource({
    "2-FullIns_3, 9",
    "1-FullIns_4, 15",
    "ash331GPIA, 9",
    "will199GPIA, 12",
    "DSJC125.1, 41",
    "mug88_1, 88"
  })
  void witnessesOfBenchmarksAreSmall(String name, int size) {
    assumeTrue(System.getenv("CHROMANT_DATA") != null, "CHROMANT_DATA is not set");
    Result result = AUTO.solve(Instances.load(name));
    Explanation why = Chromant.explain(result, AMPLE);
    assertThat(why.isMinimal()).isTrue();
    assertThat(why.witness().size()).isLessThanOrEqualTo(size);
    assertThat(AUTO.solve(why.subgraph()).lowerBound()).isEqualTo(result.colorCount());
  }

  @Test
  void theWitnessOfMycielskisConstructionLeavesOutTheRestOfTheGraph() {
    Graph myciel = Instances.load("myciel4");
    GraphBuilder builder = Graph.builder(60);
    myciel.forEachEdge(builder::addEdge);
    IntStream.range(23, 60).forEach(v -> builder.addEdge(v, v - 1));
    Result result = AUTO.solve(Problem.of(builder.build()).withColors(4));
    assertThat(result.witness()).hasSize(23);
    assertThat(Chromant.explain(result, AMPLE).reason()).contains("These 23 vertices alone");
  }

  @Test
  void aWheelIsToldAsARingAndItsHubByTheirLabels() {
    Graph wheel =
        Graph.ofEdges("1-3 3-5 5-2 2-4 4-1 0-1 0-2 0-3 0-4 0-5 5-6")
            .withAttribute(
                "label",
                Map.of(
                    "0", "Hub", "1", "Ash", "2", "Elm", "3", "Fir, red", "4", "Oak", "5", "Oak"));
    Explanation why = explain(Problem.of(wheel));
    assertThat(why.witness()).containsExactlyInAnyOrder("0", "1", "2", "3", "4", "5");
    assertThat(why.reason())
        .startsWith("4 colors are needed, and 4 are enough.")
        .contains("ring: Ash, \"Fir, red\", Oak [5], Elm and Oak [4].", "common neighbor Hub");
  }

  @Test
  void aLongOddCycleIsFoundWhereNoSearchFits() {
    Explanation why = Chromant.explain(AUTO.withIterations(1).solve(ring(40_001)), AMPLE);
    assertThat(why.lowerBound()).isEqualTo(3);
    assertThat(why.isMinimal()).isTrue();
    assertThat(why.reason()).contains("These 40001 vertices form a ring", "and 39981 more");
  }

  @Test
  void aCountIsGivenWithItsNumbers() {
    GraphBuilder builder = Graph.builder(9);
    for (int u = 0; u < 9; u++) {
      for (int v = u + 2; v < 9 - (u == 0 ? 1 : 0); v++) {
        builder.addEdge(u, v);
      }
    }
    assertThat(explain(Problem.of(builder.build())).reason())
        .contains("No more than 2 of the 9 vertices", "4 × 2 = 8");
    assertThat(explain(Problem.ofEdges(TestGraphs.random(15, 1, 1))).reason())
        .contains("15 colors are needed", "105 edges run between 15 vertices", "14 × 7 = 98");
  }

  @Test
  void capacitiesAreExplainedByTheirArithmetic() {
    Problem problem = Problem.of(Graph.builder(10).build()).withCapacity(3);
    assertThat(explain(problem).reason())
        .contains("4 colors are needed", "With 3 colors, all 10 weigh 10", "only 9");
    assertThat(explain(problem.withColors(2)).reason())
        .contains("cannot be met with 2 colors", "only 6");
  }

  @Test
  void fixedAndAllowedColorsAreShownBesideTheNames() {
    Problem problem =
        Problem.of(Graph.ofEdges("art-law law-math math-drama drama-music"))
            .withColors(List.of("Mon", "Tue", "Wed"))
            .withFixed(Map.of("art", "Mon", "math", "Tue", "music", "Wed"))
            .withAllowed(Map.of("law", List.of("Mon", "Tue")));
    Explanation why = explain(problem);
    assertThat(why.witness()).containsExactly("art", "law", "math");
    assertThat(why.reason())
        .contains("art (fixed to Mon), law (may take Mon and Tue) and math (fixed to Tue)");
  }

  @Test
  void aGroupCountsAsOneAndIsNotCalledMinimal() {
    Problem problem = Problem.of(Graph.ofEdges("a-b b-c c-d")).withTogether(List.of("a", "d"));
    Explanation why = explain(problem);
    assertThat(why.reason()).contains("3 groups clash", "a + d, b and c");
    assertThat(why.witness()).hasSize(4);
    assertThat(why.isMinimal()).isFalse();
  }

  @Test
  void aGapIsCalledOpen() {
    Graph graph = TestGraphs.random(150, 0.5, 1);
    Result result = AUTO.withIterations(1).solve(graph);
    Explanation why = Chromant.explain(result, AMPLE);
    assertThat(why.reason())
        .startsWith("At least " + why.lowerBound())
        .contains(
            "Whether %d to %d would do is open"
                .formatted(why.lowerBound(), result.colorCount() - 1));
    Result partial = AUTO.withIterations(1).solve(Problem.of(graph).withColors(17));
    assertThat(Chromant.explain(partial, AMPLE).reason()).contains("17 colors are enough is open");
  }

  @Test
  void aWastefulResultIsToldSo() {
    Graph path = Graph.builder(4).addEdge(0, 2).addEdge(2, 3).addEdge(3, 1).build();
    assertThat(Chromant.explain(Algorithms.greedy().solve(path)).reason())
        .contains("has 3 colors, but a further search found a coloring with 2");
  }

  @Test
  void anInterruptLeavesATrueWitnessThatIsNotCalledMinimal() {
    Result result = AUTO.solve(Instances.load("queen6_6"));
    Thread.currentThread().interrupt();
    Explanation why = Chromant.explain(result);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(why.isMinimal()).isFalse();
    assertThat(AUTO.solve(why.subgraph()).lowerBound()).isEqualTo(7);
  }

  private static Explanation explain(Problem problem) {
    return Chromant.explain(AUTO.solve(problem), AMPLE);
  }

  private static Graph ring(int size) {
    GraphBuilder builder = Graph.builder(size);
    IntStream.range(0, size).forEach(v -> builder.addEdge(v, (v + 1) % size));
    return builder.build();
  }
}
