package org.chromant.cli;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.chromant.Algorithms;
import org.chromant.Solver;
import picocli.CommandLine.Option;

/** The options that choose a solver and its settings. The solver itself checks each value. */
final class SolverOptions {
  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      defaultValue = "auto",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto, the strongest.")
  private String algorithm = "auto";

  private final Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Change any setting of the algorithm, such as rho=0.1. May be repeated. An unknown name lists the known ones.")
  private Map<String, String> others = new LinkedHashMap<>();

  @Option(
      names = {"-t", "--time"},
      paramLabel = "TIME",
      description = "Stop after this long: 500ms, 10s, 2m. auto takes 10s by default.")
  void time(String value) {
    settings.put("time", value);
  }

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop after N iterations. Unlike --time, this gives the same coloring on any computer.")
  void iterations(String value) {
    settings.put("iterations", value);
  }

  @Option(
      names = "--target",
      paramLabel = "K",
      description = "Stop early at K colors or fewer. Missing K is no error.")
  void target(String value) {
    settings.put("target", value);
  }

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
  void seed(String value) {
    settings.put("seed", value);
  }

  @Option(
      names = "--ants",
      paramLabel = "N",
      description = "The size of an ant algorithm's colony.")
  void ants(String value) {
    settings.put("ants", value);
  }

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: one for each processor.")
  void threads(String value) {
    settings.put("threads", value);
  }

  Solver solver() {
    // The command shows no trace, so its costly columns would be wasted.
    Solver solver = Algorithms.named(algorithm).withDiagnostics(false);
    Map<String, String> all = new LinkedHashMap<>(others);
    all.putAll(settings);
    for (Map.Entry<String, String> setting : all.entrySet()) {
      solver = solver.with(setting.getKey().strip(), setting.getValue());
    }
    return solver;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Algorithms.names().iterator();
    }
  }
}
