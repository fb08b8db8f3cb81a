package org.chromant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chromant.internal.io.write.AtomicFile;
import org.chromant.internal.io.write.OutputFile;

/** Checks the file of {@code --output} before a search begins. */
final class OutputPath {
  private OutputPath() {}

  /** Refuses a file that is one of the inputs, has none of the styles, or cannot be written. */
  static <T> void check(Path file, List<Path> inputs, Map<String, OutputFile.Style<T>> styles)
      throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new IllegalArgumentException(
            "cannot write " + file + ": it is the input, which is never overwritten");
      }
    }
    OutputFile.styleFor(file, styles);
    AtomicFile.checkWritable(file);
  }
}
