package org.chromant.lab.internal.draw;

import java.util.Arrays;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** A queen graph as a chessboard, with each square's color and its number. */
final class Board {
  private static final int SHORTEST_SIDE = 3;
  private static final int LONGEST_SIDE = 32;

  private Board() {}

  /** Returns the board's width if the graph is a queen graph, numbered row by row; otherwise 0. */
  static int columnsOf(Graph graph) {
    for (int columns = SHORTEST_SIDE; columns <= LONGEST_SIDE; columns++) {
      int rows = graph.vertexCount() / columns;
      if (rows * columns == graph.vertexCount()
          && rows >= SHORTEST_SIDE
          && rows <= LONGEST_SIDE
          && graph.degree(0) == rows + columns + Math.min(rows, columns) - 3
          && hasSameEdges(graph, Generators.queen(rows, columns))) {
        return columns;
      }
    }
    return 0;
  }

  static Panel draw(Scene scene, int columns, double room) {
    Graph graph = scene.graph();
    int rows = graph.vertexCount() / columns;
    double side = Math.min(44, Math.min(room - 8, 640) / Math.max(rows, columns));
    Svg svg = new Svg();
    double[][] centers = new double[graph.vertexCount()][];
    for (int v = 0; v < centers.length; v++) {
      int vertex = v;
      int row = v / columns;
      centers[v] = new double[] {4 + side * (v % columns + 0.5), side * (row + 0.5)};
      Look look = scene.look(v);
      if (look.equals(Look.BLANK) && (row + v % columns) % 2 == 1) {
        look = Look.filled("#a9afb9");
      }
      boolean conflict =
          Arrays.stream(graph.neighbors(v)).anyMatch(u -> scene.isConflict(u, vertex));
      (conflict
              ? look.outlined(Palette.ALARM, 3)
              : look.outlined(look.outline(), look.outlineWidth() - 1))
          .open(svg, scene, v, centers[v]);
      svg.rect(
              centers[v][0] - side / 2 + 1,
              centers[v][1] - side / 2 + 1,
              side - 2,
              side - 2,
              "rx",
              3)
          .close("g");
    }
    double[] halfWidths = new double[centers.length];
    Arrays.fill(halfWidths, side / 4);
    Overlay overlay = new Overlay(scene, svg, centers, halfWidths, Math.max(2, side / 2 - 14));
    overlay.drawBelow();
    Look.openLabels(svg, 0.42 * side);
    for (int v = 0; v < centers.length; v++) {
      scene
          .look(v)
          .drawLabel(svg, v, centers[v], scene.color(v) < 0 ? "" : scene.mark(scene.color(v)));
    }
    svg.close("g");
    overlay.drawAbove();
    return new Panel(svg, side * columns + 8, side * rows + 4, centers);
  }

  private static boolean hasSameEdges(Graph one, Graph other) {
    for (int v = 0; v < one.vertexCount(); v++) {
      if (!Arrays.equals(one.neighbors(v), other.neighbors(v))) {
        return false;
      }
    }
    return true;
  }
}
