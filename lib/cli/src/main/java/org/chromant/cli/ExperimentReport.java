package org.chromant.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.lab.Plots;
import org.chromant.lab.experiment.Exports;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.Trial;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** An experiment's tables and figures, as files in a folder. */
final class ExperimentReport {
  private static final int LONGEST_NAME = 60;

  private static final Pattern NAMES =
      Pattern.compile(
          "(?i)(summary|statistics|provenance|rank-tests|ranking|signed-rank-tests|race|means)\\.(md|tex|csv)"
              + "|(\\d+-.*-(colors|convergence|time|heat)|critical-difference)\\.(pdf|png|svg)");

  private final ExportFolder folder;

  /** Takes the folder now, so that a wrong one is found before the runs. */
  ExperimentReport(Path folder) {
    this.folder = new ExportFolder(folder, NAMES.asMatchPredicate());
  }

  void write(Results results) {
    write("summary", results.summary());
    write("statistics", results.statistics());
    write("provenance", results.provenance());
    if (hasRivals(results)) {
      write("rank-tests", results.rankTests());
      write("means", results.means(), Exports::writeBestInBold);
    }
    List<String> graphs = namesWithColorings(results, Trial::instance);
    if (hasRivals(results) && graphsThatAllRanOn(results) > 1) {
      write("ranking", results.ranking());
      write("signed-rank-tests", results.signedRankTests());
      save(results.criticalDifference(), "critical-difference");
    }
    for (int i = 0; i < graphs.size(); i++) {
      draw(results.forInstance(graphs.get(i)), fileName(i, graphs.get(i)));
    }
  }

  private void draw(Results graph, String stem) {
    save(graph.dotPlot(), stem + "-colors");
    save(graph.convergence(), stem + "-convergence");
    int fewest = finished(graph).mapToInt(Trial::colorCount).min().orElseThrow();
    save(graph.timeToTarget(fewest), stem + "-time");
    List<String> algorithms = namesWithColorings(graph, Trial::algorithm);
    int drawn = 0;
    for (String algorithm : algorithms) {
      Results runs = graph.forAlgorithm(algorithm);
      List<String> varied = List.copyOf(runs.trials().get(0).parameters().keySet());
      if (varied.size() > 1) {
        String name = stem + "-" + fileName(drawn++, algorithm) + "-heat";
        save(runs.heatMap(varied.get(0), varied.get(1)), name);
      }
    }
  }

  private void save(Figure figure, String name) {
    for (String extension : List.of(".pdf", ".png", ".svg")) {
      folder.write(name + extension, file -> Plots.save(figure, file));
    }
  }

  /** Numbered, because two names may differ only in characters that a file's name cannot hold. */
  private static String fileName(int index, String name) {
    String safe = name.replaceAll("[^\\w.-]", "_");
    return (index + 1) + "-" + safe.substring(Math.max(0, safe.length() - LONGEST_NAME));
  }

  private static List<String> namesWithColorings(Results results, Function<Trial, String> name) {
    return finished(results).map(name).distinct().toList();
  }

  private static Stream<Trial> finished(Results results) {
    return results.trials().stream().filter(trial -> !trial.isFailed());
  }

  void write(String name, Table table) {
    write(name, table, Exports::write);
  }

  private void write(String name, Table table, BiConsumer<Table, Path> format) {
    for (String extension : List.of(".md", ".tex", ".csv")) {
      folder.write(name + extension, file -> format.accept(table, file));
    }
  }

  private static boolean hasRivals(Results results) {
    return solversOnEachGraph(results).anyMatch(solvers -> solvers > 1);
  }

  private static long graphsThatAllRanOn(Results results) {
    long all = results.trials().stream().map(Trial::label).distinct().count();
    return solversOnEachGraph(results).filter(solvers -> solvers == all).count();
  }

  private static IntStream solversOnEachGraph(Results results) {
    return results.trials().stream()
        .collect(
            Collectors.groupingBy(
                Trial::instance, Collectors.mapping(Trial::label, Collectors.toSet())))
        .values()
        .stream()
        .mapToInt(Set::size);
  }
}
