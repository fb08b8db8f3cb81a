package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.cli.Shell.chromant;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chromant.instances.Instances;
import org.chromant.lab.experiment.Exports;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.Trial;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Real processes that are killed, or that share a results folder. */
@Timeout(300)
class ExperimentIT {
  private static final int RUNS = 36;

  @TempDir static Path folder;
  private static Shell shell;
  private static List<String> unbroken;

  @BeforeAll
  static void runUnbroken() throws Exception {
    shell = new Shell(folder);
    Files.writeString(
        folder.resolve("plan.toml"),
        """
        instances = ["queen8_8", "myciel6"]
        algorithms = ["mmgc", "antcol"]
        seeds = 9
        [settings]
        iterations = 30
        ants = 20
        """);
    shell.succeed(experiment("unbroken"));
    unbroken = rows("unbroken");
    assertThat(unbroken).hasSize(RUNS);
  }

  @Test
  void aKilledExperimentResumesToTheSameRows() throws Exception {
    Process process = startMidway("killed");
    process.destroyForcibly().waitFor();
    assertThat(rows("killed").size()).isBetween(2, RUNS - 1);
    String kept = Files.readString(folder.resolve("killed/runs.csv"));

    shell.succeed(experiment("killed"));

    assertThat(rows("killed")).isEqualTo(unbroken);
    assertThat(Files.readString(folder.resolve("killed/runs.csv")))
        .startsWith(kept.substring(0, kept.lastIndexOf('\n')))
        .hasLineCount(RUNS + 1);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no polite kill")
  void ctrlCStoresNoRunThatWasCutShort() throws Exception {
    Process process = startMidway("stopped");
    process.destroy();

    assertThat(process.waitFor()).isEqualTo(130);
    assertThat(rows("stopped")).isNotEmpty().isSubsetOf(unbroken).hasSizeLessThan(RUNS);
  }

  @Test
  void threeShardsAtOnceEqualOneWholeRun() throws Exception {
    List<Process> shards = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      shards.add(start(experiment("shards", "--shard", i + "/3")));
    }
    for (Process shard : shards) {
      assertThat(shard.waitFor()).isZero();
    }

    assertThat(rows("shards")).isEqualTo(unbroken);
    assertThat(Results.load(folder.resolve("shards/runs-2-of-3.csv")).trials()).hasSize(RUNS / 3);
  }

  @Test
  void aSecondProcessIsTurnedAway() throws Exception {
    Path plan = folder.resolve("long.toml");
    Files.writeString(plan, "instances='queen8_8'\nalgorithms='mmgc'\n[settings]\ntime='1h'");
    Process first = start(chromant("experiment", plan.toString(), "--jobs", "1"));
    try {
      awaitLines(first, "long-results", 1);
      StringWriter text = new StringWriter();
      PrintWriter writer = new PrintWriter(text);

      assertThat(Main.run(writer, writer, "experiment", plan.toString())).isEqualTo(2);
      assertThat(text.toString()).contains("in use by an experiment that is still running");
    } finally {
      first.destroyForcibly().waitFor();
    }
  }

  private static List<String> experiment(String results, String... options) {
    List<String> command = chromant("experiment", "plan.toml", "--results", results);
    command.addAll(List.of(options));
    return command;
  }

  private static Process start(List<String> command) throws IOException {
    return shell.prepare(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static Process startMidway(String results) throws Exception {
    Process process = start(experiment(results, "--jobs", "1"));
    awaitLines(process, results, 4);
    return process;
  }

  private static void awaitLines(Process process, String results, int lines) throws Exception {
    Path file = folder.resolve(results).resolve("runs.csv");
    while (!Files.exists(file) || Files.readAllLines(file).size() < lines) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(2);
    }
  }

  /** Returns each run's cells with its coloring, but without times and how many ran at once. */
  private static List<String> rows(String results) {
    Results loaded = Results.load(folder.resolve(results));
    Table table = loaded.table().removeColumns("seconds", "parallel_runs");
    List<String> rows = new ArrayList<>(Exports.csv(table).lines().skip(1).toList());
    for (int i = 0; i < rows.size(); i++) {
      Trial trial = loaded.trials().get(i);
      rows.set(i, rows.get(i) + trial.coloring(Instances.load(trial.instance())).classes());
    }
    return rows;
  }
}
