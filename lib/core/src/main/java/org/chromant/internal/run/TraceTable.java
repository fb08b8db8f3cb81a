package org.chromant.internal.run;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chromant.Trace;

/** The trace that a run fills. Each column is an array of one capacity, padded with NaN. */
final class TraceTable implements Trace {
  private static final int FULL_ROWS = 100_000;

  private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
  private final Map<String, double[]> own = new LinkedHashMap<>();
  private int capacity = 64;
  private int size;
  private int colorsBefore;
  private boolean lastRowIsSpare;

  TraceTable() {
    List.of(Column.ITERATION, Column.SECONDS, Column.BEST_COLORS).forEach(this::column);
  }

  void addRow(long iteration, double seconds, int bestColors) {
    if (!lastRowIsSpare) {
      if (size == capacity) {
        capacity *= 2;
        columns.replaceAll((column, values) -> padded(values));
        own.replaceAll((heading, values) -> padded(values));
      }
      size++;
    }
    lastRowIsSpare = size > FULL_ROWS && bestColors == colorsBefore;
    colorsBefore = bestColors;
    set(Column.ITERATION, (double) iteration);
    set(Column.SECONDS, seconds);
    set(Column.BEST_COLORS, bestColors);
  }

  /** Sets a cell of the last row. */
  void set(Column column, double value) {
    column(column)[size - 1] = value;
  }

  void set(String heading, double value) {
    own.computeIfAbsent(heading, unused -> padded(new double[0]))[size - 1] = value;
  }

  int lastBestColors() {
    return colorsBefore;
  }

  private double[] column(Column column) {
    return columns.computeIfAbsent(column, unused -> padded(new double[0]));
  }

  private double[] padded(double[] values) {
    double[] longer = Arrays.copyOf(values, capacity);
    Arrays.fill(longer, values.length, capacity, Double.NaN);
    return longer;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public List<Column> columns() {
    return List.copyOf(columns.keySet());
  }

  @Override
  public double[] values(Column column) {
    double[] values = columns.get(column);
    if (values == null) {
      throw new IllegalArgumentException(
          "this run did not record " + column + "; it has " + columns.keySet());
    }
    return Arrays.copyOf(values, size);
  }

  @Override
  public List<String> headings() {
    return Stream.concat(columns.keySet().stream().map(Column::label), own.keySet().stream())
        .toList();
  }

  @Override
  public double[] values(String heading) {
    double[] values = own.get(heading);
    if (values != null) {
      return Arrays.copyOf(values, size);
    }
    return columns.keySet().stream()
        .filter(column -> column.label().equals(heading))
        .findFirst()
        .map(this::values)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "this run did not record '" + heading + "'; it has " + headings()));
  }

  @Override
  public String toString() {
    return "trace of " + size + " rows: " + headings();
  }
}
