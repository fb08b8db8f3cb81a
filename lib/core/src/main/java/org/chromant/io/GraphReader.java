package org.chromant.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.internal.ConstraintFiles;
import org.chromant.internal.io.GraphParser;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.text.JavaAdvice;

/**
 * Reads graph files with options, for when a file alone does not say enough. Each {@code with}
 * method returns a changed copy, and matches an option of the command.
 *
 * <pre>{@code
 * Graph graph = Graphs.reader().withColumns("Home", "Away").read(Path.of("fixtures.xlsx"));
 * }</pre>
 */
public final class GraphReader {
  private final ReadOptions options;

  GraphReader(ReadOptions options) {
    this.options = options;
  }

  /**
   * Names the format, as {@code --format} does: "dimacs", "edgelist", "matrix" and so on.
   *
   * @throws IllegalArgumentException listing the formats, if there is none of this name
   */
  public GraphReader withFormat(String name) {
    return new GraphReader(options.withFormat(Format.named(name)));
  }

  /**
   * Names a table's columns, by heading or by number from 1: the two ends of an edge, or for
   * enrollments the student and then one or more columns of exams.
   */
  public GraphReader withColumns(String... columns) {
    return new GraphReader(options.withColumns(List.of(columns)));
  }

  /**
   * Says whether a table's first row is a header, as {@code --header} and {@code --no-header} do.
   */
  public GraphReader withHeader(boolean header) {
    return new GraphReader(options.withHeader(header));
  }

  /** Names the sheet of a workbook. */
  public GraphReader withSheet(String name) {
    return new GraphReader(options.withSheet(name));
  }

  /** Names the character between a table's cells. */
  public GraphReader withDelimiter(char delimiter) {
    return new GraphReader(options.withDelimiter(delimiter));
  }

  /** Names the encoding of a file that is not in Unicode. */
  public GraphReader withEncoding(Charset encoding) {
    return new GraphReader(options.withEncoding(encoding));
  }

  /**
   * Names the vertices by a map's property or a node's label, as {@code --names} does.
   *
   * @since 1.1
   */
  public GraphReader withNames(String field) {
    return new GraphReader(options.withNames(field));
  }

  /**
   * Names a table with a row for each vertex, such as Gephi's table of nodes, as {@code --vertices}
   * does. Its other columns become attributes, of which {@link #withNames} may name one, and its
   * vertices with no edge are kept.
   *
   * @since 1.3.0
   */
  public GraphReader withVertices(Path table) {
    return new GraphReader(options.withVertices(table));
  }

  /**
   * Like {@link #withVertices(Path)}.
   *
   * @since 1.3.0
   */
  public GraphReader withVertices(String table) {
    return withVertices(Path.of(table));
  }

  /**
   * Says whether a map's regions that touch only at a point are neighbors, as {@code --corners}
   * does.
   *
   * @since 1.1
   */
  public GraphReader withCorners(boolean corners) {
    return new GraphReader(options.withCorners(corners));
  }

  /**
   * Makes a map's regions neighbors too if they are this close, in the file's units, as {@code
   * --within} does.
   *
   * @throws IllegalArgumentException if the distance is negative or not finite
   * @since 1.2.0
   */
  public GraphReader withNeighborsWithin(double distance) {
    return new GraphReader(options.withWithin(distance));
  }

  /**
   * Settles what a file leaves in doubt, as {@code --assume} does. A refusal names the word to
   * give, such as "complete" or "same-students".
   *
   * @throws IllegalArgumentException listing the words, if one is unknown
   * @since 1.3.0
   */
  public GraphReader withAssumption(String... words) {
    return new GraphReader(options.withAssumed(List.of(words)));
  }

  /**
   * Reads a file. {@link Graph#notices()} then says how a table was read, and what was changed.
   *
   * @throws FormatException with the file, line and cause, if it cannot be read
   */
  public Graph read(Path file) {
    return graph(Input.of(file));
  }

  /**
   * Like {@link #read(Path)}.
   *
   * @since 1.3.0
   */
  public Graph read(String file) {
    return read(Path.of(file));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what errors and the title call it; an extension helps to tell the format
   */
  public Graph read(InputStream in, String name) {
    return graph(Input.of(in, name));
  }

  private Graph graph(Input input) {
    Parsed parsed = parse(input, options);
    if (parsed.rules().stream().anyMatch(rule -> rule.get(0).equals("allowed"))) {
      throw input.error(
          "its 'f' lines limit the colors of some vertices, which a graph cannot hold; use Graphs.reader().readProblem(file), whose graph() has the edges alone");
    }
    return parsed.graph();
  }

  /**
   * Reads a file with the constraints in it: the colors that the "f" lines of a DIMACS file allow,
   * the students of enrollments, or the periods and hard constraints of ITC2007.
   *
   * @since 1.1
   */
  public Problem readProblem(Path file) {
    return Requirements.access().problem(ConstraintFiles.of(parse(Input.of(file), options)));
  }

  /**
   * Reads a table of students and exams, or a Toronto or ITC2007 file, with the size of each exam.
   */
  public Enrollments readEnrollments(Path file) {
    boolean toronto =
        options.format() == null
            ? FileNames.extension(file.toString()).equals("stu")
            : options.format() == Format.TORONTO;
    Format format = toronto ? Format.TORONTO : Format.ENROLLMENTS;
    Enrollments enrollments = parse(Input.of(file), options.withFormat(format)).enrollments();
    if (enrollments == null) {
      throw new FormatException(file.toString(), 0, "this is a graph, not a list of enrollments");
    }
    return enrollments;
  }

  private static Parsed parse(Input input, ReadOptions options) {
    return GraphParser.parse(input.worded(JavaAdvice::of), options);
  }
}
