package org.chromant.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Components;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Makes the table of a graph's vertices. */
final class VertexColumns {
  private VertexColumns() {}

  static Table of(Graph graph) {
    int size = graph.vertexCount();
    int[] component = new int[size];
    int[][] components = Components.largestFirst(Adjacency.of(graph));
    for (int number = 1; number <= components.length; number++) {
      for (int v : components[number - 1]) {
        component[v] = number;
      }
    }
    Table table =
        Table.create(
            graph.title(),
            StringColumn.create("vertex", IntStream.range(0, size).mapToObj(graph::name)),
            IntColumn.create("degree", IntStream.range(0, size).map(graph::degree)),
            IntColumn.create("core", Adjacency.of(graph).cores().number.clone()),
            IntColumn.create("component", component));
    List<Map<String, Object>> rows = IntStream.range(0, size).mapToObj(graph::attributes).toList();
    graph
        .attributeTypes()
        .forEach(
            (key, type) -> {
              List<@Nullable Object> values = new ArrayList<>();
              rows.forEach(row -> values.add(row.get(key)));
              // Tablesaw takes two names for one if they differ only in letter case.
              String name = Attributes.numbered(key.strip(), free -> !table.containsColumn(free));
              table.addColumns(column(name, type, values));
            });
    return table;
  }

  private static Column<?> column(String name, Class<?> type, List<@Nullable Object> values) {
    if (type == String.class) {
      return StringColumn.create(name, values.stream().map(value -> Objects.toString(value, "")));
    }
    // Tablesaw marks a missing int by the smallest one.
    boolean small =
        values.stream()
            .allMatch(
                value ->
                    !(value instanceof Long whole)
                        || (whole > Integer.MIN_VALUE && whole <= Integer.MAX_VALUE));
    Column<?> column =
        type == Boolean.class
            ? BooleanColumn.create(name)
            : type == Double.class
                ? DoubleColumn.create(name)
                : small ? IntColumn.create(name) : LongColumn.create(name);
    for (Object value : values) {
      column.appendObj(small && value instanceof Long whole ? (Object) whole.intValue() : value);
    }
    return column;
  }
}
