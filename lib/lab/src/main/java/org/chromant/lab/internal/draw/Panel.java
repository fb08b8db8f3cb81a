package org.chromant.lab.internal.draw;

import java.util.List;
import java.util.stream.Collectors;
import org.chromant.lab.internal.Svg;

/** A drawn scene and the room that it takes. */
public record Panel(Svg svg, double width, double height) {
  static final double FADED = 0.28;

  private static final double PAGE_WIDTH = 780;
  private static final double TITLE_HEIGHT = 32;
  private static final double GAP = 18;

  /** Draws scenes under their titles, in rows, as one SVG file. */
  public static String document(List<Scene> scenes) {
    int columns = scenes.size() == 4 ? 2 : Math.max(1, Math.min(3, scenes.size()));
    double room = (PAGE_WIDTH - GAP * (columns - 1)) / columns;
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
      String title = Svg.shorten(scenes.get(i).title(), (int) (room / 6.8));
      page.text(x + 4, y + 14, "start", title, "font-size", 14)
          .include(panel.svg, x, y + TITLE_HEIGHT);
      width = Math.max(width, x + Math.max(panel.width, 1.12 * Svg.widthOf(title) + 8));
      height = Math.max(height, y + TITLE_HEIGHT + panel.height);
      x += room + GAP;
    }
    return page.document(
        width, height, scenes.stream().map(Scene::title).collect(Collectors.joining("; ")));
  }

  private static Panel draw(Scene scene, double room) {
    int boardColumns =
        scene.placement().equals(Placement.DEFAULT) ? Board.columnsOf(scene.graph()) : 0;
    if (boardColumns > 0) {
      return Board.draw(scene, boardColumns, room);
    }
    return NodeLink.fits(scene.graph()) ? NodeLink.draw(scene, room) : Summary.draw(scene, room);
  }
}
