package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.chromant.ant.AntTabu;
import org.chromant.ant.Antcol;
import org.chromant.ant.Colony;
import org.chromant.ant.Mmgc;
import org.chromant.ant.Trails;
import org.chromant.instances.Instances;
import org.chromant.internal.run.Start;
import org.junit.jupiter.api.Test;

class StartTest {
  private static final Graph GRAPH = TestGraphs.random(70, 0.5, 1);
  private static final Result GOOD = Algorithms.tabucol().withIterations(12).solve(GRAPH);
  private static final Solver AUTO = Algorithms.auto().withIterations(100).withThreads(1);

  @Provide
  Arbitrary<SmallProblem> problems() {
    return SmallProblem.any();
  }

  @Provide
  Arbitrary<Graph> graphs() {
    return TestGraphs.upTo(12);
  }

  @Test
  void noAlgorithmEndsWorseThanItsStart() {
    assertThat(GOOD.colorCount()).isLessThan(Algorithms.rlf().solve(GRAPH).colorCount());
    for (String name : Algorithms.names()) {
      Solver solver = Algorithms.named(name).withIterations(1);
      for (Solver started : List.of(solver.withStart(GOOD), solver.withStart(GOOD.coloring()))) {
        Result result = started.solve(GRAPH);
        assertThat(result.colorCount()).as(name).isLessThanOrEqualTo(GOOD.colorCount());
        assertThat(result.settings()).containsEntry("start", "custom");
      }
    }
  }

  @Test
  void oneSearchKeepsAPoorStartWhereAutoTakesDsatur() {
    Coloring poor = Coloring.of(GRAPH, IntStream.range(0, 70).toArray());
    assertThat(Algorithms.tabucol().withStart(poor).withTarget(70).solve(GRAPH).coloring())
        .isEqualTo(poor);
    assertThat(Algorithms.auto().withStart(poor).withTarget(70).solve(GRAPH).coloring())
        .isEqualTo(Algorithms.dsatur().solve(GRAPH).coloring());
  }

  @Test
  void autoKeepsAStartThatDsaturOnlyEquals() {
    Coloring even = Coloring.of(Graph.ofEdges("a-b c d"), 0, 1, 0, 1);
    assertThat(AUTO.withStart(even).solve(even.graph()).coloring()).isEqualTo(even);
  }

  @Test
  void aColonyThatGoesOnIsOneLongRun() {
    Colony scheduled =
        Mmgc.paper()
            .withUpdate(
                now -> {
                  now.trails().evaporate(0.5 / (double) now.iteration());
                  now.trails().deposit(now.best());
                });
    for (Colony paper : List.of(Mmgc.paper(), Antcol.paper(), Antcol.dsatur(), scheduled)) {
      Colony colony = paper.withAnts(5);
      Result whole = colony.withIterations(12).solve(GRAPH);
      Result first = colony.withIterations(3).solve(GRAPH);
      Result second = colony.withIterations(4).withStart(first).solve(GRAPH);
      // Twice, as going on must leave the earlier result's trails as they are.
      for (int i = 0; i < 2; i++) {
        Result last = colony.withIterations(5).withStart(second).solve(GRAPH.withTitle("again"));
        assertThat(last.coloring()).isEqualTo(whole.coloring());
        assertThat(last.iterations()).isEqualTo(5);
        assertThat(whole.trace().values(Trace.Column.BRANCHING))
            .endsWith(last.trace().values(Trace.Column.BRANCHING));
      }
    }
  }

  @Test
  void aColonyLaysItsFirstTrailsAlongAColoring() {
    List<Trails> seen = new ArrayList<>();
    Mmgc.paper()
        .withIterations(1)
        .withStart(GOOD.coloring())
        .withUpdate((trails, rho, ants) -> seen.add(trails.copy()))
        .solve(GRAPH);
    int[] colors = GOOD.coloring().toArray();
    int[] others = IntStream.range(1, 70).filter(v -> !GRAPH.adjacent(0, v)).toArray();
    int mate = IntStream.of(others).filter(v -> colors[v] == colors[0]).findFirst().orElseThrow();
    int apart = IntStream.of(others).filter(v -> colors[v] != colors[0]).findFirst().orElseThrow();
    assertThat(seen.get(0).get(0, mate)).isEqualTo(2 * seen.get(0).get(0, apart));
  }

  @Test
  void antTabuKeepsItsTrails() {
    AntTabu ants = AntTabu.standard().withMoves(1).withIterations(8);
    Result first = ants.withStart(GOOD.coloring()).solve(GRAPH);
    Result flat = ants.withTrails(false).withStart(GOOD.coloring()).solve(GRAPH);
    assertThat(flat.coloring()).isEqualTo(first.coloring());
    // The two go on from one coloring with the same random numbers, so only trails tell them apart.
    assertThat(ants.withStart(first).solve(GRAPH).trace().values(Trace.Column.CONFLICTS))
        .isNotEqualTo(ants.withStart(flat).solve(GRAPH).trace().values(Trace.Column.CONFLICTS));
  }

  @Test
  void goingOnDoesNotRepeatTheSameTry() {
    List<Long> draws = new ArrayList<>();
    Solver own =
        Solver.of(
            "own",
            (graph, random, budget) -> {
              draws.add(random.nextLong());
              return budget.start().orElse(GOOD.coloring()).toArray();
            });
    own.withStart(own.withStart(own.solve(GRAPH)).solve(GRAPH)).solve(GRAPH);
    assertThat(draws).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void theBoundIsKeptOnTheSameGraphAlone() {
    Graph graph = Instances.load("myciel4");
    Result proved = AUTO.solve(graph);
    assertThat(Algorithms.tabucol().withStart(proved).solve(graph).isOptimal()).isTrue();
    Graph less = graph.subgraph(IntStream.range(1, 23).mapToObj(graph::name).toList());
    assertThat(Algorithms.dsatur().withStart(proved).solve(less).lowerBound()).isEqualTo(2);
  }

  @Test
  void verticesAreMatchedByName() {
    Coloring earlier = Coloring.of(Graph.ofEdges("a-b b-c c-gone"), 0, 1, 2, 0);
    List<Coloring> seen = new ArrayList<>();
    Solver own =
        Solver.of(
                "own",
                (graph, random, budget) -> {
                  seen.add(budget.start().orElseThrow());
                  return seen.get(0).toArray();
                })
            .withStart(earlier);
    own.solve(Graph.ofEdges("new-c c-b b-a"));
    assertThat(seen.get(0).toMap()).isEqualTo(Map.of("a", 0, "b", 1, "c", 2, "new", 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> own.solve(Graph.ofEdges("x-y")))
        .withMessageContaining("no vertex name in common");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> own.with("start", "colors.csv"))
        .withMessageContaining("--start FILE");
  }

  @Property(seed = "1", tries = 100)
  void anyStartIsRepaired(@ForAll("graphs") Graph graph, @ForAll long seed) {
    int[] colors = new Random(seed).ints(graph.vertexCount(), -1, 3).toArray();
    Solver solver = AUTO.with("start", new Start(graph, colors, List.of("1", "2", "3")));
    assertThat(solver.solve(graph).colorCount()).isEqualTo(TestGraphs.chromaticNumber(graph));
    assertThat(solver.solve(Problem.of(graph).withColors(3)).isComplete())
        .isEqualTo(TestGraphs.chromaticNumber(graph) <= 3);
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void aProblemLosesNothingOfItsStart(@ForAll("problems") SmallProblem small) {
    Solver weak = Algorithms.greedy().withIterations(1).withThreads(1);
    Problem limited = small.open().withColors(small.k);
    for (Problem problem : List.of(small.open(), limited, limited.withBalance())) {
      Result best = AUTO.solve(problem);
      Result again = weak.withStart(best).solve(problem);
      assertThat(problem.weightOf(again.coloring().uncolored()))
          .isLessThanOrEqualTo(problem.weightOf(best.coloring().uncolored()));
      if (best.isComplete() && problem.toString().contains("balanced")) {
        assertThat(squares(again)).isLessThanOrEqualTo(squares(best));
      } else if (best.isComplete()) {
        assertThat(again.colorCount()).isLessThanOrEqualTo(best.colorCount());
      }
    }
  }

  @Test
  void aStartThatFitsTheConstraintsKeepsItsClasses() {
    Solver weak = Algorithms.greedy().withIterations(1);
    Problem limited = Problem.of(GRAPH).withColors(GOOD.colorCount());
    assertThat(weak.withStart(GOOD).solve(limited).coloring()).isEqualTo(GOOD.coloring());
    Problem fixed = Problem.of(GRAPH).withFixed(Map.of("7", "Mon"));
    assertThat(weak.withStart(GOOD).solve(fixed).coloring().distanceTo(GOOD.coloring())).isZero();
  }

  private static double squares(Result result) {
    return result.coloring().classes().stream()
        .mapToDouble(result.problem()::weightOf)
        .map(weight -> weight * weight)
        .sum();
  }
}
