package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.graph.Colors;

/** Questions on the sum of squares. */
final class EvaluationQuestions {
  private EvaluationQuestions() {}

  static List<Question<Integer>> swapGain(Function<Check.Input, ?> answer) {
    int[][] inputs = {
      {2, 5, 1, 0},
      {5, 2, 1, 0},
      {3, 7, 2, 1},
      {4, 4, 2, 2},
      {6, 3, 6, 3},
      {9, 5, 1, 4},
      {1, 8, 1, 0},
      {40, 25, 7, 12}
    };
    List<Question<Integer>> questions = new ArrayList<>();
    for (int[] input : inputs) {
      int sizeA = input[0];
      int sizeB = input[1];
      int moved = input[2] - input[3];
      int gain = 2 * moved * (sizeB - sizeA + moved);
      questions.add(
          Question.asking(answer, Integer.class)
              .given("sizeA", sizeA)
              .given("sizeB", sizeB)
              .given("fromA", input[2])
              .given("fromB", input[3])
              // What ^ gives depends on every parenthesis, so no one value can tell of it.
              .expecting(
                  gain,
                  "each class loses its own part of the chain, and gains the other's. Write a"
                      + " square as x * x, since x ^ 2 is not a power in Java.")
              .ifInstead(-gain, "a gain is the score after the swap minus the score before it.")
              .ifInstead(
                  gain + sizeA * sizeA + sizeB * sizeB,
                  "this is what the two classes score afterwards. Take away their old score."));
    }
    return questions;
  }

  static List<Question<int[][]>> misleading(IntFunction<int[][]> answer) {
    return IntStream.of(10, 7, 8, 9, 15, 100, 251)
        .mapToObj(
            n ->
                Question.calling(() -> answer.apply(n))
                    .given("n", n)
                    .judgedBy(
                        pair ->
                            faultOfPair(pair, n)
                                .map(fault -> "It returned " + Answers.show(pair) + ".\n" + fault)))
        .toList();
  }

  private static Optional<String> faultOfPair(int[][] pair, int n) {
    if (pair.length != 2 || pair[0] == null || pair[1] == null) {
      return Optional.of("Return two arrays: new int[][] {fewer, more}.");
    } else if (Stream.of(pair).flatMapToInt(Arrays::stream).anyMatch(size -> size < 1)) {
      return Optional.of("Every class needs at least one vertex.");
    } else if (Stream.of(pair).anyMatch(sizes -> Arrays.stream(sizes).asLongStream().sum() != n)) {
      return Optional.of("The sizes in each array must add up to " + n + ".");
    } else if (pair[0].length >= pair[1].length) {
      return Optional.of("The first must have fewer classes than the second.");
    }
    long fewer = Colors.sumOfSquares(pair[0]);
    long more = Colors.sumOfSquares(pair[1]);
    return more > fewer
        ? Optional.empty()
        : Optional.of(
            "They score %d and %d, so the score is not misled.\nHint: it likes one huge class."
                .formatted(fewer, more));
  }
}
