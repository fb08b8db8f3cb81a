package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Kempe;
import org.chromant.lab.Drawings;

/** Questions on Kempe chains. */
final class KempeQuestions {
  private KempeQuestions() {}

  static List<Question<Set<Integer>>> kempeChain(Check.OnChain<Set<Integer>> answer) {
    return ask(
        start ->
            start
                .putTo(answer)
                .expecting(
                    start.chain(),
                    "start with v itself, and keep adding neighbors that have one of the two colors.")
                .ifInstead(
                    start.bothClasses(u -> true),
                    "only the vertices that a path in the two colors leads to are in the chain.")
                .ifInstead(
                    start.bothClasses(
                        u -> u == start.v() || start.coloring().graph().adjacent(u, start.v())),
                    "go on from the neighbors of v to their neighbors, and so on."));
  }

  static List<Question<int[]>> kempeSwap(Check.OnChain<int[]> answer) {
    return ask(
        start ->
            start
                .putTo(answer)
                .expecting(
                    start.swapped(start.chain()),
                    "in the chain, v's old color becomes other, and other becomes v's old color.")
                .ifInstead(start.swapped(Set.of(start.v())), "the rest of the chain must swap too.")
                .ifInstead(
                    start.swapped(start.bothClasses(u -> true)),
                    "vertices outside the chain keep their colors."));
  }

  private static <T> List<Question<T>> ask(Function<Start, Question<T>> question) {
    Random random = Samples.random();
    List<Question<T>> questions = new ArrayList<>();
    for (Graph graph : Samples.graphs()) {
      int[] order = Samples.order(graph.vertexCount(), random);
      Coloring coloring = Coloring.of(graph, Samples.firstFit(graph, order));
      for (int v : new int[] {order[0], order[order.length - 1]}) {
        IntStream.range(0, coloring.colorCount())
            .filter(other -> other != coloring.colorOf(v))
            .forEach(other -> questions.add(question.apply(new Start(coloring, v, other))));
      }
    }
    return questions;
  }

  /** Where a chain starts: a vertex, and a color that is not its own. */
  private record Start(Coloring coloring, int v, int other) {
    <T> Question<T> putTo(Check.OnChain<T> answer) {
      return Question.calling(() -> answer.of(coloring, v, other))
          .given("coloring", coloring)
          .given("v", v)
          .given("other", other)
          .showing(Drawings.of(coloring));
    }

    Set<Integer> chain() {
      return sorted(IntStream.of(Kempe.chain(coloring, v, other)));
    }

    Set<Integer> bothClasses(IntPredicate filter) {
      return sorted(
          IntStream.range(0, coloring.graph().vertexCount())
              .filter(
                  u -> coloring.colorOf(u) == other || coloring.colorOf(u) == coloring.colorOf(v))
              .filter(filter));
    }

    int[] swapped(Set<Integer> vertices) {
      int[] colors = coloring.toArray();
      vertices.forEach(u -> colors[u] = coloring.colorOf(v) + other - colors[u]);
      return colors;
    }

    private static Set<Integer> sorted(IntStream vertices) {
      return vertices.boxed().collect(Collectors.toCollection(TreeSet::new));
    }
  }
}
