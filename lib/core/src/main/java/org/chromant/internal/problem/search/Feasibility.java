package org.chromant.internal.problem.search;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.check.Shortage;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.run.Run;

/** Decides quickly whether all of a model's vertices can be colored within its constraints. */
public final class Feasibility {
  private Feasibility() {}

  /** Tells whether only the edges and the count of colors can keep a vertex from having one. */
  public static boolean isBare(Model model) {
    return model.fixedColors == 0 && !model.hasLists() && !Constraints.hasHard(model);
  }

  /**
   * Returns the answer, or nothing if it stays open.
   *
   * @param colorable answers the same for a plain graph and the model's count of colors
   */
  public static Optional<Boolean> of(
      Model model, Run run, Function<Adjacency, Optional<Boolean>> colorable) {
    if (Colors.isComplete(GreedyFill.from(model))) {
      return Optional.of(true);
    } else if (Shortage.in(model).isPresent()) {
      return Optional.of(false);
    }
    Optional<Boolean> byEdgesAndLists =
        AnchorGraph.of(model, run)
            .flatMap(encoding -> colorable.apply(Adjacency.of(encoding.graph)));
    if (!Constraints.hasHard(model) || !byEdgesAndLists.orElse(true)) {
      return byEdgesAndLists;
    }
    AtomicBoolean found = new AtomicBoolean();
    boolean refuted = Backtracking.refutes(model, run, colors -> found.set(true));
    return refuted || found.get() ? Optional.of(found.get()) : Optional.empty();
  }
}
