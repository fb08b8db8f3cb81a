package org.chromant.lab.experiment;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Lines of CSV whose text stays text in a spreadsheet. One instance serves one thread. */
final class Csv {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(E-?\\d+)?");

  private final CsvParser parser;
  private final CsvWriter writer;

  Csv() {
    CsvParserSettings reading = new CsvParserSettings();
    reading.setMaxCharsPerColumn(-1);
    reading.setCommentProcessingEnabled(false);
    reading.trimValues(false);
    reading.setNullValue("");
    reading.setEmptyValue("");
    parser = new CsvParser(reading);
    CsvWriterSettings writing = new CsvWriterSettings();
    writing.trimValues(false);
    writing.setQuoteEscapingEnabled(true);
    writing.setSkipEmptyLines(false);
    // Where the semicolon separates cells, an unquoted one would start a cell with unguarded text.
    writing.setQuotationTriggers(';', '\t', '\r');
    writer = new CsvWriter(writing);
  }

  /** Keeps a row on one line, so that a line end always marks a whole row. */
  static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  String write(List<String> cells) {
    return writer.writeRowToString(cells.stream().map(Csv::guard).toList()) + "\n";
  }

  List<String> read(String line) {
    String[] cells = parser.parseLine(line);
    return cells == null ? List.of() : Arrays.stream(cells).map(Csv::unguard).toList();
  }

  private static String guard(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean looksLikeFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty()
        && "=+-@'".indexOf(start.charAt(0)) >= 0
        && !NEGATIVE_NUMBER.matcher(text).matches();
  }
}
