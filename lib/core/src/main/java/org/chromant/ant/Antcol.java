package org.chromant.ant;

/** Costa and Hertz's ANTCOL, as §III of the paper describes it. */
public final class Antcol {
  private Antcol() {}

  /**
   * ANTCOL with ANTRLF ants: heuristic (3), a random first vertex, evaluation (2) and update (6); α
   * = 2, β = 4, ρ = 0.5, 100 ants and 50 iterations.
   */
  public static Colony paper() {
    return new Colony(Parameters.antcol("antcol"));
  }

  /**
   * ANTCOL with ANTDSATUR ants, which the paper names but does not describe. In our reading an ant
   * draws an uncolored vertex by (8), with its saturation as η, and gives it its lowest free color.
   * τ is its mean trail toward that class, or the trails' start value, within their limits, if the
   * class is new. It has no heuristic or first-vertex rule to replace.
   */
  public static Colony dsatur() {
    return new Colony(Parameters.antSystem("antdsatur"));
  }
}
