package org.chromant.lab.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.Fixtures.QUEEN;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.chromant.Solver;
import org.chromant.ant.Antcol;
import org.chromant.ant.Colony;
import org.chromant.ant.ScoredColoring;
import org.chromant.ant.TrailUpdate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatabilityTest {
  private static final Colony BASE = Antcol.paper().withAnts(5).withIterations(8);

  private final PrintStream original = System.err;
  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();
  @TempDir Path folder;

  @BeforeEach
  void listen() {
    System.setErr(new PrintStream(warnings, true, UTF_8));
  }

  @AfterEach
  void stopListening() {
    System.setErr(original);
  }

  /** Its memory lasts as long as the colony that it returns. */
  private static Colony elitist(Colony colony) {
    List<ScoredColoring> best = new ArrayList<>();
    return colony.withUpdate(
        (trails, rho, ants) -> {
          if (best.isEmpty() || ants.get(0).colorCount() < best.get(0).colorCount()) {
            best.add(0, ants.get(0));
          }
          TrailUpdate.ALL_ANTS.update(trails, rho, ants);
          trails.deposit(best.get(0), 1);
        });
  }

  private static Experiment against(Solver solver) {
    return Experiment.on(QUEEN)
        .withSolvers(BASE, solver.withName("mine"))
        .withSeeds(3)
        .withParallelRuns(1);
  }

  @Test
  void aLeakingRuleIsNamedBeforeTheRunsAndMarkedInEveryTable() {
    List<String> saidBeforeARunEnded = new ArrayList<>();
    Results results =
        against(elitist(BASE))
            .withProgress(progress -> saidBeforeARunEnded.add(warnings.toString(UTF_8)))
            .run();

    assertThat(saidBeforeARunEnded.get(0))
        .containsOnlyOnce("mine is not repeatable")
        .contains("withRulesPerRun");
    assertThat(results.forAlgorithm("mine").trials()).hasSize(3).noneMatch(Trial::isRepeatable);
    assertThat(results.forAlgorithm("antcol").trials()).allMatch(Trial::isRepeatable);
    assertThat(
            List.of(
                results.summary(),
                results.statistics(),
                results.provenance(),
                results.rankTestsAgainst("mine"),
                results.effectsAgainst("antcol"),
                results.ranking()))
        .allMatch(table -> Exports.csv(table).contains("mine (not repeatable)"));
    assertThat(results.rankTests().stringColumn("better at 5%")).containsOnly("no verdict");
    assertThat(results.dotPlot().asJavascript("plot")).contains("mine (not repeatable)");
  }

  @Test
  void aLeakIsCaughtEvenIfItAlreadyHoldsAColoringThatNoShortRunBeats() {
    Colony leaking = elitist(BASE);
    assertThat(leaking.withAnts(200).withIterations(20).solve(QUEEN).colorCount()).isEqualTo(7);

    assertThat(against(leaking).run().toString()).contains("not repeatable");
  }

  @Test
  void aSharedCounterThatActsOnlyAfterManyIterationsIsCaught() {
    AtomicInteger age = new AtomicInteger();
    Colony restarting =
        BASE.withIterations(40)
            .withUpdate(
                now -> {
                  TrailUpdate.ALL_ANTS.update(now.trails(), now.rho(), now.ants());
                  if (age.incrementAndGet() % 23 == 0) {
                    now.trails().reset(1);
                  }
                });

    assertThat(against(restarting).run().toString()).contains("not repeatable");
  }

  @Test
  void theMarkIsStoredAndRepairedCodeMayNotJoinIt() {
    Experiment leaking = against(elitist(BASE)).withFolder(folder);
    leaking.run();

    assertThat(Results.load(folder).toString()).contains("mine (not repeatable)");
    assertThat(leaking.stored().trials()).hasSize(6);
    assertThat(against(elitist(BASE).withUpdate(now -> {})).withFolder(folder).run().trials())
        .allMatch(Trial::isRepeatable);
    assertThat(Results.load(folder.resolve("earlier-1")).toString()).contains("not repeatable");
  }

  @Test
  void randomNumbersFromElsewhereAreCaught() {
    Random shared = new Random(1);
    Solver careless =
        Solver.of(
            "careless",
            (graph, random) -> {
              int shift = shared.nextInt(36);
              return IntStream.range(0, 36).map(v -> (v + shift) % 36).toArray();
            });

    assertThat(against(careless).run().toString()).contains("not repeatable");
  }

  @Test
  void memoryMadeForEachRunAndCodeThatOnlyCountsAreLeftInPeace() {
    AtomicInteger calls = new AtomicInteger();
    Colony counting = BASE.withHeuristic((ant, v) -> Math.min(calls.incrementAndGet(), 1));
    Colony sound = BASE.withRulesPerRun(RepeatabilityTest::elitist);

    Results results =
        against(sound).withSolvers(counting.withName("counting")).withParallelRuns(2).run();

    assertThat(warnings.toString(UTF_8)).isEmpty();
    assertThat(results.trials()).hasSize(9).allMatch(Trial::isRepeatable);
    assertThat(results.forAlgorithm("mine").trials())
        .allMatch(trial -> trial.replay(QUEEN, sound).coloring().equals(trial.coloring(QUEEN)));
  }
}
