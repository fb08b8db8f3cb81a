package org.chromant.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;

/** The tests' files, and short ways to read a text and describe a graph. */
public final class Samples {
  private Samples() {}

  static Path file(String name) {
    return Path.of(
        System.getProperty("chromant.root"), "lib/core/src/test/resources/org/chromant/io", name);
  }

  static List<Path> under(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the files under CHROMANT_DATA, or skips the test. */
  public static List<Path> realFiles() {
    String folder = System.getenv("CHROMANT_DATA");
    assumeTrue(folder != null && Files.isDirectory(Path.of(folder)), "CHROMANT_DATA is not set");
    return under(Path.of(folder));
  }

  static Graph read(String name, String text) {
    return read(Graphs.reader(), name, text.getBytes(UTF_8));
  }

  static Graph read(GraphReader reader, String name, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), name);
  }

  static List<String> names(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
  }

  /** Returns the names in order and then the edges, as in "a b c: a-b b-c". */
  static String describe(Graph graph) {
    List<String> edges = new ArrayList<>();
    graph.forEachEdge((u, v) -> edges.add(graph.name(u) + "-" + graph.name(v)));
    return (String.join(" ", names(graph)) + ": " + String.join(" ", edges)).strip();
  }

  /** Lets a one-line test case hold line breaks and tabs. */
  static String unescape(String text) {
    return text.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
  }
}
