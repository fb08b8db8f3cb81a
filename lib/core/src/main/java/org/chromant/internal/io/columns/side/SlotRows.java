package org.chromant.internal.io.columns.side;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chromant.Slot;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When;
import org.chromant.internal.text.When.Span;
import org.jspecify.annotations.Nullable;

/** The slots that a table's rows make, in order of time. Rooms that share a time are one slot. */
public final class SlotRows {
  public final List<Slot> slots = new ArrayList<>();

  /** By name, for the slots that have them. */
  public final Map<String, Span> times = new HashMap<>();

  public final Map<String, Double> lengths = new HashMap<>();

  /** Whether the heading of the capacities says that they count people. */
  public final boolean countsPeople;

  private final SlotTable columns;
  private final SideTable table;
  private final int room;

  /** The first spelling of each day. */
  private final Map<String, When> days = new LinkedHashMap<>();

  /** The rows of each slot. A row with no time is a slot by itself. */
  private final Map<List<Object>, List<Entry>> bySlot = new LinkedHashMap<>();

  private record Entry(
      Row row, int place, String name, String day, @Nullable Span time, double minutes) {}

  SlotRows(SlotTable columns) {
    this.columns = columns;
    table = columns.table;
    room = table.header.column(Role.ROOM);
    countsPeople =
        columns.capacity >= 0 && Role.SEATS.isNamedBy(table.header.row.get(columns.capacity));
    List<Entry> entries = entries();
    for (Entry entry : entries) {
      bySlot.computeIfAbsent(key(entry), key -> new ArrayList<>()).add(entry);
    }
    boolean repeats =
        entries.stream().map(e -> Spellings.loose(e.name)).distinct().count() < entries.size();
    boolean withDay =
        (columns.name == columns.start || repeats)
            && columns.day >= 0
            && columns.day != columns.name;
    // Names alone give days only where a day has several slots, as "Mon" may be a mere color.
    boolean hasDays = columns.day >= 0 || days.size() < bySlot.size();
    Set<String> names = new HashSet<>();
    for (List<Entry> rooms : inOrder()) {
      Entry first = rooms.get(0);
      String name = withDay ? SideTable.slotName(first.day, first.name) : first.name;
      if (!names.add(Spellings.loose(name))) {
        throw table.rows.error(first.row, "the slot %s is listed twice", quote(name));
      }
      slots.add(new Slot(name, hasDays ? first.day : "", seats(rooms)));
      if (first.time != null) {
        times.put(name, first.time);
      }
      if (first.minutes > 0) {
        lengths.put(name, first.minutes);
      }
    }
    if (slots.size() < entries.size()) {
      table.input.notice(
          "rows with the same day and time are one slot, with the first one's name and all their seats: %d rows make %d slots. Rooms are not assigned",
          entries.size(), slots.size());
    }
  }

  private List<Entry> entries() {
    List<Row> rows = columns.rows;
    int timed = columns.start >= 0 ? columns.start : columns.name;
    // Under "time", 1, 2 and 3 count the periods. Under "slot" beside a day, 9-12 is a time.
    boolean isClock =
        columns.start >= 0
            ? !rows.get(0).get(timed).matches("0?[01]")
            : columns.day >= 0
                && rows.stream()
                    .map(row -> When.ofTime(row.get(timed)).time())
                    .allMatch(time -> time != null && time.minutes() > 0);
    boolean namesTellDays =
        columns.day < 0 && rows.stream().allMatch(row -> !dayInName(row).isEmpty());
    List<Entry> entries = new ArrayList<>();
    Entry above = null;
    for (Row row : rows) {
      String name = table.cell(row, columns.name);
      if (name.isEmpty()) {
        throw table.rows.error(row, "the slot has no name: " + row.quoted());
      }
      String day =
          day(
              row,
              namesTellDays ? dayInName(row) : dayInColumn(row),
              above == null ? "" : above.day);
      Span time = time(row, isClock);
      if (above != null && above.day.equals(day) && !day.isEmpty()) {
        refuseIfUnplaced(above, time != null);
        time = time != null && above.time != null && room < 0 ? time.after(above.time) : time;
      }
      String length = table.cell(row, table.header.column(Role.MINUTES));
      Entry entry =
          new Entry(
              row,
              entries.size(),
              name,
              day,
              time,
              length.isEmpty() ? 0 : table.minutes(row, length));
      if (above != null && above.day.equals(day) && !day.isEmpty()) {
        refuseIfUnplaced(entry, above.time != null);
      }
      entries.add(entry);
      above = entry;
    }
    return entries;
  }

  /** A word such as "Morning" is a time only among other words, as it may overlap any hour. */
  private void refuseIfUnplaced(Entry entry, boolean isBesideATime) {
    String cell = table.cell(entry.row, columns.start >= 0 ? columns.start : columns.name);
    boolean looksTimed =
        When.of(cell).isFaulty()
            || cell.matches("(?i).*(all|full|whole).?day.*")
            || (columns.start >= 0 && cell.matches(".*\\d\\D+\\d.*"));
    if (entry.time == null && (isBesideATime || looksTimed)) {
      throw table.rows.error(
          entry.row,
          "%s has no time that can be placed, so it may overlap another slot of %s; write one such as 9:00 or 2:00-3:30 pm",
          entry.row.quoted(),
          quote(entry.day));
    }
  }

  private String dayInName(Row row) {
    When start = When.of(table.cell(row, columns.start));
    return (start.hasDay() ? start : When.of(table.cell(row, columns.name))).day();
  }

  private String dayInColumn(Row row) {
    String cell = table.cell(row, columns.day);
    return columns.start < 0 || cell.contains(":") ? When.of(cell).besideTime() : cell;
  }

  /** Gives a day its first spelling. A blank is the day above, as a merged cell is saved so. */
  private String day(Row row, String text, String above) {
    When day = When.of(text);
    When last = days.get(above);
    if (text.isEmpty()
        || (last != null
            && day.hasDay()
            && day.dates().isEmpty()
            && day.rest().isEmpty()
            && day.describesDay(last))) {
      return above;
    }
    String known =
        days.entrySet().stream()
            .filter(other -> day.isSameDay(other.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(text);
    if (days.putIfAbsent(known, day) == null && last != null && day.isBefore(last)) {
      throw table.rows.error(
          row, "%s comes after %s; list the slots in order of time", text, above);
    }
    return known;
  }

  /** Takes the time from its own column, or else from the name or the day. */
  private @Nullable Span time(Row row, boolean isClock) {
    String text = table.cell(row, columns.start >= 0 ? columns.start : columns.name);
    When start = isClock ? When.ofTime(text) : When.of(text);
    for (int column : List.of(columns.name, columns.day)) {
      start =
          start.time() != null || start.isFaulty() || column == columns.start
              ? start
              : When.of(table.cell(row, column));
    }
    String end = table.cell(row, columns.end);
    if (end.isEmpty()) {
      return start.time();
    }
    Span whole = When.ofTime(start.clock() + " - " + When.ofTime(end).clock()).time();
    if (whole == null || whole.minutes() == 0) {
      throw table.rows.error(
          row, "%s needs a start and a later end, such as 9:00 and 12:00", row.quoted());
    }
    return whole;
  }

  /** Returns what the rows of one slot share. With no days, the rest of a name tells the day. */
  private List<Object> key(Entry entry) {
    if (entry.time == null) {
      // "Morning" is a time too, where rooms show why it may come twice on a day.
      String words = table.cell(entry.row, columns.start >= 0 ? columns.start : columns.name);
      return room < 0 ? List.of(entry.place) : List.of(entry.day, Spellings.loose(words));
    }
    String rest = When.of(entry.name).rest();
    boolean tellsDay = entry.day.isEmpty() && !SlotTable.ROOM_WORD.matcher(rest).find();
    return List.of(
        tellsDay ? Spellings.loose(When.of(entry.name).besideTime()) : entry.day,
        entry.time.start());
  }

  /** Sorts each day by time. A day that comes again stays apart, unless rooms explain that. */
  private List<List<Entry>> inOrder() {
    List<List<Entry>> all = new ArrayList<>(bySlot.values());
    Map<String, Integer> firstOfDay = new HashMap<>();
    Map<Entry, Integer> runs = new HashMap<>();
    String last = "";
    for (List<Entry> rooms : all) {
      Entry entry = rooms.get(0);
      if (entry.day.isEmpty() || (room < 0 && !entry.day.equals(last))) {
        firstOfDay.clear();
      }
      runs.put(entry, firstOfDay.computeIfAbsent(entry.day, day -> entry.place));
      last = entry.day;
    }
    all.sort(
        Comparator.comparing(
            rooms -> rooms.get(0),
            Comparator.<Entry>comparingInt(entry -> runs.getOrDefault(entry, 0))
                .thenComparingInt(entry -> entry.time == null ? 0 : entry.time.start())));
    return all;
  }

  /** Adds up the seats of rows that share a time, if they can only be different rooms. */
  private double seats(List<Entry> rooms) {
    Entry first = rooms.get(0);
    Set<Object> seen = new HashSet<>();
    double seats = 0;
    for (Entry entry : rooms) {
      String both = quote(first.name) + " and " + quote(entry.name);
      boolean isNew =
          seen.add(room >= 0 ? Spellings.loose(entry.row.get(room)) : entry.row.cells());
      if (first.minutes != entry.minutes
          || (first.time != null
              && first.time.minutes() != Objects.requireNonNull(entry.time).minutes())) {
        throw table.rows.error(
            entry.row,
            "%s overlap, so a student could be given both; slots must follow each other",
            both);
      } else if (When.of(first.name).time() != null
          && !When.of(first.name).rest().equals(When.of(entry.name).rest())) {
        throw table.rows.error(
            entry.row,
            "%s are the same time. %s, or have a column 'room'",
            both,
            SlotTable.NO_ROOMS);
      } else if (!isNew || (room < 0 && entry.place != first.place + seen.size() - 1)) {
        throw table.rows.error(
            entry.row,
            "the time of line %d is listed twice; if it is another day, give each day a name of its own, or if another room, have a column 'room'",
            first.row.line());
      }
      String cell = columns.capacity < 0 ? "" : entry.row.value(columns.capacity);
      seats +=
          cell.isEmpty()
              ? Double.POSITIVE_INFINITY
              : table.amount(entry.row, cell, "a capacity", countsPeople || cell.endsWith("0"));
    }
    return seats;
  }
}
