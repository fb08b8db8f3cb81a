package org.chromant.lab.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Outlines;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.Svg.Area;

/** A graph that is a map, as colored regions with their names. */
final class Atlas {
  /** Past this many, a shape for each region would take megabytes, so the map becomes pixels. */
  static final int MOST_SHAPES = 4000;

  /** A map of up to this many regions has room for all of their names. */
  static final int FEW_REGIONS = 30;

  private static final double OVERHANG_SIZE = 10;
  private static final double LABEL_SIZE = 15;
  private static final double SMALLEST_LABEL = 6;
  private static final String BORDER = "#30343b";
  private static final Object[] FINE = {"transform", "scale(0.1)"};

  /** Every frame of an animation asks again, and finding them takes longer than all the rest. */
  private static final Map<Outlines, List<Optional<double[]>>> CENTERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Scene scene;
  private final Graph graph;
  private final Outlines map;
  private final Projection page;
  private final double[][] centers;
  private final Svg svg = new Svg();

  /** A map to zoom into has finer outlines, and its script writes the names. */
  private final boolean zooms;

  private Atlas(Scene scene, Outlines map, double room, boolean zooms) {
    this.zooms = zooms;
    this.scene = scene;
    this.map = map;
    graph = scene.graph();
    double widest = Math.min(room, Math.max(560, 125 * Math.sqrt(graph.vertexCount())));
    page = new Projection(map, graph.vertexCount(), widest, 560);
    centers =
        centersOf(map, graph.vertexCount()).stream()
            .map(
                center ->
                    center.map(
                        at -> new double[] {Math.rint(page.x(at[0])), Math.rint(page.y(at[1]))}))
            .map(center -> center.orElse(new double[2]))
            .toArray(double[][]::new);
  }

  static Panel draw(Scene scene, Outlines map, double room, boolean zooms) {
    Atlas atlas = new Atlas(scene, map, room, zooms);
    if (scene.graph().vertexCount() <= MOST_SHAPES) {
      atlas.drawShapes();
    } else {
      atlas.drawPixels();
    }
    return new Panel(atlas.svg, atlas.page.width, atlas.page.height, atlas.centers);
  }

  /** Returns a point in each region, with y growing downward, unless one has no shape. */
  static Optional<double[][]> centers(Outlines map, int regions) {
    Projection page = new Projection(map, regions, 1000, 1000);
    double[][] points =
        centersOf(map, regions).stream()
            .flatMap(Optional::stream)
            .map(at -> new double[] {page.x(at[0]), page.y(at[1])})
            .toArray(double[][]::new);
    return points.length == regions ? Optional.of(points) : Optional.empty();
  }

  private static List<Optional<double[]>> centersOf(Outlines map, int regions) {
    return CENTERS.computeIfAbsent(
        map,
        key ->
            IntStream.range(0, regions).mapToObj(v -> Optional.ofNullable(key.center(v))).toList());
  }

  private void drawShapes() {
    int n = graph.vertexCount();
    double[] rooms = new double[n];
    svg.open("g", "fill-rule", "evenodd", "stroke-linejoin", "round");
    for (int v = 0; v < n; v++) {
      rooms[v] = room(v, centers[v]);
      Look look = scene.look(v);
      look.outlined(look.opacity() < 1 ? Palette.INK : BORDER, n > 300 ? 0.3 : 0.8)
          .open(svg, scene, v, centers[v]);
      svg.add("path", Svg.join(zooms ? FINE : new Object[0], "d", outline(v))).close("g");
    }
    svg.close("g");
    double[] halfWidths = new double[n];
    Arrays.setAll(
        halfWidths,
        v -> Math.max(7, Math.min(rooms[v], halfLabel(graph.label(v)) * LABEL_SIZE / 12)));
    Overlay overlay = new Overlay(scene, svg, centers, halfWidths, 8);
    overlay.drawBelow();
    drawConflicts();
    if (!zooms) {
      drawLabels(rooms);
    }
    overlay.drawAbove();
  }

  /**
   * Whole pixels are enough, or tenths to zoom into, and neighbors round the points that they share
   * alike.
   */
  private String outline(int region) {
    int steps = zooms ? 10 : 1;
    StringBuilder path = new StringBuilder();
    for (double[] ring : map.rings(region)) {
      long x = 0;
      long y = 0;
      int start = path.length();
      for (int at = 0; at < ring.length; at += 2) {
        long dx = Math.round(steps * page.x(ring[at])) - x;
        long dy = Math.round(steps * page.y(ring[at + 1])) - y;
        if (at == 0) {
          path.append('M').append(dx).append(' ').append(dy).append("l0 0");
        } else if (dx != 0 || dy != 0) {
          path.append(dx < 0 ? "" : " ").append(dx).append(dy < 0 ? "" : " ").append(dy);
        }
        x += dx;
        y += dy;
      }
      path.append(path.length() > start ? "z" : "");
    }
    return path.toString();
  }

  /** Returns how far a label can reach to each side of a region's center; 0 in a flat region. */
  private double room(int region, double[] center) {
    double sideways = Double.POSITIVE_INFINITY;
    double upright = Double.POSITIVE_INFINITY;
    for (double[] ring : map.rings(region)) {
      for (int at = 0; at < ring.length; at += 2) {
        int next = (at + 2) % ring.length;
        double x1 = page.x(ring[at]) - center[0];
        double y1 = page.y(ring[at + 1]) - center[1];
        double x2 = page.x(ring[next]) - center[0];
        double y2 = page.y(ring[next + 1]) - center[1];
        sideways = Math.min(sideways, crossing(x1, y1, x2, y2));
        upright = Math.min(upright, crossing(y1, x1, y2, x2));
      }
    }
    return upright < SMALLEST_LABEL / 2 || Double.isInfinite(sideways) ? 0 : sideways + 1;
  }

  /** Returns how far from the origin a segment crosses the first axis; infinity if it does not. */
  private static double crossing(double a1, double b1, double a2, double b2) {
    return (b1 < 0) == (b2 < 0)
        ? Double.POSITIVE_INFINITY
        : Math.abs(a1 + (a2 - a1) * b1 / (b1 - b2));
  }

  /** Measures at size 12. Labels are bold, and so a little wider than plain text. */
  private static double halfLabel(String text) {
    return 0.54 * Svg.widthOf(text);
  }

  /** A conflict is a bar across the border, which stops short of the two names. */
  private void drawConflicts() {
    svg.open("g", "stroke-linecap", "round");
    graph.forEachEdge(
        (u, v) -> {
          if (scene.isConflict(u, v)) {
            double dx = (centers[v][0] - centers[u][0]) / 3;
            double dy = (centers[v][1] - centers[u][1]) / 3;
            double x = centers[u][0] + dx;
            double y = centers[u][1] + dy;
            svg.line(x, y, x + dx, y + dy, "#ffffff", 9);
            svg.line(x, y, x + dx, y + dy, Palette.ALARM, 5);
          }
        });
    svg.close("g");
  }

  /** A label shrinks to fit its region. If the name cannot, the color's number may. */
  private void drawLabels(double[] rooms) {
    boolean numbered = scene.needsNumbers();
    boolean[] isNamed = new boolean[centers.length];
    List<Rectangle2D> taken = new ArrayList<>();
    Look.openLabels(svg, LABEL_SIZE);
    for (int v = 0; v < centers.length; v++) {
      String number = numbered && scene.color(v) >= 0 ? scene.mark(scene.color(v)) : "";
      for (String label :
          List.of(graph.label(v) + (number.isEmpty() ? "" : ": " + number), number)) {
        double size = Math.floor(Math.min(LABEL_SIZE, 12 * rooms[v] / halfLabel(label)));
        if (!label.isEmpty() && size >= SMALLEST_LABEL) {
          scene.look(v).drawLabel(svg, v, centers[v], label, "font-size", size);
          isNamed[v] = !label.equals(number);
          taken.add(box(centers[v][0], centers[v][1], label, size));
          break;
        }
      }
    }
    svg.close("g");
    boolean isFew = map.isGeographic() && centers.length <= FEW_REGIONS;
    for (int v = 0; v < centers.length; v++) {
      if (!isNamed[v] && (isFew || (scene.isHighlighted(v) && map.isGeographic()))) {
        drawOverhanging(v, taken);
      }
    }
  }

  /** Writes a name that is wider than its region, where it covers no other. */
  private void drawOverhanging(int region, List<Rectangle2D> taken) {
    String name = graph.label(region);
    double half = OVERHANG_SIZE * Names.ems(name) / 2;
    double x = Math.max(half, Math.min(page.width - half, centers[region][0]));
    for (int line : new int[] {0, -1, 1}) {
      double y = centers[region][1] + line * OVERHANG_SIZE;
      Rectangle2D box = box(x, y, name, OVERHANG_SIZE);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        Object[] font = {"font-size", OVERHANG_SIZE, "pointer-events", "none"};
        NameLayer.openHalos(svg, 2.6);
        svg.text(x, y, "middle", name, font).close("g");
        svg.text(x, y, "middle", name, Svg.join(font, "fill", Palette.DARK));
        return;
      }
    }
  }

  private static Rectangle2D box(double x, double y, String text, double size) {
    double width = size * Names.ems(text);
    return new Rectangle2D.Double(x - width / 2, y - size / 2, width, size);
  }

  private void drawPixels() {
    int zoom = 2;
    var image =
        new BufferedImage(
            (int) (zoom * page.width), (int) (zoom * page.height), BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.scale(zoom, zoom);
    for (int v = 0; v < graph.vertexCount(); v++) {
      int region = v;
      var shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (double[] ring : map.rings(v)) {
        for (int at = 0; at < ring.length; at += 2) {
          if (at == 0) {
            shape.moveTo(page.x(ring[at]), page.y(ring[at + 1]));
          } else {
            shape.lineTo(page.x(ring[at]), page.y(ring[at + 1]));
          }
        }
      }
      boolean conflict =
          Arrays.stream(graph.neighbors(v)).anyMatch(u -> scene.isConflict(u, region));
      Look look = scene.look(v);
      int rgb = Color.decode(conflict ? Palette.ALARM : look.fill()).getRGB() & 0xffffff;
      pen.setColor(new Color((int) (255 * look.opacity()) << 24 | rgb, true));
      pen.fill(shape);
    }
    pen.dispose();
    svg.cells(
        new Area(0, 0, page.width, page.height),
        image.getWidth(),
        image.getHeight(),
        image::getRGB);
    double[] halfWidths = new double[centers.length];
    Arrays.fill(halfWidths, 3);
    Overlay overlay = new Overlay(scene, svg, centers, halfWidths, 3);
    overlay.drawBelow();
    overlay.drawAbove();
  }
}
