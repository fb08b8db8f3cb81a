package org.chromant.lab.internal.play;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chromant.Graph;
import org.chromant.internal.graph.Adjacency;
import org.chromant.lab.internal.draw.ClumpLayout;
import org.chromant.lab.internal.draw.Pheromone;
import org.chromant.lab.internal.draw.Placement;
import org.chromant.lab.internal.draw.Scene;
import org.jspecify.annotations.Nullable;

/** Makes each drawing of an animation follow on from those before, so that only changes move. */
public final class Continuity {
  private final Map<Adjacency, Placement> placements = new HashMap<>();
  private final Map<Graph, ClumpLayout> layouts = new HashMap<>();
  private @Nullable Scene previous;

  /** Lays out this scene's graph as the scene does, from now on. */
  public void adoptLayout(Scene scene) {
    if (!scene.placement().equals(Placement.DEFAULT)) {
      placements.putIfAbsent(Adjacency.of(scene.graph()), scene.placement());
    }
  }

  /** Returns the next frame's scene. */
  public Scene next(Scene scene) {
    adoptLayout(scene);
    Scene next =
        scene.with(placements.getOrDefault(Adjacency.of(scene.graph()), scene.placement()));
    if (!next.heading().chosen()) {
      next = next.with(Scene.Heading.NONE);
    }
    if (previous != null
        && previous.graph().equals(next.graph())
        && isAnAnts(next)
        && isAnAnts(previous)) {
      next = next.withColors(renumbered(next.colors(), previous.colors()));
    }
    Pheromone trails = next.marks().trails();
    if (trails != null && next.showsClumps()) {
      ClumpLayout clumps =
          layouts.computeIfAbsent(next.graph(), graph -> new ClumpLayout(graph.vertexCount()));
      next = next.with(next.marks().withClumps(List.of(clumps.place(trails))));
    }
    previous = next;
    return next;
  }

  private static boolean isAnAnts(Scene scene) {
    return scene.marks().trails() != null
        && scene.marks().openClass() < 0
        && scene.colorNames().isEmpty()
        && scene.colors().stream().allMatch(color -> color >= 0 && color < scene.colors().size());
  }

  /**
   * Two ants may build the same classes in another order, which would flash as a change of every
   * color. So each class takes the number of the earlier one that it overlaps most.
   */
  private static List<Integer> renumbered(List<Integer> colors, List<Integer> before) {
    int k = colors.stream().mapToInt(color -> color + 1).max().orElse(0);
    int[][] overlap = new int[k][k];
    for (int v = 0; v < colors.size(); v++) {
      if (before.get(v) < k) {
        overlap[colors.get(v)][before.get(v)]++;
      }
    }
    int[] number = new int[k];
    Arrays.fill(number, -1);
    boolean[] taken = new boolean[k];
    for (int round = 0; round < k; round++) {
      int from = -1;
      int to = -1;
      for (int a = 0; a < k; a++) {
        for (int b = 0; b < k; b++) {
          if (number[a] < 0 && !taken[b] && (from < 0 || overlap[a][b] > overlap[from][to])) {
            from = a;
            to = b;
          }
        }
      }
      number[from] = to;
      taken[to] = true;
    }
    return colors.stream().map(color -> number[color]).toList();
  }
}
