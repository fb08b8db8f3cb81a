package org.chromant.lab.internal.store;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chromant.Graph;

/** The numbers that a graph was generated from, as text in titles and in stored runs. */
public final class GraphParameters {
  public static final String SEED = "graph_seed";

  private static final MathContext TYPED = new MathContext(15);

  private GraphParameters() {}

  /** Drops the error of arithmetic, so that 3 * 0.1 is the 0.3 that a user would ask for. */
  public static double tidy(double value) {
    return new BigDecimal(value, TYPED).doubleValue();
  }

  public static String text(double value) {
    return new BigDecimal(value, TYPED).stripTrailingZeros().toPlainString();
  }

  public static String write(Map<String, Double> numbers) {
    Map<String, String> texts = new LinkedHashMap<>();
    numbers.forEach((name, value) -> texts.put(name, text(value)));
    return RunRow.pairs(texts);
  }

  /** Adds to the title of each graph that shares it the numbers that tell it from its namesakes. */
  public static List<Graph> titledApart(List<Graph> graphs) {
    Map<String, List<Graph>> byTitle = graphs.stream().collect(Collectors.groupingBy(Graph::title));
    List<Graph> titled = new ArrayList<>();
    for (Graph graph : graphs) {
      List<Graph> namesakes = byTitle.getOrDefault(graph.title(), List.of());
      Map<String, Double> own = new LinkedHashMap<>(graph.parameters());
      own.entrySet()
          .removeIf(
              number ->
                  namesakes.stream()
                      .allMatch(
                          other ->
                              number.getValue().equals(other.parameters().get(number.getKey()))));
      titled.add(own.isEmpty() ? graph : graph.withTitle(graph.title() + " " + write(own)));
    }
    return List.copyOf(titled);
  }
}
