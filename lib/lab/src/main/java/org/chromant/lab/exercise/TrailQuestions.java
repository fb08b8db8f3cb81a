package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.TrailLimits;
import org.chromant.lab.Drawings;

/** Questions on the update, the spread and the limits of trails. */
final class TrailQuestions {
  private TrailQuestions() {}

  static List<Question<Double>> rankedTrail(Function<Check.Input, ?> answer) {
    Graph graph = Graph.ofEdges("0 1 2 3");
    int[][] pool = {{0, 0, 1, 2}, {0, 1, 0, 1}, {0, 0, 1, 1}, {0, 1, 2, 3}, {0, 1, 2, 1}};
    double[] rhos = {0.25, 0.1, 0.5, 0.3, 0.04};
    List<Coloring> ants = new ArrayList<>();
    List<Question<Double>> questions = new ArrayList<>();
    for (int i = 0; i < pool.length; i++) {
      ants.add(Coloring.of(graph, pool[i]));
      for (int[] pair : new int[][] {{0, 1}, {0, 2}, {1, 3}, {2, 3}}) {
        questions.add(ranked(answer, 3.0 + i, rhos[i], List.copyOf(ants), pair[0], pair[1]));
      }
    }
    return questions;
  }

  static BiFunction<Graph, Random, Question<?>> branching(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      double[][] tau = Samples.trails(graph.vertexCount(), random);
      // Quarters of whole numbers are exact, so a trail on the threshold is a fair question.
      double lambda = (1 + random.nextInt(3)) / 4.0;
      double expected = meanBranches(graph, tau, lambda);
      return Question.asking(answer, Double.class)
          .given("graph", graph)
          .given("tau", tau)
          .given("lambda", lambda)
          .showing(Drawings.of(graph))
          .expecting(
              expected,
              "skip v itself and its neighbors, and count a trail that equals the threshold.")
          .ifInstead(
              (double) Math.round(expected * tau.length), "this is the total. Return the mean.")
          .ifInstead(
              Math.floor(expected), "if you divide an int by an int, Java drops the fraction.");
    };
  }

  static List<Question<Integer>> timeToForget(Function<Check.Input, ?> answer) {
    double[][] inputs = {{10, 6, 0.25}, {8, 1, 0.5}, {5, 5, 0.1}, {9, 2, 1}, {55_000, 5.3, 0.04}};
    List<Question<Integer>> questions = new ArrayList<>();
    for (double[] input : inputs) {
      int iterations = 0;
      double trail = input[0];
      for (; trail > input[1]; trail *= 1 - input[2]) {
        iterations++;
      }
      questions.add(
          Question.asking(answer, Integer.class)
              .given("ceiling", input[0])
              .given("floor", input[1])
              .given("rho", input[2])
              .expecting(iterations, "each iteration leaves 1 - rho of what the trail then has.")
              .ifInstead(iterations + 1, "stop as soon as the trail is at the floor, or below.")
              .ifInstead(
                  iterations - 1,
                  input[2] == 1
                      ? "with rho = 1, one iteration takes all. A logarithm fails here, as 1 - rho"
                          + " is 0."
                      : "the trail is still above the floor then. If you used logarithms, round"
                          + " up with Math.ceil, since (int) rounds down."));
    }
    return questions;
  }

  static List<Question<Double>> floorFor(Function<Check.Input, ?> answer) {
    return List.of(
        floorFor(answer, 10, 100, 0.05, 1),
        floorFor(answer, 11, 82, 0.5, 1),
        floorFor(answer, 10, 100, 0.05, 2),
        floorFor(answer, 125, 45_150, 0.005, 3),
        floorFor(answer, 250, 55_000, 0.05, 0.5));
  }

  private static Question<Double> floorFor(
      Function<Check.Input, ?> answer, int n, double ceiling, double pBest, double alpha) {
    double ratio = TrailLimits.ratio(n, pBest);
    return Question.asking(answer, Double.class)
        .given("n", n)
        .given("ceiling", ceiling)
        .given("pBest", pBest)
        .given("alpha", alpha)
        .expecting(
            ceiling / Math.pow(ratio, 1 / alpha),
            "solve for (ceiling / floor) to the power alpha first, and then take the root.")
        .ifInstead(0.0, "in Java 1 / n is 0, which makes the root 1. Write 1.0 / n.")
        .ifInstead(ceiling / ratio, "this is the paper's floor, which is right only if alpha is 1.")
        .ifInstead(
            ceiling / Math.pow(ratio, alpha), "to undo a power alpha, take the power 1 / alpha.")
        .ifInstead(
            ceiling / ratio * (n / 2.0 - 1) / (Math.floorDiv(n, 2) - 1),
            "n is odd here, and n / 2 rounds down. Write n / 2.0.");
  }

  private static Question<Double> ranked(
      Function<Check.Input, ?> answer, double tau, double rho, List<Coloring> ants, int u, int v) {
    Function<ToIntFunction<Coloring>, Double> depositBy =
        rank ->
            ants.stream()
                .filter(ant -> ant.colorOf(u) == ant.colorOf(v))
                .mapToDouble(ant -> 1.0 / rank.applyAsInt(ant))
                .sum();
    double deposit = depositBy.apply(ant -> 1 + usingFewer(ants, ant.colorCount()));
    double kept = (1 - rho) * tau;
    return Question.asking(answer, Double.class)
        .given("tau", tau)
        .given("rho", rho)
        .given("ants", ants)
        .given("u", u)
        .given("v", v)
        .expecting(
            kept + deposit,
            "an ant's rank is 1 plus the number of ants, of all in the list, with fewer colors.")
        .ifInstead(kept, "nothing was deposited. In Java, 1 / 2 is 0, and 1.0 / 2 is 0.5.")
        .ifInstead(rho * tau + deposit, "rho is the share that evaporates, and 1 - rho stays.")
        .ifInstead((1 - rho) * (tau + deposit), "evaporate first, and deposit afterwards.")
        .ifInstead(
            kept + depositBy.apply(Coloring::colorCount),
            "this is ANTCOL's update. Divide by the ant's rank, not by its number of colors.");
  }

  private static double meanBranches(Graph graph, double[][] tau, double lambda) {
    double total = 0;
    for (int vertex = 0; vertex < tau.length; vertex++) {
      int v = vertex;
      double[] own =
          IntStream.range(0, tau.length)
              .filter(u -> u != v && !graph.adjacent(u, v))
              .mapToDouble(u -> tau[v][u])
              .sorted()
              .toArray();
      total +=
          Arrays.stream(own)
              .filter(t -> t >= own[0] + lambda * (own[own.length - 1] - own[0]))
              .count();
    }
    return total / tau.length;
  }

  private static int usingFewer(List<Coloring> ants, int colors) {
    return (int) ants.stream().filter(ant -> ant.colorCount() < colors).count();
  }
}
