package org.chromant.lab.experiment;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.MYCIEL;
import static org.chromant.lab.experiment.Fixtures.outcomes;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.chromant.Algorithms;
import org.chromant.Chromant;
import org.chromant.Solver;
import org.chromant.ant.Mmgc;
import org.chromant.internal.io.table.Delimited;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results files that another program, or another version, has saved. */
class ResavedTest {
  @TempDir Path folder;
  private Experiment experiment;
  private List<String> outcomes;
  private String text;

  @BeforeEach
  void store() throws IOException {
    Solver broken = Solver.of("broken", (graph, random) -> new int[graph.vertexCount()]);
    experiment =
        Experiment.on(MYCIEL.withTitle("café"))
            .withSolvers(Mmgc.paper(), Algorithms.tabucol(), broken)
            .with("iterations", 1)
            .vary("beta", 0.5, 2)
            .vary("floor", true, false)
            .withSeeds(1)
            .withFolder(folder);
    outcomes = outcomes(experiment.run());
    text = Files.readString(runs());
  }

  @Test
  void asPandasSavesIt() throws IOException {
    // A column with a gap becomes fractions, flags are capitalized, and rows are numbered.
    String saved =
        respelled(",", cell -> cell.replaceAll("^(\\d+)$", "$1.0").replaceAll("^false$", "False"));

    assertResumes(saved.replaceAll("(?m)^(?=.)", "0,").substring(1), UTF_8);
  }

  @Test
  void asAGermanSpreadsheetSavesIt() throws IOException {
    String saved =
        respelled(
            ";",
            cell -> cell.replaceAll("^(\\d+)\\.(\\d+)$", "$1,$2").replaceAll("^true$", "TRUE"));

    assertResumes(
        "sep=;\r\n" + saved.replace("\n", "\r\n") + ";;;\r\n", Charset.forName("windows-1252"));
  }

  @Test
  void asUnicodeText() throws IOException {
    assertResumes(respelled("\t", cell -> cell).strip(), UTF_16);
  }

  @Test
  void whatIsLostIsRefusedForItsTrueCause() throws IOException {
    assertRefused(
        text.replaceAll("\"[\\d ]{30,}\"", "1 ".repeat(16_383) + "1"), "cut off at 32767");
    assertRefused(
        text.replace(",1,ok,", ",1.23457E+18,ok,"), "seed cell is damaged: it was rounded");
    assertRefused(text.replace(",format\n", ",fmt\n"), "there is no column format");
    assertRefused(text.replace(",1\n", ",\n"), "the format cell is damaged");
    assertRefused("PK\3\4", "it is a workbook");
  }

  @Test
  void aColumnOfYourOwnLoadsAndIsNeverDropped() throws IOException {
    String noted = text.replace("\n", ",note\n");
    Files.writeString(runs(), noted);

    assertThat(outcomes(experiment.stored())).isEqualTo(outcomes);
    refused(experiment.withSeeds(2)::run, "columns of your own, [note]");
    assertThat(runs()).hasContent(noted);
  }

  @Test
  void twoVersionsOfAnAlgorithmThatMayHaveChangedNeverMix() throws IOException {
    String old = text.replace("," + Chromant.version() + ",", ",1.0.0,");
    Files.writeString(runs(), old);
    Path newer = folder.resolve("newer");
    experiment.withSeedList(2).withFolder(newer).run();

    refused(experiment.withSeeds(2)::run, "runs of tabucol from version 1.0.0");
    refused(() -> Results.load(folder, newer), "tabucol are from versions 1.0.0 and");
    assertThat(runs()).hasContent(old);
    assertThat(experiment.withSolvers(Algorithms.rlf()).run().trials())
        .filteredOn(Trial::isFromOtherVersion)
        .extracting(Trial::label)
        .containsExactly("tabucol");
  }

  private String respelled(String delimiter, UnaryOperator<String> spelling) {
    return text.lines()
        .map(Delimited::cells)
        .map(
            cells ->
                cells.stream().map(spelling).map(c -> c.contains(delimiter) ? '"' + c + '"' : c))
        .map(cells -> cells.collect(Collectors.joining(delimiter, "", "\n")))
        .collect(Collectors.joining());
  }

  private void assertResumes(String saved, Charset charset) throws IOException {
    Files.writeString(runs(), saved, charset);

    assertThat(outcomes(experiment.stored())).isEqualTo(outcomes);
    experiment.withSeeds(2).run();
    assertThat(outcomes(Results.load(folder))).hasSize(12).containsAll(outcomes);
  }

  private void assertRefused(String saved, String cause) throws IOException {
    Files.writeString(runs(), saved);
    refused(() -> Results.load(folder), cause);
  }

  private Path runs() {
    return folder.resolve("runs.csv");
  }
}
