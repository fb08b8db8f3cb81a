package org.chromant.ant;

import org.chromant.Graph;

/**
 * What an ANTRLF ant knows as it picks a vertex. W holds the uncolored vertices that may join the
 * class being built; B holds the uncolored vertices that it has blocked. Ask only about vertices of
 * W. The state that a rule receives is good for that call alone; a {@link Step} lasts.
 *
 * <p>Only the library implements this interface, and later releases may add methods.
 */
public interface AntState {
  /** Returns the graph being colored. */
  Graph graph();

  /** Returns the color of the class being built, from 0. */
  int color();

  /** Returns |W|. */
  int sizeOfW();

  /** Returns the number of a vertex's neighbors in W. */
  int degreeInW(int vertex);

  /** Returns the number of a vertex's neighbors in B. */
  int degreeInB(int vertex);

  /** Returns the largest {@link #degreeInW} over W. */
  int maxDegreeInW();
}
