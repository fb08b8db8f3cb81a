package org.chromant.lab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chromant.Result;
import org.chromant.Trace;
import org.chromant.internal.run.Durations;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.Machine;
import org.chromant.lab.internal.store.RunRow;

/** One planned run. */
record Job(Cell cell, long seed) {

  RunRow.Key key() {
    return new RunRow.Key(cell.instance(), cell.label(), seed);
  }

  /** Describes each job's row before it is run, and asks for a fingerprint only when it must. */
  static Map<RunRow.Key, Supplier<RunRow>> expected(
      List<Job> jobs, Function<Cell, String> fingerprints) {
    Map<RunRow.Key, Supplier<RunRow>> rows = new HashMap<>();
    jobs.forEach(job -> rows.put(job.key(), () -> job.expected(fingerprints.apply(job.cell))));
    return rows;
  }

  private RunRow expected(String fingerprint) {
    Map<Field, String> fields = cell.describe();
    fields.put(Field.FINGERPRINT, fingerprint);
    fields.putAll(Machine.describe());
    return new RunRow(fields, cell.parameters, null);
  }

  /** Sorts trials as their jobs are; of two for one job, the later is kept. */
  static List<RunRow> inPlanOrder(List<Job> jobs, Collection<RunRow> trials) {
    Map<RunRow.Key, RunRow> byKey = new HashMap<>();
    trials.forEach(trial -> byKey.put(trial.key(), trial));
    return rowsOf(jobs, byKey);
  }

  /** Returns the rows that these jobs have. One from before 1.3.0 gains its graph's parameters. */
  static List<RunRow> rowsOf(List<Job> jobs, Map<RunRow.Key, RunRow> rows) {
    List<RunRow> found = new ArrayList<>();
    for (Job job : jobs) {
      RunRow row = rows.get(job.key());
      if (row != null) {
        found.add(
            row.with(Field.GRAPH_PARAMETERS, GraphParameters.write(job.cell.graph.parameters())));
      }
    }
    return found;
  }

  /** Makes the run. Whatever it throws, running out of memory included, becomes a failed row. */
  RunRow run(Plan plan) {
    Map<Field, String> fields = cell.describe();
    fields.putAll(Machine.describe());
    fields.put(Field.SEED, String.valueOf(seed));
    fields.put(Field.PARALLEL_RUNS, String.valueOf(plan.workers()));
    try {
      if (plan.folder != null || !cell.isRepeatable()) {
        fields.put(Field.FINGERPRINT, cell.fingerprint());
      }
      Result result =
          cell.solver.withSeed(seed).withDiagnostics(plan.diagnostics).solve(cell.graph);
      Map<String, String> settings = cell.solver.settings();
      if (settings.containsKey("time")
          && OwnCode.isIn(cell.solver)
          && !RunRow.isProgram(settings)) {
        Overrun.OWN_CODE.check(result.seconds(), Durations.read("time", settings.get("time")));
      }
      addOutcome(fields, result);
      // A long stored sweep must not fill the heap with traces.
      boolean keep = plan.folder == null || plan.diagnostics;
      return new RunRow(fields, cell.parameters, keep ? result : null);
    } catch (Throwable failure) {
      fields.put(Field.STATUS, RunRow.FAILED);
      fields.put(Field.ERROR, RunRow.oneLine(failure.toString()));
      return new RunRow(fields, cell.parameters, null);
    }
  }

  private static void addOutcome(Map<Field, String> fields, Result result) {
    fields.put(Field.STATUS, RunRow.OK);
    fields.put(Field.COLORS, String.valueOf(result.colorCount()));
    fields.put(Field.LOWER_BOUND, String.valueOf(result.lowerBound()));
    fields.put(Field.SECONDS, seconds(result.seconds()));
    fields.put(Field.ITERATIONS_DONE, String.valueOf(result.iterations()));
    fields.put(Field.STOP, result.stopReason().name().toLowerCase(Locale.ROOT));
    fields.put(Field.IMPROVEMENTS, improvements(result.trace()));
    fields.put(
        Field.COLORING,
        Arrays.stream(result.coloring().toArray())
            .mapToObj(color -> String.valueOf(color + 1))
            .collect(Collectors.joining(" ")));
  }

  private static String improvements(Trace trace) {
    double[] colors = trace.values(Trace.Column.BEST_COLORS);
    double[] times = trace.values(Trace.Column.SECONDS);
    StringJoiner text = new StringJoiner(" ");
    for (int row = 0; row < colors.length; row++) {
      if (colors[row] > 0 && (row == 0 || colors[row] != colors[row - 1])) {
        text.add((int) colors[row] + "@" + seconds(times[row]));
      }
    }
    return text.toString();
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.5f", seconds);
  }
}
