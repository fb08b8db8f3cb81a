package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.internal.io.columns.enrollments.Roster;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.internal.text.Spellings;
import org.chromant.io.Enrollments;

/** The exam track of ITC2007: a line for each exam, with its duration and then its students. */
public final class ItcReader {
  private static final Pattern HEADER = Pattern.compile("(?i)\\[Exams:\\s*+(\\d{1,9})\\s*+]");

  private ItcReader() {}

  public static Enrollments read(Text text) {
    Words words = text.words();
    Matcher header = HEADER.matcher(words.nextLine() ? words.rest(0) : "");
    if (!header.matches()) {
      throw words.error("ITC2007 exams start with a line such as '[Exams:607]'");
    }
    Roster roster = new Roster(text.input);
    int exams = 0;
    while (words.nextLine() && words.initial() != '[') {
      int exam = roster.addExam(words.line(), Integer.toString(exams++));
      String[] numbers = words.rest(0).split(",", -1);
      for (int i = 0; i < numbers.length; i++) {
        String number = Spellings.trim(numbers[i]);
        if (!number.isEmpty() && !Row.isWhole(number)) {
          throw words.error(
              "expected a duration and students, as whole numbers, not " + quote(number));
        }
        if (i > 0 && !number.isEmpty()) {
          roster.enroll(words.line(), number, exam);
        }
      }
    }
    if (exams != Integer.parseInt(header.group(1))) {
      throw text.input.error(header.group(1) + " exams are declared, but " + exams + " found");
    }
    text.input.notice(
        "only the exams and their students were read, not the periods, rooms or other constraints");
    return roster.build("", true);
  }
}
