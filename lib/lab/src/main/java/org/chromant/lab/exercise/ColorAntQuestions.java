package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Colors;
import org.chromant.lab.Drawings;

/** Questions on an ant that takes the vertices in order, and draws a color for each. */
final class ColorAntQuestions {
  /** Against trails of 1, these leave an ant next to no chance of straying. */
  private static final double STRONG_TRAIL = 1000;

  private static final int WALKS = 400;

  /** Over four standard deviations of a share of that many walks, so that no right ant fails. */
  private static final double LEEWAY = 0.1;

  private ColorAntQuestions() {}

  static BiFunction<Graph, Random, Question<?>> allowedColors(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      int v = random.nextInt(graph.vertexCount());
      int[] colors = Samples.properBefore(graph, v, random);
      int inUse = Colors.span(colors);
      return Question.asking(answer, Object.class)
          .given("graph", graph)
          .given("colors", colors)
          .given("v", v)
          .showing(Samples.drawing(graph, colors).pointAt(v))
          .expecting(
              free(graph, colors, v, inUse),
              "list, in increasing order, the colors in use that no neighbor of v has.")
          .ifInstead(free(graph, colors, v, inUse + 1), "list only colors that some vertex has.")
          .ifInstead(free(graph, colors, v, inUse - 1), "the largest color in use counts too.");
    };
  }

  static List<Question<double[]>> colorChances(Function<Check.Input, ?> answer) {
    Random random = Samples.random();
    List<Question<double[]>> questions = new ArrayList<>();
    questions.add(chances(answer, new double[] {1, 2, 1, 9}, new int[] {0, 0, 1, -1}, 1, 0, 1));
    questions.add(chances(answer, new double[] {1, 2, 1, 9}, new int[] {0, 0, 1, -1}, 2, 0, 1));
    for (int n = 6; n <= 12; n++) {
      int[] colors = Samples.colors(n, 4, random);
      colors[n - 1] = -1;
      int[] allowed = Arrays.stream(colors, 0, n / 2).distinct().sorted().toArray();
      questions.add(chances(answer, Samples.trails(n, random)[0], colors, n / 4.0, allowed));
    }
    return questions;
  }

  /** An ant is judged by what it does, so that it may use its dice as it likes. */
  static List<Question<?>> colorAnt(Function<Check.Input, ?> answer) {
    Random random = Samples.random();
    List<Question<?>> questions = new ArrayList<>();
    for (Graph graph : Samples.graphs()) {
      int[] favorite = randomWalk(graph, random);
      double[][] tau = new double[favorite.length][favorite.length];
      for (int u = 0; u < tau.length; u++) {
        for (int v = 0; v < tau.length; v++) {
          tau[u][v] = favorite[u] == favorite[v] ? STRONG_TRAIL : 1;
        }
      }
      questions.add(
          Question.asking(answer, int[].class)
              .given("graph", graph)
              .given("tau", tau)
              .given("alpha", 3.0)
              .given("random", new Dice(1))
              .showing(Drawings.of(graph))
              .expecting(
                  favorite,
                  "these trails all but force one coloring.\n      spin gives a place in the list of"
                      + " allowed colors. Open a new color only if that list is empty.")
              .ifInstead(
                  Samples.firstFit(graph, IntStream.range(0, tau.length).toArray()),
                  "this is greedy's coloring. Let the trails choose among the allowed colors."));
    }
    questions.add(lottery(answer, 1));
    questions.add(lottery(answer, 3));
    return questions;
  }

  /** Vertex 2 may join 0 or 1, and its trail to 1 is twice as strong. */
  private static Question<Double> lottery(Function<Check.Input, ?> answer, double alpha) {
    Graph graph = Graph.ofEdges("0-1 2");
    double[][] tau = {{1, 1, 1}, {1, 1, 2}, {1, 2, 1}};
    Check.Input input =
        new Check.Input(
            Map.of("graph", graph, "tau", tau, "alpha", alpha, "random", Samples.random()));
    double chance = 1 / (1 + Math.pow(2, alpha));
    return Question.calling(
            () ->
                IntStream.range(0, WALKS).filter(i -> ((int[]) answer.apply(input))[2] == 0).count()
                    / (double) WALKS)
        .given("graph", graph)
        .given("tau", tau)
        .given("alpha", alpha)
        .given("random", new Dice(1))
        .judgedBy(
            share ->
                Math.abs(share - chance) < LEEWAY
                    ? Optional.empty()
                    : Optional.of(
                        "Of %d ants, %.0f%% gave vertex 2 the color 0, whose chance is %.0f%%.\n"
                                .formatted(WALKS, 100 * share, 100 * chance)
                            + "Hint: spin the wheel, with the alpha and the random you are given."));
  }

  private static Question<double[]> chances(
      Function<Check.Input, ?> answer,
      double[] trails,
      int[] colors,
      double alpha,
      int... allowed) {
    IntToDoubleFunction pull = color -> members(colors, color).mapToDouble(u -> trails[u]).sum();
    Function<IntToDoubleFunction, double[]> each =
        weight -> Arrays.stream(allowed).mapToDouble(weight).toArray();
    double[] weights = each.apply(color -> Math.pow(pull.applyAsDouble(color), alpha));
    return Question.asking(answer, double[].class)
        .given("trails", trails)
        .given("colors", colors)
        .given("allowed", Arrays.stream(allowed).boxed().toList())
        .given("alpha", alpha)
        .expecting(
            shares(weights),
            "place i is for the color allowed.get(i). Add its trails first, then take the power.")
        .ifInstead(weights, "these are the weights. Divide each by their sum.")
        .ifInstead(shares(each.apply(pull)), "raise each pull to the power alpha.")
        .ifInstead(
            shares(
                each.apply(
                    c -> Math.pow(pull.applyAsDouble(c) / members(colors, c).count(), alpha))),
            "a color's pull is the sum of its trails, not their mean.");
  }

  private static IntStream members(int[] colors, int color) {
    return IntStream.range(0, colors.length).filter(u -> colors[u] == color);
  }

  private static int[] randomWalk(Graph graph, Random random) {
    int[] colors = Colors.blank(graph.vertexCount());
    for (int v = 0; v < colors.length; v++) {
      int inUse = Colors.span(colors);
      List<Integer> allowed = free(graph, colors, v, inUse);
      colors[v] = allowed.isEmpty() ? inUse : allowed.get(random.nextInt(allowed.size()));
    }
    return colors;
  }

  private static List<Integer> free(Graph graph, int[] colors, int v, int below) {
    return IntStream.range(0, below)
        .filter(color -> !Samples.touches(graph, colors, v, color))
        .boxed()
        .toList();
  }

  /** A source that prints as the Java that makes it. */
  private static final class Dice extends Random {
    private static final long serialVersionUID = 1;

    private final long start;

    Dice(long start) {
      super(start);
      this.start = start;
    }

    @Override
    public String toString() {
      return "new Random(" + start + ")";
    }
  }

  private static double[] shares(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
