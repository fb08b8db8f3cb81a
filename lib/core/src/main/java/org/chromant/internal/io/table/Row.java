package org.chromant.internal.io.table;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Spellings;

/**
 * One row of a table.
 *
 * @param cells trimmed, and without the empty ones at the end
 * @param raw the cells as the file has them
 * @param numbers the true value of each cell that a sheet shows rounded or adorned, by its column
 */
public record Row(int line, List<String> cells, List<String> raw, Map<Integer, String> numbers) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[-+]?+(?:(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:e[-+]?+\\d++)?+|nan|inf(?:inity)?+)");
  private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");
  private static final Pattern ZERO = Pattern.compile("[-+]?+[0.,]++(?:[eE].*)?");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:N/A|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL)!|NAME\\?)");

  private static final Set<String> DITTO =
      Set.of("\"", "''", "\u201d", "\u3003", "-do-", "ditto", "Ditto");
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+[1-9]\\d");

  public static Row of(int line, List<String> raw) {
    List<String> cells = new ArrayList<>(raw.size());
    for (String cell : raw) {
      cells.add(Spellings.trim(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells, raw, Map.of());
  }

  Row withNumbers(Map<Integer, String> values) {
    return values.isEmpty() ? this : new Row(line, cells, raw, values);
  }

  /** Tells whether a cell is a count or an index: digits, with no zero in front. */
  public static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches();
  }

  public static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  public static boolean isZero(String number) {
    return ZERO.matcher(number).matches();
  }

  /** Returns the different cells that some rows have in a column, without the blank one. */
  public static Set<String> column(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Tells whether the first cells of some rows count up from a number. */
  public static boolean countFrom(int start, List<Row> rows) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).get(0).equals(Integer.toString(start + i)));
  }

  public int size() {
    return cells.size();
  }

  /** Returns a cell, which is empty past the row's end. */
  public String get(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns a cell that holds a quantity: 0.4 where a sheet shows 0, or 40%. */
  public String value(int column) {
    return numbers.isEmpty() ? get(column) : numbers.getOrDefault(column, get(column));
  }

  /** Returns a cell that holds a name, refusing what a failed formula left there. */
  public String name(Input input, int column) {
    return checked(input, line, column, get(column));
  }

  public static String checked(Input input, int line, int column, String cell) {
    if (cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches()) {
      throw input.error(
          line, "column " + (column + 1) + " holds the spreadsheet error " + cell + ", not a name");
    }
    if (DITTO.contains(cell)) {
      throw input.error(
          line,
          "column %s holds the ditto mark %s; write the name in full",
          column + 1,
          quote(cell));
    }
    if (cell.contains("E+") && ROUNDED.matcher(cell).matches()) {
      throw input.error(
          line,
          "a spreadsheet has rounded the long number %s, so that several may be alike; export the column again as text",
          quote(cell));
    }
    return cell;
  }

  public boolean hasLetters() {
    for (String cell : cells) {
      for (int i = 0; i < cell.length(); i++) {
        if (Character.isLetter(cell.charAt(i))) {
          return true;
        }
      }
    }
    return false;
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  public String quoted() {
    return quote(String.join(", ", cells));
  }
}
