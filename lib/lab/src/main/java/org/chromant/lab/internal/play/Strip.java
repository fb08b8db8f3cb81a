package org.chromant.lab.internal.play;

import java.util.stream.IntStream;
import org.chromant.lab.internal.Captions;
import org.chromant.lab.internal.Svg;

/** A few key frames with their captions, for viewers that run no script. */
public final class Strip {
  private static final double PAGE_WIDTH = 780;
  private static final double GAP = 20;

  /** Wider frames would be too small to read in two columns. */
  private static final double WIDEST_IN_PAIRS = 640;

  private Strip() {}

  /** Returns evenly spaced frames, from the first to the last, as an SVG file. */
  public static String of(Film film) {
    int columns = film.width() > WIDEST_IN_PAIRS || film.last() == 0 ? 1 : 2;
    int count = Math.min(film.shots.size(), columns == 1 ? 3 : 4);
    int[] frames =
        IntStream.range(0, count)
            .map(i -> count == 1 ? 0 : i * film.last() / (count - 1))
            .toArray();
    double room = (PAGE_WIDTH - GAP * (columns - 1)) / columns;
    double zoom = Math.min(1, room / film.width());
    Still still = new Still(film);
    Svg page = new Svg();
    double top = 0;
    double bottom = Captions.draw(page, film.title, 0, 0, PAGE_WIDTH);
    for (int i = 0; i < count; i++) {
      if (i % columns == 0) {
        top = bottom + GAP / 2;
      }
      double x = i % columns * (room + GAP);
      page.open(
          "g",
          "transform",
          "translate(" + Svg.point(x, top) + ") scale(" + Svg.point(zoom, zoom) + ")");
      page.markup(still.frame(frames[i])).close("g");
      double below = top + zoom * film.height();
      String caption = film.shots.get(frames[i]).text();
      bottom = Math.max(bottom, below + Captions.draw(page, caption, x, below, room));
    }
    return page.markup(still.definitions()).document(PAGE_WIDTH, bottom + 4, film.title);
  }
}
