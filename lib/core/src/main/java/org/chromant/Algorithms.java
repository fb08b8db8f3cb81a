package org.chromant;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chromant.ant.AntTabu;
import org.chromant.ant.Antcol;
import org.chromant.ant.Mmgc;
import org.chromant.internal.PlainSolver;
import org.chromant.internal.construct.Dsatur;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.construct.Rlf;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;
import org.chromant.internal.search.Descent;
import org.chromant.internal.search.Method;

/** Every built-in algorithm with its default settings, under the name that the command uses. */
public final class Algorithms {
  private static final Map<String, Supplier<Solver>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("auto", Algorithms::auto);
    BY_NAME.put("mmgc", Mmgc::paper);
    BY_NAME.put("antcol", Antcol::paper);
    BY_NAME.put("antdsatur", Antcol::dsatur);
    BY_NAME.put("ant-tabu", AntTabu::standard);
    BY_NAME.put("tabucol", Algorithms::tabucol);
    BY_NAME.put("partialcol", Algorithms::partialcol);
    BY_NAME.put("memetic", Algorithms::memetic);
    BY_NAME.put("weighting", Algorithms::weighting);
    BY_NAME.put("edge-weighting", () -> alone(Method.EDGE_WEIGHTING));
    BY_NAME.put("annealing", () -> alone(Method.ANNEALING));
    BY_NAME.put("leaps", () -> alone(Method.LEAPS));
    BY_NAME.put("exact", Algorithms::exact);
    BY_NAME.put("greedy", Algorithms::greedy);
    BY_NAME.put("dsatur", Algorithms::dsatur);
    BY_NAME.put("rlf", Algorithms::rlf);
  }

  private Algorithms() {}

  /** Returns the names that {@link #named} takes. */
  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  /**
   * Returns the algorithm with this name, in any letter case.
   *
   * @throws IllegalArgumentException listing the names, if there is no such algorithm
   */
  public static Solver named(String name) {
    Supplier<Solver> solver = BY_NAME.get(name.strip().toLowerCase(Locale.ROOT));
    if (solver == null) {
      throw new IllegalArgumentException(
          "there is no algorithm '" + name + "'; choose from " + String.join(", ", names()));
    }
    return solver.get();
  }

  /**
   * The strongest solver here, and the default. It sets aside the vertices that can be colored
   * last, splits what is left into components, and shares its time, by their progress, among {@link
   * #memetic}, {@link #weighting} and the searches named "edge-weighting", "annealing" and "leaps".
   * Cliques, Mycielski subgraphs and covers by independent sets bound the colors from below. On a
   * small graph an eighth of the time goes to a proof. It stops when it meets the bound, or after
   * ten seconds. Memory is linear in the graph's size.
   *
   * <p>The annealing follows C. Morgenstern and H. Shapiro, "Coloration neighborhood structures for
   * general graph coloring", Proceedings of the First ACM-SIAM Symposium on Discrete Algorithms,
   * 226–235, 1990.
   */
  public static Solver auto() {
    return timed("auto", 10, Descent.auto());
  }

  /**
   * Proves the chromatic number: branch and bound raises the lower bound while the searches of
   * {@link #auto()} lower the count. If they have not met after a minute, both bounds still hold.
   *
   * <p>The branching order is that of {@link #dsatur()}, whose paper also gives the exact method.
   */
  public static Solver exact() {
    return timed("exact", 60, Descent.exact());
  }

  /**
   * Tabu search on colorings with conflicts, for one color fewer each time; ten seconds.
   *
   * <p>From A. Hertz and D. de Werra, "Using tabu search techniques for graph coloring", Computing
   * 39(4), 345–351, 1987.
   */
  public static Solver tabucol() {
    return alone(Method.TABUCOL);
  }

  /**
   * Tabu search on colorings that leave vertices out, for one color fewer each time; ten seconds.
   *
   * <p>From I. Blöchliger and N. Zufferey, "A graph coloring heuristic using partial solutions and
   * a reactive tabu scheme", Computers and Operations Research 35(3), 960–975, 2008.
   */
  public static Solver partialcol() {
    return alone(Method.PARTIALCOL);
  }

  /**
   * Two parents, crossed and improved by tabu search; ten seconds. Best on random graphs.
   *
   * <p>From L. Moalic and A. Gondran, "Variations on memetic algorithms for graph coloring
   * problems", Journal of Heuristics 24(1), 1–24, 2018. The crossover is from P. Galinier and J.-K.
   * Hao, "Hybrid evolutionary algorithms for graph coloring", Journal of Combinatorial Optimization
   * 3(4), 379–397, 1999.
   */
  public static Solver memetic() {
    return alone(Method.MEMETIC);
  }

  /** Weights on the vertices that are hard to color; ten seconds. Best on structured graphs. */
  public static Solver weighting() {
    return alone(Method.WEIGHTING);
  }

  /** Takes the vertices in their own order and gives each its lowest free color. Linear time. */
  public static Solver greedy() {
    return once("greedy", run -> FirstFit.color(run.adjacency()));
  }

  /**
   * Brélaz's DSATUR: next comes the vertex whose neighbors have the most distinct colors, then the
   * one of largest degree, then the first. It gets its lowest free color. Near-linear time.
   *
   * <p>From D. Brélaz, "New methods to color the vertices of a graph", Communications of the ACM
   * 22(4), 251–256, 1979.
   */
  public static Solver dsatur() {
    return once("dsatur", run -> Dsatur.color(run.adjacency(), run::isCancelled));
  }

  /**
   * Leighton's recursive largest first. Each class starts with the vertex that has the most
   * uncolored neighbors, and grows by the vertex with the most neighbors that the class has
   * blocked, then the fewest that it has not, then the first. O(n² + km) time for k colors.
   *
   * <p>From F. T. Leighton, "A graph coloring algorithm for large scheduling problems", Journal of
   * Research of the National Bureau of Standards 84(6), 489–506, 1979.
   */
  public static Solver rlf() {
    return once("rlf", run -> Rlf.color(run.adjacency(), run::isCancelled));
  }

  private static Solver alone(Method method) {
    return timed(method.name(), 10, Descent.of(method));
  }

  private static Solver timed(String name, int seconds, Consumer<Run> search) {
    return new PlainSolver(
        Settings.named(name).define(Setting.TIME, Duration.ofSeconds(seconds)), search);
  }

  private static Solver once(String name, Function<Run, int[]> construction) {
    return new PlainSolver(
        Settings.named(name),
        run -> {
          run.offer(construction.apply(run));
          run.endIteration();
        });
  }
}
