package org.chromant.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.grid;
import static tech.tablesaw.aggregate.AggregateFunctions.mean;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.chromant.Algorithms;
import org.chromant.instances.Generators;
import org.chromant.lab.Plots;
import org.chromant.lab.Tables;
import org.chromant.lab.internal.chart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

class SweepTest {
  private static final GraphFamily FAMILY =
      GraphFamily.of(at -> Generators.gnp(at.whole("n"), at.get("density"), at.seed()))
          .vary("n", 12, 8)
          .vary("density", 0, 3 * 0.1, 1)
          .withSamples(3);

  @TempDir Path folder;

  @Test
  void generatedGraphsOfOneTitleAreToldApartAndHaveTheirParametersAsColumns() {
    Table table =
        Experiment.on(Generators.gnp(50, .1, 1), Generators.gnp(50, .1, 2), Fixtures.QUEEN)
            .withSolvers(Algorithms.rlf())
            .withSeeds(1)
            .run()
            .table();

    assertThat(table.stringColumn("instance"))
        .containsExactly("G(50, 0.1) graph_seed=1", "G(50, 0.1) graph_seed=2", "queen6_6");
    assertThat(table.doubleColumn("p").asDoubleArray()).containsExactly(0.1, 0.1, Double.NaN);
  }

  @Test
  void aStoredFamilyKeepsItsNumbersAndGivesALineForEachGroup() throws IOException {
    Experiment.on(FAMILY).withSolvers(Algorithms.dsatur()).withSeeds(1).withFolder(folder).run();
    Results results = Results.load(folder);

    assertThat(results.where("density", 0.3).where("n", 8).trials()).hasSize(3);
    JsonNode lines = json(results.where("density", 0, 1).lines("density", "colors", "n"));
    assertThat(lines.at("/layout/title/text").asText()).isEqualTo("Runs of dsatur on 12 graphs");
    assertThat(lines.at("/data/0/name").asText()).isEqualTo("n = 8");
    assertThat(lines.at("/data/1/y")).extracting(JsonNode::asInt).containsExactly(1, 12);
    JsonNode shares = json(results.shareWithin(8, "density", "n"));
    assertThat(shares.at("/data/1/y")).extracting(JsonNode::asInt).containsExactly(1, 1, 0);
    assertThat(json(results.heatMap("n", "density")).at("/data/0/z/2"))
        .extracting(JsonNode::asInt)
        .containsExactly(8, 12);
    assertThat(Plots.svg(results.lines("density", "colors", "algorithm")))
        .contains("pooled over n");
  }

  @Test
  void rowsCanBeGroupedByAVariedSettingAlsoAfterAFilter() {
    Table table = grid().vary("rho", 0.1, 0.25).withSeeds(1).run().table();
    Table some = table.where(table.stringColumn("instance").isEqualTo("myciel4")).sortOn("beta");

    for (Table runs :
        List.of(table, some, some.copy(), some.first(7), some.selectColumns("rho", "colors"))) {
      assertThat(runs.summarize("colors", mean).by("rho").doubleColumn("rho"))
          .containsExactlyInAnyOrder(0.1, 0.25);
    }
    Table means = some.summarize("colors", mean).by("rho", "beta");
    assertThat(means.doubleColumn(2)).containsExactly(5.0, 5.0, 5.0, 5.0);
  }

  @Test
  void noFigurePoolsASettingWithoutSayingSo() {
    Results sweep =
        grid()
            .vary("alpha", 1, 2)
            .vary("rho", 0.1, 0.2)
            .withSeeds(2)
            .run()
            .forInstance("queen6_6")
            .forAlgorithm("mmgc");

    assertThat(Plots.svg(sweep.heatMap("alpha", "beta"))).contains("queen6_6, pooled over rho<");
    assertThat(Plots.svg(sweep.where("rho", "0.1").heatMap("alpha", "beta")))
        .doesNotContain("pooled");
    assertThat(
            List.of(
                Plots.dots(sweep.table(), "beta", "colors"),
                Plots.means(sweep.table(), "beta", "colors"),
                Plots.boxes(sweep.table(), "beta", "colors")))
        .allMatch(figure -> Plots.svg(figure).contains("pooled over alpha, rho"));
  }

  @Test
  void aVariedTimeLimitIsInSeconds() {
    Results results =
        Experiment.on(Fixtures.QUEEN)
            .withSolvers(Algorithms.rlf())
            .vary("time", "500ms", "2m")
            .withSeeds(1)
            .run();

    assertThat(results.table().doubleColumn("time")).containsExactly(0.5, 120.0);
    assertThat(
            List.of(
                results.where("time", "2m"),
                results.where("time", 120),
                results.where("time", Duration.ofMinutes(2))))
        .allMatch(one -> one.trials().get(0).label().equals("rlf time=120s"));
  }

  @Test
  void anyTableGivesLinesOrAHeatMap() throws IOException {
    Table table =
        Tables.withColumns("day", "<site>", "who", "count")
            .row("Tue", "a", "x", 1)
            .row("Tue", "a", "y", 3)
            .row("Mon", "a", "x", 5)
            .row("Mon", "b", "x", 7)
            .row("Wed", "b", "x", null)
            .build("");

    JsonNode lines = json(Plots.linesBy(table, "day", "count", "<site>"));
    assertThat(lines.at("/layout/title/text").asText()).isEqualTo("Pooled over who");
    assertThat(lines.at("/data/0/x")).extracting(JsonNode::asText).containsExactly("Tue", "Mon");
    assertThat(lines.at("/data/0/y")).extracting(JsonNode::asInt).containsExactly(2, 5);
    assertThat(lines.at("/config/showSendToCloud").asText()).isEqualTo("false");
    assertThat(json(Plots.heatMap(table, "day", "<site>", "count")).at("/data/0/z").toString())
        .isEqualTo("[[2.0,5.0],[null,7.0]]");
  }

  @Test
  void mistakesAreRefusedByName() {
    Results results = grid().withSeeds(1).run();

    refused(() -> results.where("beta", 3), "no run has beta = 3; they have [2, 4]");
    refused(() -> results.where("bta", 2), "beta");
    refused(
        () -> Plots.linesBy(results.table(), "beta", "status", "algorithm"),
        "does not hold numbers");
    refused(FAMILY.vary("n", 2.5)::graphs, "n must be a whole number");
    refused(() -> FAMILY.vary("n", 5, 5), "different numbers");
    refused(FAMILY.withSamples(1_000_000)::graphs, "at most 100000");
    refused(GraphFamily.of(at -> Generators.gnp(9, .5, 1)).withSamples(2)::graphs, "at.seed()");
    refused(GraphFamily.of(at -> Generators.gnp(9, at.get("q"), 1))::graphs, "does not vary 'q'");
  }

  private static JsonNode json(Figure figure) throws IOException {
    return new ObjectMapper().readTree(Chart.of(figure).json());
  }
}
