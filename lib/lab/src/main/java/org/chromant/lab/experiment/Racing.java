package org.chromant.lab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Rng;
import org.chromant.lab.internal.stats.Friedman;
import org.chromant.lab.internal.stats.RankTests;
import org.chromant.lab.internal.stats.Rows;
import org.chromant.lab.internal.stats.SignedRanks;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import tech.tablesaw.api.Table;

/**
 * The training part of a {@link Race}. A block is one graph with one seed, and all candidates meet
 * the blocks in one order. The same plan and results always lead to the same choices.
 */
final class Racing {
  private static final int FIRST_TEST = 5;

  /** The runs that a round allows for each of its candidates; losers leave theirs to the others. */
  private static final int RUNS_FOR_EACH = 7;

  /** The most candidates that go on to the next round. */
  private static final int ELITES = 3;

  private final Runner runner;
  private final int mostRuns;
  private final int blocks;
  private final long graphs;
  private final List<Candidate> candidates;
  private final List<Job> made = new ArrayList<>();
  private final Rng random = new Rng(1);
  private List<Candidate> alive = List.of();
  private int failed;

  /** One solver with one choice of values: its run on each block, and the colors so far. */
  private static final class Candidate {
    final List<Job> jobs = new ArrayList<>();
    final List<Double> colors = new ArrayList<>();
    int round;

    Cell cell() {
      return jobs.get(0).cell();
    }
  }

  Racing(Runner runner, int mostRuns) {
    this.runner = runner;
    this.mostRuns = mostRuns;
    Map<String, Candidate> byLabel = new LinkedHashMap<>();
    runner.jobs.stream()
        .sorted(Comparator.comparingLong(Job::seed))
        .forEach(
            job -> byLabel.computeIfAbsent(job.cell().label(), l -> new Candidate()).jobs.add(job));
    candidates = List.copyOf(byLabel.values());
    blocks = candidates.get(0).jobs.size();
    graphs = runner.jobs.stream().map(job -> job.cell().instance()).distinct().count();
    require(candidates.size() > 1, "two or more candidates; vary a setting");
    require(
        candidates.stream().allMatch(c -> c.jobs.size() == blocks),
        "the same solvers on every graph");
    require(blocks >= FIRST_TEST, "graphs × seeds of " + FIRST_TEST + " or more");
    require(mostRuns >= 2 * RUNS_FOR_EACH, 2 * RUNS_FOR_EACH + " runs or more");
  }

  void run() {
    int rounds = rounds();

    for (int round = 1; round <= rounds && !isInterrupted(); round++) {
      int allowance = (mostRuns - made.size()) / (rounds - round + 1);
      int seen = alive.stream().mapToInt(c -> c.colors.size()).max().orElse(0);
      // A newcomer must be able to catch up with the survivors.
      enter(allowance / Math.max(RUNS_FOR_EACH, seen + 2), round);
      race(made.size() + allowance, round == rounds ? 1 : ELITES, seen);
      if (round < rounds) {
        alive = alive.subList(0, Math.min(ELITES, alive.size()));
      }
    }
    report(0, true);
  }

  /** One round if all candidates fit in it; otherwise irace's number, if the runs allow. */
  private int rounds() {
    if (candidates.size() <= mostRuns / RUNS_FOR_EACH) {
      return 1;
    }
    int settings =
        candidates.stream().mapToInt(c -> c.cell().parameters.size()).reduce(1, Math::max);
    int usual = 2 + (int) (Math.log(settings) / Math.log(2));
    return Math.max(1, Math.min(usual, mostRuns / (4 * RUNS_FOR_EACH)));
  }

  /** Draws newcomers without replacement, by giving each a random time to arrive. */
  private void enter(int count, int round) {
    Map<Candidate, Double> arrivals = new LinkedHashMap<>();
    for (Candidate candidate : candidates) {
      if (candidate.round == 0) {
        arrivals.put(
            candidate, -StrictMath.log(1 - random.nextDouble()) / appeal(candidate, round));
      }
    }
    List<Candidate> field = new ArrayList<>(alive);
    arrivals.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .forEach(
            newcomer -> {
              newcomer.round = round;
              field.add(newcomer);
            });
    alive = field;
  }

  /** Favors values near those of the better survivors, and more sharply in each round. */
  private double appeal(Candidate candidate, int round) {
    double spread = 0.5 / round;
    double appeal = 1e-12;
    for (int place = 0; place < alive.size(); place++) {
      double distance = squaredDistance(candidate.cell(), alive.get(place).cell());
      appeal += (alive.size() - place) * StrictMath.exp(-distance / (2 * spread * spread));
    }
    return appeal;
  }

  /** Measures along each list of values, from 0 at its first to 1 at its last. */
  private static double squaredDistance(Cell one, Cell other) {
    if (!one.entrant.equals(other.entrant)) {
      return 1;
    }
    double sum = 0;
    for (Map.Entry<String, Cell.Choice> setting : one.choices.entrySet()) {
      Cell.Choice choice = setting.getValue();
      int steps = choice.index() - other.choices.getOrDefault(setting.getKey(), choice).index();
      double gap = steps / Math.max(1.0, choice.values().size() - 1);
      sum += gap * gap;
    }
    return sum;
  }

  /** Races until few enough are left. Survivors cannot drop out on blocks they have already won. */
  private void race(int runLimit, int survivors, int seen) {
    for (int done = 1; done <= blocks && runBlock(done - 1, runLimit); done++) {
      int block = done;
      List<Candidate> field = alive;
      Friedman test =
          new Friedman(
              IntStream.range(0, block)
                  .mapToObj(b -> field.stream().mapToDouble(c -> colors(c, b)).toArray())
                  .toList());
      List<Integer> order =
          IntStream.range(0, field.size())
              .boxed()
              .sorted(Comparator.comparing(test::meanRank))
              .toList();
      boolean duel = field.size() == 2;
      double worstRank =
          !duel && block >= FIRST_TEST && test.roughP() < RankTests.LEVEL
              ? test.meanRank(order.get(0)) + test.leastDifference(RankTests.LEVEL)
              : Double.POSITIVE_INFINITY;
      alive =
          order.stream()
              .filter(i -> test.meanRank(i) <= worstRank || field.get(i).colors.size() > block)
              .map(field::get)
              .toList();
      if (duel && block >= Math.max(FIRST_TEST, seen)) {
        alive = afterDuel(alive.get(0), alive.get(1), block);
      }
      if (block >= Math.max(FIRST_TEST, seen) && alive.size() <= survivors) {
        return;
      }
    }
  }

  /**
   * Of the last two, drops one that Wilcoxon's test finds worse, or that has never been better. Two
   * that have always tied must first have met every graph.
   */
  private List<Candidate> afterDuel(Candidate leader, Candidate other, int blocksDone) {
    double[] gaps =
        IntStream.range(0, blocksDone)
            .mapToDouble(b -> colors(other, b) - colors(leader, b))
            .toArray();
    boolean allTies = Arrays.stream(gaps).allMatch(gap -> gap == 0);
    if (Arrays.stream(gaps).allMatch(gap -> gap >= 0) && (!allTies || blocksDone >= graphs)) {
      return List.of(leader);
    }
    SignedRanks test = new SignedRanks(gaps);
    return test.p() >= RankTests.LEVEL
        ? List.of(leader, other)
        : List.of(test.excess > 0 ? leader : other);
  }

  /** As in every table, a failed run counts as one color more than the worst. */
  private double colors(Candidate candidate, int block) {
    double colors = candidate.colors.get(block);
    return Double.isFinite(colors)
        ? colors
        : 1
            + candidates.stream()
                .filter(c -> c.colors.size() > block)
                .mapToDouble(c -> c.colors.get(block))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
  }

  /** Runs those who have not met this block, and tells whether all now have. */
  private boolean runBlock(int block, int runLimit) {
    List<Candidate> waiting = alive.stream().filter(c -> c.colors.size() == block).toList();
    List<Job> jobs = waiting.stream().map(c -> c.jobs.get(block)).toList();
    if (made.size() + jobs.size() > runLimit) {
      return false;
    }
    runner.complete(jobs, progress -> report(progress.done(), false));
    if (isInterrupted()) {
      return false;
    }
    List<RunRow> trials = runner.results(jobs).rows();
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).colors.add(trials.get(i).isFailed() ? Double.NaN : trials.get(i).colorCount());
      failed += trials.get(i).isFailed() ? 1 : 0;
    }
    made.addAll(jobs);
    return true;
  }

  private void report(int underWay, boolean finished) {
    int done = made.size() + underWay;
    runner.report(
        new ExperimentProgress(finished ? done : mostRuns, 0, done, failed, Double.NaN, finished));
  }

  Cell leader() {
    return (alive.isEmpty() ? candidates : alive).get(0).cell();
  }

  Collection<Cell> oneOfEachName() {
    Map<String, Cell> cells = new LinkedHashMap<>();
    candidates.forEach(c -> cells.putIfAbsent(c.cell().solver.name(), c.cell()));
    return cells.values();
  }

  RunSet results() {
    return runner.results(made);
  }

  Table standings() {
    List<Candidate> order = new ArrayList<>(alive);
    candidates.stream()
        .filter(candidate -> !candidate.colors.isEmpty() && !alive.contains(candidate))
        .sorted(
            Comparator.comparing((Candidate c) -> -c.colors.size()).thenComparing(this::deficit))
        .forEach(order::add);
    Rows rows = new Rows();
    for (int place = 0; place < order.size(); place++) {
      Candidate candidate = order.get(place);
      rows.next()
          .text("candidate", candidate.cell().label())
          .whole("entered in round", candidate.round)
          .whole("runs", candidate.colors.size())
          .rounded("colors above the winner", deficit(candidate), 3)
          .text("outcome", place == 0 ? "won" : place < alive.size() ? "lasted" : "dropped");
    }
    return rows.build("The race on the training graphs");
  }

  /** Returns the mean colors above the leader's, on the blocks that both have met. */
  private double deficit(Candidate candidate) {
    Candidate leader = alive.get(0);
    return IntStream.range(0, Math.min(leader.colors.size(), candidate.colors.size()))
        .mapToDouble(block -> colors(candidate, block) - colors(leader, block))
        .average()
        .orElse(Double.NaN);
  }

  private static boolean isInterrupted() {
    return Thread.currentThread().isInterrupted();
  }

  private static void require(boolean met, String need) {
    if (!met) {
      throw new IllegalArgumentException("a race needs " + need);
    }
  }
}
