package org.chromant.internal.io.columns.side;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.Slot;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/** Reads a table of slots in order of time: a name, and perhaps a day, a capacity and a length. */
public final class SlotTable {
  public static final String NO_ROOMS =
      "Chromant assigns exams to times and not to rooms; list the times, each with all its seats";

  private static final Role[] READ = {Role.SLOT, Role.START, Role.DAY, Role.CAPACITY};
  private static final Pattern ROOM_WORD =
      Pattern.compile("(?i)\\b(hall|gym|room|lab|library|aula|auditorium|theat(er|re)|saal|salle)");
  private static final Pattern DAY_WORD =
      Pattern.compile(
          "(?i)\\b(mon|tue|wed|thu|fri|sat|sun)\\w*( \\d+)?|day ?\\d+|\\d+[-/]\\d+[-/\\d]*");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern CLOCK =
      Pattern.compile("\\d{1,2}:\\d\\d\\D{0,8}(?:\\d{1,2}:\\d\\d.*|\\d\\d.*)?");
  private static final Pattern FINAL_CLOCK = Pattern.compile("(?<=\\S)[ ,T]+" + CLOCK + "$");

  private final SideTable table;
  private final List<Row> rows;
  private final Columns columns;
  private final List<Entry> entries = new ArrayList<>();

  private SlotTable(Table sheet) {
    table = new SideTable(sheet, name -> Optional.empty(), READ);
    rows = table.rows.rows().toList();
    if (rows.isEmpty()) {
      throw table.input.error("there are no slots");
    }
    columns = table.header.row.size() == 0 ? byOrder() : byHeadings(table.header);
    readRows();
  }

  public static SlotTable read(Input input) {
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
    return new SlotTable(table);
  }

  private Columns byHeadings(Header header) {
    int line = header.row.line();
    int day = header.column(Role.DAY);
    int capacity = header.column(Role.CAPACITY);
    int named = header.column(Role.SLOT, Role.START);
    int name = named >= 0 ? named : day != 0 && capacity != 0 ? 0 : day;
    if (header.has(Role.ROOM) && named < 0 && day < 0) {
      throw table.input.error(line, "these are rooms, but " + NO_ROOMS);
    } else if (name < 0) {
      throw table.input.error(line, "no column names the slots; call it 'slot'");
    }
    List<Integer> read = new ArrayList<>(List.of(name));
    Stream.of(Role.DAY, Role.CAPACITY, Role.START, Role.END, Role.MINUTES)
        .map(header::column)
        .forEach(read::add);
    table.noteUnread(read);
    for (int column = 0; column < header.row.size(); column++) {
      if (!read.contains(column) && mayHoldSeats(column, capacity < 0)) {
        throw table.input.error(
            line,
            "the numbers under %s would not be read; have one column called 'capacity', or remove that one",
            quote(header.row.get(column)));
      }
    }
    for (Row row : rows) {
      if (row.size() > header.row.size()) {
        throw table.rows.error(row, "there are more cells than headings: " + row.quoted());
      }
    }
    return new Columns(name, day, capacity, name == header.column(Role.START));
  }

  /** Numbers that could not count the rows may be seats, unless their heading says otherwise. */
  private boolean mayHoldSeats(int column, boolean lacksCapacity) {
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
    return Role.SEATS.isNamedBy(key) || key.contains("capacity") || (lacksCapacity && !counts);
  }

  /** With no header the order is name, day and capacity; or day, time and capacity. */
  private Columns byOrder() {

    int line = rows.get(0).line();
    int width = rows.stream().mapToInt(Row::size).max().orElse(0);
    if (width > 3) {
      throw table.input.error(line, "expected the columns 'slot', 'day' and 'capacity'");
    }
    int capacity = width == 3 ? 2 : holdsNumbers(rows, 1) ? 1 : -1;
    if (capacity < 0 && holdsNumbers(rows.subList(1, rows.size()), 1)) {
      throw table.input.error(
          line, "if this row is a header, call its columns 'slot' and 'capacity' or 'day'");
    }
    return rows.stream().allMatch(row -> CLOCK.matcher(row.get(1)).matches())
        ? new Columns(1, 0, capacity, true)
        : new Columns(0, width > 1 && capacity != 1 ? 1 : -1, capacity, false);
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    List<String> cells =
        rows.stream().map(row -> row.value(column)).filter(cell -> !cell.isEmpty()).toList();
    return !cells.isEmpty() && cells.stream().allMatch(Row::isNumber);
  }

  /** Tells whether the heading of the capacities says that they count people. */
  public boolean countsSeats() {
    return columns.capacity >= 0 && Role.SEATS.isNamedBy(table.header.row.get(columns.capacity));
  }

  public List<Slot> slots() {
    return entries.stream().map(Entry::slot).toList();
  }

  /** Returns the minutes of the slots that have a length, by name. */
  public Map<String, Double> lengths() {
    return entries.stream()
        .filter(entry -> entry.minutes > 0)
        .collect(Collectors.toMap(entry -> entry.slot.name(), Entry::minutes));
  }

  private void readRows() {
    boolean repeats =
        rows.stream().map(this::name).map(Spellings::loose).distinct().count() < rows.size();
    boolean withDay = (columns.timed || repeats) && columns.day != columns.name;
    Set<String> names = new HashSet<>();
    Map<String, List<Integer>> placesByDay = new HashMap<>();
    String day = "";
    for (Row row : rows) {
      day = day(row, day);
      Entry entry =
          entry(
              row,
              new Slot(
                  withDay ? SideTable.slotName(day, name(row)) : name(row), day, capacity(row)));
      List<Integer> places = placesByDay.computeIfAbsent(entry.day, key -> new ArrayList<>());
      Optional<Integer> twin =
          places.stream().filter(place -> entries.get(place).overlaps(entry)).findFirst();
      if (twin.isPresent()) {
        entries.set(twin.get(), merged(row, entries.get(twin.get()), entry));
      } else if (!names.add(Spellings.loose(entry.slot.name()))) {
        throw table.input.error(
            row.line(), "the slot %s is listed twice", quote(entry.slot.name()));
      } else {
        places.addAll(entry.time.isEmpty() ? List.of() : List.of(entries.size()));
        entries.add(entry);
      }
    }
    if (entries.size() < rows.size()) {
      table.input.notice(
          "rows with the same day and time are one slot, with the first one's name and all their seats: %d rows make %d slots. Rooms are not assigned",
          rows.size(), entries.size());
    }
  }

  /** Takes the time from its own column, or else from the name or the day. */
  private Entry entry(Row row, Slot slot) {
    Header header = table.header;
    String start = table.cell(row, header.column(Role.START));
    TimeSpan span =
        Stream.of(start, name(row), table.cell(row, columns.day))
            .flatMap(text -> TimeSpan.in(text).stream())
            .findFirst()
            .orElse(null);
    String length = table.cell(row, header.column(Role.MINUTES));
    String end = table.cell(row, header.column(Role.END));
    double minutes = length.isEmpty() ? 0 : table.minutes(row, length);
    if (!end.isEmpty()) {
      TimeSpan until = TimeSpan.in(end).orElse(null);
      span = span == null || until == null ? null : span.until(until.start());
      if (span == null || span.end() <= span.start()) {
        throw table.input.error(
            row.line(),
            "%s needs a start and a later end, such as 9:00 and 12:00",
            quote(slot.name()));
      }
    }
    String day = Spellings.loose(slot.day());
    if (span != null) {
      int lasts = span.end() - span.start();
      minutes = minutes > 0 && (lasts <= 0 || minutes < lasts) ? minutes : lasts;
      span = lasts > 0 ? span : span.until(span.start() + (int) minutes);
      day = day.isEmpty() ? dayInName(slot.name()) : day;
    }
    // "Morning" is a time too, where rooms show why it may come twice on a day.
    String words =
        header.has(Role.ROOM) ? Spellings.loose(start.isEmpty() ? name(row) : start) : "";
    return new Entry(slot, day, span != null ? "" + span.start() : words, span, minutes);
  }

  /** With no column of days, what a name has beside its time tells the day, unless it is a room. */
  private static String dayInName(String name) {
    String rest = TimeSpan.in(name).map(TimeSpan::rest).orElse(name);
    return Spellings.loose(
        ROOM_WORD.matcher(rest).find()
            ? DAY_WORD.matcher(rest).results().map(found -> found.group()).findFirst().orElse("")
            : rest);
  }

  private static String besideTheTime(Slot slot) {
    return TimeSpan.in(slot.name()).map(TimeSpan::rest).orElse("");
  }

  private Entry merged(Row row, Entry first, Entry second) {
    Slot slot = first.slot;
    String both = quote(slot.name()) + " and " + quote(second.slot.name());
    if (!first.time.equals(second.time) || first.minutes != second.minutes) {
      throw table.input.error(
          row.line(),
          "%s overlap, so a student could be given both; slots must follow each other",
          both);
    } else if (!besideTheTime(slot).equalsIgnoreCase(besideTheTime(second.slot))) {
      throw table.input.error(
          row.line(), "%s are the same time. %s, or have a column 'room'", both, NO_ROOMS);
    }
    Slot whole = new Slot(slot.name(), slot.day(), slot.capacity() + second.slot.capacity());
    return new Entry(whole, first.day, first.time, first.span, first.minutes);
  }

  private String name(Row row) {
    String name = table.cell(row, columns.name);
    if (name.isEmpty()) {
      throw table.rows.error(row, "the slot has no name: " + row.quoted());
    }
    return name;
  }

  /** A blank is the day above, which is how a merged cell is saved as CSV. */
  private String day(Row row, String above) {
    String day = FINAL_CLOCK.matcher(table.cell(row, columns.day)).replaceFirst("");
    if (Stream.of(day, above).allMatch(ISO_DATE.asMatchPredicate()) && day.compareTo(above) < 0) {
      throw table.rows.error(row, "%s comes after %s; list the slots in order of time", day, above);
    }
    return day.isEmpty() || Spellings.loose(day).equals(Spellings.loose(above)) ? above : day;
  }

  private double capacity(Row row) {
    String cell = columns.capacity < 0 ? "" : row.value(columns.capacity);
    boolean whole = countsSeats() || cell.endsWith("0");
    return cell.isEmpty() ? Double.POSITIVE_INFINITY : table.amount(row, cell, "a capacity", whole);
  }

  /**
   * Where the table has what. A column that is missing is -1.
   *
   * @param timed whether the names are times, which mean nothing without their days
   */
  private record Columns(int name, int day, int capacity, boolean timed) {}

  /** A slot with its day and time, in spellings that can be compared. No length is 0 minutes. */
  private record Entry(
      Slot slot, String day, String time, @Nullable TimeSpan span, double minutes) {
    boolean overlaps(Entry other) {
      return time.equals(other.time)
          || (span != null && other.span != null && span.overlaps(other.span));
    }
  }
}
