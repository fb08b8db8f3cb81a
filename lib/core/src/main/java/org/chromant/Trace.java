package org.chromant;

import java.util.List;

/**
 * What a run did, one row an iteration. An algorithm records the columns that apply to it. Beyond
 * 100,000 rows, only the last iteration and those that save a color are kept.
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 */
public interface Trace {
  /** Returns the number of rows. */
  int size();

  /** Returns the columns that were recorded. The first three of {@link Column} always are. */
  List<Column> columns();

  /**
   * Returns a column's values in a new array, with NaN where a row has none.
   *
   * @throws IllegalArgumentException if the column was not recorded
   */
  double[] values(Column column);

  /**
   * Returns the headings of {@link #columns()}, and then those of a user's own columns.
   *
   * @since 1.3.0
   */
  List<String> headings();

  /**
   * Like {@link #values(Column)}, for any of the {@link #headings()}.
   *
   * @since 1.3.0
   */
  double[] values(String heading);

  /** A quantity in a trace. Later releases may add more. */
  enum Column {
    /** The iteration, from 1. */
    ITERATION("iteration"),
    /** The seconds since the run began. */
    SECONDS("seconds"),
    /** The fewest colors so far. */
    BEST_COLORS("best colors"),
    /** The colors of the iteration's best ant, after local search. */
    ITERATION_COLORS("iteration colors"),
    /** The mean colors of the iteration's ants, before local search. */
    MEAN_COLORS("mean colors"),
    /** The sum of the squared class sizes of the iteration's best ant, before local search. */
    SCORE_BEFORE("(13) before"),
    /** The sum of the squared class sizes of the iteration's best ant, after local search. */
    SCORE_AFTER("(13) after"),
    /** The lower trail limit, or floor. */
    TAU_MIN("tau min"),
    /** The upper trail limit, or ceiling. */
    TAU_MAX("tau max"),
    /** The λ-branching factor after the trail update; needs diagnostics. */
    BRANCHING("branching"),
    /** The conflicts or uncolored vertices left in the attempt to save one more color. */
    CONFLICTS("conflicts"),
    /**
     * Of the pairs of vertices that share a class in the iteration's best ant, the share that
     * another ant splits, on average. It is 0 once all ants agree; needs diagnostics.
     *
     * @since 1.3.0
     */
    DIVERSITY("diversity"),
    /**
     * The rate of evaporation, if a rule varies it.
     *
     * @since 1.3.0
     */
    RHO("rho");

    private final String label;

    Column(String label) {
      this.label = label;
    }

    /** Returns the column's heading in a table. */
    public String label() {
      return label;
    }
  }
}
