package org.chromant.lab.internal.draw;

import java.util.List;
import java.util.Objects;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** The vertices as dots, which the trails have placed: a cloud at first, and classes in the end. */
public final class Clumps {
  static final double SIDE = 280;
  private static final int MOST_NAMED = 26;

  private Clumps() {}

  /** Draws a square of dots. The name tells one square's dots from another's in a film. */
  public static Svg square(Scene scene, double side, String name) {
    Pheromone trails = Objects.requireNonNull(scene.marks().trails());
    int n = scene.graph().vertexCount();
    List<double[]> places =
        scene.marks().clumps().isEmpty()
            ? List.of(new ClumpLayout(n).place(trails))
            : scene.marks().clumps();
    double radius = side * ClumpLayout.radius(n);
    Svg svg = new Svg().open("g", "data-clumps", name);
    svg.rect(0.5, 0.5, side, side, "rx", 8, "fill", "none", "stroke", Palette.GRID);
    for (int v = 0; v < n; v++) {
      Look look = scene.look(v);
      Object[] dot =
          Svg.join(
              Svg.gliding(name + v, side * places.get(v)[0], side * places.get(v)[1]),
              "fill",
              look.fill(),
              "data-vertex",
              v);
      if (n > MOST_NAMED) {
        svg.add("circle", Svg.join(dot, "r", radius));
      } else {
        String label = scene.graph().label(v);
        svg.open("g", dot).tooltip(label).add("circle", "r", radius);
        look.drawLabel(svg, v, new double[2], initial(label), "font-size", 13, "font-weight", 600);
        svg.close("g");
      }
    }
    return svg.close("g");
  }

  /** Draws the square over a line that says how to read it. */
  static Panel draw(Scene scene, double side) {
    Svg svg = square(scene, side, "");
    svg.text(
        side / 2, side + 14, "middle", "Strong trails pull the dots together.", "font-size", 13);
    return new Panel(svg, side + 1, side + 26);
  }

  private static String initial(String name) {
    return name.length() <= 2 ? name : name.substring(0, name.offsetByCodePoints(0, 1));
  }
}
