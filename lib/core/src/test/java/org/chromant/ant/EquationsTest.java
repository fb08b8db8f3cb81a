package org.chromant.ant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.junit.jupiter.api.Test;

/** Each equation on a case small enough for its arithmetic to stand in the comments. */
class EquationsTest {
  // Once a starts a class, B = {b, c} and W = {d, e, f}.
  private static final Graph GRAPH = Graph.ofEdges("a-b a-c b-d c-d b-e e-f");
  private static final int A = 0;
  private static final int D = 3;
  private static final int E = 4;
  private static final int F = 5;
  // Classes {a, d, e} and {b, c, f}; then {a, d}, {b, c, f} and {e}.
  private static final Coloring TWO = Coloring.of(GRAPH, 0, 1, 1, 0, 0, 1);
  private static final Coloring THREE = Coloring.of(GRAPH, 0, 1, 1, 0, 2, 1);
  private static final Colony FROM_A = Antcol.paper().withFirstVertex((ant, v) -> v == A ? 1 : 0);

  @Test
  void heuristics3To5() {
    Step step = FROM_A.walk(GRAPH).steps().get(1);
    assertThat(step.members()).containsExactly(A);
    assertThat(step.w()).containsExactly(D, E, F);
    assertThat(step.b()).containsExactly(1, 2);
    assertThat(etas(Heuristic.BLOCKED, step)).containsExactly(2, 1, 0);
    assertThat(etas(Heuristic.UNCOLORED, step)).containsExactly(2, 2, 1);
    assertThat(etas(Heuristic.REMAINING, step)).containsExactly(3, 2, 2);
  }

  @Test
  void choiceRule7And8() {
    Trails trails = Trails.uniform(GRAPH, 1);
    trails.deposit(Coloring.of(GRAPH, 0, 1, 2, 3, 0, 4), 2);
    assertThat(trails.toward(E, A, D)).isEqualTo((3 + 1) / 2.0);
    // d: 1² · 2⁴ = 16; e: 3² · 1⁴ = 9; f: 1² · 0⁴ = 0.
    Step step = FROM_A.walk(trails).steps().get(1);
    assertThat(step.candidates()).extracting(Step.Candidate::tau).containsExactly(1.0, 3.0, 1.0);
    assertThat(chances(step)).containsExactly(new double[] {0.64, 0.36, 0}, within(1e-12));
    assertThat(ChoiceRule.powers(0.5, 5).weight(9, 2)).isEqualTo(96);
  }

  @Test
  void theTrailAloneDecidesWhenEveryEtaIsZero() {
    Graph edgeless = Graph.builder(3).build();
    Trails trails = Trails.uniform(edgeless, 1);
    trails.deposit(Coloring.of(edgeless, 0, 0, 1), 1);
    assertThat(chances(FROM_A.walk(trails).steps().get(1)))
        .containsExactly(new double[] {0.8, 0.2}, within(1e-12));
  }

  @Test
  void firstVertex9And10() {
    // Degrees 2 3 2 2 2 1; their cubes add up to 60.
    assertThat(chances(Mmgc.paper().walk(GRAPH).steps().get(0)))
        .containsExactly(
            IntStream.of(8, 27, 8, 8, 8, 1).mapToDouble(cube -> cube / 60.0).toArray(),
            within(1e-12));
    Step greedy = Antcol.paper().withFirstVertex(FirstVertex.MAX_DEGREE).walk(GRAPH).steps().get(0);
    assertThat(chances(greedy)).containsExactly(0, 1, 0, 0, 0, 0);
    assertThat(chances(Mmgc.paper().walk(Graph.builder(4).build()).steps().get(0)))
        .containsOnly(0.25);
  }

  @Test
  void evaluations2And11To13() {
    assertThat(Evaluation.INVERSE_COLORS.score(THREE)).isEqualTo(1 / 3.0);
    assertThat(Evaluation.SUM_OF_SQUARES.score(THREE)).isEqualTo(4 + 9 + 1);
    assertThat(Evaluation.johnson(THREE)).isEqualTo(-14);
    // {a, b, c, f} holds the edges a-b and a-c: −(16 + 4) + 2 · 4 · 2.
    assertThat(Evaluation.johnson(GRAPH, 0, 0, 0, 1, 1, 0)).isEqualTo(-4);
  }

  @Test
  void update6() {
    Trails trails = update(TrailUpdate.ALL_ANTS, Evaluation.INVERSE_COLORS);
    assertThat(trails.get(A, D)).isCloseTo(0.75 + 1 / 2.0 + 1 / 3.0, within(1e-12));
    assertThat(trails.get(E, A)).isEqualTo(0.75 + 1 / 2.0);
    assertThat(trails.get(A, F)).isEqualTo(0.75);
    assertThat(trails.get(A, 1)).isZero();
  }

  @Test
  void update17() {
    Trails trails = update(TrailUpdate.BEST_ANT, Evaluation.SUM_OF_SQUARES);
    assertThat(trails.get(A, D)).isEqualTo(0.75 + 18);
    assertThat(trails.get(A, F)).isEqualTo(0.75);
    trails.clamp(new TrailLimits.Range(2, 10));
    assertThat(List.of(trails.get(A, D), trails.get(A, F))).containsExactly(10.0, 2.0);
  }

  @Test
  void limits14To16() {
    // The tenth root of 2⁻¹⁰ is 1/2, so a = (5 − 1) · 1/2 / (1 − 1/2) = 4.
    TrailLimits limits = TrailLimits.maxMin(1 / 1024.0);
    assertThat(TrailLimits.ratio(10, 1 / 1024.0)).isCloseTo(4, within(1e-12));
    assertThat(limits.range(10, 30, 0.25).max()).isEqualTo(120);
    assertThat(limits.range(10, 30, 0.25).min()).isCloseTo(30, within(1e-12));
    assertThat(limits.initial(10, 0.25)).isEqualTo(400);
    assertThat(limits.range(2, 4, 0.5)).isEqualTo(new TrailLimits.Range(8, 8));
  }

  @Test
  void branchingFactor() {
    Trails trails = Trails.uniform(GRAPH, 1);
    assertThat(trails.branching(0.05)).isEqualTo(2 * (15 - 6) / 6.0);
    trails.deposit(TWO, 5);
    // Each vertex is left with its two classmates.
    assertThat(trails.branching(0.05)).isEqualTo(2);
  }

  @Test
  void aKempeSwapEmptiesAClass() {
    assertThat(Kempe.chain(THREE, E, 1)).containsExactly(1, E, F);
    assertThat(Kempe.swap(THREE, E, 0)).isEqualTo(TWO);
    assertThat(Kempe.search(THREE).colorCount()).isEqualTo(2);
  }

  private static Trails update(TrailUpdate rule, Evaluation evaluation) {
    Trails trails = Trails.uniform(GRAPH, 1);
    rule.update(
        trails,
        0.25,
        List.of(ScoredColoring.of(TWO, evaluation), ScoredColoring.of(THREE, evaluation)));
    return trails;
  }

  private static double[] etas(Heuristic heuristic, Step step) {
    return IntStream.of(step.w()).mapToDouble(v -> heuristic.eta(step, v)).toArray();
  }

  private static double[] chances(Step step) {
    return step.candidates().stream().mapToDouble(Step.Candidate::probability).toArray();
  }
}
