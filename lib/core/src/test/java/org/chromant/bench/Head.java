package org.chromant.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.instances.Instances;

/** Runs Moalic and Gondran's HEAD, built elsewhere, on a catalog instance. */
final class Head {
  private static final Pattern CONFLICTS = Pattern.compile("conflicted edges: (\\d+)");

  private final Path program;

  /** Wall time, which includes reading the graph, and the conflicts left. */
  record Outcome(double seconds, int conflicts) {}

  Head(String program) {
    this.program = Path.of(program).toAbsolutePath();
  }

  Outcome run(String instance, int k, int seed, Object... options) {
    Path file = Instances.localFile(instance).orElseThrow().toAbsolutePath();
    List<String> command = new ArrayList<>(List.of(program.toString(), "-q", "-d", "" + seed));
    List.of(options).forEach(option -> command.add(option.toString()));
    // HEAD has room for only a short file name, so it starts beside a copy.
    command.addAll(List.of(file.getFileName().toString(), "" + k));
    try {
      Path folder = Files.createTempDirectory("head");
      Path copy = Files.copy(file, folder.resolve(file.getFileName()));
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      double seconds = (System.nanoTime() - start) / 1e9;
      Files.delete(copy);
      Files.delete(folder);
      Matcher conflicts = CONFLICTS.matcher(output);
      if (!conflicts.find()) {
        throw new IllegalStateException("HEAD printed no result: " + output);
      }
      return new Outcome(seconds, Integer.parseInt(conflicts.group(1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
