package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.ColorNames;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Start;

/** Turns a run's start into the colors of a problem, which may have names and be limited. */
final class StartColors {
  private StartColors() {}

  static boolean areGiven(Run run) {
    return run.settings().optional(Start.SETTING).isPresent();
  }

  /**
   * A class takes the color that one of its vertices is fixed to, if the start does not know that
   * color. Otherwise it keeps its name, if the problem has that color. The rest, largest first,
   * take free colors while there are any.
   */
  static Optional<int[]> of(Run run, Model model) {
    return run.settings().optional(Start.SETTING).map(start -> of(start, model));
  }

  private static int[] of(Start start, Model model) {
    Graph all = model.asked.graph();
    Graph groups = model.groups.graph;
    int[] ofAll = start.colorsOn(all);
    int[] classOf =
        IntStream.range(0, model.graph.size).map(v -> ofAll[all.indexOf(groups.name(v))]).toArray();
    int[][] classes = Colors.classes(classOf);
    ColorNames ours = ColorNames.of(model.names);
    ColorNames theirs = ColorNames.of(start.colorNames());
    BitSet taken = new BitSet();
    IntUnaryOperator byFixed =
        c ->
            Arrays.stream(classes[c])
                .map(v -> model.fixed[v])
                .filter(color -> color >= 0 && theirs.find(ours.get(color)) < 0)
                .findFirst()
                .orElse(-1);
    IntUnaryOperator byName = c -> ours.find(start.colorNames().get(c));
    IntUnaryOperator anyFree = c -> taken.nextClearBit(0);
    IntStream inUse = IntStream.range(0, classes.length).filter(c -> classes[c].length > 0);
    int[] largestFirst = Colors.sortedBy(inUse, c -> -classes[c].length);
    int[] colorOf = Colors.blank(classes.length);
    for (IntUnaryOperator rule : List.of(byFixed, byName, anyFree)) {
      for (int c : largestFirst) {
        int color = colorOf[c] < 0 ? rule.applyAsInt(c) : -1;
        if (color >= 0 && color < model.k && !taken.get(color)) {
          colorOf[c] = color;
          taken.set(color);
        }
      }
    }
    return Arrays.stream(classOf).map(c -> c < 0 ? -1 : colorOf[c]).toArray();
  }
}
