package org.chromant.internal.io.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.FormulaGuard;
import org.chromant.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/** A table's column as an attribute of vertices or edges. */
public final class ColumnValues {
  private ColumnValues() {}

  /** Returns each row's value. Among numbers, a mark such as NA is none. */
  public static IntFunction<@Nullable Object> of(Column column) {
    List<@Nullable Object> values = new ArrayList<>(column.values().size() + 1);
    values.add(null);
    column.values().forEach(cell -> values.add(Values.guess(cell)));
    if (values.stream().anyMatch(String.class::isInstance)) {
      Function<String, @Nullable String> plain = spelling(column);
      for (int code = 1; code < values.size(); code++) {
        String cell = plain.apply(column.values().get(code - 1));
        values.set(code, cell == null ? null : Values.guess(cell));
      }
    }
    return row -> values.get(column.code(row));
  }

  /** Undoes what spreadsheets, R and pandas do to numbers and truth values. */
  private static Function<String, @Nullable String> spelling(Column column) {
    if (column.all(cell -> Row.isNumber(cell) || Spellings.marksMissingValue(cell))
        && column.any(Row::isNumber)) {
      // A comma that cannot mark thousands shows that the column's commas are decimal.
      boolean commas =
          column.any(cell -> cell.contains(",") && !cell.matches("-?[1-9]\\d{0,2},\\d{3}"));
      return cell ->
          Spellings.marksMissingValue(cell) ? null : commas ? cell.replace(',', '.') : cell;
    }
    return column.all(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"))
        ? cell -> cell.toLowerCase(Locale.ROOT)
        : FormulaGuard::unguard;
  }

  /** Returns a key for each column: its heading, with a number if an earlier one has it too. */
  public static List<String> keys(List<Column> columns) {
    Set<String> taken = new HashSet<>();
    return columns.stream()
        .map(
            column ->
                Attributes.numbered(
                    column.heading.isEmpty() ? column.toString() : column.heading, taken::add))
        .toList();
  }
}
