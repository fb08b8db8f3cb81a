package org.chromant.lab.exercise;

import java.time.Duration;
import java.util.List;
import org.chromant.lab.internal.CellPicture;

/** Puts questions to a student's code, and words the verdict. */
final class Examiner {
  static final Duration LIMIT = Duration.ofSeconds(5);

  private Examiner() {}

  static void mark(String method, List<? extends Question<?>> questions) {
    if (questions.isEmpty()) {
      throw new IllegalArgumentException("the check of " + method + " has no question");
    }
    for (int i = 0; i < questions.size(); i++) {
      ask(method, "input %d of %d".formatted(i + 1, questions.size()), questions.get(i), LIMIT);
    }
    passAll(method, questions.size());
  }

  /** Returns an answer that the question accepts, or fails the check. */
  static <T> T ask(String method, String input, Question<T> question, Duration limit) {
    Attempt<T> attempt = Attempt.at(question, limit);
    T answer = attempt.call().value();
    if (answer == null || attempt.fault().isPresent()) {
      throw fail(method, input, attempt);
    }
    return answer;
  }

  /** Shows a failed attempt's picture, and returns the error that explains it. */
  static AssertionError fail(String method, String input, Attempt<?> attempt) {
    StudentCall<?> call = attempt.call();
    if (call.isBlank()) {
      String blank = call.place().isEmpty() ? method : call.place().get(0).getMethodName();
      return failure(blank + " is not written yet. Write it, run its cell, then run this one.");
    }
    Question<?> question = attempt.question();
    question.picture().ifPresent(picture -> CellPicture.show(picture.svg(), picture.toString()));
    String printed = call.printed().isEmpty() ? "" : "\nIt printed:\n" + call.printed().indent(4);
    return failure(
        "%s fails on %s.\n%s%s%s"
            .formatted(
                method, input, question.asJava(method), attempt.fault().orElseThrow(), printed),
        call.place().toArray(StackTraceElement[]::new));
  }

  static void passAll(String method, int inputs) {
    pass(method, "is right on all %d inputs.".formatted(inputs));
  }

  /** Prints, as nbgrader would read a cell's value as a number of points. */
  static void pass(String method, String verdict) {
    System.out.println("Passed: " + method + " " + verdict);
    Receipts.issue(method);
  }

  /** The stack trace is the student's own lines alone: ours would bury the message. */
  static AssertionError failure(String message, StackTraceElement... place) {
    AssertionError error = new AssertionError(message.stripTrailing());
    error.setStackTrace(place);
    return error;
  }
}
