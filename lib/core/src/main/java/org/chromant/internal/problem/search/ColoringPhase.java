package org.chromant.internal.problem.search;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chromant.internal.bound.CliqueSearch;
import org.chromant.internal.edge.EdgeColorer;
import org.chromant.internal.edge.Edges;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.check.SeatCount;
import org.chromant.internal.problem.check.Shortage;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Rule;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;

/** Colors as much weight as the constraints allow, and keeps the proof if that is not all. */
final class ColoringPhase {
  private static final long CLIQUE_WORK = 200_000_000;

  private final Run run;
  private final Model model;
  private final Consumer<Run> algorithm;
  private int[] witness = {};
  private Optional<Shortage> shortage = Optional.empty();

  ColoringPhase(Run run, Model model, Consumer<Run> algorithm) {
    this.run = run;
    this.model = model;
    this.algorithm = algorithm;
  }

  /**
   * Bounds the colors, and returns a start: the user's, the earlier coloring, one of edges, or a
   * blank one.
   */
  int[] firstColoring() {
    Optional<int[]> given = StartColors.of(run, model);
    int[] start =
        given.orElse(model.earlier == null ? Colors.blank(model.graph.size) : model.earlier.colors);
    if (!model.asked.isOnBareEdges()) {
      run.seekClique();
      return start;
    }
    Edges edges = new Edges(Objects.requireNonNull(model.asked.edgesOf));
    edges.bound(run);
    // The edge colorer needs at most one color more than the bound, so only a good start beats it.
    boolean keepsStart =
        model.earlier != null
            || (Colors.isComplete(start)
                && model.graph.isProper(start)
                && (!model.asked.hasOnlyLabels() || Colors.count(start) <= run.lowerBound()));
    return keepsStart ? start : new EdgeColorer(edges, run).color();
  }

  /** Returns a loss to aim for: none, unless that is proved impossible. */
  long leastLoss() {
    return witness.length == 0 && shortage.isEmpty() ? 0 : model.loss(run.best());
  }

  void place(int[] start) {
    if (model.hasLists() && hasColorsToSpare()) {
      placeListedFirst(start);
    } else {
      placeAll(start);
    }
    if (Colors.isComplete(run.best())) {
      run.raiseLowerBound(Math.max(model.fixedColors, SeatCount.fewestColors(model)));
    }
  }

  /** Tells whether a vertex with no list can have a color, whatever the others have taken. */
  private boolean hasColorsToSpare() {
    return model.asked.slots.limit == 0
        || (!Constraints.hasHard(model)
            && model.graph.cores().sizeOfCore(model.k - model.namedColors) == 0);
  }

  private void placeListedFirst(int[] start) {
    int[] named = IntStream.range(0, model.namedColors).toArray();
    Model listed = new Model(model, v -> model.fixed[v] >= 0 || model.list(v) != null, named);
    try (KColoring attempt =
        new KColoring(
            run, listed, start, colors -> run.adopt(GreedyFill.from(model, colors, start)))) {
      if (!attempt.isComplete()) {
        attempt.search(algorithm, Long.MAX_VALUE);
        attempt.insertFor(Long.MAX_VALUE);
      }
      witness = attempt.isImpossible() ? attempt.witness() : witness;
    }
    shortage = Colors.isComplete(run.best()) ? Optional.empty() : Shortage.in(model);
  }

  private void placeAll(int[] start) {
    boolean isLimited = model.asked.slots.limit > 0;
    try (KColoring attempt = new KColoring(run, model, start, run::adopt)) {
      attempt.bound(run.lowerBound(), run.witness());
      // On a bare graph the algorithm runs even if first-fit was enough: it may well use fewer.
      boolean isBare =
          model.namedColors == 0 && model.asked.edgesOf == null && model.earlier == null;
      if (!attempt.isComplete() || (isLimited && isBare && !StartColors.areGiven(run))) {
        attempt.search(algorithm, Long.MAX_VALUE);
      }
      if (isLimited
          && !attempt.isComplete()
          && run.clique().length <= model.k
          && !run.isCancelled()) {
        CliqueSearch cliques = new CliqueSearch(model.graph, run.clique());
        cliques.advance(new Slice(CLIQUE_WORK, run::isCancelled));
        run.offerClique(cliques.best());
        attempt.bound(run.lowerBound(), run.witness());
      }
      // With lists or searched rules, another choice of as many colors might do.
      if (isLimited && !model.hasLists() && !model.asked.hasRule(Rule.Kind::needsSearch)) {
        run.raiseLowerBound(attempt.needed());
      }
      attempt.insertFor(Long.MAX_VALUE);
      witness =
          run.clique().length > model.k
              ? run.clique()
              : attempt.isImpossible() ? attempt.witness() : witness;
      shortage = attempt.shortage;
    }
  }

  Run.Evidence evidence() {
    return new Run.Evidence(
        model.groups.clique(run.clique()),
        model.groups.names(shortage.map(Shortage::vertices).orElse(witness)),
        shortage.map(Shortage::explanation));
  }
}
