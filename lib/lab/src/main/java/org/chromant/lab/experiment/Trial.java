package org.chromant.lab.experiment;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.chromant.Algorithms;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.store.Effort;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.RunRow;

/** One run of an experiment: a row of its results. */
public final class Trial {
  final RunRow row;

  Trial(RunRow row) {
    this.row = row;
  }

  /** Returns the graph's title. */
  public String instance() {
    return row.instance();
  }

  /** Returns the solver's name. */
  public String algorithm() {
    return row.algorithm();
  }

  /** Returns the values of the settings that were varied. */
  public Map<String, String> parameters() {
    return row.parameters();
  }

  /** Returns the solver's name with the varied settings, such as {@code mmgc rho=0.1}. */
  public String label() {
    return row.label();
  }

  /** Returns the seed. */
  public long seed() {
    return row.seed();
  }

  /** Returns all of the solver's settings but the seed. */
  public Map<String, String> settings() {
    return row.settings();
  }

  /**
   * Returns the version of Chromant that made the run.
   *
   * @since 1.1
   */
  public String version() {
    return row.version();
  }

  /**
   * Tells whether the run came from another version of Chromant, in which its algorithm may have
   * colored differently. The paper's ants and the one-pass methods never do.
   *
   * @since 1.1
   */
  public boolean isFromOtherVersion() {
    return row.isFromOtherVersion();
  }

  /**
   * Tells whether the solver is free of the mark "not repeatable", which an experiment gives to
   * code of your own that it has seen give two results for one seed.
   *
   * @since 1.2
   */
  public boolean isRepeatable() {
    return row.isRepeatable();
  }

  /** Tells whether the run threw, and so has no coloring. */
  public boolean isFailed() {
    return row.isFailed();
  }

  /** Returns what a failed run threw; empty for any other. */
  public String error() {
    return row.error();
  }

  /**
   * Returns the number of colors.
   *
   * @throws IllegalStateException if the run failed
   */
  public int colorCount() {
    return row.colorCount();
  }

  /**
   * Returns the length of the run.
   *
   * @throws IllegalStateException if the run failed
   */
  public double seconds() {
    return row.seconds();
  }

  /** Returns when the run first had this many colors or fewer, if it ever did. */
  public OptionalDouble secondsTo(int colors) {
    return row.effortTo(colors, Effort.SECONDS);
  }

  /**
   * Returns the iteration in which the run first had this many colors or fewer, if it ever did.
   * Unlike the seconds, it is the same on every machine.
   *
   * @throws IllegalArgumentException if the run was stored before 1.3.0
   * @since 1.3.0
   */
  public OptionalLong iterationsTo(int colors) {
    return row.effortTo(colors, Effort.ITERATIONS).stream().mapToLong(Math::round).findFirst();
  }

  /**
   * Like {@link #iterationsTo}, in the ants that a colony had sent by the end of that iteration.
   *
   * @since 1.3.0
   */
  public OptionalLong antsTo(int colors) {
    return row.effortTo(colors, Effort.ANTS).stream().mapToLong(Math::round).findFirst();
  }

  /**
   * Returns the stored coloring, after checking it against the graph.
   *
   * @throws IllegalArgumentException if it is another graph, or the coloring is wrong
   * @throws IllegalStateException if the run failed
   */
  public Coloring coloring(Graph graph) {
    requireSame(graph);
    int[] colors =
        RunRow.words(row.outcome(Field.COLORING)).stream()
            .mapToInt(c -> Integer.parseInt(c) - 1)
            .toArray();
    Coloring coloring = Coloring.of(graph, colors);
    if (coloring.colorCount() != colorCount()) {
      throw new IllegalArgumentException(
          "the row says " + colorCount() + " colors but its coloring has " + coloring.colorCount());
    }
    return coloring;
  }

  /**
   * Makes this run of a built-in algorithm again, from the row alone. Unless time was its budget or
   * it {@link #isFromOtherVersion}, the coloring is the same.
   *
   * @throws IllegalArgumentException if it is another graph, or the run used code of your own
   */
  public Result replay(Graph graph) {
    if (row.hasOwnCode()) {
      throw new IllegalArgumentException(
          label() + " has code of your own; pass that solver too: replay(graph, solver)");
    }
    return replay(graph, Algorithms.named(row.get(Field.SOLVER)));
  }

  /** Makes this run again with a solver that holds your own code, under the row's settings. */
  public Result replay(Graph graph, Solver solver) {
    requireSame(graph);
    Solver same = solver.withName(algorithm()).withSeed(seed());
    for (Map.Entry<String, String> setting : settings().entrySet()) {
      if (!setting.getValue().equals(Setting.CUSTOM)) {
        same = same.with(setting.getKey(), setting.getValue());
      }
    }
    return same.solve(graph);
  }

  @Override
  public String toString() {
    return row.toString();
  }

  private void requireSame(Graph graph) {
    if (!graph.checksum().equals(row.get(Field.GRAPH_CHECKSUM))) {
      throw new IllegalArgumentException(
          graph.title() + " is not the graph that this run colored: the checksums differ");
    }
  }
}
