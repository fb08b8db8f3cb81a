package org.chromant.internal.io.columns.side;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When;
import org.chromant.io.FormatException;

/** Reads a table that says something about vertices: their colors, weights or durations. */
public final class VertexTable {
  private static final String BOUND = ".*(before|after(?!noon)|earliest|latest|deadline).*|by";
  private static final String ADDITION = "(extra|additional|plus|resit|reading).*";
  private static final String PERMISSION = "(allowed|available).*";

  private final SideTable table;
  private final Names names;
  private final int nameColumn;

  private final List<Integer> valueColumns;

  /** The days beside a column of colors, and the two ends of a range of them; or -1. */
  private final int dayColumn;

  private final boolean hasDays;
  private final int fromColumn;
  private final int untilColumn;
  private final List<Integer> unread;

  /**
   * What a problem knows of the names in its tables.
   *
   * @param vertex gives the graph's own spelling of a name that it has
   * @param slots gives the listed slots that a name, a day or a time means
   */
  public record Names(
      Function<String, Optional<String>> vertex, Function<String, List<String>> slots) {}

  /** {@code roles} are those that the values' column may have, best first. */
  private VertexTable(Input input, Names names, Role... roles) {
    this.names = names;
    Table sheet = TableFiles.open(input, found -> isOfVertices(found) && found.has(roles));
    table =
        new SideTable(
            sheet,
            names.vertex,
            Stream.concat(Stream.of(Role.VERTEX), Stream.of(roles)).toArray(Role[]::new));
    Header header = table.header;
    boolean ofColors = List.of(roles).contains(Role.ALLOWED);
    List<Integer> range = ofColors ? header.range() : List.of();
    if (range.isEmpty()) {
      untilColumn = ofColors ? header.column(Role.UNTIL, Role.END) : -1;
      fromColumn =
          untilColumn >= 0 ? header.column(Role.FROM, Role.START) : header.column(Role.FROM);
    } else {
      fromColumn = range.get(0);
      untilColumn = range.get(1);
    }
    dayColumn = ofColors ? header.column(Role.DAY) : -1;
    hasDays = dayColumn >= 0 && table.rows.rows().anyMatch(row -> !row.get(dayColumn).isEmpty());
    List<Integer> when = List.of(dayColumn, fromColumn, untilColumn);
    List<Integer> values =
        Stream.of(roles)
            .map(
                role ->
                    header.best(role).stream().filter(column -> !when.contains(column)).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    nameColumn = header.has(Role.VERTEX) ? table.vertexColumn() : values.contains(0) ? 1 : 0;
    boolean isHeaded = !values.isEmpty() || dayColumn >= 0 || untilColumn >= 0;
    List<Integer> read =
        Stream.of(List.of(nameColumn), when, values).flatMap(List::stream).toList();
    unread = isHeaded ? table.unread(read) : List.of();
    // A list may run on past the last heading.
    valueColumns =
        IntStream.range(0, table.rows.rows().mapToInt(Row::size).max().orElse(0))
            .filter(
                column ->
                    isHeaded
                        ? values.contains(column) || column >= header.row.size()
                        : !read.contains(column))
            .boxed()
            .toList();
    if (ofColors && headed(BOUND) >= 0) {
      throw refusal(
          headed(BOUND), "sets a bound; write the days as a range, under 'from' and 'to'");
    } else if (!ofColors && unread.contains(headed(ADDITION))) {
      throw table.unreadError(headed(ADDITION), "numbers", "add them to the others");
    } else if (values.isEmpty() && header.has(Role.FORBIDDEN) && roles[0] != Role.FORBIDDEN) {
      throw refusal(
          header.column(Role.FORBIDDEN),
          "seems to say what a vertex must not have; give it as --forbidden");
    } else if (!isHeaded && header.has(Role.ROOM)) {
      throw refusal(header.column(Role.ROOM), "names rooms, but " + SlotTable.NO_ROOMS);
    } else if (roles[0] == Role.FORBIDDEN
        && !header.has(Role.FORBIDDEN)
        && headed(PERMISSION) >= 0) {
      throw refusal(
          headed(PERMISSION), "seems to say what a vertex may have; give it as --allowed");
    } else if (ofColors) {
      unread.forEach(table::refuseNegations);
    }
  }

  /** Returns the first column whose heading matches, or -1. */
  private int headed(String pattern) {
    List<String> keys = table.header.keys;
    return IntStream.range(0, keys.size())
        .filter(c -> keys.get(c).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  private FormatException refusal(int column, String why) {
    Row row = table.header.row;
    return table.rows.error(row, "the column %s %s", quote(row.get(column)), why);
  }

  /** A hand-out's sheet of students has exams and slots too. */
  static boolean isOfVertices(Header header) {
    return header.has(Role.VERTEX) && !header.keys.contains("student");
  }

  public static Map<String, String> fixed(Input input, Names names) {
    VertexTable fixed = new VertexTable(input, names, Role.ALLOWED);
    return fixed.oneEach("color", row -> fixed.colors(row, false), (row, cell) -> cell);
  }

  public static Map<String, Double> weights(Input input, Names names) {
    VertexTable weights = new VertexTable(input, names, Role.WEIGHT);
    boolean people = weights.table.header.has(Role.SEATS);
    return weights.oneEach(
        "weight",
        row -> weights.cells(column -> row.value(column)),
        (row, cell) -> weights.table.amount(row, cell, "a weight", people));
  }

  /** A blank is an exam that any slot will do for. */
  public static Map<String, Double> durations(Input input, Names names) {
    VertexTable durations = new VertexTable(input, names, Role.MINUTES);
    Map<String, Double> minutes =
        durations.oneEach("duration", durations::cells, durations.table::minutes);
    durations.table.rows.forEach(row -> minutes.putIfAbsent(durations.vertex(row), 0.0));
    return minutes;
  }

  /** Reads allowed or forbidden colors. A vertex may have several rows, or cells, or a list. */
  public static Map<String, List<String>> lists(Input input, Names names, Role role) {
    VertexTable reader = new VertexTable(input, names, role, Role.ALLOWED);
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (Row row : reader.table.rows) {
      String vertex = reader.vertex(row);
      reader
          .colors(row, true)
          .forEach(color -> lists.computeIfAbsent(vertex, v -> new ArrayList<>()).add(color));
    }
    return reader.unlessMisread(lists, "color");
  }

  /** Joins a row's day, times and range. A day with nothing beside it stands alone. */
  private List<String> colors(Row row, boolean areLists) {
    String from = table.cell(row, fromColumn);
    String until = table.cell(row, untilColumn);
    if (from.isEmpty() != until.isEmpty()) {
      throw table.rows.error(
          row, "a range needs both ends, under 'from' and 'to': " + row.quoted());
    }
    List<String> cells = new ArrayList<>(cells(row));
    cells.addAll(from.isEmpty() ? List.of() : List.of(from + " to " + until));
    List<String> colors = new ArrayList<>();
    for (String day : items(table.cell(row, dayColumn), areLists)) {
      colors.addAll(cells.isEmpty() && !day.isEmpty() ? List.of(day) : List.of());
      cells.forEach(
          cell -> items(cell, areLists).forEach(item -> colors.add(onDay(row, day, item))));
    }
    // A time alone means every day, which beside a day is seldom what was meant.
    for (String time : colors.stream().filter(SideTable::isTimeAlone).toList()) {
      if (colors.stream().anyMatch(color -> When.of(color).hasDay()) || hasDays) {
        throw table.rows.error(
            row, "%s could be on one day or on all; write a day with each time", quote(time));
      }
    }
    List<String> meant = colors.stream().flatMap(color -> slots(color).stream()).toList();
    for (int column : unread) {
      // Beside a fixed slot, a column may say the same in other words.
      List<String> other = Row.isNumber(row.get(column)) ? List.of() : slots(row.get(column));
      if (!other.isEmpty()
          && (areLists ? !other.equals(meant) : Collections.disjoint(other, meant))) {
        throw table.unreadError(column, "slots", "give each a row of its own");
      }
    }
    return colors;
  }

  /** "Mon, 7 June" is one day, and "Mon, Tue" two. */
  private List<String> items(String cell, boolean areLists) {
    return !areLists || cell.isEmpty() || !slots(cell).isEmpty()
        ? List.of(cell)
        : SideTable.split(cell).toList();
  }

  private String onDay(Row row, String day, String color) {
    String joined = SideTable.slotName(day, color);
    List<String> ofDay = slots(day);
    if (!slots(joined).isEmpty() || SideTable.isTimeAlone(color)) {
      return joined;
    } else if (!ofDay.isEmpty() && !slots(color).isEmpty() && !ofDay.containsAll(slots(color))) {
      throw table.rows.error(
          row, "%s is not on %s; correct the one or the other", quote(color), quote(day));
    }
    return color;
  }

  private List<String> slots(String name) {
    return name.isEmpty() ? List.of() : names.slots.apply(name);
  }

  private <T> Map<String, T> oneEach(
      String kind, Function<Row, List<String>> cells, BiFunction<Row, String, T> reader) {
    Map<String, T> found = new LinkedHashMap<>();
    for (Row row : table.rows) {
      String vertex = vertex(row);
      for (String cell : cells.apply(row)) {
        T value = reader.apply(row, cell);
        T earlier = found.putIfAbsent(vertex, value);
        if (earlier != null && !Spellings.loose("" + earlier).equals(Spellings.loose("" + value))) {
          throw table.rows.error(
              row,
              "%s is given a second %s: %s after %s",
              quote(vertex),
              kind,
              quote(cell),
              quote("" + earlier));
        }
      }
    }
    return unlessMisread(found, kind);
  }

  /** Names alone are a wrong delimiter or file, and no weight or duration is no wish for none. */
  private <T> Map<String, T> unlessMisread(Map<String, T> found, String kind) {
    if (found.isEmpty() && (table.header.row.filled() < 2 || !kind.equals("color"))) {
      throw table.input.error(
          "no vertex is given a %s; expected the columns 'vertex' and '%1$s'", kind);
    }
    return found;
  }

  private String vertex(Row row) {
    String name = row.name(table.input, nameColumn);
    boolean first = table.header.row.size() == 0 && row.equals(table.rows.top().get(0));
    String hint = first ? "; if this row is a header, call the column 'vertex'" : "";
    return table
        .find(name)
        .orElseThrow(
            () -> table.rows.error(row, "the graph has no vertex named " + quote(name) + hint));
  }

  private List<String> cells(Row row) {
    return cells(column -> table.cell(row, column));
  }

  private List<String> cells(Function<Integer, String> cellAt) {
    return valueColumns.stream().map(cellAt).filter(cell -> !cell.isEmpty()).toList();
  }
}
