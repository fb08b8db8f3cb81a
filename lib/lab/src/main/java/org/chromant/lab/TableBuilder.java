package org.chromant.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Builds a Tablesaw table a row at a time. A column of integers or of numbers is numeric; any other
 * holds text.
 *
 * <pre>{@code
 * Table table = Tables.withColumns("graph", "colors").row("myciel3", 4).build("Results");
 * }</pre>
 */
public final class TableBuilder {
  private final List<String> headings;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  TableBuilder(String... headings) {
    this.headings = List.of(headings);
  }

  /**
   * Adds a row, in which null is a missing value.
   *
   * @throws IllegalArgumentException unless there is one value for each column
   */
  public TableBuilder row(@Nullable Object... values) {
    if (values.length != headings.size()) {
      throw new IllegalArgumentException(
          values.length + " values were given for the columns " + headings);
    }
    rows.add(Arrays.asList(values.clone()));
    return this;
  }

  /** Builds the table. Its name is its caption, and the title of charts made from it. */
  public Table build(String name) {
    Table table = Table.create(name);
    for (int i = 0; i < headings.size(); i++) {
      table.addColumns(column(i));
    }
    return table;
  }

  private Column<?> column(int index) {
    String name = headings.get(index);
    List<@Nullable Object> values = new ArrayList<>();
    rows.forEach(row -> values.add(row.get(index)));
    if (values.stream().allMatch(value -> value == null || value instanceof Integer)) {
      IntColumn integers = IntColumn.create(name);
      values.forEach(integers::appendObj);
      return integers;
    }
    if (values.stream().allMatch(value -> value == null || value instanceof Number)) {
      return DoubleColumn.create(
          name,
          values.stream().mapToDouble(v -> v instanceof Number n ? n.doubleValue() : Double.NaN));
    }
    return StringColumn.create(name, values.stream().map(value -> Objects.toString(value, "")));
  }
}
