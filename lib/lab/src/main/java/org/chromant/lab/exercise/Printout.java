package org.chromant.lab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.chromant.lab.internal.ArrayText;

/**
 * Holds back what is printed while it is open. A loop that prints would flood the browser, and
 * nbgrader gives 0 to a cell that writes to standard error, even if its check passes.
 */
final class Printout implements AutoCloseable {
  private static final int MOST_BYTES = 600;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final PrintStream catcher =
      ArrayText.printing(new PrintStream(new Catcher(), true, UTF_8));

  Printout() {
    System.setOut(catcher);
    System.setErr(catcher);
  }

  /** Returns the start of what was printed. */
  String text() {
    return kept.toString(UTF_8).stripTrailing() + (kept.size() < MOST_BYTES ? "" : "...");
  }

  @Override
  public void close() {
    // After an interrupt the kernel has moved on, and has set streams of its own.
    if (catcher.equals(System.out)) {
      System.setOut(out);
    }
    if (catcher.equals(System.err)) {
      System.setErr(err);
    }
  }

  private final class Catcher extends OutputStream {
    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      kept.write(bytes, offset, Math.max(0, Math.min(length, MOST_BYTES - kept.size())));
    }
  }
}
