package org.chromant.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chromant.Graph;
import org.chromant.TestGraphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;

/** The rows and the components, against plain sets and JGraphT. */
class AdjacencyTest {
  @Property(seed = "1", tries = 100)
  void rowsOfAnyLengthAreSortedAndHaveNoRepeats(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 1500) int edges) {
    Rng random = new Rng(seed);
    int size = 40;
    int[] ends = new int[2 * edges];
    List<TreeSet<Integer>> rows =
        IntStream.range(0, size).mapToObj(v -> new TreeSet<Integer>()).toList();
    for (int at = 0; at < ends.length; at += 2) {
      ends[at] = random.nextInt(size);
      ends[at + 1] = (ends[at] + 1 + random.nextInt(size - 1)) % size;
      rows.get(ends[at]).add(ends[at + 1]);
      rows.get(ends[at + 1]).add(ends[at]);
    }
    Adjacency graph = Adjacency.fromEnds(size, List.of(ends));
    for (int v = 0; v < size; v++) {
      assertThat(Arrays.stream(graph.targets, graph.offsets[v], graph.offsets[v + 1]).boxed())
          .containsExactlyElementsOf(rows.get(v));
    }
  }

  @Property(seed = "1", tries = 300)
  void eachCoreHasTheComponentsThatJGraphTFinds(
      @ForAll long seed, @ForAll @IntRange(max = 50) int tenthsOfADegree) {
    Graph graph = TestGraphs.random(60, tenthsOfADegree / 600.0, seed);
    Cores cores = Adjacency.of(graph).cores();
    for (int d = 0; d <= 4; d++) {
      var core =
          new AsSubgraph<>(
              graph.toJGraphT(), names(graph, Arrays.copyOf(cores.order, cores.sizeOfCore(d))));
      assertThat(cores.components(d))
          .allSatisfy(component -> assertThat(component).isSorted())
          .map(component -> names(graph, component))
          .containsExactlyInAnyOrderElementsOf(new ConnectivityInspector<>(core).connectedSets());
    }
  }

  private static Set<String> names(Graph graph, int[] vertices) {
    return Arrays.stream(vertices).mapToObj(graph::name).collect(Collectors.toSet());
  }
}
