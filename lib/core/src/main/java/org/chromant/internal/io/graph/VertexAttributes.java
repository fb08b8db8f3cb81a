package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.count;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.io.columns.Column;
import org.chromant.internal.io.columns.ColumnValues;
import org.chromant.internal.io.columns.Grid;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.FormulaGuard;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/** A table with a row for each vertex, such as Gephi's table of nodes, joined to a graph. */
public final class VertexAttributes {
  private final Graph graph;
  private final Input input;

  /** The graph's vertices by what a spreadsheet or a typist leaves of their names; -1 for two. */
  private final Map<String, Integer> byTypedName = new HashMap<>();

  private VertexAttributes(Graph graph, Input input) {
    this.graph = graph;
    this.input = input;
  }

  /**
   * Gives a graph the table's other columns as attributes, and the vertices that it lacks.
   *
   * @param names the column or attribute that is to name the vertices, if any
   * @param onlyEdges whether the graph's file has no list of vertices, so that this table is it
   */
  public static Graph join(Graph graph, Input input, @Nullable String names, boolean onlyEdges) {
    Graph joined = new VertexAttributes(graph, input).join(names, onlyEdges);
    for (String notice : input.notices()) {
      joined = joined.withNotice(notice);
    }
    return input.path == null
        ? joined
        : Metadata.of(joined).withSource(input.path).attachTo(joined);
  }

  private Graph join(@Nullable String names, boolean onlyEdges) {
    Table table =
        TableFiles.open(input, header -> header.has(Role.VERTEX) && header.ends().isEmpty());
    if (table.top().isEmpty()) {
      throw input.error("the file is empty");
    }
    // Titles may stand above the header, which comes before any row that starts with a vertex.
    Row first =
        table.top().stream()
            .takeWhile(row -> find(row.get(0)) < 0)
            .filter(row -> row.filled() > 1 && new Header(row).has(Role.VERTEX))
            .findFirst()
            .orElse(table.firstFullRow());
    boolean hasHeader = new Header(first).has(Role.VERTEX) || find(first.get(0)) < 0;
    Grid grid = new Grid(table, new Layout(first, hasHeader, List.of(0)), column -> true);
    Column ids = idColumn(grid);
    Map<String, Integer> rowOfName = rows(grid, ids);
    List<String> own = IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
    List<String> missing = own.stream().filter(name -> !rowOfName.containsKey(name)).toList();
    List<String> more = rowOfName.keySet().stream().filter(name -> !graph.contains(name)).toList();
    if (onlyEdges && !missing.isEmpty()) {
      // It may be a slip, and then the edge that was meant would be missed.
      String doubt =
          "edges end at %s, which %s does not have".formatted(Phrases.list(missing), ids);
      input.settle(0, doubt, "add the rows or correct the edges", Assumption.UNLISTED_VERTICES);
    }
    boolean isMap = Outlines.of(graph).isPresent();
    input.notice("read %s as vertices from %s", count(grid.size(), "row"), ids);
    notice(missing, "with no row");
    notice(more, isMap ? "left out, as the map has no such region" : "added, with no edges");
    List<String> order = new ArrayList<>(onlyEdges ? rowOfName.keySet() : own);
    order.addAll(onlyEdges ? missing : isMap ? List.of() : more);
    Graph all = order.equals(own) ? graph : Metadata.widened(graph, order);
    Attributes.Builder attributes = Metadata.of(all).vertices().toBuilder(key -> key);
    List<Column> others = grid.columns(column -> column.index != ids.index && column.filled() > 0);
    List<String> keys = ColumnValues.keys(others);
    for (int i = 0; i < keys.size(); i++) {
      IntFunction<@Nullable Object> values = ColumnValues.of(others.get(i));
      for (int v = 0; v < order.size(); v++) {
        Integer row = rowOfName.get(order.get(v));
        attributes.put(v, keys.get(i), row == null ? null : values.apply(row));
      }
    }
    notice(keys.stream().filter(graph.attributeTypes()::containsKey).toList());
    Graph joined = Metadata.of(all).withVertices(attributes.build(), all).attachTo(all);
    return ids.heading.equalsIgnoreCase(names)
        ? joined
        : Labels.apply(joined, input, names, Labels.Default.IDS);
  }

  private void notice(List<String> vertices, String fate) {
    if (!vertices.isEmpty()) {
      input.notice("%s %s: %s", count(vertices.size(), "vertex"), fate, Phrases.list(vertices));
    }
  }

  private void notice(List<String> replaced) {
    if (!replaced.isEmpty()) {
      input.notice("its values of %s replace the graph's own", Phrases.list(replaced));
    }
  }

  /**
   * Takes the column "id" if it names any vertex, or else the first of those that name the most.
   */
  private Column idColumn(Grid grid) {
    Map<Column, Long> named = new LinkedHashMap<>();
    for (Column column : grid.columns()) {
      long found = column.values().stream().filter(cell -> find(cell) >= 0).count();
      named.put(
          column, found > 0 && column.heading.equalsIgnoreCase("id") ? Long.MAX_VALUE : found);
    }
    var best = named.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
    if (best.getValue() == 0 && graph.vertexCount() > 0) {
      throw grid.error("no column names the graph's vertices, such as %s", quote(graph.name(0)));
    }
    return best.getKey();
  }

  /** Returns each row by its vertex, in order, under the graph's spelling if it has one. */
  private Map<String, Integer> rows(Grid grid, Column ids) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (int row = 0; row < grid.size(); row++) {
      String cell = FormulaGuard.unguard(grid.name(ids, row));
      if (cell.isEmpty()) {
        throw input.error(grid.line(row), "%s is blank; name the vertex, or remove the row", ids);
      }
      Integer earlier = rows.put(find(cell) < 0 ? cell : graph.name(find(cell)), row);
      if (earlier != null) {
        throw input.error(
            grid.line(row),
            "%s has a row already, on line %s; give each vertex one",
            quote(cell),
            grid.line(earlier));
      }
    }
    return rows;
  }

  private int find(String cell) {
    if (graph.contains(cell)) {
      return graph.indexOf(cell);
    }
    for (int v = byTypedName.isEmpty() ? 0 : graph.vertexCount(); v < graph.vertexCount(); v++) {
      byTypedName.merge(Spellings.typed(graph.name(v)), v, (first, second) -> -1);
    }
    return byTypedName.getOrDefault(Spellings.typed(FormulaGuard.unguard(cell)), -1);
  }
}
