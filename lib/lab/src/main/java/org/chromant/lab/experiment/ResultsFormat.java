package org.chromant.lab.experiment;

import com.univocity.parsers.common.TextParsingException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The text of a results file: a header, then a line for each run. The format version is the last
 * cell of each line, which also tells a whole line from one that a kill cut short.
 */
final class ResultsFormat {
  static final int VERSION = 1;
  static final String PARAMETER = "param_";
  private static final String FORMAT = "format";
  private static final Pattern COLOR = Pattern.compile("\\d{1,9}");
  private static final Pattern IMPROVEMENT = Pattern.compile("\\d{1,9}@\\d+\\.\\d+");

  private final Csv csv = new Csv();
  private final Collection<String> parameters;

  ResultsFormat(Collection<String> parameters) {
    this.parameters = new TreeSet<>(parameters);
  }

  String header() {
    List<String> cells = new ArrayList<>();
    for (Field field : Field.values()) {
      cells.add(field.heading());
      if (field == Field.ALGORITHM) {
        parameters.forEach(name -> cells.add(PARAMETER + name));
      }
    }
    cells.add(FORMAT);
    return csv.write(cells);
  }

  String line(Trial trial) {
    List<String> cells = new ArrayList<>();
    for (Field field : Field.values()) {
      cells.add(trial.get(field));
      if (field == Field.ALGORITHM) {
        parameters.forEach(name -> cells.add(trial.parameters().getOrDefault(name, "")));
      }
    }
    cells.add(String.valueOf(VERSION));
    return csv.write(cells);
  }

  /** Reads all rows but an unfinished last one. */
  static List<Trial> parse(String text, String source) {
    String[] lines = (text.startsWith("\uFEFF") ? text.substring(1) : text).split("\r?\n", -1);
    Csv csv = new Csv();
    List<Trial> trials = new ArrayList<>();
    int at = 0;
    try {
      List<String> header = csv.read(lines[0]);
      if (!header.contains(FORMAT)) {
        throw new IllegalArgumentException("this is not the header of a results file");
      }
      for (at = 1; at < lines.length; at++) {
        List<String> cells = csv.read(lines[at]);
        boolean unfinished =
            at == lines.length - 1 && (cells.size() < header.size() || lines[at].endsWith(","));
        if (!unfinished && !lines[at].isBlank()) {
          trials.add(trial(header, cells));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(source + ", line " + (at + 1) + ": " + e.getMessage(), e);
    } catch (TextParsingException e) {
      throw new IllegalArgumentException(source + ", line " + (at + 1) + ": this is not CSV", e);
    }
    return trials;
  }

  private static Trial trial(List<String> header, List<String> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(
          "the row has " + cells.size() + " cells and the header " + header.size());
    }
    Map<String, String> row = new HashMap<>();
    Map<String, String> parameters = new TreeMap<>();
    for (int i = 0; i < header.size(); i++) {
      row.put(header.get(i), cells.get(i));
      if (header.get(i).startsWith(PARAMETER) && !cells.get(i).isEmpty()) {
        parameters.put(header.get(i).substring(PARAMETER.length()), cells.get(i));
      }
    }
    if (!String.valueOf(VERSION).equals(row.get(FORMAT))) {
      throw new IllegalArgumentException(
          "the row has format version '%s', and this release reads %d; use a newer Chromant"
              .formatted(row.get(FORMAT), VERSION));
    }
    Map<Field, String> fields = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      String cell = row.get(field.heading());
      if (cell == null) {
        throw new IllegalArgumentException("there is no column " + field.heading());
      }
      if (!isSound(field, cell, Trial.OK.equals(row.get(Field.STATUS.heading())))) {
        throw new IllegalArgumentException("the " + field.heading() + " cell is damaged");
      }
      fields.put(field, cell);
    }
    return new Trial(fields, parameters, null);
  }

  private static boolean isSound(Field field, String cell, boolean succeeded) {
    return field.accepts(cell)
        && switch (field) {
          case SEED -> !cell.isEmpty();
          case STATUS -> succeeded || cell.equals(Trial.FAILED);
          case COLORS, SECONDS -> !succeeded || !cell.isEmpty();
          case COLORING -> Trial.words(cell).stream().allMatch(COLOR.asMatchPredicate());
          case IMPROVEMENTS -> Trial.words(cell).stream().allMatch(IMPROVEMENT.asMatchPredicate());
          default -> true;
        };
  }
}
