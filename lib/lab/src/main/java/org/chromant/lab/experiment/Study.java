package org.chromant.lab.experiment;

import org.chromant.lab.internal.stats.Claim;
import org.chromant.lab.internal.stats.Question;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.Table;

/**
 * Our replication of Salari and Eshghi's paper, from stored runs that ship in the library. The
 * verdicts rest on the question "all-graphs": three seeds on 35 graphs that a rule chose. The other
 * questions are a close look, with 30 seeds on DSJC250.5, r250.5, yor-f-83 and queen10_10. It needs
 * no graph file and makes no run.
 *
 * <pre>{@code
 * Study.verdicts();
 * Table effects = Study.effects("four-changes", "DSJC250.5");
 * Plots.intervals(effects, "change", "colors saved", "low", "high");
 * Study.means("max-min");
 * Study.runs("combinations").forInstance("DSJC250.5").dotPlot();
 * }</pre>
 *
 * <table class="striped">
 *   <caption>The questions</caption>
 *   <tr><th>Name<th>Its effects are the colors saved by
 *   <tr><td>all-graphs<td>the first solver that the row names over the second, as in "MMGC over no Kempe"
 *   <tr><td>four-changes<td>"first vertex", "evaluation", "max-min" and "Kempe", each averaged over
 *       the 8 combinations of the other three
 *   <tr><td>interactions<td>two or more of those together, beyond the sum of their own effects
 *   <tr><td>combinations<td>each of the 15 combinations, such as "max-min + Kempe" or "MMGC", over
 *       "ANTCOL"
 *   <tr><td>max-min<td>MMGC with parts of max-min taken out, such as "no floor", over "MMGC"
 *   <tr><td>strategies<td>the other five pairs of heuristic and first vertex, over "ANTCOL"
 *   <tr><td>ants<td>"ANTDSATUR", "no trails" (α = 0), "RLF" and "DSATUR", over "ANTCOL"
 *   <tr><td>alpha, beta, rho<td>other values, such as "MMGC rho=0.1", over the paper's
 *   <tr><td>equal-time<td>MMGC over ANTCOL, in a quarter of a second and in one
 *   <tr><td>ant-tabu<td>"trails on" over "trails off", in 100 iterations
 * </table>
 *
 * <p>So a negative effect costs colors. Except at equal time, or where a name says otherwise,
 * ANTCOL, MMGC and their variants all get 6,000 ants, which for ANTCOL is 60 iterations rather than
 * the paper's 50. Only the runs of "equal-time" were made on an idle machine: do not use the
 * seconds of the others. The plans are in {@code data/results/study}.
 *
 * @since 1.1
 */
public final class Study {
  /** The least effect that matters, in colors. It was fixed before the runs. */
  public static final double MARGIN = Claim.MARGIN;

  private Study() {}

  /**
   * Returns a question's runs, with those that they are compared to.
   *
   * @throws IllegalArgumentException listing the questions, if there is no such question
   */
  public static Results runs(String question) {
    return Results.of(Question.named(question).runs());
  }

  /** Returns the mean colors, with a row for each "algorithm" and a column for each graph. */
  public static Table means(String question) {
    return Question.named(question).means();
  }

  /**
   * Returns a question's effects, averaged over its graphs. The columns are "change", "colors
   * saved", and the "low" and "high" ends of the 95% interval. For "all-graphs" that ranges over
   * the graphs, whose "wins", "ties" and "losses" are counted too. For the others it ranges over
   * the seeds, and speaks for their four graphs alone.
   */
  public static Table effects(String question) {
    return Question.named(question).effects();
  }

  /** Like {@link #effects(String)}, on one of the graphs, with intervals over the seeds. */
  public static Table effects(String question, String graph) {
    Question asked = Question.named(question);
    return asked.effects(new RunSet(Results.of(asked.runs()).forInstance(graph).rows()), graph);
  }

  /**
   * Returns each "claim", its "source" in the paper, our "verdict", and its effect as {@code
   * effects("all-graphs")} has it. A claim "holds" if its whole interval lies above {@link
   * #MARGIN}, "fails" if below 0, and else has "no gain that matters" if below the margin. Any
   * other is "some gain, perhaps small" if the interval lies above 0, or else "undecided". The
   * column "without one family" says whether the verdict stays when each family of graphs is left
   * out in turn.
   */
  public static Table verdicts() {
    return Claim.verdicts();
  }
}
