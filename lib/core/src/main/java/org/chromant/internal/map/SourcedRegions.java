package org.chromant.internal.map;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shapes that keep the text they were read from, so that it can be written back with colors. */
public final class SourcedRegions extends Regions {
  public final Source source;

  public SourcedRegions(double[][][] rings, boolean geographic, Source source) {
    super(rings, geographic);
    this.source = source;
  }

  /**
   * A map's file.
   *
   * @param text as UTF-8
   * @param whole all of the text
   * @param features each region's part of it
   * @param crs the JSON that names the coordinate system, if there is any
   * @param properties the names of the properties that the text has
   * @param colorProperty a name for the color that is none of those
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Source(
      byte[] text,
      Span whole,
      List<Span> features,
      @Nullable String crs,
      Set<String> properties,
      String colorProperty) {}

  /** A range of bytes, with the changes that add properties to it, in the order of the text. */
  public record Span(int from, int to, List<Edit> edits) {}

  /** Replaces a range of bytes by two texts, with a region's new properties between them. */
  public record Edit(int from, int to, String before, int region, String after) {
    /** The region of an edit that adds no property. */
    public static final int NO_REGION = -1;

    public static Edit plain(int from, int to, String text) {
      return new Edit(from, to, text, NO_REGION, "");
    }
  }
}
