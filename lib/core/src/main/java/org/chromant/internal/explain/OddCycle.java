package org.chromant.internal.explain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.run.Slice;

/**
 * Finds a short cycle of odd length, which is what rules out two colors. A breadth-first search
 * from each vertex in turn stops at the first edge within a layer. It reads each component once
 * whatever the work allows, so it finds a cycle if there is one.
 */
final class OddCycle {
  private final Adjacency graph;
  private final int[] depth;
  private final int[] parent;
  private final int[] queue;
  private int[] shortest = {};

  private OddCycle(Adjacency graph) {
    this.graph = graph;
    depth = Colors.blank(graph.size);
    parent = new int[graph.size];
    queue = new int[graph.size];
  }

  /** Returns the cycle's vertices in increasing order, or none if the graph has no odd cycle. */
  static int[] in(Adjacency graph, Slice slice) {
    OddCycle search = new OddCycle(graph);
    for (int[] component : graph.cores().components(2)) {
      slice.spend(search.from(component[0]));
      for (int i = 1; i < component.length && search.mayImprove() && !slice.isOver(); i++) {
        slice.spend(search.from(component[i]));
      }
    }
    return search.shortest;
  }

  private boolean mayImprove() {
    return shortest.length > 3;
  }

  /** Returns the work done. */
  private long from(int root) {
    int deepest = shortest.length == 0 ? Integer.MAX_VALUE : shortest.length / 2 - 1;
    long work = 0;
    int size = 1;
    queue[0] = root;
    depth[root] = 0;
    for (int done = 0; done < size && depth[queue[done]] <= deepest; done++) {
      int v = queue[done];
      work += 10L * graph.degree(v);
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1] && deepest >= 0; at++) {
        int u = graph.targets[at];
        if (depth[u] < 0) {
          depth[u] = depth[v] + 1;
          parent[u] = v;
          queue[size++] = u;
        } else if (depth[u] == depth[v]) {
          shortest = closedBy(u, v);
          deepest = -1;
        }
      }
    }
    Arrays.stream(queue, 0, size).forEach(v -> depth[v] = -1);
    return work;
  }

  private int[] closedBy(int first, int second) {
    IntStream.Builder cycle = IntStream.builder();
    int u = first;
    for (int v = second; u != v; u = parent[u], v = parent[v]) {
      cycle.add(u).add(v);
    }
    return cycle.add(u).build().sorted().toArray();
  }
}
