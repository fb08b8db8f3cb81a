package org.chromant.internal.io.columns.enrollments;

import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chromant.internal.io.columns.Column;
import org.chromant.internal.io.columns.ExamHeading;
import org.chromant.internal.io.columns.Grid;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Marks;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.io.Enrollments;

/** Enrollments as a row for each student and a column for each exam, or the other way round. */
public final class TickTable {
  private TickTable() {}

  /** Tells whether a table has ticks beside a column that is headed as students. */
  public static boolean fits(Table table) {
    return header(table).filter(row -> row.cells().stream().anyMatch(Role::isStudent)).isPresent();
  }

  /** Tells whether a table has nothing but ticks, in more columns than an edge has ends. */
  public static boolean isBare(Table table) {
    return table.width() > 2 && table.top().stream().allMatch(row -> areTicks(row.cells()));
  }

  /** Finds a row of headings below which two columns or more hold nothing but ticks. */
  static Optional<Row> header(Table table) {
    for (Row row : table.top().stream().filter(row -> row.filled() > 1).limit(4).toList()) {
      List<Row> body = table.topBelow(row);
      List<Row> data = where(body, other -> !Layout.TOTAL.matcher(other.get(0)).matches());
      long ticked =
          IntStream.range(0, row.size())
              .filter(column -> isExam(row.get(column)) && areTicks(Row.column(data, column)))
              .count();
      if (ticked > 1
          && !row.cells().stream().skip(1).allMatch(Marks::isTick)
          && body.stream().anyMatch(other -> other.cells().stream().anyMatch(Marks::isTicked))) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private static boolean isExam(String heading) {
    return !heading.isEmpty() && !Role.isDetail(heading);
  }

  private static boolean areTicks(Collection<String> cells) {
    return cells.stream().allMatch(Marks::isTick);
  }

  /** Reads the table if it is one of ticks: if no heading of exams has anything else below it. */
  static Optional<Enrollments> read(Grid grid, boolean chosen) {
    if (!chosen && grid.columns().stream().allMatch(column -> areTicks(column.values()))) {
      return Optional.of(readUnnamed(grid));
    }
    if (!grid.layout.hasHeader()) {
      return Optional.empty();
    }
    Optional<Column> students =
        chosen
            ? Optional.of(grid.column(grid.layout.columns().get(0)))
            : new StudentColumn(grid).best(true);
    Column owners = students.orElse(grid.column(0));
    List<Column> offered =
        chosen
            ? grid.layout.columns().stream().skip(1).map(grid::column).toList()
            : grid.columns(column -> column.index != owners.index && isExam(column.heading));
    List<Column> ticked = where(offered, column -> areTicks(column.values()));
    List<Column> others = where(offered, column -> !areTicks(column.values()));
    Predicate<Column> ofExams =
        column -> column.is(Role.EXAM) && !ExamHeading.of(column.heading).vague();
    boolean examsNamed = students.isPresent() && others.stream().anyMatch(ofExams);
    if (ticked.size() < 2
        || ticked.stream().noneMatch(column -> column.any(Marks::isTicked))
        || (chosen ? !others.isEmpty() : examsNamed)) {
      return Optional.empty();
    }
    checkOthers(grid, others, ticked.get(0));
    boolean byStudent = chosen || hasStudentRows(grid, owners, ticked);
    Roster roster = new Roster(grid.input);
    if (byStudent) {
      ticked.forEach(column -> roster.addExam(grid.layout.first().line(), column.heading));
    }
    for (int row = 0; row < grid.size(); row++) {
      int line = grid.line(row);
      String owner = grid.name(owners, row);
      if (!byStudent && !owner.isEmpty()) {
        roster.addExam(line, owner);
      }
      for (Column column : ticked) {
        if (Marks.isTicked(column.get(row))) {
          if (owner.isEmpty()) {
            throw grid.input.error(line, "this row has ticks, but " + owners + " is blank");
          }
          // Two columns are two students, even if they have one name.
          roster.enroll(
              line,
              byStudent ? owner : column.heading + " (column " + (column.index + 1) + ")",
              roster.addExam(line, byStudent ? column.heading : owner));
        }
      }
    }
    String headings = "the headings " + Grid.describe(ticked) + ", where they are ticked";
    var columns = new EnrollmentColumns(List.of(owners), ticked);
    String source =
        "students from %s; exams from %s"
            .formatted(byStudent ? owners : headings, byStudent ? headings : owners);
    return Optional.of(roster.build(source + columns.describeUnread(grid), chosen));
  }

  /** With no column of names, each row is a student. Exams with no heading are numbered from 1. */
  private static Enrollments readUnnamed(Grid grid) {
    Roster roster = new Roster(grid.input);
    for (Column column :
        grid.columns(column -> column.heading.isEmpty() || isExam(column.heading))) {
      int exam =
          roster.addExam(0, column.heading.isEmpty() ? "" + (column.index + 1) : column.heading);
      for (int row = 0; row < grid.size(); row++) {
        if (Marks.isTicked(column.get(row))) {
          roster.enroll(grid.line(row), "line " + grid.line(row), exam);
        }
      }
    }
    return roster.build("a student a row, and an exam a column", true);
  }

  /** A column among the ticks that holds something else is an exam with a slip in it. */
  private static void checkOthers(Grid grid, List<Column> others, Column firstTicked) {
    for (Column column : others) {
      if (column.index > firstTicked.index
          || column.filled() < grid.size()
          || column.any(Marks::isTick)) {
        String cell = where(column.values(), value -> !Marks.isTick(value)).get(0);
        throw grid.input.error(
            grid.lineOf(List.of(column), cell),
            "%s in %s is no tick, such as x, 1 or TRUE; correct it, or name the student's column and each exam's with --columns",
            quote(cell),
            column);
      }
    }
    for (Column column : grid.columns()) {
      boolean ticks = column.all(Marks::isTick) && column.any(Marks::isTicked);
      if (ticks && column.index > firstTicked.index && column.heading.isEmpty()) {
        throw grid.error(column + " has ticks but no heading");
      }
    }
  }

  private static boolean hasStudentRows(Grid grid, Column owners, List<Column> ticked) {
    int order =
        EnrollmentColumns.studentness(owners)
            - EnrollmentColumns.studentness(ticked.stream().map(column -> column.heading).toList());
    if (order == 0 && grid.size() < ticked.size()) {
      throw grid.error(
          "the rows could be students or exams; head the first column 'student' or 'exam'");
    }
    return order >= 0;
  }
}
