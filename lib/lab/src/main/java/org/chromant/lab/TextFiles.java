package org.chromant.lab;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.chromant.internal.io.write.AtomicFile;

/** Saves pictures. */
final class TextFiles {
  private TextFiles() {}

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  static Path write(Path file, String text) {
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    return file;
  }

  /** Writes a picture in the format of the file's extension. */
  static Path print(Path file, String svg) {
    Picture picture = () -> svg;
    return picture.save(file);
  }
}
