package org.chromant.lab.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chromant.lab.experiment.Fixtures.EDGELESS;
import static org.chromant.lab.experiment.Fixtures.runScripts;
import static org.chromant.lab.experiment.Fixtures.scripted;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.lab.experiment.Experiment;
import org.chromant.lab.experiment.Exports;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.internal.chart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The paired comparisons: across graphs, and seed by seed. */
class AcrossGraphsTest {
  @ParameterizedTest(name = "{index}")
  @CsvFileSource(resources = "scipy-paired.csv", numLinesToSkip = 3)
  void testsAndIntervalsAgreeWithScipy(
      String solvers, double wilcoxon, double low, double high, double friedman, double conover) {
    List<double[]> costs =
        Arrays.stream(solvers.split(";", -1)).map(RankTestsTest::numbers).toList();
    double[] x = costs.get(0);
    double[] differences =
        IntStream.range(0, x.length).mapToDouble(i -> x[i] - costs.get(1)[i]).toArray();
    Friedman test =
        new Friedman(
            IntStream.range(0, x.length)
                .mapToObj(block -> costs.stream().mapToDouble(solver -> solver[block]).toArray())
                .toList());

    assertThat(new SignedRanks(differences).p()).isCloseTo(wilcoxon, within(1e-9));
    assertThat(Effect.of(differences).low()).isCloseTo(low, withinPercentage(1e-3));
    assertThat(Effect.of(differences).high()).isCloseTo(high, withinPercentage(1e-3));
    assertThat(test.roughP()).isCloseTo(friedman, within(1e-9));
    assertThat(test.leastDifference(conover))
        .isCloseTo(Math.abs(test.meanRank(0) - test.meanRank(1)), within(1e-4));
  }

  @Test
  void eachGraphCountsOnceAndAFailureRanksLast() {
    Results results =
        Experiment.on(IntStream.range(0, 8).mapToObj(i -> EDGELESS.withTitle("g" + i)).toList())
            .withSolverPerGraph(graph -> scripted("flaky", graph.title().equals("g7") ? 1 : 0))
            .withSolverPerGraph(
                graph -> scripted("steady", 2 + (graph.title().charAt(1) - '0') % 7))
            .withSeeds(1)
            .withParallelRuns(1)
            .run();

    assertThat(Exports.csv(results.ranking()))
        .endsWith("steady,1.125,7,8,0.125\nflaky,1.875,1,8,0.875\n");
    assertThat(Exports.csv(results.effectsAcrossGraphs("steady"))).contains("flaky,1,0,7,-0.75,");
    assertThat(Exports.csv(results.signedRankTests()))
        .endsWith("flaky,steady,1,0,7,0.0703125,0.0703125,undecided\n");
    assertThatIllegalArgumentException()
        .isThrownBy(results.forAlgorithm("steady")::ranking)
        .withMessageContaining("two or more solvers");
  }

  @Test
  void oneFailureInTenReversesNoTable() {
    Results results =
        Experiment.on(IntStream.range(0, 8).mapToObj(i -> EDGELESS.withTitle("g" + i)).toList())
            .withSolvers(
                scripted("better", 3, 3, 3, 3, 0, 3, 3, 3, 3, 3),
                scripted("worse", 4, 4, 4, 4, 4, 4, 4, 4, 4, 4),
                scripted("alike", 4, 4, 4, 4, 4, 4, 4, 4, 4, 4))
            .withSeeds(10)
            .run();

    assertThat(Exports.csv(results.effectsAcrossGraphs("worse"))).contains("better,8,0,0,0.8,");
    assertThat(Exports.csv(results.signedRankTests())).contains("better,worse,8,0,0,");
    assertThat(results.ranking().name()).contains("worst + 1: 8");
    assertThat(results.forAlgorithm("better").statistics().doubleColumn("mean")).containsOnly(3.2);
    // The one bar runs from just below the shared rank of 2.5.
    assertThat(Chart.of(results.criticalDifference()).json()).contains("\"x\":[2.47,2.53,null]");
  }

  @Test
  void smallSamplesWithTiesGetExactValues() {
    for (int ties : new int[] {9, 10, 400}) {
      assertThat(new SignedRanks(Arrays.copyOf(new double[] {1, 1, 1, 1}, 4 + ties)).p())
          .isEqualTo(0.125);
    }
    assertThat(RankTests.pValue(new double[] {1, 1, 1}, new double[] {2, 2, 2}))
        .isCloseTo(0.1, within(1e-12));
    assertThat(new Friedman(Collections.nCopies(4, new double[] {1, 2})).p()).isEqualTo(0.125);
    // Of the 6⁴ ways to rank three solvers on four graphs, 54 are as far apart as these.
    double[] usual = {1, 2, 3};
    assertThat(new Friedman(List.of(usual, usual, usual, new double[] {2, 1, 3})).p())
        .isCloseTo(54 / 1296.0, within(1e-12));
  }

  @Test
  void anEffectPairsTheSeeds() {
    Results results = runScripts(3, scripted("old", 5, 6, 7), scripted("new", 4, 4, 4));

    // The differences are 1, 2 and 3, and t for two degrees of freedom is 4.303.
    assertThat(Exports.csv(results.effectsAgainst("old")))
        .endsWith("edgeless,new,2,-0.48,4.48,3\n");
  }
}
