package org.chromant.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.chromant.Trace;
import org.chromant.internal.bound.Bound;
import org.chromant.internal.bound.Bounds;
import org.chromant.internal.bound.Reduction;
import org.chromant.internal.bound.Reduction.Piece;
import org.chromant.internal.construct.Dsatur;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Memory;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;
import org.chromant.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Starts from DSATUR's coloring, or the run's start, and asks a {@link Portfolio} for one color
 * fewer, again and again. Where the graph falls into several small pieces, a {@link Sweep} solves
 * the easy ones first.
 *
 * <p>An iteration is a round of turns. Against the clock each thread has one turn, and all end
 * together. With a budget in iterations there are two turns of a fixed amount of work, whatever the
 * threads, so that the seed alone decides the coloring.
 */
public final class Descent {
  /** TabuCol and PartialCol add nothing by themselves: they run inside MEMETIC and LEAPS. */
  private static final List<Method> ALL =
      List.of(
          Method.WEIGHTING,
          Method.MEMETIC,
          Method.ANNEALING,
          Method.LEARNING_ANNEALING,
          Method.EDGE_WEIGHTING,
          Method.LEAPS);

  private static final int REPEATABLE_TURNS = 2;
  private static final long TURN_WORK = 10_000_000;
  private static final long TURN_NANOS = 20_000_000;

  /** Stands in for the heap's size, which must not decide a repeatable coloring. */
  private static final double REPEATABLE_BYTES = 256e6;

  private final Run run;
  private final Adjacency graph;
  private final List<Method> methods;
  private final Workers workers;
  private final MethodShares shares;
  private final WarmStarts warmStarts = new WarmStarts();
  private final @Nullable Bounds bounds;

  /** How much of a run goes to raising the lower bound. */
  private enum Bounding {
    NONE,
    SHARED,
    EAGER
  }

  private Descent(Run run, List<Method> methods, Workers workers, Bounding bounding) {
    this.run = run;
    this.graph = run.adjacency();
    this.methods = methods;
    this.workers = workers;
    shares = new MethodShares(methods.size());
    bounds = bounding == Bounding.NONE ? null : new Bounds(run, bounding == Bounding.EAGER);
  }

  /** Returns the descent with one method. */
  public static Consumer<Run> of(Method method) {
    return search(List.of(method), Bounding.NONE);
  }

  /** Returns all methods together, with a search for a better lower bound. */
  public static Consumer<Run> auto() {
    return search(ALL, Bounding.SHARED);
  }

  /** Returns {@link #auto} with most of a thread for the proof. */
  public static Consumer<Run> exact() {
    return search(ALL, Bounding.EAGER);
  }

  private static Consumer<Run> search(List<Method> methods, Bounding bounding) {
    return run -> {
      // One search alone is there to be studied, so it keeps a start that DSATUR would beat.
      if (run.startColors().isEmpty() || methods.size() > 1) {
        int[] first = Dsatur.color(run.adjacency(), run::isCancelled);
        if (run.startColors().isEmpty() || Colors.span(first) < run.bestColors()) {
          run.offer(first);
        }
      }
      if (!run.canImprove()) {
        return;
      }
      try (Workers workers = new Workers(run, Integer.MAX_VALUE)) {
        Descent descent = new Descent(run, methods, workers, bounding);
        while (run.canImprove()) {
          descent.saveAColor();
        }
      }
    };
  }

  private void saveAColor() {
    int k = run.demand() > 0 ? run.demand() : run.bestColors() - 1;
    Reduction reduction = new Reduction(graph, k, run.best());
    if (!reduction.hasPiece()) {
      run.offer(reduction.coloring());
    }
    Sweep sweep = new Sweep(reduction.pieces(), k, methods, TURN_WORK, turnsInARound(), run);
    while (reduction.hasPiece() && run.canImprove()) {
      // Every piece must be solved, so the others can wait for one that has proved hard.
      Optional<Piece> hard = sweep.takeHardPiece();
      if (hard.isPresent() || sweep.isOver()) {
        solvePiece(reduction, hard.orElseGet(reduction::nextPiece), k);
      } else {
        // The bounds wait: a piece that cannot be colored soon comes back as hard.
        playRound(sweep::nextTurns, Optional.empty());
        if (reduction.hasPiece()) {
          run.offerNearMiss(reduction::solvedColors);
        } else {
          run.offer(reduction.coloring());
        }
        run.endIteration();
      }
    }
  }

  private void solvePiece(Reduction reduction, Piece piece, int k) {
    Portfolio portfolio =
        new Portfolio(
            piece,
            k,
            warmStarts,
            methods,
            shares,
            run.lowerBound(),
            run.mustBeRepeatable() ? REPEATABLE_BYTES : Memory.budget() / 2,
            run.random(run.iterations(), 0));
    while (portfolio.remaining() > 0 && run.canImprove()) {
      playRound(
          portfolio::nextTurns, bounds == null ? Optional.empty() : bounds.due(turnsInARound()));
      portfolio.claimSolution().ifPresent(piece::solve);
      if (!reduction.hasPiece()) {
        run.offer(reduction.coloring());
      } else if (portfolio.remaining() > 0 && portfolio.remaining() < Integer.MAX_VALUE) {
        run.offerNearMiss(() -> piece.nearMiss(portfolio.closest()));
      }
      run.endIteration();
      if (portfolio.remaining() < Integer.MAX_VALUE) {
        run.record(Trace.Column.CONFLICTS, portfolio.remaining());
      }
    }
  }

  private int turnsInARound() {
    return run.mustBeRepeatable() ? REPEATABLE_TURNS : workers.size();
  }

  /** Gives a turn to the bound if there is one, and asks the dealer for the round's other turns. */
  private void playRound(IntFunction<List<? extends Turn>> dealer, Optional<Bound> bound) {
    boolean repeatable = run.mustBeRepeatable();
    int count = turnsInARound();
    int boundTurns = bound.isPresent() ? 1 : 0;
    List<? extends Turn> turns = dealer.apply(count - boundTurns);
    AtomicBoolean settled = new AtomicBoolean();
    long deadline = System.nanoTime() + TURN_NANOS;
    workers.forEach(
        turns.size() + boundTurns,
        (worker, turn) -> {
          Slice slice =
              repeatable
                  ? new Slice(TURN_WORK, run::isCancelled)
                  : new Slice(
                      Long.MAX_VALUE,
                      () -> run.isCancelled() || settled.get() || System.nanoTime() - deadline > 0);
          if (turn < turns.size()) {
            settled.compareAndSet(false, turns.get(turn).advance(slice));
          } else {
            bound.ifPresent(due -> due.advance(slice));
          }
        });
    bound.ifPresent(Bound::report);
  }
}
