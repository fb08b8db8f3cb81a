package org.chromant;

import java.util.List;
import java.util.Map;

/** The immutable outcome of a run: a checked coloring, how good it is, and how to get it again. */
public interface Result {
  /** Returns the best coloring found. */
  Coloring coloring();

  /** Returns the graph that was colored. */
  default Graph graph() {
    return coloring().graph();
  }

  /** Returns the number of colors in use. */
  default int colorCount() {
    return coloring().colorCount();
  }

  /** Returns a number of colors that every coloring is proved to need. */
  int lowerBound();

  /** Returns the names of the vertices in the largest clique found. */
  List<String> clique();

  /** Tells whether it is proved that no coloring has fewer colors. */
  default boolean isOptimal() {
    return colorCount() == lowerBound();
  }

  /** Returns the solver's name. */
  String algorithm();

  /** Returns the seed. */
  long seed();

  /** Returns the solver's settings, as {@link Solver#settings()} gave them. */
  Map<String, String> settings();

  /** Returns the number of iterations finished. */
  long iterations();

  /** Returns the length of the run in seconds. */
  double seconds();

  /** Returns why the run ended. */
  StopReason stopReason();

  /** Returns what the run did, one row an iteration. */
  Trace trace();
}
