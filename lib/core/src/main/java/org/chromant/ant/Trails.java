package org.chromant.ant;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Memory;
import org.chromant.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The pheromone τ on each pair of vertices that are not neighbors: the colony's memory of how well
 * the two did in one class. Mutable, and not safe for use by several threads.
 */
public final class Trails {
  /** Trails stop evaporating here: below it lie numbers that processors are very slow with. */
  private static final double FLOOR = 1e-100;

  /** A full symmetric matrix. The cells of neighbors and the diagonal are never read. */
  final double[][] rows;

  private final Graph graph;
  private double neutral;

  private Trails(Graph graph, double[][] rows, double neutral) {
    this.graph = graph;
    this.rows = rows;
    this.neutral = neutral;
  }

  /** Returns trails that all have one value, above 0. */
  public static Trails uniform(Graph graph, double value) {
    Memory.require(bytes(graph.vertexCount()), "trails", graph.vertexCount());
    return Objects.requireNonNull(uniform(graph, value, () -> false));
  }

  static @Nullable Trails uniform(Graph graph, double value, BooleanSupplier cancelled) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("a trail must start finite and above 0, not " + value);
    }
    double[][] rows = new double[graph.vertexCount()][];
    for (int v = 0; v < rows.length; v++) {
      if (cancelled.getAsBoolean()) {
        return null;
      }
      rows[v] = new double[rows.length];
      Arrays.fill(rows[v], value);
    }
    return new Trails(graph, rows, value);
  }

  /** Refuses a graph if so many copies of its trails, with a coloring for each ant, do not fit. */
  static void requireRoom(Graph graph, int ants, int copies, String algorithm) {
    int n = graph.vertexCount();
    Memory.require(copies * bytes(n) + 4.0 * ants * n, "the trails of " + algorithm, n);
  }

  /** Returns the size of the trails and of the bit matrices that go with them. */
  static double bytes(int vertices) {
    return 8.5 * vertices * vertices;
  }

  /** Returns the graph that these trails lie on. */
  public Graph graph() {
    return graph;
  }

  /** Returns the trail between two vertices; 0 for neighbors, or a vertex and itself. */
  public double get(int u, int v) {
    return graph.adjacent(u, v) || u == v ? 0 : rows[u][v];
  }

  /**
   * Sets the trail between two vertices to a value of 0 or more. Neighbors have no trail, so for
   * them it does nothing.
   *
   * @since 1.2
   */
  public void set(int u, int v, double value) {
    double trail = checked(value);
    if (!graph.adjacent(u, v)) {
      rows[u][v] = trail;
      rows[v][u] = trail;
    }
  }

  /**
   * Sets every trail to one value of 0 or more, as a restart does.
   *
   * @since 1.2
   */
  public void reset(double value) {
    neutral = checked(value);
    for (double[] row : rows) {
      Arrays.fill(row, neutral);
    }
  }

  private static double checked(double trail) {
    if (!(trail >= 0 && Double.isFinite(trail))) {
      throw new IllegalArgumentException("a trail must be finite and 0 or more, not " + trail);
    }
    return Math.max(trail, FLOOR);
  }

  /** Returns the mean trail between a vertex and the members of a class. */
  public double toward(int vertex, int... members) {
    return Arrays.stream(members)
        .mapToDouble(member -> get(vertex, member))
        .average()
        .orElseThrow(
            () -> new IllegalArgumentException("a mean trail needs a class with a member"));
  }

  /** Multiplies every trail by 1 − ρ. */
  public void evaporate(double rho) {
    double kept = 1 - Parameters.RHO.reader().apply(rho);
    for (double[] row : rows) {
      scale(row, kept);
    }
  }

  private static void scale(double[] row, double factor) {
    for (int v = 0; v < row.length; v++) {
      row[v] *= factor;
    }
  }

  /** Adds an ant's score, once, to each pair that shares a class in its coloring. */
  public void deposit(ScoredColoring ant) {
    deposit(ant, ant.score());
  }

  /**
   * Like {@link #deposit(ScoredColoring)}, with an amount of 0 or more in place of the score.
   *
   * @since 1.2
   */
  public void deposit(ScoredColoring ant, double amount) {
    deposit(ant.graph, ant.colors, amount);
  }

  /** Adds an amount of 0 or more, once, to each pair that shares a class. */
  public void deposit(Coloring coloring, double amount) {
    deposit(coloring.graph(), coloring.toArray(), amount);
  }

  void deposit(Graph colored, int[] colors, double amount) {
    if (colors.length != rows.length) {
      throw new IllegalArgumentException("trails on " + graph + " cannot take " + colored);
    }
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new IllegalArgumentException("a deposit must be finite and 0 or more, not " + amount);
    }
    for (int[] members : Colors.classes(colors)) {
      for (int u : members) {
        double[] row = rows[u];
        for (int v : members) {
          row[v] += amount;
        }
      }
    }
  }

  /** Moves every trail into a range. */
  public void clamp(TrailLimits.Range range) {
    clampNeutral(range);
    for (double[] row : rows) {
      clamp(row, range);
    }
  }

  private static void clamp(double[] row, TrailLimits.Range range) {
    double min = Math.max(range.min(), FLOOR);
    double max = Math.max(range.max(), FLOOR);
    for (int v = 0; v < row.length; v++) {
      row[v] = Math.min(max, Math.max(min, row[v]));
    }
  }

  private void clampNeutral(TrailLimits.Range range) {
    neutral = Math.max(FLOOR, Math.min(range.max(), Math.max(range.min(), neutral)));
  }

  /**
   * Evaporates, deposits a complete coloring and clamps, a row at a time, so that each is fetched
   * once. The threads share out the classes.
   */
  void update(double rho, ScoredColoring ant, TrailLimits.Range range, Workers workers) {
    clampNeutral(range);
    int[][] classes = Colors.classes(ant.colors);
    workers.forEach(
        classes.length,
        (worker, color) -> {
          for (int u : classes[color]) {
            scale(rows[u], 1 - rho);
            for (int v : classes[color]) {
              rows[u][v] += ant.score();
            }
            clamp(rows[u], range);
          }
        });
  }

  /**
   * The λ-branching factor: for each vertex, the number of its trails that are at least min + λ(max
   * − min) of its own trails, averaged over the vertices. It falls as a colony converges. Traces
   * use the paper's λ = 0.05.
   */
  public double branching(double lambda) {
    if (!(lambda >= 0 && lambda <= 1)) {
      throw new IllegalArgumentException("lambda must be from 0 to 1, not " + lambda);
    }
    return rows.length == 0 ? 0 : (double) branches(lambda, 0, rows.length) / rows.length;
  }

  long branches(double lambda, int from, int to) {
    long[][] neighbors = Adjacency.of(graph).bitRows();
    double[] own = new double[rows.length];
    long total = 0;
    for (int v = from; v < to; v++) {
      int count = 0;
      double min = Double.POSITIVE_INFINITY;
      double max = 0;
      for (int word = 0; word < neighbors[v].length; word++) {
        for (long bits = ~neighbors[v][word]; bits != 0; bits &= bits - 1) {
          int u = 64 * word + Long.numberOfTrailingZeros(bits);
          if (u < rows.length && u != v) {
            double trail = rows[v][u];
            own[count++] = trail;
            min = trail < min ? trail : min;
            max = trail > max ? trail : max;
          }
        }
      }
      double threshold = Math.min(max, min + lambda * (max - min));
      for (int i = 0; i < count; i++) {
        total += own[i] >= threshold ? 1 : 0;
      }
    }
    return total;
  }

  /** Returns the trail toward an empty class: the start value, within the limits. */
  double neutral() {
    return neutral;
  }

  /** Returns a snapshot. */
  public Trails copy() {
    return copyOn(graph);
  }

  /** Returns a snapshot that lies on a graph with the same edges. */
  Trails copyOn(Graph same) {
    return new Trails(
        same, Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new), neutral);
  }

  @Override
  public String toString() {
    return "trails on " + graph.title();
  }
}
