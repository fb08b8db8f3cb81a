package org.chromant.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.grid;
import static org.chromant.lab.experiment.Fixtures.runScripts;
import static org.chromant.lab.experiment.Fixtures.scripted;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chromant.Result;
import org.chromant.ant.Mmgc;
import org.chromant.lab.Plots;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

class SummariesTest {
  @TempDir Path folder;

  private final Results results =
      runScripts(
          4, scripted("a", 3, 3, 4, 7), scripted("A", 5, 0, 5, 6), scripted("z", 0, 0, 0, 0));

  @Test
  void statisticsCountAFailureAsOneMoreThanTheWorstRun() {
    assertThat(Exports.csv(results.statistics().removeColumns("seconds")).replace("\"", ""))
        .isEqualTo(
            """
            instance,algorithm,best,median,mean,worst,successes,failed
            edgeless,a,3,3.5,4.25,7,2/4,0
            edgeless,A,5,5.5,6,6,2/4,1
            edgeless,z,,,,,0/4,4
            """);
  }

  @Test
  void theSummaryHasTableOnesLayout() {
    assertThat(Exports.csv(results.summary().selectColumns(0, 1, 2, 4, 5)).replace("\"", ""))
        .isEqualTo(
            """
            instance,a k,a successes,A k',A successes'
            edgeless,3,2/4,5,2/4 (1 failed)
            """);
  }

  @Test
  void theTableHasANumericColumnForAVariedSetting() {
    Table table = grid().withSeeds(1).run().forInstance("myciel4").table();

    assertThat(table.doubleColumn("beta")).containsExactly(2.0, 4.0, 2.0, 4.0);
    assertThat(table.intColumn("colors")).containsOnly(5);
    assertThat(table.columnNames()).contains("graph_checksum", "cpu").doesNotContain("coloring");
  }

  @Test
  void timeToTargetEndsAtTheShareOfAllRunsThatReachedIt() throws IOException {
    assertThat(traces(results.timeToTarget(5)))
        .extracting(curve -> curve.get("y").get(curve.get("y").size() - 1).asDouble())
        .containsExactly(0.75, 0.5, 0.0);
  }

  @Test
  void convergenceIsTheMeanOfStoredImprovementsOnceEveryRunHasAColoring() throws IOException {
    Results stored =
        Results.of(new RunSet(List.of(improving("9@0.1 7@0.4"), improving("10@0.2 9@0.3"))));

    JsonNode curve = traces(stored.convergence()).get(0);

    assertThat(curve.get("x")).extracting(JsonNode::asDouble).containsExactly(0.2, 0.3, 0.4, 1.0);
    assertThat(curve.get("y")).extracting(JsonNode::asDouble).containsExactly(9.5, 9.0, 8.0, 8.0);
  }

  private static RunRow improving(String steps) {
    return new RunRow(
        Map.of(
            Field.STATUS,
            RunRow.OK,
            Field.COLORS,
            steps.replaceAll(".* |@\\S*$", ""),
            Field.SECONDS,
            "1",
            Field.IMPROVEMENTS,
            steps),
        Map.of(),
        null);
  }

  @Test
  void curvesByIterationHaveAMedianABandAndARunLengthDistribution() throws IOException {
    Results stored =
        Results.of(
            new RunSet(
                List.of(
                    counting("g", "9@1 7@4"),
                    counting("g", "10@1 9@3"),
                    counting("h", "5@1 4@2"))));

    JsonNode curves = traces(stored.forInstance("g").convergence("ants"));
    assertThat(curves.at("/1/x")).extracting(JsonNode::asInt).containsExactly(10, 30, 40, 60);
    assertThat(curves.at("/1/y"))
        .extracting(JsonNode::asDouble)
        .containsExactly(9.5, 9.0, 8.0, 8.0);
    assertThat(curves.at("/0/y")).extracting(JsonNode::asDouble).contains(7.5, 8.5);
    assertThat(traces(stored.runLengths("iterations")).at("/0/x"))
        .extracting(JsonNode::asInt)
        .containsExactly(0, 2, 2, 4, 4, 6);
    assertThat(stored.trials().get(0).iterationsTo(8)).hasValue(4);
    assertThat(stored.trials().get(0).antsTo(6)).isEmpty();
    assertThat(Plots.svg(stored.dotPlot())).contains("on 2 graphs", "colors above the fewest");
    refused(() -> new Trial(improving("9@0.1")).iterationsTo(9), "only by the second");
  }

  private static RunRow counting(String graph, String steps) {
    return improving(steps)
        .with(Field.INSTANCE, graph)
        .with(Field.IMPROVEMENTS_BY_ITERATION, steps)
        .with(Field.SETTINGS, "ants=10")
        .with(Field.ITERATIONS_DONE, "6");
  }

  @Test
  void manyRunsAreDrawnAsAMedianForEachSolver() throws IOException {
    Results many = grid().withSeeds(3).run().forInstance("queen6_6");

    assertThat(
            traces(Plots.convergence(many.runs().toArray(Result[]::new))).findValuesAsText("name"))
        .hasSize(4);
  }

  @Test
  void theBestOfEachRowIsBold() {
    Exports.writeBestInBold(results.means(), folder.resolve("means.tex"));

    assertThat(folder.resolve("means.tex"))
        .content()
        .contains("edgeless & \\textbf{4.25} & 6 &  \\\\");
  }

  @Test
  void aDotPlotHasAShelfForEachSolverWithAColoring() {
    assertThat(Plots.svg(results.dotPlot())).contains(">a<", ">A<").doesNotContain(">z<");
  }

  @Test
  void aWideLatexTableIsSplitBetweenSolvers() {
    Results five =
        Experiment.on(Fixtures.QUEEN)
            .withSolvers(Mmgc.paper())
            .with("iterations", 1)
            .vary("beta", 1, 2, 3, 4, 5)
            .withSeeds(1)
            .run();

    assertThat(Exports.latex(five.summary(), false).lines())
        .filteredOn(line -> line.startsWith("instance"))
        .containsExactly(
            "instance" + " & k & successes & seconds".repeat(3) + " \\\\",
            "instance" + " & k & successes & seconds".repeat(2) + " \\\\");
    assertThat(Exports.latex(five.summary(), false)).contains("\\multicolumn{3}{c}{mmgc beta=5}");
    assertThat(Exports.latex(five.provenance(), false))
        .containsOnlyOnce("\\begin")
        .contains("\\parbox");
  }

  @Test
  void aBoxPlotHoldsEachFinishedRun() throws IOException {
    assertThat(traces(results.boxPlot()).get(0).get("y"))
        .extracting(JsonNode::asInt)
        .containsExactly(3, 3, 4, 7, 5, 5, 6);
  }

  @Test
  void aHeatMapPutsTheFirstSettingAcross() throws IOException {
    Results sweep = grid().vary("beta", 10, 0).vary("alpha", 1, 2, 3).run();
    refused(() -> sweep.heatMap("alpha", "beta"), "with forInstance");
    Results one = sweep.forInstance("queen6_6").forAlgorithm("mmgc");
    refused(() -> one.heatMap("alpha", "rho"), "'rho' was not varied");

    JsonNode map = traces(one.heatMap("alpha", "beta")).get(0);

    assertThat(map.get("y")).extracting(JsonNode::asText).containsExactly("0", "10");
    Table runs = one.table();
    Table corner =
        runs.where(
            runs.doubleColumn("alpha").isEqualTo(3).and(runs.doubleColumn("beta").isEqualTo(0)));
    assertThat(map.get("z").get(0).get(2).asDouble())
        .isCloseTo(corner.intColumn("colors").sum() / 3, within(1e-6));
  }

  @Test
  void exportsKeepNamesAsText() {
    Table table =
        Table.create(
            StringColumn.create("a_b", "=1+1", "<b>|50% & $x$", "[1]\\"),
            DoubleColumn.create("p", 0.123456789, Double.NaN, 1234567));

    Exports.write(table, folder.resolve("t.TEX"));

    assertThat(folder.resolve("t.TEX"))
        .hasContent(
            """
            \\begin{tabular}{lr}
            \\hline
            a\\_b & p \\\\
            \\hline
            =1+1 & 0.12346 \\\\
            \\textless{}b\\textgreater{}\\textbar{}50\\% \\& \\$x\\$ &  \\\\
            {[}1]\\textbackslash{} & 1234567 \\\\
            \\hline
            \\end{tabular}
            """);
    assertThat(Exports.markdown(table, false))
        .contains("| --- | ---: |\n", "| \\<b\\>\\|50% \\& \\$x\\$ |  |\n");
    assertThat(Exports.csv(table)).startsWith("a_b,p\n\"'=1+1\",0.123456789\n");
    refused(() -> Exports.write(table, folder.resolve("t.doc")), "must end in");
  }

  private JsonNode traces(Figure figure) throws IOException {
    Path file = folder.resolve("figure.json");
    Plots.save(figure, file);
    return new ObjectMapper().readTree(file.toFile()).get("data");
  }
}
