package org.chromant.lab.internal;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.function.Function;
import org.chromant.internal.io.write.OutputFile;
import org.chromant.internal.io.write.OutputFile.Style;
import org.chromant.lab.Picture;

/** The files that a picture can become. */
public final class PictureFiles {
  private PictureFiles() {}

  /** Returns a style for each extension. A value is drawn only when it is written. */
  public static <T> Map<String, Style<T>> styles(Function<T, Picture> draw) {
    return Map.of(
        "svg",
        OutputFile.text((value, out) -> out.write(draw.apply(value).svg())),
        "html",
        OutputFile.text((value, out) -> out.write(draw.apply(value).page())),
        "png",
        (value, out) -> new Printer(draw.apply(value).svg()).writePng(out),
        "pdf",
        (value, out) -> {
          // PDFBox may close its stream, which a style must leave open.
          var bytes = new ByteArrayOutputStream();
          new Printer(draw.apply(value).svg()).writePdf(bytes);
          bytes.writeTo(out);
        });
  }
}
