package org.chromant.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.Result;
import org.chromant.TestGraphs;
import org.chromant.Verification;
import org.chromant.ant.AntTabu;
import org.chromant.instances.Generators;
import org.chromant.internal.bound.Reduction;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Partitions;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Search;
import org.chromant.internal.run.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchesTest {
  static Stream<Method> methods() {
    return Stream.of(
        Method.WEIGHTING,
        Method.TABUCOL,
        Method.PARTIALCOL,
        Method.MEMETIC,
        Method.ANNEALING,
        Method.LEARNING_ANNEALING,
        Method.EDGE_WEIGHTING);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachFindsAPlantedColoringFromNothingInShortTurns(Method method) {
    Adjacency graph = Adjacency.of(Generators.planted(90, 6, 0.5, 1));
    Search search = method.starter().start(graph, 6, Colors.blank(graph.size), new Rng(1));
    for (int turn = 0; turn < 100_000 && search.remaining() > 0; turn++) {
      search.advance(new Slice(5000, () -> false));
    }
    assertThat(search.remaining()).isZero();
    assertThat(Arrays.stream(search.solution()).distinct()).containsOnly(0, 1, 2, 3, 4, 5);
    assertThat(graph.isProper(search.solution())).isTrue();
  }

  @Test
  void aLeapLandsOnAHiddenColoringFarBelowWhatWasAsked() {
    Adjacency graph = Adjacency.of(Generators.planted(200, 10, 0.5, 1));
    Search search = new Leaps(graph, 14, Colors.blank(graph.size), new Rng(1));
    search.advance(new Slice(200_000_000, () -> false));
    assertThat(search.remaining()).isZero();
    assertThat(graph.isProper(search.solution())).isTrue();
    assertThat(Colors.isComplete(search.solution())).isTrue();
    assertThat(Colors.count(search.solution())).isEqualTo(10);
  }

  @Test
  void antsTakeUpWeightingWhereTabuSearchFails() {
    Graph graph = Generators.geometric(300, 0.5, 1);
    Result proof = Algorithms.exact().withIterations(100).solve(graph);
    assertThat(proof.isOptimal()).isTrue();
    assertThat(Algorithms.tabucol().withIterations(20).solve(graph).colorCount())
        .isGreaterThan(proof.colorCount());
    assertThat(
            AntTabu.standard()
                .withIterations(60)
                .withTarget(proof.colorCount())
                .solve(graph)
                .colorCount())
        .isEqualTo(proof.colorCount());
  }

  @Test
  void edgeWeightingCountsItsConflictsRight() {
    Graph graph = TestGraphs.random(60, 0.5, 1);
    Search search = new EdgeWeighting(Adjacency.of(graph), 7, Colors.blank(60), new Rng(1));
    int fewest = Verification.of(graph, search.solution()).conflicts().size();
    for (int move = 0; move < 2000; move++) {
      search.advance(new Slice(1, () -> false));
      fewest = Math.min(fewest, Verification.of(graph, search.solution()).conflicts().size());
      assertThat(search.remaining()).isEqualTo(fewest);
    }
  }

  @Test
  void aLeapGoesOnWhereItStoppedWhenAColorIsSaved() {
    Adjacency graph = Adjacency.of(Generators.planted(300, 18, 0.5, 1));
    int[] blank = Colors.blank(graph.size);
    Leaps unbroken = new Leaps(graph, 24, blank, new Rng(1));
    Leaps relay = new Leaps(graph, 24, blank, new Rng(1));
    int steps = 0;
    for (; steps < 10_000 && unbroken.remaining() > 0; steps++) {
      unbroken.advance(new Slice(1, () -> false));
      Leaps next = new Leaps(graph, 23, blank, new Rng(2));
      relay.advance(new Slice(1, () -> false));
      assertThat(relay.remaining()).isEqualTo(unbroken.remaining());
      next.resume(relay);
      relay = next;
    }
    assertThat(steps).isBetween(2, 9999);
  }

  @Test
  void frozenAnnealingThawsWhereItIsStuck() {
    // In this tree a hub is left out, and either color would cost it far more than it weighs.
    GraphBuilder builder = Graph.builder(2003);
    int[] start = new int[2003];
    start[0] = -1;
    start[2] = 1;
    builder.addEdge(0, 1).addEdge(0, 2);
    for (int leaf = 3; leaf < start.length; leaf++) {
      int owner = leaf < 503 ? 0 : 1 + leaf % 2;
      builder.addEdge(owner, leaf);
      start[leaf] = owner == 2 ? 0 : 1;
    }
    Adjacency graph = Adjacency.of(builder.build());
    Search rigid = new Annealing(graph, 2, start, Integer.MAX_VALUE, new Rng(1));
    Search learning = new Annealing(graph, 2, start, 1, new Rng(1));
    rigid.advance(new Slice(100_000_000, () -> false));
    learning.advance(new Slice(100_000_000, () -> false));
    assertThat(rigid.solution()).isEqualTo(start);
    assertThat(learning.remaining()).isZero();
    assertThat(graph.isProper(learning.solution())).isTrue();
  }

  @Test
  void everyWayToSumWeightsGivesTheSumsModuloTwoToTheSixteenth() {
    Adjacency graph = Adjacency.of(TestGraphs.random(150, 0.5, 1));
    int k = 4;
    for (ColorWeights table :
        List.of(
            new ColorWeights(graph, k, RowKernel.fastest(), true),
            new ColorWeights(graph, k, new ScalarKernel(), true),
            new ColorWeights(graph, k, new ScalarKernel(), false))) {
      Rng random = new Rng(1);
      for (int move = 0; move < 2000; move++) {
        int v = random.nextInt(graph.size);
        if (table.colors[v] < 0) {
          table.assign(v, random.nextInt(k), 500 * v);
        } else {
          table.unassign(v, 500 * v);
        }
      }
      int[] found = new int[graph.maxDegree];
      for (int cell = 0; cell < k * graph.size; cell++) {
        int v = cell / k;
        int color = cell % k;
        int[] expected =
            Arrays.stream(graph.targets, graph.offsets[v], graph.offsets[v + 1])
                .filter(u -> table.colors[u] == color)
                .toArray();
        assertThat(Arrays.copyOf(found, table.neighborsIn(v, color, found))).isEqualTo(expected);
        assertThat(table.rows[color][v]).isEqualTo((short) (500 * Arrays.stream(expected).sum()));
      }
    }
  }

  @Test
  void aMethodThatGoesNowhereLosesItsTurnsToOneThatAnswers() {
    MethodShares shares = new MethodShares(2);
    assertThat(shares.claim(0, 1, 0)).isEqualTo(shares.claim(1, 1, 1));
    for (int turn = 0; turn < 300; turn++) {
      shares.charge(0);
      shares.charge(1);
    }
    shares.credit(1);
    assertThat(shares.claim(0, 1, 0)).isLessThan(shares.claim(1, 1, 0) / 100);
  }

  @Test
  void aLongShotKeepsAShareThatGrowsWithAStall() {
    MethodShares shares = new MethodShares(2);
    for (int turn = 0; turn < 100; turn++) {
      shares.charge(0);
    }
    shares.credit(1);
    double least = shares.claimOfLongShot(1);
    assertThat(least).isPositive();
    for (int turn = 0; turn < 5000; turn++) {
      shares.charge(0);
    }
    assertThat(shares.claimOfLongShot(1)).isGreaterThan(2 * least);
  }

  @Test
  void leapsWaitForTheEasyCountsAndForRoomAboveTheBound() {
    assertThat(methodsWithTurns(2, 80)).isEqualTo(1);
    assertThat(methodsWithTurns(2, 90)).isEqualTo(2);
    assertThat(methodsWithTurns(9, 500)).isEqualTo(1);
  }

  private static long methodsWithTurns(int lowerBound, int turns) {
    Adjacency graph = Adjacency.of(TestGraphs.random(120, 0.5, 1));
    Portfolio portfolio =
        new Portfolio(
            new Reduction(graph, 10, FirstFit.color(graph)).nextPiece(),
            10,
            new WarmStarts(),
            List.of(Method.WEIGHTING, Method.LEAPS),
            new MethodShares(2),
            lowerBound,
            1e9,
            new Rng(1));
    return Stream.generate(() -> portfolio.nextTurns(1).get(0)).limit(turns).distinct().count();
  }

  @Test
  void annealingStaysProperWhileItsWeightsGrowAndShrink() {
    Adjacency graph = Adjacency.of(TestGraphs.random(60, 0.5, 1));
    Search search = new Annealing(graph, 6, Colors.blank(graph.size), 1, new Rng(1));
    for (int turn = 0; turn < 200; turn++) {
      search.advance(new Slice(100_000, () -> false));
      assertThat(graph.isProper(search.solution())).isTrue();
    }
    assertThat(search.remaining()).isBetween(1, 25);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void movingAHubUsesUpAShortTurn(Method method) {
    // Four pairs of hubs, joined to leaves of color 0. In each pair, one hub must move to color 2.
    int pairs = 4;
    GraphBuilder builder = Graph.builder(20_000);
    int[] start = new int[20_000];
    boolean takesClashes =
        List.of(Method.TABUCOL, Method.MEMETIC, Method.EDGE_WEIGHTING).contains(method);
    for (int hub = 0; hub < 2 * pairs; hub++) {
      builder.addEdge(hub, hub ^ 1);
      start[hub] = hub % 2 == 0 || takesClashes ? 1 : -1;
      for (int leaf = 2 * pairs; leaf < start.length; leaf++) {
        builder.addEdge(hub, leaf);
      }
    }
    Search search = method.starter().start(Adjacency.of(builder.build()), 3, start, new Rng(1));
    List<Integer> remaining = new ArrayList<>(List.of(search.remaining()));
    for (int turn = 0; turn < 100 && search.remaining() > 0; turn++) {
      search.advance(new Slice(20_000, () -> false));
      remaining.add(search.remaining());
    }
    assertThat(remaining.stream().distinct()).containsExactly(4, 3, 2, 1, 0);
  }

  @Test
  void crossoverTakesTheLargestClassLeftFromEachParentInTurn() {
    int[] first = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2};
    int[] second = {0, 0, 0, 1, 1, 1, 2, 1, 2, 0};
    // {0, 1, 2, 3} from the first, {4, 5, 7} from the second, then {8, 9} from the first.
    assertThat(Partitions.cross(first, second, 3, new Rng(1)))
        .containsExactly(0, 0, 0, 0, 1, 1, -1, 1, 2, 2);
    assertThat(Partitions.likeness(first, second)).isEqualTo(0.6);
  }
}
