package org.chromant.lab.internal.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chromant.lab.internal.stats.Summaries;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;

/** Puts runs on several graphs on one scale: the colors above the fewest found on each graph. */
final class Baseline {
  final List<RunRow> finished;
  private final RunSet results;
  private final Map<String, Integer> fewest = new HashMap<>();

  Baseline(RunSet results) {
    this.results = results;
    finished = results.where(run -> !run.isFailed()).rows();
    if (finished.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to draw: no run found a coloring");
    }
    finished.forEach(run -> fewest.merge(run.instance(), run.colorCount(), Math::min));
  }

  int fewestOn(RunRow run) {
    return fewest.getOrDefault(run.instance(), 0);
  }

  /** Returns what to subtract from a run's colors, which on one graph is nothing. */
  int of(RunRow run) {
    return fewest.size() == 1 ? 0 : fewestOn(run);
  }

  String quantity(String onOneGraph) {
    return fewest.size() == 1 ? onOneGraph : "colors above the fewest";
  }

  /** Names the graphs, and the failed runs that a figure of single runs leaves out. */
  String title(String start) {
    int failed = results.rows().size() - finished.size();
    return start + " on " + graphs() + (failed == 0 ? "" : "; failed runs, not shown: " + failed);
  }

  String graphs() {
    Set<String> names = results.groupedBy(RunRow::instance).keySet();
    return names.size() == 1
        ? names.iterator().next()
        : names.size() + " graphs" + Summaries.standIns(results);
  }
}
