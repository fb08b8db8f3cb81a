package org.chromant.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.Solver;
import org.chromant.instances.Instance;
import org.chromant.instances.Instances;
import org.chromant.internal.graph.Rng;
import org.chromant.io.Graphs;
import org.chromant.lab.experiment.Experiment;
import org.chromant.lab.experiment.GraphSets;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.Trial;

/**
 * Runs an algorithm on graphs whose vertices are shuffled, on two threads, stores the runs, and
 * sets them beside the best known counts. Runs that the folder has are not made again.
 *
 * <p>Arguments: FOLDER ALGORITHM TIME SEED prove|reach GRAPH_SET_OR_FILE... With "reach", a run
 * ends at the best known count, where "prove" lets it go on to look for a proof.
 */
public final class DimacsBenchmark {
  private DimacsBenchmark() {}

  public static void main(String[] arguments) {
    Solver solver = Algorithms.named(arguments[1]).with("time", arguments[2]);
    boolean reach = arguments[4].equals("reach");
    List<Graph> graphs = new ArrayList<>();
    for (String name : List.of(arguments).subList(5, arguments.length)) {
      load(name).forEach(graph -> graphs.add(shuffled(graph)));
    }
    Results results =
        Experiment.on(graphs)
            .withSolverPerGraph(
                graph -> reach ? solver.withTarget(bestKnown(graph.title())) : solver)
            .withSeedList(Long.parseLong(arguments[3]))
            .withThreadsPerRun(2)
            .withParallelRuns(1)
            .withFolder(Path.of(arguments[0]))
            .run();
    List<Trial> trials = results.trials();
    var bounds = results.table().numberColumn("lower_bound");
    int proved = 0;
    for (int row = 0; row < trials.size(); row++) {
      Trial trial = trials.get(row);
      int bound = (int) bounds.getDouble(row);
      proved += trial.colorCount() == bound ? 1 : 0;
      System.out.printf(
          "%-16s seed %d: %4d colors, bound %4d, best known %4d, %6.1f s%n",
          trial.instance(),
          trial.seed(),
          trial.colorCount(),
          bound,
          bestKnown(trial.instance()),
          trial.seconds());
    }
    int[] above =
        trials.stream()
            .filter(trial -> bestKnown(trial.instance()) > 0)
            .mapToInt(trial -> trial.colorCount() - bestKnown(trial.instance()))
            .toArray();
    System.out.printf(
        "%d runs: %d proved optimal; of %d in the catalog, %d at the best known count, and %d colors above in all%n",
        trials.size(),
        proved,
        above.length,
        IntStream.of(above).filter(more -> more <= 0).count(),
        IntStream.of(above).sum());
  }

  private static List<Graph> load(String name) {
    if (Files.isRegularFile(Path.of(name))) {
      return List.of(Graphs.read(Path.of(name)));
    }
    return Instances.isKnown(name) ? List.of(Instances.load(name)) : GraphSets.load(name);
  }

  /** Returns 0 for a graph that is not in the catalog. */
  private static int bestKnown(String name) {
    return Instances.find(name).map(Instance::bestKnown).orElse(0);
  }

  /** Some files list their vertices in an order that gives the coloring away. */
  private static Graph shuffled(Graph graph) {
    int[] place = IntStream.range(0, graph.vertexCount()).toArray();
    new Rng(1).shuffle(place, place.length);
    GraphBuilder builder = Graph.builder(place.length);
    graph.forEachEdge((u, v) -> builder.addEdge(place[u], place[v]));
    return builder.build().withTitle(graph.title());
  }
}
