package org.chromant.lab.internal.store;

import java.util.Locale;
import java.util.function.Function;

/** The columns of a results file, in order. Each varied setting adds one after the algorithm. */
public enum Field {
  INSTANCE(Kind.TEXT),
  ALGORITHM(Kind.TEXT),
  SEED(Kind.LONG),
  STATUS(Kind.TEXT),
  COLORS(Kind.INT),
  LOWER_BOUND(Kind.INT),
  SECONDS(Kind.REAL),
  ITERATIONS_DONE(Kind.LONG),
  STOP(Kind.TEXT),
  ERROR(Kind.TEXT),
  VERTICES(Kind.INT),
  EDGES(Kind.INT),
  STAND_IN(Kind.TEXT),
  GRAPH_CHECKSUM(Kind.TEXT),
  GRAPH_PARAMETERS(Kind.TEXT),
  SOLVER(Kind.TEXT),
  SETTINGS(Kind.TEXT),
  FINGERPRINT(Kind.TEXT),
  CODE_DIGEST(Kind.TEXT),
  THREADS(Kind.INT),
  PARALLEL_RUNS(Kind.INT),
  LIBRARY(Kind.TEXT),
  JDK(Kind.TEXT),
  VECTOR_API(Kind.TEXT),
  CPU(Kind.TEXT),
  IMPROVEMENTS(Kind.TEXT),
  IMPROVEMENTS_BY_ITERATION(Kind.TEXT),
  COLORING(Kind.TEXT);

  public enum Kind {
    TEXT,
    INT,
    LONG,
    REAL
  }

  public final Kind kind;

  Field(Kind kind) {
    this.kind = kind;
  }

  public String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether a file may lack this column, as those from before 1.3.0 do. */
  boolean isOptional() {
    return this == GRAPH_PARAMETERS || this == CODE_DIGEST || this == IMPROVEMENTS_BY_ITERATION;
  }

  /** Tells whether text is empty or of this column's kind. */
  boolean accepts(String text) {
    Function<String, ?> parser =
        switch (kind) {
          case TEXT -> String::valueOf;
          case INT -> Integer::valueOf;
          case LONG -> Long::valueOf;
          case REAL -> Double::valueOf;
        };
    try {
      return text.isEmpty() || parser.apply(text) != null;
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
