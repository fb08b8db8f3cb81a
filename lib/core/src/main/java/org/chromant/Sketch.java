package org.chromant;

import java.nio.file.Path;

/**
 * A picture of a graph or a coloring, as their {@code draw()} gives it. A notebook shows it inline.
 * {@code Drawings.of}, in chromant-lab, gives the same picture with methods that change it.
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 *
 * @since 1.3.0
 */
public interface Sketch {
  /** Returns the text of a whole SVG file. */
  String svg();

  /**
   * Writes the picture atomically, as .svg, .html, .png or .pdf, and returns the file.
   *
   * @throws IllegalArgumentException for another extension, or if the file cannot be written
   */
  Path save(Path file);

  /** Like {@link #save(Path)}. */
  Path save(String file);
}
