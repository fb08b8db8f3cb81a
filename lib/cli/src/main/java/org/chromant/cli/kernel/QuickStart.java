package org.chromant.cli.kernel;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/** Two ways to spare JShell work as the kernel starts. If either fails, it only starts later. */
final class QuickStart {
  /**
   * JShell files a snippet under its first import, and replaces it when that is imported again.
   * This one brings in no name, so nobody has a reason to.
   */
  private static final String FIRST = "import static java.lang.Runnable.*;";

  private QuickStart() {}

  /**
   * Keeps JShell from listing every class on the class path. That takes a core for a second or two,
   * and serves only to suggest imports, which the kernel does not do.
   */
  static void holdBackIndex() {
    try {
      Field field = Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("INDEXER");
      field.setAccessible(true);
      // It has one thread, a daemon, and this task never ends.
      ((Executor) field.get(null)).execute(new CompletableFuture<Void>()::join);
    } catch (ReflectiveOperationException
        | InaccessibleObjectException
        | ClassCastException ignored) {
      // This JDK is built otherwise, and makes its list.
    }
  }

  /**
   * Makes all imports with a star in one run of the compiler, where each would have its own.
   * Returns those that are left to make. One of a single name is among them, so that a cell can
   * import another class of that name.
   */
  static List<String> importTogether(JShell shell, List<String> imports) {
    Map<Boolean, List<String>> byStar =
        imports.stream().collect(Collectors.partitioningBy(line -> line.endsWith("*;")));
    String together = FIRST + String.join("", byStar.getOrDefault(true, List.of()));
    boolean worked =
        shell.eval(together).stream()
            .anyMatch(
                event ->
                    event.status() == Snippet.Status.VALID
                        && event.snippet().source().equals(together));
    return worked ? byStar.getOrDefault(false, List.of()) : imports;
  }
}
