package org.chromant.internal.io.columns.edges;

import static org.chromant.internal.io.columns.Shares.where;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.Marks;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.text.Spellings;

/** Where a matrix lies in a table, and whether its names stand above it, beside it, or both. */
final class MatrixShape {

  private static final Pattern R_NUMBER = Pattern.compile("[xv]\\d++");

  final Row first;

  /** The number of empty columns to the left. */
  final int margin;

  final boolean namesAbove;
  final boolean namesBeside;

  /** Whether the names beside the rows come again in the first row. */
  final boolean echoed;

  private final Table table;
  private final int rowCount;

  MatrixShape(Table table) {
    this.table = table;
    List<Row> full = where(table.top(), row -> row.filled() > 1);
    margin =
        (full.isEmpty() ? table.top() : full)
            .stream().mapToInt(MatrixShape::indent).min().orElse(0);
    Row echoing = full.stream().limit(4).filter(this::echoes).findFirst().orElse(null);
    first = echoing == null ? table.firstFullRow() : echoing;
    // Counting stops just past the width, so that a long list of edges is dismissed at once.
    rowCount = (int) rows().limit(first.raw().size() + 5L).count();
    List<String> headings = first.cells().subList(margin, first.size());
    echoed = echoing != null;
    namesBeside = echoed || hasWordsBelow(first);
    boolean wordsAbove =
        headings.stream().skip(namesBeside ? 1 : 0).anyMatch(cell -> !Marks.isMark(cell));
    boolean oneRowOver =
        rowCount == headings.size() + 1 && Set.copyOf(headings).size() == headings.size();
    namesAbove = echoed || wordsAbove || (!namesBeside && oneRowOver);
  }

  /** Tells whether most rows below this one start with one of its cells, each with another. */
  private boolean echoes(Row row) {
    List<Row> below = table.topBelow(row);
    boolean noCorner = below.stream().allMatch(other -> other.size() > row.size());
    Set<String> headings =
        row.cells().stream()
            .skip(noCorner ? margin : margin + 1L)
            .flatMap(heading -> spellings(heading).stream())
            .collect(Collectors.toSet());
    long echoes =
        below.stream()
            .map(other -> Spellings.typed(label(other)))
            .filter(name -> !name.isEmpty() && headings.contains(name))
            .distinct()
            .count();
    // A symmetric matrix of distances echoes its first column too, but has a 0 in the corner.
    return echoes >= 2
        && 2 * echoes > below.size()
        && (!Row.isNumber(label(row)) || hasWordsBelow(row));
  }

  /** Returns the keys of the rows that a heading may mean: R writes X7 or V7 for 7. */
  static List<String> spellings(String heading) {
    String key = Spellings.typed(heading);
    return R_NUMBER.matcher(key).matches() ? List.of(key, key.substring(1)) : List.of(key);
  }

  private boolean hasWordsBelow(Row row) {
    return table.topBelow(row).stream().anyMatch(other -> !Marks.isMark(label(other)));
  }

  Stream<Row> body() {
    return rows().skip(namesAbove ? 1 : 0);
  }

  /** Returns the number of rows of the matrix, or some number well over its width. */
  int size() {
    return rowCount - (namesAbove ? 1 : 0);
  }

  /** Returns the first column that is not a name. */
  int start() {
    return margin + (namesBeside ? 1 : 0);
  }

  String label(Row row) {
    return row.get(margin);
  }

  /** Tells whether every cell of the matrix passes a test. */
  boolean all(Predicate<String> test) {
    return body().flatMap(this::cells).allMatch(test);
  }

  Stream<String> cells(Row row) {
    return IntStream.range(start(), row.size()).mapToObj(row::value);
  }

  private Stream<Row> rows() {
    return table.rows().filter(row -> row.line() >= first.line());
  }

  private static int indent(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }
}
