package org.chromant.lab.exercise;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.chromant.lab.internal.KernelBridge;
import org.jspecify.annotations.Nullable;

/**
 * Tells {@code chromant grade} that a check has passed. A cell that ends with no error proves
 * nothing, as a student can declare a {@code Check} of their own that does nothing.
 *
 * <p>The grader sets a secret and loads this class before any of the student's code runs. A receipt
 * has the secret, the method's name, and the calls that led here. It counts only if the model
 * solution earned the same one, so an easier check under the same name does not.
 */
final class Receipts {
  private static final String TYPE = "application/x-chromant-receipt";
  private static final @Nullable String SECRET = System.clearProperty("chromant.receipts");

  private Receipts() {}

  static void issue(String method) {
    if (SECRET == null) {
      return;
    }
    String calls =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .collect(joining(" ")));
    // JShell numbers the class that it makes of each statement.
    String receipt = SECRET + method + " " + calls.replaceAll("\\$JShell\\$\\w+", "");
    KernelBridge.find().ifPresent(kernel -> kernel.publish(TYPE, Map.of(TYPE, receipt), false));
  }
}
