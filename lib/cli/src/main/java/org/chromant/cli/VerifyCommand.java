package org.chromant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Verification;
import org.chromant.internal.ConstraintFiles;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.timetable.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a coloring file against its graph. */
@Command(
    name = "verify",
    description = {
      "Check a coloring against its graph.",
      "Lists conflicts, missing vertices, unknown names and broken constraints, and exits with 1 if there are any.",
      "A workbook or JSON is also held to the rules that it was made under."
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int SHOWN = 50;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--all",
      description = "List every fault, not only the first " + SHOWN + " of each kind.")
  private boolean all;

  @Mixin private ProblemOptions problemOptions = new ProblemOptions();
  @Mixin private GraphSource source = new GraphSource();

  @Parameters(
      index = "1",
      paramLabel = "COLORING",
      description =
          "A table of vertex and color, JSON, a DIMACS solution, or - for standard input.")
  private String coloring = "";

  @Override
  public Integer call() {
    if (source.isStandardInput() && coloring.equals("-")) {
      throw new IllegalArgumentException("only one of GRAPH and COLORING can be standard input");
    }
    PrintWriter err = spec.commandLine().getErr();
    Requirements asked = problemOptions.requirements(source, problemOptions.load(source, err));
    Input file =
        coloring.equals("-")
            ? GraphSource.open(coloring)
            : ProblemOptions.reader(source).open(Path.of(coloring));
    ColoringReader.Found found =
        ColoringReader.read(file, asked.graph(), asked.settled()::listsColor);
    Problem problem = problemOptions.problem(asked.withStoredRules(file.name, found.rules()), err);
    Graph graph = problem.graph();
    List<String> misdated =
        ConstraintFiles.misdated(Requirements.access().of(problem).slots, found);
    file.notices().forEach(notice -> err.println(Phrases.printable(notice)));
    Map<String, String> colors = found.toMap();
    Verification check = Verification.of(problem, colors);
    PrintWriter out = spec.commandLine().getOut();
    ProblemReport report = new ProblemReport(problem, Schedule.of(problem, colors));
    if (check.isValid() && found.strangers().isEmpty() && misdated.isEmpty()) {
      report.balance().forEach(out::println);
      report.timetable().forEach((problemOptions.isForTimetables() ? out : err)::println);
      out.println(
          graph.title() + ": valid, with " + Phrases.count(check.colorCount(), report.colorWord()));
      return Main.DONE;
    }
    List<String> conflicts =
        check.conflicts().stream()
            .map(
                conflict ->
                    conflict.u()
                        + " and "
                        + conflict.v()
                        + " both have "
                        + report.colorWord()
                        + " "
                        + colors.get(conflict.u()))
            .toList();
    out.println(graph.title() + ": not valid");
    list(out, Phrases.count(conflicts.size(), "conflict"), conflicts);
    list(
        out,
        Phrases.count(check.missing().size(), "missing " + report.vertexWord())
            + ", with no "
            + report.colorWord(),
        check.missing());
    list(
        out,
        Phrases.count(found.strangers().size(), "name") + " not in the graph",
        found.strangers());
    list(out, Phrases.count(check.violations().size(), "broken constraint"), check.violations());
    list(out, Phrases.count(misdated.size(), "wrong day"), misdated);
    return Main.NOT_MET;
  }

  private void list(PrintWriter out, String heading, List<String> faults) {
    if (faults.isEmpty()) {
      return;
    }
    out.println(heading + ":");
    faults.stream()
        .limit(all ? Long.MAX_VALUE : SHOWN)
        .forEach(fault -> out.println("  " + Phrases.printable(fault)));
    if (!all && faults.size() > SHOWN) {
      out.println("  and " + (faults.size() - SHOWN) + " more; --all lists them");
    }
  }
}
