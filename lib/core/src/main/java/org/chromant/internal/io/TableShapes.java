package org.chromant.internal.io;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.edges.BareRows;
import org.chromant.internal.io.columns.edges.EdgeColumns;
import org.chromant.internal.io.columns.edges.EdgeListReader;
import org.chromant.internal.io.columns.edges.EdgeTableReader;
import org.chromant.internal.io.columns.edges.MatrixReader;
import org.chromant.internal.io.columns.edges.NeighborListReader;
import org.chromant.internal.io.columns.enrollments.EnrollmentReader;
import org.chromant.internal.io.columns.enrollments.TickTable;
import org.chromant.internal.io.geo.WktReader;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.table.Workbooks;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.When;
import org.jspecify.annotations.Nullable;

/** Tells what the rows of a table mean: edges, a matrix, lists of neighbors or enrollments. */
final class TableShapes {

  private static final Pattern INTERACTION = Pattern.compile("(?s)\\S.* \\([^()]++\\) \\S.*");

  /** The first shape that fits is the table's. Those with surer signs come first. */
  private static final List<Shape> SHAPES =
      List.of(
          reads(Format.WKT, TableShapes::isMap),
          reads(
              Format.ADJACENCY_LIST,
              (table, options) -> table.isListed() || BareRows.areMutualLists(table)),
          refuses(
              (table, options) -> BareRows.areUnownedLists(table),
              "each line seems to list the neighbors of one vertex; start it with that vertex and a colon"),
          reads(Format.MATRIX, (table, options) -> MatrixReader.isLabeled(table)),
          reads(Format.ENROLLMENTS, TableShapes::holdsEnrollments),
          reads(
              Format.MATRIX,
              (table, options) ->
                  MatrixReader.fits(table)
                      && new Header(table.firstFullRow()).neighbors().isEmpty()),
          refuses(
              TableShapes::holdsPeriods,
              "each row has a start and an end, and overlaps are not worked out; list the pairs that overlap, or if the times are the vertices, use --format edges"),
          reads(
              Format.EDGE_TABLE, (table, options) -> EdgeColumns.known(table, options).isPresent()),
          refuses(
              (table, options) -> TickTable.isBare(table) && table.top().size() > table.width() + 3,
              "there is nothing but ticks, in more rows than columns; for a student a row and an exam a column, use --format enrollments"),
          refuses(
              TableShapes::holdsInteractions,
              "this is Cytoscape's table, with both ends of an edge in one cell; export the network as GraphML or Cytoscape.js JSON"),
          refuses(
              TableShapes::listsVertices,
              "this lists vertices, and no edge; read the table of edges, and give this one with --vertices"));

  private TableShapes() {}

  /** Returns the shape that the user named, or the first that fits. What fits none lists edges. */
  static Format of(Table table, ReadOptions options) {
    Format named = options.format();
    if (named != null && Format.SHAPES.contains(named)) {
      return named == Format.EDGE_LIST ? edges(table, options) : named;
    }
    if (!options.columns().isEmpty()) {
      return namesEnrollments(options.columns()) ? Format.ENROLLMENTS : Format.EDGE_TABLE;
    }
    for (Shape shape : SHAPES) {
      if (shape.fits.test(table, options)) {
        if (shape.format == null) {
          throw table.error(table.firstFullRow(), shape.refusal);
        }
        return shape.format;
      }
    }
    return edges(table, options);
  }

  private static boolean isMap(Table table, ReadOptions options) {
    Optional<Layout> map = WktReader.polygons(table);
    if (map.isPresent()
        && EdgeColumns.known(table, options)
            .filter(edges -> Collections.disjoint(edges.columns(), map.get().columns()))
            .isPresent()) {
      table.notice(
          "the polygons were not read, as a column names neighbors; --format wkt reads them");
      return false;
    }
    return map.isPresent();
  }

  private static boolean holdsPeriods(Table table, ReadOptions options) {
    Layout ends = Layout.headed(table, Header::range).orElse(null);
    List<Row> body = ends == null ? List.of() : table.topBelow(ends.first());
    Predicate<String> isTime =
        cell ->
            cell.matches(".*(\\d:\\d\\d|\\d{4}-\\d\\d-\\d\\d).*") && When.of(cell).rest().isBlank();
    // Beside the ends of edges, a start and an end only describe them.
    return ends != null
        && !body.isEmpty()
        && EdgeColumns.known(table, options)
            .map(edges -> edges.columns().equals(ends.columns()))
            .orElse(true)
        && body.stream()
            .allMatch(row -> isTime.test(ends.cell(row, 0)) && isTime.test(ends.cell(row, 1)));
  }

  private static boolean holdsInteractions(Table table, ReadOptions options) {
    List<Row> body = table.topBelow(table.firstFullRow());
    return !body.isEmpty()
        && IntStream.range(0, table.width())
            .anyMatch(
                i -> body.stream().allMatch(row -> INTERACTION.matcher(row.get(i)).matches()));
  }

  /** Gephi's table of nodes has an id and a label, and no other column holds labels. */
  private static boolean listsVertices(Table table, ReadOptions options) {
    Row first = table.firstFullRow();
    List<Row> body = table.topBelow(first);
    return first.get(0).matches("(?i)(node|vertex)?[ _]?(id|key|code)")
        && first.get(1).matches("(?i)label|name|title")
        && Row.column(body, 0).size() == body.size()
        && first.size()
            == IntStream.range(0, first.size())
                .filter(
                    i ->
                        i < 2
                            || Collections.disjoint(
                                EdgeColumns.words(body, i), Row.column(body, 1)))
                .count();
  }

  /** Takes the sheet that the options name, or else the only one that holds a graph. */
  static Table sheet(Input input, ReadOptions options) {
    String advice = "choose one with --sheet NAME";
    return Workbooks.sheet(input, options.sheet(), table -> holdsGraph(table, options), advice);
  }

  private static boolean holdsGraph(Table table, ReadOptions options) {
    if (!options.columns().isEmpty()) {
      return table.top().stream()
          .anyMatch(row -> !new Header(row).named(options.columns()).isEmpty());
    }
    return Layout.headed(table, Header::studentAndExam).isPresent()
        || (options.format() != Format.ENROLLMENTS
            && !table.top().isEmpty()
            && (EdgeColumns.known(table, options).isPresent()
                || WktReader.polygons(table).isPresent()
                || MatrixReader.fits(table)));
  }

  /** Reads a table of any shape but enrollments and maps. */
  static Graph read(Table table, Format shape, ReadOptions options) {
    return switch (shape) {
      case MATRIX -> MatrixReader.read(table, options);
      case ADJACENCY_LIST -> NeighborListReader.read(table, options);
      case EDGE_LIST -> EdgeListReader.read(table, options);
      default -> EdgeTableReader.read(table, options);
    };
  }

  /** Only lines of words with no header can take the fast way. */
  private static Format edges(Table table, ReadOptions options) {
    boolean plain =
        table.isSpaced()
            && options.columns().isEmpty()
            && EdgeColumns.known(table, options).isEmpty()
            && Layout.headed(table, Header::studentAndExam).isEmpty()
            && !MatrixReader.resembles(table);
    return plain ? Format.EDGE_LIST : Format.EDGE_TABLE;
  }

  private static boolean namesEnrollments(List<String> columns) {
    return columns.size() > 2
        || (Role.who(columns.get(0)).filter(who -> who != Role.COHORT).isPresent()
            && Role.EXAM.isNamedBy(columns.get(1)));
  }

  private static boolean holdsEnrollments(Table table, ReadOptions options) {
    Optional<Layout> edges = EdgeColumns.known(table, options);
    Optional<Layout> headed = EnrollmentReader.headed(table, options);
    if (headed.isEmpty()) {
      return edges.isEmpty() && TickTable.fits(table);
    }
    if (edges.isEmpty()) {
      return true;
    }
    // "Student, Exam 1, Exam 2" is enrollments, but "Exam 1, Exam 2, Students" counts clashes.
    Row header = headed.get().first();
    int student = headed.get().columns().get(0);
    return edges.get().columns().stream()
            .allMatch(column -> column > student && Role.EXAM.isNamedBy(header.get(column)))
        && Role.who(header.get(student)).filter(who -> who != Role.BARE_ID).isPresent()
        && !Role.isPlural(header.get(student));
  }

  private static Shape reads(Format format, BiPredicate<Table, ReadOptions> fits) {
    return new Shape(fits, format, "");
  }

  private static Shape refuses(BiPredicate<Table, ReadOptions> fits, String why) {
    return new Shape(fits, null, why);
  }

  private record Shape(
      BiPredicate<Table, ReadOptions> fits, @Nullable Format format, String refusal) {}
}
