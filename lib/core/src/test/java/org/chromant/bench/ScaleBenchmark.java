package org.chromant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.instances.Generators;
import org.chromant.io.Graphs;

/** Reads and colors large sparse graphs, and shows by how much a time limit is overrun on them. */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("large", ".col");
    try {
      // The first is a warm-up, so that the smaller graph does not pay for the compiler.
      for (int vertices : new int[] {100_000, 100_000, 1_000_000}) {
        Graphs.write(Generators.powerLaw(vertices, 10 * vertices, 1), file);
        readAndColor(file);
      }
      overruns("power-law", file);
      Graphs.write(Generators.gnm(1_000_000, 10_000_000, 1), file);
      overruns("uniform", file);
    } finally {
      Files.delete(file);
    }
  }

  private static void readAndColor(Path file) {
    long start = System.nanoTime();
    Graph graph = Graphs.read(file);
    double reading = (System.nanoTime() - start) / 1e9;
    Result first = Algorithms.auto().withIterations(1).solve(graph);
    Result result = Algorithms.auto().solve(Graphs.read(file));
    Bench.print(
        "%,d vertices: read %.2f s; one iteration %.2f s, %d colors; default %.2f s, %d colors, bound %d",
        graph.vertexCount(),
        reading,
        first.seconds(),
        first.colorCount(),
        result.seconds(),
        result.colorCount(),
        result.lowerBound());
  }

  private static void overruns(String kind, Path file) {
    for (String name : List.of("auto", "rlf")) {
      for (long millis : new long[] {100, 1000, 2000, 3000, 4000, 5000}) {
        Result result =
            Algorithms.named(name).withTime(Duration.ofMillis(millis)).solve(Graphs.read(file));
        Bench.print(
            "%s, %s, limit %d ms: %+.2f s, %d colors",
            kind, name, millis, result.seconds() - (double) millis / 1e3, result.colorCount());
        if (name.equals("rlf") && millis >= 1000) {
          break;
        }
      }
    }
  }
}
