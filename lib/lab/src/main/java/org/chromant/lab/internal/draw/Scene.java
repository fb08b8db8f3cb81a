package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/**
 * What a drawing shows.
 *
 * @param colors each vertex's color, negative for none
 * @param colorNames what each color is called; none means "1", "2" and so on
 */
public record Scene(
    Graph graph,
    List<Integer> colors,
    List<String> colorNames,
    Heading heading,
    Placement placement,
    Marks marks) {

  /** The line above a drawing. Unless the user chose it, an animation's caption replaces it. */
  public record Heading(String text, boolean chosen) {
    public static final Heading NONE = new Heading("", false);
  }

  public static Scene of(Graph graph, int[] colors, List<String> colorNames, String title) {
    return new Scene(
        graph,
        Arrays.stream(colors).boxed().toList(),
        colorNames,
        new Heading(title, false),
        Placement.DEFAULT,
        Marks.NONE);
  }

  /** Takes the same vertices and edges with other labels. */
  public Scene with(Graph other) {
    return new Scene(other, colors, colorNames, heading, placement, marks);
  }

  public Scene with(Heading other) {
    return new Scene(graph, colors, colorNames, other, placement, marks);
  }

  public Scene with(Placement other) {
    return new Scene(graph, colors, colorNames, heading, other, marks);
  }

  public Scene with(Marks other) {
    return new Scene(graph, colors, colorNames, heading, placement, other);
  }

  public Scene withColors(List<Integer> other) {
    return new Scene(graph, other, colorNames, heading, placement, marks);
  }

  public Scene withColorNames(List<String> other) {
    return new Scene(graph, colors, other, heading, placement, marks);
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

  /** Returns what a pointer shows over a vertex. In a frame it must hold for every other too. */
  String tooltip(int vertex) {
    return color(vertex) < 0 || heading.text().isEmpty()
        ? graph.label(vertex)
        : graph.label(vertex) + ": color " + colorName(color(vertex));
  }

  /** Returns a vertex's note, or else its chance, or else nothing. */
  String note(int vertex) {
    if (!marks.notes().isEmpty()) {
      return Svg.shorten(marks.notes().get(vertex), 10);
    }
    if (marks.chances().isEmpty()) {
      return "";
    }
    double chance = marks.chances().get(vertex);
    if (chance > 1e-9 && chance < 0.005) {
      return "<1%";
    }
    return chance > 0 || mayJoin(vertex) ? Math.round(100 * chance) + "%" : "";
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

  /** Tells whether there are too many colors to tell apart without their numbers. */
  boolean needsNumbers() {
    return !Palette.suffices(colors.stream().mapToInt(color -> color).max().orElse(0) + 1);
  }

  boolean isConflict(int u, int v) {
    return color(u) >= 0 && color(u) == color(v);
  }

  /** Tells whether a vertex stays in the background: not highlighted, or in a finished class. */
  boolean isFaded(int vertex) {
    int open = marks.openClass();
    boolean finished = open >= 0 && color(vertex) >= 0 && color(vertex) != open;
    return finished || (marks.highlight() != null && !isHighlighted(vertex));
  }

  boolean isHighlighted(int vertex) {
    Set<Integer> chosen = marks.highlight();
    return chosen != null && chosen.contains(vertex);
  }

  /** Tells whether a vertex is a candidate for the class that is being built. */
  boolean mayJoin(int vertex) {
    int open = marks.openClass();
    return open >= 0
        && color(vertex) < 0
        && Arrays.stream(graph.neighbors(vertex)).noneMatch(u -> color(u) == open);
  }

  /** Returns the vertices whose trails shade the others: the open class, or the ringed vertex. */
  int[] viewpoint() {
    int open = marks.openClass();
    return IntStream.range(0, marks.trails() == null ? 0 : colors.size())
        .filter(v -> open >= 0 ? color(v) == open : v == marks.ringed())
        .toArray();
  }

  /** Tells whether the trails are shown as clumps, and not from a viewpoint. */
  public boolean showsClumps() {
    return marks.trails() != null && marks.openClass() < 0 && marks.ringed() < 0;
  }

  Look look(int vertex) {
    int open = marks.openClass();
    Pheromone trails = marks.trails();
    int[] from = viewpoint();
    boolean isShaded = from.length > 0 && (open >= 0 ? mayJoin(vertex) : vertex != from[0]);
    Look look;
    if (trails != null && isShaded) {
      look =
          graph.adjacent(vertex, from[0])
              ? Look.NEIGHBOR
              : Look.filled(trails.shade(vertex, from)).outlined(Palette.INK, 1);
    } else if (color(vertex) >= 0) {
      look = Look.filled(Palette.ofClass(color(vertex)));
    } else if (open < 0) {
      look = Look.BLANK;
    } else {
      look = mayJoin(vertex) ? Look.candidate(Palette.ofClass(open)) : Look.BLOCKED;
    }
    return isFaded(vertex) ? look.faded() : look;
  }
}
