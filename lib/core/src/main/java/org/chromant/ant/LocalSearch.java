package org.chromant.ant;

import org.chromant.Coloring;

/** What is done to an iteration's best coloring before the trails are updated. */
@FunctionalInterface
public interface LocalSearch {
  /** Nothing. ANTCOL's choice; named "none". */
  LocalSearch NONE = coloring -> coloring;

  /** {@link Kempe#search}. MMGC's choice; named "kempe". */
  LocalSearch KEMPE = Kempe::search;

  /** Returns a coloring of the same graph. */
  Coloring improve(Coloring coloring);
}
