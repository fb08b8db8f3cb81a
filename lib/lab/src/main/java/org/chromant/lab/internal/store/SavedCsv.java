package org.chromant.lab.internal.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chromant.internal.io.text.FormulaGuard;
import org.chromant.internal.io.text.Input;

/**
 * The lines of a results file, in whatever encoding and with whatever delimiter it was last saved.
 * Each line is split alone, so that one that a kill cut short spoils no other.
 */
final class SavedCsv {
  private final String[] lines;
  private final int skipped;
  private final CSVFormat format;

  private SavedCsv(String text) {
    lines = text.split("\r\n?|\n", -1);
    skipped = lines.length > 1 && lines[0].matches("\"?sep=.\"?") ? 1 : 0;
    char delimiter =
        Stream.of(',', ';', '\t')
            .max(Comparator.comparingLong(c -> lines[skipped].chars().filter(x -> x == c).count()))
            .orElseThrow();
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
  }

  static SavedCsv read(Input file) {
    if (file.start().startsWith("PK")) {
      throw file.error("it is a workbook or an archive; save it as CSV");
    }
    // A kill can cut the last line inside a character. A whole line ends in a digit.
    int end = file.bytes.length;
    while (end > 0 && file.bytes[end - 1] < 0) {
      end--;
    }
    Input whole =
        end == file.bytes.length
            ? file
            : Input.of(new ByteArrayInputStream(file.bytes, 0, end), file.name);
    return new SavedCsv(whole.worded(SavedCsv::withoutOption).text(null).string());
  }

  private static String withoutOption(String advice) {
    return advice.replaceFirst(", or [^;]*--encoding", "");
  }

  /** Returns the lines from the header on. The last has no line end, and so is usually empty. */
  int lineCount() {
    return lines.length - skipped;
  }

  int lineNumber(int index) {
    return index + skipped + 1;
  }

  List<String> cells(int index) {
    try (CSVParser parser = CSVParser.parse(lines[index + skipped], format)) {
      return parser.stream().flatMap(CSVRecord::stream).map(FormulaGuard::unguard).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
