package org.chromant.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.instances.Instance;
import org.chromant.instances.Instances;
import org.chromant.internal.io.GraphParser;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.graph.TorontoReader;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.text.Input;
import org.chromant.io.Graphs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The GRAPH argument, with the options that say how to read it. */
final class GraphSource {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A file, a name from 'chromant data list', or - for standard input.")
  private String source = "";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      completionCandidates = Formats.class,
      description =
          "How to read GRAPH, if its content and extension do not tell: ${COMPLETION-CANDIDATES}.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      split = ",",
      hideParamSyntax = true,
      description =
          "A table's columns, by heading or number: an edge's two ends, or for enrollments the student and each exam column.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row is a header.")
  private @Nullable Boolean header;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The character between a table's cells, or 'tab'.")
  private @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The text encoding, such as windows-1251, if it is not Unicode or Windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--vertices",
      paramLabel = "FILE",
      description = "A table of the vertices and their attributes, beside a table of edges.")
  private @Nullable Path vertices;

  @Option(
      names = "--names",
      paramLabel = "FIELD",
      description =
          "Name the vertices by this label, property or column, rather than by their ids.")
  private @Nullable String names;

  @Option(
      names = "--assume",
      paramLabel = "WORD",
      split = ",",
      hideParamSyntax = true,
      completionCandidates = Assumptions.class,
      description =
          "Settle what GRAPH leaves in doubt, as a refusal advises: ${COMPLETION-CANDIDATES}.")
  private List<String> assumed = new ArrayList<>();

  @Option(
      names = "--corners",
      description = "On a map, regions that touch at a point are neighbors too.")
  private boolean corners;

  @Option(
      names = "--within",
      paramLabel = "DISTANCE",
      description = "On a map, regions this close, in the file's units, are neighbors too.")
  private @Nullable Double within;

  @Option(
      names = "--distance",
      paramLabel = "2",
      description = "With 2, vertices that have a common neighbor must differ too.")
  private int distance = 1;

  private boolean areTwoSidesUsual;

  /**
   * Where the edges get the colors, as with teachers and classes, two sides are no cause for doubt.
   */
  void expectTwoSides() {
    areTwoSidesUsual = true;
  }

  Set<Assumption> assumed() {
    return options().assumed();
  }

  int distance() {
    return distance;
  }

  @Nullable Charset charset() {
    return encoding == null ? null : charset(encoding);
  }

  /** Reads the graph, never a stand-in, and prints its notices. */
  Parsed load(PrintWriter err) {
    ReadOptions options = options();
    Parsed parsed =
        isInstance()
            ? GraphParser.withVertices(loadInstance(), Input.named(source), options)
            : GraphParser.parse(open(source), options);
    Graph graph = parsed.graph();
    graph.notices().forEach(notice -> err.println(graph.title() + ": " + notice));
    if (distance == 2 && parsed.isOfColumns()) {
      err.println(
          graph.title()
              + ": --distance 2 also keeps apart columns that share no row, which a Jacobian does not need");
    }
    return parsed;
  }

  static Input open(String fileOrDash) {
    return fileOrDash.equals("-")
        ? Input.of(System.in, "standard input")
        : Input.of(Path.of(fileOrDash));
  }

  boolean isStandardInput() {
    return source.equals("-");
  }

  /** Returns the catalog's entry, if the graph was asked for by its name and is as listed. */
  Optional<Instance> instance() {
    return isInstance() && distance == 1 && vertices == null
        ? Instances.find(source)
        : Optional.empty();
  }

  /** Returns the files that the graph comes from, which no output may replace. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (isInstance()) {
      Instances.localFile(source).ifPresent(files::add);
    } else {
      files.add(Path.of(isStandardInput() ? "/dev/stdin" : source));
    }
    files.stream().findFirst().flatMap(TorontoReader::examList).ifPresent(files::add);
    Optional.ofNullable(vertices).ifPresent(files::add);
    return files;
  }

  /** A file comes before a catalog name. A bare word that is neither gets the catalog's error. */
  private boolean isInstance() {
    return !isStandardInput()
        && !Files.isRegularFile(Path.of(source))
        && (Instances.isKnown(source)
            || (source.matches("[\\w.-]+")
                && !source.matches(".*\\.\\p{Alpha}\\w*")
                && !Files.exists(Path.of(source))));
  }

  private Parsed loadInstance() {
    if (!Instances.isKnown(source)) {
      try {
        Instances.fetch(source);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(source + ": no such file, and " + e.getMessage(), e);
      }
    }
    Graph graph = Instances.load(source);
    return new Parsed(
        graph,
        Instances.localFile(source)
            .filter(file -> FileNames.extension(file.toString()).equals("stu"))
            .map(Graphs.reader()::readEnrollments)
            .orElse(null));
  }

  private ReadOptions options() {
    return ReadOptions.NONE
        .withFormat(format == null ? null : Format.named(format))
        .withColumns(columns)
        .withHeader(header)
        .withSheet(sheet)
        .withDelimiter(delimiter == null ? null : character(delimiter))
        .withEncoding(charset())
        .withNames(names)
        .withVertices(vertices)
        .withCorners(corners)
        .withWithin(within)
        .withAssumed(assumed)
        .withAssumed(
            areTwoSidesUsual || distance == 2 ? List.of(Assumption.TWO_SIDES.word()) : List.of());
  }

  private static char character(String name) {
    if (name.length() != 1 && !name.matches("tab|\\\\t")) {
      throw new IllegalArgumentException(
          "--delimiter must be one character or 'tab', not '" + name + "'");
    }
    return name.length() == 1 ? name.charAt(0) : '\t';
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "there is no encoding '" + name + "'; try UTF-8, windows-1251, GBK or Shift_JIS", e);
    }
  }

  static final class Assumptions implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Assumption.words().iterator();
    }
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Format.labels().iterator();
    }
  }
}
