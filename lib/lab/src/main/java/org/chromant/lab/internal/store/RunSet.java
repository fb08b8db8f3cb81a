package org.chromant.lab.internal.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Some runs, in order. Users see them as {@code Results}. */
public record RunSet(List<RunRow> rows) {
  public RunSet {
    rows = List.copyOf(rows);
  }

  /** Splits the runs by a key, in the order in which the keys first appear. */
  public Map<String, RunSet> groupedBy(Function<RunRow, String> key) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                key,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), RunSet::new)));
  }

  public RunSet where(Predicate<RunRow> wanted) {
    return new RunSet(rows.stream().filter(wanted).toList());
  }

  /**
   * Gives each failed run one color more than the worst run on its graph. It so ranks last, as
   * leaving it out would reward a solver that fails its hard runs, and yet cannot swamp a mean.
   */
  public RunSet withFailuresCounted() {
    Map<String, Integer> worst = new HashMap<>();
    rows.stream()
        .filter(row -> !row.isFailed())
        .forEach(row -> worst.merge(row.instance(), row.colorCount(), Math::max));
    return new RunSet(
        rows.stream()
            .map(
                row ->
                    row.isFailed()
                        ? row.with(
                            Field.COLORS,
                            String.valueOf(
                                1
                                    + worst.getOrDefault(
                                        row.instance(), Integer.parseInt(row.get(Field.VERTICES)))))
                        : row)
            .toList());
  }
}
