package org.chromant.internal.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The two attributes that say where the vertices are.
 *
 * @param yGrowsDown whether the file counts y as a screen does
 */
public record Places(String x, String y, boolean yGrowsDown) {
  /** As Gephi and NetworkX, Cytoscape, GML, and tables of towns have them. */
  private static final List<Places> USUAL =
      List.of(
          new Places("x", "y", false),
          new Places("position.x", "position.y", true),
          new Places("graphics.x", "graphics.y", true),
          new Places("longitude", "latitude", false),
          new Places("lon", "lat", false),
          new Places("long", "lat", false),
          new Places("lng", "lat", false));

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
    if (attributes.get(vertex, x) instanceof Number across
        && attributes.get(vertex, y) instanceof Number up
        && Double.isFinite(across.doubleValue())
        && Double.isFinite(up.doubleValue())) {
      return new double[] {
        across.doubleValue(), yGrowsDown ? 0 - up.doubleValue() : up.doubleValue()
      };
    }
    return null;
  }
}
