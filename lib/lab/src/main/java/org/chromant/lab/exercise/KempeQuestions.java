package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chromant.Graph;
import org.chromant.ant.Kempe;
import org.chromant.internal.graph.Colors;

/** Questions on Kempe chains. */
final class KempeQuestions {
  private KempeQuestions() {}

  static BiFunction<Graph, Random, Question<?>> countChains(Function<Check.Input, ?> answer) {
    return (graph, random) -> {
      int[] colors = Samples.proper(graph, random);
      int[] pair = Samples.order(Math.max(2, Colors.span(colors)), random);
      Set<Set<Integer>> chains = new HashSet<>();
      for (int v = 0; v < colors.length; v++) {
        if (colors[v] == pair[0] || colors[v] == pair[1]) {
          chains.add(chain(graph, colors, v, pair[0] + pair[1] - colors[v]));
        }
      }
      return Question.asking(answer, Integer.class)
          .given("graph", graph)
          .given("colors", colors)
          .given("a", pair[0])
          .given("b", pair[1])
          .showing(Samples.drawing(graph, colors))
          .expecting(
              chains.size(),
              "start a chain at each vertex of color a or b that no earlier chain has reached.")
          .ifInstead(
              chains.stream().mapToInt(Set::size).sum(),
              "this counts vertices. Mark all of a chain, so that you do not count it again.");
    };
  }

  /** Takes colorings in which one vertex sees every color, and swaps can free one for it. */
  static List<Question<int[]>> makeRoom(Function<Check.Input, ?> answer) {
    Random random = Samples.random();
    List<Question<int[]>> questions = new ArrayList<>();
    for (Graph graph : Samples.graphs()) {
      Set<List<Integer>> asked = new HashSet<>();
      for (int tries = 0; tries < 200 && asked.size() < 4; tries++) {
        int[] colors = Samples.proper(graph, random);
        int last = Colors.span(colors) - 1;
        int v = Colors.classes(colors)[last][0];
        colors[v] = -1;
        if (Colors.span(colors) == last
            && canMakeRoom(graph, colors, v)
            && asked.add(Arrays.stream(colors).boxed().toList())) {
          questions.add(
              Question.asking(answer, int[].class)
                  .given("graph", graph)
                  .given("colors", colors)
                  .given("v", v)
                  .given("q", last)
                  .showing(Samples.drawing(graph, colors).pointAt(v))
                  .judgedBy(result -> faultOfRoom(graph, result, last)));
        }
      }
    }
    return questions;
  }

  private static boolean canMakeRoom(Graph graph, int[] colors, int v) {
    int count = Colors.span(colors);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        Set<Integer> swapped = new HashSet<>();
        for (int u : graph.neighbors(v)) {
          if (colors[u] == a) {
            swapped.addAll(chain(graph, colors, u, b));
          }
        }
        int other = b;
        if (swapped.stream().noneMatch(u -> colors[u] == other && graph.adjacent(u, v))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Optional<String> faultOfRoom(Graph graph, int[] result, int count) {
    return Answers.faultOfColoring(
            graph,
            result,
            "swap the chain of each neighbor that has color a, and then see whether a is free.")
        .or(
            () ->
                Colors.span(result) <= count
                    ? Optional.empty()
                    : Optional.of(
                        "It returned %s, with a new color.\nHint: try every pair of colors."
                            .formatted(Answers.show(result))));
  }

  /** Unlike {@link Kempe#chain}, this allows an uncolored vertex. */
  private static Set<Integer> chain(Graph graph, int[] colors, int v, int other) {
    List<Integer> chain = new ArrayList<>(List.of(v));
    for (int i = 0; i < chain.size(); i++) {
      for (int u : graph.neighbors(chain.get(i))) {
        if ((colors[u] == colors[v] || colors[u] == other) && !chain.contains(u)) {
          chain.add(u);
        }
      }
    }
    return Set.copyOf(chain);
  }
}
