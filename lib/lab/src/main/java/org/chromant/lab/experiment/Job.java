package org.chromant.lab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.Trace;
import org.chromant.internal.run.Durations;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.Machine;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;

/** One planned run. */
record Job(Cell cell, long seed) {

  RunRow.Key key() {
    return new RunRow.Key(cell.instance(), cell.label(), seed);
  }

  /** Describes each job's row before it is run. */
  static Map<RunRow.Key, Supplier<RunRow>> expected(List<Job> jobs) {
    Map<RunRow.Key, Supplier<RunRow>> rows = new HashMap<>();
    jobs.forEach(job -> rows.put(job.key(), job::expected));
    return rows;
  }

  RunRow expected() {
    Map<Field, String> fields = cell.describe();
    fields.putAll(Machine.describe());
    return new RunRow(fields, cell.parameters, null);
  }

  /**
   * Returns the rows that these jobs have. One from before 1.3.0 gains its graph's parameters, and
   * one without its trace a way to make that again.
   */
  static RunSet rowsOf(List<Job> jobs, Map<RunRow.Key, RunRow> rows, Plan plan) {
    List<RunRow> found = new ArrayList<>();
    for (Job job : jobs) {
      RunRow row = rows.get(job.key());
      if (row != null) {
        RunRow whole =
            row.with(Field.GRAPH_PARAMETERS, GraphParameters.write(job.cell.graph.parameters()));
        found.add(row.isBoundToRepeat() ? whole.orRemadeBy(() -> job.remake(row, plan)) : whole);
      }
    }
    return new RunSet(found);
  }

  private Result remake(RunRow stored, Plan plan) {
    Result result = solve(plan);
    if (result.stopReason() == StopReason.INTERRUPTED) {
      throw new CancellationException("interrupted");
    }
    if (!coloring(result).equals(stored.get(Field.COLORING))) {
      throw new IllegalStateException(key() + " now gives another coloring than the stored one");
    }
    return result;
  }

  private Result solve(Plan plan) {
    return cell.solver.withSeed(seed).withDiagnostics(plan.diagnostics).solve(cell.graph);
  }

  /** Makes the run. Whatever it throws, running out of memory included, becomes a failed row. */
  RunRow run(Plan plan) {
    Map<Field, String> fields = cell.describe();
    fields.putAll(Machine.describe());
    fields.put(Field.SEED, String.valueOf(seed));
    fields.put(Field.PARALLEL_RUNS, String.valueOf(plan.workers()));
    try {
      if (plan.folder != null) {
        fields.put(Field.CODE_DIGEST, cell.code());
      }
      Result result = solve(plan);
      if (result.stopReason() == StopReason.INTERRUPTED) {
        // It did not get its budget. If it is stored at all, the next start tries it again.
        throw new CancellationException("interrupted");
      }
      Map<String, String> settings = cell.solver.settings();
      if (settings.containsKey("time")
          && OwnCode.isIn(cell.solver)
          && !RunRow.isProgram(settings)) {
        Overrun.OWN_CODE.check(result.seconds(), Durations.read("time", settings.get("time")));
      }
      addOutcome(fields, result);
      // A long stored sweep must not fill the heap with traces.
      boolean keep = plan.folder == null || plan.diagnostics;
      return new RunRow(fields, cell.parameters, keep ? () -> result : null);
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
    fields.put(
        Field.IMPROVEMENTS, improvements(result.trace(), Trace.Column.SECONDS, Job::seconds));
    fields.put(
        Field.IMPROVEMENTS_BY_ITERATION,
        improvements(result.trace(), Trace.Column.ITERATION, at -> String.valueOf((long) at)));
    fields.put(Field.COLORING, coloring(result));
  }

  private static String coloring(Result result) {
    return Arrays.stream(result.coloring().toArray())
        .mapToObj(color -> String.valueOf(color + 1))
        .collect(Collectors.joining(" "));
  }

  private static String improvements(
      Trace trace, Trace.Column effort, DoubleFunction<String> spelling) {
    double[] colors = trace.values(Trace.Column.BEST_COLORS);
    double[] efforts = trace.values(effort);
    StringJoiner text = new StringJoiner(" ");
    for (int row = 0; row < colors.length; row++) {
      if (colors[row] > 0 && (row == 0 || colors[row] != colors[row - 1])) {
        text.add((int) colors[row] + "@" + spelling.apply(efforts[row]));
      }
    }
    return text.toString();
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.5f", seconds);
  }
}
