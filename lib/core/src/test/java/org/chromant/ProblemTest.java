package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.instances.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemTest {
  private static final Problem PATH = Problem.of(Graph.ofEdges("math-art art-law"));
  private static final Graph HARD = TestGraphs.random(120, 0.5, 1);
  private static final Solver BRIEF = Algorithms.auto().withIterations(6);

  static Stream<Problem> hardProblems() {
    Problem listed = Problem.of(HARD);
    for (int v = 1; v <= 120; v += 2) {
      listed = listed.withAllowed("" + v, IntStream.range(v % 9 + 1, v % 9 + 14).boxed().toList());
    }
    return Stream.of(
        Problem.of(HARD).withColors(15).withWeights(Map.of("7", 3.5)),
        Problem.of(HARD).withFixed(Map.of("1", "red", "2", "blue")).withBalance(),
        listed,
        listed.withColors(16).withBalance());
  }

  @Test
  void colorsKeepTheUsersNamesAndOrder() {
    Coloring coloring =
        Chromant.color(PATH.withFixed("math", "tue").withColors("Mon", "Tue")).coloring();
    assertThat(coloring.toNamedMap()).isEqualTo(Map.of("math", "Tue", "art", "Mon", "law", "Tue"));
    assertThat(coloring.colorNames()).containsExactly("Mon", "Tue");
    assertThat(coloring.toArray()).containsExactly(1, 0, 1);
  }

  @Test
  void unnamedColorsAreNumberedAndAHighNumberCostsNoColors() {
    assertThat(Chromant.color(PATH.withFixed("art", "red")).coloring().colorNames())
        .containsExactly("red", "2");
    Result result = Chromant.color(PATH.withFixed("art", 2412));
    assertThat(result.coloring().colorNames()).containsExactly("1", "2412");
    assertThat(result.isOptimal()).isTrue();
  }

  @Test
  void allowedNumbersPastTheLimitArePassedOver() {
    Result result = Chromant.color(PATH.withAllowed("art", 2, 9).withColors(2));
    assertThat(result.coloring().toNamedMap()).containsEntry("art", "2");
  }

  @Test
  void contradictionsAreRefusedByName() {
    Map<Problem, String> causes =
        Map.of(
            PATH.withFixed(Map.of("math", "Mon", "art", "mon")), "'math' and 'art' must differ",
            PATH.withFixed("law", "Mon").withAllowed("law", "Tue"),
                "'law' is fixed to 'Mon', but allowed only 'Tue'",
            PATH.withAllowed("law"), "'law' is allowed no color",
            PATH.withColors(2).withFixed("art", 3),
                "'art' is fixed to '3', but the colors are 1 to 2",
            PATH.withColors(2).withAllowed("art", 3, 4), "'art' is allowed '3'",
            PATH.withColors("a", "b").withAllowed("art", "a", "c"), "'art' is allowed 'c'",
            PATH.withColors(1).withFixed(Map.of("math", "a", "law", "b")), "2 names");
    causes.forEach(
        (problem, cause) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> Chromant.color(problem))
                .withMessageContaining(cause));
  }

  @Test
  void badArgumentsAreRefusedAtOnce() {
    Map<String, Runnable> causes =
        Map.of(
            "no vertex named 'maths'", () -> PATH.withFixed("maths", 1),
            "from 1 up, not 0", () -> PATH.withColors(0),
            "'MON' is listed twice", () -> PATH.withColors("Mon", "MON"),
            "names no color", () -> PATH.withFixed("art", " "),
            "weight of 'art'", () -> PATH.withWeights(Map.of("art", Double.NaN)),
            "weight of 'law'", () -> PATH.withWeights(Map.of("law", -1)));
    causes.forEach(
        (cause, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(cause));
  }

  @Test
  void aCliqueIsTheWitnessWhereThereIsOne() {
    Result result = Chromant.color(Problem.of(Graph.ofEdges("a-b b-c c-a c-d d-e")).withColors(2));
    assertThat(result.witness()).containsExactly("a", "b", "c").isEqualTo(result.clique());
    assertThat(result.coloring().uncolored()).hasSize(1);
    assertThat(result.isOptimal()).isFalse();
    assertThat(result.stopReason()).isEqualTo(StopReason.FINISHED);
  }

  @Test
  void aWitnessNamesTheFixedVerticesThatBlockAnother() {
    Problem problem = Problem.of(Graph.ofEdges("a-x b-x y-z")).withFixed(Map.of("a", 1, "b", 2));
    Result result = Chromant.color(problem.withColors(2));
    assertThat(result.witness()).containsExactlyInAnyOrder("a", "b", "x");
    assertThat(result.coloring().uncolored()).containsExactly("x");
  }

  @Test
  void whatIsNotFoundIsNotCalledImpossible() {
    Result result = BRIEF.solve(Problem.of(HARD).withColors(15));
    assertThat(result.isComplete()).isFalse();
    assertThat(result.isImpossible()).isFalse();
    assertThat(result.stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(result.iterations()).isEqualTo(6);
  }

  @Test
  void aCountThatIsMetEndsTheSearch() {
    Result result = Algorithms.auto().withIterations(1000).solve(Problem.of(HARD).withColors(19));
    assertThat(result.isComplete()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
  }

  @Test
  void balanceSpreadsOverAllTheColorsGivenOrElseKeepsTheFewest() {
    Problem star = Problem.of(Graph.ofEdges("h-a h-b h-c h-d h-e")).withBalance();
    assertThat(Chromant.color(star).coloring().classSizes()).containsExactlyInAnyOrder(1, 5);
    assertThat(Chromant.color(star.withColors(4)).coloring().classSizes())
        .containsExactlyInAnyOrder(1, 1, 2, 2);
    assertThat(Chromant.color(star.withColors(Integer.MAX_VALUE)).colorCount()).isEqualTo(6);
  }

  @Test
  void weightsOfAnyScaleAreCompared() {
    Problem triangle = Problem.of(Graph.ofEdges("a-b b-c c-a")).withColors(2);
    for (double unit : new double[] {1e-300, 1 / 3.0, 1e300}) {
      Problem weighed = triangle.withWeights(Map.of("a", 3 * unit, "b", unit, "c", 2 * unit));
      assertThat(Chromant.color(weighed).coloring().uncolored()).containsExactly("b");
    }
  }

  @Test
  void anEmptyGraphMeetsAnyCount() {
    Result result =
        Chromant.color(Problem.ofEdges(Graph.builder(3).build()).withColors(2).withBalance());
    assertThat(result.isOptimal()).isTrue();
    assertThat(result.colorCount()).isZero();
  }

  @ParameterizedTest
  @MethodSource("hardProblems")
  void theSeedAloneDecidesTheColoring(Problem problem) {
    Coloring alone = BRIEF.withThreads(1).solve(problem).coloring();
    assertThat(BRIEF.withThreads(3).solve(problem).coloring()).isEqualTo(alone);
  }

  @ParameterizedTest
  @MethodSource("hardProblems")
  void anInterruptKeepsTheBestAndTheFlag(Problem problem) {
    Result result =
        Algorithms.auto()
            .withTime(Duration.ofHours(1))
            .withProgress(progress -> Thread.currentThread().interrupt())
            .solve(problem);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.coloring().uncolored()).hasSizeLessThan(40);
  }

  @ParameterizedTest
  @MethodSource("hardProblems")
  void noTimeOrNoBudgetStillGivesAnAnswer(Problem problem) {
    for (Solver solver :
        List.of(Algorithms.auto().withTime(Duration.ofNanos(1)), Algorithms.dsatur())) {
      Verification check = Verification.of(problem, solver.solve(problem).coloring().toNamedMap());
      assertThat(check.conflicts()).isEmpty();
      assertThat(check.violations()).isEmpty();
      assertThat(check.missing()).hasSizeLessThan(40);
    }
  }

  @Test
  void verificationListsEachBrokenConstraint() {
    Problem problem = PATH.withFixed("math", "Mon").withAllowed("law", "Mon", "Tue");
    Map<String, String> colors = Map.of("math", "Tue", "art", "mon", "law", "Wed");
    assertThat(Verification.of(problem.withColors(2), colors).violations())
        .containsExactly(
            "3 colors are used, but at most 2 may be",
            "math has Tue, but is fixed to Mon",
            "law has Wed, but is allowed only Mon, Tue");
    assertThat(Verification.of(PATH.withColors("Mon", "Tue"), colors).violations())
        .containsExactly("Wed is not one of the colors");
    assertThat(Verification.of(problem, Map.of("math", "MON", "art", "x", "law", "mon")).isValid())
        .isTrue();
  }

  @Test
  void exactProvesWhatNoCliqueShows() {
    Solver exact = Algorithms.exact().withIterations(500);
    Map.of(Generators.mycielski(4), 5, Generators.queen(6), 7)
        .forEach(
            (graph, colors) -> {
              Result result = exact.solve(graph);
              assertThat(result.lowerBound())
                  .isEqualTo(colors)
                  .isGreaterThan(result.clique().size());
              assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
            });
  }

  @Test
  void exactGivesHonestBoundsWhenItRunsOut() {
    Result result = Algorithms.exact().withIterations(6).solve(HARD);
    assertThat(result.isOptimal()).isFalse();
    assertThat(result.lowerBound()).isGreaterThan(result.clique().size());
  }

  @Test
  void aGenerousLimitCostsNothingWhenListsClash() {
    GraphBuilder star = Graph.builder(60_000);
    IntStream.range(1, 60_000).forEach(leaf -> star.addEdge(0, leaf));
    Problem clash = Problem.of(star.build()).withAllowed("1", 1).withAllowed("2", 1);
    Result result = BRIEF.solve(clash.withColors(Integer.MAX_VALUE));
    assertThat(result.witness()).containsExactly("1", "2");
    assertThat(result.coloring().uncolored()).hasSize(1);
  }

  @Test
  void allowedColorsMayComeAsAnArrayOrAnUnorderedSet() {
    assertThat(BRIEF.solve(PATH.withAllowed("art", new int[] {7, 8})).coloring().toNamedMap())
        .containsEntry("art", "7");
    Set<String> days = new HashSet<>(List.of("Mon", "Tue", "Wed", "Thu", "Fri"));
    assertThat(BRIEF.solve(PATH.withAllowed("art", days)).coloring().toNamedMap())
        .containsEntry("art", "Fri");
  }
}
