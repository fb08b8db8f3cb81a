package org.chromant.lab.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Antcol;
import org.chromant.ant.Evaluation;
import org.chromant.ant.Kempe;
import org.chromant.ant.Step;
import org.chromant.ant.TrailLimits;
import org.chromant.ant.Trails;
import org.chromant.internal.graph.Colors;

/** Holds the lessons' plain methods to the library's, so that each lesson checks in one line. */
final class LessonQuestions {
  private static final String HINT =
      "this check knows only the method as the lesson gave it, and later notebooks may load"
          + " yours. If you changed it, undo that in its cell (Ctrl+Z), run the cell, and save the"
          + " notebook. Try out a change on a copy with another name.";

  private LessonQuestions() {}

  static BiFunction<Graph, Random, Question<?>> rlf(Function<Check.Input, ?> answer) {
    return (graph, random) ->
        Question.asking(answer, int[].class)
            .given("graph", graph)
            .expecting(Algorithms.rlf().solve(graph).coloring().toArray(), HINT);
  }

  /**
   * Asks at a step of the library's ant. A class's first step has no weights, and is passed over.
   */
  static BiFunction<Graph, Random, Question<?>> weights(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      Trails trails = uneven(graph, random);
      List<Step> steps =
          Antcol.paper().withSeed(random.nextLong()).walk(trails).steps().stream()
              .filter(step -> step.members().length > 0)
              .toList();
      if (steps.isEmpty()) {
        return Question.calling(() -> true).expecting(true, HINT);
      }
      Step step = steps.get(random.nextInt(steps.size()));
      boolean[] inW = new boolean[graph.vertexCount()];
      double[] chances = new double[graph.vertexCount()];
      for (Step.Candidate candidate : step.candidates()) {
        inW[candidate.vertex()] = true;
        chances[candidate.vertex()] = candidate.probability();
      }
      return Question.asking(answer, double[].class)
          .given("graph", graph)
          .given("tau", table(trails))
          .given("colors", step.colors())
          .given("inW", inW)
          .given("k", step.color())
          .given("alpha", 2.0)
          .given("beta", 4.0)
          .judgedBy(
              weights -> {
                double total = Arrays.stream(weights).sum();
                double[] shares = Arrays.stream(weights).map(w -> w / total).toArray();
                // A lesson's weight is never quite 0, where the library's may be.
                return IntStream.range(0, chances.length)
                        .allMatch(v -> v < shares.length && Math.abs(shares[v] - chances[v]) < 1e-6)
                    ? Optional.empty()
                    : Optional.of(
                        "Its chances are %s,\nand the library's %s at α = 2 and β = 4.\nHint: %s"
                            .formatted(Answers.show(shares), Answers.show(chances), HINT));
              });
    };
  }

  static BiFunction<Graph, Random, Question<?>> update(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      Trails trails = uneven(graph, random);
      int[][] colorings = {proper(graph, random), proper(graph, random)};
      Question<double[][]> question =
          Question.asking(answer, double[][].class)
              .given("tau", table(trails))
              .given("colorings", colorings);
      trails.evaporate(0.5);
      for (int[] colors : colorings) {
        Coloring ant = Coloring.of(graph, colors);
        trails.deposit(ant, Evaluation.INVERSE_COLORS.score(ant));
      }
      return expecting(question, trails);
    };
  }

  static BiFunction<Graph, Random, Question<?>> score(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      int[] colors = proper(graph, random);
      return Question.asking(answer, Integer.class)
          .given("colors", colors)
          .expecting((int) Evaluation.SUM_OF_SQUARES.score(Coloring.of(graph, colors)), HINT);
    };
  }

  static BiFunction<Graph, Random, Question<?>> maxMinUpdate(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      Trails trails = uneven(graph, random);
      Coloring latest = Coloring.of(graph, proper(graph, random));
      Coloring best = Coloring.of(graph, proper(graph, random));
      double rho = 0.9;
      double pBest = 0.05;
      Question<double[][]> question =
          Question.asking(answer, double[][].class)
              .given("tau", table(trails))
              .given("iterationBest", latest.toArray())
              .given("bestSoFar", best.toArray())
              .given("rho", rho)
              .given("pBest", pBest);
      trails.evaporate(rho);
      trails.deposit(latest, Evaluation.SUM_OF_SQUARES.score(latest));
      double score = Evaluation.SUM_OF_SQUARES.score(best);
      trails.clamp(TrailLimits.maxMin(pBest).range(graph.vertexCount(), score, rho));
      return expecting(question, trails);
    };
  }

  static BiFunction<Graph, Random, Question<?>> swap(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      Coloring coloring = Coloring.of(graph, proper(graph, random));
      int v = random.nextInt(graph.vertexCount());
      if (coloring.colorCount() < 2) {
        return Question.calling(() -> true).expecting(true, HINT);
      }
      int other = (coloring.colorOf(v) + 1) % coloring.colorCount();
      int[] swapped = coloring.toArray();
      for (int u : Kempe.chain(coloring, v, other)) {
        swapped[u] = coloring.colorOf(v) + other - swapped[u];
      }
      return Question.asking(answer, int[].class)
          .given("graph", graph)
          .given("colors", coloring.toArray())
          .given("start", v)
          .given("other", other)
          .expecting(swapped, HINT);
    };
  }

  /** Only pairs that may share a color have a trail, so only those are compared. */
  private static Question<double[][]> expecting(Question<double[][]> question, Trails wanted) {
    Graph graph = wanted.graph();
    return question.judgedBy(
        tau -> {
          for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v = 0; v < u; v++) {
              if (!graph.adjacent(u, v) && !Answers.same(tau[u][v], wanted.get(u, v))) {
                return Optional.of(
                    "tau[%d][%d] is %s, and the library has %s.\nHint: %s"
                        .formatted(u, v, tau[u][v], wanted.get(u, v), HINT));
              }
            }
          }
          return Optional.empty();
        });
  }

  private static int[] proper(Graph graph, Random random) {
    return Colors.compact(Samples.proper(graph, random));
  }

  private static Trails uneven(Graph graph, Random random) {
    Trails trails = Trails.uniform(graph, 1);
    trails.deposit(Coloring.of(graph, proper(graph, random)), 1 + random.nextInt(60));
    return trails;
  }

  private static double[][] table(Trails trails) {
    double[][] tau = new double[trails.graph().vertexCount()][trails.graph().vertexCount()];
    for (int u = 0; u < tau.length; u++) {
      int row = u;
      Arrays.setAll(tau[u], v -> trails.get(row, v));
    }
    return tau;
  }
}
