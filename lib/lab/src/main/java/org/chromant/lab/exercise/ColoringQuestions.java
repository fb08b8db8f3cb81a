package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Verification;
import org.jgrapht.GraphTests;

/** Questions on colorings and on greedy. */
final class ColoringQuestions {
  private ColoringQuestions() {}

  static List<Question<Integer>> countConflicts(ToIntBiFunction<Graph, int[]> answer) {
    Random random = Samples.random();
    List<Question<Integer>> questions = new ArrayList<>();
    for (Graph graph : Samples.graphs()) {
      int n = graph.vertexCount();
      int[] proper = Samples.proper(graph, random);
      for (int[] colors : List.of(Samples.colors(n, 2, random), proper, new int[n])) {
        int conflicts = Verification.of(graph, colors).conflicts().size();
        questions.add(
            Question.calling(() -> answer.applyAsInt(graph, colors.clone()))
                .given("graph", graph)
                .given("colors", colors)
                .showing(Samples.drawing(graph, colors))
                .expecting(conflicts, "count the edges whose two ends have the same color.")
                .ifInstead(
                    2 * conflicts, "you may be meeting each edge twice, once from each end."));
      }
    }
    return questions;
  }

  static List<Question<Graph>> badTree(IntFunction<Graph> answer) {
    return IntStream.rangeClosed(2, 7)
        .mapToObj(
            k ->
                Question.calling(() -> answer.apply(k))
                    .given("k", k)
                    .judgedBy(tree -> faultOfTree(tree, k)))
        .toList();
  }

  private static Optional<String> faultOfTree(Graph tree, int k) {
    if (tree.vertexCount() == 0) {
      return Optional.of("Your graph has no vertices.");
    }
    if (!GraphTests.isForest(tree.toJGraphT())) {
      return Optional.of(
          "Your graph has a cycle.\nHint: give each neighbor of the last vertex a tree of its own.");
    }
    int used = Algorithms.greedy().solve(tree).colorCount();
    return used == k
        ? Optional.empty()
        : Optional.of(
            "Greedy colors your graph with %d colors, not %d.\nHint: %s"
                .formatted(used, k, "a vertex needs earlier neighbors in all the lower colors."));
  }
}
