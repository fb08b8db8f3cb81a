package org.chromant.internal.graph;

import java.util.Arrays;

/**
 * A growing list of values, each with its column. Numbers are kept in an array of their own, since
 * a million weights as objects would keep the collector busy.
 */
final class Cells {
  private static final Integer WHOLE = -1;

  /** What a cell takes at the peak, without its value, which defaults let many cells share. */
  private static final double BYTES_A_CELL = 64;

  int size;
  int[] columns;

  /** An Integer, which is no value, says how many of the number's digits follow the point. */
  private Object[] objects;

  private long[] numbers;

  Cells(int capacity) {
    columns = new int[capacity];
    objects = new Object[capacity];
    numbers = new long[capacity];
  }

  void add(int column, Object value) {
    if (size == columns.length) {
      if (BYTES_A_CELL * size > Memory.budget()) {
        throw new IllegalArgumentException(
            "more than " + size + " attribute values do not fit in the heap; raise it with -Xmx");
      }
      columns = Arrays.copyOf(columns, 2 * size + 8);
      objects = Arrays.copyOf(objects, columns.length);
      numbers = Arrays.copyOf(numbers, columns.length);
    }
    columns[size] = column;
    if (value instanceof Long whole) {
      objects[size] = WHOLE;
      numbers[size] = whole;
    } else if (value instanceof Decimal decimal && decimal.text == null) {
      objects[size] = decimal.scale;
      numbers[size] = decimal.digits;
    } else {
      objects[size] = value;
    }
    size++;
  }

  /**
   * Puts another list's cell at a place that is taken, or at the next one, for which there is room.
   */
  void copy(Cells from, int cell, int at) {
    columns[at] = from.columns[cell];
    objects[at] = from.objects[cell];
    numbers[at] = from.numbers[cell];
    size = Math.max(size, at + 1);
  }

  Object get(int at) {
    if (objects[at] instanceof Integer scale) {
      return scale < 0 ? (Object) numbers[at] : new Decimal(numbers[at], scale);
    }
    return objects[at];
  }

  Attributes.Type type(int at) {
    if (objects[at] instanceof Integer scale) {
      return scale < 0 ? Attributes.Type.INTEGER : Attributes.Type.REAL;
    }
    return Attributes.Type.of(objects[at]);
  }
}
