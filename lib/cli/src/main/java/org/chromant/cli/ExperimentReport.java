package org.chromant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.chromant.internal.io.AtomicFile;
import org.chromant.internal.io.FileErrors;
import org.chromant.lab.experiment.Exports;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.Trial;
import tech.tablesaw.api.Table;

/** An experiment's tables and figures, for the terminal or as files in a folder. */
final class ExperimentReport {
  /** With more solvers, Table I's layout is too wide for a terminal. */
  private static final int MOST_SIDE_BY_SIDE = 2;

  private final Path folder;

  /** Makes the folder now, so that a wrong one is found before the runs. */
  ExperimentReport(Path folder) {
    this.folder = folder;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot make the folder " + folder + ": " + FileErrors.reason(e), e);
    }
    AtomicFile.checkWritable(folder.resolve("summary.md"));
  }

  static void print(Results results, PrintWriter out) {
    long solvers = results.trials().stream().map(Trial::label).distinct().count();
    out.print(Exports.text(solvers > MOST_SIDE_BY_SIDE ? results.statistics() : results.summary()));
    out.flush();
  }

  void write(Results results) {
    write("summary", results.summary());
    write("statistics", results.statistics());
    write("provenance", results.provenance());
    if (hasRivals(results)) {
      write("rank-tests", results.rankTests());
    }
  }

  private void write(String name, Table table) {
    for (String extension : List.of(".md", ".tex", ".csv")) {
      Exports.write(table, folder.resolve(name + extension));
    }
  }

  private static boolean hasRivals(Results results) {
    return results.trials().stream()
        .collect(
            Collectors.groupingBy(
                Trial::instance, Collectors.mapping(Trial::label, Collectors.toSet())))
        .values()
        .stream()
        .anyMatch(labels -> labels.size() > 1);
  }
}
