package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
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
   * A class keeps its name if the problem has that color. The others, largest first, take the color
   * that one of their vertices is fixed to, or else a free one while there are any.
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
    ColorNames names = ColorNames.of(model.names);
    int[] colorOf = Colors.blank(classes.length);
    BitSet taken = new BitSet();
    for (int c = 0; c < classes.length; c++) {
      colorOf[c] = classes[c].length == 0 ? -1 : names.find(start.colorNames().get(c));
      if (colorOf[c] >= 0) {
        taken.set(colorOf[c]);
      }
    }
    int[] largestFirst =
        Colors.sortedBy(IntStream.range(0, classes.length), c -> -classes[c].length);
    for (boolean byFixed : new boolean[] {true, false}) {
      for (int c : largestFirst) {
        int color =
            byFixed
                ? Arrays.stream(classes[c]).map(v -> model.fixed[v]).max().orElse(-1)
                : taken.nextClearBit(0);
        if (colorOf[c] < 0 && color >= 0 && color < model.k && !taken.get(color)) {
          colorOf[c] = color;
          taken.set(color);
        }
      }
    }
    return Arrays.stream(classOf).map(c -> c < 0 ? -1 : colorOf[c]).toArray();
  }
}
