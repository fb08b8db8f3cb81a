package org.chromant.lab.experiment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chromant.Result;
import org.chromant.internal.run.Durations;
import org.chromant.lab.internal.Displayable;
import org.chromant.lab.internal.Html;
import org.chromant.lab.internal.export.Figures;
import org.chromant.lab.internal.export.RunCurves;
import org.chromant.lab.internal.stats.AcrossGraphs;
import org.chromant.lab.internal.stats.Effect;
import org.chromant.lab.internal.stats.RankTests;
import org.chromant.lab.internal.stats.Summaries;
import org.chromant.lab.internal.store.Consistency;
import org.chromant.lab.internal.store.Effort;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.ResultsFolder;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.plotly.components.Figure;

/**
 * The immutable runs of an experiment, as tables, tests and figures. Each call makes a new table.
 * In all but {@link #table}, the words "not repeatable" follow the name of a solver that was found
 * so. Wherever colors are averaged or compared, a failed run counts as one color more than the
 * worst run on its graph.
 *
 * <pre>{@code
 * Results results = Results.load(Path.of("sweep-results"));
 * results.summary();
 * results.forInstance("queen8_8").boxPlot();
 * }</pre>
 */
public final class Results implements Displayable {
  private static final int MOST_SIDE_BY_SIDE = 2;

  private final List<Trial> trials;

  /** Each run as tables count it. A failure's count is fixed before the results are narrowed. */
  private final Map<Trial, RunRow> counted;

  private Results(List<Trial> trials, Map<Trial, RunRow> counted) {
    this.trials = trials;
    this.counted = counted;
  }

  static Results of(RunSet runs) {
    List<Trial> trials = runs.rows().stream().map(Trial::new).toList();
    Iterator<RunRow> rows = runs.withFailuresCounted().rows().iterator();
    Map<Trial, RunRow> counted = new HashMap<>();
    trials.forEach(trial -> counted.put(trial, rows.next().marked()));
    return new Results(trials, counted);
  }

  /**
   * Reads and merges results folders or files, such as those of shards, and sorts the runs by
   * graph, solver and seed. An experiment may still be writing to them.
   *
   * @throws IllegalArgumentException if there are no runs, a file is damaged or from a newer
   *     release, or runs of one name differ in their graph, settings or version
   */
  public static Results load(Path... paths) {
    List<RunRow> rows = read(paths);
    Recheck.report(0, rows.size());
    return of(new RunSet(rows));
  }

  static List<RunRow> read(Path... paths) {
    List<RunRow> rows = new ArrayList<>();
    for (Path path : paths) {
      rows.addAll(ResultsFolder.read(path));
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("there are no stored runs in " + List.of(paths));
    }
    rows.sort(
        Comparator.comparing(RunRow::instance)
            .thenComparing(RunRow::label)
            .thenComparingLong(RunRow::seed));
    return Consistency.merge(rows);
  }

  /** Returns every run, with the failed ones. */
  public List<Trial> trials() {
    return trials;
  }

  /**
   * Returns the full results, with traces, of the runs that did not fail. Those whose traces were
   * not kept, as with a folder, are made again and compared with their rows.
   *
   * @throws IllegalStateException if such a run had a time limit, or came from {@link #load}
   */
  public List<Result> runs() {
    return trials.stream()
        .filter(trial -> !trial.isFailed())
        .map(
            trial ->
                trial
                    .row
                    .result()
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "a stored run has no trace, and only an Experiment whose budget is not time can make it again; see Trial.replay and withDiagnostics")))
        .toList();
  }

  /** Returns the runs on the graph with this title. A stand-in is also found by its instance. */
  public Results forInstance(String title) {
    boolean exact = trials.stream().anyMatch(trial -> trial.instance().equals(title));
    String standIn = title + " (stand-in)";
    boolean substituted = trials.stream().anyMatch(trial -> trial.instance().equals(standIn));
    return only("graph", Trial::instance, !exact && substituted ? standIn : title);
  }

  /** Returns the runs of the solver with this name, with all its parameter values. */
  public Results forAlgorithm(String name) {
    return only("algorithm", Trial::algorithm, name);
  }

  /**
   * Returns the runs in which a varied setting, a parameter of the graph, or any other column of
   * {@link #table} has one of these values.
   *
   * <pre>{@code
   * results.where("rho", 0.1).where("n", 50, 100);
   * }</pre>
   *
   * @throws IllegalArgumentException if there is no such column, or no run has one of the values
   * @since 1.3.0
   */
  public Results where(String column, Object... values) {
    Table table = table();
    if (!table.containsColumn(column) || values.length == 0) {
      throw new IllegalArgumentException(
          "where takes one of the columns %s and one or more values, not '%s' and %s"
              .formatted(table.columnNames(), column, Arrays.toString(values)));
    }
    Column<?> cells = table.column(column);
    List<String> found =
        IntStream.range(0, cells.size())
            .mapToObj(row -> cells.isMissing(row) ? "" : spelled(cells, cells.get(row)))
            .toList();
    Set<String> wanted = new HashSet<>();
    for (Object value : values) {
      if (!found.contains(spelled(cells, value))) {
        throw new IllegalArgumentException(
            "no run has %s = %s; they have %s"
                .formatted(
                    column,
                    value,
                    found.stream().filter(text -> !text.isEmpty()).distinct().toList()));
      }
      wanted.add(spelled(cells, value));
    }
    return new Results(
        IntStream.range(0, found.size())
            .filter(row -> wanted.contains(found.get(row)))
            .mapToObj(trials::get)
            .toList(),
        counted);
  }

  /** Spells 2, 2.0 and "2" alike in a column of numbers, and a time limit as its seconds. */
  private static String spelled(Column<?> column, Object value) {
    if (!(column instanceof DoubleColumn)) {
      return value instanceof Double real && real == Math.rint(real)
          ? String.valueOf(real.longValue())
          : value.toString();
    }
    String text = value instanceof Duration time ? Durations.write(time) : value.toString();
    double number =
        value instanceof Number given
            ? given.doubleValue()
            : Summaries.numberOf(column.name(), text);
    return Double.isFinite(number) ? GraphParameters.text(number) : text;
  }

  /**
   * Returns a row for each run, without its coloring. Each varied setting and each parameter of a
   * generated graph has a column, which holds numbers where it can, and which rows can be grouped
   * by.
   */
  public Table table() {
    return Summaries.runs(new RunSet(rows()));
  }

  /**
   * Returns the layout of the paper's Table I: a row for each graph, and for each solver its fewest
   * colors, the runs that reached them, and the mean seconds of a run.
   */
  public Table summary() {
    return Summaries.wide(shown());
  }

  /** Returns a row for each graph and solver: best, median, mean and worst colors, and times. */
  public Table statistics() {
    return noted(Summaries.statistics(shown()));
  }

  /** Returns what a reader needs to repeat the runs: versions, machine, checksums and settings. */
  public Table provenance() {
    return Summaries.provenance(shown());
  }

  /**
   * Compares the colors of each pair of solvers on each graph, by the two-sided Mann–Whitney U
   * test. The effect size is Vargha and Delaney's A: the chance that the first uses fewer colors
   * than the second, with ties counted as half. Holm's correction covers all rows.
   */
  public Table rankTests() {
    return noted(RankTests.table(shown(), null));
  }

  /** Like {@link #rankTests}, but compares each solver only with the one that has this label. */
  public Table rankTestsAgainst(String baseline) {
    return noted(RankTests.table(shown(), shownLabel(baseline)));
  }

  /**
   * Returns, for each graph, the mean colors that each solver saves over the one with this label,
   * and the 95% interval of that: Student's t on the differences seed by seed. {@code
   * Plots.intervals} draws such a table.
   *
   * @since 1.1
   */
  public Table effectsAgainst(String baseline) {
    return noted(Effect.table(shown(), shownLabel(baseline)));
  }

  /**
   * Returns, for each solver, the graphs on which its mean colors are below, equal to and above
   * those of the one with this label, as "wins", "ties" and "losses"; and the colors that it saves
   * on the mean graph, with a 95% interval. That is Student's t on the graphs' figures in {@link
   * #effectsAgainst}, so it allows for the choice of graphs as well as of seeds.
   *
   * @since 1.2
   */
  public Table effectsAcrossGraphs(String baseline) {
    return noted(Effect.tableAcrossGraphs(shown(), shownLabel(baseline)));
  }

  /**
   * Ranks the solvers on each graph by their mean colors, and returns their mean ranks, best first.
   * The table's name has the p-value of Friedman's test that all are alike. Only graphs that every
   * solver ran on count.
   *
   * @since 1.1
   */
  public Table ranking() {
    return noted(new AcrossGraphs(shown()).ranking());
  }

  /**
   * Compares each pair of solvers across the graphs, by Wilcoxon's two-sided signed-rank test on
   * the mean colors that {@link #ranking} uses. Holm's correction covers all rows. With fewer than
   * six graphs, no result can be significant.
   *
   * @since 1.1
   */
  public Table signedRankTests() {
    return noted(new AcrossGraphs(shown()).signedRankTests());
  }

  /**
   * Returns a row for each graph, with each solver's mean colors. {@link Exports#writeBestInBold}
   * makes a paper's table of it.
   *
   * @since 1.3.0
   */
  public Table means() {
    return noted(Summaries.means(shown()));
  }

  /**
   * Draws the solvers at their mean ranks in {@link #ranking}. A bar joins those of which {@link
   * #signedRankTests} tells no two apart.
   *
   * @since 1.3.0
   */
  public Figure criticalDifference() {
    return Figures.criticalDifference(shown());
  }

  /**
   * Draws, for each solver, the median of its runs' fewest colors so far, in a band that holds the
   * middle half of them. On several graphs, colors are counted above the fewest found on each.
   *
   * @param effort "iterations" or "ants", which repeat on any machine, or "seconds"
   * @since 1.3.0
   */
  public Figure convergence(String effort) {
    return RunCurves.medians(shown(), Effort.named(effort));
  }

  /**
   * Draws each solver's run-length distribution over all graphs: the share of its runs that had
   * reached their graph's target by each effort. That is the fewest colors of any run on the graph.
   *
   * @param effort "iterations", "ants" or "seconds"
   * @since 1.3.0
   */
  public Figure runLengths(String effort) {
    return runLengths(effort, 0);
  }

  /**
   * Like {@link #runLengths(String)}, with targets this many colors above the fewest.
   *
   * @since 1.3.0
   */
  public Figure runLengths(String effort, int slack) {
    return RunCurves.runLengths(shown(), Effort.named(effort), slack);
  }

  /**
   * Draws a dot for each run, stacked by solver and colors. On several graphs, here and in {@link
   * #boxPlot} and {@link #convergence()}, colors are counted above the fewest found on each.
   *
   * @since 1.1
   */
  public Figure dotPlot() {
    return Figures.dotPlot(shown());
  }

  /**
   * Draws, for each solver, the mean of its runs' fewest colors so far against the time, from when
   * each has a coloring. Stored runs will do.
   *
   * @since 1.1
   */
  public Figure convergence() {
    return RunCurves.means(shown());
  }

  /** Draws each solver's colors over the seeds. */
  public Figure boxPlot() {
    return Figures.boxPlot(shown());
  }

  /**
   * Draws, for each solver, the share of its runs that had this many colors or fewer by each
   * moment. The results must be of one graph.
   */
  public Figure timeToTarget(int colors) {
    return RunCurves.timeToTarget(shown(), colors);
  }

  /**
   * Draws the mean colors for each pair of values of two varied settings or parameters of the
   * graphs. The title names any other that is pooled; see {@link #where}. The results must be of
   * one algorithm, and of one graph or of generated ones.
   */
  public Figure heatMap(String xSetting, String ySetting) {
    return heatMap(xSetting, ySetting, Field.COLORS.heading());
  }

  /**
   * Like {@link #heatMap(String, String)}, for another column of {@link #table}, such as "seconds".
   *
   * @since 1.3.0
   */
  public Figure heatMap(String xSetting, String ySetting, String value) {
    return Figures.heatMap(shown(), xSetting, ySetting, value);
  }

  /**
   * Draws the mean of one column of {@link #table} against another, with a line for each value of a
   * third, such as "algorithm". The title names any setting that is pooled.
   *
   * @since 1.3.0
   */
  public Figure lines(String x, String y, String group) {
    return Figures.lines(shown(), x, y, group);
  }

  /**
   * Like {@link #lines}, for the share of runs that ended with this many colors or fewer.
   *
   * @since 1.3.0
   */
  public Figure shareWithin(int colors, String x, String group) {
    return Figures.shareWithin(shown(), colors, x, group);
  }

  /** Returns {@link #summary()} as HTML, or {@link #statistics()} if that would be too wide. */
  @Override
  public String html() {
    return Html.table(overview());
  }

  /** Returns {@link #summary()} as text, or {@link #statistics()} if that would be too wide. */
  @Override
  public String toString() {
    return Exports.text(overview());
  }

  private Table noted(Table table) {
    return table.setName(
        table.name() + Summaries.remarks(shown(), !table.containsColumn("instance")));
  }

  private Table overview() {
    return shown().groupedBy(RunRow::label).size() > MOST_SIDE_BY_SIDE ? statistics() : summary();
  }

  List<RunRow> rows() {
    return trials.stream().map(trial -> trial.row).toList();
  }

  /** Returns the runs as tables and figures name them, so that each carries any mark. */
  private RunSet shown() {
    return new RunSet(trials.stream().map(counted::get).toList());
  }

  private String shownLabel(String label) {
    requireKnown("solver", Trial::label, label);
    return trials.stream()
        .filter(trial -> trial.label().equals(label))
        .findFirst()
        .orElseThrow()
        .row
        .marked()
        .label();
  }

  private Results only(String kind, Function<Trial, String> key, String wanted) {
    requireKnown(kind, key, wanted);
    return new Results(
        trials.stream().filter(trial -> key.apply(trial).equals(wanted)).toList(), counted);
  }

  private void requireKnown(String kind, Function<Trial, String> key, String wanted) {
    List<String> known = trials.stream().map(key).distinct().toList();
    if (!known.contains(wanted)) {
      throw new IllegalArgumentException(
          "the results have no " + kind + " '" + wanted + "'; they have " + known);
    }
  }
}
