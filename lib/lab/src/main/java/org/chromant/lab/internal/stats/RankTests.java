package org.chromant.lab.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Mann–Whitney tests between solvers, with Vargha–Delaney effect sizes and Holm's correction. */
public final class RankTests {
  public static final double LEVEL = 0.05;

  static final String VERDICT = "better at 5%";

  /** The most runs, both sides together, for which p is exact. */
  private static final int MOST_EXACT = 200;

  private RankTests() {}

  private record Comparison(String instance, String first, String second, double a, double p) {}

  public static Table table(RunSet results, @Nullable String baseline) {
    List<Comparison> comparisons = new ArrayList<>();
    for (RunSet graph : results.groupedBy(RunRow::instance).values()) {
      List<Map.Entry<String, RunSet>> solvers =
          List.copyOf(graph.groupedBy(RunRow::label).entrySet());
      for (int i = 0; i < solvers.size(); i++) {
        for (int j = 0; j < solvers.size(); j++) {
          if (baseline == null ? i < j : i != j && solvers.get(j).getKey().equals(baseline)) {
            comparisons.add(compare(solvers.get(i).getValue(), solvers.get(j).getValue()));
          }
        }
      }
    }
    if (comparisons.isEmpty()) {
      throw new IllegalArgumentException("a rank test needs two solvers on one graph");
    }

    double[] corrected = holm(comparisons.stream().mapToDouble(Comparison::p).toArray());
    Rows rows = new Rows();
    for (int i = 0; i < corrected.length; i++) {
      Comparison pair = comparisons.get(i);
      rows.next()
          .text("instance", pair.instance())
          .text("first", pair.first())
          .text("second", pair.second())
          .real("effect size A", pair.a());
      addVerdict(
          rows,
          pair.p(),
          corrected[i],
          pair.a() > 0.5 ? pair.first() : pair.second(),
          pair.a() > 0.5 ? pair.second() : pair.first());
    }
    return rows.build("Mann–Whitney U tests on the number of colors");
  }

  /** Runs that may have steered each other are no independent sample, and get no verdict. */
  static void addVerdict(Rows rows, double p, double corrected, String better, String worse) {
    boolean sound = !(better + worse).contains("(" + RunRow.NOT_REPEATABLE + ")");
    rows.real("p", p)
        .real("p (Holm)", corrected)
        .text(VERDICT, !sound ? "no verdict" : corrected < LEVEL ? better : "undecided");
  }

  /** Returns the chance that a value of x is below one of y, with ties counted as half. */
  static double effectSize(double[] x, double[] y) {
    double[] ranks = Ranks.of(joined(x, y));
    double losses = Arrays.stream(ranks, 0, x.length).sum() - x.length * (x.length + 1.0) / 2;
    return 1 - losses / x.length / y.length;
  }

  static double pValue(double[] x, double[] y) {
    double shift = effectSize(x, y) - 0.5;
    // With no shift there is no evidence; this also covers all values being equal.
    if (shift == 0) {
      return 1;
    }
    if (x.length + y.length <= MOST_EXACT) {
      return x.length <= y.length ? exactP(x, y) : exactP(y, x);
    }
    double ties = Ranks.tieTerm(joined(x, y));
    // Hipparchus's own approximation cubes the size of a tie in an int, which overflows at 1,291.
    double pairs = (double) x.length * y.length;
    double n = (double) x.length + y.length;
    double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
    return Ranks.twoSided(Math.max(0, Math.abs(shift) * pairs - 0.5) / Math.sqrt(variance));
  }

  /**
   * Counts the ways to deal the ranks to the two sides, ties as they are. Ranks are doubled, so
   * that shared ones are whole, and equal ranks are dealt together.
   */
  private static double exactP(double[] x, double[] y) {
    int[] ranks =
        Arrays.stream(Ranks.of(joined(x, y))).mapToInt(rank -> (int) (2 * rank)).toArray();
    int observed = Arrays.stream(ranks, 0, x.length).sum();
    Map<Integer, Integer> tied = new TreeMap<>();
    Arrays.stream(ranks).forEach(rank -> tied.merge(rank, 1, Integer::sum));
    // ways[count][sum]: the sets of that many ranks with that sum.
    double[][] ways = new double[x.length + 1][2 * ranks.length * x.length + 1];
    ways[0][0] = 1;
    tied.forEach(
        (rank, size) -> {
          for (int count = x.length - 1; count >= 0; count--) {
            double choices = 1;
            for (int taken = 1; taken <= Math.min(size, x.length - count); taken++) {
              choices = choices * (size - taken + 1) / taken;
              for (int sum = count * count; sum <= count * rank; sum++) {
                ways[count + taken][sum + taken * rank] += choices * ways[count][sum];
              }
            }
          }
        });
    double[] sums = ways[x.length];
    double tail =
        Math.min(
            Arrays.stream(sums, 0, observed + 1).sum(),
            Arrays.stream(sums, observed, sums.length).sum());
    return Math.min(1, 2 * tail / Arrays.stream(sums).sum());
  }

  private static double[] joined(double[] x, double[] y) {
    return DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).toArray();
  }

  static double[] holm(double[] p) {
    List<Integer> ascending =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparing(i -> p[i])).toList();
    double[] corrected = new double[p.length];
    double largest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      largest = Math.max(largest, (p.length - rank) * p[ascending.get(rank)]);
      corrected[ascending.get(rank)] = Math.min(1, largest);
    }
    return corrected;
  }

  private static Comparison compare(RunSet first, RunSet second) {
    double[] x = colors(first);
    double[] y = colors(second);
    RunRow one = first.rows().get(0);
    String other = second.rows().get(0).label();
    return new Comparison(one.instance(), one.label(), other, effectSize(x, y), pValue(x, y));
  }

  private static double[] colors(RunSet runs) {
    return runs.rows().stream().mapToDouble(RunRow::countedColors).toArray();
  }
}
