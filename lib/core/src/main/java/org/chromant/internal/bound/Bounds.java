package org.chromant.internal.bound;

import java.util.Optional;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;

/** Decides which of a run's turns go to its lower bound, and to which way of raising it. */
public final class Bounds {
  /** The coloring has stalled after this many turns without a gain. */
  private static final int STALL = 80;

  private final Run run;
  private final Cliques cliques;
  private final Mycielski mycielski;
  private final Covers covers;
  private final Prover prover;
  private long rounds;
  private long quickTurns;
  private long decisiveTurns;
  private long spareTurns;
  private long stalledTurns;
  private int colors;
  private long turnsAtLastGain;

  /** With {@code eager}, the search for a full proof takes most of a thread. */
  public Bounds(Run run, boolean eager) {
    this.run = run;
    cliques = new Cliques();
    mycielski = new Mycielski(run);
    covers = new Covers(run);
    prover = new Prover(run, eager);
  }

  /** Returns the bound that gets one of the next round's turns, if any does. */
  public Optional<Bound> due(int turnsInARound) {
    long all = rounds++ * turnsInARound;
    noteStall(all, turnsInARound);
    // These turns grow as the square root of all turns: such bounds come early or not at all.
    if (quickTurns * quickTurns <= all) {
      boolean cliquesLeft = !cliques.exact.isFinished();
      if (!mycielski.isFinished() && quickTurns > 0) {
        quickTurns++;
        return Optional.of(mycielski);
      } else if (cliquesLeft) {
        quickTurns++;
        return Optional.of(cliques);
      }
    }
    boolean coversLeft = covers.isOfUse();
    if (coversLeft && covers.mayEndRun() && 2 * decisiveTurns < all) {
      decisiveTurns++;
      return Optional.of(covers);
    }
    if ((coversLeft || !cliques.exact.isFinished()) && hasSpareTurn()) {
      spareTurns++;
      return Optional.of(coversLeft ? covers : cliques);
    }
    return prover.isDue(all) ? Optional.of(prover) : Optional.empty();
  }

  private void noteStall(long all, int turnsInARound) {
    if (run.bestColors() != colors) {
      colors = run.bestColors();
      turnsAtLastGain = all;
    }
    stalledTurns += all - turnsAtLastGain > STALL ? turnsInARound : 0;
  }

  /** A sixth of the stalled turns are spare, and ever fewer once that has not been enough. */
  private boolean hasSpareTurn() {
    return 6 * spareTurns < stalledTurns
        && (covers.mayColor() || spareTurns * spareTurns < 12 * stalledTurns);
  }

  /** The exact search and the walk take turns, and the exact one need only beat the other. */
  private final class Cliques implements Bound {
    private final CliqueSearch exact = new CliqueSearch(run.adjacency(), run.clique());
    private final CliqueWalk walk = new CliqueWalk(run.adjacency(), run.random(-1, 0));
    private int turns;

    @Override
    public void advance(Slice slice) {
      if (turns++ % 2 == 0) {
        exact.advance(slice);
      } else {
        walk.advance(slice, exact.best().length);
        exact.offer(walk.best());
      }
    }

    @Override
    public void report() {
      run.offerClique(exact.best());
    }
  }
}
