package org.chromant.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.TestGraphs;
import org.chromant.instances.Generators;
import org.chromant.instances.Instances;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Settings;
import org.chromant.internal.run.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds from covers, against brute force and known values. */
class CoversTest {
  @Provide
  Arbitrary<Graph> graphs() {
    return TestGraphs.upTo(12).filter(graph -> graph.vertexCount() > 0);
  }

  @Property(seed = "1", tries = 200)
  void theListHasEachMaximalSetOfThatSizeOnce(
      @ForAll("graphs") Graph graph, @ForAll @IntRange(min = -1, max = 6) int least) {
    assertThat(Arrays.stream(listed(graph, least)).map(CoversTest::bits))
        .containsExactlyInAnyOrderElementsOf(
            maximalSets(graph).filter(set -> Integer.bitCount(set) >= least).boxed().toList());
  }

  @Property(seed = "2", tries = 300)
  void anExactCoverExistsExactlyIfKColorsDo(@ForAll("graphs") Graph graph, @ForAll long seed) {
    int n = graph.vertexCount();
    int largest = largestSet(graph);
    int chromatic = TestGraphs.chromaticNumber(graph);
    for (int k = (n + largest - 1) / largest; k <= chromatic; k++) {
      int spare = k * largest - n;
      ExactCover cover =
          new ExactCover(n, listed(graph, largest - spare), largest, spare, new Rng(seed));
      while (!cover.isImpossible() && cover.coloring().isEmpty()) {
        cover.advance(shortTurn());
      }
      assertThat(cover.isImpossible()).isEqualTo(k < chromatic);
      if (k == chromatic) {
        int[] colors = cover.coloring().orElseThrow();
        assertThat(Adjacency.of(graph).isProper(colors)).isTrue();
        assertThat(Colors.span(colors)).isEqualTo(k);
      }
    }
  }

  @Property(seed = "3", tries = 200)
  void theFractionalBoundLiesBetweenTheSimpleOnesAndTheChromaticNumber(
      @ForAll("graphs") Graph graph) {
    CliqueSearch clique = new CliqueSearch(Adjacency.of(graph), new int[] {0});
    clique.advance(new Slice(Long.MAX_VALUE, () -> false));
    int bySize = (graph.vertexCount() - 1) / largestSet(graph) + 1;
    assertThat(fractional(graph))
        .isBetween(Math.max(bySize, clique.best().length), TestGraphs.chromaticNumber(graph));
  }

  /** Mycielski's construction takes the fractional number f to f + 1/f: 2.9, 3.24 and 3.55. */
  @ParameterizedTest
  @CsvSource({"myciel3, 3", "myciel4, 4", "myciel5, 4"})
  void theFractionalBoundIsTheKnownNumberRoundedUp(String name, int bound) {
    assertThat(fractional(Instances.load(name))).isEqualTo(bound);
  }

  @Property(seed = "4", tries = 200)
  void togetherTheyNeverPassTheChromaticNumber(@ForAll("graphs") Graph graph) {
    Run run = new Run(graph, Settings.named("test"));
    run.offer(IntStream.range(0, graph.vertexCount()).toArray());
    run.raiseLowerBound(1);
    Covers covers = new Covers(run);
    while (run.lowerBound() < run.bestColors() && covers.isOfUse()) {
      covers.advance(shortTurn());
      covers.report();
    }
    int bySize = (graph.vertexCount() - 1) / largestSet(graph) + 1;
    assertThat(run.lowerBound()).isBetween(bySize, TestGraphs.chromaticNumber(graph));
    assertThat(run.adjacency().isProper(run.best())).isTrue();
  }

  @Test
  void aListThatGrowsTooLongIsGivenUp() {
    MaximalSets sets = new MaximalSets(Adjacency.of(TestGraphs.random(150, 0.1, 1)), 1);
    sets.advance(new Slice(Long.MAX_VALUE, () -> false));
    assertThat(sets.hasGivenUp()).isTrue();
    assertThat(sets.isComplete()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"9, 10", "11, 11"})
  void autoSettlesChessboardsByExactCover(int side, int colors) {
    Result result = Algorithms.auto().withIterations(1000).solve(Generators.queen(side));
    assertThat(result.colorCount()).isEqualTo(colors);
    assertThat(result.isOptimal()).isTrue();
  }

  private static int fractional(Graph graph) {
    FractionalCover cover = new FractionalCover(graph.vertexCount(), listed(graph, 1));
    while (!cover.isFinished(0)) {
      cover.advance(shortTurn(), 0);
    }
    return cover.proof().colors();
  }

  private static int[][] listed(Graph graph, int least) {
    MaximalSets sets = new MaximalSets(Adjacency.of(graph), least);
    while (!sets.isComplete()) {
      sets.advance(shortTurn());
    }
    return sets.sets();
  }

  private static int largestSet(Graph graph) {
    return maximalSets(graph).map(Integer::bitCount).max().orElseThrow();
  }

  /** A set is maximal and independent if its members alone have no neighbor in it. */
  private static IntStream maximalSets(Graph graph) {
    int n = graph.vertexCount();
    int[] neighbors = IntStream.range(0, n).map(v -> bits(graph.neighbors(v))).toArray();
    return IntStream.range(1, 1 << n)
        .filter(
            set ->
                IntStream.range(0, n)
                    .allMatch(v -> ((set >> v & 1) == 1) == ((set & neighbors[v]) == 0)));
  }

  private static int bits(int[] vertices) {
    return Arrays.stream(vertices).map(v -> 1 << v).sum();
  }

  private static Slice shortTurn() {
    return new Slice(100, () -> false);
  }
}
