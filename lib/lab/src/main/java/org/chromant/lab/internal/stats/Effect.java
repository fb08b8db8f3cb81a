package org.chromant.lab.internal.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import tech.tablesaw.api.Table;

/**
 * The mean of some differences in colors, with its 95% interval by Student's t, and how many of
 * them are above, at and below 0. Runs with one seed share their random numbers, so they are
 * paired.
 */
public record Effect(double saved, double low, double high, int wins, int ties, int losses) {
  private static final double UPPER_QUANTILE = 0.975;

  /** Differences of means are rounded to this, so that those that are equal on paper tie. */
  private static final double PRECISION = 1e9;

  public static Effect of(double... differences) {
    DescriptiveStatistics sample = new DescriptiveStatistics(differences);
    int n = differences.length;
    double reach =
        n < 2
            ? Double.NaN
            : new TDistribution(n - 1).inverseCumulativeProbability(UPPER_QUANTILE)
                * sample.getStandardDeviation()
                / Math.sqrt(n);
    return new Effect(
        sample.getMean(),
        sample.getMean() - reach,
        sample.getMean() + reach,
        withSign(differences, 1),
        withSign(differences, 0),
        withSign(differences, -1));
  }

  private static int withSign(double[] differences, int sign) {
    return (int)
        Arrays.stream(differences).filter(gap -> Math.signum(rounded(gap)) == sign).count();
  }

  static double rounded(double difference) {
    return Math.rint(difference * PRECISION) / PRECISION;
  }

  public int size() {
    return wins + ties + losses;
  }

  /** Returns the weights that make a {@link #contrast} what one solver saves over another. */
  static Map<String, Double> saving(String solver, String baseline) {
    return Map.of(baseline, 1.0, solver, -1.0);
  }

  /**
   * Returns a weighted sum of solvers' colors, averaged over the graphs, with an interval over the
   * seeds. A seed counts if each of these solvers ran with it on every graph.
   */
  static Effect contrast(RunSet results, Map<String, Double> weights) {
    long graphs = results.rows().stream().map(RunRow::instance).distinct().count();
    Map<Long, Double> sums = new TreeMap<>();
    Map<Long, Integer> runs = new HashMap<>();
    for (RunRow trial : results.rows()) {
      Double weight = weights.get(trial.label());
      if (weight != null) {
        sums.merge(trial.seed(), weight * trial.countedColors(), Double::sum);
        runs.merge(trial.seed(), 1, Integer::sum);
      }
    }
    sums.keySet().removeIf(seed -> runs.getOrDefault(seed, 0) < graphs * weights.size());
    return of(sums.values().stream().mapToDouble(sum -> sum / (double) graphs).toArray());
  }

  /** Returns the mean of each graph's {@link #contrast}, with an interval over the graphs. */
  static Effect acrossGraphs(RunSet results, Map<String, Double> weights) {
    return of(
        results.groupedBy(RunRow::instance).values().stream()
            .mapToDouble(graph -> contrast(graph, weights).saved)
            .filter(Double::isFinite)
            .toArray());
  }

  public static Table tableAcrossGraphs(RunSet results, String baseline) {
    Rows rows = new Rows();
    for (String solver : results.groupedBy(RunRow::label).keySet()) {
      if (!solver.equals(baseline)) {
        acrossGraphs(results, saving(solver, baseline))
            .addWithCountsTo(rows.next().text("algorithm", solver));
      }
    }
    return rows.build("Against " + baseline + ", with 95% intervals over the graphs");
  }

  public static Table table(RunSet results, String baseline) {
    Rows rows = new Rows();
    for (Map.Entry<String, RunSet> graph : results.groupedBy(RunRow::instance).entrySet()) {
      Map<String, RunSet> solvers = graph.getValue().groupedBy(RunRow::label);
      List<RunRow> base = solvers.getOrDefault(baseline, new RunSet(List.of())).rows();
      for (Map.Entry<String, RunSet> own : solvers.entrySet()) {
        String solver = own.getKey();
        if (!solver.equals(baseline)) {
          RunSet both =
              new RunSet(Stream.concat(base.stream(), own.getValue().rows().stream()).toList());
          Effect effect = contrast(both, saving(solver, baseline));
          rows.next().text("instance", graph.getKey()).text("algorithm", solver);
          effect.addTo(rows).whole("seeds", effect.size());
        }
      }
    }
    return rows.build("Colors saved against " + baseline + ", with 95% intervals");
  }

  Rows addWithCountsTo(Rows rows) {
    return addTo(rows.whole("wins", wins).whole("ties", ties).whole("losses", losses));
  }

  /** Adds the three figures, in hundredths of a color. */
  Rows addTo(Rows rows) {
    return rows.real("colors saved", hundredths(saved))
        .real("low", hundredths(low))
        .real("high", hundredths(high));
  }

  private static double hundredths(double colors) {
    return Math.rint(colors * 100) / 100 + 0.0; // Adding 0 turns −0 into 0.
  }
}
