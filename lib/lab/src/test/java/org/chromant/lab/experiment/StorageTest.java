package org.chromant.lab.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.MYCIEL;
import static org.chromant.lab.experiment.Fixtures.QUEEN;
import static org.chromant.lab.experiment.Fixtures.grid;
import static org.chromant.lab.experiment.Fixtures.outcomes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.ant.Mmgc;
import org.chromant.instances.Generators;
import org.chromant.lab.internal.stats.PaperRow;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.ResultsFolder;
import org.chromant.lab.internal.store.Shard;
import org.chromant.lab.internal.store.StoredGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @TempDir Path folder;

  @Test
  void storedRowsLoadVerifyAndReplay() {
    Results made = grid().withSolvers(Mmgc.paper().withName("renamed")).withFolder(folder).run();

    Results loaded = Results.load(folder);

    assertThat(outcomes(loaded)).hasSize(36).isEqualTo(outcomes(made));
    for (Trial trial : loaded.forInstance("queen6_6").trials()) {
      assertThat(trial.replay(QUEEN).coloring()).isEqualTo(trial.coloring(QUEEN));
      assertThat(List.of(Field.LIBRARY, Field.JDK, Field.CPU))
          .noneMatch(f -> trial.row.get(f).isEmpty());
      refused(() -> trial.coloring(MYCIEL), "checksums differ");
    }
  }

  @Test
  void everyBuiltInReplaysFromItsRowAlone() {
    List<Solver> all =
        Algorithms.names().stream().map(n -> Algorithms.named(n).withName(n + "2")).toList();
    Experiment.on(QUEEN)
        .withSolvers(all)
        .with("iterations", 2)
        .withSeedList(9)
        .withFolder(folder)
        .run();

    assertThat(Results.load(folder).trials())
        .hasSameSizeAs(all)
        .allMatch(trial -> trial.replay(QUEEN).coloring().equals(trial.coloring(QUEEN)));
  }

  @Test
  void aGrownPlanKeepsItsRowsAndMakesOnlyTheNewOnes() throws IOException {
    grid().withSeeds(2).withFolder(folder).run();
    String before = Files.readString(runs());
    List<ExperimentProgress> reports = new ArrayList<>();

    Results grown = grid().withFolder(folder).withProgress(reports::add).run();

    assertThat(Files.readString(runs())).startsWith(before).hasLineCount(25);
    assertThat(reports).last().hasToString("24 of 24 runs (16 stored earlier)");
    assertThat(outcomes(grown)).isEqualTo(outcomes(grid().run()));
  }

  @Test
  void aFileCutAtAnyByteLosesOnlyItsLastRow() throws IOException {
    Graph graph = Generators.mycielski(3).withTitle("é, \"x\"");
    Experiment experiment =
        Experiment.on(graph).withSolvers(Algorithms.rlf()).withSeeds(2).withFolder(folder);
    List<String> whole = outcomes(experiment.run());
    String text = Files.readString(runs());
    byte[] bytes = text.getBytes(UTF_8);
    int lastRow = bytes.length - (text.lines().toList().get(2) + "\n").getBytes(UTF_8).length;

    for (int length = lastRow; length < bytes.length; length++) {
      Files.write(runs(), Arrays.copyOf(bytes, length));
      assertThat(Results.load(folder).trials()).hasSize(length == bytes.length - 1 ? 2 : 1);
      if (length % 40 == 0) {
        experiment.run();
        assertThat(outcomes(Results.load(folder))).isEqualTo(whole);
      }
    }
  }

  @Test
  void threeShardsEqualOneWholeRun() {
    Path[] folders = {folder.resolve("a"), folder.resolve("a"), folder.resolve("b")};
    for (int i = 1; i <= 3; i++) {
      grid().withShard(i, 3).withFolder(folders[i - 1]).run();
    }

    assertThat(Results.load(folders[2]).trials()).hasSize(8);
    assertThat(outcomes(Results.load(folders))).isEqualTo(outcomes(grid().run()));
  }

  @Test
  void aChangedPlanIsRefusedAndNothingIsTouched() throws IOException {
    Experiment stored = grid().withFolder(folder);
    stored.run();
    String before = Files.readString(runs());

    refused(stored.with("ants", 5)::run, "ants was 4 and is now 5");
    refused(stored.with("target", 5)::stored, "target was not set and is now 5");
    refused(stored.vary("beta", 2, 3)::run, "no longer has");
    refused(stored.withSeeds(2)::run, "with seed 3");
    assertThat(runs()).hasContent(before);
  }

  @Test
  void aChangedGraphOrAlgorithmUnderTheSameNameIsRefused() {
    Solver mine = Algorithms.rlf().withName("mine");
    inFolder(QUEEN, mine).run();

    refused(inFolder(MYCIEL.withTitle("queen6_6"), mine)::run, "the graph queen6_6 has changed");
    refused(
        inFolder(QUEEN, Algorithms.greedy().withName("mine"))::run, "was rlf and is now greedy");
  }

  @Test
  void aFoldersCopyOfAGraphHasNoAttributes() {
    Graph staff = Graph.ofEdges("a-b").withAttribute("salary", Map.of("a", 7)).withTitle("staff");
    inFolder(staff, Algorithms.rlf()).run();

    assertThat(StoredGraphs.load(folder, "staff", staff.checksum()).attributeTypes()).isEmpty();
  }

  @Test
  void shardsOfDifferentPlansDoNotMerge() {
    grid().withShard(1, 2).withFolder(folder.resolve("a")).run();
    grid().with("ants", 9).withShard(2, 2).withFolder(folder.resolve("b")).run();

    refused(() -> Results.load(folder.resolve("a"), folder.resolve("b")), "different plans");
  }

  @Test
  void aFailedRunIsStoredThenTriedAgain() throws IOException {
    AtomicBoolean broken = new AtomicBoolean(true);
    Solver flaky =
        Solver.of(
            "flaky",
            (graph, random) -> {
              if (broken.get()) {
                throw new IllegalStateException("two\nlines, \"quoted\"");
              }
              return IntStream.range(0, graph.vertexCount()).toArray();
            });
    inFolder(QUEEN, flaky).run();
    assertThat(Results.load(folder).trials())
        .hasSize(5)
        .allMatch(trial -> trial.error().endsWith("two lines, \"quoted\""));

    broken.set(false);
    inFolder(QUEEN, flaky).run();

    assertThat(Files.readString(runs())).hasLineCount(6).doesNotContain("failed");
  }

  @Test
  void aFolderInUseIsRefusedUntilItIsFree() {
    try (ResultsFolder held = ResultsFolder.open(folder, Shard.WHOLE)) {
      refused(grid().withFolder(folder.resolve("."))::run, "in use");
    }
    assertThat(grid().withFolder(folder).run().trials()).hasSize(24);
  }

  @Test
  void namesStayTextInASpreadsheetAndComeBackIntact() throws IOException {
    List<String> names = List.of("=1+1", "'=2", "#a", " @b", "x;=3", "-5", "\"");
    Experiment.on(names.stream().map(MYCIEL::withTitle).toList())
        .withSolvers(Algorithms.rlf())
        .withSeeds(1)
        .withFolder(folder)
        .run();

    assertThat(Files.readString(runs())).contains("\n\"'=1+1\",", "\n\"' @b\",", "\n\"x;=3\",");
    assertThat(Results.load(folder).trials())
        .extracting(Trial::instance)
        .containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void versionOneFilesStillOpenAlsoAsWindowsSavesThem() throws IOException {
    Files.writeString(runs(), "\uFEFF" + versionOne().replace("\n", "\r\n"));

    Trial trial = Results.load(folder).trials().get(0);

    assertThat(trial).hasToString("mmgc rho=0.1 on queen6_6 with seed 1: 7 colors");
    assertThat(trial.coloring(QUEEN).colorCount()).isEqualTo(7);
    assertThat(trial.secondsTo(7)).hasValue(0.06949);
    assertThat(trial.secondsTo(6)).isEmpty();
  }

  @Test
  void aNewerDamagedOrForeignFileIsRefusedWithItsLine() throws IOException {
    Files.writeString(runs(), versionOne().replace(",1\n", ",2\n"));
    refused(() -> Results.load(folder), "line 2: the row has format version '2'");
    Files.writeString(runs(), versionOne().replace(",ok,7,", ",ok,seven,"));
    refused(() -> Results.load(folder), "line 2: the colors cell is damaged");
    Files.writeString(runs(), "my,own\n1,2\n");
    refused(grid().withFolder(folder)::run, "not the header of a results file");
    assertThat(runs()).hasContent("my,own\n1,2\n");
    refused(grid().withFolder(runs())::run, "a file is in the way");
    refused(() -> Results.load(folder.resolve("absent")), "no such file or folder");
  }

  private Experiment inFolder(Graph graph, Solver solver) {
    return Experiment.on(graph).withSolvers(solver).withFolder(folder);
  }

  private Path runs() {
    return folder.resolve("runs.csv");
  }

  private static String versionOne() {
    return PaperRow.resource("runs-version-1.csv");
  }
}
