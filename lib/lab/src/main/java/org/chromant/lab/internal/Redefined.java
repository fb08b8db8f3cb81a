package org.chromant.lab.internal;

import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a notebook's code once a cell defines it again. A stored lambda or object still
 * names the earlier version. The kernel makes an earlier method call the present one, and makes
 * what has no present form throw.
 */
public final class Redefined {
  private static volatile Map<Method, Method> present = Map.of();

  private Redefined() {}

  /** Returns the method that runs when this one is called, which is itself outside a notebook. */
  public static Method present(Method method) {
    return present.getOrDefault(method, method);
  }

  public static void record(Map<Method, Method> presentByEarlier) {
    present = Map.copyOf(presentByEarlier);
  }

  /** Runs before each use of a variable or a class, with its name if it is outdated. */
  public static void refuse(@Nullable String outdated) {
    if (outdated != null) {
      throw new OutdatedException(outdated);
    }
  }

  /** A use of something that a cell has replaced. */
  public static final class OutdatedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    OutdatedException(String name) {
      super(
          "This uses an earlier %s, which has since been changed or removed.\n".formatted(name)
              + "Hint: a stored lambda or object still holds it. Run again the cell that made that.");
    }
  }
}
