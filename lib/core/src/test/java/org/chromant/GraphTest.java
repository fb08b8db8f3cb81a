package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void repeatsLoopsAndDirectionsGoWithOneNotice() {
    Graph graph =
        Graph.builder()
            .addEdge("a", "b")
            .addEdge("b", "a")
            .addEdge("c", "c")
            .directed(true)
            .build();
    assertThat(graph.vertexCount()).isEqualTo(3);
    assertThat(graph.edgeCount()).isEqualTo(1);
    assertThat(graph.notices())
        .containsExactly("directions dropped, 1 repeated edge merged, 1 loop dropped");
  }

  @Test
  void namesAreLabelsInOrderOfFirstMention() {
    Graph graph = Graph.ofEdges("1-2 02-7 3 99999999999-2");
    assertThat(List.of("1", "2", "02", "7", "3", "99999999999"))
        .map(graph::indexOf)
        .containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(graph.contains("4")).isFalse();
    assertThat(graph.neighbors(1)).containsExactly(0, 5);
  }

  @Test
  void aBuiltGraphDoesNotChangeWithItsBuilder() {
    GraphBuilder builder = Graph.builder().addEdge("a", "b");
    Graph graph = builder.build();
    builder.addEdge("b", "c");
    graph.neighbors(0)[0] = 0;
    assertThat(graph.contains("c")).isFalse();
    assertThat(graph.neighbors(0)).containsExactly(1);
  }

  @Test
  void theChecksumSeesNamesAndEdgesButNotTitles() {
    String checksum = Graph.ofEdges("a-b c").checksum();
    assertThat(Graph.from(Graph.ofEdges("a-b c").toJGraphT()).withTitle("x").checksum())
        .isEqualTo(checksum);
    assertThat(Graph.ofEdges("a b-c").checksum()).isNotEqualTo(checksum);
    assertThat(Graph.ofEdges("a-b d").checksum()).isNotEqualTo(checksum);
  }

  @Test
  void aStandInSaysSoUnderAnyTitle() {
    assertThat(Graph.builder(2).build().asStandInFor("x").withTitle("y").title())
        .isEqualTo("y (stand-in)");
  }

  @Test
  void aColoringIsCheckedAndRenumbered() {
    Graph graph = Graph.ofEdges("a-b b-c");
    assertThat(Coloring.of(graph, 9, Integer.MAX_VALUE, 9).classes())
        .containsExactly(List.of("a", "c"), List.of("b"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coloring.of(graph, 1, 1, -1))
        .withMessageContainingAll("a-b", "(c)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coloring.of(graph, 1))
        .withMessageContaining("3 vertices");
  }
}
