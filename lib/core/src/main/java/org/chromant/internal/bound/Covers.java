package org.chromant.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Slice;
import org.jspecify.annotations.Nullable;

/**
 * If no class can have more than α vertices, n vertices need n/α colors. This is the simplest case
 * of the fractional chromatic number, and needs only whole numbers. α is the largest clique among
 * the pairs that are not edges, which can be proved only where those are not too many.
 */
final class Independence implements Bound {
  private static final int MOST_VERTICES = 2000;
  private static final double LEAST_DENSITY = 0.4;

  private final Run run;
  private final Adjacency graph;
  private @Nullable CliqueSearch search;
  private int[] largestClass = {0};
  private long turns;

  Independence(Run run) {
    this.run = run;
    graph = run.adjacency();
  }

  /** It gets half of all turns while it could end the run, and a few while it could do any good. */
  boolean isDue(long allTurns) {
    if (graph.size > MOST_VERTICES || graph.density() < LEAST_DENSITY || isFinished()) {
      return false;
    }
    Arrays.stream(Colors.classes(run.best()))
        .max(Comparator.comparingInt(members -> members.length))
        .ifPresent(this::hearOf);
    int hope = bound();
    return hope >= run.bestColors()
        ? 2 * turns < allTurns
        : hope > run.lowerBound() && 4 * (turns + 1) * (turns + 1) < allTurns;
  }

  @Override
  public void advance(Slice slice) {
    turns++;
    if (search == null) {
      search = new CliqueSearch(complement(graph), largestClass);
    }
    search.offer(largestClass);
    search.advance(slice);
    hearOf(search.best());
  }

  @Override
  public void report() {
    if (isFinished()) {
      run.raiseLowerBound(bound());
    }
  }

  private boolean isFinished() {
    return search != null && search.isFinished();
  }

  private void hearOf(int[] independent) {
    largestClass = independent.length > largestClass.length ? independent : largestClass;
  }

  private int bound() {
    return (graph.size + largestClass.length - 1) / largestClass.length;
  }

  private static Adjacency complement(Adjacency graph) {
    int[] ends = new int[graph.size * (graph.size - 1) - graph.targets.length];
    long[][] edges = graph.bitRows();
    int count = 0;
    for (int u = 0; u < graph.size; u++) {
      for (int v = u + 1; v < graph.size; v++) {
        if ((edges[u][v >>> 6] >>> v & 1) == 0) {
          ends[count++] = u;
          ends[count++] = v;
        }
      }
    }
    return Adjacency.fromEnds(graph.size, ends, count);
  }
}
