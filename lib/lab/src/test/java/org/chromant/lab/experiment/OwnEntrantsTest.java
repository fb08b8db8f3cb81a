package org.chromant.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.QUEEN;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Solver;
import org.chromant.ant.Mmgc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's own code in an experiment: its budget, its fingerprint and its parameters. */
class OwnEntrantsTest {
  private static final int[] ALL_DIFFERENT = IntStream.range(0, 36).toArray();

  @TempDir Path folder;

  @Test
  void overstayingTheTimeLimitFails() {
    Solver deaf =
        Solver.of(
            "deaf",
            (graph, random) -> {
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(600));
              return ALL_DIFFERENT;
            });

    Trial trial = once(deaf).with("time", "10ms").run().trials().get(0);

    assertThat(trial.error()).contains("overran its limit of 0.01s");
  }

  @Test
  void theTrialRunKeepsToTheTimeLimitAndDoesNotMindTheClock() {
    List<Double> limits = new ArrayList<>();
    AtomicInteger calls = new AtomicInteger();
    Solver timed =
        Solver.of(
            "timed",
            (graph, random, budget) -> {
              limits.add(budget.secondsLeft());
              int shift = calls.incrementAndGet();
              return IntStream.range(0, 36).map(v -> (v + shift) % 36).toArray();
            });
    Experiment experiment = once(timed).with("time", "1m").with("iterations", 1).withFolder(folder);
    experiment.run();

    Results resumed = experiment.withSeeds(2).run();

    assertThat(resumed.trials()).hasSize(2).allMatch(Trial::isRepeatable);
    assertThat(limits).hasSize(4).allMatch(seconds -> seconds <= 60);
  }

  @Test
  void readingStoredRunsStartsNoSolver() {
    AtomicInteger calls = new AtomicInteger();
    Solver counted =
        Solver.of(
            "counted",
            (graph, random) -> {
              calls.incrementAndGet();
              return ALL_DIFFERENT;
            });
    Experiment experiment = once(counted).withFolder(folder);
    experiment.run();
    calls.set(0);

    assertThat(experiment.stored().trials()).hasSize(1);
    assertThat(calls).hasValue(0);
  }

  @Test
  void varyReachesANumberInAnOwnRuleAndASwitchThatIsNotSet() {
    Solver mine =
        Solver.tunable(
            "bonus", 1, bonus -> Mmgc.paper().withHeuristic((ant, v) -> ant.degreeInB(v) + bonus));
    once(mine)
        .withSolvers(Algorithms.rlf())
        .with("iterations", 2)
        .with("floor", false)
        .vary("bonus", 0.5, 9)
        .withFolder(folder)
        .run();

    List<Trial> trials = Results.load(folder).trials();

    assertThat(trials)
        .extracting(Trial::label)
        .containsExactly("mmgc bonus=0.5", "mmgc bonus=9", "rlf");
    Trial nine = trials.get(1);
    Solver byHand = Mmgc.paper().withHeuristic((ant, v) -> ant.degreeInB(v) + 9).withFloor(false);
    assertThat(nine.coloring(QUEEN))
        .isEqualTo(byHand.withIterations(2).solve(QUEEN).coloring())
        .isEqualTo(nine.replay(QUEEN, mine).coloring());
    refused(() -> nine.replay(QUEEN), "code of your own");
  }

  private static Experiment once(Solver solver) {
    return Experiment.on(QUEEN).withSolvers(solver).withSeeds(1).withParallelRuns(1);
  }
}
