package org.chromant.internal.graph;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that say where the vertices are: two numbers, or one text that holds both.
 *
 * @param yGrowsDown whether the file counts y as a screen does
 */
public record Places(String x, String y, boolean yGrowsDown) {
  public static final Places PLAIN = new Places("x", "y", false);
  public static final Places GEXF = new Places("viz.position.x", "viz.position.y", false);
  public static final Places SCREEN = new Places("position.x", "position.y", true);
  public static final Places GML = new Places("graphics.x", "graphics.y", true);
  public static final Places DOT = new Places("pos", "pos", false);

  private static final List<Places> USUAL =
      List.of(
          GEXF,
          PLAIN,
          SCREEN,
          GML,
          DOT,
          new Places("longitude", "latitude", false),
          new Places("lon", "lat", false),
          new Places("long", "lat", false),
          new Places("lng", "lat", false));

  private static final Pattern PAIR = Pattern.compile("[(\\[]?([^, ]++), ?([^, !)\\]]++).*");

  /** Returns the first usual pair of attributes that does not put all vertices on one spot. */
  static @Nullable Places find(Attributes attributes, int vertices) {
    for (Places usual : USUAL) {
      String x = attributes.find(usual.x);
      String y = attributes.find(usual.y);
      if (x != null && y != null) {
        Places places = new Places(x, y, usual.yGrowsDown);
        long spots =
            IntStream.range(0, vertices)
                .mapToObj(v -> places.of(attributes, v))
                .filter(place -> place != null)
                .map(place -> List.of(place[0], place[1]))
                .distinct()
                .limit(2)
                .count();
        if (spots >= Math.min(2, vertices)) {
          return places;
        }
      }
    }
    return null;
  }

  /** Returns {x, y}, with y growing upward, or null if either is not a finite number. */
  public double @Nullable [] of(Attributes attributes, int vertex) {
    Object first = attributes.get(vertex, x);
    Object second = attributes.get(vertex, y);
    Matcher pair = x.equals(y) ? PAIR.matcher(String.valueOf(first)) : null;
    if (pair != null && pair.matches()) {
      first = Values.number(pair.group(1));
      second = Values.number(pair.group(2));
    }
    if (first instanceof Number across
        && second instanceof Number up
        && Double.isFinite(across.doubleValue())
        && Double.isFinite(up.doubleValue())) {
      return new double[] {
        across.doubleValue(), yGrowsDown ? 0 - up.doubleValue() : up.doubleValue()
      };
    }
    return null;
  }
}
