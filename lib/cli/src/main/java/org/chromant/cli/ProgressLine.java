package org.chromant.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.chromant.Progress;

/** Redraws one line of a terminal while a solver runs, and wipes it at the end. */
final class ProgressLine implements Consumer<Progress> {
  private static final int BAR = 16;

  private final PrintWriter err;
  private int drawn;

  private ProgressLine(PrintWriter err) {
    this.err = err;
  }

  /** Returns a listener that draws on a terminal, and is silent in a pipe or a log. */
  static Consumer<Progress> on(PrintWriter err) {
    // Java cannot ask about standard error alone, so the launcher passes the answer.
    String terminal = System.getProperty("chromant.terminal");
    return (terminal == null ? hasConsole() : terminal.equals("true"))
        ? new ProgressLine(err)
        : progress -> {};
  }

  @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 have a console even in a pipe.
  private static boolean hasConsole() {
    int jdk = Runtime.version().feature();
    return (jdk < 22 || jdk > 24) && System.console() != null;
  }

  @Override
  public void accept(Progress progress) {
    String line = progress.isFinished() ? "" : describe(progress);
    // Two more than were drawn, to cover the ^C that a terminal echoes.
    int width = drawn == 0 ? 0 : drawn + 2;
    if (width > 0 || !line.isEmpty()) {
      err.print("\r" + " ".repeat(width) + "\r" + line);
      err.flush();
    }
    drawn = line.length();
  }

  private static String describe(Progress progress) {
    int filled = (int) Math.round(BAR * progress.fraction());
    String bar =
        Double.isNaN(progress.fraction())
            ? ""
            : "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] ";
    String colors = progress.colorCount() == 0 ? "starting" : progress.colorCount() + " colors";
    return String.format(
        Locale.ROOT,
        "%s%.1f s  %s, lower bound %d  (Ctrl-C keeps the best)",
        bar,
        progress.seconds(),
        colors,
        progress.lowerBound());
  }
}
