package org.chromant.lab.internal.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.chromant.internal.io.write.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * The text of a results file: a header, then a line for each run. The format version is the last
 * cell of each line, which also tells a whole line from one that a kill cut short.
 */
public final class ResultsFormat {
  public static final int VERSION = 1;
  public static final String PARAMETER = "param_";
  private static final String FORMAT = "format";
  private static final Pattern COLORING = Pattern.compile("(?:\\d{1,9}+(?: \\d{1,9}+)*+)?");
  private static final Pattern IMPROVEMENT = Pattern.compile("\\d{1,9}@\\d+\\.\\d+");
  private static final Pattern BY_ITERATION = Pattern.compile("\\d{1,9}@\\d{1,18}");
  private static final Pattern ROW_NUMBERS = Pattern.compile("|Unnamed: .*");
  private static final int LONGEST_SPREADSHEET_CELL = 32_767;

  private final Collection<String> parameters;

  ResultsFormat(Collection<String> parameters) {
    this.parameters = new TreeSet<>(parameters);
  }

  String header() {
    return CsvWriter.line(headings());
  }

  private List<String> headings() {
    List<String> cells = new ArrayList<>();
    for (Field field : Field.values()) {
      cells.add(field.heading());
      if (field == Field.ALGORITHM) {
        parameters.forEach(name -> cells.add(PARAMETER + name));
      }
    }
    cells.add(FORMAT);
    return cells;
  }

  String line(RunRow trial) {
    List<String> cells = new ArrayList<>();
    for (Field field : Field.values()) {
      cells.add(trial.get(field));
      if (field == Field.ALGORITHM) {
        parameters.forEach(name -> cells.add(trial.parameters().getOrDefault(name, "")));
      }
    }
    cells.add(String.valueOf(VERSION));
    return CsvWriter.line(cells);
  }

  /**
   * Returns the headings that somebody has added to a file, and that writing it anew would drop.
   */
  List<String> strangeHeadings(SavedCsv file) {
    return file.cells(0).stream()
        .filter(heading -> !headings().contains(heading) && !heading.startsWith(PARAMETER))
        .filter(ROW_NUMBERS.asMatchPredicate().negate())
        .toList();
  }

  /** Reads all rows but an unfinished last one. */
  static List<RunRow> parse(SavedCsv file, String source) {
    List<RunRow> trials = new ArrayList<>();
    int at = 0;
    try {
      List<String> header = file.cells(0);
      if (!header.contains(FORMAT)) {
        throw new IllegalArgumentException(
            header.contains(Field.GRAPH_CHECKSUM.heading())
                ? "there is no column " + FORMAT
                : "this is not the header of a results file");
      }
      for (at = 1; at < file.lineCount(); at++) {
        List<String> cells = file.cells(at);
        boolean unfinished =
            at == file.lineCount() - 1
                && (cells.size() < header.size() || cells.get(header.indexOf(FORMAT)).isEmpty());
        if (!unfinished && !cells.stream().allMatch(String::isBlank)) {
          trials.add(trial(header, cells));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          source + ", line " + file.lineNumber(at) + ": " + e.getMessage(), e);
    }
    return trials;
  }

  private static RunRow trial(List<String> header, List<String> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(
          "the row has " + cells.size() + " cells and the header " + header.size());
    }
    Map<String, String> row = new HashMap<>();
    for (int i = 0; i < header.size(); i++) {
      row.put(header.get(i), cells.get(i));
    }
    requireVersion(Respelling.whole(row.getOrDefault(FORMAT, "")));
    Map<Field, String> fields = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      String cell = row.getOrDefault(field.heading(), field.isOptional() ? "" : null);
      if (cell == null) {
        throw new IllegalArgumentException("there is no column " + field.heading());
      }
      if (field == Field.COLORING && isCutShort(cell, fields.get(Field.VERTICES))) {
        throw new IllegalArgumentException(
            "the coloring was cut off at %d characters, the most that a spreadsheet's cell holds"
                .formatted(LONGEST_SPREADSHEET_CELL));
      }
      cell = Respelling.restore(field, cell);
      if (!isSound(field, cell, RunRow.OK.equals(row.get(Field.STATUS.heading())))) {
        throw new IllegalArgumentException(damage(field, cell));
      }
      fields.put(field, cell);
    }
    return new RunRow(fields, parameters(row), null);
  }

  private static Map<String, String> parameters(Map<String, String> row) {
    Map<String, String> parameters = new TreeMap<>();
    row.forEach(
        (heading, cell) -> {
          if (heading.startsWith(PARAMETER) && !cell.isEmpty()) {
            String name = heading.substring(PARAMETER.length());
            // Other programs leave the long settings cell alone, so it has the first spelling.
            String spelling =
                RunRow.unpair(row.getOrDefault(Field.SETTINGS.heading(), "")).get(name);
            parameters.put(
                name, spelling != null && Respelling.isSame(cell, spelling) ? spelling : cell);
          }
        });
    return parameters;
  }

  private static void requireVersion(String version) {
    if (!version.matches("[1-9]\\d*")) {
      throw new IllegalArgumentException("the " + FORMAT + " cell is damaged");
    }
    if (!version.equals(String.valueOf(VERSION))) {
      throw new IllegalArgumentException(
          "the row has format version '%s', and this release reads %d; use a newer Chromant"
              .formatted(version, VERSION));
    }
  }

  private static boolean isSound(Field field, String cell, boolean succeeded) {
    return field.accepts(cell)
        && switch (field) {
          case SEED -> !cell.isEmpty();
          case STATUS -> succeeded || cell.equals(RunRow.FAILED);
          case COLORS, SECONDS -> !succeeded || !cell.isEmpty();
          case COLORING -> COLORING.matcher(cell).matches();
          case IMPROVEMENTS -> RunRow.words(cell).stream().allMatch(IMPROVEMENT.asMatchPredicate());
          case IMPROVEMENTS_BY_ITERATION ->
              RunRow.words(cell).stream().allMatch(BY_ITERATION.asMatchPredicate());
          default -> true;
        };
  }

  private static boolean isCutShort(String coloring, @Nullable String vertices) {
    return coloring.length() == LONGEST_SPREADSHEET_CELL
        && !String.valueOf(RunRow.words(coloring.strip()).size()).equals(vertices);
  }

  private static String damage(Field field, String cell) {
    String rounded = cell.matches("(?i)-?[\\d.,]+e\\+?\\d+") ? ": it was rounded to " + cell : "";
    return "the " + field.heading() + " cell is damaged" + rounded;
  }
}
