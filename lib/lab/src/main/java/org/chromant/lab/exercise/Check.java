package org.chromant.lab.exercise;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Colony;
import org.chromant.ant.Heuristic;

/**
 * One check for each exercise of the course, named after the method that the student writes.
 *
 * <pre>{@code
 * Check.sumOfSquares(sizes -> sumOfSquares(sizes));
 * }</pre>
 *
 * <p>A check tries the same inputs every time, small ones first, and prints one line if all pass.
 * Otherwise it throws an {@link AssertionError} that gives the first failing input as Java, with a
 * hint; nbgrader scores that cell 0. An answer has five seconds of processor time for each input.
 * What it prints is held back, and shown only for the input that fails.
 */
public final class Check {
  private Check() {}

  /** Checks a count of the edges whose ends share a color. */
  public static void countConflicts(ToIntBiFunction<Graph, int[]> answer) {
    Examiner.mark("countConflicts", ColoringQuestions.countConflicts(answer));
  }

  /** Checks the number of vertices of each color. */
  public static void classSizes(UnaryOperator<int[]> answer) {
    Examiner.mark("classSizes", ColoringQuestions.classSizes(answer));
  }

  /** Checks greedy coloring in a given order. */
  public static void greedy(BiFunction<Graph, int[], int[]> answer) {
    Examiner.mark("greedy", ColoringQuestions.greedy(answer));
  }

  /** Checks a graph without cycles on which greedy uses a given number of colors. */
  public static void badTree(IntFunction<Graph> answer) {
    Examiner.mark("badTree", ColoringQuestions.badTree(answer));
  }

  /** Checks the set W of an ant. */
  public static void candidates(Candidates answer) {
    Examiner.mark("candidates", AntQuestions.candidates(answer));
  }

  /** Checks the heuristic (3). */
  public static void degreeInB(DegreeInB answer) {
    Examiner.mark("degreeInB", AntQuestions.degreeInB(answer));
  }

  /** Checks the decision rule (8). */
  public static void probabilities(Probabilities answer) {
    Examiner.mark("probabilities", AntQuestions.probabilities(answer));
  }

  /** Checks a roulette wheel, given its probabilities and a number from 0 up to 1. */
  public static void spin(ToIntBiFunction<double[], Double> answer) {
    Examiner.mark("spin", AntQuestions.spin(answer));
  }

  /** Checks ANTCOL's trail update (6). */
  public static void newTrail(NewTrail answer) {
    Examiner.mark("newTrail", TrailQuestions.newTrail(answer));
  }

  /** Checks the evaluation (13) of class sizes. */
  public static void sumOfSquares(ToLongFunction<int[]> answer) {
    Examiner.mark("sumOfSquares", EvaluationQuestions.sumOfSquares(answer));
  }

  /** Checks MMGC's ranking of two colorings, given their class sizes. */
  public static void isBetter(BiPredicate<int[], int[]> answer) {
    Examiner.mark("isBetter", EvaluationQuestions.isBetter(answer));
  }

  /** Checks two partitions of n vertices, of which (13) prefers the one with more classes. */
  public static void misleading(IntFunction<int[][]> answer) {
    Examiner.mark("misleading", EvaluationQuestions.misleading(answer));
  }

  /** Checks the lower trail limit, (14) to (16). */
  public static void tauMin(TauMin answer) {
    Examiner.mark("tauMin", TrailQuestions.tauMin(answer));
  }

  /** Checks the vertices of a Kempe chain. */
  public static void kempeChain(OnChain<Set<Integer>> answer) {
    Examiner.mark("kempeChain", KempeQuestions.kempeChain(answer));
  }

  /** Checks the colors after a Kempe chain's swap. */
  public static void kempeSwap(OnChain<int[]> answer) {
    Examiner.mark("kempeSwap", KempeQuestions.kempeSwap(answer));
  }

  /** Races a heuristic against (3), in a short run of MMGC. */
  public static void heuristic(Heuristic answer) {
    Races.heuristic(answer);
  }

  /** Races a changed colony against the paper's MMGC, on one short budget. */
  public static void tune(Function<Colony, Colony> answer) {
    Races.tune(answer);
  }

  /** Races a whole coloring algorithm against RLF. */
  public static void colorGraph(BiFunction<Graph, Random, int[]> answer) {
    Races.colorGraph(answer);
  }

  /** An answer to {@link #candidates}. */
  @FunctionalInterface
  public interface Candidates {
    /** Returns W while class k is built. An uncolored vertex has the color -1. */
    List<Integer> of(Graph graph, int[] colors, int k);
  }

  /** An answer to {@link #degreeInB}. */
  @FunctionalInterface
  public interface DegreeInB {
    /** Returns the number of v's neighbors in B while class k is built. */
    int of(Graph graph, int[] colors, int k, int v);
  }

  /** An answer to {@link #probabilities}. */
  @FunctionalInterface
  public interface Probabilities {
    /** Returns each candidate's chance of being drawn. */
    double[] of(double[] tau, double[] eta, double alpha, double beta);
  }

  /** An answer to {@link #newTrail}. */
  @FunctionalInterface
  public interface NewTrail {
    /** Returns the trail between u and v after an iteration with these colorings. */
    double of(double tau, double rho, List<Coloring> ants, int u, int v);
  }

  /** An answer to {@link #tauMin}. */
  @FunctionalInterface
  public interface TauMin {
    /** Returns τmin for n vertices and the best score f. */
    double of(int n, double f, double rho, double pBest);
  }

  /** An answer to {@link #kempeChain} or {@link #kempeSwap}. */
  @FunctionalInterface
  public interface OnChain<T> {
    /** Answers for the chain through v, between its own color and another. */
    T of(Coloring coloring, int v, int other);
  }
}
