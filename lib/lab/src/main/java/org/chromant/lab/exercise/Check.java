package org.chromant.lab.exercise;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import org.chromant.Graph;
import org.chromant.ant.Colony;
import org.chromant.ant.Heuristic;

/**
 * Marks a student's method. The course's sheets call {@link #exercise}, or a check that is named
 * after the method. For an exercise of your own, see {@link Question}.
 *
 * <pre>{@code
 * Check.exercise("dsatur", in -> dsatur(in.get("graph")));
 * }</pre>
 *
 * <p>A check tries the same inputs every time, small ones first, and prints one line if all pass.
 * Otherwise it throws an {@link AssertionError} that gives the first failing input as Java, with a
 * hint; nbgrader scores that cell 0. An answer has five seconds of processor time for each input.
 * What it prints is held back, and shown only for the input that fails.
 */
public final class Check {
  private Check() {}

  /**
   * Asks questions in their order, up to the first that the student's method fails.
   *
   * @param method the name of that method, for the messages
   * @throws IllegalArgumentException if there is no question, as any answer would then pass
   * @since 1.1
   */
  public static void all(String method, List<? extends Question<?>> questions) {
    Examiner.mark(method, questions);
  }

  /**
   * Asks a question on each of our graphs of 4 to 12 vertices, three times over. A failing graph is
   * shrunk: it loses vertices and edges for as long as the answer stays wrong in the same way.
   *
   * @param question makes a question from a graph of two or more vertices, and draws any further
   *     input from the seeded source that it is given
   * @since 1.1
   */
  public static void onGraphs(String method, BiFunction<Graph, Random, Question<?>> question) {
    new GraphExam(method, question).mark();
  }

  /**
   * Runs the course's check for the method of this name, such as {@code exercise("dsatur", in ->
   * dsatur(in.get("graph")))}.
   *
   * @throws IllegalArgumentException if there is no such check
   * @since 1.1
   */
  public static void exercise(String method, Function<Input, ?> answer) {
    switch (method) {
      case "saturation" -> onGraphs(method, OrderQuestions.saturation(answer));
      case "dsatur" -> onGraphs(method, OrderQuestions.dsatur(answer));
      case "goodOrder" -> all(method, OrderQuestions.goodOrder(answer));
      case "allowedColors" -> onGraphs(method, ColorAntQuestions.allowedColors(answer));
      case "colorChances" -> all(method, ColorAntQuestions.colorChances(answer));
      case "colorAnt" -> all(method, ColorAntQuestions.colorAnt(answer));
      case "rankedTrail" -> all(method, TrailQuestions.rankedTrail(answer));
      case "branching" -> onGraphs(method, TrailQuestions.branching(answer));
      case "swapGain" -> all(method, EvaluationQuestions.swapGain(answer));
      case "timeToForget" -> all(method, TrailQuestions.timeToForget(answer));
      case "floorFor" -> all(method, TrailQuestions.floorFor(answer));
      case "countChains" -> onGraphs(method, KempeQuestions.countChains(answer));
      case "makeRoom" -> all(method, KempeQuestions.makeRoom(answer));
      case "rlf" -> onGraphs(method, LessonQuestions.rlf(answer));
      case "weights" -> onGraphs(method, LessonQuestions.weights(answer));
      case "update" -> onGraphs(method, LessonQuestions.update(answer));
      case "score" -> onGraphs(method, LessonQuestions.score(answer));
      case "maxMinUpdate" -> onGraphs(method, LessonQuestions.maxMinUpdate(answer));
      case "swap" -> onGraphs(method, LessonQuestions.swap(answer));
      case "evenColoring" -> Races.evenColoring(answer);
      default ->
          throw new IllegalArgumentException(
              "the course has no exercise '" + method + "'; for your own, use Check.all");
    }
  }

  /** Checks a count of the edges whose ends share a color. */
  public static void countConflicts(ToIntBiFunction<Graph, int[]> answer) {
    all("countConflicts", ColoringQuestions.countConflicts(answer));
  }

  /** Checks a graph without cycles on which greedy uses a given number of colors. */
  public static void badTree(IntFunction<Graph> answer) {
    all("badTree", ColoringQuestions.badTree(answer));
  }

  /** Checks two partitions of n vertices, of which (13) prefers the one with more classes. */
  public static void misleading(IntFunction<int[][]> answer) {
    all("misleading", EvaluationQuestions.misleading(answer));
  }

  /** Races a heuristic against (3), in a short run of MMGC. */
  public static void heuristic(Heuristic answer) {
    Races.heuristic(answer);
  }

  /** Races a changed colony against the paper's MMGC, on one short budget. */
  public static void tune(Function<Colony, Colony> answer) {
    Races.tune(answer);
  }

  /**
   * The arguments for one call of a student's method, by the names that the sheet gives them.
   *
   * @since 1.1
   */
  public static final class Input {
    private final Map<String, Object> arguments;

    Input(Map<String, Object> arguments) {
      this.arguments = arguments;
    }

    /** Returns a copy of an argument, as the type that the student's method takes. */
    // The sheet's check cell stays one line long only if Java infers each type from the method.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T get(String name) {
      Object value = arguments.get(name);
      if (value == null) {
        throw new IllegalArgumentException(name + " is not one of " + arguments.keySet());
      }
      return (T) Answers.copy(value);
    }
  }
}
