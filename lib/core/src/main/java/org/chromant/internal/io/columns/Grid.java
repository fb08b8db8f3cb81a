package org.chromant.internal.io.columns;

import static org.chromant.internal.io.columns.Shares.where;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.table.TypedLines;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.io.FormatException;

/** A table's rows of data, held as columns, so that a reading can be tested against all of them. */
public final class Grid {
  public final Input input;
  public final Layout layout;
  private final List<Column> columns = new ArrayList<>();
  private int[] lines = new int[16];
  private int size;
  private Row last;

  /** Reads the wanted columns, and leaves the others blank. */
  public Grid(Table table, Layout layout, IntPredicate wanted) {
    this.input = table.input();
    this.layout = layout;
    last = layout.first();
    column(layout.first().size() - 1);
    layout.forEachRow(
        table,
        row -> {
          if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size);
          }
          for (int column = 0; column < row.size(); column++) {
            if (wanted.test(column) && !row.get(column).isEmpty()) {
              column(column).set(size, row.get(column));
            }
          }
          lines[size++] = row.line();
          Input.checkSize(input.name, (long) size * columns.size());
          last = row;
        });
    if (table.canShift()
        && input.bytes[input.bytes.length - 1] > ' '
        && size > 1
        && breaksOff(table)) {
      String doubt = last.quoted() + " breaks off, so the file may be cut short";
      input.settle(last.line(), doubt, "get it again", Assumption.COMPLETE);
    }
  }

  /** Tells whether the last row lacks cells that the others have, or ends inside a longer name. */
  private boolean breaksOff(Table table) {
    List<Row> others = where(table.topBelow(layout.first()), row -> row.line() < last.line());
    if (others.size() > 1
        && others.stream().allMatch(row -> row.raw().size() > last.raw().size())) {
      return true;
    }
    List<String> pieces = TypedLines.split(last.get(last.size() - 1), ",;|");
    String end = pieces.isEmpty() ? "" : pieces.get(pieces.size() - 1);
    List<String> longer =
        columns.stream()
            .flatMap(column -> column.values().stream())
            .filter(cell -> cell.contains(end))
            .flatMap(cell -> TypedLines.split(cell, ",;|").stream())
            .filter(name -> name.length() > end.length() && name.startsWith(end))
            .filter(
                name ->
                    Character.isLowerCase(name.charAt(end.length()))
                        || Plausibility.areCourses(List.of(name)))
            .toList();
    return !longer.isEmpty()
        && column(last.size() - 1).filled() > 0
        && IntStream.range(0, size - 1)
            .noneMatch(
                row ->
                    columns.stream()
                        .anyMatch(
                            column -> TypedLines.split(column.get(row), ",;|").contains(end)));
  }

  public Column column(int index) {
    while (columns.size() <= index) {
      int next = columns.size();
      columns.add(new Column(next, layout.hasHeader() ? layout.first().get(next) : ""));
    }
    return columns.get(index);
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** Returns the columns that hold something and have no heading, directly right of this one. */
  public List<Column> unheadedAfter(Column column) {
    return columns.stream()
        .skip(column.index + 1L)
        .takeWhile(next -> next.heading.isEmpty() || next.heading.matches("Unnamed: \\d++"))
        .filter(next -> next.filled() > 0)
        .toList();
  }

  public int size() {
    return size;
  }

  public int line(int row) {
    return lines[row];
  }

  /** Returns a cell that holds a name, refusing what a failed formula left there. */
  public String name(Column column, int row) {
    return Row.checked(input, lines[row], column.index, column.get(row));
  }

  /** Returns the line of the first row in which one of these columns holds this cell. */
  public int lineOf(List<Column> among, String cell) {
    return IntStream.range(0, size)
        .filter(row -> among.stream().anyMatch(column -> column.get(row).contains(cell)))
        .map(this::line)
        .findFirst()
        .orElse(0);
  }

  /** Returns the columns that pass a test, from left to right. */
  public List<Column> columns(Predicate<Column> test) {
    return where(columns, test);
  }

  /** Refuses the table at its header, or else its first row. */
  public FormatException error(String cause, Object... parts) {
    return input.error(layout.first().line(), cause, parts);
  }

  public static String describe(List<Column> columns) {
    return Phrases.join(columns.stream().map(Column::toString).toList());
  }
}
