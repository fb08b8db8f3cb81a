package org.chromant.internal.io.columns.edges;

import static org.chromant.internal.io.columns.Shares.most;
import static org.chromant.internal.io.columns.Shares.where;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.graph.EdgeList;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.io.columns.CellLists;
import org.chromant.internal.io.columns.Column;
import org.chromant.internal.io.columns.ColumnValues;
import org.chromant.internal.io.columns.Grid;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Plausibility;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/** Tables with a vertex in one column, and in another its neighbor or a list of its neighbors. */
public final class EdgeTableReader {
  private final Input input;
  private final Grid grid;
  private final Column owners;
  private final List<Column> neighbors;
  private final EdgeCollector edges;

  private final Plausibility plausibility;

  /** The edges of a table that has a row for each, and the row of each of them. */
  private final EdgeList.Builder given = new EdgeList.Builder();

  private final IntStream.Builder rowOfEdge = IntStream.builder();

  private EdgeTableReader(Table table, Layout layout, Plausibility plausibility) {
    this.plausibility = plausibility;
    input = table.input();
    edges = plausibility.edges;
    IntPredicate named =
        column -> layout.hasHeader() && !layout.first().get(column).startsWith("Unnamed: ");
    grid = new Grid(table, layout, named.or(layout.columns()::contains));
    owners = grid.column(layout.columns().get(0));
    neighbors = new ArrayList<>(layout.columns().stream().skip(1).map(grid::column).toList());
  }

  public static Graph read(Table table, ReadOptions options) {
    Optional<SizeLine> sizes =
        options.columns().isEmpty() ? SizeLine.find(table, table.top(), options) : Optional.empty();
    Layout layout =
        sizes.isPresent()
            ? EdgeColumns.find(table.below(sizes.get().line()), options.withHeader(false))
            : EdgeColumns.find(table, options);
    boolean trusted =
        options.saysEdges()
            || !options.columns().isEmpty()
            || (layout.hasHeader() && EdgeColumns.known(table, options).isPresent());
    Plausibility plausibility = new Plausibility(table.input(), trusted);
    Table body = sizes.map(found -> table.below(found.line())).orElse(table);
    var reader = new EdgeTableReader(body, layout, plausibility);

    reader.addUnheaded();
    boolean lists = reader.addRows(false);
    sizes.ifPresent(found -> found.addTo(reader.edges, table.input()));
    if (options.columns().isEmpty()) {
      reader.checkUnread(table);
    }
    Graph graph = reader.edges.build();
    plausibility.check(graph, table.width());
    if (lists) {
      plausibility.checkMutual(graph);
    }
    if (!options.saysEdges()) {
      boolean headed =
          Stream.of(reader.owners, reader.neighbors.get(0))
              .anyMatch(column -> Role.isStudent(column.heading) || column.is(Role.EXAM));
      plausibility.checkSides(graph, headed && !trusted);
    }
    return lists ? graph : reader.withOtherColumns(graph);
  }

  /**
   * Keeps the rows as they are, if they say more than the graph: weights, directions or repeats.
   */
  private Graph withOtherColumns(Graph graph) {
    List<Column> others =
        grid.columns(
            column ->
                !grid.layout.columns().contains(column.index)
                    && !column.heading.isEmpty()
                    && column.filled() > 0);
    if (others.isEmpty() && given.size() == graph.edgeCount()) {
      return graph;
    }
    int[] rows = rowOfEdge.build().toArray();
    List<String> keys = ColumnValues.keys(others);
    for (int i = 0; i < keys.size(); i++) {
      Column column = others.get(i);
      boolean isGephis =
          keys.get(i).equalsIgnoreCase("type")
              && column.all(cell -> cell.matches("(?i)(un)?directed"));
      IntFunction<@Nullable Object> values = ColumnValues.of(column);
      for (int edge = 0; edge < rows.length; edge++) {
        if (isGephis) {
          given.setDirected(edge, column.get(rows[edge]).equalsIgnoreCase("directed"));
        } else {
          given.attributes.put(edge, keys.get(i), values.apply(rows[edge]));
        }
      }
    }
    return Metadata.NONE.withEdges(given.build(false)).attachTo(graph);
  }

  /** Reads a table whose rows are each a vertex and a cell that lists its neighbors. */
  static void readLists(Table table, Layout layout, Plausibility plausibility) {
    new EdgeTableReader(table, layout, plausibility).addRows(true);
  }

  /** A list of neighbors may run on under blank headings. */
  private void addUnheaded() {
    Column last = neighbors.get(neighbors.size() - 1);
    List<Column> unheaded = grid.unheadedAfter(last);
    boolean names =
        unheaded.stream()
            .anyMatch(column -> column.sharesWords(owners) || column.sharesWords(last));
    if (last.isPlural() || (names && !owners.repeats())) {
      neighbors.addAll(unheaded);
    } else if (names) {
      throw grid.error(
          "there are names in %s, under no heading; give each edge a row of its own, or head the columns 'vertex' and 'neighbors'",
          Grid.describe(unheaded));
    }
  }

  /** Adds the edges, and tells whether the rows held lists. */
  private boolean addRows(boolean promised) {
    CellLists lists = new CellLists(grid, neighbors, owners, CellLists.Of.NEIGHBORS, promised);
    boolean several = promised || lists.areSeveral();
    if (promised) {
      // A vertex is spelled as in its own row.
      owners.values().forEach(name -> edges.typedVertex(0, name));
    }
    List<Integer> lone = new ArrayList<>();
    int[] knownOwners = new int[owners.values().size() + 1];
    int[] knownNeighbors = new int[neighbors.get(0).values().size() + 1];
    for (int row = 0; row < grid.size(); row++) {
      int line = grid.line(row);
      int u = owners.code(row) == 0 ? -1 : vertex(knownOwners, owners, row);
      if (!several && u >= 0 && neighbors.get(0).code(row) != 0) {
        int v = vertex(knownNeighbors, neighbors.get(0), row);
        plausibility.edge(line, u, v);
        given.add(u, v);
        rowOfEdge.add(row);
        continue;
      }
      List<String> listed = lists.namesIn(row);
      listed.removeIf(name -> several && isNone(name));
      // A full stop may end the list, and not belong to its last name.
      listed.replaceAll(
          name ->
              owners.contains(name) || !owners.contains(Spellings.withoutStop(name))
                  ? name
                  : Spellings.withoutStop(name));
      listed.forEach(name -> plausibility.listed(line, u, name));
      if (u < 0 && !listed.isEmpty() && (several || followsItsOwner(row))) {
        throw input.error(
            line, owners + " is blank; if the cell was merged with the one above, fill it in");
      } else if (u < 0 && listed.isEmpty()) {
        input.notice("rows with no name in either column were skipped");
      } else if (!several && (u < 0 || listed.isEmpty())) {
        lone.add(line);
      }
    }
    if (!lone.isEmpty()) {
      input.notice(
          "%s with only one name, first on line %s, gave a vertex but no edge",
          Phrases.count(lone.size(), "row"), lone.get(0));
    }
    String rows = Phrases.count(grid.size(), "row");
    if (several) {
      input.notice("read %s as vertices from %s and their neighbors from %s", rows, owners, lists);
    } else {
      input.notice("read %s as edges between %s and %s", rows, owners, neighbors.get(0));
    }
    return several;
  }

  /** Returns the vertex of a cell that is one name. Its code spares a search for the name. */
  private int vertex(int[] known, Column column, int row) {
    int code = column.code(row);
    if (known[code] == 0) {
      known[code] = 1 + edges.typedVertex(grid.line(row), grid.name(column, row));
    }
    return known[code] - 1;
  }

  private boolean isNone(String name) {
    return !owners.contains(name)
        && (Spellings.marksMissingValue(name) || name.equalsIgnoreCase("none"));
  }

  /** Where each vertex is written once, a blank below it stands for that vertex again. */
  private boolean followsItsOwner(int row) {
    return row > 0
        && !owners.repeats()
        && (grid.size() - owners.filled() > 1 || owners.contains(neighbors.get(0).get(row)));
  }

  /** Refuses to leave out a column that names other vertices than those of its row. */
  private void checkUnread(Table table) {
    List<Row> body = table.topBelow(grid.layout.first());
    for (int column = 0; column < Math.min(table.width(), 50); column++) {
      int index = column;
      List<Row> naming =
          where(body, row -> Collections.frequency(row.cells(), row.get(index)) == 1);
      if (index != owners.index
          && neighbors.stream().noneMatch(read -> read.index == index)
          && !Role.isDetail(grid.column(index).heading)
          && most(
              EdgeColumns.words(naming, index),
              word -> owners.contains(word) || neighbors.get(0).contains(word))) {
        throw grid.error(
            "%s names vertices too; give each edge a row of its own, or to leave that column out, use %s",
            grid.column(index), grid.layout.option(grid.layout.columns()));
      }
    }
  }
}
