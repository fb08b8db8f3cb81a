package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.io.text.FormulaGuard;
import org.chromant.internal.text.Spellings;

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
    Graph graph = colors.graph();
    // Without this mark Excel garbles accents, but some scripts trip on it.
    if (!colors.labels().stream().allMatch(Spellings::isAscii)
        || !IntStream.range(0, graph.vertexCount())
            .allMatch(v -> Spellings.isAscii(graph.name(v)))) {
      out.write('\ufeff');
    }
    out.write("vertex" + delimiter + "color\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.append(cell(graph.name(v))).append(delimiter).append(cell(colors.label(v))).append('\n');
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
