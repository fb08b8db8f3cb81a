package org.chromant.cli;

import static org.chromant.internal.text.Phrases.plain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.Timetable;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.timetable.Schedule;

/**
 * Says in words what was left out and why, how even and how spread the classes are, and what moved.
 */
final class ProblemReport {
  private static final int SHOWN = 50;

  private final Problem problem;
  private final Requirements asked;
  private final Schedule schedule;

  /** Scripts read what a plain run prints, so only with a constraint is it of exams and slots. */
  private final boolean isOfExams;

  ProblemReport(Problem problem, Schedule schedule) {
    this.problem = problem;
    this.schedule = schedule;
    asked = Requirements.access().of(problem);
    isOfExams = asked.hasStudents() && !(asked.isPlain() && !asked.isWeighted());
  }

  String vertexWord() {
    return isOfExams ? "exam" : "vertex";
  }

  String colorWord() {
    return isOfExams ? "slot" : "color";
  }

  /** Returns the lines that go above the summary; none for a complete, plain result. */
  List<String> lines(Result result, boolean withTimetable) {
    List<String> lines = new ArrayList<>(balance());
    if (withTimetable) {
      lines.addAll(timetable());
    }
    if (!result.isComplete()) {
      lines.add(leftOut(result.coloring()));
      lines.add(reason(result));
    }
    return lines.stream().map(Phrases::printable).toList();
  }

  /** Returns how close each student's exams lie, and what has changed. */
  List<String> timetable() {
    List<String> lines = new ArrayList<>(schedule.describeCloseness());
    if (schedule.hasEarlier()) {
      List<Timetable.Move> moves = schedule.moves();
      lines.add("Moved: " + moves.size());
      for (Timetable.Move move : moves.subList(0, Math.min(SHOWN, moves.size()))) {
        String to = move.to().isEmpty() ? "left out" : move.to();
        lines.add("  " + move.exam() + ": " + move.from() + " -> " + to);
      }
      if (moves.size() > SHOWN) {
        lines.add("  and " + (moves.size() - SHOWN) + " more (--json has all)");
      }
      addIfAny(lines, "New: ", schedule.added(), "");
      addIfAny(lines, "Dropped: ", schedule.dropped(), "");
      addIfAny(
          lines,
          "New " + colorWord() + "s: ",
          schedule.opened(),
          "; --colors or --slots would forbid them");
    }
    return lines.stream().map(Phrases::printable).toList();
  }

  private static void addIfAny(List<String> lines, String label, List<String> names, String end) {
    if (!names.isEmpty()) {
      lines.add(label + list(names) + end);
    }
  }

  /** Returns the range of the classes' weights, if the user cares about it. */
  List<String> balance() {
    boolean isWeighted = asked.isWeighted();
    if (!asked.balance && !isWeighted) {
      return List.of();
    }
    DoubleSummaryStatistics loads =
        schedule.slots().stream()
            .map(schedule::exams)
            .filter(exams -> !exams.isEmpty())
            .mapToDouble(problem::weightOf)
            .summaryStatistics();
    String ofExams = (isWeighted ? "Seats" : "Exams") + " in a slot";
    String label = isOfExams ? ofExams : isWeighted ? "Class weights" : "Class sizes";
    return loads.getCount() == 0
        ? List.of()
        : List.of(label + ": " + plain(loads.getMin()) + " to " + plain(loads.getMax()));
  }

  /** Returns the last line of a run. {@code given} is the graph as it was read. */
  String summary(Graph given, Result result) {
    Graph graph = asked.edgesOf == null ? problem.graph() : given;
    return String.format(
        Locale.ROOT,
        "%s (%s, %s): %s, %s; %s, seed %d, %.2f s",
        result.graph().title(),
        Phrases.count(graph.vertexCount(), vertexWord()),
        isOfExams
            ? Phrases.count(asked.students.count(), "student")
            : Phrases.count(
                asked.edgesOf == null ? graph.edgeCount() : problem.graph().vertexCount(), "edge"),
        Phrases.count(result.colorCount(), colorWord()),
        verdict(result),
        result.algorithm(),
        result.seed(),
        result.seconds());
  }

  private String verdict(Result result) {
    if (!result.isComplete()) {
      String noun = asked.edgesOf == null ? vertexWord() : "edge";
      return Phrases.count(result.coloring().uncolored().size(), noun) + " left out";
    }
    // "Optimal" would seem to cover the spread too.
    String proved = asked.spreads() ? "the fewest possible" : "optimal";
    return result.isOptimal() ? proved : "lower bound " + result.lowerBound();
  }

  private String leftOut(Coloring coloring) {
    List<String> names = coloring.uncolored();
    String weight =
        (isOfExams ? ", needing %s seats" : ", weighing %s")
            .formatted(plain(problem.weightOf(names)));
    return "Left out" + (asked.isWeighted() ? weight : "") + ": " + list(names);
  }

  private String reason(Result result) {
    if (!result.isImpossible()) {
      return "Not found: no full "
          + (isOfExams ? "timetable" : "coloring")
          + " turned up, but none is ruled out."
          + (result.stopReason() == StopReason.FINISHED ? "" : " More time may settle it.");
    }
    if (result.shortage().isPresent()) {
      return "Proved impossible: " + result.shortage().orElseThrow();
    }
    List<String> witness = result.witness();
    String cannot = "cannot all be " + (isOfExams ? "scheduled: " : "colored: ") + list(witness);
    if (witness.equals(result.clique()) && witness.size() > 1) {
      return "Proved impossible: these " + witness.size() + " clash with each other, and " + cannot;
    }
    return "Proved impossible: these " + cannot;
  }

  private static String list(List<String> names) {
    String first = NameList.of(names.subList(0, Math.min(SHOWN, names.size())));
    return names.size() <= SHOWN
        ? first
        : first + " and " + (names.size() - SHOWN) + " more (--json has all)";
  }
}
