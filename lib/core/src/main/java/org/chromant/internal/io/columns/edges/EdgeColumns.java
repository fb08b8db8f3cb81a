package org.chromant.internal.io.columns.edges;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.where;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.HeaderGuess;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;

/** Finds the two columns of a table that hold the ends of its edges. */
public final class EdgeColumns {
  private static final int MOST_COMPARED = 30;

  private EdgeColumns() {}

  static Layout find(Table table, ReadOptions options) {
    int named = options.columns().size();
    if (named > 2) {
      throw table.input().error("an edge has two ends, but %s columns were named", named);
    }
    return named == 0
        ? known(table, options).orElseGet(() -> guess(table, options))
        : Layout.chosen(table, options);
  }

  /** Tells whether a row is the header that pandas gives an index and columns with no names. */
  static boolean isNumberedByPandas(Row row) {
    return row.size() > 2 && row.get(0).isEmpty() && HeaderGuess.countsColumns(row, 1);
  }

  /** Tells whether the first column only numbers the rows below this one, and has no heading. */
  public static boolean hasIndex(Table table, Row first) {
    List<String> cells = table.topBelow(first).stream().map(row -> row.get(0)).toList();
    return first.size() > 2
        && (first.get(0).isEmpty() || first.get(0).equals("Unnamed: 0"))
        && !cells.isEmpty()
        && cells.stream().allMatch(Row::isNumber)
        && Set.copyOf(cells).size() == cells.size();
  }

  /** Finds a header with familiar headings, unless those turn out to be the names of vertices. */
  public static Optional<Layout> known(Table table, ReadOptions options) {
    if (Boolean.FALSE.equals(options.header())) {
      return Optional.empty();
    }
    boolean promised = options.header() != null;
    Row first = table.firstFullRow();
    for (Layout ends : Layout.headed(table, Header::ends).stream().toList()) {
      Predicate<Row> isData = row -> HeaderGuess.recurs(table, row, ends.columns());
      if (ends.first().equals(first)
          ? promised || Role.PLAIN_SOURCE.isNamedBy(ends.heading(0)) || !isData.test(first)
          : !isData.test(ends.first()) && !isData.test(first)) {
        return Optional.of(ends);
      }
    }
    return Layout.headed(table, Header::neighbors)
        .map(layout -> withLikeliestOwner(table, layout))
        .filter(layout -> isNeighborHeader(table, layout))
        .or(
            () ->
                Layout.headed(table, Header::numberedPair)
                    .filter(pair -> isPairHeader(table, pair, promised)));
  }

  /** Tells "Exam 1, Exam 2" as a header from "v1, v2" as an edge. */
  private static boolean isPairHeader(Table table, Layout pair, boolean promised) {
    Predicate<Row> isData = row -> HeaderGuess.looksLikeData(table, row, pair.columns());
    Row first = table.firstFullRow();
    return (promised || !isData.test(pair.first()))
        && (pair.first().equals(first) || !isData.test(first));
  }

  /** In "id, name, neighbors", the vertex is in the column whose cells the neighbors repeat. */
  private static Layout withLikeliestOwner(Table table, Layout layout) {
    List<Row> body = table.topBelow(layout.first());
    int listed = layout.columns().get(1);
    Set<String> neighbors = new HashSet<>();
    for (Row row : body) {
      neighbors.add(row.get(listed));
      for (String piece : row.get(listed).split("[,;|\\[\\]']", -1)) {
        neighbors.add(piece.strip());
        neighbors.addAll(List.of(piece.split(" ", -1)));
      }
    }
    neighbors.remove("");
    ToLongFunction<Integer> overlap =
        column -> count(body, row -> neighbors.contains(row.get(column)));
    int owner = layout.columns().get(0);
    for (int column = hasIndex(table, layout.first()) ? 1 : 0;
        column < Math.min(listed, MOST_COMPARED);
        column++) {
      owner = overlap.applyAsLong(column) > overlap.applyAsLong(owner) ? column : owner;
    }
    return new Layout(
        layout.first(),
        true,
        Stream.concat(Stream.of(owner), layout.columns().stream().skip(1)).toList());
  }

  /** In "Exam 1, Exam 2, Conflicts" or "Region, Neighbors" above counts, no cell is a neighbor. */
  private static boolean isNeighborHeader(Table table, Layout layout) {
    List<Row> body = table.topBelow(layout.first());
    List<Integer> columns = layout.columns();
    boolean counts =
        words(body, columns.get(1)).isEmpty() && !words(body, columns.get(0)).isEmpty();
    // Beside two other columns, one number is more often a count than a neighbor.
    counts |=
        layout.first().size() > 2
            && columns.size() == 2
            && Role.isPlural(layout.heading(1))
            && body.stream().allMatch(row -> Row.isWhole(layout.cell(row, 1)));
    return !counts
        && columns.containsAll(new Header(layout.first()).numberedPair())
        && !Row.column(body, columns.get(0)).contains(layout.heading(1));
  }

  private static Layout guess(Table table, ReadOptions options) {
    Row first = table.firstFullRow();
    if (first.filled() < 2) {
      throw table.error(
          first,
          "an edge needs two columns, but %s is one; if the delimiter is unusual, name it with --delimiter",
          first.quoted());
    }
    List<Row> rows = where(table.top(), row -> row.line() >= first.line());
    boolean indexed = hasIndex(table, first) || isNumberedByPandas(first);
    List<Integer> used =
        IntStream.range(indexed ? 1 : 0, table.width())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    if (used.size() < 2) {
      throw table.error(first, "there is only one column beside the index");
    }
    List<Integer> firstTwo = used.subList(0, 2);
    if (!options.saysEdges() && MatrixReader.resembles(table)) {
      throw table.error(
          first,
          "this looks like a matrix with a fault, which --format matrix will point to; if it lists edges, name their --columns");
    }
    boolean header = indexed || HeaderGuess.isHeader(table, first, firstTwo, options);
    if (used.size() == 2 && !(header && Role.ATTRIBUTE.isNamedBy(first.get(used.get(1))))) {
      return new Layout(first, header, firstTwo);
    }
    BareRows bare = new BareRows(table.input(), rows);
    if (!header && !options.saysEdges()) {
      bare.checkRest();
    }
    List<Row> body = header ? table.topBelow(first) : rows;
    List<Integer> columns =
        header && !isNumberedByPandas(first)
            ? amongHeaded(first, body, used)
            : amongBare(body, used);
    if (columns.size() != 2 && !options.saysEdges()) {
      String question = "which two columns of " + first.quoted() + " hold the edges";
      String unclear = "it is not clear " + question + ", which --columns A,B can say";
      throw header
          ? table.error(
              first,
              "%s? Name them with --columns A,B, by heading or number; or if these are students and their exams, use --format enrollments",
              question)
          : bare.unlike(first.line(), unclear);
    }
    return new Layout(first, header, columns.size() == 2 ? columns : firstTwo);
  }

  /** Takes the two columns that are not attributes, or else the only two with names in common. */
  private static List<Integer> amongHeaded(Row header, List<Row> body, List<Integer> used) {
    List<Integer> named = where(used, column -> !Role.ATTRIBUTE.isNamedBy(header.get(column)));
    if (named.size() <= 2 || named.size() > MOST_COMPARED) {
      return named;
    }
    return where(named, a -> named.stream().anyMatch(b -> !a.equals(b) && shareWords(body, a, b)));
  }

  /** Takes the first two columns, if the rest cannot be more neighbors in an adjacency list. */
  private static List<Integer> amongBare(List<Row> rows, List<Integer> used) {
    if (used.size() == 2) {
      return used;
    }
    boolean ragged = rows.stream().map(Row::size).distinct().count() > 1;
    boolean repeats =
        rows.stream().map(row -> row.get(used.get(0))).distinct().count() < rows.size();
    boolean numbered = words(rows, used.get(0)).isEmpty();
    boolean wordsAfter = !words(rows, used.get(1)).isEmpty() && !words(rows, used.get(2)).isEmpty();
    boolean apart =
        used.stream()
            .skip(2)
            .noneMatch(
                extra ->
                    shareWords(rows, extra, used.get(0)) || shareWords(rows, extra, used.get(1)));
    return apart
            && (rows.size() > 1 || used.size() < 5)
            && (repeats || !ragged)
            && !(numbered && wordsAfter)
        ? used.subList(0, 2)
        : List.of();
  }

  private static boolean shareWords(List<Row> rows, int column, int other) {
    return !Collections.disjoint(words(rows, column), words(rows, other));
  }

  public static Set<String> words(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.isEmpty() && !Row.isNumber(cell))
        .collect(Collectors.toSet());
  }
}
