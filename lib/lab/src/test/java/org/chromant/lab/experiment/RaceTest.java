package org.chromant.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.outcomes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaceTest {
  private static final Graph HELD_OUT = edgeless(62);

  /** Its colors grow with the distance from x = 7 and y = 3, and vary by luck. */
  private static final Solver BOWL =
      Solver.tunable("x", 0, x -> Solver.tunable("y", 0, y -> bowl(x, y)));

  @TempDir Path folder;

  @Test
  void twoCandidatesThatAlwaysTieDoNotUseUpTheBudget() {
    Race race =
        Experiment.on(Fixtures.QUEEN)
            .withSolvers(Algorithms.rlf(), Algorithms.rlf().withName("twin"))
            .withSeeds(50)
            .race(100, Fixtures.MYCIEL);

    assertThat(race.training().trials()).hasSize(10);
  }

  @Test
  void aRaceFindsTheBestValueOnFewerRunsThanTheGridAndReportsItElsewhere() {
    Experiment experiment = training().with("y", 3).vary("x", upTo(10));

    Race race = experiment.race(200, HELD_OUT);

    assertThat(race.winner().settings()).containsEntry("x", "7").containsEntry("y", "3");
    assertThat(race.training().trials()).hasSizeBetween(50, experiment.size() / 3);
    assertThat(race.standings().intColumn("runs").asList()).hasSize(10).allMatch(runs -> runs >= 5);
    assertThat(race.standings().getString(0, "candidate")).isEqualTo("bowl x=7");
    assertThat(race.heldOut().trials()).extracting(Trial::instance).containsOnly(HELD_OUT.title());
    assertThat(race.heldOut().forAlgorithm("bowl").trials().get(0).settings())
        .containsEntry("x", "0")
        .containsEntry("y", "3");
    assertThat(race.heldOut().effectsAgainst("bowl").doubleColumn("low").get(0)).isGreaterThan(5);
  }

  @Test
  void aGridTooLargeForTheRunsIsSampledAndNarrowedInRounds() {
    Race race = training().vary("x", upTo(20)).vary("y", upTo(20)).race(600, HELD_OUT);

    assertThat(race.training().trials()).hasSizeLessThanOrEqualTo(600);
    assertThat(race.standings().intColumn("entered in round").asList()).containsOnly(1, 2, 3);
    assertThat(race.standings().rowCount()).isLessThan(100);
    assertThat(Double.parseDouble(race.winner().settings().get("x"))).isBetween(6.0, 8.0);
    assertThat(Double.parseDouble(race.winner().settings().get("y"))).isBetween(2.0, 4.0);
  }

  @Test
  void aStoredRaceResumesWithoutARun() throws IOException {
    Experiment experiment = training().vary("x", upTo(30)).withFolder(folder);
    Race first = experiment.race(100, HELD_OUT);
    String stored = Files.readString(folder.resolve("runs.csv"));

    Race again = experiment.withParallelRuns(1).race(100, HELD_OUT);

    assertThat(folder.resolve("runs.csv")).hasContent(stored);
    assertThat(outcomes(again.training())).isEqualTo(outcomes(Results.load(folder)));
    assertThat(again).hasToString(first.toString());
  }

  @Test
  void anInterruptedRaceReportsNothing() {
    Race race =
        training()
            .vary("x", upTo(10))
            .withProgress(progress -> Thread.currentThread().interrupt())
            .race(200, HELD_OUT);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(race.heldOut().trials()).isEmpty();
  }

  @Test
  void aRaceThatCouldShowNothingIsRefused() {
    Experiment two = training().vary("x", 1, 2);
    refused(() -> training().race(100, HELD_OUT), "two or more candidates");
    refused(() -> two.race(100), "needs held-out graphs");
    refused(() -> two.race(100, edgeless(60).withTitle("twin")), "twin is a training graph too");
    refused(() -> two.race(9, HELD_OUT), "14 runs or more");
    refused(() -> two.withSeeds(2).race(100, HELD_OUT), "graphs × seeds of 5");
    refused(() -> two.withShard(1, 2).race(100, HELD_OUT), "cannot be sharded");
  }

  private static Solver bowl(double x, double y) {
    return Solver.of(
        "bowl",
        (graph, random) -> {
          int luck = (int) Math.floorMod(random.nextLong() / (long) (1 + 20 * x + y), 2L);
          int count = 1 + (int) (Math.abs(x - 7) + Math.abs(y - 3)) + luck;
          return IntStream.range(0, graph.vertexCount()).map(v -> v % count).toArray();
        });
  }

  private static Experiment training() {
    return Experiment.on(edgeless(60), edgeless(61)).withSolvers(BOWL).withSeeds(15);
  }

  private static List<Integer> upTo(int end) {
    return IntStream.range(0, end).boxed().toList();
  }

  private static Graph edgeless(int vertices) {
    return Graph.builder(vertices).build().withTitle("edgeless" + vertices);
  }
}
