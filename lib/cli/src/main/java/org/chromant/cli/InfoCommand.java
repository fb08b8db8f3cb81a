package org.chromant.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.write.JsonWriter;
import org.chromant.internal.text.Phrases;
import org.chromant.io.Enrollments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Describes a graph as it was read. */
@Command(
    name = "info",
    description = "Show a graph's size, degrees and quick bounds on its colors.")
final class InfoCommand implements Callable<Integer> {
  private static final int NAMES_SHOWN = 8;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private GraphSource source = new GraphSource();

  @Override
  public Integer call() {
    Parsed parsed = source.load(spec.commandLine().getErr());
    Map<String, Object> facts = facts(parsed);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      facts.put("samples", parsed.samples());
      out.println(JsonWriter.value(facts));
    } else {
      facts.forEach(
          (name, value) -> {
            String words = name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
            String text = value instanceof List<?> names ? NameList.of(names) : value.toString();
            out.printf("%-14s%s%n", words, Phrases.printable(text));
          });
      parsed.samples().forEach(sample -> out.println(Phrases.printable(sample)));
    }
    return Main.DONE;
  }

  private Map<String, Object> facts(Parsed parsed) {
    Graph graph = Problem.of(parsed.graph()).withDistance(source.distance()).graph();
    int n = graph.vertexCount();
    IntSummaryStatistics degrees = IntStream.range(0, n).map(graph::degree).summaryStatistics();
    Result quick = Algorithms.dsatur().solve(graph);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("graph", graph.title());
    facts.put("vertices", n);
    facts.put("edges", graph.edgeCount());
    facts.put("density", rounded(graph.density()));
    facts.put("minDegree", n == 0 ? 0 : degrees.getMin());
    facts.put("meanDegree", rounded(degrees.getAverage()));
    facts.put("maxDegree", graph.maxDegree());
    facts.put("components", Adjacency.of(graph).cores().components(0).size());
    facts.put("isolated", IntStream.range(0, n).filter(v -> graph.degree(v) == 0).count());
    facts.put("lowerBound", quick.lowerBound());
    facts.put("upperBound", quick.colorCount());
    facts.put(
        "firstNames", IntStream.range(0, Math.min(n, NAMES_SHOWN)).mapToObj(graph::name).toList());
    Enrollments enrollments = parsed.enrollments();
    if (enrollments != null) {
      facts.put("students", enrollments.studentCount());
    }
    source.instance().ifPresent(instance -> facts.put("bestKnown", instance.bestKnown()));
    source.instance().ifPresent(instance -> facts.put("credit", instance.credit()));
    return facts;
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(
        BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString());
  }
}
