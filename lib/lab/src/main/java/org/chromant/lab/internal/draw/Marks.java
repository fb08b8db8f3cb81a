package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing shows on top of the colors.
 *
 * @param highlight the vertices to bring out, or null to fade none
 * @param clique vertices that are all neighbors, which a network outlines
 * @param openClass the class being built, whose candidates and blocked vertices are marked, or -1
 * @param ringed the vertex to point at, or -1
 * @param notes a few characters beside each vertex, or none at all
 * @param chances each vertex's chance of being drawn, or none at all
 * @param clumps where the trails have placed the vertices, if a film has worked that out
 */
public record Marks(
    @Nullable Set<Integer> highlight,
    Set<Integer> clique,
    int openClass,
    int ringed,
    List<String> notes,
    List<Double> chances,
    @Nullable Pheromone trails,
    List<double[]> clumps) {
  static final Marks NONE =
      new Marks(null, Set.of(), -1, -1, List.of(), List.of(), null, List.of());

  public Marks withHighlight(Set<Integer> other) {
    return new Marks(other, clique, openClass, ringed, notes, chances, trails, clumps);
  }

  public Marks withClique(Set<Integer> other) {
    return new Marks(highlight, other, openClass, ringed, notes, chances, trails, clumps);
  }

  public Marks withOpenClass(int other) {
    return new Marks(highlight, clique, other, ringed, notes, chances, trails, clumps);
  }

  public Marks withRinged(int other) {
    return new Marks(highlight, clique, openClass, other, notes, chances, trails, clumps);
  }

  public Marks withNotes(List<String> other) {
    return new Marks(highlight, clique, openClass, ringed, other, chances, trails, clumps);
  }

  public Marks withChances(List<Double> other) {
    return new Marks(highlight, clique, openClass, ringed, notes, other, trails, clumps);
  }

  public Marks withTrails(Pheromone other) {
    return new Marks(highlight, clique, openClass, ringed, notes, chances, other, clumps);
  }

  public Marks withClumps(List<double[]> other) {
    return new Marks(highlight, clique, openClass, ringed, notes, chances, trails, other);
  }

  /** Tells whether the user has asked for anything that is shown vertex by vertex. */
  boolean singleOut() {
    return highlight != null
        || openClass >= 0
        || ringed >= 0
        || !notes.isEmpty()
        || !chances.isEmpty();
  }

  /** Returns the marks of the subgraph on these vertices, given in increasing order. */
  Marks on(int[] kept) {
    Set<Integer> keptClique = among(clique, kept);
    return new Marks(
        highlight == null ? null : among(highlight, kept),
        keptClique.size() == clique.size() ? keptClique : Set.of(),
        openClass,
        Math.max(-1, Arrays.binarySearch(kept, ringed)),
        notes.isEmpty() ? notes : Arrays.stream(kept).mapToObj(notes::get).toList(),
        chances.isEmpty() ? chances : Arrays.stream(kept).mapToObj(chances::get).toList(),
        null,
        List.of());
  }

  private static Set<Integer> among(Set<Integer> vertices, int[] kept) {
    return IntStream.range(0, kept.length)
        .filter(i -> vertices.contains(kept[i]))
        .boxed()
        .collect(Collectors.toSet());
  }
}
