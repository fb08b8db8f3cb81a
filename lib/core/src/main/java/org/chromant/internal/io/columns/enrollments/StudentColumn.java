package org.chromant.internal.io.columns.enrollments;

import static org.chromant.internal.text.Phrases.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chromant.internal.io.columns.Column;
import org.chromant.internal.io.columns.Grid;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.Row;

/** Finds the column that tells students apart. An id wins over a name, which two may share. */
final class StudentColumn {

  private final Grid grid;

  /** The columns that may say who a row is about, best first. */
  private final List<Column> candidates;

  /** The students' names, as far as two spellings can be told to be one. */
  private final Optional<Column> names;

  StudentColumn(Grid grid) {
    this.grid = grid;
    candidates =
        grid.columns().stream()
            .filter(column -> column.filled() > 0 && Role.who(column.heading).isPresent())
            .sorted(Comparator.comparing(StudentColumn::who))
            .map(this::withGivenNames)
            .toList();
    names = candidates.stream().filter(column -> who(column).isName()).findFirst();
  }

  private static Role who(Column column) {
    return Role.who(column.heading).orElseThrow();
  }

  private Column withGivenNames(Column column) {
    Column whole = column;
    for (Column given : who(column) == Role.BARE_NAME ? grid.columns() : List.<Column>of()) {
      whole = given.is(Role.GIVEN_NAME) ? whole.joinedWith(given) : whole;
    }
    return whole;
  }

  /**
   * Returns the best column, if any heading speaks of students.
   *
   * @param oneRowEach whether a row holds all of a student's exams
   */
  Optional<Column> best(boolean oneRowEach) {
    Optional<Column> best =
        candidates.stream()
            .filter(column -> identifies(column, oneRowEach))
            .findFirst()
            .or(() -> candidates.stream().findFirst());
    best.filter(column -> who(column).isId())
        .ifPresent(id -> names.ifPresent(name -> checkAgainst(id, name)));
    return best;
  }

  private boolean identifies(Column column, boolean oneRowEach) {
    Role who = who(column);
    if (who == Role.STUDENT_ID || who.isName() || who == Role.COHORT) {
      return true;
    }
    List<Column> later =
        candidates.subList(candidates.indexOf(column) + 1, candidates.size()).stream()
            .filter(other -> who(other) != Role.COHORT || who == Role.BARE_ID)
            .toList();
    // A number that no two rows share is the row's, unless each student has one row.
    if (!oneRowEach
        && !column.repeats()
        && later.stream().anyMatch(Column::repeats)
        && (who == Role.BARE_ID || countsRows(column))) {
      return false;
    }
    if (names
        .filter(name -> name.filled() > column.filled() && name.determines(column))
        .isPresent()) {
      return false;
    }
    // A bare id may be the course's, and an address the teacher's.
    return who == Role.OFFICE_ID
        || ((who == Role.BARE_ID || column.values().size() > 1 || grid.size() == 1)
            && names.map(name -> mostlyAgree(column, name)).orElse(true));
  }

  /** Tells whether a column is a running number, as "Enrollment ID" often is. */
  private static boolean countsRows(Column column) {
    return Role.key(column.heading).endsWith("id") || column.all(Row::isWhole);
  }

  private static List<Integer> disagreements(Column id, Column name) {
    return id.determines(name) ? List.of() : id.disagreements(name.map(Role::key));
  }

  private static boolean mostlyAgree(Column id, Column name) {
    return 20 * disagreements(id, name).size() < id.values().size();
  }

  private void checkAgainst(Column id, Column name) {
    List<Integer> rows = disagreements(id, name);
    if (rows.isEmpty()) {
      return;
    }
    int line = grid.line(rows.get(0));
    String what = quote(id.get(rows.get(0))) + " in " + id + " has two different names in " + name;
    // A roll number may start again in each class, but a student's id does not.
    if (who(id) != Role.STUDENT_ID && !mostlyAgree(id, name)) {
      throw grid.input.error(
          line,
          "%s; correct it, or name the column that tells students apart with --columns STUDENT,EXAM",
          what);
    }
    grid.input.notice("%s (line %s), and was read as one student", what, line);
  }

  /**
   * Looks among the other columns for an id with a heading of its own, such as "Campus ID": one
   * that has a value for each student, and two for a name that two of them share.
   */
  Column refined(Column student, List<Column> exams) {
    if (Role.who(student.heading).filter(Role::isName).isEmpty() || exams.size() > 1) {
      return student;
    }
    for (Column other : grid.columns()) {
      boolean finer =
          other.filled() == student.filled()
              && other.repeats()
              && other.determines(student)
              && !student.determines(other)
              && !(exams.get(0).repeats() && exams.get(0).determines(other))
              && !other.is(Role.EXAM)
              && !exams.get(0).sources().contains(other.index)
              && other.all(cell -> cell.matches(".*[\\d@].*"));
      if (finer && other.is(Role.ANY_ID)) {
        return other;
      }
      if (finer
          && !Role.isDetail(other.heading)
          && 3 * other.values().size() <= 4 * student.values().size()) {
        int row = student.disagreements(other).get(0);
        throw grid.input.error(
            grid.line(row),
            "%s may be two students, as %s suggests; name the column that tells students apart with --columns STUDENT,EXAM",
            quote(student.get(row)),
            other);
      }
    }
    return student;
  }

  /** Refuses a column of names that the user chose, if an id shows that two students share one. */
  Column checkChosen(Column chosen) {
    if (Role.who(chosen.heading).filter(Role::isName).isPresent()) {
      for (Column id : candidates) {
        List<Integer> rows = chosen.disagreements(id);
        if (who(id).isId() && !rows.isEmpty() && id.repeats() && mostlyAgree(id, chosen)) {
          throw grid.input.error(
              grid.line(rows.get(0)),
              "two students are called %s, as %s shows; name that column in --columns instead of %s",
              quote(chosen.get(rows.get(0))),
              id,
              chosen);
        }
      }
    }
    return chosen;
  }
}
