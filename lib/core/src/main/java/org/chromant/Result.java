package org.chromant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chromant.internal.Sketcher;
import org.chromant.io.Colorings;

/**
 * The immutable outcome of a run: a checked coloring, how good it is, and how to get it again.
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 */
public interface Result {
  /**
   * Returns the best coloring found. It is partial only if a problem's constraints were not met.
   */
  Coloring coloring();

  /** Returns the problem that was solved. For a plain graph it has no constraints. */
  Problem problem();

  /** Tells whether every vertex has a color, and so every constraint is met. */
  default boolean isComplete() {
    return coloring().isComplete();
  }

  /**
   * Tells whether it is proved that no complete coloring meets the constraints. A result that is
   * neither complete nor impossible leaves the question open: more time may settle it.
   */
  default boolean isImpossible() {
    return !witness().isEmpty();
  }

  /**
   * Returns the names of vertices that alone make the problem impossible: a clique with more
   * vertices than there are colors if one was found, or else those that the proof used. It is empty
   * unless there is a proof.
   */
  List<String> witness();

  /**
   * Returns the arithmetic which shows that the {@link #witness()} does not fit the capacities, if
   * that is why the problem is impossible.
   *
   * @since 1.1
   */
  default Optional<String> shortage() {
    return Optional.empty();
  }

  /** Returns the graph that was colored. */
  default Graph graph() {
    return coloring().graph();
  }

  /** Returns the number of colors in use. */
  default int colorCount() {
    return coloring().colorCount();
  }

  /** Returns a number of colors that every complete coloring is proved to need. */
  int lowerBound();

  /** Returns the names of the vertices in the largest clique found. */
  List<String> clique();

  /** Tells whether it is proved that no coloring has fewer colors. */
  default boolean isOptimal() {
    return isComplete() && colorCount() == lowerBound();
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

  /**
   * Writes the coloring in the format of the extension, as {@link Colorings#write(Result, Path)}
   * does, and returns the file.
   *
   * @since 1.3.0
   */
  default Path save(Path file) {
    Colorings.write(this, file);
    return file;
  }

  /**
   * Like {@link #save(Path)}.
   *
   * @since 1.3.0
   */
  default Path save(String file) {
    return save(Path.of(file));
  }

  /**
   * Draws the colored graph. This needs chromant-lab, which a notebook has.
   *
   * @since 1.3.0
   */
  default Sketch draw() {
    return Sketcher.find().draw(this);
  }
}
