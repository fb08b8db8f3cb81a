package org.chromant.cli.kernel;

import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Ends the kernel when the Jupyter that started it has gone without a word. */
final class ParentWatch {
  private ParentWatch() {}

  /** Does nothing on Windows, where the variable holds no process number. */
  @SuppressWarnings("FutureReturnValueIgnored") // It runs for as long as the kernel does.
  static void start() {
    String jupyter = System.getenv("JPY_PARENT_PID");
    if (jupyter != null && isAncestor(jupyter)) {
      Runnable watch =
          () -> {
            if (!isAncestor(jupyter)) {
              System.exit(1);
            }
          };
      Executors.newSingleThreadScheduledExecutor()
          .scheduleWithFixedDelay(watch, 1, 1, TimeUnit.SECONDS);
    }
  }

  /** A process gets another parent as soon as its own ends, even if nobody has collected that. */
  private static boolean isAncestor(String pid) {
    return Stream.iterate(
            ProcessHandle.current(), Objects::nonNull, process -> process.parent().orElse(null))
        .anyMatch(process -> String.valueOf(process.pid()).equals(pid));
  }
}
