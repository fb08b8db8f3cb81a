package org.chromant.io;

import java.nio.file.Path;
import org.chromant.Graph;
import org.chromant.internal.io.DimacsReader;
import org.chromant.internal.io.Input;

/** Reads graph files. */
public final class Graphs {
  private Graphs() {}

  /**
   * Reads a graph file.
   *
   * @throws FormatException with the file, line and cause, if it cannot be read
   */
  public static Graph read(Path file) {
    Input input = Input.of(file);
    return input.finish(DimacsReader.read(input.text(null)));
  }

  /** Reads the graph file at this path. */
  public static Graph read(String file) {
    return read(Path.of(file));
  }
}
