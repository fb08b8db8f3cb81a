package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Overlaps;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.internal.text.Spellings;

/**
 * Matrix Market, coordinate or array. Column i is the vertex named i, from 1. A square matrix is an
 * adjacency matrix; in any other, columns clash when they share a row.
 */
public final class MatrixMarketReader {
  private final Input input;
  private final Words words;
  private int rows;
  private int columns;
  private boolean general;

  private interface Entries {
    void add(int row, int column);
  }

  private MatrixMarketReader(Text text) {
    input = text.input;
    words = text.words();
  }

  /** {@code byColumns} reads a square matrix like the others. */
  public static Graph read(Text text, boolean byColumns) {
    return new MatrixMarketReader(text).parse(byColumns);
  }

  private Graph parse(boolean byColumns) {
    String banner = words.nextLine() ? Spellings.key(words.rest(0)).toLowerCase(Locale.ROOT) : "";
    if (!banner.matches("(?s)%+ ?matrixmarket\\s+matrix\\s+(coordinate|array)\\b.*")) {
      throw words.error(
          "Matrix Market starts with '%%MatrixMarket matrix coordinate' or 'array'; for an edge a line, use --format edgelist");
    }
    if (!words.nextData() || (banner.contains("coordinate") && words.count() != 3)) {
      throw words.error(
          "the size line, 'ROWS COLUMNS ENTRIES', is missing; it must not be a comment");
    }
    rows = words.claimed(0, "the row count", Limits.VERTICES);
    columns = words.claimed(1, "the column count", Limits.VERTICES);
    general = !banner.contains("symmetric") && !banner.contains("hermitian");
    if (!general && rows != columns) {
      throw words.error(
          "a symmetric matrix is square, but the size line says " + rows + " by " + columns);
    }
    return byColumns || rows != columns ? readColumns(banner) : readAdjacency(banner);
  }

  private Graph readAdjacency(String banner) {
    EdgeCollector edges = new EdgeCollector(input, columns);
    if (general) {
      edges.markDirected();
      input.notice(
          "read as an adjacency matrix; for a Jacobian's columns, use --format mtx-columns");
    }
    readEntries(banner, (row, column) -> edges.edge(words.line(), row, column));
    return edges.build();
  }

  private Graph readColumns(String banner) {
    IntStream.Builder rowOfEntry = IntStream.builder();
    IntStream.Builder columnOfEntry = IntStream.builder();
    readEntries(
        banner,
        (row, column) -> {
          rowOfEntry.add(row);
          columnOfEntry.add(column);
          if (!general) {
            rowOfEntry.add(column);
            columnOfEntry.add(row);
          }
        });
    int[] columnOf = columnOfEntry.build().toArray();
    int[][] columnsByRow = Colors.classes(Colors.compact(rowOfEntry.build().toArray()));
    for (int[] entries : columnsByRow) {
      Arrays.setAll(entries, i -> columnOf[entries[i]]);
    }
    Overlaps overlaps = new Overlaps(columns, columnsByRow);
    overlaps.requireRoom("the columns of " + input.name);
    EdgeCollector edges = new EdgeCollector(input, columns);
    overlaps.forEach((u, v) -> edges.edge(0, u, v));
    input.isReadByColumns = true;
    input.notice(
        "read a %d by %d matrix as its columns, which clash when they share a row"
            .formatted(rows, columns));
    return edges.build();
  }

  private void readEntries(String banner, Entries entries) {
    if (!banner.contains("coordinate")) {
      readArray(entries, banner.contains("skew") ? 1 : 0);
      return;
    }
    int declared = words.claimed(2, "the entry count", Limits.EDGES);
    long found = 0;
    for (; words.nextData(); found++) {
      entries.add(index(0, "the row", rows), index(1, "the column", columns));
      if (words.count() > 2 && isZero()) {
        input.notice("entries whose value is 0 were kept as edges");
      }
    }
    input.checkCount("entries", declared, found);
  }

  /** Values run down each column; in a symmetric matrix, from the diagonal or just below it. */
  private void readArray(Entries entries, int belowDiagonal) {
    for (int column = 0; column < columns; column++) {
      for (int row = general ? 0 : column + belowDiagonal; row < rows; row++) {
        if (!words.nextData() || words.count() > 2 || !Row.isNumber(words.word(0))) {
          throw words.error("expected the value at row " + (row + 1) + ", column " + (column + 1));
        }
        if (!isZeroFrom(0)) {
          entries.add(row, column);
        }
      }
    }
    if (words.nextData()) {
      throw words.error("there are more values than the matrix has cells");
    }
  }

  private boolean isZero() {
    return words.firstByte(2) <= '0' && isZeroFrom(2);
  }

  private boolean isZeroFrom(int first) {
    for (int word = first; word < words.count(); word++) {
      if (!Row.isZero(words.word(word))) {
        return false;
      }
    }
    return true;
  }

  private int index(int word, String what, int size) {
    long index = words.number(word, what);
    if (index < 1 || index > size) {
      throw words.error(
          "%s %s is out of range: it must be from 1 to %s", what, quote(words.word(word)), size);
    }
    return (int) index - 1;
  }
}
