package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Colors;
import org.chromant.lab.Drawings;

/** Questions on the order in which greedy takes the vertices. */
final class OrderQuestions {
  private OrderQuestions() {}

  static BiFunction<Graph, Random, Question<?>> saturation(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      int v = random.nextInt(graph.vertexCount());
      int[] colors = Samples.properBefore(graph, v, random);
      return Question.asking(answer, Integer.class)
          .given("graph", graph)
          .given("colors", colors)
          .given("v", v)
          .showing(Samples.drawing(graph, colors).pointAt(v))
          .expecting(saturation(graph, colors, v), "count the different colors next to v.")
          .ifInstead(
              (int) colorsAround(graph, colors, v, color -> color >= 0).count(),
              "two neighbors of one color count only once.")
          .ifInstead(
              (int) colorsAround(graph, colors, v, color -> true).distinct().count(),
              "-1 means no color, and does not count.");
    };
  }

  static BiFunction<Graph, Random, Question<?>> dsatur(Function<Check.Input, ?> answer) {
    return (sample, random) -> {
      // Other numbers for the vertices make other ties.
      Graph graph = renumbered(sample, Samples.order(sample.vertexCount(), random));
      ToIntBiFunction<int[], Integer> saturation = (colors, v) -> saturation(graph, colors, v);
      ToIntBiFunction<int[], Integer> uncolored =
          (colors, v) -> (int) colorsAround(graph, colors, v, color -> color < 0).count();
      String tieHint = "break a tie in saturation by the most neighbors that are still uncolored.";
      ToIntBiFunction<int[], Integer> nothing = (colors, v) -> 0;
      return Question.asking(answer, int[].class)
          .given("graph", graph)
          .showing(Drawings.of(graph))
          .expecting(
              colorBy(graph, saturation, uncolored),
              "choose by saturation, then by uncolored neighbors, then by the lowest number.")
          .ifInstead(colorBy(graph, saturation, nothing), tieHint)
          .ifInstead(colorBy(graph, saturation, (colors, v) -> graph.degree(v)), tieHint);
    };
  }

  /** Each graph is built around its coloring, and greedy in the plain order needs more colors. */
  static List<Question<int[]>> goodOrder(Function<Check.Input, ?> answer) {
    Random random = Samples.random();
    List<Question<int[]>> questions = new ArrayList<>();
    while (questions.size() < 20) {
      int n = 4 + questions.size() / 2;
      int[] colors = Samples.colors(n, 1 + n / 4, random);
      GraphBuilder builder = Samples.vertices(n);
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < u; v++) {
          if (colors[u] != colors[v] && random.nextInt(3) > 0) {
            builder.addEdge(v, u);
          }
        }
      }
      Graph graph = builder.build();
      if (faultOfOrder(graph, colors, IntStream.range(0, n).toArray()).isPresent()) {
        questions.add(
            Question.asking(answer, int[].class)
                .given("graph", graph)
                .given("colors", colors)
                .showing(Samples.drawing(graph, colors))
                .judgedBy(order -> faultOfOrder(graph, colors, order)));
      }
    }
    return questions;
  }

  private static Optional<String> faultOfOrder(Graph graph, int[] colors, int[] order) {
    int[] vertices = IntStream.range(0, colors.length).toArray();
    if (!Arrays.equals(Arrays.stream(order).sorted().toArray(), vertices)) {
      return Optional.of(
          "It returned %s.\nHint: an order holds each vertex exactly once."
              .formatted(Answers.show(order)));
    }
    int used = Colors.span(Samples.firstFit(graph, order));
    return used <= Colors.span(colors)
        ? Optional.empty()
        : Optional.of(
            "In the order %s greedy needs %d colors, not %d.\nHint: %s"
                .formatted(
                    Answers.show(order),
                    used,
                    Colors.span(colors),
                    "what would greedy do if a whole class came first?"));
  }

  /** Colors greedily, always taking the vertex that is best by one count and then by another. */
  private static int[] colorBy(
      Graph graph, ToIntBiFunction<int[], Integer> first, ToIntBiFunction<int[], Integer> second) {
    int[] colors = Colors.blank(graph.vertexCount());
    Comparator<Integer> urgency =
        Comparator.<Integer>comparingInt(v -> first.applyAsInt(colors, v))
            .thenComparingInt(v -> second.applyAsInt(colors, v))
            .thenComparingInt(v -> -v);
    while (!Colors.isComplete(colors)) {
      int next =
          IntStream.range(0, colors.length)
              .filter(v -> colors[v] < 0)
              .boxed()
              .max(urgency)
              .orElseThrow();
      colors[next] = Samples.lowestFree(graph, colors, next);
    }
    return colors;
  }

  private static int saturation(Graph graph, int[] colors, int v) {
    return (int) colorsAround(graph, colors, v, color -> color >= 0).distinct().count();
  }

  private static IntStream colorsAround(Graph graph, int[] colors, int v, IntPredicate filter) {
    return Arrays.stream(graph.neighbors(v)).map(u -> colors[u]).filter(filter);
  }

  private static Graph renumbered(Graph graph, int[] numbers) {
    GraphBuilder builder = Samples.vertices(numbers.length);
    graph.forEachEdge((u, v) -> builder.addEdge(numbers[u], numbers[v]));
    return builder.build();
  }
}
