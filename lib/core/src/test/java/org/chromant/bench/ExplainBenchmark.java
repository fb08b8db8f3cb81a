package org.chromant.bench;

import java.util.List;
import org.chromant.Chromant;
import org.chromant.Explanation;
import org.chromant.Result;
import org.chromant.instances.Instances;

/** Times the explanation of graphs that need more colors than their largest clique has vertices. */
public final class ExplainBenchmark {
  private static final List<String> GRAPHS =
      List.of(
          "2-FullIns_3",
          "1-FullIns_4",
          "ash331GPIA",
          "will199GPIA",
          "DSJC125.1",
          "mug88_1",
          "myciel7",
          "queen6_6",
          "queen8_8");

  private ExplainBenchmark() {}

  public static void main(String[] args) {
    Bench.print(
        "| Graph | Vertices | Colors | Witness | Minimal | Seconds |%n|---|--:|--:|--:|---|--:|");
    for (String name : args.length > 0 ? List.of(args) : GRAPHS) {
      Result result = Chromant.color(Instances.load(name));
      long start = System.nanoTime();
      Explanation why = Chromant.explain(result);
      Bench.print(
          "| %s | %d | %d | %d | %s | %.1f |",
          name,
          result.graph().vertexCount(),
          why.lowerBound(),
          why.witness().size(),
          why.isMinimal() ? "yes" : "no",
          (System.nanoTime() - start) / 1e9);
    }
  }
}
