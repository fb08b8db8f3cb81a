package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Subrun;

/**
 * Saves colors, for the vertices that have one. The algorithm does that itself where fixed colors
 * are all that is asked. Otherwise it matters which colors go, so they go one at a time.
 *
 * <p>A named color serves wherever an unnamed one does. So k colors are enough only if the fixed
 * ones are, with some choice of named ones, and unnamed ones after all of those. Choices that keep
 * the largest classes come first. Each pass tries twice as many for twice as long, and refuting
 * them all proves the bound.
 */
final class ColorReduction {
  private static final int FIRST_CHOICES = 8;
  private static final int FIRST_ITERATIONS = 4;

  private final Run run;
  private final Model model;
  private final Consumer<Run> algorithm;
  private final IntPredicate isPlaced;

  /** Whether the placed vertices are proved to need the colors that they have. */
  private boolean isProved;

  ColorReduction(Run run, Model model, Consumer<Run> algorithm) {
    this.run = run;
    this.model = model;
    this.algorithm = algorithm;
    int[] start = run.best();
    isPlaced = v -> start[v] >= 0;
  }

  void descend() {
    if (!model.hasLists() && !Constraints.hasHard(model)) {
      if (run.canImprove()) {
        AnchorGraph.of(model, run).ifPresent(this::descendOn);
      }
      return;
    }
    for (int before = 0; !isProved && run.canImprove() && run.bestColors() != before; ) {
      before = run.bestColors();
      isProved = before <= Math.max(1, model.fixedColors);
      if (!isProved) {
        saveAColor(before - 1);
      }
    }
  }

  private void descendOn(AnchorGraph encoding) {
    Consumer<int[]> keepIfFewer =
        encoded -> {
          if (Colors.span(encoded) < run.bestColors()) {
            run.adopt(encoding.decode(encoded));
          }
        };
    Subrun subrun = new Subrun(run, encoding.graph, 0, Long.MAX_VALUE, keepIfFewer, () -> {});
    subrun.seekClique();
    subrun.raiseLowerBound(run.lowerBound());
    if (StartColors.areGiven(run)) {
      subrun.startFrom(encoding.encode(run.best()));
    } else if (model.fixedColors == 0 && model.asked.isOnBareEdges()) {
      subrun.offer(run.best());
    }
    algorithm.accept(subrun);
    run.offerClique(encoding.vertices(subrun.clique()));
    run.raiseLowerBound(subrun.lowerBound());
  }

  private void saveAColor(int k) {
    int[] sizes = Arrays.copyOf(Colors.classSizes(run.best()), model.k);
    int[] optional =
        Colors.sortedBy(IntStream.range(model.fixedColors, model.namedColors), c -> -sizes[c]);
    int wanted = Math.min(k - model.fixedColors, optional.length);
    boolean onlyChoice = wanted == 0 || wanted == optional.length;
    BitSet refuted = new BitSet();
    for (int pass = 0; pass == 0 || run.hasBudget(); pass = Math.min(pass + 1, 24)) {
      int[] choice = IntStream.range(0, wanted).toArray();
      boolean more = true;
      for (int tried = 0; more && tried < FIRST_CHOICES << pass; tried++) {
        if (!refuted.get(tried)) {
          long iterations = onlyChoice ? Long.MAX_VALUE : FIRST_ITERATIONS << pass;
          refuted.set(tried, refutes(palette(k, optional, choice), iterations));
        }
        more = advance(choice, optional.length);
        if (!more && refuted.cardinality() > tried) {
          run.raiseLowerBound(k + 1);
          isProved = true;
        }
        // With hard rules, an attempt ends early only when it has long been stuck.
        boolean isStuck = onlyChoice && Constraints.hasHard(model);
        if (run.bestColors() <= k || !run.canImprove() || isProved || isStuck) {
          return;
        }
      }
    }
  }

  private int[] palette(int k, int[] optional, int[] choice) {
    IntStream named =
        IntStream.concat(
            IntStream.range(0, model.fixedColors), Arrays.stream(choice).map(i -> optional[i]));
    return IntStream.concat(named.sorted(), IntStream.range(model.namedColors, model.k))
        .limit(k)
        .toArray();
  }

  private boolean refutes(int[] palette, long iterations) {
    long before = run.iterations();
    try (KColoring attempt =
        new KColoring(
            run,
            new Model(model, isPlaced, palette),
            run.best(),
            KColoring.adoptingIfNoLoss(run, model))) {
      if (!attempt.isComplete()) {
        attempt.search(algorithm, iterations);
      }
      if (run.iterations() == before) {
        run.endIteration();
      }
      return attempt.isImpossible();
    }
  }

  /** Steps to the next increasing choice of numbers below n; tells whether there was one. */
  private static boolean advance(int[] choice, int n) {
    for (int i = choice.length - 1; i >= 0; i--) {
      if (choice[i] < n - choice.length + i) {
        choice[i]++;
        for (int later = i + 1; later < choice.length; later++) {
          choice[later] = choice[later - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }
}
