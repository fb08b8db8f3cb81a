package org.chromant.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.instances.Instances;
import org.chromant.io.Graphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Colors one graph. */
@Command(name = "solve", description = "Color a graph.")
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "GRAPH", description = "A DIMACS file or a catalog name.")
  private String source = "";

  @Mixin private SolverOptions solverOptions = new SolverOptions();

  @Override
  public Integer call() {
    Graph graph = Files.exists(Path.of(source)) ? Graphs.read(source) : Instances.load(source);
    CtrlC.interruptsThisThread();
    Result result = solverOptions.solver().solve(graph);
    System.out.println(result.coloring());
    return Main.DONE;
  }
}
