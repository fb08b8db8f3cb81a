package org.chromant.lab.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.Svg.Area;

/**
 * Writes the names that fit beside a network's dots, the most important first. A name never covers
 * another. It covers dots only if it is marked or leads a crowd, and has nowhere else to go.
 */
final class NameLayer {
  /** Past this many dots, only the leading vertices are named, and not whichever have room. */
  private static final int CROWD = 300;

  private static final int MOST_IN_A_CROWD = 20;

  /** The corner of a name may touch this many pixels of other dots. */
  private static final int GRAZE = 8;

  private static final int[][] SIDES = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private final Scene scene;
  private final Dots dots;
  private final double size;
  private final Pixels underNames = new Pixels();
  private final Pixels underDots = new Pixels();

  private record Spot(Area box, int side) {}

  private NameLayer(Scene scene, Dots dots) {
    this.scene = scene;
    this.dots = dots;
    size = dots.width() < 400 ? 9 : dots.points().length <= 40 ? 12 : 10;
    for (int v = 0; v < dots.points().length; v++) {
      double half = 0.85 * dots.radii()[v];
      double[] at = dots.points()[v];
      underDots.take(new Area(at[0] - half, at[1] - half, 2 * half, 2 * half));
    }
  }

  static void draw(Scene scene, Dots dots, Svg svg) {
    new NameLayer(scene, dots).draw(svg);
  }

  private void draw(Svg svg) {
    boolean crowded = dots.points().length > CROWD;
    boolean all = Names.areShown(scene.graph());
    Svg letters = new Svg();
    Svg halos = new Svg();
    int[] order = Names.byImportance(scene);
    for (int i = 0; i < (crowded ? CROWD : order.length); i++) {
      int v = order[i];
      boolean faded = scene.isFaded(v) && v != scene.marks().ringed();
      if (Names.isMarked(scene, v) || (all && !(crowded && (faded || i >= MOST_IN_A_CROWD)))) {
        String text = Names.text(scene, v);
        boolean mayCover = !faded && (crowded || Names.isMarked(scene, v));
        find(v, size * Names.ems(text), mayCover, crowded ? 5 : 1)
            .ifPresent(
                spot -> {
                  write(halos, spot, text);
                  write(letters, spot, text, "fill", faded ? Palette.FAINT : Palette.DARK);
                });
      }
    }
    svg.open("g", "font-size", size, "pointer-events", "none");
    openHalos(svg, crowded ? 4 : 2.6);
    svg.include(halos, 0, 0).close("g").include(letters, 0, 0).close("g");
  }

  /** Opens a group whose texts are white rims, over which the same texts can be read anywhere. */
  static void openHalos(Svg svg, double width) {
    Object[] paint = {"fill", Palette.PAPER, "stroke", Palette.PAPER, "stroke-linejoin", "round"};
    svg.open(
        "g", Svg.join(paint, "stroke-width", width, "stroke-opacity", 0.9, "aria-hidden", true));
  }

  /** The end of the text that is near the dot is anchored, as its width is only an estimate. */
  private static void write(Svg svg, Spot spot, String text, Object... attributes) {
    Area box = spot.box();
    String anchor = spot.side() > 0 ? "start" : spot.side() < 0 ? "end" : "middle";
    double x = box.x() + box.width() * (1 - spot.side()) / 2;
    svg.text(Math.rint(x), Math.rint(box.y() + box.height() / 2), anchor, text, attributes);
  }

  private Optional<Spot> find(int v, double width, boolean mayCover, double gap) {
    List<Spot> free = new ArrayList<>();
    double[] at = dots.points()[v];
    for (int[] side : sidesAwayFromEdges(v)) {
      double reach = dots.radii()[v] + (v == scene.marks().ringed() ? 7 : 1.5);
      reach *= side[0] != 0 && side[1] != 0 ? 0.85 : 1;
      double x = at[0] + side[0] * (reach + width / 2) - width / 2;
      double y = at[1] + side[1] * (reach + size / 2) - size / 2;
      Area box = new Area(x, y, width, size);
      boolean inside =
          x >= 1 && y >= 1 && box.right() < dots.width() && box.bottom() < dots.height();
      if (inside && underNames.count(box) == 0) {
        free.add(new Spot(box, side[0]));
      }
    }
    Optional<Spot> best =
        free.stream()
            .min(Comparator.comparingInt(spot -> underDots.count(spot.box())))
            .filter(spot -> mayCover || underDots.count(spot.box()) <= GRAZE);
    best.map(Spot::box)
        .ifPresent(
            box ->
                underNames.take(
                    new Area(box.x() - 3 * gap, box.y() - gap, width + 6 * gap, size + 2 * gap)));
    return best;
  }

  private List<int[]> sidesAwayFromEdges(int v) {
    double[] toward = new double[2];
    for (int u : scene.graph().neighbors(v)) {
      double dx = dots.points()[u][0] - dots.points()[v][0];
      double dy = dots.points()[u][1] - dots.points()[v][1];
      double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
      toward[0] += dx / length;
      toward[1] += dy / length;
    }
    // A corner is harder to tell from another dot's side, so it counts for less.
    return Arrays.stream(SIDES)
        .sorted(
            Comparator.comparingDouble(
                side ->
                    (side[0] * toward[0] + side[1] * toward[1])
                        / (side[0] != 0 && side[1] != 0 ? 3 : 1)))
        .toList();
  }

  /** The pixels of the picture that are taken, row after row. */
  private static final class Pixels {
    private static final int ROW = 1024;

    private final BitSet taken = new BitSet();

    void take(Area box) {
      for (int y = pixel(box.y()); y < pixel(box.bottom()); y++) {
        taken.set(y * ROW + pixel(box.x()), y * ROW + pixel(box.right()));
      }
    }

    int count(Area box) {
      int count = 0;
      for (int y = pixel(box.y()); y < pixel(box.bottom()); y++) {
        count += taken.get(y * ROW + pixel(box.x()), y * ROW + pixel(box.right())).cardinality();
      }
      return count;
    }

    private static int pixel(double place) {
      return (int) Math.max(0, Math.round(place));
    }
  }
}
