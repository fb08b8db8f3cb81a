package org.chromant.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.instances.Instances;
import org.chromant.io.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.dimacs.DIMACSImporter;
import org.jgrapht.util.SupplierUtil;

/**
 * Reading speed. With "jgrapht", against JGraphT's importer on DSJC1000.5; with extensions such as
 * "col txt", how the time grows with the file. With no arguments, all of it.
 */
public final class ReadingBenchmark {
  private static final List<String> LINE_FORMATS = List.of("col", "txt");

  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException {
    for (String part :
        args.length > 0
            ? List.of(args)
            : List.of("jgrapht", "col", "txt", "csv", "dot", "graphml", "json")) {
      if (part.equals("jgrapht")) {
        againstJGraphT(Instances.fetch("DSJC1000.5"));
      } else {
        growth(part);
      }
    }
  }

  /** The two take turns, after warming up, each from the file to a finished graph. */
  private static void againstJGraphT(Path file) {
    double[] ours = new double[15];
    double[] theirs = new double[ours.length];
    int edges = Graphs.read(file).edgeCount();
    for (int round = -5; round < ours.length; round++) {
      ours[Math.max(0, round)] = time(edges, () -> Graphs.read(file).edgeCount());
      theirs[Math.max(0, round)] = time(edges, () -> importWithJGraphT(file));
    }
    Bench.print(
        "DSJC1000.5, median of %d: Chromant %.1f ms, JGraphT %.1f ms, %.1f times faster",
        ours.length,
        1e3 * Bench.median(ours),
        1e3 * Bench.median(theirs),
        Bench.median(theirs) / Bench.median(ours));
  }

  private static int importWithJGraphT(Path file) {
    var graph =
        new SimpleGraph<Integer, DefaultEdge>(
            SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
    new DIMACSImporter<Integer, DefaultEdge>().importGraph(graph, file.toFile());
    return graph.edgeSet().size();
  }

  private static void growth(String extension) throws IOException {
    Path file = Files.createTempFile("chromant", "." + extension);
    try {
      for (int edges = LINE_FORMATS.contains(extension) ? 100_000 : 10_000, step = 0;
          step < 3;
          step++, edges *= 10) {
        write(Generators.powerLaw(edges / 10, edges, 1), file, extension);
        double[] seconds = new double[step == 0 ? 15 : 3];
        for (int round = 0; round < seconds.length; round++) {
          seconds[round] = time(edges, () -> Graphs.read(file).edgeCount());
        }
        double median = Bench.median(seconds);
        long bytes = Files.size(file);
        Bench.print(
            "%-8s %,11d edges %7.1f MB %7.3f s %6.1f ns a byte",
            extension, edges, bytes / 1e6, median, 1e9 * median / (double) bytes);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Graph graph, Path file, String extension) throws IOException {
    if (!List.of("txt", "csv").contains(extension)) {
      Graphs.write(graph, file);
      return;
    }
    String delimiter = extension.equals("csv") ? "," : "\t";
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      graph.forEachEdge(
          (u, v) -> {
            try {
              out.write(u + delimiter + v + "\n");
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  private static double time(int expectedEdges, Supplier<Integer> read) {
    return Bench.seconds(
        () -> {
          if (read.get() != expectedEdges) {
            throw new IllegalStateException("the graph was misread");
          }
        });
  }
}
