package org.chromant.io;

/** A file that cannot be read. The message gives the file, the line if one is at fault, and why. */
public final class FormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int line;

  /** Describes a fault on a line, counted from 1, or with line 0 a fault of the whole file. */
  public FormatException(String file, int line, String cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
    this.line = line;
  }

  /** Returns the line at fault, counted from 1, or 0 if no one line is. */
  public int line() {
    return line;
  }
}
