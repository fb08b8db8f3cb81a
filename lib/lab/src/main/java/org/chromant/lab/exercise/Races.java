package org.chromant.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Verification;
import org.chromant.ant.Colony;
import org.chromant.ant.Heuristic;
import org.chromant.ant.Mmgc;
import org.chromant.instances.Generators;

/** The open-ended checks. Seeds and budgets are fixed, so every machine gives the same verdict. */
final class Races {
  private static final int VERTICES = 150;
  private static final double[] DENSITIES = {0.3, 0.5, 0.7, 0.9};
  private static final int SEEDS = 3;
  private static final int ANTS = 10;
  private static final int ITERATIONS = 25;

  /** The lead that wins: a color a run. Luck alone moves the total by a few colors. */
  private static final int MARGIN = DENSITIES.length * SEEDS;

  private Races() {}

  static void heuristic(Heuristic answer) {
    race(
        "heuristic",
        (graph, seed) -> shortRun(Mmgc.paper().withHeuristic(answer), graph, seed),
        new Rival("paper", (graph, seed) -> shortRun(Mmgc.paper(), graph, seed)),
        "the paper ignores how many candidates a choice would block. Try weighing both.");
  }

  static void tune(Function<Colony, Colony> answer) {
    race(
        "tune",
        (graph, seed) -> {
          Colony colony = answer.apply(Mmgc.paper());
          if (colony == null) {
            throw new IllegalArgumentException("tune must return a colony, not null");
          }
          return shortRun(colony, graph, seed);
        },
        new Rival("paper", (graph, seed) -> shortRun(Mmgc.paper(), graph, seed)),
        "with the paper's rho, trails change slowly. Note that withRho returns a new colony.");
  }

  static void evenColoring(Function<Check.Input, ?> answer) {
    race(
        "evenColoring",
        (graph, seed) ->
            (int[])
                answer.apply(new Check.Input(Map.of("graph", graph, "random", new Random(seed)))),
        Races::faultOfBalance,
        new Rival("greedy", (graph, seed) -> Algorithms.greedy().solve(graph).coloring().toArray()),
        "search for longer before you give up on a number of colors.");
  }

  /** Runs on the calling thread alone, where the check can stop it, and shows no progress bar. */
  private static int[] shortRun(Colony colony, Graph graph, int seed) {
    return colony
        .withAnts(ANTS)
        .withIterations(ITERATIONS)
        .withSeed(seed)
        .withThreads(1)
        .withDiagnostics(false)
        .withProgress(progress -> {})
        .solve(graph)
        .coloring()
        .toArray();
  }

  private static void race(String method, Runner entry, Rival rival, String hint) {
    race(method, entry, colors -> Optional.empty(), rival, hint);
  }

  /** The rule says what is wrong with a coloring that has no conflict, if anything is. */
  private static void race(
      String method,
      Runner entry,
      Function<int[], Optional<String>> rule,
      Rival rival,
      String hint) {
    StringBuilder table =
        new StringBuilder(row("colors, seeds 1 to " + SEEDS, "yours", rival.name()));
    int lead = 0;
    for (double density : DENSITIES) {
      Graph graph = Generators.gnp(VERTICES, density, 1);
      String source = "Generators.gnp(%d, %s, 1)".formatted(VERTICES, density);
      List<Integer> yours = new ArrayList<>();
      List<Integer> theirs = new ArrayList<>();
      for (int run = 0; run < SEEDS; run++) {
        int seed = run + 1;
        Question<int[]> question =
            Question.calling(() -> entry.color(graph, seed))
                .judgedBy(colors -> faultOf(graph, colors).or(() -> rule.apply(colors)));
        int[] colors = Examiner.ask(method, source + ", seed " + seed, question, Examiner.LIMIT);
        yours.add(Verification.of(graph, colors).colorCount());
        theirs.add(Verification.of(graph, rival.runner().color(graph, seed)).colorCount());
        lead += theirs.get(run) - yours.get(run);
      }
      table.append(row(source, yours, theirs));
    }
    String total = "%d colors %s in all".formatted(Math.abs(lead), lead < 0 ? "more" : "fewer");
    if (lead < MARGIN) {
      throw Examiner.failure(
          "%s has not won yet: %s, and a win takes %d fewer.\n%sHint: %s"
              .formatted(method, total, MARGIN, table, hint));
    }
    Examiner.pass(method, "wins, with %s.\n%s".formatted(total, table).stripTrailing());
  }

  private static Optional<String> faultOf(Graph graph, int[] colors) {
    return Answers.faultOfColoring(graph, colors, "return only a coloring without conflicts.");
  }

  private static Optional<String> faultOfBalance(int[] colors) {
    LongSummaryStatistics sizes =
        Arrays.stream(colors)
            .boxed()
            .collect(Collectors.groupingBy(color -> color, Collectors.counting()))
            .values()
            .stream()
            .collect(Collectors.summarizingLong(size -> size));
    return sizes.getMax() - sizes.getMin() <= 1
        ? Optional.empty()
        : Optional.of(
            "Its classes have from %d to %d vertices.\nHint: they may differ by 1 at most."
                .formatted(sizes.getMin(), sizes.getMax()));
  }

  private static String row(String graph, Object yours, Object theirs) {
    return "    %-30s%-15s%s\n".formatted(graph, yours, theirs);
  }

  private interface Runner {
    int[] color(Graph graph, int seed);
  }

  private record Rival(String name, Runner runner) {}
}
