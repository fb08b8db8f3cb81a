package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.TreeSet;
import org.chromant.Graph;
import org.chromant.internal.graph.Metadata;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.Svg.Area;

/**
 * A graph as its adjacency matrix, in time linear in its size. It is ordered by class, so a proper
 * coloring leaves the blocks on the diagonal without an edge. Beside it stand the rows' names, or
 * else a bar for each class.
 */
final class Matrix {
  private static final int MOST_CELLS = 250;
  private static final int MOST_BARS = 200;
  private static final int MOST_NAMED = 80;
  private static final int INK = Integer.parseInt(Palette.INK.substring(1), 16);

  private final Scene scene;
  private final Svg svg = new Svg();
  private final int[] palette;

  /** Where each class starts in the order, then where the uncolored start, then the end. */
  private final int[] starts;

  private final int[] position;

  private Matrix(Scene scene) {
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

  /** Tells whether the rows that have room are named: where that was asked, or all of them do. */
  static boolean namesRows(Scene scene) {
    Graph graph = scene.graph();
    return scene.marks().singleOut()
        || Metadata.of(graph).labelKey() != null
        || (graph.vertexCount() <= MOST_NAMED && Names.areWords(graph));
  }

  static Panel draw(Scene scene, double room) {
    Matrix matrix = new Matrix(scene);
    int n = matrix.position.length;
    boolean named = namesRows(scene);
    double side =
        named ? Math.min(Math.min(620, 22.0 * n + 80), 0.8 * room) : Math.min(375, room - 8);
    Area area = new Area(4, 0, side, side);
    matrix.drawMatrix(area);
    double[][] diagonal = new double[n][];
    Arrays.setAll(
        diagonal, v -> new double[] {area.x() + matrix.middle(v, area), matrix.middle(v, area)});
    double width = Math.max(side + 8, Math.min(room, 270));
    if (named) {
      width = Math.max(width, matrix.drawRows(area, room));
    } else if (matrix.palette.length > 0 && room > 2 * side) {
      matrix.drawSizes(new Area(side + 70, 0, room - side - 90, side));
      width = room;
    }
    return new Panel(matrix.svg, width, side + 42, diagonal);
  }

  private double middle(int vertex, Area area) {
    return area.height() * (position[vertex] + 0.5) / position.length;
  }

  /** Draws each row's look, and the names that fit, and returns how far to the right they reach. */
  private double drawRows(Area area, double room) {
    int n = position.length;
    int[] order = Names.byImportance(scene);
    int[] strip = new int[Math.min(n, MOST_CELLS)];
    for (int i = n - 1; i >= 0; i--) {
      Look look = scene.look(order[i]);
      strip[(int) ((long) position[order[i]] * strip.length / n)] =
          (int) (255 * look.opacity()) << 24 | Integer.parseInt(look.fill().substring(1), 16);
    }
    svg.cells(new Area(area.right() + 3, 0, 7, area.height()), 1, strip.length, (x, y) -> strip[y]);
    double size = Math.max(n <= MOST_NAMED ? 7 : 10, Math.min(12, area.height() / n));
    double left = area.right() + 13;
    double right = left;
    TreeSet<Double> taken = new TreeSet<>();
    boolean all = Names.areWords(scene.graph());
    for (int v : order) {
      double y = middle(v, area);
      if ((all || Names.isMarked(scene, v))
          && taken.subSet(y - size + 0.01, y + size - 0.01).isEmpty()) {
        taken.add(y);
        String text =
            Svg.shorten(Names.text(scene, v), Math.max(2, (int) ((room - left) / size / 0.6)));
        double opacity = scene.isFaded(v) ? 0.45 : 1;
        svg.text(left, Math.max(size / 2, y), "start", text, "font-size", size, "opacity", opacity);
        right = Math.max(right, left + size * Names.ems(text));
      }
    }
    int ringed = scene.marks().ringed();
    if (ringed >= 0) {
      double half = Math.max(1.5, area.height() / n / 2);
      Object[] frame = {"fill", "none", "stroke", Palette.INK, "stroke-width", 1.2};
      svg.rect(area.x(), middle(ringed, area) - half, area.width(), 2 * half, frame);
      svg.rect(area.x() + middle(ringed, area) - half, 0, 2 * half, area.height(), frame);
    }
    return Math.min(room, right + 2);
  }

  private void drawMatrix(Area area) {
    Graph graph = scene.graph();
    int n = graph.vertexCount();
    int cells = Math.min(n, MOST_CELLS);
    int[][] edges = new int[cells][cells];
    boolean[][] conflicts = new boolean[cells][cells];
    boolean[][] lit = new boolean[cells][cells];
    boolean fades = scene.marks().highlight() != null;
    graph.forEachEdge(
        (u, v) -> {
          int row = (int) ((long) position[u] * cells / n);
          int column = (int) ((long) position[v] * cells / n);
          edges[row][column]++;
          conflicts[row][column] |= scene.isConflict(u, v);
          lit[row][column] |= fades && scene.isHighlighted(u) && scene.isHighlighted(v);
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
          Palette.ofClass(palette[c]),
          "opacity",
          fades ? 0.3 : 1);
    }
    double most = Arrays.stream(edges).flatMapToInt(Arrays::stream).max().orElse(1);
    svg.cells(
        area,
        cells,
        cells,
        (x, y) -> {
          double share = Math.min(1, Math.sqrt((edges[x][y] + edges[y][x]) / Math.max(1, most)));
          int opacity = lit[x][y] || lit[y][x] ? 255 : (int) ((fades ? 40 : 170) * share);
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
