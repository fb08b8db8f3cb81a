package org.chromant.lab.internal;

import java.util.List;
import org.apache.commons.text.WordUtils;

/** Captions inside an SVG file, which cannot wrap text by itself. */
public final class Captions {
  static final double LINE_HEIGHT = 18;
  private static final int SIZE = 13;

  private Captions() {}

  static List<String> lines(String text, double width) {
    return WordUtils.wrap(text, Math.max(20, (int) (width / 7)), "\n", true).lines().toList();
  }

  /** Writes text from a top left corner, and returns the height that it takes. */
  public static double draw(Svg svg, String text, double x, double y, double width) {
    List<String> lines = lines(text, width);
    for (int i = 0; i < lines.size(); i++) {
      svg.text(x + 4, y + LINE_HEIGHT * (i + 0.5), "start", lines.get(i), "font-size", SIZE);
    }
    return LINE_HEIGHT * lines.size();
  }
}
