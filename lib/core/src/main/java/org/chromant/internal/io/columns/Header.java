package org.chromant.internal.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;

/** A row read as headings. It gives the columns their roles, for every kind of table. */
public final class Header {
  public static final Header NONE = new Header(Row.of(0, List.of()));

  /** Headings are compared with each other only this far, as a matrix may have thousands. */
  private static final int MOST_PAIRED = 50;

  private static final Pattern FIRST_OF_TWO = Pattern.compile("(\\p{L}+)1|(\\p{L}{3,})a");
  private static final Pattern RANGE_START = Pattern.compile("from|start|begin");
  private static final List<String> RANGE_ENDS = List.of("to", "until", "till", "end", "finish");
  private static final Pattern NEIGHBOR = Pattern.compile(Role.Stems.NEIGHBOR);

  public final Row row;
  public final List<String> keys;

  public Header(Row row) {
    this.row = row;
    keys = row.cells().stream().map(Role::key).toList();
  }

  /** Returns the rows near the top that could be headers. */
  public static Stream<Header> candidates(Table table) {
    return table.top().stream().filter(Row::hasLetters).map(Header::new);
  }

  /** Returns the columns that have a role, those with the best heading first. */
  public List<Integer> all(Role role) {
    return role.synonyms.stream()
        .flatMap(synonym -> matching(synonym).stream())
        .distinct()
        .toList();
  }

  /** Returns only the columns that have a role's best heading. */
  public List<Integer> best(Role role) {
    return role.synonyms.stream()
        .map(this::matching)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the best column of the first of these roles that has one, or -1. */
  public int column(Role... roles) {
    return Stream.of(roles).flatMap(role -> best(role).stream()).findFirst().orElse(-1);
  }

  public boolean has(Role... roles) {
    return column(roles) >= 0;
  }

  private List<Integer> matching(Pattern synonym) {
    List<Integer> found = new ArrayList<>();
    Matcher matcher = synonym.matcher("");
    for (int column = 0; column < keys.size(); column++) {
      if (matcher.reset(keys.get(column)).matches()) {
        found.add(column);
      }
    }
    return found;
  }

  /** Returns the columns that a user named, or none if one is missing. */
  public List<Integer> named(List<String> names) {
    List<Integer> found = new ArrayList<>();
    for (String name : names) {
      int exact = row.cells().indexOf(name.strip());
      found.add(exact >= 0 || Role.key(name).isEmpty() ? exact : keys.indexOf(Role.key(name)));
    }
    return found.contains(-1) ? List.of() : found;
  }

  /** Returns the columns of an edge's two ends, or none. */
  public List<Integer> ends() {
    for (int rank = 0; rank < Role.SOURCE.synonyms.size(); rank++) {
      List<Integer> sources = matching(Role.SOURCE.synonyms.get(rank));
      List<Integer> targets =
          sources.isEmpty() ? sources : matching(Role.TARGET.synonyms.get(rank));
      if (!targets.isEmpty()) {
        return List.of(sources.get(0), targets.get(0));
      }
    }
    return List.of();
  }

  /** Returns the two ends of a range, as in "Leave from" and "Leave to"; or none. */
  public List<Integer> range() {
    for (int column = 0; column < Math.min(keys.size(), MOST_PAIRED); column++) {
      Matcher first = RANGE_START.matcher(keys.get(column));
      for (String last : first.find() ? RANGE_ENDS : List.<String>of()) {
        int other = keys.indexOf(first.replaceFirst(last));
        if (other >= 0) {
          return List.of(column, other);
        }
      }
    }
    return List.of();
  }

  /** Returns columns such as "Exam 1" and "Exam 2", or "team_a" and "team_b"; or none. */
  public List<Integer> numberedPair() {
    for (int column = 0; column < Math.min(keys.size(), MOST_PAIRED); column++) {
      Matcher match = FIRST_OF_TWO.matcher(keys.get(column));
      if (match.matches()) {
        String stem = match.group(1) != null ? match.group(1) : match.group(2);
        int other = keys.indexOf(stem + (match.group(1) != null ? "2" : "b"));
        if (other >= 0 && !keys.contains(stem + "3")) {
          return List.of(column, other);
        }
      }
    }
    return List.of();
  }

  /** Returns the columns of a vertex and its neighbors, as in "Town, Neighbor town"; or none. */
  public List<Integer> neighbors() {
    for (int column = 0; column < Math.min(keys.size(), MOST_PAIRED); column++) {
      String bare = NEIGHBOR.matcher(keys.get(column)).replaceFirst("");
      if (!bare.isEmpty() && !bare.equals(keys.get(column)) && keys.contains(bare)) {
        return List.of(keys.indexOf(bare), column);
      }
    }
    List<Integer> listed = best(Role.NEIGHBORS);
    if (listed.isEmpty() || (listed.get(0) == 0 && listed.contains(keys.size() - 1))) {
      return List.of();
    }
    int owner = listed.get(0) > 0 ? listed.get(0) - 1 : keys.size() - 1;
    return Stream.concat(Stream.of(owner), listed.stream()).toList();
  }

  /** Returns a column of students and one of exams, or none. */
  public List<Integer> studentAndExam() {
    return beforeExam(Role::isStudent);
  }

  /** Does the same for any heading that may be a student's, such as "Name" or "Group". */
  public List<Integer> anyoneAndExam() {
    return beforeExam(heading -> Role.who(heading).isPresent());
  }

  private List<Integer> beforeExam(Predicate<String> isWho) {
    List<Integer> exams = where(Role.EXAM::isNamedBy);
    for (int student : exams.isEmpty() ? exams : where(isWho)) {
      for (int exam : exams) {
        if (exam != student) {
          return List.of(student, exam);
        }
      }
    }
    return List.of();
  }

  private List<Integer> where(Predicate<String> test) {
    return IntStream.range(0, Math.min(row.size(), MOST_PAIRED))
        .filter(column -> row.get(column).length() < 200 && test.test(row.get(column)))
        .boxed()
        .toList();
  }
}
