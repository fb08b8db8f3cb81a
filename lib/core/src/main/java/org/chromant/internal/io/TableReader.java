package org.chromant.internal.io;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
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

/** Tells what the rows of a table mean: edges, a matrix, lists of neighbors or enrollments. */
public final class TableReader {

  private TableReader() {}

  public static Format shape(Table table, ReadOptions options) {
    Format named = options.format();
    if (named != null && Format.SHAPES.contains(named)) {
      return named == Format.EDGE_LIST ? edges(table, options) : named;
    }
    if (!options.columns().isEmpty()) {
      return namesEnrollments(options.columns()) ? Format.ENROLLMENTS : Format.EDGE_TABLE;
    }
    Optional<Layout> map = WktReader.polygons(table);
    if (map.isPresent()) {
      if (EdgeColumns.known(table, options)
          .filter(edges -> Collections.disjoint(edges.columns(), map.get().columns()))
          .isEmpty()) {
        return Format.WKT;
      }
      table.notice(
          "the polygons were not read, as a column names neighbors; --format wkt reads them");
    }
    if (table.isListed() || BareRows.areMutualLists(table)) {
      return Format.ADJACENCY_LIST;
    }
    BareRows.checkOwned(table);
    boolean matrix = MatrixReader.fits(table);
    if (MatrixReader.isLabeled(table)) {
      return Format.MATRIX;
    }
    if (holdsEnrollments(table, options)) {
      return Format.ENROLLMENTS;
    }
    return matrix && new Header(table.firstFullRow()).neighbors().isEmpty()
        ? Format.MATRIX
        : edges(table, options);
  }

  /** Takes the sheet that the options name, or else the only one that holds a graph. */
  public static Table sheet(Input input, ReadOptions options) {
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
  public static Graph read(Table table, Format shape, ReadOptions options) {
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
    return Role.who(columns.get(0)).filter(who -> who != Role.COHORT).isPresent()
        && columns.stream().skip(1).allMatch(Role.EXAM::isNamedBy);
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
}
