package org.chromant.internal.io.columns.enrollments;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chromant.internal.io.columns.CellLists;
import org.chromant.internal.io.columns.Column;
import org.chromant.internal.io.columns.ExamHeading;
import org.chromant.internal.io.columns.Grid;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.HeaderGuess;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Marks;
import org.chromant.internal.io.columns.Plausibility;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.edges.EdgeColumns;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.chromant.io.Enrollments;
import org.jspecify.annotations.Nullable;

/** A table of who sits which exam: a pair a row, or a row for each student or for each exam. */
public final class EnrollmentReader {
  private static final Pattern WITHDRAWN =
      Pattern.compile("(?i)drop(?:ped)?|withdr[ae]wn?|cancell?ed|wait ?list(?:ed)?");
  private static final Pattern NONE = Pattern.compile("(?i)0|none|nil|[-\u2013\u2014]++");

  private final Input input;
  private final Grid grid;
  private final Column student;
  private final Column exam;
  private final CellLists studentLists;
  private final CellLists examLists;
  private final Roster roster;

  private EnrollmentReader(Grid grid, List<Column> students, List<Column> exams, boolean listed) {
    this.input = grid.input;
    this.grid = grid;
    student = students.get(0);
    exam = exams.get(0);
    examLists = new CellLists(grid, exams, student, CellLists.Of.EXAMS, listed && exam.index > 0);
    // Where each student has a row, the exams beside them are all different too, and tell nothing.
    Column owner = examLists.areSeveral() ? Column.constant(grid.size()) : exam;
    studentLists =
        new CellLists(grid, students, owner, CellLists.Of.STUDENTS, listed && student.index > 0);
    roster = new Roster(input);
  }

  public static Enrollments read(Table table, ReadOptions options) {
    boolean chosen = !options.columns().isEmpty();
    Optional<Layout> headed =
        chosen ? Optional.of(Layout.chosen(table, options)) : headed(table, options);
    Layout layout = headed.orElseGet(() -> unheaded(table, options));
    Grid grid = new Grid(table, layout, column -> true);
    Optional<Enrollments> ticked = TickTable.read(grid, chosen);
    if (ticked.isPresent()) {
      return ticked.get();
    }
    EnrollmentColumns columns =
        chosen
            ? EnrollmentColumns.chosen(grid)
            : headed.isPresent()
                ? EnrollmentColumns.byHeadings(grid)
                : EnrollmentColumns.byCells(grid);
    String unread = columns.describeUnread(grid);
    boolean settled = chosen || (headed.isPresent() && unread.isEmpty() && columns.leaveNoDoubt());
    return new EnrollmentReader(grid, columns.students(), columns.exams(), table.isListed())
        .build(settled, unread);
  }

  /** Finds a header with headings for both students and exams. */
  public static Optional<Layout> headed(Table table, ReadOptions options) {
    if (Boolean.FALSE.equals(options.header())) {
      return Optional.empty();
    }
    Predicate<Layout> isHigh = found -> found.first().line() <= table.firstFullRow().line() + 5;
    return Layout.headed(table, Header::studentAndExam)
        .or(() -> Layout.headed(table, Header::anyoneAndExam).filter(isHigh))
        .map(layout -> lowestHeader(table, layout))
        .filter(layout -> !isData(table, layout, options));
  }

  /** Rows that start "Student 1, Exam 1" and go on "Student 2, Exam 3" are data. */
  private static boolean isData(Table table, Layout layout, ReadOptions options) {
    Row first = layout.first();
    List<Row> body = where(table.topBelow(first), row -> !row.cells().equals(first.cells()));
    return layout.columns().stream().anyMatch(i -> Row.column(body, i).contains(first.get(i)))
        || (options.header() == null
            && HeaderGuess.isNumberedLikeData(table, first, layout.columns()));
  }

  /** Where a heading is merged down over two rows, the lower row heads the other columns. */
  private static Layout lowestHeader(Table table, Layout layout) {

    return table.topBelow(layout.first()).stream()
        .limit(1)
        .filter(row -> layout.cell(row, 0).equals(layout.heading(0)))
        .map(row -> new Layout(row, true, layout.columns()))
        .findFirst()
        .orElse(layout);
  }

  private static Layout unheaded(Table table, ReadOptions options) {
    if (TickTable.isBare(table)) {
      return new Layout(table.top().get(0), false, List.of(0));
    }
    Optional<Row> ticks = TickTable.header(table);
    if (ticks.isPresent()) {
      return new Layout(ticks.get(), true, List.of(0));
    }
    Row first = table.firstFullRow();
    List<Integer> columns = EdgeColumns.hasIndex(table, first) ? List.of(1, 2) : List.of(0, 1);
    boolean named = false;
    for (int column : columns) {
      named |=
          (Role.who(first.get(column)).isPresent() || Role.EXAM.isNamedBy(first.get(column)))
              && !HeaderGuess.isNumberedLikeData(table, first, List.of(column));
    }
    List<String> owners = table.topBelow(first).stream().map(row -> row.get(0)).toList();
    if (table.width() != columns.get(1) + 1
        && (table.width() < 3 || named || !Plausibility.areStudents(owners))) {
      throw EnrollmentColumns.unclear(table.input(), first);
    }
    boolean header =
        columns.get(0) == 1
            || (named && options.header() == null)
            || (!(table.isListed() && options.header() == null)
                && HeaderGuess.isHeader(table, first, columns, options));
    return new Layout(first, header, columns);
  }

  private Enrollments build(boolean settled, String unread) {
    checkBlankExams();

    boolean listsOfStudents = studentLists.areSeveral();
    boolean listsOfExams = examLists.areSeveral();
    Set<String> noStudent = listsOfStudents ? fillers(studentLists) : Set.of();
    Set<String> noExam = fillers(examLists);
    Optional<Column> flag = flag();

    // By the code of each student's cell, which spares a search for the name.
    List<@Nullable List<Integer>> known =
        new ArrayList<>(Collections.nCopies(student.values().size() + 1, null));
    for (int row = 0; row < grid.size(); row++) {
      if (flag.isPresent() && !Marks.isTicked(flag.get().get(row))) {
        continue;
      }
      int line = grid.line(row);
      List<Integer> taken = listsOfStudents ? null : known.get(student.code(row));
      List<String> sitters =
          taken != null ? List.of() : without(noStudent, studentLists.namesIn(row));
      for (String name : without(noExam, examLists.namesIn(row))) {
        if (taken == null && sitters.isEmpty() && !(listsOfStudents && !listsOfExams)) {
          throw input.error(
              line,
              "the exam %s has no student beside it; if the cell was merged with the one above, fill it in",
              quote(name));
        }
        int vertex = roster.addExam(line, name);
        if (taken != null) {
          roster.enroll(line, taken, vertex);
        }
        for (String sitter : sitters) {
          List<Integer> list = roster.examsOf(line, sitter);
          known.set(student.code(row), list);
          roster.enroll(line, list, vertex);
        }
      }
    }
    if (!listsOfStudents
        && student.isPlural()
        && !exam.repeats()
        && !listsOfExams
        && student.all(Row::isNumber)) {
      throw grid.error(
          student + " seems to count each exam's students; to find clashes, it must name them");
    }
    noteStatus();
    return roster.build(
        "students from " + studentLists + "; exams from " + examLists + unread, settled);
  }

  private static List<String> without(Set<String> missing, List<String> names) {
    return missing.isEmpty() ? names : where(names, name -> !missing.contains(name));
  }

  /** Returns what fills the places that are not used, such as a dash or "N/A". */
  private Set<String> fillers(CellLists lists) {
    Set<String> names = lists.names();
    if (!lists.areSeveral() || count(names, Row::isNumber) > 1) {
      names.remove("0");
    }
    // Alone in its row, or among such as AI and DB, NA may well be Numerical Analysis.
    if (!lists.areSeveral() || count(names, name -> name.matches("\\p{Lu}{2,3}")) > 1) {
      names.remove("NA");
    }
    names.removeIf(name -> !Spellings.marksMissingValue(name) && !NONE.matcher(name).matches());
    for (String name : names) {
      input.notice("%s was read as a blank", quote(name));
    }
    return names;
  }

  /** Returns the column that says of each pair whether it holds, as in ticks made long. */
  private Optional<Column> flag() {
    for (Column column : grid.columns()) {
      if (column.is(Role.ENROLLED) && column.all(Marks::isTick) && column.any(Marks::isTicked)) {
        input.notice("only the rows that are ticked in %s were read", column);
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  /**
   * A blank exam may mean none, or the one above, as it does when merged cells are saved as CSV.
   */
  private void checkBlankExams() {

    if (examLists.areSeveral()) {
      return;
    }
    int[] blank =
        IntStream.range(0, grid.size())
            .filter(row -> exam.code(row) == 0 && student.code(row) != 0)
            .toArray();
    if (blank.length == 0) {
      return;
    }
    String what = quote(student.get(blank[0])) + " has no exam";
    for (Column other :
        grid.columns(column -> column.is(Role.EXAM) && !ExamHeading.of(column.heading).vague())) {
      for (int row : blank) {
        if (other.code(row) != 0 && exam.determines(other)) {
          throw input.error(
              grid.line(row),
              "%s is blank beside %s; fill it in, or delete the row",
              exam,
              quote(other.get(row)));
        }
      }
    }
    if (exam.index < student.index || (!exam.repeats() && student.repeats())) {
      throw input.error(
          grid.line(blank[0]),
          what + "; if the cell was merged with the one above, fill it in, or else delete the row");
    }
    input.notice(
        "%s with no exam skipped, first on line %s",
        Phrases.count(blank.length, "row"), grid.line(blank[0]));
  }

  private void noteStatus() {
    for (Column column : grid.columns()) {
      Optional<String> status =
          column.values().stream().limit(10).filter(WITHDRAWN.asMatchPredicate()).findFirst();
      String notice = "rows with %s in %s were read as enrollments too";
      status.ifPresent(cell -> input.notice(notice, quote(cell), column));
    }
  }
}
