package org.chromant.lab.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Lays a table out for a page of LaTeX's article class, which is narrower than most. Lengths are
 * estimates, in points at the normal type size.
 */
public final class LatexTable {
  /** Starts a cell that is set in bold. No text has it, as cells hold no control characters. */
  public static final String BOLD = "\1";

  private static final double PAGE_WIDTH = 345;
  private static final double INDENT = 15;
  private static final double NORMAL_GAP = 12;
  private static final int LINES_ON_A_PAGE = 40;

  /** What \footnotesize does to the width of text. */
  private static final double SMALL = 0.85;

  private static final double SMALL_GAP = 6 / SMALL;
  private static final double NARROWEST_WRAPPED = 80;

  private final List<String> headings;
  private final List<List<String>> rows;
  private final List<Column> columns = new ArrayList<>();

  /** A column. Its group is the start that its heading shares with its neighbors', if any. */
  private final class Column {
    final int index;
    final boolean numeric;
    String group = "";
    String heading;
    double width;

    Column(int index, boolean numeric) {
      this.index = index;
      this.numeric = numeric;
      heading = headings.get(index);
      measure();
    }

    void measure() {
      width = Math.max(LatexText.width(heading), widestCell());
    }

    double widestCell() {
      return rows.stream().mapToDouble(row -> LatexText.width(row.get(index))).max().orElse(0);
    }
  }

  /** Takes the headings and then the rows, as plain text. */
  public LatexTable(List<List<String>> cells, List<Boolean> numeric) {
    headings = cells.get(0);
    rows = cells.subList(1, cells.size());
    for (int index = 0; index < headings.size(); index++) {
      columns.add(new Column(index, numeric.get(index)));
    }
  }

  public String layOut() {
    if (columns.isEmpty()
        || (width(columns, NORMAL_GAP) <= PAGE_WIDTH - INDENT && rows.size() <= LINES_ON_A_PAGE)) {
      return tabular(columns, rows);
    }
    groupHeadings();
    narrow();
    List<String> parts = new ArrayList<>();
    for (List<Column> part : splitColumns()) {
      splitRows(part).forEach(someRows -> parts.add(tabular(part, someRows)));
    }
    return "\\par{\\footnotesize\\setlength{\\tabcolsep}{3pt}\\noindent\n"
        + String.join("\\par\\medskip\\noindent\n", parts)
        + "\\par}\n";
  }

  /** Turns "a k, a seconds, b k, b seconds" into the groups a and b, each with k and seconds. */
  private void groupHeadings() {
    List<Column> repeated =
        columns.stream()
            .filter(column -> column.heading.contains(" "))
            .filter(column -> sharing(column, true) > 1 && sharing(column, false) > 1)
            .toList();
    for (Column column : repeated) {
      column.group = part(column.index, true);
      column.heading = part(column.index, false);
      column.measure();
    }
  }

  private long sharing(Column column, boolean start) {
    return columns.stream()
        .filter(o -> part(o.index, start).equals(part(column.index, start)))
        .count();
  }

  /** Returns a heading's last word, or what comes before it. */
  private String part(int index, boolean start) {
    String heading = headings.get(index);
    int space = heading.lastIndexOf(' ');
    return start ? heading.substring(0, Math.max(0, space)) : heading.substring(space + 1);
  }

  /** Wraps the headings, and then the widest text, for as far as that helps. */
  private void narrow() {
    if (fits(columns)) {
      return;
    }
    for (Column column : columns) {
      double longestWord =
          Arrays.stream(column.heading.split(" ", -1))
              .mapToDouble(LatexText::width)
              .max()
              .orElse(0);
      column.width = Math.max(longestWord, column.widestCell());
    }
    while (!fits(columns)) {
      Column widest =
          columns.stream()
              .filter(column -> !column.numeric && column.width > NARROWEST_WRAPPED)
              .max(Comparator.comparingDouble(column -> column.width))
              .orElse(null);
      if (widest == null) {
        return;
      }
      widest.width = Math.min(widest.width - 1, PAGE_WIDTH / SMALL);
    }
  }

  /** Splits the columns between groups. Each part repeats the columns that name a row. */
  private List<List<Column>> splitColumns() {
    if (fits(columns)) {
      return List.of(columns);
    }
    List<Column> names = namingColumns();
    List<List<Column>> parts = new ArrayList<>();
    List<Column> part = new ArrayList<>(names);
    for (List<Column> group : groups(columns.stream().filter(c -> !names.contains(c)).toList())) {
      List<Column> wider = new ArrayList<>(part);
      wider.addAll(group);
      if (part.size() > names.size() && !fits(wider)) {
        parts.add(part);
        wider.subList(names.size(), part.size()).clear();
      }
      part = wider;
    }
    parts.add(part);
    return parts;
  }

  /** Returns the first column, and if that does not tell the rows apart, the next with text. */
  private List<Column> namingColumns() {
    boolean enough = rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
    return columns.stream()
        .filter(column -> column.index == 0 || !column.numeric)
        .limit(enough ? 1 : 2)
        .toList();
  }

  private List<List<List<String>>> splitRows(List<Column> part) {
    List<List<List<String>>> pages = new ArrayList<>();
    int first = 0;
    double lines = 0;
    for (int at = 0; at < rows.size(); at++) {
      List<String> row = rows.get(at);
      double height =
          part.stream()
              .mapToDouble(
                  column ->
                      Math.ceil(LatexText.width(row.get(column.index)) / Math.max(1, column.width)))
              .reduce(1, Math::max);
      if (at > first && lines + height > LINES_ON_A_PAGE) {
        pages.add(rows.subList(first, at));
        first = at;
        lines = 0;
      }
      lines += height;
    }
    pages.add(rows.subList(first, rows.size()));
    return pages;
  }

  private static String tabular(List<Column> part, List<List<String>> someRows) {
    StringBuilder text = new StringBuilder("\\begin{tabular}{");
    part.forEach(column -> text.append(column.numeric ? 'r' : 'l'));
    text.append("}\n\\hline\n");
    if (part.stream().anyMatch(column -> !column.group.isEmpty())) {
      text.append(line(groups(part).stream().map(LatexTable::span).toList()));
    }
    text.append(line(part.stream().map(column -> cell(column.heading, column)).toList()));
    text.append("\\hline\n");
    for (List<String> row : someRows) {
      text.append(line(part.stream().map(column -> cell(row.get(column.index), column)).toList()));
    }
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String span(List<Column> group) {
    String name = box(group.get(0).group, width(group, SMALL_GAP) - SMALL_GAP, "centering");
    return "\\multicolumn{" + group.size() + "}{c}{" + name + "}";
  }

  private static String cell(String text, Column column) {
    if (text.startsWith(BOLD)) {
      return "\\textbf{" + cell(text.substring(1), column) + "}";
    }
    return box(text, column.width, column.numeric ? "raggedleft" : "raggedright");
  }

  private static String box(String text, double width, String alignment) {
    return LatexText.width(text) <= width
        ? LatexText.escape(text)
        : String.format(
            Locale.ROOT,
            "\\parbox[t]{%.0fpt}{\\%s %s\\strut}",
            width * SMALL,
            alignment,
            LatexText.breakable(text, width));
  }

  private static String line(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }

  /** Returns the stretches of columns of one group. A column without a group stands alone. */
  private static List<List<Column>> groups(List<Column> some) {
    List<List<Column>> groups = new ArrayList<>();
    String last = "";
    for (Column column : some) {
      if (column.group.isEmpty() || !column.group.equals(last)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(column);
      last = column.group;
    }
    return groups;
  }

  private static boolean fits(List<Column> some) {
    return width(some, SMALL_GAP) * SMALL <= PAGE_WIDTH;
  }

  private static double width(List<Column> some, double gap) {
    return some.stream().mapToDouble(column -> column.width + gap).sum();
  }
}
