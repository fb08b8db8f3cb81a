package org.chromant.lab;

import java.nio.file.Path;
import org.chromant.Sketch;
import org.chromant.internal.io.write.OutputFile;
import org.chromant.lab.internal.Html;
import org.chromant.lab.internal.PictureFiles;
import org.chromant.lab.internal.play.Widget;

/** An SVG picture. A notebook shows it inline. */
@FunctionalInterface
public interface Picture extends Sketch {
  /** Returns the text of a whole SVG file. */
  @Override
  String svg();

  /**
   * Returns the text of a whole HTML page, which needs no other file and no network. On that of a
   * {@link Drawing}, the graph can be explored.
   *
   * @since 1.3.0
   */
  default String page() {
    return Widget.page("A picture", Html.image(svg(), "a picture"));
  }

  /**
   * Writes the picture to a file, atomically, and returns the file. A .svg is the picture as it is,
   * and a .html is its {@link #page()}; a .pdf or .png is for print, with black text on white.
   *
   * @throws IllegalArgumentException for another extension, or if the file cannot be written
   */
  @Override
  default Path save(Path file) {
    OutputFile.write(this, file, PictureFiles.<Picture>styles(picture -> picture));
    return file;
  }

  /**
   * Like {@link #save(Path)}.
   *
   * @since 1.3.0
   */
  @Override
  default Path save(String file) {
    return save(Path.of(file));
  }
}
