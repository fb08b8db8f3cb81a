package org.chromant;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.chromant.internal.OwnAlgorithm;
import org.chromant.internal.TunableSolver;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;

/**
 * A coloring algorithm with its settings. Solvers are immutable: each {@code with} method returns a
 * changed copy, and one solver can run many times, on many threads.
 *
 * <pre>{@code
 * Result result = Algorithms.named("mmgc").withSeed(7).withTarget(30).solve(graph);
 * }</pre>
 *
 * <p>Each algorithm has a default budget, which setting iterations, time or stagnation replaces. A
 * run ends at the first limit that it meets. With a budget in iterations, a seed gives the same
 * coloring whatever the threads, JDK or processor; a budget in time cannot promise that.
 *
 * <p>Later releases may add methods: use {@link #of} rather than implementing this interface.
 */
public interface Solver {
  /**
   * Wraps an algorithm of your own, which returns a color for each vertex. It is called once an
   * iteration, once by default, and the best coloring is kept. Every coloring is checked.
   */
  static Solver of(String name, BiFunction<Graph, RandomGenerator, int[]> algorithm) {
    return of(name, (graph, random, budget) -> algorithm.apply(graph, random));
  }

  /**
   * Wraps an algorithm of your own that can see its {@link Budget}, and report its iterations to
   * it. In an experiment, a run that overstays its time limit has failed.
   *
   * <pre>{@code
   * Solver.of("mine", (graph, random, budget) -> {
   *   int[] colors = start(graph);
   *   for (int step = 0; step < 200 && !budget.isOver(); step++) {
   *     improve(colors, random);
   *     budget.report(colors);
   *   }
   *   return colors;
   * }).withTime(Duration.ofSeconds(2));
   * }</pre>
   *
   * @see #of(String, BiFunction)
   * @since 1.1
   */
  static Solver of(String name, Budgeted<Graph, int[]> algorithm) {
    return OwnAlgorithm.repeating(name, algorithm);
  }

  /**
   * Gives a solver one more setting, a number that your own code reads. {@link #with} can then
   * change it, and an experiment can vary it and stores it. Nest calls for more than one.
   *
   * <pre>{@code
   * Solver mine = Solver.tunable("bonus", 1, bonus ->
   *     Mmgc.paper().withHeuristic((ant, v) -> ant.degreeInB(v) + bonus));
   * mine.with("bonus", 4).solve(graph);
   * }</pre>
   *
   * @param value the setting's default
   * @throws IllegalArgumentException if the solver has a setting of that name already
   * @since 1.1
   */
  static Solver tunable(String setting, double value, DoubleFunction<? extends Solver> solver) {
    return TunableSolver.of(setting, value, solver);
  }

  /**
   * Colors a graph. If the thread is interrupted, returns the best coloring so far within about a
   * second, and leaves the thread's flag set. A run that is stopped before the algorithm has any
   * coloring returns a greedy one.
   */
  Result solve(Graph graph);

  /**
   * Solves a problem with constraints, within the same budget. The result may be partial: see
   * {@link Result#isComplete()}. Searches that shrink a partial coloring's remainder and that
   * balance classes work beside this algorithm, so compare algorithms on plain graphs.
   *
   * @throws IllegalArgumentException naming the vertices, if constraints contradict each other
   */
  Result solve(Problem problem);

  /** Returns this solver as a JGraphT algorithm, which runs on each {@code getColoring()}. */
  default <V, E> VertexColoringAlgorithm<V> on(org.jgrapht.Graph<V, E> graph) {
    return () -> {
      Coloring coloring = solve(Graph.from(graph)).coloring();
      Map<V, Integer> colors = new HashMap<>();
      for (V vertex : graph.vertexSet()) {
        colors.put(vertex, coloring.colorOf(colors.size()));
      }
      return new VertexColoringAlgorithm.ColoringImpl<>(colors, coloring.colorCount());
    };
  }

  /** Returns the name that results carry. */
  String name();

  /**
   * Returns the settings that decide the coloring, in the words that {@link #with} takes. The seed
   * and the budget are among them; threads and diagnostics are not. A rule of your own, or a start,
   * shows as "custom".
   */
  Map<String, String> settings();

  /**
   * Changes a setting by name, such as {@code with("rho", 0.1)} or {@code with("time", "10s")}.
   *
   * @throws IllegalArgumentException if there is no such setting, or the value is out of range
   */
  Solver with(String setting, Object value);

  /** Sets the name that results carry, to tell variants apart. */
  Solver withName(String name);

  /** Sets the seed. The default is 1. */
  Solver withSeed(long seed);

  /** Sets the most threads to use. The default is one for each processor. */
  Solver withThreads(int threads);

  /** Stops after this many iterations. */
  Solver withIterations(long iterations);

  /** Stops after this much time. */
  Solver withTime(Duration time);

  /** Stops early once a coloring has this many colors or fewer. */
  Solver withTarget(int colors);

  /** Stops after this many iterations in a row that save no color. */
  Solver withStagnation(long iterations);

  /**
   * Starts from a coloring. The result has no more colors than a start that is proper, complete and
   * within the problem's constraints. A search takes it in place of DSATUR's coloring, {@code auto}
   * and {@code exact} take DSATUR's only if it has fewer colors, and a colony lays its first trails
   * along it. An algorithm of one pass returns the start if that is better than its own coloring.
   *
   * <p>Vertices are matched by name, so the start may color a part of the graph, or an earlier
   * version of it. Names that the graph lacks are passed over. Where two neighbors have one color,
   * one of them loses it, and each vertex that has none then gets its lowest free color. {@link
   * #solve} refuses a start that has no name in common with the graph.
   *
   * @since 1.3.0
   */
  Solver withStart(Coloring coloring);

  /**
   * Goes on from a result, with a new budget. It starts from the result's coloring, as {@link
   * #withStart(Coloring)} does, and draws the random numbers that would have come next. On the same
   * graph it keeps the lower bound, and a colony keeps the trails: 100 iterations of MMGC and then
   * 200 give the coloring of 300. The new result's iterations, seconds and trace are its own.
   *
   * <p>The trails of the latest results are kept for certain, in up to a twelfth of the heap. Java
   * may drop others to save memory, and {@link #solve} then refuses to go on from their result.
   *
   * @since 1.3.0
   */
  Solver withStart(Result result);

  /** Switches the trace's costly columns on (the default) or off. The coloring is the same. */
  Solver withDiagnostics(boolean on);

  /**
   * Reports progress a few times a second and once at the end, on the thread that called {@link
   * #solve}. In a notebook this replaces the built-in progress display.
   */
  Solver withProgress(Consumer<Progress> listener);
}
