package org.chromant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.StopReason;
import org.chromant.internal.io.Assignment;
import org.chromant.internal.io.Text;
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
      "  chromant solve exams.xlsx --format enrollments --time 30s --output slots.csv"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SolverOptions solverOptions = new SolverOptions();
  @Mixin private ColoringOutput output = new ColoringOutput();
  @Mixin private GraphSource source = new GraphSource();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Solver solver = solverOptions.solver().withProgress(ProgressLine.on(err));
    output.check(source.files());
    Graph graph = source.load(err).graph();
    CtrlC.interruptsThisThread();
    Result result = solver.solve(graph);
    if (result.stopReason() == StopReason.INTERRUPTED) {
      err.println("Interrupted: this is the best coloring so far.");
    }
    output.deliver(Assignment.of(result), summary(result), spec.commandLine().getOut(), err);
    return Main.DONE;
  }

  private static String summary(Result result) {
    Graph graph = result.graph();
    return String.format(
        Locale.ROOT,
        "%s (%s, %s): %s, %s; %s, seed %d, %.2f s",
        graph.title(),
        Text.count(graph.vertexCount(), "vertex"),
        Text.count(graph.edgeCount(), "edge"),
        Text.count(result.colorCount(), "color"),
        result.isOptimal() ? "optimal" : "lower bound " + result.lowerBound(),
        result.algorithm(),
        result.seed(),
        result.seconds());
  }
}
