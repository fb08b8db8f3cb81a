package org.chromant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.chromant.cli.CommandsTest.Outcome;
import org.chromant.instances.Instances;
import org.chromant.io.Colorings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, the locale, standard input and memory. */
class SolveProcessTest {
  @TempDir Path folder;
  private Process process;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalKeepsTheBestColoring() throws Exception {
    start(
        "-Dchromant.terminal=true",
        "solve",
        "queen9_9",
        "--algorithm",
        "mmgc",
        "--time",
        "5m",
        "--json",
        "-o",
        "best.csv");
    while (process.isAlive()
        && !Files.readString(folder.resolve("err")).contains("colors, lower bound 9")) {
      Thread.sleep(50);
    }
    // A build that runs in the background hands SIGINT down ignored. The JVM treats both alike.
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    if (!process.waitFor(5, TimeUnit.SECONDS)) {
      process.destroy();
    }
    Outcome outcome = finish();
    assertThat(outcome.json().get("stopReason").asText()).isEqualTo("interrupted");
    assertThat(outcome.err()).contains("best coloring so far");
    assertThat(Colorings.read(Instances.load("queen9_9"), folder.resolve("best.csv")).colorCount())
        .isEqualTo(outcome.json().get("colors").intValue());
  }

  @Test
  void readsStandardInputAndPrintsUtf8InAnAsciiLocale() throws Exception {
    start("-Xmx256m", "solve", "-", "--algorithm", "greedy");
    try (OutputStream in = process.getOutputStream()) {
      in.write("Zoë 活\n".getBytes(UTF_8));
    }
    Outcome outcome = finish();
    assertThat(outcome.out().lines()).startsWith("1: Zoë", "2: 活");
    assertThat(outcome.err()).doesNotContain("Ctrl-C");
  }

  @Test
  void runningOutOfMemoryIsExplained() throws Exception {
    Files.writeString(folder.resolve("wide.col"), "p edge 40000000 0\n");
    start("-Xmx48m", "solve", "wide.col");
    finish().assertRefused("out of memory");
  }

  @Test
  void solveNeverSubstitutesAStandIn() throws Exception {
    start("-Xmx256m", "solve", "DSJC125.1");
    finish().assertRefused("CHROMANT_OFFLINE forbids downloads");
  }

  private void start(String jvmOption, String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("CHROMANT_OFFLINE", "1");
    builder.environment().put("CHROMANT_DATA", folder.toString());
    builder.environment().put("XDG_CACHE_HOME", folder.toString());
    process =
        builder
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
  }

  private Outcome finish() throws Exception {
    return new Outcome(
        process.waitFor(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }
}
