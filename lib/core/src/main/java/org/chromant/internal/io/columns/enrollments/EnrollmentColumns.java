package org.chromant.internal.io.columns.enrollments;

import static org.chromant.internal.io.columns.Shares.most;
import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.Column;
import org.chromant.internal.io.columns.ExamHeading;
import org.chromant.internal.io.columns.Grid;
import org.chromant.internal.io.columns.Marks;
import org.chromant.internal.io.columns.Plausibility;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Spellings;
import org.chromant.io.FormatException;

/** The columns that hold a table's students and its exams. One of the two may have several. */
record EnrollmentColumns(List<Column> students, List<Column> exams) {
  private static final Pattern COURSE_NUMBER =
      Pattern.compile("(?U)\\p{L}?\\d[\\d.]*+(?:E\\+\\d++|\\p{L}{0,2}+)");
  private static final Pattern ONE_EXAM = Pattern.compile("\\p{L}*+(?: ?\\d++\\p{L}?)?");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|\\n]");

  /** Takes the columns that the user named, and checks them against the others. */
  static EnrollmentColumns chosen(Grid grid) {
    List<Column> named = grid.layout.columns().stream().map(grid::column).toList();
    Column student = new StudentColumn(grid).checkChosen(named.get(0));
    List<Column> exams = named.subList(1, named.size());
    if (exams.size() > 1 && exams.get(0).is(Role.SUBJECT) && isNumbers(exams.get(1))) {
      exams =
          Stream.concat(Stream.of(exams.get(0).joinedWith(exams.get(1))), exams.stream().skip(2))
              .toList();
    } else if (exams.size() == 1) {
      exams = List.of(withOtherHalf(grid, student, exams.get(0)));
    } else if (!student.hasOneRowEach()
        && exams.get(0).determines(exams.get(1))
        && exams.get(1).determines(exams.get(0))
        && exams.get(0).filled() == exams.get(1).filled()
        && !exams.get(0).sharesWords(exams.get(1))) {
      throw grid.error(
          Grid.describe(exams.subList(0, 2)) + " name the same exams; choose one of them");
    }
    return of(grid, List.of(student), exams, true);
  }

  static EnrollmentColumns byHeadings(Grid grid) {
    List<Column> headed =
        grid.columns().stream()
            .filter(column -> column.filled() > 0 && column.is(Role.EXAM))
            .sorted(Comparator.comparingInt(column -> what(column).rank()))
            .toList();
    boolean wide = headed.stream().anyMatch(column -> isOneOfMany(grid, column));
    StudentColumn finder = new StudentColumn(grid);
    Column student = finder.best(wide).orElseThrow(() -> unclear(grid.input, grid.layout.first()));
    List<Column> candidates = where(headed, column -> column.index != student.index);
    if (candidates.isEmpty()) {
      throw grid.input.error("there are no exams");
    }
    List<Column> students =
        grid.columns(
            column ->
                column.index != student.index
                    && isTwin(column, student)
                    && Role.who(column.heading).equals(Role.who(student.heading)));
    List<Column> exams = exams(grid, student, candidates);
    Column first = students.isEmpty() ? finder.refined(student, exams) : student;
    return of(grid, Stream.concat(Stream.of(first), students.stream()).toList(), exams, false);
  }

  /**
   * Takes the first two columns. The student comes first, unless headings or cells say otherwise.
   */
  static EnrollmentColumns byCells(Grid grid) {
    if (grid.layout.columns().size() < 2) {
      throw unclear(grid.input, grid.layout.first());
    }
    Column first = grid.column(grid.layout.columns().get(0));
    Column second = grid.column(grid.layout.columns().get(1));
    int order = studentness(first) - studentness(second);
    // There are seldom far fewer students than exams.
    int owners = first.values().size();
    if (order == 0 && owners > 1 && pieces(second).size() > Math.max(20, 4 * owners)) {
      throw unclear(grid.input, grid.layout.first());
    }
    return of(
        grid, List.of(order < 0 ? second : first), List.of(order < 0 ? first : second), false);
  }

  /** Scores the signs that a column holds students, less the signs that it holds exams. */
  static int studentness(Column column) {
    int who = Role.isStudent(column.heading) ? 4 : Role.who(column.heading).isPresent() ? 1 : 0;
    return who - (column.is(Role.EXAM) ? 4 : 0) + studentness(pieces(column));
  }

  static int studentness(Collection<String> names) {
    return Plausibility.areStudents(names) ? 2 : Plausibility.areCourses(names) ? -1 : 0;
  }

  private static Set<String> pieces(Column column) {
    return column.values().stream()
        .flatMap(SEPARATOR::splitAsStream)
        .map(String::strip)
        .filter(piece -> !piece.isEmpty())
        .collect(Collectors.toSet());
  }

  static FormatException unclear(Input input, Row first) {
    return input.error(
        first.line(),
        "which columns of %s hold the student and the exams? Name them all with --columns STUDENT,EXAM[,EXAM...]",
        first.quoted());
  }

  private static List<Column> exams(Grid grid, Column student, List<Column> candidates) {
    boolean oneRowEach = student.hasOneRowEach();
    // What never changes for a student with several rows is their program or class.
    List<Column> varying = where(candidates, column -> !student.determines(column));
    List<Column> series = where(candidates, column -> what(column).series());
    List<Column> lists = where(candidates, EnrollmentColumns::isMostlyLists);
    List<Column> likely =
        series.size() > 1
            ? series
            : !oneRowEach && !varying.isEmpty() ? varying : lists.isEmpty() ? candidates : lists;
    Column best = likely.get(0);
    ExamHeading kind = what(best);
    List<Column> exams = new ArrayList<>();
    for (Column column : candidates) {
      ExamHeading other = what(column);
      boolean inSeries =
          kind.series()
              && other.series()
              && other.code() == kind.code()
              && other.title() == kind.title();
      if (column.index == best.index
          || inSeries
          || isTwin(column, best)
          || (oneRowEach
              && (column.sharesWords(best) || (lists.contains(column) && other.series())))) {
        exams.add(column);
      }
    }
    exams.sort(Comparator.comparingInt(column -> column.index));
    if (exams.size() == 1) {
      Column whole = withOtherHalf(grid, student, best);
      exams = List.of(whole);
      best = whole;
    }
    for (Column column : oneRowEach ? candidates : likely) {
      ExamHeading other = what(column);
      boolean apart =
          exams.stream()
              .noneMatch(read -> read.sources().contains(column.index) || read.determines(column));
      if (apart
          && !other.vague()
          && !other.title()
          && (oneRowEach ? column.values().size() > 1 || other.series() : !kind.code())) {
        throw grid.error(
            "both %s and %s could hold the exams; name the student's column and each of theirs with --columns STUDENT,EXAM[,EXAM...]",
            best, column);
      }
    }
    return exams;
  }

  /** Joins MATH and 101, if they stand in two columns and one alone would merge exams. */
  private static Column withOtherHalf(Grid grid, Column student, Column exam) {
    for (Column other : grid.columns()) {
      if (other.index != exam.index && other.index != student.index && !exam.determines(other)) {
        String key = Role.key(other.heading);
        boolean subject =
            other.is(Role.SUBJECT)
                && !isNumbers(other)
                // A department may be the student's.
                && (!student.determines(other) || !key.contains("dep"));
        if (subject && isNumbers(exam)) {
          return other.joinedWith(exam);
        }

        if (key.equals("code") && other.determines(exam) && !isNumbers(other) && other.repeats()) {
          return other;
        }
        // A bare "Number" or "Level" may be the student's or the row's.
        boolean bare = key.matches("no|num|number|nbr|code|level");
        if (other.is(Role.COURSE_NUMBER)
            && isNumbers(other)
            && !(bare
                && (key.equals("level") ? student.determines(other) : other.determines(student)))
            && !exam.any(cell -> cell.matches(".*\\d.*"))) {
          return exam.joinedWith(other);
        }
      }
    }
    return exam;
  }

  private static boolean isOneOfMany(Grid grid, Column column) {
    return what(column).series() || isMostlyLists(column) || !grid.unheadedAfter(column).isEmpty();
  }

  private static boolean isNumbers(Column column) {
    return most(column.values(), COURSE_NUMBER.asMatchPredicate());
  }

  private static boolean isMostlyLists(Column column) {
    return column.isPlural()
        ? column.any(SEPARATOR.asPredicate())
        : most(column.values(), SEPARATOR.asPredicate());
  }

  /** Tells whether two headings differ at most by a number, as "Student 1" and "Student 2" do. */
  private static boolean isTwin(Column column, Column other) {
    return Role.key(column.heading)
        .replaceAll("\\d", "")
        .equals(Role.key(other.heading).replaceAll("\\d", ""));
  }

  private static ExamHeading what(Column column) {
    return ExamHeading.of(column.heading);
  }

  /** A list may run on under blank headings, on either side. */
  private static EnrollmentColumns of(
      Grid grid, List<Column> students, List<Column> exams, boolean chosen) {
    return new EnrollmentColumns(
            withUnheaded(grid, students, exams), withUnheaded(grid, exams, students))
        .checked(grid, chosen);
  }

  private static List<Column> withUnheaded(Grid grid, List<Column> listed, List<Column> owners) {
    Column last = Collections.max(listed, Comparator.comparingInt(column -> column.index));
    Column owner = owners.get(0);
    List<Column> unheaded = grid.unheadedAfter(last);
    if (unheaded.isEmpty()
        || unheaded.stream()
            .anyMatch(column -> owners.stream().anyMatch(other -> other.index == column.index))) {
      return listed;
    }
    boolean shared = unheaded.stream().anyMatch(column -> column.sharesWords(last));
    if (shared
        || last.isPlural()
        || (!owner.repeats() && (listed.size() == 1 || grid.layout.hasHeader()))) {
      return Stream.concat(listed.stream(), unheaded.stream()).toList();
    }
    return listed;
  }

  /** Refuses ticks as exams, and exams in a column that would not be read. */
  private EnrollmentColumns checked(Grid grid, boolean chosen) {

    if (students.size() > 1
        && exams.size() > 1
        && students.get(1).index > exams.get(0).index
        && students.get(0).index < exams.get(0).index) {
      throw grid.error("two tables stand side by side; put one below the other");
    }
    boolean words = exams.stream().anyMatch(column -> column.any(cell -> cell.length() > 1));
    for (Column column : exams) {
      if (words
          && column.all(Marks::isTick)
          && column.any(cell -> Marks.isTicked(cell) && !Row.isNumber(cell))) {
        throw grid.error(
            "%s holds ticks such as %s, not the names of exams",
            column, quote(column.values().get(0)));
      }
    }
    List<Column> more =
        chosen ? List.of() : where(unread(grid), column -> mayHoldExams(grid, column));
    if (!more.isEmpty()) {
      throw grid.error(
          "%s may hold exams too; to read them, use %s, or to leave them out, %s",
          Grid.describe(more),
          option(grid, Stream.concat(exams.stream(), more.stream())),
          option(grid, exams.stream()));
    }
    return this;
  }

  private String option(Grid grid, Stream<Column> read) {
    return grid.layout.option(
        Stream.concat(students.stream(), read)
            .flatMap(column -> column.sources().stream())
            .toList());
  }

  /** The signs are its heading, cells built like the exams' codes, or the exam of another row. */
  private boolean mayHoldExams(Grid grid, Column column) {
    if ((column.is(Role.DETAIL) || Role.who(column.heading).isPresent())
        && !column.is(Role.FURTHER_EXAM)) {
      return false;
    }
    Set<String> known = new HashSet<>();
    exams.forEach(read -> known.addAll(pieces(read)));
    List<String> names =
        where(pieces(column), name -> !Marks.isTick(name) && !Spellings.marksMissingValue(name));
    boolean headed =
        column.heading.isEmpty()
            ? grid.layout.hasHeader()
            : column.is(Role.EXAM) && what(column).series();
    boolean coded =
        !column.is(Role.ROOM) && Plausibility.areCourses(names) && Plausibility.areCourses(known);
    if (column.is(Role.FURTHER_EXAM)
        || ((headed || coded) && column.filled() < exams.get(0).filled())) {
      return !names.isEmpty();
    }
    Set<String> keys = known.stream().map(Spellings::typed).collect(Collectors.toSet());
    Set<String> named =
        Set.copyOf(
            where(names, name -> !Row.isNumber(name) && keys.contains(Spellings.typed(name))));
    IntPredicate namesAnother =
        row ->
            SEPARATOR
                .splitAsStream(column.get(row))
                .map(String::strip)
                .filter(named::contains)
                .anyMatch(name -> exams.stream().noneMatch(read -> read.get(row).contains(name)));
    return !named.isEmpty() && IntStream.range(0, grid.size()).anyMatch(namesAnother);
  }

  private List<Column> unread(Grid grid) {
    Set<Integer> read =
        Stream.concat(students.stream(), exams.stream())
            .flatMap(column -> column.sources().stream())
            .collect(Collectors.toSet());
    return grid.columns(column -> column.filled() > 0 && !read.contains(column.index));
  }

  /** Tells whether each cell is plainly one student or one exam, whatever graph that gives. */
  boolean leaveNoDoubt() {
    Column exam = exams.get(0);
    return Role.isStudent(students.get(0).heading)
        && !students.get(0).isPlural()
        && !exam.isPlural()
        && !students.get(0).any(cell -> SEPARATOR.matcher(cell).find())
        && exam.all(cell -> ONE_EXAM.matcher(cell).matches() && !Marks.isTick(cell));
  }

  String describeUnread(Grid grid) {
    return unread(grid).isEmpty() ? "" : "; not read: " + Grid.describe(unread(grid));
  }
}
