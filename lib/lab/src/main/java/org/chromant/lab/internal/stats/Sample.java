package org.chromant.lab.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/** The runs of one solver on one graph. A figure is null or NaN if all of them failed. */
public final class Sample {
  public final DescriptiveStatistics colors;
  public final DescriptiveStatistics seconds;
  private final List<RunRow> trials;

  public Sample(RunSet results) {
    trials = results.rows();
    colors = measure(RunRow::colorCount);
    seconds = measure(RunRow::seconds);
  }

  public @Nullable Integer best() {
    return colors.getN() == 0 ? null : (int) colors.getMin();
  }

  @Nullable Integer worst() {
    return colors.getN() == 0 ? null : (int) colors.getMax();
  }

  /** Returns the runs that reached the best count over all runs, as Table I writes it: "4/5". */
  public String successes() {
    double fewest = colors.getMin();
    long reached = Arrays.stream(colors.getValues()).filter(k -> k == fewest).count();
    return reached + "/" + trials.size();
  }

  /** Returns the colors with the failed runs counted in, unless no run finished. */
  DescriptiveStatistics counted() {
    return colors.getN() == 0
        ? colors
        : new DescriptiveStatistics(trials.stream().mapToDouble(RunRow::countedColors).toArray());
  }

  int failed() {
    return trials.size() - (int) colors.getN();
  }

  private DescriptiveStatistics measure(ToDoubleFunction<RunRow> quantity) {
    return new DescriptiveStatistics(
        trials.stream().filter(trial -> !trial.isFailed()).mapToDouble(quantity).toArray());
  }
}
