package org.chromant.lab.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chromant.Chromant;
import org.chromant.lab.internal.store.Consistency;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.ResultsFolder;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.Shard;

/** Decides which of a folder's runs a plan may reuse: only those that its code made. */
final class StoredRuns {
  private final Path path;
  private final Map<RunRow.Key, Job> jobs = new HashMap<>();

  StoredRuns(Path path, List<Job> planned) {
    this.path = path;
    planned.forEach(job -> jobs.put(job.key(), job));
  }

  /** Says what became of stored runs. `chromant notebooks` keeps such lines out of the outputs. */
  static void notice(String text) {
    System.err.println("Stored runs: " + text);
  }

  /**
   * Returns the runs to reuse. Those of other code leave the folder's file, which is first kept in
   * a subfolder; and those that an undone edit has made valid again come back from there.
   */
  List<RunRow> reusable(ResultsFolder folder, Shard shard) {
    List<RunRow> stored = ResultsFolder.read(path);
    Consistency.requirePartOf(Job.expected(List.copyOf(jobs.values())), stored, path);
    List<RunRow> valid =
        new ArrayList<>(stored.stream().filter(row -> doubt(row).isEmpty()).toList());
    if (valid.size() < stored.size()) {
      setAside(folder, stored.size() - valid.size(), shard);
    }
    Map<RunRow.Key, RunRow> back = new LinkedHashMap<>();
    if (jobs.values().stream().anyMatch(job -> !job.cell().code().isEmpty())) {
      folder.earlierRows().stream()
          .filter(this::isValidAgain)
          .forEach(row -> back.put(row.key(), row));
      valid.stream().filter(row -> !row.isFailed()).forEach(row -> back.remove(row.key()));
    }
    if (!back.isEmpty()) {
      folder.begin(parameters(), row -> back.containsKey(row.key()));
      back.values().forEach(folder::append);
      valid.addAll(back.values());
    }
    valid.stream()
        .filter(row -> !row.isFailed() && !row.isRepeatable())
        .forEach(row -> jobOf(row).cell().markNotRepeatable());
    return Consistency.merge(valid);
  }

  /** Returns all runs for a report, unless the plan's code is known not to be what made them. */
  List<RunRow> forReport() {
    List<RunRow> stored = Results.read(path);
    Consistency.requirePartOf(Job.expected(List.copyOf(jobs.values())), stored, path);
    // A reader checks a program's runs without having the program.
    List<RunRow> doubtful =
        stored.stream()
            .filter(
                row ->
                    !RunRow.isProgram(row.settings())
                        && row.isRepeatable()
                        && doubt(row).isPresent())
            .toList();
    for (RunRow row : doubtful) {
      if (row.version().equals(Chromant.version())
          && !row.get(Field.CODE_DIGEST).equals(RunRow.UNKNOWN)) {
        throw new IllegalArgumentException(
            "%s holds runs of %s, but %s. run() makes them anew, and Results.load opens them as they are."
                .formatted(path, row.label(), doubt(row).orElseThrow()));
      }
    }
    if (!doubtful.isEmpty()) {
      notice(
          "these are the runs in "
              + path
              + " as they were made, whatever your code does now. "
              + reasons(doubtful));
    }
    return stored;
  }

  List<String> parameters() {
    return jobs.values().stream()
        .flatMap(job -> job.cell().parameters.keySet().stream())
        .distinct()
        .toList();
  }

  private void setAside(ResultsFolder folder, int count, Shard shard) {
    List<RunRow> stale = folder.ownRows().stream().filter(row -> doubt(row).isPresent()).toList();
    // Each of the other shards sets its own file aside when it runs.
    if (stale.size() < count && shard.equals(Shard.WHOLE)) {
      throw new IllegalArgumentException(
          "%s holds runs in a shard's or a compressed file that cannot be reused. %s Run those shards again, or choose a new folder."
              .formatted(path, reasons(ResultsFolder.read(path))));
    }
    if (!stale.isEmpty()) {
      folder.requireNothingAdded(parameters());
      Path earlier = folder.keepEarlier();
      folder.begin(parameters(), row -> doubt(row).isPresent());
      notice(
          "%d set aside in %s, and not reused. %s"
              .formatted(stale.size(), earlier, reasons(stale)));
    }
  }

  private String reasons(List<RunRow> rows) {
    return rows.stream()
        .flatMap(row -> doubt(row).map(why -> "For " + row.algorithm() + ", " + why + ".").stream())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private boolean isValidAgain(RunRow row) {
    return !row.isFailed()
        && row.hasOwnCode()
        && jobs.containsKey(row.key())
        && doubt(row).isEmpty()
        && Consistency.difference(row, jobOf(row).expected()).isEmpty();
  }

  private Optional<String> doubt(RunRow row) {
    return row.isFailed() ? Optional.empty() : jobOf(row).cell().doubtAbout(row);
  }

  private Job jobOf(RunRow row) {
    return Objects.requireNonNull(jobs.get(row.key()));
  }
}
