package org.chromant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.chromant.Chromant;
import org.chromant.Explanation;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.write.JsonWriter;
import org.chromant.internal.io.write.OutputFile;
import org.chromant.internal.run.Setting;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.timetable.Schedule;
import org.chromant.lab.Drawings;
import org.chromant.lab.internal.PictureFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Solves a problem as {@link SolveCommand} does, and says why no fewer colors will do. */
@Command(
    name = "explain",
    description = {
      "Say why a graph needs its colors, or why the constraints cannot be met.",
      "It searches as solve does. The explanation gets what is left of the time, and 2 s at least."
    },
    footer = {
      "",
      "Examples:",
      "  chromant explain states.geojson --output why.svg",
      "  chromant explain queen6_6 --colors 6 --json",
      "  chromant explain exams.csv --slots slots.csv --fixed agreed.csv"
    })
final class ExplainCommand implements Callable<Integer> {
  private static final Duration LEAST_TIME = Duration.ofSeconds(2);

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SolverOptions solverOptions = new SolverOptions();
  @Mixin private ProblemOptions problemOptions = new ProblemOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the witness as a graph (graphml, gexf, col and others), or draw it (svg, html, png or pdf).")
  private @Nullable Path file;

  @Option(
      names = "--json",
      description = "Print one JSON object, and nothing else, on standard output.")
  private boolean json;

  @Mixin private GraphSource source = new GraphSource();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    PrintWriter out = spec.commandLine().getOut();
    Solver solver = solverOptions.solver().withProgress(ProgressLine.on(err));
    if (file != null) {
      OutputPath.check(file, solverOptions.inputs(source, problemOptions), styles());
    }
    Parsed input = problemOptions.load(source, err);
    Problem problem = problemOptions.problem(source, input, err);
    Result result = solverOptions.solve(solver, problem, source, err);
    Explanation why = Chromant.explain(result, timeLeft(result));
    if (json) {
      out.println(JsonWriter.value(fields(why)));
    } else {
      out.println(new ProblemReport(problem, Schedule.of(result)).summary(input.graph(), result));
      out.println(Phrases.printable(why.reason()));
    }
    if (file != null) {
      OutputFile.write(why, file, styles());
      err.println("Wrote " + file);
    }
    return result.isComplete() ? Main.DONE : Main.NOT_MET;
  }

  private static Duration timeLeft(Result result) {
    Duration all = Setting.TIME.reader().apply(result.settings().getOrDefault("time", "10s"));
    return Collections.max(List.of(LEAST_TIME, all.minusMillis((long) (1000 * result.seconds()))));
  }

  private static Map<String, Object> fields(Explanation why) {
    Result result = why.result();
    Graph graph = result.graph();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("graph", graph.title());
    fields.put("colors", result.colorCount());
    fields.put("lowerBound", why.lowerBound());
    fields.put("complete", result.isComplete());
    fields.put("optimal", result.isComplete() && result.colorCount() == why.lowerBound());
    fields.put("impossible", why.isImpossible());
    fields.put("reason", why.reason());
    fields.put("witness", why.witness());
    fields.put("labels", why.witness().stream().map(graph::indexOf).map(graph::label).toList());
    fields.put("minimal", why.isMinimal());
    return fields;
  }

  private static Map<String, OutputFile.Style<Explanation>> styles() {
    Map<String, OutputFile.Style<Explanation>> styles =
        new HashMap<>(PictureFiles.<Explanation>styles(Drawings::of));
    OutputFile.GRAPHS.forEach(
        (extension, style) ->
            styles.put(extension, (why, out) -> style.write(why.subgraph(), out)));
    return styles;
  }
}
