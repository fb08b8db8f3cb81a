package org.chromant.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.internal.graph.Rng;

/**
 * Times whole commands in 2 GB, from the start of the process to its end. The arguments are
 * launchers, such as ./chromant in two checkouts, and they take turns.
 */
public final class WaitingBenchmark {
  private WaitingBenchmark() {}

  public static void main(String[] launchers) throws IOException {
    Path folder = Files.createTempDirectory("waiting");
    Path edges = folder.resolve("edges.txt");
    Path colors = folder.resolve("colors.csv");
    String[] once = {edges.toString(), "--output", colors.toString(), "--iterations", "1"};
    try {
      time("queen5_5", 15, launchers, "queen5_5");
      time("MMGC", 5, launchers, "DSJC500.5", "--algorithm", "mmgc", "--iterations", "500");
      writeShuffled(Generators.powerLaw(1_000_000, 10_000_000, 1), 1, edges);
      time("power-law", 3, launchers, once);
      writeShuffled(Generators.gnm(1_000_000, 10_000_000, 1), 1, edges);
      time("uniform", 3, launchers, once);
      writeShuffled(Generators.queen(6), 20_000, edges);
      time("chessboards", 3, launchers, once[0], once[1], once[2], "--time", "60s");
    } finally {
      Files.deleteIfExists(edges);
      Files.deleteIfExists(colors);
      Files.delete(folder);
    }
  }

  private static void time(String job, int rounds, String[] launchers, String... arguments) {
    double[][] seconds = new double[launchers.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < launchers.length; i++) {
        ProcessBuilder command = new ProcessBuilder(launchers[i], "solve");
        command.command().addAll(List.of(arguments));
        command.environment().put("JAVA_OPTS", "-Xmx2g");
        seconds[i][round] = Bench.seconds(() -> run(command));
      }
    }
    for (int i = 0; i < launchers.length; i++) {
      Bench.print(
          "%s, %s: %.2f s, the median of %d", job, launchers[i], Bench.median(seconds[i]), rounds);
    }
  }

  private static void run(ProcessBuilder command) {
    try {
      command.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
      if (command.start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException("failed: " + command.command());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes copies of a graph as one edge list, with the names and the lines in random order. */
  private static void writeShuffled(Graph graph, int copies, Path file) throws IOException {
    Rng random = new Rng(1);
    int[] names = IntStream.range(0, copies * graph.vertexCount()).toArray();
    int[] lines = IntStream.range(0, copies * graph.edgeCount()).toArray();
    random.shuffle(names, names.length);
    random.shuffle(lines, lines.length);
    IntStream.Builder builder = IntStream.builder();
    graph.forEachEdge((u, v) -> builder.add(u).add(v));
    int[] ends = builder.build().toArray();
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int line : lines) {
        int first = line / graph.edgeCount() * graph.vertexCount();
        int edge = line % graph.edgeCount();
        out.write(names[first + ends[2 * edge]] + " " + names[first + ends[2 * edge + 1]] + "\n");
      }
    }
  }
}
