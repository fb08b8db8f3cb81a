package org.chromant.internal.io.columns.side;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.When;

/** Finds what the columns of a table of slots hold. {@link SlotRows} reads them. */
public final class SlotTable {
  public static final String NO_ROOMS =
      "Chromant assigns exams to times and not to rooms; list the times, each with all its seats";

  static final Pattern ROOM_WORD =
      Pattern.compile("(?i)\\b(hall|gym|room|lab|library|aula|auditorium|theat(er|re)|saal|salle)");

  private static final Role[] READ = {Role.SLOT, Role.START, Role.DAY, Role.CAPACITY};

  final SideTable table;
  final List<Row> rows;

  /** A column that is missing is -1. */
  int name;

  int day;
  int capacity;
  int start;
  final int end;

  private SlotTable(Table sheet) {
    table = new SideTable(sheet, name -> Optional.empty(), READ);
    rows = table.rows.rows().toList();
    if (rows.isEmpty()) {
      throw table.input.error("there are no slots");
    }
    end = table.header.column(Role.END, Role.UNTIL);
    if (table.header.row.size() == 0) {
      byOrder();
    } else {
      byHeadings(table.header);
    }
    refuseRooms();
  }

  public static SlotRows read(Input input) {
    // A hand-out's sheets of exams and of students have slots too.
    Table table =
        TableFiles.open(
            input,
            found ->
                found.has(READ) && Stream.of("exam", "student").noneMatch(found.keys::contains));
    // "Mon 9:00" is one name, unless a header shows that spaces part the columns.
    boolean headed =
        Header.candidates(table).anyMatch(found -> SideTable.countRoles(found, READ) > 1);
    if (table.isListed() || (table.isSpaced() && !headed)) {
      table = TableFiles.delimited(input.text(null), ReadOptions.NONE.withDelimiter(','), ',');
    }
    return new SlotRows(new SlotTable(table));
  }

  private void byHeadings(Header header) {
    start = header.column(Role.START, Role.FROM);
    day = header.has(Role.START) ? header.column(Role.DAY, Role.FROM) : header.column(Role.DAY);
    capacity = header.column(Role.CAPACITY);
    int named = header.column(Role.SLOT, Role.START, Role.FROM);
    name = named >= 0 ? named : day != 0 && capacity != 0 ? 0 : day;
    if (name < 0 && !header.has(Role.ROOM)) {
      throw table.rows.error(header.row, "no column names the slots; call it 'slot'");
    }
    List<Integer> read =
        new ArrayList<>(List.of(name, day, capacity, start, end, header.column(Role.MINUTES)));
    for (int column : table.unread(read)) {
      table.refuseNegations(column);
      if (mayHoldSeats(column)) {
        throw table.unreadError(column, "numbers", "have one column called 'capacity'");
      } else if (mayHoldTimes(column)) {
        throw table.unreadError(column, "days or times", "call it 'day', 'start' or 'end'");
      }
    }
    for (Row row : rows) {
      if (row.size() > header.row.size()) {
        throw table.rows.error(row, "there are more cells than headings: " + row.quoted());
      }
    }
  }

  /** Numbers that could not count the rows may be seats, unless their heading says otherwise. */
  private boolean mayHoldSeats(int column) {
    String key = table.header.keys.get(column);
    if (!holdsNumbers(rows, column)
        || Stream.of(Role.SLOT, Role.DAY, Role.ROOM, Role.ANY_ID, Role.SLOT_DETAIL)
            .anyMatch(role -> role.isNamedBy(key))) {
      return false;
    }
    boolean counts =
        rows.stream()
            .map(row -> row.value(column))
            .allMatch(cell -> cell.matches("\\d{1,6}") && Integer.parseInt(cell) <= rows.size());
    return Role.SEATS.isNamedBy(key) || key.contains("capacity") || (capacity < 0 && !counts);
  }

  /** Tells whether a column has the days or the times that no other does. */
  private boolean mayHoldTimes(int column) {
    boolean hasLength = end >= 0 || table.header.has(Role.MINUTES);
    for (Row row : rows) {
      When own =
          Row.isNumber(row.get(column)) ? When.of(row.get(column)) : When.ofTime(row.get(column));
      When known =
          When.of(String.join(" ", table.cell(row, start), table.cell(row, start < 0 ? name : -1)));
      When.Span time = known.time();
      boolean isNewTime =
          own.time() != null
              && (time == null
                  || (!hasLength && time.minutes() == 0 && own.time().end() > time.start()));
      if (!isNewTime && !(own.hasDay() && day < 0 && !known.hasDay())) {
        return false;
      }
    }
    return true;
  }

  /** With no header the order is name, day and capacity; or day, time and capacity. */
  private void byOrder() {
    int width = rows.stream().mapToInt(Row::size).max().orElse(0);
    if (width > 3) {
      throw table.rows.error(rows.get(0), "expected the columns 'slot', 'day' and 'capacity'");
    }
    capacity = width == 3 ? 2 : holdsNumbers(rows, 1) ? 1 : -1;
    List<Row> below = rows.subList(1, rows.size());
    // A heading that is not known must not become a slot.
    if ((capacity < 0 && holdsNumbers(below, 1))
        || (!below.isEmpty()
            && !isDated(rows.get(0))
            && below.stream().allMatch(SlotTable::isDated))) {
      throw table.rows.error(
          rows.get(0),
          "if this row is a header, call its columns 'slot', 'day', 'time' or 'capacity'");
    }
    boolean isTimed =
        capacity != 1
            && rows.stream()
                .filter(row -> !Row.isWhole(row.get(1)))
                .map(row -> When.ofTime(row.get(1)))
                .anyMatch(cell -> cell.time() != null && !cell.hasDay());
    name = isTimed ? 1 : 0;
    start = isTimed ? 1 : -1;
    day = isTimed ? 0 : width > 1 && capacity != 1 ? 1 : -1;
  }

  private static boolean isDated(Row row) {
    return row.cells().stream()
        .map(When::of)
        .anyMatch(cell -> cell.hasDay() || cell.time() != null);
  }

  /** Names with seats and no day or time are rooms, unless a heading or the names say otherwise. */
  private void refuseRooms() {
    Header header = table.header;
    List<String> names = rows.stream().map(row -> table.cell(row, name)).toList();
    boolean isVague =
        name < 0
            || !header.row.get(name).matches("(?i).*(slot|colou?r|period|round|session|sitting).*");
    boolean isTimeless = day < 0 && start < 0 && !isDated(Row.of(0, names));
    if (isVague
        && isTimeless
        && (header.has(Role.ROOM)
            || names.stream().anyMatch(ROOM_WORD.asPredicate())
            || (capacity >= 0 && header.row.size() > 0))) {
      throw table.rows.error(
          rows.get(0),
          "these are rooms, it seems, but %s. If they are times, call their column 'slot'",
          NO_ROOMS);
    }
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    List<String> cells =
        rows.stream().map(row -> row.value(column)).filter(cell -> !cell.isEmpty()).toList();
    return !cells.isEmpty() && cells.stream().allMatch(Row::isNumber);
  }
}
