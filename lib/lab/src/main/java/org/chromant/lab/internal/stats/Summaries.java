package org.chromant.lab.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.internal.run.Durations;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.ResultsFormat;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The tables of {@code Results}. */
public final class Summaries {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<Field> MACHINE =
      List.of(
          Field.LIBRARY,
          Field.JDK,
          Field.VECTOR_API,
          Field.CPU,
          Field.THREADS,
          Field.PARALLEL_RUNS);

  private static final Set<Field> NOT_IN_TABLE =
      Set.of(
          Field.GRAPH_PARAMETERS,
          Field.IMPROVEMENTS,
          Field.IMPROVEMENTS_BY_ITERATION,
          Field.COLORING);

  private Summaries() {}

  /** Returns a row for each run. All that was varied stands before the column "seed". */
  public static Table runs(RunSet results) {
    Rows rows = new Rows();
    for (RunRow trial : results.rows()) {
      rows.next();
      for (Field field : Field.values()) {
        if (!NOT_IN_TABLE.contains(field)) {
          add(rows, field.heading(), field.kind, trial.get(field));
        }
      }
    }
    Table table = rows.build("Runs");
    addFactors(table, results, RunRow::parameters, ResultsFormat.PARAMETER);
    addFactors(table, results, trial -> RunRow.unpair(trial.get(Field.GRAPH_PARAMETERS)), "graph_");
    return table;
  }

  /** Adds a column for each name, with a prefix if the table has one of that name already. */
  private static void addFactors(
      Table table, RunSet results, Function<RunRow, Map<String, String>> factors, String prefix) {
    List<Map<String, String>> rows = results.rows().stream().map(factors).toList();
    for (String name :
        rows.stream().flatMap(row -> row.keySet().stream()).distinct().sorted().toList()) {
      String heading = name;
      while (table.containsColumn(heading)) {
        heading = prefix + heading;
      }
      List<String> cells = rows.stream().map(row -> row.getOrDefault(name, "")).toList();
      double[] numbers = cells.stream().mapToDouble(cell -> numberOf(name, cell)).toArray();
      boolean numeric =
          IntStream.range(0, numbers.length)
              .allMatch(i -> cells.get(i).isEmpty() || !Double.isNaN(numbers[i]));
      table.insertColumn(
          table.columnIndex(Field.SEED.heading()),
          numeric ? new FactorColumn(heading, numbers) : StringColumn.create(heading, cells));
    }
  }

  /** Returns a setting's value as a number, a time limit in seconds, or else NaN. */
  public static double numberOf(String setting, String text) {
    if (setting.equals(Setting.TIME.name()) && !text.isEmpty()) {
      return (double) Durations.read(setting, text).toNanos() / 1e9;
    }
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  public static Table wide(RunSet results) {
    Rows rows = new Rows();
    for (var graph : results.groupedBy(RunRow::instance).entrySet()) {
      rows.next().text("instance", graph.getKey());
      for (var solver : graph.getValue().groupedBy(RunRow::label).entrySet()) {
        Sample sample = new Sample(solver.getValue());
        String failures = sample.failed() > 0 ? " (" + sample.failed() + " failed)" : "";
        rows.whole(solver.getKey() + " k", sample.best())
            .text(solver.getKey() + " successes", sample.successes() + failures)
            .rounded(solver.getKey() + " seconds", sample.seconds.getMean(), 3);
      }
    }
    return rows.build("Fewest colors, runs that reached them, and mean seconds");
  }

  public static Table statistics(RunSet results) {
    Rows rows = new Rows();
    for (var graph : results.groupedBy(RunRow::instance).entrySet()) {
      for (var solver : graph.getValue().groupedBy(RunRow::label).entrySet()) {
        Sample sample = new Sample(solver.getValue());
        rows.next()
            .text("instance", graph.getKey())
            .text("algorithm", solver.getKey())
            .whole("best", sample.best())
            .real("median", sample.counted().getPercentile(50))
            .rounded("mean", sample.counted().getMean(), 5)
            .whole("worst", sample.worst())
            .text("successes", sample.successes())
            .whole("failed", sample.failed())
            .rounded("seconds", sample.seconds.getMean(), 3);
      }
    }
    return rows.build("Colors over the seeds");
  }

  public static Table means(RunSet results) {
    Rows rows = new Rows();
    for (var graph : results.groupedBy(RunRow::instance).entrySet()) {
      rows.next().text("instance", graph.getKey());
      for (var solver : graph.getValue().groupedBy(RunRow::label).entrySet()) {
        String heading = solver.getKey().equals("instance") ? "instance'" : solver.getKey();
        rows.real(
            heading, Math.rint(100 * new Sample(solver.getValue()).counted().getMean()) / 100);
      }
    }
    return rows.build("Mean colors");
  }

  /** Returns what a title must add: how failures were counted, and stand-ins that no row names. */
  public static String remarks(RunSet results, boolean graphsAreUnnamed) {
    long failed = results.rows().stream().filter(RunRow::isFailed).count();
    return (graphsAreUnnamed ? standIns(results) : "")
        + (failed == 0 ? "" : "; failed runs, counted as their graph's worst + 1: " + failed);
  }

  public static String standIns(RunSet results) {
    return results.rows().stream().anyMatch(run -> Boolean.parseBoolean(run.get(Field.STAND_IN)))
        ? " (stand-in)"
        : "";
  }

  public static Table provenance(RunSet results) {
    Rows rows = new Rows();
    addItem(rows, "format", results, trial -> String.valueOf(ResultsFormat.VERSION));
    for (Field field : MACHINE) {
      addItem(rows, field.heading(), results, trial -> trial.get(field));
    }
    addItem(rows, "seeds", results, trial -> trial.get(Field.SEED));
    results
        .groupedBy(RunRow::instance)
        .forEach((name, runs) -> addItem(rows, name, runs, t -> t.get(Field.GRAPH_CHECKSUM)));
    results
        .groupedBy(RunRow::label)
        .forEach((label, runs) -> addItem(rows, label, runs, Summaries::describeSolver));
    return rows.build("Provenance");
  }

  private static String describeSolver(RunRow trial) {
    return (trial.get(Field.SOLVER) + " " + trial.get(Field.SETTINGS)).strip();
  }

  private static void addItem(Rows rows, String item, RunSet runs, Function<RunRow, String> value) {
    String values = runs.rows().stream().map(value).distinct().collect(Collectors.joining(", "));
    rows.next().text("item", item).text("value", values);
  }

  private static void add(Rows rows, String heading, Field.Kind kind, String text) {
    boolean missing = text.isEmpty();
    switch (kind) {
      case TEXT -> rows.text(heading, text);
      case INT -> rows.whole(heading, missing ? null : Integer.valueOf(text));
      case LONG -> rows.put(heading, ColumnType.LONG, missing ? null : Long.valueOf(text));
      case REAL -> rows.real(heading, missing ? Double.NaN : Double.parseDouble(text));
    }
  }
}
