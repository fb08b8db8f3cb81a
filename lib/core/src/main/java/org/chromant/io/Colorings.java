package org.chromant.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Verification;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.write.Assignment;
import org.chromant.internal.io.write.ColoringFile;
import org.chromant.internal.io.write.OutputFile;
import org.chromant.internal.text.Phrases;

/**
 * Writes colorings to files and reads them back. In files, colors count from 1.
 *
 * <pre>{@code
 * Colorings.write(Chromant.color(graph), Path.of("timetable.csv"));
 * Colorings.verify(graph, Path.of("timetable.csv")).isValid(); // true
 * }</pre>
 */
public final class Colorings {
  private Colorings() {}

  /**
   * Writes a coloring atomically, in the format of the extension: .csv, .tsv, .xlsx, .json or .sol
   * (a DIMACS solution); with the graph and its attributes, .graphml, .gexf, .gml, .dot or .cyjs;
   * or for a map, .geojson. Add .gz to compress.
   *
   * @throws IllegalArgumentException if the extension is another, if the graph was read from this
   *     file, if a partial coloring would replace a complete one, or if it cannot be written
   */
  public static void write(Coloring coloring, Path file) {
    write(Assignment.of(coloring), file, OutputFile.COLORINGS);
  }

  /**
   * Like {@link #write(Coloring, Path)}.
   *
   * @since 1.3.0
   */
  public static void write(Coloring coloring, String file) {
    write(coloring, Path.of(file));
  }

  /**
   * Writes a result's coloring. A JSON file also gets the bound, algorithm, settings and time, and
   * a workbook the seats, the rules and the moves.
   */
  public static void write(Result result, Path file) {
    write(Assignment.of(result), file, OutputFile.COLORINGS);
  }

  /**
   * Like {@link #write(Result, Path)}.
   *
   * @since 1.3.0
   */
  public static void write(Result result, String file) {
    write(result, Path.of(file));
  }

  /**
   * Writes a workbook that also has a sheet with each student's id and exams, in order of time.
   *
   * @throws IllegalArgumentException unless the file is .xlsx and the problem came from enrollments
   * @since 1.3.0
   */
  public static void writeWithStudents(Result result, Path file) {
    Assignment colors = Assignment.of(result);
    write(colors, file, ColoringFile.listingStudents(colors, file, OutputFile.COLORINGS));
  }

  /**
   * Like {@link #writeWithStudents(Result, Path)}.
   *
   * @since 1.3.0
   */
  public static void writeWithStudents(Result result, String file) {
    writeWithStudents(result, Path.of(file));
  }

  private static void write(
      Assignment colors, Path file, Map<String, OutputFile.Style<Assignment>> styles) {
    OutputFile.checkNotSource(colors.graph(), file);
    ColoringFile.write(colors, file, styles);
  }

  /**
   * Reads a coloring from a table, JSON, GeoJSON or a DIMACS solution.
   *
   * @throws IllegalArgumentException if it cannot be read, or is not a valid coloring of this graph
   */
  public static Coloring read(Graph graph, Path file) {
    return Coloring.of(graph, colors(graph, file));
  }

  /**
   * Like {@link #read(Graph, Path)}.
   *
   * @since 1.3.0
   */
  public static Coloring read(Graph graph, String file) {
    return read(graph, Path.of(file));
  }

  /**
   * Reads a coloring that may be faulty, and lists its conflicts and missing vertices.
   *
   * @throws FormatException if it cannot be read, or names a vertex that the graph does not have
   */
  public static Verification verify(Graph graph, Path file) {
    return Verification.of(graph, colors(graph, file));
  }

  /**
   * Like {@link #verify(Graph, Path)}.
   *
   * @since 1.3.0
   */
  public static Verification verify(Graph graph, String file) {
    return verify(graph, Path.of(file));
  }

  private static int[] colors(Graph graph, Path file) {
    ColoringReader.Found found = ColoringReader.read(Input.of(file), graph);
    if (!found.strangers().isEmpty()) {
      throw new FormatException(
          file.toString(),
          0,
          "the graph has no vertex named " + Phrases.quote(found.strangers().get(0)));
    }

    if (!found.labels().stream().allMatch(label -> label.matches("[1-9]\\d{0,8}"))) {
      return found.colors();
    }
    // Color 1 in the file is color 0 here, wherever it first appears.
    int[] numbers = found.labels().stream().mapToInt(Integer::parseInt).toArray();
    return Arrays.stream(found.colors())
        .map(color -> color < 0 ? -1 : numbers[color] - 1)
        .toArray();
  }
}
