package org.chromant.lab.internal.store;

import java.util.Arrays;
import java.util.Locale;

/** What the length of a run is measured in. */
public enum Effort {
  SECONDS,
  ITERATIONS,
  ANTS;

  public static Effort named(String name) {
    return Arrays.stream(values())
        .filter(effort -> effort.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "runs are measured in "
                        + Arrays.toString(values())
                        + ", not in '"
                        + name
                        + "'"));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
