package org.chromant.internal.io.columns;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * What a heading says of a column of exams.
 *
 * @param rank lower for a better heading: an exam before a course, and a code before a title
 * @param series whether it is one of several, as "Exam 2" and "Minor subject" are
 * @param vague whether it may well be something else, as "Class" and "Session" may
 */
public record ExamHeading(
    int rank, boolean code, boolean title, boolean series, boolean vague, boolean plural) {
  /** Takes apart a heading that names {@link Role#EXAM}. */
  public static ExamHeading of(String heading) {
    String key = Role.key(Role.spelledOut(heading));
    Matcher match = Role.EXAM.synonyms.get(0).matcher(key);
    if (!match.matches()) {
      return of(Role.EXAM.synonyms.get(1).matcher(key).matches() ? "courses" : "class");
    }
    Predicate<String> has = group -> match.group(group) != null;
    boolean code = has.test("id") || key.equals("crn");
    boolean title = has.test("name");
    boolean vague = Stream.of("exam", "course", "choice").noneMatch(has);
    boolean series = Stream.of("choice", "kind", "before", "after").anyMatch(has);
    int rank = (has.test("exam") ? 0 : 6) + (code ? 0 : title ? 4 : 2) + (vague ? 1 : 0);
    return new ExamHeading(rank, code, title, series, vague, has.test("many") || has.test("list"));
  }
}
