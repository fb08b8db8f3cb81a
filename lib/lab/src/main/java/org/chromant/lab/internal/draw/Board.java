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
    for (int v = 0; v < graph.vertexCount(); v++) {
      int vertex = v;
      double x = 4 + side * (v % columns);
      double y = side * Math.floorDiv(v, columns);
      Look look = scene.look(v);
      boolean dark = look.equals(Look.BLANK) && (v / columns + v % columns) % 2 == 1;
      boolean conflict =
          Arrays.stream(graph.neighbors(v)).anyMatch(u -> scene.isConflict(u, vertex));
      svg.open("g", "opacity", scene.isFaded(v) ? Panel.FADED : 1.0).tooltip(graph.name(v));
      svg.rect(
          x + 1,
          y + 1,
          side - 2,
          side - 2,
          "rx",
          3,
          "fill",
          dark ? "#a9afb9" : look.fill(),
          "stroke",
          conflict ? Palette.ALARM : look.outline(),
          "stroke-width",
          conflict ? 3 : look.outlineWidth() - 1);
      if (scene.color(v) >= 0) {
        look.drawLabel(svg, x + side / 2, y + side / 2, scene.mark(scene.color(v)), 0.42 * side);
      }
      svg.close("g");
    }
    return new Panel(svg, side * columns + 8, side * rows + 4);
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
