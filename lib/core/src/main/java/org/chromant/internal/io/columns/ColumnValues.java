package org.chromant.internal.io.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
    boolean numbers =
        column.any(Row::isNumber)
            && column.all(cell -> Row.isNumber(cell) || Spellings.marksMissingValue(cell));
    // A comma that cannot mark thousands shows that the column's commas are decimal.
    boolean commas =
        numbers
            && column.any(cell -> cell.contains(",") && !cell.matches("-?[1-9]\\d{0,2},\\d{3}"));
    boolean truths =
        column.all(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"));
    List<@Nullable Object> values = new ArrayList<>();
    values.add(null);
    for (String cell : column.values()) {
      String plain =
          commas
              ? cell.replace(',', '.')
              : truths ? cell.toLowerCase(Locale.ROOT) : FormulaGuard.unguard(cell);
      values.add(numbers && Spellings.marksMissingValue(cell) ? null : Values.guess(plain));
    }
    return row -> values.get(column.code(row));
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
