package org.chromant;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chromant.instances.Generators;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.graph.Partitions;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class GraphPartsTest {
  private static final Graph TOWNS =
      Graph.ofEdges("x-y a-b b-c c-a c-d lone")
          .withAttribute("name", Map.of("a", "Aston", "c", "Corby", "x", "Exeter"))
          .withAttribute("lon", Map.of("a", 1, "c", 2.5))
          .withAttribute("lat", Map.of("a", 50, "c", 52));

  private static List<String> names(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
  }

  @Test
  void attributesHaveTheNarrowestTypeThatHoldsThemAll() {
    assertThat(TOWNS.attributeTypes())
        .containsExactly(
            Map.entry("name", String.class),
            Map.entry("lon", Double.class),
            Map.entry("lat", Long.class));
    assertThat(TOWNS.attributes("a")).isEqualTo(Map.of("name", "Aston", "lon", 1.0, "lat", 50L));
    assertThat(TOWNS.attributes("lone")).isEmpty();
    Graph replaced = TOWNS.withAttribute("lat", Map.of("b", true, "c", 3));
    assertThat(replaced.attributes("a")).doesNotContainKey("lat");
    assertThat(replaced.attributes("c")).containsEntry("lat", "3");
    assertThat(replaced.checksum()).isEqualTo(TOWNS.checksum());
  }

  @Test
  void labelsAndPlacesAreFoundOrNamed() {
    int a = TOWNS.indexOf("a");
    assertThat(TOWNS.label(a)).isEqualTo("Aston");
    assertThat(TOWNS.label(TOWNS.indexOf("b"))).isEqualTo("b");
    assertThat(TOWNS.place(a).orElseThrow()).containsExactly(1, 50);
    assertThat(TOWNS.place(0)).isEmpty();
    assertThat(TOWNS.withLabels("LAT").label(a)).isEqualTo("50");
    assertThat(TOWNS.withPlaces("lat", "lon").place(a).orElseThrow()).containsExactly(50, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TOWNS.withLabels("title"))
        .withMessageContainingAll("'title'", "lon");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TOWNS.withPlaces("name", "lat"))
        .withMessageContaining("needs numbers");
  }

  @Test
  void aColumnOfKindsIsNoLabel() {
    Map<String, String> kinds = Map.of("a", "spam", "b", "spam", "c", "ham", "d", "ham");
    assertThat(Graph.ofEdges("a-b c-d").withAttribute("label", kinds).label(0)).isEqualTo("a");
  }

  @Test
  void partsKeepNamesAttributesLabelsAndPlaces() {
    assertThat(TOWNS.components().stream().map(GraphPartsTest::names))
        .containsExactly(List.of("a", "b", "c", "d"), List.of("x", "y"), List.of("lone"));
    for (Graph part : List.of(TOWNS.core(2), TOWNS.subgraph("c", "b", "a", "c"))) {
      assertThat(names(part)).containsExactly("a", "b", "c");
      assertThat(part.edgeCount()).isEqualTo(3);
      assertThat(part.attributes("c")).isEqualTo(TOWNS.attributes("c"));
      assertThat(part.label(2)).isEqualTo("Corby");
      assertThat(part.place(2).orElseThrow()).containsExactly(2.5, 52);
    }
    assertThat(TOWNS.core(3).vertexCount()).isZero();
    assertThat(TOWNS.core(3).components()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TOWNS.subgraph("a", "z"))
        .withMessageContaining("'z'");
  }

  @Test
  void parametersStayWithTheWholeGraph() {
    Graph graph = TOWNS.withParameter("p", 1).withParameter("n", 7).withParameter("p", 0.5);
    assertThat(graph.withTitle("t").parameters())
        .containsExactly(Map.entry("p", 0.5), Map.entry("n", 7.0));
    assertThat(graph.core(1).parameters()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> graph.withParameter("a,b", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> graph.withParameter("p", Double.NaN));
  }

  @Test
  void coreAloneSaysWhatDrawingNeeds() {
    assertThatIllegalStateException().isThrownBy(TOWNS::draw).withMessageContaining("chromant-lab");
  }

  @Test
  void aPartOfAMapIsAMap() {
    Graph map = Generators.map(20, 1);
    Graph part = map.subgraph(map.name(3), map.name(7), map.name(9)).subgraph(map.name(7));
    assertThat(Outlines.of(part).orElseThrow().rings(0))
        .isDeepEqualTo(Outlines.of(map).orElseThrow().rings(7));
  }

  @Test
  void aGraphWithNoAttributesCarriesNothing() {
    assertThat(Metadata.of(Graph.ofEdges("a-b c").components().get(0))).isSameAs(Metadata.NONE);
  }

  @Property(tries = 100, seed = "1")
  void componentsAndCoresAreJGraphTs(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Generators.gnp(1 + random.nextInt(30), random.nextDouble() / 4, seed);
    assertThat(graph.components().stream().map(part -> Set.copyOf(names(part))))
        .containsExactlyInAnyOrderElementsOf(
            new ConnectivityInspector<>(graph.toJGraphT()).connectedSets());
    assertThat(graph.components().stream().mapToInt(Graph::edgeCount).sum())
        .isEqualTo(graph.edgeCount());
    Map<String, Integer> cores = new Coreness<>(graph.toJGraphT()).getScores();
    int k = random.nextInt(5);
    assertThat(names(graph.core(k)))
        .isEqualTo(names(graph).stream().filter(v -> cores.getOrDefault(v, 0) >= k).toList());
  }

  @Property(tries = 300, seed = "1")
  void theDistanceIsThatOfTheBestRenaming(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graph.builder(random.nextInt(14)).build();
    Coloring first = Coloring.of(graph, random.ints(graph.vertexCount(), 0, 4).toArray());
    Coloring second = Coloring.of(graph, random.ints(graph.vertexCount(), 0, 5).toArray());
    int distance = graph.vertexCount() - mostKept(first, second, new HashMap<>());
    assertThat(first.distanceTo(second)).isEqualTo(distance);
    assertThat(second.canonical().distanceTo(first)).isEqualTo(distance);
    assertThat(first.canonical().equals(second.canonical())).isEqualTo(distance == 0);
  }

  @Property(tries = 100, seed = "1")
  void theDistanceOfManyClassesIsThatOfJGraphTsMatching(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(200);
    int[] first = random.ints(size, -1, 1 + random.nextInt(30)).toArray();
    int[] second = random.ints(size, -1, 1 + random.nextInt(30)).toArray();
    var overlaps = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Map<List<Integer>, Long> pairs =
        IntStream.range(0, size)
            .boxed()
            .collect(groupingBy(v -> List.of(first[v], second[v]), counting()));
    pairs.forEach(
        (pair, count) -> {
          if (!pair.contains(-1)) {
            Graphs.addEdgeWithVertices(overlaps, pair.get(0), ~pair.get(1), (double) count);
          }
        });
    var sides = overlaps.vertexSet().stream().collect(partitioningBy(v -> v < 0, toSet()));
    double kept =
        new MaximumWeightBipartiteMatching<>(overlaps, sides.get(false), sides.get(true))
            .getMatching()
            .getWeight();
    assertThat((double) Partitions.distance(first, second))
        .isEqualTo(size - kept - pairs.getOrDefault(List.of(-1, -1), 0L));
  }

  private static int mostKept(Coloring first, Coloring second, Map<Integer, Integer> renaming) {
    int color = renaming.size();
    if (color == first.colorCount()) {
      return (int)
          IntStream.range(0, first.graph().vertexCount())
              .filter(v -> renaming.getOrDefault(first.colorOf(v), -1) == second.colorOf(v))
              .count();
    }
    int most = 0;
    for (int other = 0; other < 5; other++) {
      if (!renaming.containsValue(other)) {
        renaming.put(color, other);
        most = Math.max(most, mostKept(first, second, renaming));
        renaming.remove(color);
      }
    }
    return most;
  }

  @Test
  void coloringsAreComparedByTheNamesOfTheirVertices() {
    Coloring first = Coloring.of(Graph.ofEdges("a-b c"), 1, 0, 1);
    assertThat(first.canonical().toArray()).containsExactly(0, 1, 0);
    assertThat(first.distanceTo(Coloring.of(Graph.ofEdges("c a-b"), 0, 0, 1))).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> first.distanceTo(Coloring.of(Graph.ofEdges("a-b"), 0, 1)))
        .withMessageContaining("3 and 2");
  }
}
