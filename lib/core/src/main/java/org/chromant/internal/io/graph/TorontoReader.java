package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chromant.internal.io.columns.enrollments.Roster;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.io.Enrollments;

/** Toronto exam data: a student's exams a line in .stu, and an exam and its size a line in .crs. */
public final class TorontoReader {
  private TorontoReader() {}

  /** Returns the .crs file beside a .stu file, if there is one. */
  public static Optional<Path> examList(Path students) {
    String stem = String.valueOf(students.getFileName()).replaceFirst("(?i)\\.stu(\\.gz)?$", "");
    return Stream.of(".crs", ".CRS", ".crs.gz")
        .map(end -> students.resolveSibling(stem + end))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  public static Enrollments read(Text text, ReadOptions options) {
    Roster roster = new Roster(text.input);
    Map<String, Integer> listed = new HashMap<>();
    long declared = 0;
    Optional<Path> examList = Optional.ofNullable(text.input.path).flatMap(TorontoReader::examList);
    if (examList.isPresent()) {
      Words exams = Input.of(examList.get()).text(options.encoding()).words();
      while (exams.nextData()) {
        listed.put(withoutZeros(exams.word(0)), roster.addExam(exams.line(), exams.word(0)));
        declared += Math.min(Integer.MAX_VALUE, exams.number(1, "the exam's enrollment"));
      }
    }
    long found = 0;
    for (Words words = text.words(); words.nextData(); ) {
      for (int word = 0; word < words.countBeforeComment(); word++) {
        String name = words.word(word);
        Integer exam = listed.get(withoutZeros(name));
        if (exam == null && (examList.isPresent() || (word == 0 && name.matches("s\\d+")))) {
          throw words.error(
              quote(name)
                  + (examList.isPresent()
                      ? " is no exam in " + examList.get().getFileName()
                      : " looks like a student")
                  + "; if each line is a student and an exam, use --format enrollments");
        }
        roster.enroll(
            words.line(),
            Integer.toString(words.line()),
            exam == null ? roster.addExam(words.line(), name) : exam);
        found++;
      }
    }
    if (examList.isPresent()) {
      text.input.checkCount("enrollments in " + examList.get().getFileName(), declared, found);
    }
    return roster.build("", true);
  }

  /** Some copies pad an exam's number in one file and not in the other. */
  private static String withoutZeros(String name) {
    int from = 0;
    while (from + 1 < name.length() && name.charAt(from) == '0') {
      from++;
    }
    return name.substring(from);
  }
}
