package org.chromant.internal.io.columns.side;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Spellings;
import org.chromant.io.FormatException;

/** Reads a table that says something about vertices: their colors, weights or durations. */
public final class VertexTable {
  private final SideTable table;
  private final Graph graph;
  private final int nameColumn;

  /** Is empty if all other columns hold values. */
  private final List<Integer> valueColumns;

  /** The days beside a column of colors, or -1. A time means nothing without its day. */
  private final int dayColumn;

  private final boolean isTimed;

  /** {@code roles} are those that the values' column may have, best first. */
  private VertexTable(
      Input input, Graph graph, Function<String, Optional<String>> vertices, Role... roles) {
    this.graph = graph;
    Table sheet = TableFiles.open(input, found -> isOfVertices(found) && found.has(roles));
    table =
        new SideTable(
            sheet,
            vertices,
            Stream.concat(Stream.of(Role.VERTEX), Stream.of(roles)).toArray(Role[]::new));
    Header header = table.header;
    List<Integer> values =
        Stream.of(roles)
            .map(header::best)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    nameColumn = header.has(Role.VERTEX) ? table.vertexColumn() : values.contains(0) ? 1 : 0;
    // A list may run on past the last heading, unless another column follows it.
    valueColumns = values.size() == header.row.size() - 1 && nameColumn == 0 ? List.of() : values;
    isTimed = values.contains(header.column(Role.START));
    dayColumn =
        values.isEmpty() || !List.of(roles).contains(Role.ALLOWED) ? -1 : header.column(Role.DAY);
    if (values.isEmpty() && header.has(Role.FORBIDDEN)) {
      throw refusal(
          Role.FORBIDDEN, "seems to say what a vertex must not have; give it as --forbidden");
    } else if (values.isEmpty() && header.has(Role.ROOM)) {
      throw refusal(Role.ROOM, "names rooms, but " + SlotTable.NO_ROOMS);
    } else if (roles[0] == Role.FORBIDDEN
        && !header.has(Role.FORBIDDEN)
        && header.keys.stream().anyMatch(key -> key.startsWith("allowed"))) {
      throw refusal(Role.ALLOWED, "seems to say what a vertex may have; give it as --allowed");
    } else if (!values.isEmpty()) {
      table.noteUnread(Stream.concat(Stream.of(nameColumn, dayColumn), values.stream()).toList());
    }
  }

  private FormatException refusal(Role role, String why) {
    Header header = table.header;
    return table.input.error(
        header.row.line(),
        "the column %s %s",
        quote(header.row.get(Math.max(0, header.column(role)))),
        why);
  }

  /** A hand-out's sheet of students has exams and slots too. */
  static boolean isOfVertices(Header header) {
    return header.has(Role.VERTEX) && !header.keys.contains("student");
  }

  /** {@code vertices} gives the graph's own spelling of a name that it has. */
  public static Map<String, String> fixed(
      Input input, Graph graph, Function<String, Optional<String>> vertices) {
    return new VertexTable(input, graph, vertices, Role.ALLOWED)
        .oneEach("color", false, (row, cell) -> cell);
  }

  public static Map<String, Double> weights(
      Input input, Graph graph, Function<String, Optional<String>> vertices) {
    VertexTable weights = new VertexTable(input, graph, vertices, Role.WEIGHT);
    boolean people = weights.table.header.has(Role.SEATS);
    return weights.oneEach(
        "weight", true, (row, cell) -> weights.table.amount(row, cell, "a weight", people));
  }

  public static Map<String, Double> durations(
      Input input, Graph graph, Function<String, Optional<String>> vertices) {
    VertexTable durations = new VertexTable(input, graph, vertices, Role.MINUTES);
    return durations.oneEach("duration", false, durations.table::minutes);
  }

  /**
   * Reads allowed or forbidden colors. A vertex may have several rows, several cells, or a list in
   * a cell that is no known color. A day with no slot beside it stands alone.
   */
  public static Map<String, List<String>> lists(
      Input input,
      Graph graph,
      Function<String, Optional<String>> vertices,
      Role role,
      Predicate<String> isColor) {
    VertexTable reader = new VertexTable(input, graph, vertices, role, Role.ALLOWED);
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (Row row : reader.table.rows) {
      String vertex = reader.vertex(row);
      String day = reader.table.cell(row, reader.dayColumn);
      List<String> cells = reader.values(row, false);
      (cells.isEmpty() ? List.of(day) : cells)
          .stream()
              .flatMap(cell -> isColor.test(cell) ? Stream.of(cell) : SideTable.split(cell))
              .map(
                  cell ->
                      isColor.test(SideTable.slotName(day, cell))
                          ? SideTable.slotName(day, cell)
                          : cell)
              .forEach(color -> lists.computeIfAbsent(vertex, v -> new ArrayList<>()).add(color));
    }
    return reader.unlessMisread(lists, "color");
  }

  private <T> Map<String, T> oneEach(
      String kind, boolean exact, BiFunction<Row, String, T> reader) {
    Map<String, T> found = new LinkedHashMap<>();
    for (Row row : table.rows) {
      String vertex = vertex(row);
      List<String> cells = values(row, exact);
      if (cells.isEmpty() && isTimed && !table.cell(row, dayColumn).isEmpty()) {
        throw table.input.error(row.line(), "a day with no time names no slot: " + row.quoted());
      }
      for (String cell : cells) {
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

  /** Names alone are more likely a wrong delimiter or file than a wish for no constraint. */
  private <T> Map<String, T> unlessMisread(Map<String, T> found, String kind) {
    if (found.isEmpty() && table.header.row.filled() < 2) {
      throw table.input.error(
          "no vertex is given a %s; expected the columns 'vertex' and '%1$s'", kind);
    }
    return found;
  }

  private String vertex(Row row) {
    String name = row.name(table.input, nameColumn);
    return table.find(name).orElseThrow(() -> unknown(row, name));
  }

  private FormatException unknown(Row row, String name) {
    boolean first = table.header.row.size() == 0 && row.equals(table.rows.top().get(0));
    String hint =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(graph::name)
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .map(similar -> "; did you mean " + quote(similar) + "?")
            .orElse(first ? "; if this row is a header, call the column 'vertex'" : "");
    return table.rows.error(row, "the graph has no vertex named " + quote(name) + hint);
  }

  /** Returns the cells as they are shown, or with {@code exact} their numbers unrounded. */
  private List<String> values(Row row, boolean exact) {
    List<String> cells =
        IntStream.range(0, row.size())
            .filter(column -> column != nameColumn)
            .filter(column -> valueColumns.isEmpty() || valueColumns.contains(column))
            .mapToObj(column -> exact ? row.value(column) : table.cell(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    String day = table.cell(row, dayColumn);
    if (day.isEmpty() || !isTimed) {
      return cells;
    }
    return cells.stream()
        .flatMap(SideTable::split)
        .map(time -> SideTable.slotName(day, time))
        .toList();
  }
}
