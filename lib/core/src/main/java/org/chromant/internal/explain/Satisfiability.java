package org.chromant.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.search.Feasibility;
import org.chromant.internal.run.Run;

/** Tests parts of a problem: can they meet their constraints with one of some choices of colors? */
final class Satisfiability implements SubsetTest {
  /** About what making a model and backtracking on a small one cost. */
  private static final long WORK_A_TEST = 1_000_000;

  private final Model model;
  private final List<int[]> palettes;
  private final Run run;
  private final Effort effort;

  Satisfiability(Model model, List<int[]> palettes, Run run, Effort effort) {
    this.model = model;
    this.palettes = palettes;
    this.run = run;
    this.effort = effort;
  }

  static Model part(Model model, int[] vertices, int[] palette) {
    return new Model(model, v -> Arrays.binarySearch(vertices, v) >= 0, palette);
  }

  @Override
  public Verdict test(int[] vertices, long work) {
    boolean isOpen = false;
    for (int[] palette : palettes) {
      effort.spend(WORK_A_TEST);
      Optional<Boolean> answer =
          Feasibility.of(
              part(model, vertices, palette), run, graph -> colorable(graph, palette.length, work));
      if (answer.orElse(false)) {
        return new Colorable(new int[0]);
      }
      isOpen |= answer.isEmpty();
    }
    return isOpen || mayChooseOtherColors(vertices) ? new Open() : new Refuted(vertices);
  }

  /**
   * Each choice holds all fixed colors. Vertices that are not fixed to one of those could take
   * another color in its place, which may suit their lists or sizes better.
   */
  private boolean mayChooseOtherColors(int[] vertices) {
    long fixed =
        Arrays.stream(vertices).map(v -> model.fixed[v]).filter(c -> c >= 0).distinct().count();
    return fixed < model.fixedColors
        && palettes.get(0).length < model.k
        && (model.hasLists() || model.seats != null);
  }

  private Optional<Boolean> colorable(Adjacency graph, int k, long work) {
    Verdict verdict =
        new Colorability(graph, k, effort).test(IntStream.range(0, graph.size).toArray(), work);
    return verdict instanceof Open ? Optional.empty() : Optional.of(verdict instanceof Colorable);
  }
}
