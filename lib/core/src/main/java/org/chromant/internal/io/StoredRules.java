package org.chromant.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Workbooks;
import org.chromant.internal.io.text.Input;

/** Reads the rules that a workbook was made under, as rows of a word, a subject and a value. */
public final class StoredRules {
  public static final String SHEET = "Rules";
  public static final List<String> HEADINGS = List.of("Rule", "For", "Value");

  private StoredRules() {}

  static List<List<String>> inWorkbook(Input input) {
    List<String> sheets = Workbooks.sheetNames(input);
    List<List<String>> rules = new ArrayList<>();
    for (String name : sheets) {
      List<Row> rows = name.matches(SHEET + "( \\d+)?") ? rows(input, name) : List.of();
      if (!rows.isEmpty() && rows.get(0).cells().equals(HEADINGS)) {
        rows.stream()
            .skip(1)
            .forEach(row -> rules.add(List.of(row.get(0), row.get(1), row.value(2))));
      }
    }
    boolean isFormer =
        !sheets.contains(SHEET) && sheets.size() > 2 && sheets.get(2).equals("Summary");
    if (isFormer
        && rules.addAll(fromSeats(rows(input, sheets.get(0)), rows(input, sheets.get(1))))) {
      input.notice(
          "an earlier release stored only its slots, seats and weights; give any other rule again");
    }
    return rules;
  }

  /** Up to 1.2.0 a workbook had no sheet of rules, but it shows the slots and their seats. */
  private static List<List<String>> fromSeats(List<Row> exams, List<Row> slots) {
    List<List<String>> rules = new ArrayList<>();
    List<String> names = column(slots, "Slot", "Color");
    List<String> days = column(slots, "Day");
    List<String> seats = column(slots, "Capacity");
    boolean isTable =
        !days.stream().allMatch(String::isEmpty) || seats.stream().distinct().count() > 1;
    for (int i = 0; i < names.size(); i++) {
      rules.addAll(isTable ? List.of(List.of("slots", names.get(i), days.get(i))) : List.of());
      if (!seats.get(i).isEmpty() && (isTable || i == 0)) {
        rules.add(
            List.of(isTable ? "seats" : "capacity", isTable ? names.get(i) : "", seats.get(i)));
      }
    }
    List<String> weighed = column(exams, "Exam", "Vertex");
    List<String> weights = column(exams, "Weight");
    for (int i = 0; i < weights.size() && !weights.get(i).isEmpty(); i++) {
      rules.add(List.of("weights", weighed.get(i), weights.get(i)));
    }
    return rules;
  }

  /** Returns the cells under one of these headings, which are blank if the sheet has none. */
  private static List<String> column(List<Row> rows, String... headings) {
    int column =
        Stream.of(headings)
            .mapToInt(h -> rows.isEmpty() ? -1 : rows.get(0).cells().indexOf(h))
            .max()
            .orElse(-1);
    return rows.stream().skip(1).map(row -> column < 0 ? "" : row.value(column)).toList();
  }

  private static List<Row> rows(Input input, String sheet) {
    return Workbooks.sheet(input, sheet, table -> true, "").rows().toList();
  }
}
