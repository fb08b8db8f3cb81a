package org.chromant.lab;

import java.nio.file.Path;

/** An SVG picture. A notebook shows it inline. */
@FunctionalInterface
public interface Picture {
  /** Returns the text of a whole SVG file. */
  String svg();

  /**
   * Writes the picture to a file, atomically, and returns the file.
   *
   * @throws IllegalArgumentException if the name does not end in .svg, or the file cannot be
   *     written
   */
  default Path save(Path file) {
    if (!TextFiles.extension(file).equals("svg")) {
      throw new IllegalArgumentException("a drawing is saved as .svg, not as " + file);
    }
    return TextFiles.write(file, svg());
  }
}
