package org.chromant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chromant.internal.problem.check.Audit;
import org.chromant.internal.problem.model.ColorNames;

/** What is wrong, if anything, with an assignment of colors that came from anywhere. */
public final class Verification {
  private static final int SHOWN = 3;

  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> violations;
  private final int colorCount;

  private Verification(Graph graph, int[] colors, List<String> violations) {
    this.violations = List.copyOf(violations);
    if (colors.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          colors.length + " colors were given for " + graph.vertexCount() + " vertices");
    }
    graph.forEachEdge(
        (u, v) -> {
          if (colors[u] >= 0 && colors[u] == colors[v]) {
            conflicts.add(new Conflict(graph.name(u), graph.name(v), colors[u]));
          }
        });
    for (int v = 0; v < colors.length; v++) {
      if (colors[v] < 0) {
        missing.add(graph.name(v));
      }
    }
    colorCount = (int) Arrays.stream(colors).filter(color -> color >= 0).distinct().count();
  }

  /** Checks one color for each vertex. A negative color marks a vertex that has none. */
  public static Verification of(Graph graph, int... colors) {
    return new Verification(graph, colors, List.of());
  }

  /**
   * Checks colors against a problem's graph and constraints. Balance, spread and what to keep are
   * aims, and are not checked.
   *
   * @param colors the name of each vertex's color, as {@link Coloring#toNamedMap()} gives them;
   *     conflicts number the colors from 0, in the order in which this map first has them
   * @throws IllegalArgumentException if the map names a vertex that the graph does not have
   */
  public static Verification of(Problem problem, Map<String, ?> colors) {
    ColorNames names = new ColorNames();
    int[] numbered = problem.settled().number(colors, names);
    return of(problem, numbered, names.list());
  }

  static Verification of(Problem problem, int[] colors, List<String> names) {
    return new Verification(
        problem.graph(), colors, Audit.violations(problem.settled(), colors, names));
  }

  /** Tells whether nothing is wrong. */
  public boolean isValid() {
    return conflicts.isEmpty() && missing.isEmpty() && violations.isEmpty();
  }

  /** Returns the edges whose ends share a color. */
  public List<Conflict> conflicts() {
    return List.copyOf(conflicts);
  }

  /** Returns the names of the vertices that have no color. */
  public List<String> missing() {
    return List.copyOf(missing);
  }

  /** Returns a sentence for each constraint of a problem that is broken. */
  public List<String> violations() {
    return violations;
  }

  /** Returns the number of distinct colors in use. */
  public int colorCount() {
    return colorCount;
  }

  @Override
  public String toString() {
    if (isValid()) {
      return "valid, with " + colorCount + (colorCount == 1 ? " color" : " colors");
    }
    List<String> faults = new ArrayList<>();
    describe(faults, "conflicts", conflicts.stream().map(c -> c.u() + "-" + c.v()).toList());
    describe(faults, "vertices without a color", missing);
    describe(faults, "broken constraints", violations);
    return String.join("; ", faults);
  }

  private static void describe(List<String> faults, String kind, List<String> items) {
    if (!items.isEmpty()) {
      String first = String.join(", ", items.subList(0, Math.min(SHOWN, items.size())));
      faults.add(
          kind + ": " + items.size() + " (" + first + (items.size() > SHOWN ? ", ...)" : ")"));
    }
  }

  /**
   * An edge whose ends share a color.
   *
   * @param u one end's name
   * @param v the other end's name
   * @param color the color that they share, as it was given
   */
  public record Conflict(String u, String v, int color) {}
}
