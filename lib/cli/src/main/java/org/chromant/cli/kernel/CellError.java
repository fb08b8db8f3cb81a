package org.chromant.cli.kernel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A cell's failure, already worded for its author. */
final class CellError extends Exception {
  private static final long serialVersionUID = 1;

  /** Bold, and no color: Jupyter's red and black are hard to read in its dark theme. */
  private static final String BOLD = "\033[1m%s\033[0m";

  private final String report;

  CellError(String report) {
    super(report.strip(), null, false, false);
    this.report = report.strip();
  }

  static CellError noFile(String name) {
    return new CellError(
        "There is no %s. This notebook's folder is %s."
            .formatted(name, Path.of("").toAbsolutePath()));
  }

  List<String> traceback() {
    List<String> lines = new ArrayList<>(report.lines().toList());
    lines.set(0, BOLD.formatted(lines.get(0)));
    return lines;
  }
}
