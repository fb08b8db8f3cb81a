package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.chromant.lab.SvgFile.AWKWARD;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Trace;
import org.chromant.ant.Mmgc;
import org.chromant.ant.Trails;
import org.chromant.instances.Generators;
import org.chromant.lab.internal.chart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.api.BubblePlot;
import tech.tablesaw.plotly.api.Histogram;
import tech.tablesaw.plotly.api.HorizontalBarPlot;
import tech.tablesaw.plotly.api.PiePlot;
import tech.tablesaw.plotly.api.Scatter3DPlot;
import tech.tablesaw.plotly.api.TimeSeriesPlot;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.traces.ScatterTrace;

class PlotsTest {
  private static final Table SCORES =
      Tables.withColumns("name", "score", "size")
          .row("a", 10, 1.5)
          .row("b", 30, 2.5)
          .build("Scores");

  @Test
  void aLineAtAValueIsInViewAndAStandInStaysMarked() {
    Table effects =
        Tables.withColumns("change", "saved", "low", "high")
            .row("a", -1, -2, 0.1)
            .build("g (stand-in)");
    Figure figure =
        Plots.withLineAt(Plots.intervals(effects, "change", "saved", "low", "high"), 3, "margin");

    assertThat(Plots.svg(Plots.titled(figure, "Effects", "x", "")))
        .contains("Effects (stand-in)", ">margin<", ">3<");
  }

  @Test
  void convergenceHoldsEachRunsTraceUnderADistinctName() throws IOException {
    var solver = Mmgc.paper().withIterations(4);
    Result run = solver.solve(Generators.queen(6));
    JsonNode plotly = json(Plots.convergence(run, solver.withSeed(2).solve(run.graph())));

    assertThat(plotly.at("/data/0/y").valueStream().mapToDouble(JsonNode::doubleValue).toArray())
        .containsExactly(run.trace().values(Trace.Column.BEST_COLORS));
    assertThat(plotly.get("data").findValuesAsText("name"))
        .containsExactly("mmgc, seed 1", "mmgc, seed 2");
    assertThat(plotly.at("/layout/title/text").asText()).isEqualTo("queen6_6");
    assertThat(plotly.at("/layout/xaxis/title/text").asText()).isEqualTo("iteration");
    assertThat(plotly.get("layout").has("width")).as("follows its window").isFalse();
  }

  @Test
  void barsAreInProportionUprightOrLying() {
    double[] heights =
        SvgFile.of(Plots.svg(Plots.bars(SCORES, "name", "score"))).numbers("rect", "height");
    assertThat(heights[1] / heights[0]).isCloseTo(3, within(0.01));
    Figure lying = HorizontalBarPlot.create("", SCORES, "name", "score");
    double[] widths = SvgFile.of(Plots.svg(lying)).numbers("rect", "width");
    assertThat(widths[1] / widths[0]).isCloseTo(3, within(0.01));
  }

  @Property(seed = "3", tries = 25)
  void everyRunIsADotOfItsOwnOverItsValue(
      @ForAll @Size(min = 3, max = 100) List<@IntRange(min = 28, max = 36) Integer> colors)
      throws IOException {
    TableBuilder runs = Tables.withColumns("solver", "colors");
    colors.forEach(count -> runs.row(AWKWARD, count));
    Figure figure = Plots.titled(Plots.dots(runs.build(""), "solver", "colors"), "", "", "");
    assertThat(json(figure).at("/data/0/x").valueStream().map(x -> (int) Math.round(x.asDouble())))
        .containsExactlyInAnyOrderElementsOf(colors);
    SvgFile svg = SvgFile.of(Plots.svg(figure));
    assertThat(svg.texts()).contains(AWKWARD);
    double[] x = svg.numbers("circle", "cx");
    double[] y = svg.numbers("circle", "cy");
    double diameter = 2 * svg.numbers("circle", "r")[0];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(Math.hypot(x[i] - x[j], y[i] - y[j])).isGreaterThan(diameter);
      }
    }
  }

  @Test
  void aMeanHasStudentsInterval() throws IOException {
    TableBuilder runs = Tables.withColumns("solver", "colors").row("alone", 5).row("alone", null);
    List.of(1, 2, 3, 6).forEach(count -> runs.row("four", count));
    JsonNode plotly = json(Plots.means(runs.build(""), "solver", "colors"));
    assertThat(plotly.at("/data/1/x")).hasToString("[5.0,3.0]");
    assertThat(plotly.at("/data/0/x/0").isNull()).isTrue();
    // The variance is 14/3, and t is 3.182446 at three degrees of freedom.
    assertThat(plotly.at("/data/0/x/4").asDouble())
        .isCloseTo(3 + 3.182446 * Math.sqrt(14 / 3.0 / 4), within(1e-5));
  }

  @Test
  void effectsStandBesideZeroAndWrongInputIsNamed() throws IOException {
    JsonNode plotly = json(Plots.intervals(SCORES, "name", "score", "size", "score"));
    assertThat(plotly.at("/data/0/x")).hasToString("[0.0,0.0]");
    assertThat(plotly.at("/data/1/x")).hasToString("[1.5,10.0,null,2.5,30.0,null]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.intervals(SCORES, "name", "score", "score", "size"))
        .withMessageContaining("'score' lies above 'size'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.dots(SCORES, "name", "size"))
        .withMessageContaining("1.5");
  }

  @Test
  void aHistogramCountsEachBin() {
    SvgFile svg = SvgFile.of(Plots.svg(Histogram.create("", new double[] {1, 2, 2, 2, 3})));
    assertThat(svg.all("title"))
        .map(title -> title.getTextContent())
        .containsExactly("1.0: 1", "2.0: 3", "3.0: 1");
  }

  @Test
  void aLogarithmicAxisSpacesPowersEvenly() {
    Layout layout = Layout.builder().xAxis(Axis.builder().type(Axis.Type.LOG).build()).build();
    var points =
        ScatterTrace.builder(new double[] {1, 10, 100, 0}, new double[] {1, 2, 3, 4}).build();
    double[] x = SvgFile.of(Plots.svg(new Figure(layout, points))).numbers("circle", "cx");
    assertThat(x).hasSize(3);
    assertThat(x[2] - x[1]).isCloseTo(x[1] - x[0], within(0.05));
  }

  @Test
  void datesAreSpacedByTheirDays() {
    LocalDate day = LocalDate.of(2020, 1, 1);
    Table table =
        Table.create(
            DateColumn.create("day", day, day.plusDays(1), day.plusDays(4)),
            DoubleColumn.create("y", 1, 2, 3));
    assertThat(SvgFile.of(Plots.svg(TimeSeriesPlot.create("", table, "day", "y"))).texts())
        .contains("2020-01-03");
  }

  @Test
  void aMissingValueLeavesAGap() throws IOException {
    Figure figure =
        Plots.lines(
            Tables.withColumns("x", "y").row(1, 1).row(2, null).row(3, 2).build(""), "x", "y");
    assertThat(json(figure).at("/data/0/y/1").isNull()).isTrue();
    assertThat(SvgFile.of(Plots.svg(figure)).attribute("path", "d").get(0)).matches("M[^L]*M[^L]*");
  }

  @Test
  void trailsAreOrderedByClassAndScaled() throws IOException {
    Coloring coloring = Coloring.of(Graph.ofEdges("a-b b-c c-d"), 0, 1, 0, 1);
    Trails trails = Trails.uniform(coloring.graph(), 1);
    trails.deposit(coloring, 3);
    // In the order a, c, b, d: a shares a class with c, is b's neighbor, and has only 1 toward d.
    assertThat(json(Plots.trails(Map.of("now", trails), coloring)).at("/data/0/z/0"))
        .hasToString("[0.0,1.0,0.0,0.25]");
  }

  @Test
  void namesStayText() throws IOException {
    Table table = Tables.withColumns(AWKWARD, "n").row(AWKWARD, 1).build(AWKWARD);
    Figure figure = Plots.bars(table, AWKWARD, "n");
    assertThat(SvgFile.of(Plots.svg(figure)).texts()).filteredOn(AWKWARD::equals).hasSize(3);
    String escaped = "&lt;b&gt;'\"\\&amp;lt;&#36;x&#36;";
    assertThat(json(figure).at("/layout/title/text").asText()).isEqualTo(escaped);
    assertThat(json(figure).at("/data/0/x/0").asText()).isEqualTo(escaped);
  }

  @Property(seed = "7", tries = 60)
  void anyTitleGivesAWellFormedPicture(@ForAll @StringLength(max = 12) String title) {
    Figure figure = Plots.titled(Plots.boxes(SCORES, "name", "score"), title, title, "y");
    assertThat(SvgFile.of(Plots.svg(figure)).all("circle")).hasSize(2);
  }

  @Test
  void everyKindOfFigureDisplaysInBothForms() {
    for (Figure figure :
        new Figure[] {
          PiePlot.create("", SCORES, "name", "score"),
          BubblePlot.create("", SCORES, "score", "size", "size"),
          Scatter3DPlot.create("", SCORES, "score", "size", "score"),
          Plots.bars(SCORES.emptyCopy(), "name", "score"),
          new Figure()
        }) {
      Map<String, Object> bundle = Chart.of(figure).bundle();
      assertThat(bundle).containsKey("application/vnd.plotly.v1+json");
      assertThat(SvgFile.of((String) bundle.get("image/svg+xml")).texts()).isNotEmpty();
    }
  }

  @Test
  void savesByExtensionAndRefusesTheRest(@TempDir Path folder) {
    Figure figure = Plots.bars(SCORES, "name", "score");
    assertThat(Plots.save(figure, folder.resolve("a.svg"))).content().isEqualTo(Plots.svg(figure));
    assertThat(Plots.save(figure, folder.resolve("a.HTML")))
        .content()
        .contains("<svg")
        .doesNotContain("<script");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.save(figure, folder.resolve("a.gif")))
        .withMessageContaining(".svg, .html or .json");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.svg(PiePlot.create("", SCORES, "name", "score")))
        .withMessageContaining("pie");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.bars(SCORES, "name", "scor"))
        .withMessageContaining("[name, score, size]");
  }

  private static JsonNode json(Figure figure) throws IOException {
    return new ObjectMapper().readTree(Chart.of(figure).json());
  }
}
