package org.chromant.lab.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * Compares solvers over many graphs, each of which counts once. It follows J. Demšar, "Statistical
 * comparisons of classifiers over multiple data sets", Journal of Machine Learning Research 7,
 * 2006.
 */
public final class AcrossGraphs {

  private final List<String> solvers;

  /** For each graph, each solver's mean colors. */
  private final List<double[]> means = new ArrayList<>();

  private record Pair(int first, int second, SignedRanks test) {}

  public AcrossGraphs(RunSet results) {
    solvers = List.copyOf(results.groupedBy(RunRow::label).keySet());
    for (RunSet graph : results.groupedBy(RunRow::instance).values()) {
      Map<String, RunSet> runs = graph.groupedBy(RunRow::label);
      if (runs.size() == solvers.size()) {
        means.add(solvers.stream().map(runs::get).mapToDouble(AcrossGraphs::mean).toArray());
      }
    }
    if (solvers.size() < 2 || means.isEmpty()) {
      throw new IllegalArgumentException(
          "a comparison across graphs needs two or more solvers, and a graph that all ran on");
    }
  }

  public Table ranking() {
    Friedman test = new Friedman(means);
    Rows rows = new Rows();
    for (int solver : bestFirst()) {
      double[] above =
          means.stream()
              .mapToDouble(graph -> graph[solver] - Arrays.stream(graph).min().orElseThrow())
              .toArray();
      rows.next()
          .text("algorithm", solvers.get(solver))
          .rounded("mean rank", test.meanRank(solver), 4)
          .whole("best on", (int) Arrays.stream(above).filter(gap -> gap == 0).count())
          .whole("graphs", means.size())
          .rounded("colors above the best", Arrays.stream(above).average().orElseThrow(), 3);
    }
    return rows.build(
        String.format(Locale.ROOT, "Ranks across graphs; Friedman's p = %.3g", test.p()));
  }

  public Table signedRankTests() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < solvers.size(); i++) {
      for (int j = i + 1; j < solvers.size(); j++) {
        pairs.add(new Pair(i, j, new SignedRanks(saved(i, j))));
      }
    }
    double[] p = pairs.stream().mapToDouble(pair -> pair.test().p()).toArray();
    double[] corrected = RankTests.holm(p);
    Rows rows = new Rows();
    for (int i = 0; i < p.length; i++) {
      Pair pair = pairs.get(i);
      Effect gaps = Effect.of(saved(pair.first(), pair.second()));
      rows.next()
          .text("first", solvers.get(pair.first()))
          .text("second", solvers.get(pair.second()))
          .whole("wins", gaps.wins())
          .whole("ties", gaps.ties())
          .whole("losses", gaps.losses());
      RankTests.addVerdict(
          rows,
          p[i],
          corrected[i],
          solvers.get(pair.test().excess > 0 ? pair.first() : pair.second()),
          solvers.get(pair.test().excess > 0 ? pair.second() : pair.first()));
    }
    return rows.build("Wilcoxon signed-rank tests across graphs");
  }

  /** Returns the longest stretches of the ranking in which no two solvers are told apart. */
  public List<int[]> undecidedGroups() {
    Set<Set<String>> apart = new HashSet<>();
    for (Row pair : signedRankTests()) {
      if (solvers.contains(pair.getString(RankTests.VERDICT))) {
        apart.add(Set.of(pair.getString("first"), pair.getString("second")));
      }
    }
    List<String> ranked = bestFirst().stream().map(solvers::get).toList();
    List<int[]> groups = new ArrayList<>();
    int last = 0;
    for (int first = 0; first < ranked.size(); first++) {
      int end = Math.max(first, last);
      while (end + 1 < ranked.size()
          && isAlike(ranked.get(end + 1), ranked.subList(first, end + 1), apart)) {
        end++;
      }
      if (end > Math.max(first, last)) {
        groups.add(new int[] {first, end});
      }
      last = end;
    }
    return groups;
  }

  private static boolean isAlike(String solver, List<String> others, Set<Set<String>> apart) {
    return others.stream().noneMatch(other -> apart.contains(Set.of(solver, other)));
  }

  private List<Integer> bestFirst() {
    Friedman test = new Friedman(means);
    return IntStream.range(0, solvers.size())
        .boxed()
        .sorted(Comparator.comparing(test::meanRank))
        .toList();
  }

  private double[] saved(int solver, int other) {
    return means.stream()
        .mapToDouble(graph -> Effect.rounded(graph[other] - graph[solver]))
        .toArray();
  }

  private static double mean(RunSet runs) {
    return runs.rows().stream().mapToDouble(RunRow::countedColors).average().orElseThrow();
  }
}
