package org.chromant.internal.io.columns;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.table.TypedLines;
import org.chromant.internal.text.Spellings;

/**
 * Decides whether a table's first row is a header or data, and refuses when nothing shows which.
 */
public final class HeaderGuess {
  private static final Pattern SERIAL = Pattern.compile("(?:\\d{1,20}| \\p{Lu})$");

  private HeaderGuess() {}

  public static boolean isHeader(Table table, Row row, List<Integer> columns, ReadOptions options) {
    if (options.header() != null) {
      return options.header();
    }
    List<Row> body = table.topBelow(row);
    if (countsColumns(row, 0) && !body.isEmpty() && !recurs(table, row, columns)) {
      if (body.stream()
          .noneMatch(other -> Row.isNumber(other.get(0)) && Row.isNumber(other.get(1)))) {
        return true;
      }
      table.notice("line %s was read as data; --header skips it", row.line());
    }
    if (looksLikeData(table, row, columns)) {
      return false;
    }
    Header header = new Header(row);
    if (!Stream.of(header.ends(), header.numberedPair(), header.neighbors(), header.anyoneAndExam())
            .allMatch(List::isEmpty)
        || (!body.isEmpty()
            && columns.stream().allMatch(column -> shape(row.get(column)).equals("c")))
        || hasAttribute(row)
        || IntStream.range(0, row.size()).anyMatch(column -> standsOut(row, body, column))) {
      return noticed(table, row);
    }
    if (body.isEmpty()) {
      return row.size() > 2 && (row.get(0).isEmpty() || Role.isStudent(row.get(0)));
    }
    throw table.error(
        row, "%s could be a header or data; say which with --header or --no-header", row.quoted());
  }

  /** Says that a row was taken for a header, and returns true. */
  public static boolean noticed(Table table, Row row) {
    table.notice("line %s was read as a header; --no-header makes it data", row.line());
    return true;
  }

  public static boolean hasAttribute(Row row) {
    return row.cells().stream()
        .anyMatch(cell -> cell.length() > 1 && Role.ATTRIBUTE.isNamedBy(cell));
  }

  /** With no names for its columns, pandas heads them 0, 1 and so on. */
  public static boolean countsColumns(Row row, int from) {
    return IntStream.range(from, row.size())
        .allMatch(column -> row.get(column).equals(Integer.toString(column - from)));
  }

  /** Tells whether the row's names are numbers, come again, or are built like the names below. */
  public static boolean looksLikeData(Table table, Row row, List<Integer> columns) {
    List<Row> body = table.topBelow(row);
    Predicate<Integer> alike =
        column -> {
          String shape = shape(row.get(column));
          return Row.isNumber(row.get(column))
              || (!shape.equals("w")
                  && body.stream().anyMatch(other -> shape(other.get(column)).equals(shape)));
        };
    List<String> listed = TypedLines.split(row.get(columns.get(columns.size() - 1)), ",;|");
    return columns.stream().allMatch(alike)
        || (listed.size() > 1
            && body.stream()
                .flatMap(other -> other.cells().stream())
                .flatMap(cell -> TypedLines.split(cell, ",;|").stream())
                .anyMatch(listed::contains))
        || isNumberedLikeData(table, row, columns)
        || recurs(table, row, columns);
  }

  /** Tells whether cells such as "Student 1" or "Course A" have more of their series below. */
  public static boolean isNumberedLikeData(Table table, Row row, List<Integer> columns) {
    UnaryOperator<String> stem = cell -> SERIAL.matcher(cell).replaceFirst("");
    for (int column : columns) {
      String series = stem.apply(row.get(column));
      if (series.equals(row.get(column))
          || table.topBelow(row).stream()
              .noneMatch(other -> stem.apply(other.get(column)).equals(series))) {
        return false;
      }
    }
    return true;
  }

  public static boolean recurs(Table table, Row row, List<Integer> columns) {
    List<String> names = columns.stream().map(row::get).filter(name -> !name.isEmpty()).toList();
    return table
        .rows()
        .filter(other -> !other.cells().equals(row.cells()))
        .anyMatch(other -> columns.stream().anyMatch(column -> names.contains(other.get(column))));
  }

  /** Tells whether a plain word stands above a column of numbers, or of codes such as CS101. */
  private static boolean standsOut(Row row, List<Row> body, int column) {
    List<String> cells =
        Row.column(body, column).stream()
            .filter(cell -> !Spellings.marksMissingValue(cell))
            .toList();
    return shape(row.get(column)).equals("w")
        && !cells.isEmpty()
        && cells.stream().allMatch(cell -> !shape(cell).equals("w"));
  }

  /** Reduces a name to "w" for words, "c" for one letter, or what comes before its digits. */
  private static String shape(String name) {
    int digit = (int) name.chars().takeWhile(c -> !Character.isDigit(c)).count();
    if (digit < name.length()) {
      return digit == 0
          ? "9"
          : name.substring(0, digit).matches("\\p{Lu}{2,5}[ -]?")
              ? "code"
              : name.substring(0, digit) + "9";
    }
    return name.length() > 1 ? "w" : name.isEmpty() ? "" : "c";
  }
}
