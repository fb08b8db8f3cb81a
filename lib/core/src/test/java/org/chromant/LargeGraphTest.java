package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chromant.internal.graph.Rng;
import org.junit.jupiter.api.Test;

/** A graph so large that it is built in blocks, and on several threads. */
class LargeGraphTest {
  private static final int VERTICES = 100_000;
  private static final int REACH = 22;

  @Test
  void theThreadsChangeNeitherTheGraphNorTheResult() {
    GraphBuilder builder = Graph.builder(VERTICES);
    for (int step = REACH; step > 0; step--) {
      for (int v = step; v < VERTICES; v++) {
        builder.addEdge(v, v - step);
      }
    }
    Graph band = builder.addEdge(1, 0).build();
    for (int v = 0; v < VERTICES; v += 101) {
      int center = v;
      assertThat(band.neighbors(v))
          .isEqualTo(
              IntStream.rangeClosed(v - REACH, v + REACH)
                  .filter(u -> u >= 0 && u < VERTICES && u != center)
                  .toArray());
    }
    assertThat(band.edgeCount()).isEqualTo(REACH * VERTICES - REACH * (REACH + 1) / 2);
    Result one = Algorithms.dsatur().withThreads(1).solve(band);
    Result two = Algorithms.dsatur().withThreads(2).solve(band);
    assertThat(two.clique()).hasSize(REACH + 1).isEqualTo(one.clique());
    assertThat(two.coloring()).isEqualTo(one.coloring());
  }

  @Property(seed = "1", tries = 50)
  void namesKeepTheirPlacesAndABuiltGraphGetsNoLaterOne(@ForAll long seed) {
    Rng random = new Rng(seed);
    GraphBuilder builder = Graph.builder(3);
    List<String> names = new ArrayList<>(List.of("1", "2", "3"));
    for (int i = 0; i < 300; i++) {
      String name = List.of("", "", "", "0", "v").get(random.nextInt(5)) + random.nextInt(i + 5);
      if (!names.contains(name)) {
        names.add(name);
      }
      assertThat(builder.addVertex(name)).isEqualTo(names.indexOf(name));
    }
    Graph graph = builder.build();
    builder.addEdge("4000", "later");
    assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::name)).isEqualTo(names);
    assertThat(graph.contains("4000")).isFalse();
    assertThat(builder.build().indexOf("4000")).isEqualTo(names.size());
  }
}
