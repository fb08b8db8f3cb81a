package org.chromant.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table's rows, gathered into the points of a chart by the values of some key columns. */
final class PointMeans {
  private static final int MOST_NAMED = 6;

  private final Table table;
  private final Column<?> value;
  private final List<Column<?>> keys;
  private final Map<List<String>, List<Integer>> rowsAt = new LinkedHashMap<>();

  /** Leaves out the rows that lack the value or a key. */
  PointMeans(Table table, String value, String... keys) {
    this.table = table;
    this.value = Tables.column(table, value);
    this.keys = Arrays.stream(keys).<Column<?>>map(key -> Tables.column(table, key)).toList();
    if (!(this.value instanceof NumericColumn || this.value instanceof BooleanColumn)) {
      throw new IllegalArgumentException("the column '" + value + "' does not hold numbers");
    }
    for (int row = 0; row < table.rowCount(); row++) {
      int at = row;
      List<String> point = this.keys.stream().map(key -> Tables.name(key, at)).toList();
      if (!this.value.isMissing(row) && !point.contains("")) {
        rowsAt.computeIfAbsent(point, key -> new ArrayList<>()).add(row);
      }
    }
  }

  /** Returns a key's values: numbers in rising order, and others in that of their first rows. */
  List<String> values(int key) {
    if (rowsAt.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to plot: no row has both '"
              + value.name()
              + "' and "
              + keys.stream().map(Column::name).toList());
    }
    var values = rowsAt.keySet().stream().map(point -> point.get(key)).distinct();
    return (isNumeric(key)
            ? values.sorted(Comparator.comparingDouble(Double::parseDouble))
            : values)
        .toList();
  }

  boolean isNumeric(int key) {
    return keys.get(key) instanceof NumericColumn;
  }

  /** Returns the mean at a point, in which true counts as 1; NaN if it has no row. */
  double at(String... point) {
    return rowsAt.getOrDefault(List.of(point), List.of()).stream()
        .mapToDouble(
            row ->
                value instanceof BooleanColumn flags
                    ? flags.getDouble(row)
                    : ((NumericColumn<?>) value).getDouble(row))
        .average()
        .orElse(Double.NaN);
  }

  /** Names what {@link #at} returns. */
  String quantity() {
    if (value instanceof BooleanColumn) {
      return "share " + value.name();
    }
    return rowsAt.values().stream().anyMatch(rows -> rows.size() > 1)
        ? "mean " + value.name()
        : value.name();
  }

  /**
   * Returns the table's name, and the columns that vary within a point. In a table of runs, only
   * those before "seed" count, as the others are outcomes.
   *
   * @param anyTable whether a table with no seeds is examined too
   */
  String title(boolean anyTable) {
    int factors =
        table.containsColumn("seed")
            ? table.columnIndex("seed")
            : anyTable ? table.columnCount() : 0;
    List<String> pooled =
        table.columns().subList(0, factors).stream()
            .filter(column -> !column.name().equals(value.name()) && variesWithinAPoint(column))
            .map(Column::name)
            .collect(Collectors.toCollection(ArrayList::new));
    // Samples of one family are repetitions, as seeds are, and each has a title of its own.
    if (pooled.remove("graph_seed")) {
      pooled.remove("instance");
    }
    String name = table.name() == null ? "" : table.name();
    if (pooled.isEmpty()) {
      return name;
    }
    String list =
        String.join(", ", pooled.subList(0, Math.min(MOST_NAMED, pooled.size())))
            + (pooled.size() > MOST_NAMED ? " and more" : "");
    return (name.isEmpty() ? "Pooled over " : name + ", pooled over ") + list;
  }

  private boolean variesWithinAPoint(Column<?> column) {
    return rowsAt.values().stream()
        .anyMatch(
            rows -> rows.stream().map(row -> Tables.name(column, row)).distinct().count() > 1);
  }
}
