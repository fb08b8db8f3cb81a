package org.chromant.lab.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.internal.io.write.AtomicFile;
import org.chromant.internal.io.write.CsvWriter;
import org.chromant.lab.internal.export.LatexTable;
import org.chromant.lab.internal.store.RunRow;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Any Tablesaw table as text for a paper, a README or a spreadsheet. Names stay plain text in each.
 * CSV keeps every digit; the others round fractions to five significant digits.
 */
public final class Exports {
  private static final MathContext SHOWN = new MathContext(5);

  private Exports() {}

  /**
   * Writes a table in the format of the file's extension: .md, .tex, .csv or .txt.
   *
   * @throws IllegalArgumentException for another extension, or if the file cannot be written
   */
  public static void write(Table table, Path file) {
    write(table, file, false);
  }

  /**
   * Like {@link #write}, with the least number of each row in bold in LaTeX and Markdown.
   *
   * <pre>{@code
   * Exports.writeBestInBold(results.means(), Path.of("means.tex"));
   * }</pre>
   *
   * @since 1.3.0
   */
  public static void writeBestInBold(Table table, Path file) {
    write(table, file, true);
  }

  private static void write(Table table, Path file, boolean bold) {
    String name = String.valueOf(file.getFileName());
    String text =
        switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "md" -> markdown(table, bold);
          case "tex" -> latex(table, bold);
          case "csv" -> csv(table);
          case "txt" -> text(table);
          default ->
              throw new IllegalArgumentException(file + " must end in .md, .tex, .csv or .txt");
        };
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns a GitHub-flavored Markdown table. */
  static String markdown(Table table, boolean bold) {
    List<List<String>> rows =
        cells(table, text -> text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0"), SHOWN);
    if (bold) {
      markLeast(table, rows, cell -> "**" + cell + "**");
    }
    rows.add(1, table.columns().stream().map(c -> isNumeric(c) ? "---:" : "---").toList());
    return lines(rows, row -> "| " + String.join(" | ", row) + " |\n");
  }

  /**
   * Returns a {@code tabular} that needs no package. One that would not fit an article's page is
   * set smaller, with long text wrapped, and if need be as several, one below the other.
   */
  static String latex(Table table, boolean bold) {
    List<Boolean> numeric = table.columns().stream().map(Exports::isNumeric).toList();
    List<List<String>> rows = cells(table, text -> text, SHOWN);
    if (bold) {
      markLeast(table, rows, cell -> LatexTable.BOLD + cell);
    }
    return new LatexTable(rows, numeric).layOut();
  }

  /** Numbers that are printed alike are marked alike. */
  private static void markLeast(Table table, List<List<String>> rows, UnaryOperator<String> mark) {
    for (int row = 1; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      double[] numbers =
          IntStream.range(0, cells.size())
              .mapToDouble(
                  i ->
                      isNumeric(table.column(i)) && !cells.get(i).isEmpty()
                          ? Double.parseDouble(cells.get(i))
                          : Double.NaN)
              .toArray();
      double least =
          Arrays.stream(numbers).filter(number -> !Double.isNaN(number)).min().orElse(Double.NaN);
      rows.set(
          row,
          IntStream.range(0, cells.size())
              .mapToObj(i -> numbers[i] == least ? mark.apply(cells.get(i)) : cells.get(i))
              .toList());
    }
  }

  /** Returns CSV in which an apostrophe precedes text that a spreadsheet would run as a formula. */
  public static String csv(Table table) {
    return lines(cells(table, text -> text, MathContext.UNLIMITED), CsvWriter::line);
  }

  /** Returns aligned columns, for a terminal. */
  public static String text(Table table) {
    List<List<String>> rows = cells(table, text -> text, SHOWN);
    StringBuilder layout = new StringBuilder();
    for (int i = 0; i < table.columnCount(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      layout.append(isNumeric(table.column(i)) ? "%" : "%-").append(Math.max(1, width));
      layout.append("s  ");
    }
    return lines(rows, row -> layout.toString().formatted(row.toArray()).stripTrailing() + "\n");
  }

  /** Returns the headings, then the rows. */
  private static List<List<String>> cells(
      Table table, UnaryOperator<String> escape, MathContext digits) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columnNames());
    IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.columns().stream().map(c -> cell(c, row, digits)).toList())
        .forEach(rows::add);
    rows.replaceAll(row -> row.stream().map(RunRow::oneLine).map(escape).toList());
    return rows;
  }

  private static String cell(Column<?> column, int row, MathContext digits) {
    if (column.isMissing(row)) {
      return "";
    }
    if (column instanceof DoubleColumn reals && Double.isFinite(reals.getDouble(row))) {
      BigDecimal exact = BigDecimal.valueOf(reals.getDouble(row)).stripTrailingZeros();
      BigDecimal shown = exact.scale() > 0 ? exact.round(digits).stripTrailingZeros() : exact;
      return shown.scale() > 0 ? shown.toString() : shown.toPlainString();
    }
    return isNumeric(column) ? column.getUnformattedString(row) : column.getString(row);
  }

  private static String lines(List<List<String>> rows, Function<List<String>, String> line) {
    return rows.stream().map(line).collect(Collectors.joining());
  }

  private static boolean isNumeric(Column<?> column) {
    return column instanceof NumericColumn;
  }
}
