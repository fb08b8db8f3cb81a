package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Evaluation;
import org.chromant.ant.TrailLimits;
import org.chromant.ant.Trails;

/** Questions on the update and the limits of trails. */
final class TrailQuestions {
  private TrailQuestions() {}

  static List<Question<Double>> newTrail(Check.NewTrail answer) {
    Random random = Samples.random();
    Graph graph = Graph.ofEdges("0 1 2 3");
    List<Coloring> ants = new ArrayList<>(List.of(Coloring.of(graph, 0, 0, 1, 1)));
    List<Question<Double>> questions = new ArrayList<>();
    for (double rho : new double[] {0.25, 0.5, 0.1, 0.04, 1}) {
      for (int v = 1; v < graph.vertexCount(); v++) {
        questions.add(update(answer, 2.0 * v, rho, List.copyOf(ants), v / 2, v));
      }
      ants.add(Coloring.of(graph, Samples.colors(4, 2 + ants.size() % 2, random)));
    }
    return questions;
  }

  static List<Question<Double>> tauMin(Check.TauMin answer) {
    return List.of(
        floor(answer, 10, 50, 0.04, 0.05),
        floor(answer, 20, 104, 0.1, 0.5),
        floor(answer, 11, 41, 0.5, 0.05),
        floor(answer, 125, 903, 0.02, 0.005),
        floor(answer, 250, 2200, 0.04, 0.05));
  }

  private static Question<Double> update(
      Check.NewTrail answer, double tau, double rho, List<Coloring> ants, int u, int v) {
    Trails trails = Trails.uniform(ants.get(0).graph(), tau);
    trails.evaporate(rho);
    double kept = trails.get(u, v);
    ants.forEach(ant -> trails.deposit(ant, Evaluation.INVERSE_COLORS.score(ant)));
    double deposit = trails.get(u, v) - kept;
    return Question.calling(() -> answer.of(tau, rho, ants, u, v))
        .given("tau", tau)
        .given("rho", rho)
        .given("ants", ants)
        .given("u", u)
        .given("v", v)
        .expecting(
            trails.get(u, v),
            "evaporate once, then add 1/q for each ant that gave u and v the same color.")
        .ifInstead(kept, "nothing was deposited. In Java, 1 / 2 is 0, and 1.0 / 2 is 0.5.")
        .ifInstead(rho * tau + deposit, "rho is the share that evaporates, and 1 - rho stays.")
        .ifInstead((1 - rho) * (tau + deposit), "evaporate first, and deposit afterwards.");
  }

  private static Question<Double> floor(
      Check.TauMin answer, int n, double f, double rho, double pBest) {
    TrailLimits.Range range = TrailLimits.maxMin(pBest).range(n, f, rho);
    return Question.calling(() -> answer.of(n, f, rho, pBest))
        .given("n", n)
        .given("f", f)
        .given("rho", rho)
        .given("pBest", pBest)
        .expecting(range.min(), "work out tauMax by (14) and a by (16), then divide as in (15).")
        .ifInstead(0.0, "in Java 1 / n is 0, which makes the root 1. Write 1.0 / n.")
        .ifInstead(range.max(), "this is tauMax. Divide it by a.")
        .ifInstead(
            range.min() * (n / 2.0 - 1) / (Math.floorDiv(n, 2) - 1),
            "n is odd here, and n / 2 rounds down. Write n / 2.0.");
  }
}
