package org.chromant.internal.io;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;

/** An adjacency matrix, with names above it, beside it, both or neither. */
final class MatrixReader {
  private static final Set<String> YES = Set.of("1", "x", "y", "yes", "true", "\u2713", "\u2714");
  private static final Set<String> NO =
      Set.of("0", "", "-", "\u2013", "\u2014", ".", "no", "false", "nan", "inf");

  private final Table table;
  private final Row first;
  private final int margin;
  private final int rowCount;
  private final boolean namesAbove;
  private final boolean namesBeside;

  private MatrixReader(Table table) {
    this.table = table;
    first = Layout.firstFullRow(table);
    margin =
        table.top().stream()
            .filter(row -> row.line() >= first.line())
            .mapToInt(MatrixReader::indent)
            .min()
            .orElse(0);
    int width = first.raw().size() - margin;
    List<Row> rest = HeaderGuess.below(table, first);
    // Counting stops just past the width, so that a long list of edges is dismissed at once.
    rowCount = (int) rows().limit(width + 3L).count();
    List<String> headings = first.cells().subList(margin, first.size());
    boolean echoed =
        !rest.isEmpty() && rest.stream().allMatch(row -> headings.contains(row.get(margin)));
    boolean corner = !Row.isNumber(first.get(margin)) && !isMark(first.get(margin + 1));
    boolean lettered = rest.stream().anyMatch(row -> !isMark(row.get(margin)));
    boolean gapless = first.filled() == first.size() - margin - 1 && first.get(margin).isEmpty();
    boolean distinct = headings.stream().distinct().count() == headings.size();
    namesBeside =
        lettered || (echoed && distinct && (corner || gapless || !isMark(first.get(margin))));
    namesAbove =
        namesBeside
            ? echoed || corner
            : headings.stream().anyMatch(cell -> !isMark(cell))
                || (distinct && rowCount == headings.size() + 1);
  }

  /** Tells whether a table is a matrix beyond doubt. Two or three columns are more often edges. */
  static boolean fits(Table table) {
    if (table.top().size() < 2 || !Headings.ends(Layout.firstFullRow(table)).isEmpty()) {
      return false;
    }
    MatrixReader reader = new MatrixReader(table);
    int size = reader.size();
    int headings = reader.first.size() - reader.margin;
    if (reader.namesAbove && reader.namesBeside) {
      return size >= 2
          && headings >= size - 1
          && headings <= size + 2
          && 2
                  * reader
                      .body()
                      .filter(row -> reader.first.cells().contains(row.get(reader.margin)))
                      .count()
              > size
          && reader.body().filter(row -> reader.cells(row).allMatch(MatrixReader::isMark)).count()
                  * 2
              > size;
    }
    int width = reader.first.raw().size() - reader.start();
    return size >= (reader.first.get(reader.margin).startsWith("0.0") ? 2 : 3)
        && (width == size || headings - (reader.namesBeside ? 1 : 0) == size)
        && reader.body().flatMap(reader::cells).allMatch(MatrixReader::isMark)
        && (size > 4
            || reader.body().flatMap(reader::cells).allMatch(MatrixReader::isZeroOrOne)
            || reader.hasEmptyDiagonal());
  }

  static Graph read(Table table) {
    return new MatrixReader(table).parse();
  }

  private Graph parse() {
    Input input = table.input();
    List<String> names = names();
    Map<String, Integer> columns = new HashMap<>();
    EdgeCollector edges = new EdgeCollector(input);
    for (String name : names) {
      if (name.isEmpty()
          || columns.put(Spellings.key(name), edges.vertex(first.line(), name)) != null) {
        throw input.error(
            first.line(),
            "a matrix needs a different name for each column, but "
                + Text.quote(name)
                + " is empty or repeated");
      }
    }
    long found = body().count();
    if (found != names.size()) {
      throw input.error(
          first.line(),
          "a matrix must be square, but this has "
              + Text.count(names.size(), "column")
              + " and "
              + Text.count(found, "row"));
    }
    BitSet[] marked = new BitSet[names.size()];
    int next = 0;
    for (Row row : (Iterable<Row>) body()::iterator) {
      int u = namesBeside ? columns.getOrDefault(Spellings.key(row.get(margin)), -1) : next++;
      if (u < 0 || marked[u] != null) {
        throw input.error(
            row.line(),
            "the row "
                + Text.quote(row.get(margin))
                + (u < 0 ? " has no column of that name" : " is repeated"));
      }
      marked[u] = marks(row, names.size());
    }
    return toGraph(edges, marked);
  }

  private List<String> names() {
    if (namesAbove) {
      // R and typed matrices leave the corner out, so that the header is one cell short.
      boolean noCorner =
          namesBeside
              && first.size() - margin == size()
              && body().anyMatch(row -> row.get(margin).equals(first.get(margin)));
      return first
          .cells()
          .subList(Math.min(first.size(), noCorner ? margin : start()), first.size());
    }
    if (namesBeside) {
      return body().map(row -> row.get(margin)).toList();
    }
    int width = first.raw().size() - margin == size() ? size() : first.size() - margin;
    return IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
  }

  private BitSet marks(Row row, int size) {
    List<String> cells = cells(row).toList();
    BitSet marks = new BitSet();
    for (int v = 0; v < cells.size(); v++) {
      if (v >= size || !isMark(cells.get(v))) {
        throw table
            .input()
            .error(
                row.line(),
                Text.quote(cells.get(v))
                    + " in column "
                    + (start() + v + 1)
                    + (v >= size
                        ? " lies outside the matrix"
                        : " is not a number, an x or a blank"));
      }
      marks.set(v, isEdge(cells.get(v)));
    }
    return marks;
  }

  /** A symmetric matrix, or one triangle of it, is an undirected graph and needs no notice. */
  private static Graph toGraph(EdgeCollector edges, BitSet[] marked) {
    boolean[] triangles = new boolean[2];
    boolean symmetric = true;
    for (int u = 0; u < marked.length; u++) {
      for (int v = marked[u].nextSetBit(0); v >= 0; v = marked[u].nextSetBit(v + 1)) {
        boolean mirrored = marked[v].get(u);
        symmetric &= mirrored;
        triangles[u < v ? 0 : 1] |= u != v;
        if (u <= v || !mirrored) {
          edges.edge(0, u, v);
        }
      }
    }
    if (!symmetric && triangles[0] && triangles[1]) {
      edges.markDirected();
    }
    return edges.build();
  }

  private boolean hasEmptyDiagonal() {
    List<Row> rows = body().toList();
    return IntStream.range(0, rows.size()).noneMatch(i -> isEdge(rows.get(i).get(start() + i)));
  }

  private Stream<Row> rows() {
    return table.rows().filter(row -> row.line() >= first.line());
  }

  private Stream<Row> body() {
    return rows().skip(namesAbove ? 1 : 0);
  }

  private Stream<String> cells(Row row) {
    return row.cells().stream().skip(start());
  }

  private int size() {
    return rowCount - (namesAbove ? 1 : 0);
  }

  private int start() {
    return margin + (namesBeside ? 1 : 0);
  }

  private static int indent(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static boolean isMark(String cell) {
    String mark = cell.toLowerCase(Locale.ROOT);
    return YES.contains(mark) || NO.contains(mark) || Row.isNumber(mark);
  }

  private static boolean isZeroOrOne(String cell) {
    return !isEdge(cell) || !Row.isNumber(cell) || cell.matches("1(?:\\.0*)?(?:e\\+0+)?");
  }

  private static boolean isEdge(String cell) {
    String mark = cell.toLowerCase(Locale.ROOT);
    return YES.contains(mark) || !(NO.contains(mark) || Row.isZero(mark));
  }
}
