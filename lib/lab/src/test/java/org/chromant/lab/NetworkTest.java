package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chromant.lab.SvgFile.AWKWARD;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.Result;
import org.chromant.instances.Generators;
import org.chromant.io.Graphs;
import org.chromant.lab.internal.Palette;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** Graphs as dots and lines, and the choice between that and the other forms. */
class NetworkTest {
  private static final Graph SPARSE = Generators.gnm(101, 165, 1);
  private static final Graph DENSE = Generators.gnp(70, 0.6, 1);

  @Property(seed = "1", tries = 25)
  void everyVertexIsADotInsideThePictureThatCoversNoOther(
      @ForAll @IntRange(min = 1, max = 200) int vertices,
      @ForAll @IntRange(max = 8) int degree,
      @ForAll long seed) {
    Graph graph = Generators.gnp(vertices, Math.min(1, (double) degree / vertices), seed);
    SvgFile svg = SvgFile.of(Drawings.of(graph).asNetwork().svg());
    assertThat(svg.all("circle")).hasSize(vertices);
    assertThat(edgeCount(svg)).isEqualTo(graph.edgeCount());
    assertApartAndInside(svg);
  }

  @Test
  void dotsThatAFilePutsOnOneSpotOrOneLineComeApart() {
    Graph graph = with(with(SPARSE, "x", v -> v % 3 * 1e-7), "y", v -> 5.0);
    assertApartAndInside(SvgFile.of(Drawings.of(graph).svg()));
  }

  @Test
  void aHubIsLargerAndAGridIsUnfolded() {
    int side = 15;
    GraphBuilder builder = Graph.builder(side * side);
    for (int v = 0; v < side * side - side; v++) {
      builder
          .addEdge(v, v + side)
          .addEdge(v / side + v % side * side, v / side + v % side * side + 1);
    }
    Graph grid = builder.build();
    SvgFile svg = SvgFile.of(Drawings.of(grid).svg());
    assertThat(svg.numbers("circle", "r")[side + 1]).isGreaterThan(svg.numbers("circle", "r")[0]);
    double[][] at = dots(svg);
    grid.forEachEdge(
        (u, v) -> assertThat(distance(at[u], at[v])).isLessThan(distance(at[0], at[side - 1]) / 7));
  }

  @Test
  void groupsStayTogetherAndComponentsApart() {
    GraphBuilder builder = Graph.builder(80);
    for (int v = 0; v < 80; v++) {
      for (int u = v - v % 10; u < v; u++) {
        builder.addEdge(u, v);
      }
    }
    for (int v = 10; v < 60; v += 10) {
      builder.addEdge(v, v / 10);
    }
    double[][] at = dots(SvgFile.of(Drawings.of(builder.build()).svg()));
    for (int v = 10; v < 80; v++) {
      double[] own = at[v];
      int nearest =
          IntStream.range(0, 80)
              .filter(u -> distance(at[u], own) > 0)
              .reduce((a, b) -> distance(at[a], own) < distance(at[b], own) ? a : b)
              .orElseThrow();
      assertThat(nearest / 10).as("the group of the dot nearest to " + v).isEqualTo(v / 10);
    }
  }

  @Test
  void theLayoutDependsOnTheSeedAloneAndNotOnColorsOrMarks() {
    double[][] plain = dots(SvgFile.of(Drawings.of(SPARSE).svg()));
    Result result = Algorithms.dsatur().solve(Generators.gnm(101, 165, 1));
    assertThat(dots(SvgFile.of(Drawings.of(result).highlight(3).svg()))).isDeepEqualTo(plain);
    assertThat(dots(SvgFile.of(Drawings.of(result).withSeed(2).svg()))[0]).isNotEqualTo(plain[0]);
  }

  @Test
  void onlyTheNamesThatFitAreWrittenAndTheHubsIsOne() {
    Graph graph = with(Generators.powerLaw(250, 500, 1), "label", v -> "Mr Longname " + v);
    int hub = IntStream.range(0, 250).filter(v -> graph.degree(v) == graph.maxDegree()).sum();
    SvgFile svg = SvgFile.of(Drawings.of(graph).svg());
    var names =
        svg.all("text").stream().filter(t -> t.getAttribute("fill").equals(Palette.DARK)).toList();
    assertThat(names).hasSizeBetween(20, 200);
    assertThat(svg.texts()).contains("Mr Longname " + hub);
    // In Liberation Sans at this size, the shortest of the names is 67 wide.
    List<double[]> middles =
        names.stream()
            .map(
                name ->
                    new double[] {
                      Double.parseDouble(name.getAttribute("x"))
                          + Map.of("start", 33, "middle", 0, "end", -33)
                              .get(name.getAttribute("text-anchor")),
                      Double.parseDouble(name.getAttribute("y"))
                    })
            .toList();
    for (double[] one : middles) {
      assertThat(middles)
          .filteredOn(other -> Math.abs(one[0] - other[0]) < 66 && Math.abs(one[1] - other[1]) < 9)
          .hasSize(1);
    }
  }

  @Test
  void longNamesThatWouldCoverEachOtherAsDiscsStandBesideDots() {
    Graph graph = with(Generators.gnm(28, 90, 1), "label", v -> "Mademoiselle " + v);
    SvgFile svg = SvgFile.of(Drawings.of(graph).svg());
    assertThat(svg.all("circle")).hasSize(28);
    assertThat(svg.texts()).containsAll(IntStream.range(0, 28).mapToObj(graph::label).toList());
  }

  @Test
  void placesAreTheFilesOwnOrThoseThatAreNamedWithNorthUp() {
    Graph bare = Generators.gnm(36, 50, 1);
    Graph graph = with(with(bare, "x", v -> v % 6), "y", v -> v / 6);
    double[][] own = dots(SvgFile.of(Drawings.of(graph).svg()));
    double[][] swapped = dots(SvgFile.of(Drawings.of(graph).withPlaces("y", "x").svg()));
    for (int v = 0; v < 5; v++) {
      assertThat(own[v + 1][0] - own[v][0]).isGreaterThan(50);
      assertThat(own[v + 1][1]).isEqualTo(own[v][1]);
      assertThat(swapped[v][1] - swapped[v + 1][1]).isGreaterThan(50);
    }
    assertThat(dots(SvgFile.of(Drawings.of(graph).withSeed(1).svg())))
        .isDeepEqualTo(dots(SvgFile.of(Drawings.of(bare).svg())));
  }

  @Test
  void aMissingPlaceIsToldOrRefused() {
    Graph graph =
        with(SPARSE, "x", v -> v).withAttribute("y", Map.of(SPARSE.name(0), 1, SPARSE.name(1), 2));
    assertThat(words(Drawings.of(graph))).contains("no place for 99 vertices");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Drawings.of(graph).withPlaces("x", "y"))
        .withMessageContaining("'" + SPARSE.name(2) + "'");
  }

  @Test
  void aDenseGraphIsAMatrixAndEitherFormCanBeAskedFor() {
    assertThat(words(Drawings.of(DENSE))).contains("gray marks the edges");
    assertThat(words(Drawings.of(SPARSE).asMatrix())).contains("gray marks the edges");
    for (Drawing network :
        List.of(Drawings.of(DENSE).asNetwork(), Drawings.of(DENSE).asMatrix().inCircle())) {
      assertThat(edgeCount(SvgFile.of(network.svg()))).isEqualTo(DENSE.edgeCount());
    }
  }

  @Test
  void noMethodLeavesAnyFormAsItWas() {
    for (Graph bare :
        List.of(
            Generators.gnm(8, 9, 1), SPARSE, DENSE, Generators.queen(5), Generators.map(12, 1))) {
      int n = bare.vertexCount();
      Graph graph = with(with(with(bare, "nick", v -> "n" + v), "a", v -> v % 7), "b", v -> v / 7);
      double[] weights = IntStream.range(0, n).mapToDouble(v -> v == 1 ? 1 : 0).toArray();
      List<UnaryOperator<Drawing>> methods =
          List.of(
              d -> d.highlight(0, 1),
              d -> d.highlight(List.of()),
              d -> d.pointAt(1),
              d -> d.building(0),
              d -> d.withNotes(Stream.generate(() -> "note").limit(n).toArray(String[]::new)),
              d -> d.withChances(weights),
              d -> d.withTrails(new double[n][n]),
              d -> d.withSeed(2),
              Drawing::inCircle,
              d -> d.withPlaces("a", "b"),
              d -> d.withLabels("nick"));
      Drawing plain = Drawings.of(Algorithms.greedy().solve(graph));
      for (Drawing before : List.of(plain, plain.asMatrix())) {
        String was = before.svg();
        for (int i = 0; i < methods.size(); i++) {
          assertThat(methods.get(i).apply(before).svg().equals(was))
              .as(graph + ", method " + i)
              .isFalse();
        }
      }
    }
  }

  @Test
  void aTooLargeGraphShowsItsCoreItsMarksOrItsConflictsAndSaysSo() {
    GraphBuilder builder = Graph.builder(12_000);
    for (int v = 1; v < 12_000; v++) {
      for (int u = v >= 500 && v < 509 ? 499 : v - 1; u < v; u++) {
        builder.addEdge(u, v);
      }
    }
    Graph graph = builder.build();
    Drawing drawing = Drawings.of(Algorithms.dsatur().solve(graph));
    assertThat(words(drawing))
        .contains(
            "too large", "12,000 vertices", "10 vertices each have 9 or more", "a clique of 10");
    assertThat(edgeCount(SvgFile.of(drawing.svg()))).isEqualTo(45);
    assertThat(words(drawing.pointAt(9000))).contains("too large", graph.name(9000));
    int[] colors = Algorithms.dsatur().solve(graph).coloring().toArray();
    colors[11_999] = colors[11_998];
    assertThat(words(Drawings.of(graph, colors))).contains("conflicts, in which 2 take part");
  }

  @Test
  void aCoreThatIsTooLargeItselfIsCut() {
    Drawing drawing = Drawings.of(Generators.gnm(11_000, 40_000, 1));
    assertThat(words(drawing)).contains("from its hardest part");
    assertThat(SvgFile.of(drawing.svg()).all("circle")).hasSizeBetween(100, 1500);
  }

  @Test
  void aGrowingClassOnATooLargeGraphNeedsTheMatrix() {
    Drawing drawing = Drawings.of(Generators.gnm(11_000, 100, 1)).building(0);
    assertThat(words(drawing)).contains("gray marks the edges", "W: may join");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> drawing.asNetwork().svg())
        .withMessageContaining("asMatrix()");
  }

  @Test
  void aNarrowRegionOfASmallMapIsNamed() {
    String region =
        """
        {"type": "Feature", "properties": {"name": "%s"}, "geometry": {"type": "Polygon",
         "coordinates": [[[%2$s, 0], [%3$s, 0], [%3$s, 9], [%2$s, 9], [%2$s, 0]]]}}""";
    Graph map =
        Graphs.parse(
            "{\"type\": \"FeatureCollection\", \"features\": [%s, %s]}"
                .formatted(region.formatted("Wide", 0, 9), region.formatted("The Strip", 9, 9.1)));
    assertThat(SvgFile.of(Drawings.of(map).svg()).texts()).contains("Wide", "The Strip");
  }

  @Test
  void aSelectionATableAColumnAndLabelsHighlightAlike() {
    Graph graph = with(SPARSE, "label", v -> "v" + v);
    int[] hubs = IntStream.range(0, 101).filter(v -> graph.degree(v) > 5).toArray();
    Drawing drawing = Drawings.of(graph);
    Table table = Tables.of(graph);
    var selection = table.intColumn("degree").isGreaterThan(5);
    Table sorted = table.where(selection).sortDescendingOn("degree");
    assertThat(
            Stream.of(
                    drawing.highlight(selection),
                    drawing.highlight(sorted),
                    drawing.highlight(sorted.stringColumn("vertex")),
                    drawing.highlight(Arrays.stream(hubs).mapToObj(graph::label).toList()))
                .map(Drawing::svg))
        .containsOnly(drawing.highlight(hubs).svg());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> drawing.pointAt("nobody"))
        .withMessageContaining("nobody");
  }

  @Test
  void labelsStayTextInThePictureAndThePage() {
    Drawing drawing =
        Drawings.of(with(SPARSE, "label", v -> v == 0 ? AWKWARD : "</script>" + v)).pointAt(0);
    assertThat(SvgFile.of(drawing.svg()).texts()).contains(AWKWARD);
    assertThat(drawing.page()).containsOnlyOnce("</script>");
  }

  @Test
  void aCellHoldsAnImageAndOnlyANetworkAScript() {
    assertThat((String) Drawings.of(SPARSE).bundle("").get("text/html"))
        .contains("<img", "<script>");
    assertThat((String) Drawings.of(Graph.ofEdges("a-b")).bundle("").get("text/html"))
        .startsWith("<img")
        .doesNotContain("<script>");
  }

  private static Graph with(Graph graph, String key, IntFunction<Object> value) {
    Map<String, Object> values = new HashMap<>();
    IntStream.range(0, graph.vertexCount()).forEach(v -> values.put(graph.name(v), value.apply(v)));
    return graph.withAttribute(key, values);
  }

  private static String words(Drawing drawing) {
    return String.join(" ", SvgFile.of(drawing.svg()).texts());
  }

  private static long edgeCount(SvgFile svg) {
    return String.join("", svg.attribute("path", "d")).chars().filter(c -> c == 'l').count();
  }

  /** Returns each dot's x, y and radius. */
  private static double[][] dots(SvgFile svg) {
    double[] x = svg.numbers("circle", "cx");
    double[] y = svg.numbers("circle", "cy");
    double[] r = svg.numbers("circle", "r");
    return IntStream.range(0, x.length)
        .mapToObj(v -> new double[] {x[v], y[v], r[v]})
        .toArray(double[][]::new);
  }

  private static double distance(double[] one, double[] other) {
    return Math.hypot(one[0] - other[0], one[1] - other[1]);
  }

  private static void assertApartAndInside(SvgFile svg) {
    double[][] dots = dots(svg);
    double width = svg.numbers("svg", "width")[0];
    double height = svg.numbers("svg", "height")[0];
    double leastGap = Double.POSITIVE_INFINITY;
    for (int v = 0; v < dots.length; v++) {
      assertThat(dots[v][0]).isBetween(dots[v][2], width - dots[v][2]);
      assertThat(dots[v][1]).isBetween(dots[v][2], height - dots[v][2]);
      for (int u = 0; u < v; u++) {
        leastGap = Math.min(leastGap, distance(dots[u], dots[v]) - dots[u][2] - dots[v][2]);
      }
    }
    assertThat(leastGap).isNotNegative();
  }
}
