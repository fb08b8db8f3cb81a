package org.chromant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.Verification;
import org.chromant.instances.Generators;

/**
 * Runs GCol on each variant, and then us on one thread for as long as GCol's better method took.
 * One verifier checks and scores both. From the repository's root: {@code bench/run Gcol PYTHON
 * VARIANT...}, where PYTHON has the package gcol.
 */
public final class GcolBenchmark {
  private static final double SECONDS = 2;
  private static final double PROOF_SECONDS = 5;
  private static final Map<String, List<String>> CASES =
      Map.of(
          "fewest",
              List.of("DSJC250.5", "DSJC500.5", "le450_15c", "le450_25c", "r250.5", "queen15_15"),
          "partial", List.of("DSJC250.5 25", "le450_25c 20 random", "car-s-91 20 students"),
          "fixed", List.of("DSJC250.5", "le450_25c"),
          "allowed", List.of("DSJC125.5 24", "DSJC250.5 35"),
          "balance", List.of("le450_25c 30", "DSJC250.5 34 random", "car-s-91 32 students"),
          "edges", List.of("K40", "DSJC125.5", "queen8_8"),
          "exact",
              List.of("myciel4", "queen6_6", "2-Insertions_3", "DSJC125.1", "myciel5", "queen8_8"));

  private GcolBenchmark() {}

  public static void main(String[] args) throws IOException {
    List<String> variants = List.of(args).subList(Math.min(1, args.length), args.length);
    if (variants.isEmpty() || !CASES.keySet().containsAll(variants)) {
      throw new IllegalArgumentException(
          "give a Python that has gcol, then some of " + CASES.keySet());
    }
    Problem warmUp = Problem.of(Generators.gnp(200, 0.5, 1)).withBalance();
    Algorithms.auto().with("time", "1s").solve(warmUp.withColors(22));
    for (String variant : variants) {
      for (String line : CASES.get(variant)) {
        compare(args[0], variant, line);
      }
    }
  }

  private static void compare(String python, String variant, String line) throws IOException {
    GcolCase question = new GcolCase(variant, line);
    Problem problem = question.problem();
    boolean exact = variant.equals("exact");
    Answer theirs =
        ask(python, question.json(exact ? PROOF_SECONDS : SECONDS)).stream()
            .map(reply -> Answer.of(variant, problem, reply))
            .min(Comparator.comparingDouble(Answer::score).thenComparingDouble(Answer::seconds))
            .orElseThrow();
    double seconds = exact ? PROOF_SECONDS : theirs.seconds;
    Solver solver = exact ? Algorithms.exact() : Algorithms.auto();
    Result ours =
        solver.withThreads(1).withTime(Duration.ofNanos((long) (seconds * 1e9))).solve(problem);
    double score = score(variant, problem, ours.coloring().toNamedMap());
    Bench.print(
        "| %s | %s | %s | %.2f | %s | %.2f |",
        variant,
        line,
        show(theirs.score),
        theirs.seconds,
        show(exact && !ours.isOptimal() ? Double.POSITIVE_INFINITY : score),
        ours.seconds());
  }

  private static List<String> ask(String python, String json) throws IOException {
    Process driver =
        new ProcessBuilder(python, "bench/gcol_driver.py")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream in = driver.getOutputStream()) {
      in.write(json.getBytes(UTF_8));
    }
    return new String(driver.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  /** Lower is better: weight left out, the classes' standard deviation, or colors. */
  private static double score(String variant, Problem problem, Map<String, String> colors) {
    Verification check = Verification.of(problem, colors);
    if (!check.conflicts().isEmpty() || !check.violations().isEmpty()) {
      throw new IllegalStateException(check.toString());
    }
    if (variant.equals("partial")) {
      return problem.weightOf(check.missing());
    }
    if (!check.isValid()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!variant.equals("balance")) {
      return check.colorCount();
    }
    double mean = problem.weightOf(colors.keySet()) / check.colorCount();
    return Math.sqrt(
        colors.keySet().stream().collect(groupingBy(colors::get)).values().stream()
                .mapToDouble(members -> Math.pow(problem.weightOf(members) - mean, 2))
                .sum()
            / check.colorCount());
  }

  private static String show(double score) {
    return Double.isInfinite(score)
        ? "none"
        : String.format(Locale.ROOT, "%.2f", score).replace(".00", "");
  }

  private record Answer(double score, double seconds) {
    /** Reads the seconds and then each color from 0, with -1 for none. */
    static Answer of(String variant, Problem problem, String reply) {
      String[] words = reply.split(" ", -1);
      Map<String, String> colors = new HashMap<>();
      IntStream.range(1, words.length)
          .filter(i -> !words[i].equals("-1"))
          .forEach(
              i -> colors.put(problem.graph().name(i - 1), "" + (Integer.parseInt(words[i]) + 1)));
      return new Answer(
          GcolBenchmark.score(variant, problem, colors), Double.parseDouble(words[0]));
    }
  }
}
