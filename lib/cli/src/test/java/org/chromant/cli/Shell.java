package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs real processes, such as the packaged command, in a folder. */
record Shell(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("chromant.root"));
  static final Path DISTRIBUTION = ROOT.resolve("lib/cli/target/chromant");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  record Outcome(int status, String output) {}

  /** Returns the words of a plain {@code java -jar}. */
  static List<String> chromant(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(JAVA, "-jar", DISTRIBUTION.resolve("chromant.jar").toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  ProcessBuilder prepare(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JUPYTER_DATA_DIR", folder.resolve(".jupyter").toString());
    return builder.redirectErrorStream(true);
  }

  Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = Files.createTempFile("chromant", ".log");
    Process process = builder.redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(5, TimeUnit.MINUTES);
      assertThat(ended).as("%s hangs:%n%s", builder.command(), Files.readString(log)).isTrue();
      return new Outcome(process.exitValue(), Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      Files.delete(log);
    }
  }

  /** Returns the output of a command that must exit with 0. */
  String succeed(List<String> command) throws IOException, InterruptedException {
    Outcome outcome = run(prepare(command));
    assertThat(outcome.status()).as("%s printed:%n%s", command, outcome.output()).isZero();
    return outcome.output();
  }
}
