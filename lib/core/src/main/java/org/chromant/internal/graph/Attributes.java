package org.chromant.internal.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of named values, with a row for each vertex or edge. Only the cells that have
 * a value take memory, so a file may give each vertex attributes of its own.
 *
 * <p>A value is a Boolean, a Long, a Double, a String or {@link Markup}, and stays as its file had
 * it. A column's {@link Type} is the narrowest that holds all of its values.
 */
public final class Attributes {
  public static final Attributes NONE = new Builder().build();

  private final List<String> keys;
  private final List<Type> types;
  private final Map<String, Integer> columnOfKey;

  /** The cells of a row start at its offset. Rows past the last offset are empty. */
  private final int[] offsets;

  private final int[] columns;
  private final Object[] values;

  private Attributes(
      List<String> keys,
      List<Type> types,
      Map<String, Integer> columnOfKey,
      int[] offsets,
      int[] columns,
      Object[] values) {
    this.keys = keys;
    this.types = types;
    this.columnOfKey = columnOfKey;
    this.offsets = offsets;
    this.columns = columns;
    this.values = values;
  }

  /** Returns any object as a value that a table can hold. */
  public static @Nullable Object valueOf(@Nullable Object any) {
    if (any instanceof Integer || any instanceof Short || any instanceof Byte) {
      return ((Number) any).longValue();
    }
    if (any instanceof Float || any instanceof BigDecimal) {
      return Double.valueOf(any.toString());
    }
    return any == null || Type.of(any) != Type.TEXT ? any : any.toString();
  }

  /** Returns the columns' names, in order of first mention. */
  public List<String> keys() {
    return keys;
  }

  public boolean isEmpty() {
    return keys.isEmpty();
  }

  public boolean has(String key) {
    return columnOfKey.containsKey(key);
  }

  public Type type(String key) {
    return types.get(column(key));
  }

  /** Returns the key that is spelled so, or else the first that differs only in letter case. */
  public @Nullable String find(String key) {
    return has(key) ? key : keys.stream().filter(key::equalsIgnoreCase).findFirst().orElse(null);
  }

  /** Returns a value as its file had it, or null if the row or the table has none. */
  public @Nullable Object get(int row, String key) {
    int column = column(key);
    for (int at = start(row); at < start(row + 1); at++) {
      if (columns[at] == column) {
        return values[at];
      }
    }
    return null;
  }

  /** Returns a row's values as its file had them, in a new map. */
  public Map<String, Object> row(int row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (int at = start(row); at < start(row + 1); at++) {
      cells.put(keys.get(columns[at]), values[at]);
    }
    return cells;
  }

  /** Returns a row's values, each in the class of its column's type. */
  public Map<String, Object> typedRow(int row) {
    Map<String, Object> cells = row(row);
    cells.replaceAll((key, value) -> type(key).cast(value));
    return Collections.unmodifiableMap(cells);
  }

  /** Returns these rows, in this order, with all the columns. */
  public Attributes select(int[] rows) {
    if (isEmpty()) {
      return this;
    }
    int[] starts = new int[rows.length + 1];
    for (int i = 0; i < rows.length; i++) {
      starts[i + 1] = starts[i] + start(rows[i] + 1) - start(rows[i]);
    }
    int[] keptColumns = new int[starts[rows.length]];
    Object[] keptValues = new Object[keptColumns.length];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(columns, start(rows[i]), keptColumns, starts[i], starts[i + 1] - starts[i]);
      System.arraycopy(values, start(rows[i]), keptValues, starts[i], starts[i + 1] - starts[i]);
    }
    return new Attributes(keys, types, columnOfKey, starts, keptColumns, keptValues);
  }

  /** Starts a table with all of this one's cells, but for those of the named columns. */
  public Builder toBuilder(String... without) {
    List<String> dropped = List.of(without);
    Builder builder = new Builder();
    keys.stream().filter(key -> !dropped.contains(key)).forEach(builder::column);
    for (int row = 0; row < offsets.length - 1; row++) {
      for (int at = offsets[row]; at < offsets[row + 1]; at++) {
        if (!dropped.contains(keys.get(columns[at]))) {
          builder.put(row, keys.get(columns[at]), values[at]);
        }
      }
    }
    return builder;
  }

  private int column(String key) {
    return columnOfKey.getOrDefault(key, -1);
  }

  private int start(int row) {
    return offsets[Math.min(row, offsets.length - 1)];
  }

  /** What a column holds. */
  public enum Type {
    BOOLEAN(Boolean.class),
    INTEGER(Long.class),
    REAL(Double.class),
    TEXT(String.class);

    public final Class<?> javaClass;

    Type(Class<?> javaClass) {
      this.javaClass = javaClass;
    }

    public boolean isNumeric() {
      return this == INTEGER || this == REAL;
    }

    /** Returns a value of a column of this type as an instance of {@link #javaClass}. */
    public Object cast(Object value) {
      if (this == REAL && value instanceof Long whole) {
        return whole.doubleValue();
      }
      return this == TEXT ? value.toString() : value;
    }

    static Type of(Object value) {
      if (value instanceof Long) {
        return INTEGER;
      }
      return value instanceof Double ? REAL : value instanceof Boolean ? BOOLEAN : TEXT;
    }

    Type join(Type other) {
      return this == other ? this : isNumeric() && other.isNumeric() ? REAL : TEXT;
    }
  }

  /**
   * A value that only its own format can spell, such as a label in DOT's HTML or a list in JSON.
   *
   * @param format the format, whose writer puts the source back as it was
   * @param text what stands for the value everywhere else
   */
  public record Markup(String format, String source, String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** Collects cells in any order. Of two values for one cell, the later one stays. */
  public static final class Builder {
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> columnOfKey = new HashMap<>();
    private int[] rows = new int[8];
    private int[] columns = new int[8];
    private Object[] values = new Object[8];
    private int count;
    private int rowCount;

    /** Sets a cell, unless the value is null. */
    public void put(int row, String key, @Nullable Object value) {
      if (value == null) {
        return;
      }
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      rows[count] = row;
      columns[count] = column(key);
      values[count++] = value;
      rowCount = Math.max(rowCount, row + 1);
    }

    public boolean has(String key) {
      return columnOfKey.containsKey(key);
    }

    private int column(String key) {
      Integer column = columnOfKey.get(key);
      if (column == null) {
        column = keys.size();
        columnOfKey.put(key, column);
        keys.add(key);
      }
      return column;
    }

    public Attributes build() {
      int[] offsets = new int[rowCount + 1];
      int[] keptColumns = new int[count];
      Object[] keptValues = new Object[count];
      int[] placeOfColumn = Colors.blank(keys.size());
      int[] order = byRow();
      int kept = 0;
      for (int row = 0, at = 0; row < rowCount; offsets[++row] = kept) {
        for (; at < count && rows[order[at]] == row; at++) {
          int column = columns[order[at]];
          if (placeOfColumn[column] < offsets[row]) {
            placeOfColumn[column] = kept;
            keptColumns[kept++] = column;
          }
          keptValues[placeOfColumn[column]] = values[order[at]];
        }
      }
      Type[] types = new Type[keys.size()];
      for (int at = 0; at < kept; at++) {
        Type own = Type.of(keptValues[at]);
        Type before = types[keptColumns[at]];
        types[keptColumns[at]] = before == null ? own : before.join(own);
      }
      return new Attributes(
          List.copyOf(keys),
          Arrays.stream(types).map(type -> type == null ? Type.TEXT : type).toList(),
          new HashMap<>(columnOfKey),
          offsets,
          keptColumns,
          keptValues);
    }

    /** Returns the cells in order of their rows, by a counting sort, which is stable. */
    private int[] byRow() {
      int[] next = new int[rowCount + 1];
      for (int cell = 0; cell < count; cell++) {
        next[rows[cell] + 1]++;
      }
      for (int row = 0; row < rowCount; row++) {
        next[row + 1] += next[row];
      }
      int[] order = new int[count];
      for (int cell = 0; cell < count; cell++) {
        order[next[rows[cell]]++] = cell;
      }
      return order;
    }
  }
}
