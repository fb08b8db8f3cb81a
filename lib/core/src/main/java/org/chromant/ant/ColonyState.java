package org.chromant.ant;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What a colony knows when an iteration's ants have finished, and the trails are to be updated.
 *
 * <pre>{@code
 * Antcol.paper().withUpdate(now -> {
 *   now.trails().evaporate(now.rho());
 *   now.ants().forEach(now.trails()::deposit);
 *   now.trails().deposit(now.best());
 * });
 * }</pre>
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 *
 * @since 1.2
 */
public interface ColonyState {
  /** Returns the iteration, from 1. A run that goes on from a result counts on from that one. */
  long iteration();

  /** Returns the live trails. The colony applies its {@link TrailLimits} after the update. */
  Trails trails();

  /**
   * Returns the ρ of this iteration, which the limits use. Nothing evaporates unless the update
   * says so.
   */
  double rho();

  /** Returns the iteration's ants, best first. The first has had its local search. */
  List<ScoredColoring> ants();

  /** Returns the run's best ant so far, this iteration included. It leaves no vertex out. */
  ScoredColoring best();

  /** Returns random numbers that the run's seed decides. */
  RandomGenerator random();
}
