package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Step;
import org.chromant.lab.internal.Palette;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing shows.
 *
 * @param colors each vertex's color, negative for none
 * @param colorNames what each color is called; none means "1", "2" and so on
 * @param highlight the vertices to bring out; none means all
 * @param step the ant's step whose sets are marked, if any
 */
public record Scene(
    Graph graph,
    List<Integer> colors,
    List<String> colorNames,
    String title,
    Set<Integer> highlight,
    Placement placement,
    @Nullable Step step) {
  public static Scene of(Graph graph, int[] colors, String title) {
    return new Scene(
        graph,
        Arrays.stream(colors).boxed().toList(),
        List.of(),
        title,
        Set.of(),
        Placement.DEFAULT,
        null);
  }

  public static Scene of(Coloring coloring) {
    Scene plain = of(coloring.graph(), coloring.toArray(), coloring.toString());
    return new Scene(
        plain.graph,
        plain.colors,
        coloring.colorNames(),
        plain.title,
        Set.of(),
        Placement.DEFAULT,
        null);
  }

  public static Scene of(Step step, String title) {
    return new Scene(
        step.graph(),
        Arrays.stream(step.colors()).boxed().toList(),
        List.of(),
        title,
        Set.of(),
        Placement.DEFAULT,
        step);
  }

  public Scene withTitle(String other) {
    return new Scene(graph, colors, colorNames, other, highlight, placement, step);
  }

  public Scene withHighlight(Set<Integer> other) {
    return new Scene(graph, colors, colorNames, title, other, placement, step);
  }

  public Scene withPlacement(Placement other) {
    return new Scene(graph, colors, colorNames, title, highlight, other, step);
  }

  int color(int vertex) {
    return colors.get(vertex);
  }

  String colorName(int color) {
    return colorNames.isEmpty() ? Long.toString(color + 1L) : colorNames.get(color);
  }

  /** Returns what stands for a color where there is no room: its name if all are that short. */
  String mark(int color) {
    return colorNames.stream().allMatch(name -> name.length() <= 3)
        ? colorName(color)
        : Long.toString(color + 1L);
  }

  /** Returns the colors in use, in increasing order. */
  int[] palette() {
    return colors.stream()
        .mapToInt(Integer::intValue)
        .filter(color -> color >= 0)
        .distinct()
        .sorted()
        .toArray();
  }

  boolean isConflict(int u, int v) {
    return color(u) >= 0 && color(u) == color(v);
  }

  /** Tells whether a vertex stays in the background: not highlighted, or in a finished class. */
  boolean isFaded(int vertex) {
    boolean finished = step != null && color(vertex) >= 0 && color(vertex) != step.color();
    return finished || (!highlight.isEmpty() && !highlight.contains(vertex));
  }

  Look look(int vertex) {
    if (color(vertex) >= 0) {
      return Look.filled(Palette.ofClass(color(vertex)));
    }
    if (step == null) {
      return Look.BLANK;
    }
    return Arrays.binarySearch(step.b(), vertex) >= 0
        ? Look.BLOCKED
        : Look.candidate(Palette.ofClass(step.color()));
  }
}
