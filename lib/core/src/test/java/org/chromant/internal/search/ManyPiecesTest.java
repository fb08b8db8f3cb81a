package org.chromant.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.TestGraphs;
import org.chromant.Trace;
import org.chromant.instances.Generators;
import org.chromant.internal.bound.Reduction;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Settings;
import org.chromant.internal.run.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph of many components costs what they cost, and not an iteration for each. */
class ManyPiecesTest {
  private static final Graph QUEENS = union(Collections.nCopies(300, Generators.queen(6)));
  private static final Graph RING = Graph.ofEdges("a-b b-c c-d d-e e-a");

  private static Graph union(List<Graph> parts) {
    GraphBuilder builder = Graph.builder(parts.stream().mapToInt(Graph::vertexCount).sum());
    int next = 0;
    for (Graph part : parts) {
      int first = next;
      part.forEachEdge((u, v) -> builder.addEdge(first + u, first + v));
      next += part.vertexCount();
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "tabucol", "partialcol", "memetic", "weighting"})
  void manyAreSolvedInOneIterationWhateverTheThreads(String name) {
    Solver solver = Algorithms.named(name).withIterations(30).withTarget(7);
    Result result = solver.withThreads(1).solve(QUEENS);
    assertThat(result.colorCount()).isEqualTo(7);
    assertThat(solver.withThreads(3).solve(QUEENS).coloring()).isEqualTo(result.coloring());
  }

  @Test
  void theMethodThatNeedsLessWorkGetsMostOfThePieces() {
    List<String> tries = new ArrayList<>();
    List<Method> methods =
        Stream.of(Method.ANNEALING, Method.MEMETIC).map(own -> noting(own, tries)).toList();
    Adjacency graph = Adjacency.of(QUEENS);
    Reduction reduction = new Reduction(graph, 7, FirstFit.color(graph));
    Run run = new Run(QUEENS, Settings.named("sweep"));
    Sweep sweep = new Sweep(reduction.pieces(), 7, methods, Long.MAX_VALUE, 1, run);
    sweep.nextTurns(1).get(0).advance(new Slice(Long.MAX_VALUE, () -> false));
    assertThat(reduction.hasPiece()).isFalse();
    assertThat(Collections.frequency(tries, "annealing")).isBetween(1, tries.size() / 20);
  }

  private static Method noting(Method method, List<String> tries) {
    return new Method(
        method.name(),
        method.prior(),
        (graph, k, from, random) -> {
          tries.add(method.name());
          return method.starter().start(graph, k, from, random);
        });
  }

  @Test
  void manyAreSolvedWithinALimitOfColors() {
    Result result = Algorithms.auto().withIterations(30).solve(Problem.of(QUEENS).withColors(7));
    assertThat(result.coloring().uncolored()).isEmpty();
  }

  @Test
  void aPieceThatOutlastsTheSweepGoesToThePortfolio() {
    Graph hard = Generators.queen(13);
    Graph graph = union(List.of(hard, Generators.queen(12), hard));
    Result result = Algorithms.auto().withIterations(500).withTarget(14).solve(graph);
    assertThat(result.colorCount()).isEqualTo(14);
    // Only the portfolio records these.
    assertThat(result.trace().columns()).contains(Trace.Column.CONFLICTS);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 10_000})
  void oneSmallPieceProvesTheBoundHoweverManyThereAre(int rings) {
    Result result =
        Algorithms.auto().withIterations(20).solve(union(Collections.nCopies(rings, RING)));
    assertThat(result.lowerBound()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact"})
  void aLargePieceDoesNotHideASmallProof(String name) {
    Graph large = TestGraphs.random(2500, 0.006, 1);
    Graph small = Generators.mycielski(4);
    Graph graph = union(List.of(large, small, large));
    assertThat(Algorithms.named(name).withIterations(12).solve(graph).lowerBound())
        .isGreaterThanOrEqualTo(5);
  }
}
