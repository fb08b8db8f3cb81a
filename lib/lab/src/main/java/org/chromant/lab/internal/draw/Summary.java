package org.chromant.lab.internal.draw;

import java.util.Arrays;
import org.chromant.Graph;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.Svg.Area;

/**
 * A graph too big to draw, in time linear in its size: the adjacency matrix ordered by class, where
 * a proper coloring leaves the blocks on the diagonal without an edge, and a bar for each class.
 */
final class Summary {
  private static final int MOST_CELLS = 250;
  private static final int MOST_BARS = 200;
  private static final int INK = Integer.parseInt(Palette.INK.substring(1), 16);

  private final Scene scene;
  private final Svg svg = new Svg();
  private final int[] palette;

  /** Where each class starts in the order, then where the uncolored start, then the end. */
  private final int[] starts;

  private final int[] position;

  private Summary(Scene scene) {
    this.scene = scene;
    palette = scene.palette();
    int n = scene.graph().vertexCount();
    int[] group = new int[n];
    Arrays.setAll(
        group,
        v -> scene.color(v) < 0 ? palette.length : Arrays.binarySearch(palette, scene.color(v)));
    starts = new int[palette.length + 2];
    Arrays.stream(group).forEach(g -> starts[g + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    position = Arrays.stream(group).map(g -> next[g]++).toArray();
  }

  static Panel draw(Scene scene, double room) {
    Summary summary = new Summary(scene);
    double side = Math.min(375, room - 8);
    summary.drawMatrix(new Area(4, 0, side, side));
    boolean bars = summary.palette.length > 0 && room > 2 * side;
    if (bars) {
      summary.drawSizes(new Area(side + 70, 0, room - side - 90, side));
    }
    return new Panel(summary.svg, bars ? room : side + 8, side + 42);
  }

  private void drawMatrix(Area area) {
    Graph graph = scene.graph();
    int n = graph.vertexCount();
    int cells = Math.min(n, MOST_CELLS);
    int[][] edges = new int[cells][cells];
    boolean[][] conflicts = new boolean[cells][cells];
    graph.forEachEdge(
        (u, v) -> {
          int row = (int) ((long) position[u] * cells / n);
          int column = (int) ((long) position[v] * cells / n);
          edges[row][column]++;
          conflicts[row][column] |= scene.isConflict(u, v);
        });
    double unit = area.width() / n;
    for (int c = 0; c < Math.min(palette.length, MOST_BARS); c++) {
      double side = unit * (starts[c + 1] - starts[c]);
      svg.rect(
          area.x() + unit * starts[c],
          unit * starts[c],
          side,
          side,
          "fill",
          Palette.ofClass(palette[c]));
    }
    double most = Arrays.stream(edges).flatMapToInt(Arrays::stream).max().orElse(1);
    svg.cells(
        area,
        cells,
        cells,
        (x, y) -> {
          int opacity =
              (int) (170 * Math.min(1, Math.sqrt((edges[x][y] + edges[y][x]) / Math.max(1, most))));
          return conflicts[x][y] || conflicts[y][x] ? 0xffe8384f : (opacity << 24) | INK;
        });
    svg.rect(
        area.x(), area.y(), area.width(), area.height(), "fill", "none", "stroke", Palette.GRID);
    double middle = area.x() + area.width() / 2;
    svg.text(
        middle,
        area.bottom() + 14,
        "middle",
        palette.length == 0 ? "vertices" : "vertices, by class");
    svg.text(
        middle,
        area.bottom() + 30,
        "middle",
        "gray marks the edges" + (palette.length == 0 ? "" : "; a block is a class"));
  }

  private void drawSizes(Area area) {
    int shown = Math.min(palette.length, MOST_BARS);
    int largest = 1;
    for (int c = 0; c < shown; c++) {
      largest = Math.max(largest, starts[c + 1] - starts[c]);
    }
    double top = area.y() + 8;
    double step = area.width() / shown;
    for (int c = 0; c < shown; c++) {
      int size = starts[c + 1] - starts[c];
      double height = Math.max(1, (area.bottom() - top) * size / largest);
      svg.open("g").tooltip("color " + scene.colorName(palette[c]) + ": " + size + " vertices");
      svg.rect(
              area.x() + c * step,
              area.bottom() - height,
              0.85 * step,
              height,
              "fill",
              Palette.ofClass(palette[c]))
          .close("g");
      if (c == 0 || (c + 1) % (shown <= 12 ? 1 : 5 * (1 + shown / 50)) == 0) {
        svg.text(
            area.x() + (c + 0.42) * step, area.bottom() + 14, "middle", scene.mark(palette[c]));
      }
    }
    svg.line(area.x(), top, area.right(), top, Palette.GRID, 1);
    svg.text(area.x() - 6, top, "end", Integer.toString(largest))
        .text(area.x() - 6, area.bottom() - 4, "end", "0");
    svg.turnedText(area.x() - 22, area.y() + area.height() / 2, -90, "middle", "vertices");
    String caption = shown < palette.length ? "color (the first " + shown + ")" : "color";
    svg.text(area.x() + area.width() / 2, area.bottom() + 30, "middle", caption);
  }
}
