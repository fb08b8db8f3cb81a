package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.text.FormulaGuard;

/** Writes CSV whose text stays text in a spreadsheet. */
public final class CsvWriter {
  private CsvWriter() {}

  /**
   * Returns a row with commas between its cells and a line end. {@code Delimited.cells} reads it.
   */
  public static String line(List<String> cells) {
    return cells.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n"));
  }

  /** Writes a coloring as a table of vertex and color. */
  static void write(Assignment colors, char delimiter, Writer out) throws IOException {
    int count = colors.graph().vertexCount();
    Stream<String> texts =
        Stream.concat(
            colors.labels().stream(), IntStream.range(0, count).mapToObj(colors.graph()::name));
    // Without the mark Excel garbles accents; with it some scripts trip. So it comes only if
    // needed.
    if (texts.anyMatch(text -> text.chars().anyMatch(c -> c > '~'))) {
      out.write('\ufeff');
    }
    out.write("vertex" + delimiter + "color\n");
    for (int v = 0; v < count; v++) {
      out.write(cell(colors.graph().name(v)) + delimiter + cell(colors.label(v)) + "\n");
    }
  }

  /**
   * Quotes a text if need be, with an apostrophe first if a spreadsheet would take it for a
   * formula.
   */
  public static String cell(String text) {
    String safe = FormulaGuard.guard(text);
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-')) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }
}
