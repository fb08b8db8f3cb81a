package org.chromant.lab.internal.draw;

import java.util.List;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.internal.graph.Outlines;
import org.chromant.lab.internal.Captions;
import org.chromant.lab.internal.Svg;

/**
 * A drawn scene and the room that it takes.
 *
 * @param points where each vertex is; none if the panel does not say
 */
@SuppressWarnings("ArrayRecordComponent") // Panels are never compared.
public record Panel(Svg svg, double width, double height, double[][] points) {
  public static final double PAGE_WIDTH = 780;
  private static final double TITLE_HEIGHT = 28;
  private static final double GAP = 18;

  Panel(Svg svg, double width, double height) {
    this(svg, width, height, new double[0][]);
  }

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

  /** Tells whether a graph is small enough for a film or a puzzle, which go vertex by vertex. */
  public static boolean showsVertices(Graph graph) {
    return Outlines.of(graph).isPresent()
        ? graph.vertexCount() <= Atlas.MOST_SHAPES
        : Discs.fits(graph) || Board.columnsOf(graph) > 0;
  }

  private static Panel draw(Scene scene, double room) {
    if (!scene.showsClumps()) {
      return drawGraph(scene, room);
    }
    boolean asked = scene.marks().singleOut() || !scene.placement().equals(Placement.DEFAULT);
    boolean isNarrow = room < 2 * Clumps.SIDE;
    if (!asked && (!showsVertices(scene.graph()) || isTangle(scene.graph()) || isNarrow)) {
      return Clumps.draw(scene, Math.min(room, 1.4 * Clumps.SIDE));
    }
    if (isNarrow) {
      return drawGraph(scene, room).over(Clumps.draw(scene, Math.min(room, Clumps.SIDE)));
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
    Form form = Form.of(scene, room);
    if (form == Form.NETWORK) {
      Excerpt shown = Excerpt.of(scene);
      Panel picture = Network.draw(shown.scene(), Dots.of(shown.scene(), room));
      Panel keyed = Legend.belowNetwork(shown.scene(), picture, room);
      if (shown.remark().isEmpty()) {
        return keyed;
      }
      Svg remark = new Svg();
      return new Panel(remark, room, Captions.draw(remark, shown.remark(), 0, 0, room)).over(keyed);
    }
    Panel picture = plain(scene, form, room, /* zooms= */ false);
    boolean isKeyed = form == Form.BOARD || (form == Form.MATRIX && !Matrix.namesRows(scene));
    return isKeyed ? picture : Legend.below(scene, picture, room);
  }

  /** Draws a scene with no title and no legend, in any form but that of a network. */
  static Panel plain(Scene scene, Form form, double room, boolean zooms) {
    return switch (form) {
      case MAP -> Atlas.draw(scene, Outlines.of(scene.graph()).orElseThrow(), room, zooms);
      case BOARD -> Board.draw(scene, Board.columnsOf(scene.graph()), room);
      case MATRIX -> Matrix.draw(scene, room);
      default -> Discs.draw(scene, room);
    };
  }

  private Panel over(Panel lower) {
    Svg both = new Svg().include(svg, 0, 0).include(lower.svg, 0, height + 4);
    return new Panel(both, Math.max(width, lower.width), height + 4 + lower.height);
  }
}
