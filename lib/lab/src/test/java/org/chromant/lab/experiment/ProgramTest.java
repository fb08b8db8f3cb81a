package org.chromant.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.chromant.Graph;
import org.chromant.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
class ProgramTest {
  private static final Graph PATH = Graph.ofEdges("x-y y-z").withTitle("path");
  private static final String SOLUTION =
      "echo thinking; echo s col 2; echo l 1 1; echo l 2 2; echo l 3 1";

  @TempDir Path folder;

  @Test
  void anEditedProgramIsRunAnew() throws IOException {
    Path script = folder.resolve("edited.sh");
    Solver program = Program.solver("edited", "sh", script.toString(), "{graph}");
    Experiment experiment =
        Experiment.on(Graph.builder(2).build())
            .withSolvers(program)
            .withSeeds(1)
            .withFolder(folder.resolve("kept"));

    for (int second : new int[] {1, 2}) {
      Files.writeString(script, "echo l 1 1; echo l 2 " + second);
      assertThat(experiment.run().trials().get(0).colorCount()).isEqualTo(second);
    }
  }

  @Test
  void aProgramGetsItsWordsAsTheyAreAndIsStartedOnceARun() throws IOException {
    Solver solver =
        script(
            "cat \"$1\" >> log; shift; printf '%s\\n' \"$@\" >> log; " + SOLUTION,
            "--seed={seed}",
            "{seconds}",
            "$HOME; *",
            "/some/where/else");
    Experiment experiment =
        Experiment.on(PATH)
            .withSolvers(solver)
            .with("iterations", 5)
            .with("time", "90500ms")
            .withSeedList(7)
            .withFolder(folder.resolve("runs"));

    experiment.run();
    experiment.run();

    Trial trial = experiment.stored().trials().get(0);
    assertThat(folder.resolve("log"))
        .hasContent("p edge 3 2\ne 1 2\ne 2 3\n--seed=7\n90.5\n$HOME; *\n/some/where/else");
    assertThat(trial.coloring(PATH).toArray()).containsExactly(0, 1, 0);
    assertThat(trial.settings().get("command")).endsWith("--seed%3D{seed} {seconds} $HOME; * else");
    refused(() -> trial.replay(PATH), "code of your own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo out of luck >&2; exit 3                       | status 3; it last said: out of luck
          echo l 1 1; echo l 2 2; echo l 3 1; exit 1         | status 1
          echo l 1 1; echo l 2 1; echo l 3 2                 | conflicts: 1
          echo l 1 1; echo l 2 2                             | no valid coloring
          echo l 0 1                                         | from 1 to 3, not 0
          echo s col 2; echo l 1 1; echo l 2 2; echo l 3 3   | claims 2 colors and uses 3
          cat                                                | printed no line
          """)
  void aCrashOrAFalseColoringIsAFailedRun(String body, String cause) throws IOException {
    assertThat(onlyRun(script(body)).error()).contains(cause);
  }

  @Test
  void aMissingProgramIsAFailedRunAndAMissingGraphIsRefused() {
    assertThat(onlyRun(Program.solver("absent", folder, List.of("./absent", "{graph}"))).error())
        .contains("cannot start ./absent", "No such file")
        .doesNotContain(folder.toString());
    refused(() -> Program.solver("one word", "prog {graph}"), "a list of the program and");
  }

  @Test
  void anOverrunStopsTheProgramWithItsChildren() throws Exception {
    Solver solver = script("sleep 100 & echo $! > child; " + SOLUTION + "; wait");

    assertThat(onlyRun(solver.with("time", "100ms")).error()).contains("overran its limit of 0.1s");
    assertChildEnds();
  }

  @Test
  void anInterruptStopsThemToo() throws Exception {
    Results results =
        Experiment.on(PATH)
            .withSolvers(script("sleep 100 & echo $! > new; mv new child; wait").with("time", "1h"))
            .withSeeds(1)
            .withProgress(
                progress -> {
                  if (Files.exists(folder.resolve("child"))) {
                    Thread.currentThread().interrupt();
                  }
                })
            .run();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.trials()).isEmpty();
    assertChildEnds();
  }

  /** Where nothing reaps an orphan, it stays listed, but without its command. */
  private void assertChildEnds() throws Exception {
    long pid = Long.parseLong(Files.readString(folder.resolve("child")).strip());
    for (int tries = 0; tries < 200 && isRunning(pid); tries++) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
    assertThat(isRunning(pid)).isFalse();
  }

  private static boolean isRunning(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }

  private static Trial onlyRun(Solver solver) {
    return Experiment.on(PATH).withSolvers(solver).withSeeds(1).run().trials().get(0);
  }

  private Solver script(String body, String... arguments) throws IOException {
    Files.writeString(folder.resolve("solve.sh"), body + "\n");
    List<String> command = new ArrayList<>(List.of("sh", "solve.sh", "{graph}"));
    command.addAll(List.of(arguments));
    return Program.solver("outside", folder, command);
  }
}
