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

  private final Cells cells;

  private Attributes(
      List<String> keys,
      List<Type> types,
      Map<String, Integer> columnOfKey,
      int[] offsets,
      Cells cells) {
    this.keys = keys;
    this.types = types;
    this.columnOfKey = columnOfKey;
    this.offsets = offsets;
    this.cells = cells;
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
      if (cells.columns[at] == column) {
        return cells.get(at);
      }
    }
    return null;
  }

  /** Returns a row's values as its file had them, in a new map. */
  public Map<String, Object> row(int row) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int at = start(row); at < start(row + 1); at++) {
      values.put(keys.get(cells.columns[at]), cells.get(at));
    }
    return values;
  }

  /** Returns a row's values, each in the class of its column's type. */
  public Map<String, Object> typedRow(int row) {
    Map<String, Object> values = row(row);
    values.keySet().removeIf(key -> type(key) == Type.OPAQUE);
    values.replaceAll((key, value) -> type(key).cast(value));
    return Collections.unmodifiableMap(values);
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
    Cells kept = new Cells(starts[rows.length]);
    for (int row : rows) {
      for (int at = start(row); at < start(row + 1); at++) {
        kept.copy(cells, at, kept.size);
      }
    }
    return new Attributes(keys, types, columnOfKey, starts, kept);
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
        String key = newKeys.get(cells.columns[at]);
        if (key != null) {
          builder.put(row, key, cells.get(at));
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

    /** Returns the type of any value but a Long. */
    static Type of(Object value) {
      if (value instanceof Number) {
        return REAL;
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
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> columnOfKey = new HashMap<>();
    private int[] rows = new int[8];
    private final Cells cells = new Cells(0);
    private int rowCount;

    /** Sets a cell, unless the value is null. */
    public void put(int row, String key, @Nullable Object value) {
      if (value == null) {
        return;
      }
      if (cells.size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * cells.size);
      }
      rows[cells.size] = row;
      cells.add(column(key), value);
      rowCount = Math.max(rowCount, row + 1);
    }

    public void putAll(int row, Map<String, ?> values) {
      values.forEach((key, value) -> put(row, key, value));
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
      Cells kept = new Cells(cells.size);
      int[] placeOfColumn = Colors.blank(keys.size());
      int[] order = byRow();
      for (int row = 0, at = 0; row < rowCount; offsets[++row] = kept.size) {
        for (; at < cells.size && rows[order[at]] == row; at++) {
          int column = cells.columns[order[at]];
          if (placeOfColumn[column] < offsets[row]) {
            placeOfColumn[column] = kept.size;
          }
          kept.copy(cells, order[at], placeOfColumn[column]);
        }
      }
      Type[] types = new Type[keys.size()];
      for (int at = 0; at < kept.size; at++) {
        Type before = types[kept.columns[at]];
        types[kept.columns[at]] = before == null ? kept.type(at) : before.join(kept.type(at));
      }
      return new Attributes(
          List.copyOf(keys),
          Arrays.stream(types).map(type -> type == null ? Type.TEXT : type).toList(),
          new HashMap<>(columnOfKey),
          offsets,
          kept);
    }

    /** Returns the cells in order of their rows, by a counting sort, which is stable. */
    private int[] byRow() {
      int[] next = new int[rowCount + 1];
      for (int cell = 0; cell < cells.size; cell++) {
        next[rows[cell] + 1]++;
      }
      for (int row = 0; row < rowCount; row++) {
        next[row + 1] += next[row];
      }
      int[] order = new int[cells.size];
      for (int cell = 0; cell < cells.size; cell++) {
        order[next[rows[cell]]++] = cell;
      }
      return order;
    }
  }
}
