package org.chromant.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.chromant.Problem;
import org.chromant.Verification;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.run.Start;
import org.chromant.internal.text.Phrases;

/** Reads the coloring that a search starts from, and says what is wrong with it. */
final class StartFile {
  private StartFile() {}

  static Start read(Input file, Problem problem, PrintWriter err) {
    ColoringReader.Found found =
        ColoringReader.read(file, problem.graph(), Requirements.access().of(problem)::listsColor);
    List<String> strangers = found.strangers();
    if (found.labels().isEmpty()) {
      throw file.error(
          "the start gives no vertex of "
              + problem.graph().title()
              + " a color"
              + (strangers.isEmpty() ? "" : "; it has " + Phrases.list(strangers)));
    }
    Verification check = Verification.of(problem, found.toMap());
    List<String> faults = new ArrayList<>();
    addIfAny(faults, check.conflicts(), "conflict");
    addIfAny(faults, check.missing(), "uncolored vertex");
    addIfAny(faults, check.violations(), "broken constraint");
    List<String> notices = new ArrayList<>(file.notices());
    if (!strangers.isEmpty()) {
      notices.add("the start's " + Phrases.list(strangers) + ": not in the graph, so passed over");
    }
    if (!faults.isEmpty()) {
      notices.add(
          "the start has %s (verify lists them); it is repaired first, which may take more than its %s"
              .formatted(Phrases.join(faults), Phrases.count(check.colorCount(), "color")));
    }
    notices.forEach(notice -> err.println(Phrases.printable(notice)));
    return new Start(found.graph(), found.colors(), found.labels());
  }

  private static void addIfAny(List<String> faults, List<?> found, String noun) {
    if (!found.isEmpty()) {
      faults.add(Phrases.count(found.size(), noun));
    }
  }
}
