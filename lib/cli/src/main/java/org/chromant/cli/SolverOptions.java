package org.chromant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chromant.Algorithms;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.StopReason;
import org.chromant.internal.io.text.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a solver and its settings. The solver itself checks each value. */
final class SolverOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto, the strongest.")
  private String algorithm = "auto";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Stop after this long: 500ms, 10s, 2m. Default for auto: 10s.")
  private @Nullable String time;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop after N iterations. Unlike --time, this gives the same coloring on any computer.")
  private @Nullable String iterations;

  @Option(
      names = "--target",
      paramLabel = "K",
      description = "Stop early at K colors or fewer. Missing K is no error.")
  private @Nullable String target;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--ants",
      paramLabel = "N",
      description = "The size of an ant algorithm's colony.")
  private @Nullable String ants;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: one for each processor.")
  private @Nullable String threads;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "Start from this coloring. If it is proper, the result is never worse.")
  private @Nullable Path start;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Change any setting of the algorithm, such as rho=0.1. May be repeated.")
  private Map<String, String> others = new LinkedHashMap<>();

  Solver solver() {
    // The command shows no trace, so its costly columns would be wasted.
    Solver solver = Algorithms.named(algorithm).withDiagnostics(false);
    Map<String, @Nullable String> settings = new LinkedHashMap<>();
    settings.put("time", time);
    settings.put("iterations", iterations);
    settings.put("target", target);
    settings.put("seed", seed);
    settings.put("ants", ants);
    settings.put("threads", threads);
    others.forEach((name, value) -> settings.putIfAbsent(name.strip(), value));
    for (Map.Entry<String, @Nullable String> setting : settings.entrySet()) {
      String value = setting.getValue();
      solver = value == null ? solver : solver.with(setting.getKey(), value);
    }
    return solver;
  }

  /** Returns all files that a search reads, which no output may replace. */
  List<Path> inputs(GraphSource source, ProblemOptions problemOptions) {
    return Stream.of(source.files().stream(), problemOptions.files(), Stream.ofNullable(start))
        .flatMap(files -> files)
        .toList();
  }

  /** Runs a solver, from the start if there is one. Ctrl-C ends the search and not the command. */
  Result solve(Solver solver, Problem problem, GraphSource source, PrintWriter err) {
    Solver started =
        start == null
            ? solver
            : solver.with("start", StartFile.read(Input.of(start, source.charset()), problem, err));
    CtrlC.interruptsThisThread();
    Result result = started.solve(problem);
    if (result.stopReason() == StopReason.INTERRUPTED) {
      err.println("Interrupted: this is the best coloring so far.");
    }
    return result;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Algorithms.names().iterator();
    }
  }
}
