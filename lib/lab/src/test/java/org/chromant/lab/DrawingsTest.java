package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chromant.lab.SvgFile.AWKWARD;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chromant.Algorithms;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Antcol;
import org.chromant.instances.Generators;
import org.chromant.lab.internal.Palette;
import org.junit.jupiter.api.Test;

class DrawingsTest {
  private static final Graph PATH = Graph.ofEdges("a-b b-c c-d");

  @Property(seed = "3", tries = 40)
  void aSmallGraphShowsEveryEdgeInsideThePicture(
      @ForAll @IntRange(max = 14) int vertices, @ForAll long seed) {
    Graph graph = Generators.gnp(vertices, 0.25, seed);
    SvgFile svg = SvgFile.of(Drawings.of(Algorithms.greedy().solve(graph)).svg());
    assertThat(svg.all("line")).hasSize(graph.edgeCount());
    for (double x : svg.numbers("rect", "x")) {
      assertThat(x).isBetween(0.0, svg.numbers("svg", "width")[0]);
    }
  }

  @Test
  void theLayoutDependsOnTheSeedAndNotOnTheColors() {
    Graph graph = Generators.mycielski(3);
    var plain = SvgFile.of(Drawings.of(graph).svg()).attribute("line", "x1");
    assertThat(
            SvgFile.of(Drawings.of(Algorithms.dsatur().solve(graph)).svg()).attribute("line", "x1"))
        .isEqualTo(plain);
    assertThat(SvgFile.of(Drawings.of(graph).withSeed(2).svg()).attribute("line", "x1"))
        .isNotEqualTo(plain);
  }

  @Test
  void marksOnlyTheConflicts() {
    assertThat(SvgFile.of(Drawings.of(PATH, 0, 0, -1, -1).svg()).attribute("line", "stroke"))
        .containsExactly(Palette.ALARM, Palette.INK, Palette.INK);
  }

  @Test
  void aQueenGraphIsABoardOfColorNumbers() {
    Coloring coloring = Algorithms.dsatur().solve(Generators.queen(4, 6)).coloring();
    SvgFile svg = SvgFile.of(Drawings.of(coloring).svg());
    assertThat(svg.attribute("rect", "x").stream().distinct()).hasSize(6);
    assertThat(
            svg.texts().stream().skip(1).mapToInt(number -> Integer.parseInt(number) - 1).toArray())
        .containsExactly(coloring.toArray());
  }

  @Test
  void aLargeGraphsMatrixHasABoundedSize() {
    var result = Algorithms.greedy().solve(Generators.powerLaw(30_000, 120_000, 1));
    String svg = Drawings.of(result).asMatrix().svg();
    assertThat(svg.length()).isLessThan(300_000);
    assertThat(SvgFile.of(svg).all("title")).hasSize(result.colorCount());
  }

  @Test
  void aMapIsDrawnAsItsRegionsUnlessALayoutIsAskedFor() {
    Graph map = Generators.map(12, 1);
    Drawing drawing = Drawings.of(Algorithms.dsatur().solve(map));
    SvgFile svg = SvgFile.of(drawing.svg());
    assertThat(svg.all("path")).hasSize(12);
    assertThat(svg.all("line")).isEmpty();
    assertThat(svg.texts()).contains(map.name(0), map.name(11));
    assertThat(SvgFile.of(Drawings.of(map, new int[12]).svg()).attribute("line", "stroke"))
        .filteredOn(Palette.ALARM::equals)
        .hasSize(map.edgeCount());
    assertThat(SvgFile.of(drawing.inCircle().svg()).all("line")).hasSize(map.edgeCount());
  }

  @Test
  void aHugeMapBecomesPixels() {
    String svg = Drawings.of(Algorithms.greedy().solve(Generators.map(5000, 1))).svg();
    assertThat(SvgFile.of(svg).all("image")).hasSize(1);
    assertThat(svg.length()).isLessThan(500_000);
  }

  @Test
  void aFadedVertexKeepsALabelInThePagesOwnInk() {
    SvgFile svg = SvgFile.of(Drawings.of(PATH, 0, 1, 0, 1).highlight(0).svg());
    assertThat(svg.attribute("text", "fill")).filteredOn("inherit"::equals).hasSize(3);
  }

  @Test
  void aStepNamesItsSets() {
    var step = Antcol.paper().walk(PATH).steps().get(1);
    assertThat(SvgFile.of(Drawings.of(step).svg()).texts())
        .contains("class", "W: may join", "B: blocked");
  }

  @Test
  void namesStayTextAndStandInsStayLabeled() {
    Graph graph = Graph.builder().addEdge(AWKWARD, "\0</script>").build().asStandInFor("real");
    assertThat(SvgFile.of(Drawings.of(graph).withTitle("mine").svg()).texts())
        .containsExactly("mine (stand-in)", AWKWARD, "\ufffd</script>");
  }

  @Test
  void refusesRowsThatMissAVertex() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Drawings.of(PATH).inRows("a b", "c c"))
        .withMessageContaining("each of the 4 vertices once");
  }
}
