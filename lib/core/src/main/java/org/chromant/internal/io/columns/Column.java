package org.chromant.internal.io.columns;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.text.Spellings;

/** One column of a table's data. Each different cell is held once, so columns compare quickly. */
public final class Column {
  public final int index;
  public final String heading;
  private final String label;
  private final List<Integer> sources;

  /** The different cells, after the blank one. */
  private final List<String> values = new ArrayList<>(List.of(""));

  private final Map<String, Integer> codesByValue = new HashMap<>();
  private int[] codes = new int[0];
  private int filled;

  Column(int index, String heading) {
    this(
        index,
        heading,
        heading.isEmpty() ? "column " + (index + 1) : quote(heading),
        List.of(index));
  }

  private Column(int index, String heading, String label, List<Integer> sources) {
    this.sources = sources;
    this.index = index;
    this.heading = heading;
    this.label = label;
  }

  /** Returns a column that has the same cell in every row, and so tells no rows apart. */
  public static Column constant(int rows) {
    return new Column(0, "").fill(rows + 2, row -> "all");
  }

  public boolean is(Role role) {
    return role.isNamedBy(heading);
  }

  public boolean isPlural() {
    return Role.isPlural(heading);
  }

  public boolean all(Predicate<String> test) {
    return values().stream().allMatch(test);
  }

  public boolean any(Predicate<String> test) {
    return values().stream().anyMatch(test);
  }

  public void set(int row, String cell) {
    if (!cell.isEmpty()) {
      if (row >= codes.length) {
        codes = Arrays.copyOf(codes, row + row / 2 + 4);
      }
      // Offices sort their rows, so a cell often repeats the one above.
      Integer known =
          row > 0 && cell.equals(get(row - 1))
              ? Integer.valueOf(codes[row - 1])
              : codesByValue.get(cell);
      if (known == null) {
        known = values.size();
        codesByValue.put(cell, known);
        values.add(cell);
      }
      codes[row] = known;
      filled++;
    }
  }

  /** Returns a number that equal cells share: 0 for a blank, and up to {@code values().size()}. */
  public int code(int row) {
    return row < codes.length ? codes[row] : 0;
  }

  public String get(int row) {
    return values.get(code(row));
  }

  /** Returns the different cells that are not blank, in order of first appearance. */
  public List<String> values() {
    return Collections.unmodifiableList(values.subList(1, values.size()));
  }

  public boolean contains(String cell) {
    return codesByValue.containsKey(cell);
  }

  /** Returns the table's columns that this was made from: one, unless it was joined. */
  public List<Integer> sources() {
    return sources;
  }

  public int filled() {
    return filled;
  }

  public boolean repeats() {
    return values.size() - 1 < filled;
  }

  /** Tells whether each value has a row to itself, but for a few entered twice. */
  public boolean hasOneRowEach() {
    return 5L * (values.size() - 1) >= 4L * filled;
  }

  /** Tells whether a name, not a mere number, stands in both columns. */
  public boolean sharesWords(Column other) {
    return any(
        cell -> other.contains(cell) && !Row.isNumber(cell) && !Spellings.marksMissingValue(cell));
  }

  /** Tells whether equal cells here always have equal cells beside them in the other column. */
  public boolean determines(Column other) {
    return disagreements(other).isEmpty();
  }

  /** Returns a row for each value here that has a second, different value in the other column. */
  public List<Integer> disagreements(Column other) {
    int[] beside = new int[values.size()];
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < codes.length; row++) {
      int code = codes[row];
      if (code != 0 && other.code(row) != 0) {
        if (beside[code] == 0) {
          beside[code] = other.code(row);
        } else if (beside[code] > 0 && beside[code] != other.code(row)) {
          beside[code] = -1;
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** Returns this column with each cell that is not blank rewritten. */
  public Column map(UnaryOperator<String> change) {
    List<String> changed = values.stream().map(change).toList();
    return new Column(index, heading, label, sources)
        .fill(codes.length, row -> changed.get(code(row)));
  }

  /** Returns a column whose cells are this one's and then the other's, such as "MATH 101". */
  public Column joinedWith(Column other) {
    List<Integer> both = Stream.concat(sources.stream(), other.sources.stream()).toList();
    return new Column(index, heading, label + " with " + other.label, both)
        .fill(
            Math.max(codes.length, other.codes.length),
            row -> (get(row) + " " + other.get(row)).strip());
  }

  private Column fill(int rows, IntFunction<String> cell) {
    IntStream.range(0, rows).forEach(row -> set(row, cell.apply(row)));
    return this;
  }

  /** Returns what a message calls this column: its heading, or else its number. */
  @Override
  public String toString() {
    return label;
  }
}
