package org.chromant.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.chromant.Graph;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.write.OutputFile;

/**
 * Reads and writes graph files.
 *
 * <pre>{@code
 * Graph graph = Graphs.read("clashes.xlsx");
 * graph.notices(); // how it was read, and what was merged or dropped
 * Graphs.write(graph, Path.of("clashes.graphml"));
 * }</pre>
 *
 * <p>The format is told from the content and the extension: DIMACS text and binary, edge lists,
 * Matrix Market, graph6, sparse6, GraphML, GML, DOT, GEXF, JSON, GeoJSON, WKT, METIS, Pajek, PACE,
 * GAL, KONECT, CSV, TSV, xlsx, and Toronto and ITC2007 exam data, each also through gzip. Repeated
 * edges merge, and directions and loops are dropped.
 */
public final class Graphs {
  private Graphs() {}

  /**
   * Reads a graph file.
   *
   * @throws FormatException with the file, line and cause, if it cannot be read or is ambiguous
   */
  public static Graph read(Path file) {
    return reader().read(file);
  }

  /** Reads the graph file at this path. */
  public static Graph read(String file) {
    return read(Path.of(file));
  }

  /** Reads a graph from the text itself, such as {@code "p edge 2 1\ne 1 2"}. */
  public static Graph parse(String text) {
    return reader().read(new ByteArrayInputStream(text.getBytes(UTF_8)), "graph");
  }

  /** Returns a reader whose options settle what a file leaves open. */
  public static GraphReader reader() {
    return new GraphReader(ReadOptions.NONE);
  }

  /**
   * Writes a graph atomically, in the format of the extension: .graphml, .gexf, .gml, .dot, .json
   * (node-link), .cyjs, .geojson (a map), or .col (DIMACS, which numbers the vertices in order).
   * Add .gz to compress.
   *
   * @throws IllegalArgumentException if the extension is another, or the file cannot be written or
   *     is the one that the graph was read from
   */
  public static void write(Graph graph, Path file) {
    OutputFile.checkNotSource(graph, file);
    OutputFile.write(graph, file, OutputFile.GRAPHS);
  }

  /**
   * Writes a graph to the file at this path.
   *
   * @since 1.3.0
   */
  public static void write(Graph graph, String file) {
    write(graph, Path.of(file));
  }
}
