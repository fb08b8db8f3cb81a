package org.chromant.internal.io.columns.edges;

import static org.chromant.internal.text.Phrases.quote;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.HeaderGuess;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Marks;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.chromant.io.FormatException;

/** An adjacency matrix: any number but 0, or an x, marks an edge. */
public final class MatrixReader {
  private static final int EXTRA_COLUMN = -1;

  private final Input input;
  private final MatrixShape shape;

  private MatrixReader(Table table) {
    input = table.input();
    shape = new MatrixShape(table);
  }

  /**
   * Tells whether a table is a matrix beyond doubt. A small square is more often weighted edges.
   */
  public static boolean fits(Table table) {
    if (table.top().size() < 2 || !new Header(table.firstFullRow()).ends().isEmpty()) {
      return false;
    }
    MatrixShape shape = new MatrixShape(table);
    int size = shape.size();
    // These headings stand above edges too.
    boolean numberedByR =
        shape.echoed
            && shape.body().limit(1).allMatch(row -> Row.isWhole(shape.label(row)))
            && shape.cells(shape.first).allMatch(cell -> MatrixShape.spellings(cell).size() > 1);
    if (numberedByR || (shape.first.size() <= 4 && EdgeColumns.isNumberedByPandas(shape.first))) {
      return size == shape.first.size() - 1
          && shape.echoed
          && (hasEmptyDiagonal(shape) || shape.all(MatrixReader::isZeroOrOne));
    }
    if (shape.echoed) {
      long cells = shape.body().limit(size).flatMap(shape::cells).count();
      return size < shape.first.raw().size() + 3
          && 3 * shape.body().flatMap(shape::cells).filter(Marks::isMark).count() >= 2 * cells;
    }

    return size >= (shape.label(shape.first).startsWith("0.0") ? 2 : 3)
        && (shape.first.raw().size() - shape.start() == size
            || shape.first.size() - shape.start() == size)
        && shape.all(Marks::isMark)
        // Under headings such as "id" and "length", a square of numbers is an accident.
        && ((size > 4 && (shape.namesBeside || !HeaderGuess.hasAttribute(shape.first)))
            || shape.all(MatrixReader::isZeroOrOne)
            || hasEmptyDiagonal(shape));
  }

  /** Tells whether a table is a matrix with the same names above and beside it. */
  public static boolean isLabeled(Table table) {
    return fits(table) && new MatrixShape(table).echoed;
  }

  /** Tells whether a table is too wide and square to be taken for edges without asking. */
  public static boolean resembles(Table table) {
    List<Row> rows = table.top();
    int width = table.width();
    long zeros = rows.stream().flatMap(row -> row.cells().stream()).filter(Row::isZero).count();
    return width >= 4
        && rows.size() <= width + 3
        && rows.size() >= Math.min(width - 2, 100)
        && zeros >= rows.size();
  }

  private static boolean isZeroOrOne(String cell) {
    return !Marks.isEdge(cell) || !Row.isNumber(cell) || cell.matches("1(?:\\.0*)?(?:e\\+0+)?");
  }

  private static boolean hasEmptyDiagonal(MatrixShape shape) {
    List<Row> rows = shape.body().toList();
    return IntStream.range(0, rows.size())
        .noneMatch(i -> Marks.isEdge(rows.get(i).value(shape.start() + i)));
  }

  public static Graph read(Table table, ReadOptions options) {
    return new MatrixReader(table).parse(options.format() != Format.MATRIX);
  }

  private Graph parse(boolean guessed) {
    List<String> names = names();
    EdgeCollector edges = new EdgeCollector(input);
    for (int v = 0; v < names.size(); v++) {
      if (names.get(v).isEmpty() || edges.vertex(0, names.get(v)) != v) {
        throw error(
            "each vertex of this matrix needs its own name, but %s is empty or repeated",
            quote(names.get(v)));
      }
    }
    int[] vertexOfColumn =
        shape.namesAbove && shape.namesBeside
            ? matchColumns(names)
            : IntStream.range(0, names.size()).toArray();
    List<Marked> marked =
        rows().map(row -> new Marked(row.line(), marks(row, vertexOfColumn))).toList();
    if (marked.size() != names.size()) {
      throw error(
          "a matrix must be square, but this has %s and %s",
          Phrases.count(names.size(), "column"), Phrases.count(marked.size(), "row"));
    }
    String sides = shape.namesBeside ? (shape.namesAbove ? "above and beside" : "beside") : "above";
    if (guessed
        && names.size() <= 4
        && !shape.echoed
        && !shape.all(MatrixReader::isZeroOrOne)
        && !isSymmetric(marked)) {
      throw error(
          "this could be a matrix or an edge a row; say which with --format matrix or --format edges");
    }
    input.notice(
        "read as an adjacency matrix of %s, %s",
        Phrases.count(names.size(), "row"),
        shape.namesAbove || shape.namesBeside ? "with names " + sides + " it" : "numbered from 1");
    return toGraph(edges, marked);
  }

  private static boolean isSymmetric(List<Marked> marked) {
    return IntStream.range(0, marked.size())
        .allMatch(u -> marked.get(u).columns.stream().allMatch(v -> marked.get(v).columns.get(u)));
  }

  /** Returns the matrix's rows, without totals or a row of dashes that has no name. */
  private Stream<Row> rows() {
    return shape.body().filter(row -> !shape.echoed || !isAside(row));
  }

  private boolean isAside(Row row) {
    String label = shape.label(row);
    return label.isEmpty()
        ? shape.cells(row).noneMatch(Marks::isEdge)
        : Layout.TOTAL.matcher(label).matches();
  }

  private List<String> names() {
    Row first = shape.first;
    if (shape.namesBeside) {
      return rows().map(shape::label).toList();
    }
    if (shape.namesAbove) {
      return first.cells().stream().skip(shape.start()).toList();
    }
    int width =
        first.raw().size() - shape.margin == shape.size()
            ? shape.size()
            : first.size() - shape.margin;
    return IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
  }

  /**
   * Finds each heading's row, in any order and letter case. A column of notes or totals has none.
   */
  private int[] matchColumns(List<String> names) {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> loose = new HashMap<>();
    for (int v = 0; v < names.size(); v++) {
      exact.put(names.get(v), v);
      loose.put(Spellings.typed(names.get(v)), v);
    }
    // R and typed matrices leave the corner out, so that the header is one cell short.
    boolean noCorner =
        exact.containsKey(shape.label(shape.first))
            && shape.first.size() - shape.margin == names.size();
    List<String> headings =
        shape.first.cells().stream().skip(noCorner ? shape.margin : shape.start()).toList();
    int[] vertexOfColumn = new int[headings.size()];
    Set<Integer> matched = new HashSet<>();
    for (int column = 0; column < headings.size(); column++) {
      String heading = headings.get(column);
      int vertex = exact.getOrDefault(heading, EXTRA_COLUMN);
      for (String key : MatrixShape.spellings(heading)) {
        vertex = vertex == EXTRA_COLUMN ? loose.getOrDefault(key, EXTRA_COLUMN) : vertex;
      }
      if (vertex == EXTRA_COLUMN) {
        checkExtra(heading, shape.start() + column);
      } else if (!matched.add(vertex)) {
        throw error("the column %s is repeated", quote(heading));
      }
      vertexOfColumn[column] = vertex;
    }
    for (int v = 0; v < names.size(); v++) {
      if (!matched.contains(v)) {
        throw error("the row " + quote(names.get(v)) + " has no column of that name");
      }
    }
    return vertexOfColumn;
  }

  private void checkExtra(String heading, int column) {
    if (!Layout.TOTAL.matcher(heading).matches()
        && !Role.ATTRIBUTE.isNamedBy(heading)
        && rows().allMatch(row -> Marks.isMark(row.value(column)))) {
      throw error(
          "the column %s has no row of that name, as it must in an adjacency matrix",
          quote(heading));
    }
    input.notice("column %s, %s, names no row and was skipped", column + 1, quote(heading));
  }

  private BitSet marks(Row row, int[] vertexOfColumn) {
    BitSet marks = new BitSet();
    for (int column = 0; shape.start() + column < row.size(); column++) {
      String cell = row.value(shape.start() + column);
      boolean outside = column >= vertexOfColumn.length;
      if (outside || (vertexOfColumn[column] != EXTRA_COLUMN && !Marks.isMark(cell))) {
        String fault = outside ? "lies outside the matrix" : "is not a number, an x or a blank";
        throw input.error(
            row.line(), "%s in column %s %s", quote(cell), shape.start() + column + 1, fault);
      }
      if (vertexOfColumn[column] != EXTRA_COLUMN && Marks.isEdge(cell)) {
        marks.set(vertexOfColumn[column]);
      }
    }
    return marks;
  }

  /** A symmetric matrix, or one triangle of it, is an undirected graph and needs no notice. */
  private static Graph toGraph(EdgeCollector edges, List<Marked> marked) {
    boolean[] triangles = new boolean[2];

    for (int u = 0; u < marked.size(); u++) {
      BitSet row = marked.get(u).columns;
      for (int v = row.nextSetBit(0); v >= 0; v = row.nextSetBit(v + 1)) {
        boolean mirrored = marked.get(v).columns.get(u);

        triangles[u < v ? 0 : 1] |= u != v;
        if (u <= v || !mirrored) {
          edges.edge(marked.get(u).line, u, v);
        }
      }
    }
    if (triangles[0] && triangles[1] && !isSymmetric(marked)) {
      edges.markDirected();
    }
    return edges.build();
  }

  private FormatException error(String cause, Object... parts) {
    return input.error(shape.first.line(), cause, parts);
  }

  private record Marked(int line, BitSet columns) {}
}
