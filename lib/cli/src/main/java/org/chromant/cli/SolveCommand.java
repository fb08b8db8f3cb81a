package org.chromant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.Timetable;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.timetable.Schedule;
import org.chromant.lab.Drawings;
import org.chromant.lab.Picture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Colors one graph. */
@Command(
    name = "solve",
    description = {
      "Color a graph.",
      "Ctrl-C stops the search, and prints or writes the best coloring so far."
    },
    footer = {
      "",
      "Examples:",
      "  chromant solve DSJC250.5 --algorithm mmgc --seed 2 --json",
      "  chromant solve exams.xlsx --format enrollments --time 30s --output slots.csv",
      "  chromant solve network.graphml --output network.html",
      "  chromant solve clashes.csv --colors Mon,Tue,Wed --fixed agreed.csv",
      "  chromant solve exams.csv --format enrollments --colors 12 --balance --weights students",
      "  chromant solve exams.csv --slots slots.csv --output week.xlsx"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SolverOptions solverOptions = new SolverOptions();
  @Mixin private ProblemOptions problemOptions = new ProblemOptions();
  @Mixin private ColoringOutput output = new ColoringOutput();
  @Mixin private GraphSource source = new GraphSource();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Solver solver = solverOptions.solver().withProgress(ProgressLine.on(err));
    output.check(solverOptions.inputs(source, problemOptions));
    Parsed input = problemOptions.load(source, err);
    Problem problem = problemOptions.problem(source, input, err);
    output.check(problem);
    Result result = solverOptions.solve(solver, problem, source, err);
    Schedule schedule = Schedule.of(result);
    ProblemReport report = new ProblemReport(problem, schedule);
    List<String> notes = report.lines(result, problemOptions.isForTimetables());
    if (!problemOptions.isForTimetables()) {
      // Scripts read what a plain run prints, so there the counts are a notice.
      report.timetable().forEach(err::println);
    }
    String summary = report.summary(input.graph(), result);
    boolean grid = problemOptions.isForTimetables() && schedule.isOfExams();
    Supplier<Picture> picture =
        () ->
            grid
                ? Drawings.of(Timetable.of(result))
                : Drawings.of(result).withTitle(result.coloring().toString());
    output.deliver(result, picture, notes, summary, spec.commandLine().getOut(), err);
    return result.isComplete() ? Main.DONE : Main.NOT_MET;
  }
}
