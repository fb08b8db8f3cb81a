package org.chromant.internal.explain;

import java.util.BitSet;

/** Decides whether some of the vertices alone can be colored. Vertices are in increasing order. */
interface SubsetTest {
  /** Gives up after about this much work. */
  Verdict test(int[] vertices, long work);

  /**
   * Marks vertices that a witness cannot do without, given that it cannot be colored and that the
   * verdict shows that it can without {@code dropped}.
   */
  default void markNeeded(int[] witness, int dropped, Colorable verdict, BitSet needed) {
    needed.set(dropped);
  }

  /** The answer of a test. */
  sealed interface Verdict {}

  /** They can. The colors, if the test gives any, are in the order of the vertices. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Colorable(int[] colors) implements Verdict {}

  /** They cannot, and not even these among them can. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Refuted(int[] vertices) implements Verdict {}

  /** The work was not enough to tell. */
  record Open() implements Verdict {}
}
