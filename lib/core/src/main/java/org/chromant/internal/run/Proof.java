package org.chromant.internal.run;

/**
 * Why some vertices of a graph need a number of colors, whatever else is asked of them.
 *
 * @param vertices in increasing order; nobody may write to them
 * @param total what the argument counts, if it does
 * @param most how much of that one color can take
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Proof(Kind kind, int colors, int[] vertices, long total, long most) {
  public static final Proof NONE = new Proof(Kind.CLIQUE, 0, new int[0]);

  /** The arguments for a lower bound. */
  public enum Kind {
    /** The vertices are all neighbors. */
    CLIQUE,
    /** A complete search found no coloring with one color fewer. */
    SEARCH,
    /** The vertices hold Mycielski's construction. */
    MYCIELSKI,
    /** Of the {@code total} vertices, no independent set has more than {@code most}. */
    SET_SIZE,
    /**
     * No independent set has more than {@code most} vertices, and the {@code total} maximal sets
     * that are large enough for one color fewer do not cover the graph.
     */
    EXACT_COVER,
    /** The vertices weigh {@code total}, and no independent set more than {@code most}. */
    WEIGHTS,
    /** The vertices stand for {@code total} edges, of which no matching has over {@code most}. */
    MATCHING_SIZE
  }

  public Proof(Kind kind, int colors, int[] vertices) {
    this(kind, colors, vertices, 0, 0);
  }

  /** Returns the proof that the colors are at least {@code total / most}, rounded up. */
  public static Proof byDivision(Kind kind, int[] vertices, long total, long most) {
    return new Proof(kind, (int) ((total + most - 1) / most), vertices, total, most);
  }

  public boolean isByCounting() {
    return most > 0;
  }

  /** Returns the proof of more colors; of as many, a clique, or else this one. */
  public Proof or(Proof other) {
    return other.colors > colors || (other.colors == colors && other.kind == Kind.CLIQUE)
        ? other
        : this;
  }
}
