package org.chromant.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chromant.TestGraphs.chromaticNumber;

import java.util.List;
import java.util.function.LongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chromant.Graph;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  @Property(seed = "1", tries = 100)
  void leightonNeedsExactlyItsColors(
      @ForAll @IntRange(min = 2, max = 5) int colors,
      @ForAll @IntRange(min = 10, max = 36) int edges,
      @ForAll long seed) {
    Graph graph = Generators.leighton(12, colors, edges, seed);
    assertThat(graph.edgeCount()).isEqualTo(edges);
    assertThat(chromaticNumber(graph)).isEqualTo(colors);
  }

  @Property(seed = "2", tries = 50)
  void plantedHidesItsColoring(@ForAll @IntRange(min = 1, max = 4) int colors, @ForAll long seed) {
    assertThat(chromaticNumber(Generators.planted(12, colors, 0.8, seed)))
        .isLessThanOrEqualTo(colors);
    assertThat(Generators.planted(12, colors, 1, seed).edgeCount())
        .isEqualTo(12 * (12 - 12 / colors) / 2);
  }

  @Test
  void randomGraphsHaveTheDensityAskedFor() {
    assertThat(Generators.gnp(400, 0.3, 1).density()).isCloseTo(0.3, withinPercentage(2));
    assertThat(Generators.gnp(9, 0, 1).edgeCount()).isZero();
    assertThat(Generators.gnp(9, 1, 1).edgeCount()).isEqualTo(36);
    assertThat(Generators.gnp(0, 0.5, 1).vertexCount()).isZero();
    assertThat(Generators.gnm(9, 36, 1).edgeCount()).isEqualTo(36);
    // Two random points of the unit square lie within r with probability πr² - 8r³/3 + r⁴/2.
    assertThat(Generators.geometric(2000, 0.1, 1).density()).isCloseTo(0.0288, withinPercentage(4));
  }

  @Test
  void powerLawHasHubs() {
    Graph graph = Generators.powerLaw(10_000, 50_000, 1);
    assertThat(graph.edgeCount()).isEqualTo(50_000);
    assertThat(graph.maxDegree()).isGreaterThan(1000);
    assertThat(graph.notices()).isEmpty();
  }

  @Test
  void queenAndMycielskiAreTheKnownGraphs() {
    assertThat(Generators.queen(8, 12).edgeCount()).isEqualTo(1368);
    assertThat(chromaticNumber(Generators.queen(5))).isEqualTo(5);
    assertThat(chromaticNumber(Generators.mycielski(3))).isEqualTo(4);
  }

  /** Stored experiments name generated graphs by their seeds, so these may never change. */
  @Test
  void aSeedAlwaysGivesTheSameGraph() {
    List<LongFunction<Graph>> generators =
        List.of(
            seed -> Generators.gnp(50, 0.5, seed),
            seed -> Generators.gnm(50, 200, seed),
            seed -> Generators.planted(50, 5, 0.5, seed),
            seed -> Generators.leighton(50, 5, 200, seed),
            seed -> Generators.geometric(50, 0.3, seed),
            seed -> Generators.powerLaw(50, 200, seed));
    assertThat(generators)
        .allMatch(make -> !make.apply(1).checksum().equals(make.apply(2).checksum()));
    assertThat(generators)
        .map(make -> make.apply(1).checksum().substring(0, 8))
        .containsExactly("99dba834", "6d830a46", "86b45301", "a9d110db", "cee516db", "14c1cf08");
  }

  @Test
  void refusesImpossibleRequestsByName() {
    assertThatThrownBy(() -> Generators.gnp(5, 1.5, 1))
        .hasMessage("probability must be from 0 to 1, not 1.5");
    assertThatThrownBy(() -> Generators.gnm(4, 7, 1))
        .hasMessage("edges must be from 0 to 6, not 7");
    assertThatThrownBy(() -> Generators.leighton(4, 2, 5, 1))
        .hasMessage("edges must be from 1 to 4, not 5");
    assertThatThrownBy(() -> Instances.load("myciel99"))
        .hasMessage("order must be from 1 to 15, not 99");
  }
}
