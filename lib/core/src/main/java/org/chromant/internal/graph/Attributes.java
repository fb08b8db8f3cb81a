package org.chromant.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of named values, with a row for each vertex or edge. Only the cells that have
 * a value take memory, so a file may give each vertex attributes of its own.
 *
 * <p>A value is a Boolean, a Number, a String or {@link Values.Markup}, and stays as its file had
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
    cells.keySet().removeIf(key -> type(key) == Type.OPAQUE);
    cells.replaceAll((key, value) -> type(key).cast(value));
    return Collections.unmodifiableMap(cells);
  }

  /** Tells whether each of the first rows has a value of its own in a column, whose text passes. */
  public boolean isKey(String key, int rows, Predicate<String> isValid) {
    Set<String> seen = new HashSet<>();
    return has(key)
        && IntStream.range(0, rows)
            .mapToObj(row -> Objects.toString(get(row, key), null))
            .allMatch(text -> text != null && isValid.test(text) && seen.add(text));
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

  /** Returns this table with a column added or replaced. A null is no value. */
  public Attributes with(String key, int rows, IntFunction<@Nullable Object> value) {
    Builder all = toBuilder(old -> old.equals(key) ? null : old);
    for (int row = 0; row < rows; row++) {
      all.put(row, key, value.apply(row));
    }
    return all.build();
  }

  public Attributes without(Predicate<String> unwanted) {
    return keys.stream().noneMatch(unwanted)
        ? this
        : toBuilder(key -> unwanted.test(key) ? null : key).build();
  }

  /**
   * Respells the keys, for a format that forbids some. A key whose new spelling is taken, or is one
   * of the reserved ones in any letter case, gets a number, as in "id_2".
   */
  public Attributes respelled(UnaryOperator<String> spelling, String... reserved) {
    Predicate<String> isFree = key -> Arrays.stream(reserved).noneMatch(key::equalsIgnoreCase);
    Map<String, String> changed = new HashMap<>();
    Set<String> taken = new HashSet<>(keys);
    for (String key : keys) {
      String spelled = spelling.apply(key);
      if (!spelled.equals(key) || !isFree.test(key)) {
        changed.put(key, numbered(spelled, other -> isFree.test(other) && taken.add(other)));
      }
    }
    return changed.isEmpty() ? this : toBuilder(key -> changed.getOrDefault(key, key)).build();
  }

  /** Returns the first of "key", "key_2", "key_3" and so on that is free. */
  public static String numbered(String key, Predicate<String> isFree) {
    String free = key;
    for (int number = 2; !isFree.test(free); number++) {
      free = key + "_" + number;
    }
    return free;
  }

  /**
   * Starts a table with this one's cells, under new keys. A column whose key is null is left out.
   */
  public Builder toBuilder(Function<String, @Nullable String> newKey) {
    Builder builder = new Builder();
    List<@Nullable String> newKeys = keys.stream().map(newKey).toList();
    newKeys.stream().filter(Objects::nonNull).forEach(builder::column);
    for (int row = 0; row < offsets.length - 1; row++) {
      for (int at = offsets[row]; at < offsets[row + 1]; at++) {
        String key = newKeys.get(columns[at]);
        if (key != null) {
          builder.put(row, key, values[at]);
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
    TEXT(String.class),

    /** Markup that means nothing outside its format, and that users are not shown. */
    OPAQUE(String.class);

    public final Class<?> javaClass;

    Type(Class<?> javaClass) {
      this.javaClass = javaClass;
    }

    public boolean isNumeric() {
      return this == INTEGER || this == REAL;
    }

    /** Returns a value of a column of this type as an instance of {@link #javaClass}. */
    public Object cast(Object value) {
      if (this == REAL && value instanceof Number number) {
        return number.doubleValue();
      }
      return this == TEXT ? value.toString() : value;
    }

    static Type of(Object value) {
      if (value instanceof Number) {
        return value instanceof Long ? INTEGER : REAL;
      }
      if (value instanceof Values.Markup markup && markup.text() == null) {
        return OPAQUE;
      }
      return value instanceof Boolean ? BOOLEAN : TEXT;
    }

    Type join(Type other) {
      return this == other ? this : isNumeric() && other.isNumeric() ? REAL : TEXT;
    }
  }

  /** Collects cells in any order. Of two values for one cell, the later one stays. */
  public static final class Builder {
    /** What a cell takes at the peak, without its value, which defaults let many cells share. */
    private static final double BYTES_A_CELL = 48;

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
        if (BYTES_A_CELL * count > Memory.budget()) {
          throw new IllegalArgumentException(
              "more than "
                  + count
                  + " attribute values do not fit in the heap; raise it with -Xmx");
        }
        rows = Arrays.copyOf(rows, 2 * count);
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      rows[count] = row;
      columns[count] = column(key);
      values[count++] = value;
      rowCount = Math.max(rowCount, row + 1);
    }

    public void putAll(int row, Map<String, ?> cells) {
      cells.forEach((key, value) -> put(row, key, value));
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
