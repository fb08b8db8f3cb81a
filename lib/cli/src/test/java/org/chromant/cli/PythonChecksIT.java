package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Brings the checks of tools/check into the build. That script sets up .venv when it must. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher and its checks need bash")
class PythonChecksIT {
  @Test
  void pythonAndJavaScriptPassTheirLinters() throws Exception {
    check("lint");
  }

  @Test
  void notebooksKernelsLauncherAndBrowserWork() throws Exception {
    String output = check("test", "-n", "2", "--dist", "loadfile");
    assumeFalse(output.contains("need chromium"), "the rest passed, but chromium is not on PATH");
  }

  private static String check(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("chromant.root"), "tools", "check").toString());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    StringBuilder output = new StringBuilder();
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        System.out.println(line);
        output.append(line).append('\n');
      }
    }
    assertThat(process.waitFor()).as("the status of %s; its output is above", command).isZero();
    return output.toString();
  }
}
