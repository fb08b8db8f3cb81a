package org.chromant.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.Result;
import org.chromant.TestGraphs;
import org.chromant.instances.Generators;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Settings;
import org.chromant.internal.run.Slice;
import org.junit.jupiter.api.Test;

/** Each bound and reduction against brute force. */
class SoundnessTest {
  @Provide
  Arbitrary<Graph> graphs() {
    return TestGraphs.upTo(12).filter(graph -> graph.vertexCount() > 0);
  }

  @Property(seed = "1", tries = 300)
  void aReducedGraphHasKColorsExactlyIfTheWholeHas(
      @ForAll("graphs") Graph graph, @ForAll @IntRange(min = 1, max = 6) int k) {
    Adjacency whole = Adjacency.of(graph);
    Reduction reduction = new Reduction(whole, k, IntStream.range(0, whole.size).toArray());
    boolean colorable = true;
    for (Reduction.Piece piece : reduction.pieces()) {
      BranchAndBound search = new BranchAndBound(piece.graph(), k, new int[0]);
      search.advance(unlimited());
      colorable &= !search.isImpossible();
      piece.solve(search.solution());
    }
    assertThat(colorable).isEqualTo(TestGraphs.chromaticNumber(graph) <= k);
    if (colorable) {
      int[] colors = reduction.coloring();
      assertThat(whole.isProper(colors) && Colors.isComplete(colors)).isTrue();
      assertThat(Colors.span(colors)).isLessThanOrEqualTo(k);
    }
  }

  @Test
  void twinsAreSetAside() {
    GraphBuilder builder = Graph.builder(50);
    for (int u = 0; u < 50; u++) {
      for (int v = (u + 1) % 5; v < 50; v += 5) {
        builder.addEdge(u, v);
      }
    }
    // Ten copies of each vertex of a five-cycle.
    Adjacency graph = Adjacency.of(builder.build());
    assertThat(new Reduction(graph, 2, FirstFit.color(graph)).nextPiece().size()).isEqualTo(5);
  }

  @Property(seed = "2", tries = 300)
  void mycielskisBoundHoldsOnLayeredGraphsWithEdgesAddedAndLost(
      @ForAll @IntRange(min = 2, max = 5) int vertices,
      @ForAll @IntRange(min = 1, max = 3) int layers,
      @ForAll long seed) {
    Rng random = new Rng(seed);
    Graph layered = layered(TestGraphs.random(vertices, 0.7, seed), layers, random);
    int n = layered.vertexCount();
    GraphBuilder changed = Graph.builder(n);
    layered.forEachEdge(
        (u, v) -> changed.addEdge(u, random.nextInt(30) == 0 ? random.nextInt(n) : v));
    Graph graph = changed.addEdge(random.nextInt(n), random.nextInt(n)).build();
    assertHolds(graph, mycielskisProof(graph));
  }

  @Property(seed = "6", tries = 200)
  void theVerticesWithWeightInAFractionalCoverAloneNeedItsColors(@ForAll("graphs") Graph graph) {
    MaximalSets sets = new MaximalSets(Adjacency.of(graph), 1);
    sets.advance(unlimited());
    FractionalCover cover = new FractionalCover(graph.vertexCount(), sets.sets());
    cover.advance(unlimited(), 0);
    assertHolds(graph, cover.proof());
  }

  private static void assertHolds(Graph graph, Proof proof) {
    Graph part = graph.subgraph(IntStream.of(proof.vertices()).mapToObj(graph::name).toList());
    assertThat(proof.colors()).isBetween(1, TestGraphs.chromaticNumber(part));
  }

  @Property(seed = "3", tries = 30)
  void mycielskisBoundSeesEveryLevelWhateverTheOrder(
      @ForAll @IntRange(min = 1, max = 4) int layers, @ForAll long seed) {
    Rng random = new Rng(seed);
    Graph graph = Graph.ofEdges("a-b");
    for (int colors = 3; colors <= 5; colors++) {
      graph = layered(graph, layers, random);
      assertThat(mycielski(graph)).isEqualTo(colors);
    }
  }

  @Test
  void severalLayersAddNoColorToJustAnyBase() {
    // The complement of a seven-cycle needs 4 colors, and so does its construction with two layers.
    Graph base = Graph.ofEdges("0-2 0-3 0-4 0-5 1-3 1-4 1-5 1-6 2-4 2-5 2-6 3-5 3-6 4-6");
    Graph layered = layered(base, 2, new Rng(1));
    int apex = IntStream.range(0, 22).filter(v -> layered.degree(v) == 7).findFirst().orElseThrow();
    GraphBuilder builder = Graph.builder(24);
    layered.forEachEdge(builder::addEdge);
    // Two leaves give the apex the largest degree, so that it is tried.
    Graph graph = builder.addEdge(apex, 22).addEdge(apex, 23).build();
    assertThat(Algorithms.exact().withIterations(50).solve(graph).colorCount()).isEqualTo(4);
    assertThat(mycielski(graph)).isEqualTo(4);
  }

  @Property(seed = "5", tries = 40)
  void theCliqueWalkFindsALargestCliqueOfASmallGraph(@ForAll long seed) {
    Adjacency graph = Adjacency.of(TestGraphs.random(40, 0.6, seed));
    CliqueWalk walk = new CliqueWalk(graph, new Rng(seed));
    walk.advance(new Slice(1_000_000, () -> false), 1);
    CliqueSearch exact = new CliqueSearch(graph, new int[] {0});
    exact.advance(unlimited());
    assertThat(GreedyClique.isClique(graph, walk.best())).isTrue();
    assertThat(walk.best()).hasSameSizeAs(exact.best());
  }

  @Test
  void aSmallPartOfALargeMapProvesThatItNeedsFourColors() {
    Result result = Algorithms.auto().withIterations(200).solve(Generators.map(4000, 1));
    assertThat(result.lowerBound()).isEqualTo(4);
  }

  private static int mycielski(Graph graph) {
    return mycielskisProof(graph).colors();
  }

  private static Proof mycielskisProof(Graph graph) {
    Run run = new Run(graph, Settings.named("test"));
    Mycielski bound = new Mycielski(run);
    bound.advance(unlimited());
    bound.report();
    return run.proof();
  }

  /** Mycielski's construction with this many layers of shadows, with its vertices shuffled. */
  private static Graph layered(Graph base, int layers, Rng random) {
    int n = base.vertexCount();
    int[] place = IntStream.rangeClosed(0, n * (layers + 1)).toArray();
    random.shuffle(place, place.length);
    GraphBuilder builder = Graph.builder(place.length);
    base.forEachEdge(
        (u, v) -> {
          builder.addEdge(place[u], place[v]);
          for (int top = 0; top < layers * n; top += n) {
            builder
                .addEdge(place[top + u], place[top + n + v])
                .addEdge(place[top + v], place[top + n + u]);
          }
        });
    for (int v = 0; v < n; v++) {
      builder.addEdge(place[layers * n + v], place[place.length - 1]);
    }
    return builder.build();
  }

  private static Slice unlimited() {
    return new Slice(Long.MAX_VALUE, () -> false);
  }
}
