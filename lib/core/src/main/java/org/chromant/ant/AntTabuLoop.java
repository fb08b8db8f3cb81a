package org.chromant.ant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chromant.Trace.Column;
import org.chromant.internal.construct.Dsatur;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Settings;
import org.chromant.internal.run.Slice;
import org.chromant.internal.run.Workers;
import org.chromant.internal.search.TabuCol;
import org.chromant.internal.search.Weighting;
import org.jspecify.annotations.Nullable;

/** One run of {@link AntTabu}. Trails lie between {@link #TAU_MIN} and 1. */
final class AntTabuLoop {
  private static final double TAU_MIN = 0.01;
  private static final int DEPOSITORS = 2;
  private static final int PATIENCE = 40;
  private static final int LONGEST_LEAD = 4;

  /** Weighting makes about this many moves for each of tabu search, whose moves achieve more. */
  private static final double WEIGHTING_MOVES = 2;

  /** How often the tabu runs may double, where the clock does not end the run. */
  private static final int MOST_DOUBLINGS = 6;

  private final Run run;
  private final Settings settings;
  private final Adjacency graph;
  private final Workers workers;
  private final Trails trails;
  private final List<RlfAnt> antOfWorker = new ArrayList<>();
  private final long firstMoves;
  private final long mostMoves;
  private final long[][] weightsOfAnt;

  /** How many more of the recent comparisons weighting has won than tabu search. */
  private int weightingLead;

  private long moves;
  private int fewestSinceReset;
  private int idleIterations;

  private AntTabuLoop(Run run, Workers workers, Trails trails) {
    this.run = run;
    this.workers = workers;
    this.trails = trails;
    settings = run.settings();
    graph = run.adjacency();
    weightsOfAnt = new long[settings.get(Parameters.ANTS).intValue()][graph.size];
    firstMoves = settings.get(AntTabu.MOVES) * graph.size;
    // A count of iterations limits the time only if an iteration's length is limited too.
    mostMoves = run.mustBeRepeatable() ? firstMoves << MOST_DOUBLINGS : Long.MAX_VALUE / 2;
    Settings rules =
        settings
            .define(Parameters.HEURISTIC, (Heuristic) (ant, v) -> ant.degreeInB(v) + 1)
            .define(Parameters.FIRST_VERTEX, FirstVertex.byDegree(3))
            .define(Parameters.CHOICE, Parameters.POWERS);
    for (int worker = 0; worker < workers.size(); worker++) {
      antOfWorker.add(new RlfAnt(trails, rules, run::isCancelled));
    }
  }

  static void search(Run run) {
    int ants = run.settings().get(Parameters.ANTS).intValue();
    Optional<Learned> earlier =
        run.settings().get(AntTabu.TRAILS) ? run.earlierState(Learned.class) : Optional.empty();
    Trails.requireRoom(run.graph(), ants, earlier.isEmpty() ? 1 : 2, run.settings().name());
    if (run.startColors().isEmpty()) {
      run.offer(Dsatur.color(run.adjacency(), run::isCancelled));
    }
    if (!run.canImprove()) {
      earlier.ifPresent(learned -> save(run, learned.trails));
      return;
    }
    Trails trails =
        earlier.isPresent() ? earlier.get().trails.copyOn(run.graph()) : firstTrails(run);
    if (trails == null) {
      return;
    }
    try (Workers workers = new Workers(run, ants)) {
      AntTabuLoop loop = new AntTabuLoop(run, workers, trails);
      while (run.canImprove()) {
        loop.saveAColor(ants);
      }
    }
    save(run, trails);
  }

  /** What a run leaves to one that goes on from it. The paper's colonies have another scale. */
  private record Learned(Trails trails) {}

  private static void save(Run run, Trails trails) {
    run.saveState(new Learned(trails), Trails.bytes(run.graph().vertexCount()));
  }

  /** A start deposits as much as one iteration's ants do. */
  private static @Nullable Trails firstTrails(Run run) {
    Trails trails = Trails.uniform(run.graph(), TAU_MIN, run::isCancelled);
    if (trails != null && run.settings().get(AntTabu.TRAILS)) {
      double amount = (1 - TAU_MIN) * run.settings().get(Parameters.RHO);
      run.startColors().ifPresent(start -> trails.deposit(run.graph(), start, amount));
    }
    return trails;
  }

  private void saveAColor(int ants) {
    int k = run.bestColors() - 1;
    moves = firstMoves;
    fewestSinceReset = Integer.MAX_VALUE;

    while (run.bestColors() > k && run.canImprove()) {
      List<Repaired> repaired = sendAnts(ants, k);
      if (!repaired.isEmpty() && repaired.get(0).conflicts == 0) {
        run.offer(repaired.get(0).colors);
      }
      if (run.isCancelled()) {
        return;
      }
      if (settings.get(AntTabu.TRAILS)) {
        updateTrails(repaired);
      }
      compareRepairs(repaired);
      run.endIteration();
      run.record(Column.CONFLICTS, repaired.get(0).conflicts);

      resetIfStuck(repaired.get(0).conflicts);
    }
  }

  private List<Repaired> sendAnts(int ants, int k) {
    @Nullable Repaired[] repaired = new Repaired[ants];
    long iteration = run.iterations();
    workers.forEach(
        ants,
        (worker, ant) -> {
          Rng random = run.random(iteration, ant);
          int[] classes = antOfWorker.get(worker).color(random, k);
          if (classes != null) {
            repaired[ant] = repair(classes, k, ant, random);
          }
        });
    return Arrays.stream(repaired)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingInt(ant -> ant.conflicts))
        .toList();
  }

  /**
   * Tabu search suits graphs whose vertices are alike, and weighting those in which some are much
   * harder to place. All ants but the first use the one that has done better of late. The first
   * tries the other now and then.
   */
  private Repaired repair(int[] classes, int k, int ant, Rng random) {
    boolean scout = ant == 0 && run.iterations() % (1L + weightingLead * (long) weightingLead) == 0;
    if ((weightingLead > 0) == scout) {
      TabuCol tabu = new TabuCol(graph, k, random).start(classes);
      tabu.advance(new Slice(Long.MAX_VALUE, run::isCancelled), moves);
      return new Repaired(tabu.solution(), tabu.remaining(), false);
    }
    Weighting search = new Weighting(graph, k, classes, weightsOfAnt[ant], random);
    long work =
        (long)
            Math.min(
                1e18,
                WEIGHTING_MOVES
                    * (double) moves
                    * (50 + k + 2.0 * graph.targets.length / graph.size));
    search.advance(new Slice(work, run::isCancelled));
    int[] colors = Arrays.stream(search.solution()).map(color -> color < k ? color : -1).toArray();
    return new Repaired(colors, search.remaining(), true);
  }

  private void compareRepairs(List<Repaired> ants) {
    boolean winner = ants.get(0).byWeighting;
    Optional<Repaired> rival = ants.stream().filter(ant -> ant.byWeighting != winner).findFirst();
    if (rival.isPresent() && rival.get().conflicts > ants.get(0).conflicts) {
      weightingLead =
          Math.max(-LONGEST_LEAD, Math.min(LONGEST_LEAD, weightingLead + (winner ? 1 : -1)));
    }
  }

  private void updateTrails(List<Repaired> ants) {
    double rho = settings.get(Parameters.RHO);
    int depositors = Math.min(DEPOSITORS, ants.size());
    trails.evaporate(rho);
    for (Repaired ant : ants.subList(0, depositors)) {
      trails.deposit(run.graph(), ant.colors, rho / depositors);
    }
    trails.clamp(new TrailLimits.Range(TAU_MIN, 1));
  }

  private void resetIfStuck(int conflicts) {
    if (conflicts < fewestSinceReset) {
      fewestSinceReset = conflicts;
      idleIterations = 0;
    } else if (++idleIterations >= PATIENCE) {
      trails.clamp(new TrailLimits.Range(TAU_MIN, TAU_MIN));
      fewestSinceReset = Integer.MAX_VALUE;
      moves = Math.min(2 * moves, mostMoves);
    }
  }

  private static final class Repaired {
    final int[] colors;
    final int conflicts;
    final boolean byWeighting;

    Repaired(int[] colors, int conflicts, boolean byWeighting) {
      this.byWeighting = byWeighting;
      this.colors = colors;
      this.conflicts = conflicts;
    }
  }
}
