package org.chromant.lab.experiment;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.store.RunRow;

/**
 * Finds a user's code that gives two results for one seed, before any run is made. It compares
 * results alone, so code that only counts or logs passes.
 */
final class Repeatability {
  private static final long LONGER_RUN_NANOS = 500_000_000;

  private Repeatability() {}

  /** Marks the cells of such code, and says so. An interrupt ends the check and stays set. */
  static void check(List<Job> jobs) {
    Map<List<Object>, List<Cell>> byCode =
        jobs.stream()
            .map(Job::cell)
            .distinct()
            .filter(cell -> OwnCode.isProbed(cell.solver))
            .collect(
                Collectors.groupingBy(
                    Repeatability::code, LinkedHashMap::new, Collectors.toList()));
    for (List<Cell> cells : byCode.values()) {
      // On a small graph, even a run that is steered may end the same.
      Cell largest =
          cells.stream()
              .max(Comparator.comparingInt(cell -> cell.graph.vertexCount()))
              .orElseThrow();
      if (!Thread.currentThread().isInterrupted() && !repeatsOnOwnThread(largest)) {
        System.err.printf(
            "%s is not repeatable: on %s it gave two results for one seed. Its runs may steer each other,"
                + " so they are marked, and no test gives a verdict on them. Make whatever a rule remembers inside"
                + " withRulesPerRun(colony -> ...), or for Solver.of inside its function, and take random"
                + " numbers only from the generator that you are given.%n",
            RunRow.oneLine(largest.solver.name()), largest.instance());
        cells.forEach(Cell::markNotRepeatable);
      }
    }
  }

  /** Cells share their code unless they differ in their entrant, or in a rule that is varied. */
  private static List<Object> code(Cell cell) {
    return List.of(
        cell.entrant,
        cell.parameters.entrySet().stream()
            .filter(value -> value.getValue().startsWith(Setting.CUSTOM))
            .toList());
  }

  /** A user's code may ignore an interrupt, and must not hold up the caller then. */
  private static boolean repeatsOnOwnThread(Cell cell) {
    FutureTask<Boolean> task = new FutureTask<>(() -> repeats(cell));
    Runner.daemon(task).start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      return true;
    } catch (ExecutionException e) {
      // Such as running out of memory, which the runs will meet and record.
      return true;
    }
  }

  private static boolean repeats(Cell cell) {
    String first = OwnCode.fingerprint(cell.solver, cell.graph);
    if (Set.of(RunRow.UNKNOWN, OwnCode.FAILED).contains(first)) {
      return true;
    }
    long start = System.nanoTime();
    if (OwnCode.differ(first, OwnCode.fingerprint(cell.solver, cell.graph))) {
      return false;
    }
    long affordable =
        OwnCode.PROBE_ITERATIONS * LONGER_RUN_NANOS / Math.max(1, System.nanoTime() - start);
    // Code that has run before may remember a coloring that no short run can beat, and so be
    // steered
    // alike each time. On an easier graph a short run does beat it.
    OwnCode.fingerprint(cell.solver, withHalfTheEdges(cell.graph));
    if (OwnCode.differ(first, OwnCode.fingerprint(cell.solver, cell.graph))) {
      return false;
    }
    // Some memory, such as a count of iterations until a restart, shows only in a longer run.
    return Math.min(affordable, OwnCode.iterationsOf(cell.solver)) <= OwnCode.PROBE_ITERATIONS
        || !OwnCode.differ(
            OwnCode.fingerprint(cell.solver, cell.graph, affordable),
            OwnCode.fingerprint(cell.solver, cell.graph, affordable));
  }

  private static Graph withHalfTheEdges(Graph graph) {
    GraphBuilder easier = Graph.builder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      easier.addVertex(graph.name(v));
    }
    int[] seen = {0};
    graph.forEachEdge(
        (u, v) -> {
          if (seen[0]++ % 2 == 0) {
            easier.addEdge(u, v);
          }
        });
    return easier.build().withTitle(graph.title() + " with half its edges");
  }
}
