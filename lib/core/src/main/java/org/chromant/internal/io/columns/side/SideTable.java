package org.chromant.internal.io.columns.side;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.text.Phrases.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.FormulaGuard;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When;
import org.chromant.io.FormatException;

/**
 * A table that comes beside a graph, such as its slots, groups or fixed colors. Each kind only
 * names the roles of its columns.
 */
final class SideTable {
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[;,|]");
  private static final Pattern NEGATION =
      Pattern.compile("(?i)no?|false|closed|cancell?ed|blocked|holiday|(un|not )available");
  private static final Pattern POINTED = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})+");

  private static final Pattern LENGTH =
      Pattern.compile(
          "([\\d.,]+) ?(?::|h|hrs?|hours?)(?: ?(\\d\\d)(?::00| ?m\\p{L}*)?)?|([\\d.,]+)( ?m\\p{L}*\\.?)?");

  final Input input;

  /** Is {@link Header#NONE} if the table has no header. */
  final Header header;

  /** The rows of data, without titles, repeated headers and totals. */
  final Table rows;

  private final Function<String, Optional<String>> vertices;

  /**
   * Finds the header: a row that names two of the roles, or else one above the data that names one.
   *
   * @param vertices gives the graph's own spelling of a name that it has
   */
  SideTable(Table table, Function<String, Optional<String>> vertices, Role... roles) {
    input = table.input();
    this.vertices = vertices;
    if (table.top().isEmpty()) {
      throw input.error("the file is empty");
    }
    Stream<Header> sure =
        Header.candidates(table)
            .filter(found -> countRoles(found, roles) > 1 && !namesVertex(found.row));
    Stream<Header> above =
        table.top().stream()
            .takeWhile(row -> !namesVertex(row))
            .map(Header::new)
            .filter(found -> found.has(roles));
    // Of a title and a header, the header is the wider.
    Comparator<Header> wider = Comparator.comparing(found -> found.row.filled() > 1);
    header = sure.findFirst().or(() -> above.max(wider)).orElse(Header.NONE);
    // A sort may have put the header among the rows.
    rows =
        table.filter(
            row ->
                (row.line() > header.row.line() || (namesVertex(row) && row.filled() > 1))
                    && !row.cells().equals(header.row.cells())
                    && !isTotal(row));
    if (rows.top().isEmpty()) {
      input.notice("the table has no rows, so it sets no rule");
    }
  }

  /** Returns the columns that are not among these, and gives notice of those with a heading. */
  List<Integer> unread(List<Integer> read) {
    List<Integer> unread =
        IntStream.range(0, header.row.size()).boxed().filter(c -> !read.contains(c)).toList();
    List<String> headings = unread.stream().map(header.row::get).filter(h -> !h.isEmpty()).toList();
    if (!headings.isEmpty()) {
      input.notice(
          "not read: the column%s %s", headings.size() > 1 ? "s" : "", Phrases.list(headings));
    }
    return unread;
  }

  FormatException unreadError(int column, String what, String remedy) {
    String heading = header.row.get(column);
    return rows.error(
        header.row,
        "the %s under %s would not be read; %s, or remove that column",
        what,
        heading.isEmpty() ? "column " + (column + 1) : quote(heading),
        remedy);
  }

  /** Refuses a column that is not read, and may take back what its row says. */
  void refuseNegations(int column) {
    for (Row row : rows) {
      if (NEGATION.matcher(row.get(column)).matches()) {
        throw unreadError(
            column,
            quote(row.get(column)) + " of line " + row.line(),
            "take out the rows that do not hold");
      }
    }
  }

  /** Reads a length of time such as 90, 90 min, 1.5 h, 1h30 or 1:30, in minutes. */
  double minutes(Row row, String cell) {
    Matcher time = LENGTH.matcher(cell.toLowerCase(Locale.ROOT));
    if (cell.isEmpty() || !time.matches()) {
      throw input.error(
          row.line(), "%s is no length of time; write it in minutes, as in 90", quote(cell));
    }
    if (time.group(1) != null) {
      return 60 * amount(row, time.group(1), "a length", false)
          + (time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    }
    double number = amount(row, time.group(3), "a length", false);
    String unit =
        time.group(4) != null
            ? "min"
            : header.has(Role.MINUTES) ? header.keys.get(header.column(Role.MINUTES)) : "";
    if (number > 0 && number < 10 && !unit.matches(".*(min|hour|hrs).*")) {
      throw input.error(
          row.line(), "is %s in hours? Call the column 'hours' or 'minutes'", quote(cell));
    }
    if (unit.matches(".*(hour|hrs).*") && cell.matches("\\d[.,](15|30?|45)")) {
      throw input.error(
          row.line(),
          "%s could be hours and minutes, or a decimal; write it as in 2:30",
          quote(cell));
    }
    return unit.matches(".*(hour|hrs).*") ? 60 * number : number;
  }

  /** Counts the columns that are the best for some role. */
  static long countRoles(Header header, Role... roles) {
    return Stream.of(roles).map(header::column).filter(column -> column >= 0).distinct().count();
  }

  private boolean namesVertex(Row row) {
    return row.cells().stream().anyMatch(cell -> find(cell).isPresent());
  }

  private boolean isTotal(Row row) {
    return !namesVertex(row) && row.cells().stream().anyMatch(Layout.TOTAL.asMatchPredicate());
  }

  Optional<String> find(String cell) {
    return vertices.apply(cell).or(() -> vertices.apply(FormulaGuard.unguard(cell)));
  }

  /** Returns the column of vertices: the best headed one that mostly holds them, or else -1. */
  int vertexColumn() {
    List<Integer> headed = header.all(Role.VERTEX);
    for (int column : headed.size() > 1 ? headed : List.<Integer>of()) {
      Set<String> cells = Row.column(rows.top(), column);
      if (2 * count(cells, cell -> find(cell).isPresent()) > cells.size()) {
        return column;
      }
    }
    return header.column(Role.VERTEX);
  }

  /** Returns a cell that holds a name. It is empty in column -1. */
  String cell(Row row, int column) {
    return column < 0 ? "" : FormulaGuard.unguard(row.name(input, column));
  }

  /**
   * Reads a number from 0 up.
   *
   * @param what the subject of a refusal
   * @param whole whether a fraction is unlikely, so that 1.200 may mean 1200
   */
  double amount(Row row, String cell, String what, boolean whole) {
    if (whole && POINTED.matcher(cell).matches()) {
      throw rows.error(row, "the point in %s may mark thousands; use none", quote(cell));
    }
    if (GROUPED.matcher(cell).matches()) {
      throw rows.error(
          row, "the comma in %s may mark thousands or decimals; use none, or a point", quote(cell));
    }
    boolean plain = Row.isNumber(cell) && !Character.isLetter(cell.charAt(cell.length() - 1));
    double amount = plain ? Double.parseDouble(cell.replace(',', '.')) : -1;
    if (amount < 0 || Double.isInfinite(amount)) {
      throw rows.error(row, "%s must be a number from 0 up, not %s", what, quote(cell));
    }
    return amount;
  }

  /** Returns the names in a cell that lists them. */
  static Stream<String> split(String cell) {
    return LIST_SEPARATOR.splitAsStream(cell).map(Spellings::trim).filter(name -> !name.isEmpty());
  }

  /** Tells whether a cell is a time that means nothing without its day. */
  static boolean isTimeAlone(String cell) {
    When when = When.ofTime(cell);
    return when.time() != null && !when.hasDay() && !Row.isWhole(cell);
  }

  /** Names a slot by its day and time, unless the time names its day already. */
  static String slotName(String day, String time) {
    return time.isEmpty() || time.startsWith(day + " ") ? time : (day + " " + time).strip();
  }
}
