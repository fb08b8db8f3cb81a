package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chromant.instances.Generators;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every algorithm must do. */
class SolverContractTest {
  private static final Graph HARD = TestGraphs.random(120, 0.5, 1);

  static List<String> names() {
    return Algorithms.names();
  }

  @Provide
  Arbitrary<Graph> graphs() {
    return TestGraphs.upTo(12);
  }

  @Property(seed = "1", tries = 60)
  void coloringsAndBoundsAreSound(@ForAll("graphs") Graph graph, @ForAll long seed) {
    int chromatic = TestGraphs.chromaticNumber(graph);
    for (String name : names()) {
      Result result = Algorithms.named(name).withIterations(2).withSeed(seed).solve(graph);
      Coloring coloring = result.coloring();
      graph.forEachEdge(
          (u, v) -> assertThat(coloring.colorOf(u)).isNotEqualTo(coloring.colorOf(v)));
      assertThat(chromatic).as(name).isBetween(result.lowerBound(), result.colorCount());
      assertThat(result.trace().values(Trace.Column.BEST_COLORS)).endsWith(result.colorCount());
      if (name.equals("auto")) {
        assertThat(result.colorCount()).isEqualTo(chromatic);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void emptyEdgelessCompleteAndDisconnectedGraphsGetTheirChromaticNumber(String name) {
    Map<Graph, Integer> expected =
        Map.of(
            Graph.builder().build(), 0,
            Graph.builder(1).build(), 1,
            Graph.builder(70).build(), 1,
            TestGraphs.random(70, 1, 1), 70,
            Graph.ofEdges("a-b b-c c-a d-e f"), 3);
    expected.forEach(
        (graph, colors) -> {
          Result result = Algorithms.named(name).withIterations(2).solve(graph);
          assertThat(result.colorCount()).isEqualTo(colors);
          assertThat(result.isOptimal()).isTrue();
        });
  }

  @ParameterizedTest
  @MethodSource("names")
  void theSeedAloneDecidesTheColoring(String name) {
    Solver solver = Algorithms.named(name).withIterations(6).withSeed(3);
    Coloring alone = solver.withThreads(1).solve(HARD).coloring();
    assertThat(solver.withThreads(2).solve(HARD).coloring()).isEqualTo(alone);
    assertThat(solver.withThreads(5).solve(HARD).coloring()).isEqualTo(alone);
  }

  @ParameterizedTest
  @MethodSource("names")
  void settingsRebuildTheSolver(String name) {
    Solver solver = Algorithms.named(name).withTime(Duration.ofMillis(1500)).withSeed(-4);
    Solver rebuilt = Algorithms.named(name);
    for (Map.Entry<String, String> setting : solver.settings().entrySet()) {
      rebuilt = rebuilt.with(setting.getKey(), setting.getValue());
    }
    assertThat(rebuilt.settings()).isEqualTo(solver.settings()).containsEntry("time", "1.5s");
    assertThat(rebuilt.name()).isEqualTo(name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void itColorsAJGraphTGraphInItsOwnVertexType(String name) {
    var graph = new DirectedPseudograph<Object, DefaultEdge>(DefaultEdge.class);
    List.<Object>of(1, "1", 2L).forEach(graph::addVertex);
    graph.addEdge(1, "1");
    graph.addEdge("1", 1);
    graph.addEdge(2L, 2L);
    var coloring = Algorithms.named(name).on(graph).getColoring();
    assertThat(coloring.getNumberColors()).isEqualTo(2);
    assertThat(coloring.getColors()).containsOnlyKeys(1, "1", 2L);
    assertThat(coloring.getColors().get(1)).isNotEqualTo(coloring.getColors().get("1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mmgc", "antdsatur", "ant-tabu", "memetic", "weighting"})
  void anInterruptKeepsTheBestColoringAndTheFlag(String name) {
    AtomicInteger reported = new AtomicInteger();
    Result result =
        Algorithms.named(name)
            .withTime(Duration.ofHours(1))
            .withProgress(
                progress -> {
                  if (progress.colorCount() > 0
                      && reported.compareAndSet(0, progress.colorCount())) {
                    Thread.currentThread().interrupt();
                  }
                })
            .solve(HARD);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.colorCount()).isLessThanOrEqualTo(reported.get());
  }

  @ParameterizedTest
  @MethodSource("names")
  void aRunThatHasNoTimeStillColors(String name) {
    Result result = Algorithms.named(name).withTime(Duration.ofNanos(1)).solve(HARD);
    assertThat(Verification.of(HARD, result.coloring().toArray()).isValid()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mmgc", "ant-tabu", "tabucol"})
  void eachStopRuleEndsARun(String name) {
    Solver solver = Algorithms.named(name);
    assertThat(solver.withIterations(3).solve(HARD).iterations()).isEqualTo(3);
    assertThat(solver.withTime(Duration.ofMillis(30)).solve(HARD).stopReason())
        .isEqualTo(StopReason.TIME);
    Result targeted = solver.withIterations(1000).withTarget(20).solve(HARD);
    assertThat(targeted.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(targeted.colorCount()).isLessThanOrEqualTo(20);
    Result stagnant = solver.withStagnation(4).solve(HARD);
    double[] best = stagnant.trace().values(Trace.Column.BEST_COLORS);
    assertThat(stagnant.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertThat(best[best.length - 4]).isEqualTo(stagnant.colorCount());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ant-tabu", "tabucol", "partialcol", "memetic", "weighting"})
  void searchesFindWhatDsaturMissesAndStopAtTheBound(String name) {
    Result result = Algorithms.named(name).withIterations(500).solve(Generators.queen(7));
    assertThat(result.colorCount()).isEqualTo(7);
    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
  }

  @Test
  void anAlgorithmOfYourOwnIsRepeatedAndChecked() {
    List<Long> draws = new ArrayList<>();
    Solver own =
        Solver.of(
            "own",
            (graph, random) -> {
              draws.add(random.nextLong());
              return IntStream.range(0, graph.vertexCount()).map(v -> 1000 * v).toArray();
            });
    assertThat(own.withIterations(3).solve(HARD).colorCount()).isEqualTo(120);
    assertThat(draws).hasSize(3).doesNotHaveDuplicates();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.of("bad", (g, r) -> new int[2]).solve(Graph.ofEdges("x-y")))
        .withMessageContaining("x-y");
  }

  @Test
  void aLongTraceIsThinnedAndKeepsItsEnd() {
    Result result =
        Solver.of("one", (graph, random) -> new int[1])
            .withIterations(150_000)
            .solve(Graph.builder(1).build());
    assertThat(result.trace().values(Trace.Column.ITERATION)).hasSize(100_001).endsWith(150_000);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aSolverInheritsNoPublicMethodBeyondTheInterface(String name) {
    List<String> promised = Stream.of(Solver.class.getMethods()).map(Method::getName).toList();
    assertThat(Algorithms.named(name).getClass().getMethods())
        .filteredOn(method -> method.getDeclaringClass().getName().contains(".internal."))
        .extracting(Method::getName)
        .filteredOn(method -> !method.equals("toString"))
        .isSubsetOf(promised);
  }

  @Test
  void aColoringRefusesAVertexThatItsGraphLacks() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coloring.of(Graph.ofEdges("x-y"), 0, 1).colorOf(2))
        .withMessageContaining("no vertex 2");
  }
}
