package org.chromant.lab.internal.draw;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.internal.graph.Outlines;
import org.chromant.lab.internal.Svg;

/** A drawn scene and the room that it takes. */
public record Panel(Svg svg, double width, double height) {
  public static final double PAGE_WIDTH = 780;
  private static final double TITLE_HEIGHT = 28;
  private static final double GAP = 18;

  /** Draws scenes under their titles, in rows, as one SVG file. */
  public static String document(List<Scene> scenes) {
    return document(scenes, PAGE_WIDTH);
  }

  /** On less than a page, the scenes stand one above the other. */
  public static String document(List<Scene> scenes, double pageWidth) {
    int most = pageWidth < PAGE_WIDTH ? 1 : scenes.size() == 4 ? 2 : 3;
    int columns = Math.max(1, Math.min(most, scenes.size()));
    double room = (pageWidth - GAP * (columns - 1)) / columns;
    Svg page = new Svg();
    double x = 0;
    double y = 0;
    double width = 1;
    double height = 1;
    for (int i = 0; i < scenes.size(); i++) {
      if (i > 0 && i % columns == 0) {
        x = 0;
        y = height + GAP;
      }
      Panel panel = draw(scenes.get(i), room);
      String title = Svg.shorten(scenes.get(i).heading().text(), (int) (room / 6.8));
      double top = title.isEmpty() ? y : y + TITLE_HEIGHT;
      if (!title.isEmpty()) {
        page.text(x + 4, y + 14, "start", title, "font-size", 14);
      }
      page.include(panel.svg, x, top);
      width = Math.max(width, x + Math.max(panel.width, 1.12 * Svg.widthOf(title) + 8));
      height = Math.max(height, top + panel.height);
      x += room + GAP;
    }
    return page.document(
        width,
        height,
        scenes.stream().map(scene -> scene.heading().text()).collect(Collectors.joining("; ")));
  }

  /** Tells whether a drawing shows a graph's vertices one by one, rather than a summary. */
  public static boolean showsVertices(Graph graph) {
    return Outlines.of(graph).isPresent()
        ? graph.vertexCount() <= Atlas.MOST_SHAPES
        : NodeLink.fits(graph) || Board.columnsOf(graph) > 0;
  }

  private static Panel draw(Scene scene, double room) {
    if (!scene.showsClumps()) {
      return drawGraph(scene, room);
    }
    if (!showsVertices(scene.graph()) || isTangle(scene.graph()) || room < 2 * Clumps.SIDE) {
      return Clumps.draw(scene, Math.min(room, 1.4 * Clumps.SIDE));
    }
    double width = room - Clumps.SIDE - 2 * GAP;
    Panel graph = drawGraph(scene, width);
    Panel clumps = Clumps.draw(scene, Clumps.SIDE);
    double height = Math.max(graph.height, clumps.height);
    Svg svg = new Svg().include(graph.svg, Math.max(0, width - graph.width) / 2, 0);
    // On a narrow screen, stage.js moves the clumps below: by this much, into a picture this large.
    double dx = (width - clumps.width) / 2 - width - GAP;
    String below = Svg.point(dx, height) + " " + Svg.point(width, clumps.height);
    svg.open("g", "data-below", below).include(clumps.svg, width + GAP, 0).close("g");
    return new Panel(svg, width + GAP + clumps.width, height);
  }

  /** So many lines would only distract from the clumps. */
  private static boolean isTangle(Graph graph) {
    return graph.edgeCount() > 100 && Outlines.of(graph).isEmpty() && Board.columnsOf(graph) == 0;
  }

  private static Panel drawGraph(Scene scene, double room) {
    if (scene.placement().equals(Placement.DEFAULT)) {
      Optional<Outlines> map = Outlines.of(scene.graph());
      if (map.isPresent()) {
        return Atlas.draw(scene, map.get(), room);
      }
      int boardColumns = Board.columnsOf(scene.graph());
      if (boardColumns > 0) {
        return Board.draw(scene, boardColumns, room);
      }
    }
    return NodeLink.fits(scene.graph()) ? NodeLink.draw(scene, room) : Summary.draw(scene, room);
  }
}
