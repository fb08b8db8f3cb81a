package org.chromant.lab.experiment;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.Shard;

/**
 * Graphs × solvers × parameter values × seeds. An experiment is immutable: each {@code with} method
 * returns a changed copy.
 *
 * <pre>{@code
 * Results results =
 *     Experiment.on(Instances.load("queen8_8"))
 *         .withSolvers(Mmgc.paper(), Antcol.paper())
 *         .with("iterations", 50)
 *         .vary("beta", 2, 4)
 *         .withSeeds(10)
 *         .run();
 * results.rankTests();
 * }</pre>
 */
public final class Experiment {
  private static final int MOST_THREADS = 1024;

  private final Plan plan;

  private Experiment(Plan plan) {
    this.plan = plan;
  }

  /**
   * Starts an experiment on these graphs, which must differ in their titles or their parameters.
   */
  public static Experiment on(Graph... graphs) {
    return on(List.of(graphs));
  }

  /**
   * Starts an experiment on these graphs, which must differ in their titles or their parameters.
   */
  public static Experiment on(List<Graph> graphs) {
    return new Experiment(new Plan(GraphParameters.titledApart(graphs))).withSeeds(5);
  }

  /**
   * Starts an experiment on a family of generated graphs.
   *
   * @since 1.3.0
   */
  public static Experiment on(GraphFamily family) {
    return on(family.graphs());
  }

  /** Adds solvers, whose names must differ. The experiment sets their seeds and threads. */
  public Experiment withSolvers(Solver... solvers) {
    return withSolvers(List.of(solvers));
  }

  /** Adds solvers, whose names must differ. The experiment sets their seeds and threads. */
  public Experiment withSolvers(List<? extends Solver> solvers) {
    Experiment larger = this;
    for (Solver solver : solvers) {
      larger = larger.withSweep(solver, Map.of());
    }
    return larger;
  }

  /** Adds a solver that is made anew for each graph, as when its budget or target depends on it. */
  public Experiment withSolverPerGraph(Function<Graph, ? extends Solver> solver) {
    return changed(copy -> copy.entrants.add(new Plan.Entrant(solver, Map.of())));
  }

  /**
   * Adds a solver once for each combination of these settings' values. They apply to it alone, and
   * win over those of {@link #with} and {@link #vary}.
   */
  public Experiment withSweep(Solver solver, Map<String, ? extends List<?>> values) {
    Objects.requireNonNull(solver, "solver");
    Plan.Entrant entrant = new Plan.Entrant(graph -> solver, Plan.checkedValues(values));
    return changed(copy -> copy.entrants.add(entrant));
  }

  /** Changes a setting, such as the budget, in every solver that has it. */
  public Experiment with(String setting, Object value) {
    return vary(setting, value);
  }

  /**
   * Runs every solver that has this setting once for each value. Several calls make a grid. For a
   * number in a rule of your own, see {@link Solver#tunable}.
   *
   * @param values the values, or one list or array of them
   */
  public Experiment vary(String setting, Object... values) {
    List<?> list = values.length == 1 ? listOf(values[0]) : List.of(values);
    return changed(copy -> copy.shared.putAll(Plan.checkedValues(Map.of(setting, list))));
  }

  /** Uses the seeds from 1 to {@code count}. The default is 5. */
  public Experiment withSeeds(int count) {
    requireRange("seeds", count, Plan.MOST_RUNS);
    return withSeedList(LongStream.rangeClosed(1, count).toArray());
  }

  /** Uses exactly these seeds. */
  public Experiment withSeedList(long... seeds) {
    if (seeds.length == 0 || Arrays.stream(seeds).distinct().count() < seeds.length) {
      throw new IllegalArgumentException(
          "seeds must be one or more different numbers, not " + Arrays.toString(seeds));
    }
    return changed(copy -> copy.seeds = Arrays.stream(seeds).boxed().toList());
  }

  /** Sets the threads that each run may use. The default is 1. */
  public Experiment withThreadsPerRun(int threads) {
    requireRange("threads", threads, MOST_THREADS);
    return changed(copy -> copy.threadsPerRun = threads);
  }

  /** Sets how many runs go at once. The default is as many as give each thread a processor. */
  public Experiment withParallelRuns(int runs) {
    requireRange("parallel runs", runs, MOST_THREADS);
    return changed(copy -> copy.parallelRuns = runs);
  }

  /**
   * Switches the traces' costly columns on or off (the default). With them on, traces stay in
   * memory even when there is a folder.
   */
  public Experiment withDiagnostics(boolean on) {
    return changed(copy -> copy.diagnostics = on);
  }

  /**
   * Appends each finished run to a CSV file in this folder, and skips the runs that are there
   * already. The plan may gain graphs, solvers, values and seeds. If code of your own changes, its
   * runs are made anew, and the old ones kept in a subfolder. Any other change is refused.
   */
  public Experiment withFolder(Path folder) {
    Objects.requireNonNull(folder, "folder");
    return changed(copy -> copy.folder = folder);
  }

  /** Runs only share {@code index} of {@code count}, counted from 1. Shares merge on loading. */
  public Experiment withShard(int index, int count) {
    Shard shard = new Shard(index, count);
    return changed(copy -> copy.shard = shard);
  }

  /**
   * Reports progress a few times a second and once at the end, on the thread that called {@link
   * #run}. In a notebook this replaces the built-in progress display.
   */
  public Experiment withProgress(Consumer<ExperimentProgress> listener) {
    Objects.requireNonNull(listener, "listener");
    return changed(copy -> copy.listener = listener);
  }

  /**
   * Returns the number of runs, all shards together.
   *
   * @throws IllegalArgumentException if a setting or a name is wrong
   */
  public int size() {
    return plan.jobs().size();
  }

  /**
   * Makes the runs that are not stored yet. A run that throws is recorded as failed, and is tried
   * again the next time. If the thread is interrupted, returns the runs that had finished and
   * leaves the thread's flag set.
   *
   * <p>Code of your own first makes a few short runs. If one seed gives two results there, a notice
   * on standard error says "not repeatable", and so do the results.
   *
   * @return the runs just made, with all that the folder held
   * @throws IllegalArgumentException if the plan is wrong, or the folder is in use or holds runs of
   *     another plan, or of another version of an algorithm that has runs to make
   */
  public Results run() {
    return Results.of(Runner.run(plan));
  }

  /**
   * Returns the runs that the folder holds. It starts no solver.
   *
   * @throws IllegalArgumentException if there are none, they belong to another plan, or code of
   *     your own has changed since
   */
  public Results stored() {
    if (plan.folder == null) {
      throw new IllegalArgumentException("this experiment has no folder; see withFolder");
    }
    return Results.of(Runner.stored(plan, plan.folder));
  }

  /**
   * Tunes by racing. Each solver with each choice of values is a candidate, and this experiment's
   * graphs and seeds train them. The winner then runs on the held-out graphs, with the same seeds,
   * beside the solvers as they were entered. With a folder, a race resumes.
   *
   * @param mostRuns the most runs to spend on training
   * @throws IllegalArgumentException if there is one candidate, there are too few runs or seeds to
   *     race, or a held-out graph is also a training graph
   * @since 1.1
   */
  public Race race(int mostRuns, Graph... heldOut) {
    return race(mostRuns, List.of(heldOut));
  }

  /**
   * Like {@link #race(int, Graph...)}, with the held-out graphs in a list.
   *
   * @since 1.1
   */
  public Race race(int mostRuns, List<Graph> heldOut) {
    requireRange("a race's runs", mostRuns, Plan.MOST_RUNS);
    return Race.run(plan, mostRuns, GraphParameters.titledApart(heldOut));
  }

  /** Returns the graphs. */
  public List<Graph> graphs() {
    return plan.graphs;
  }

  private static List<?> listOf(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof List<?> list ? list : List.of(value);
  }

  private Experiment changed(Consumer<Plan> change) {
    Plan copy = new Plan(plan, plan.graphs);
    change.accept(copy);
    return new Experiment(copy);
  }

  private static void requireRange(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(name + " must be from 1 to " + most + ", not " + value);
    }
  }
}
