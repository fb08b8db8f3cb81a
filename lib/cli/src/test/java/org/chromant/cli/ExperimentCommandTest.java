package org.chromant.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.ant.Mmgc;
import org.chromant.instances.Generators;
import org.chromant.instances.Instances;
import org.chromant.lab.experiment.Experiment;
import org.chromant.lab.experiment.Results;
import org.chromant.lab.experiment.TableOne;
import org.chromant.lab.experiment.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentCommandTest {
  /** A plan of version 1. Never edit it: plans like this must keep working. */
  private static final String VERSION_ONE =
      """
      version = 1
      instances = ["queen5_5", "my graphs/triangle.col"]
      seeds = [3, 8]
      threads = 2
      results = "stored"

      [settings]
      iterations = 2
      ants = 3

      [[algorithms]]
      algorithm = "dsatur"

      [[algorithms]]
      algorithm = "mmgc"
      name = "tuned"
      ants = 2
      rho = [0.1, 0.5]
      beta = [1, 2]
      """;

  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aVersionOnePlanRunsAsWindowsSavesIt(String charset) throws IOException {
    writeVersionOne();
    Files.writeString(
        plan(), "\uFEFF" + VERSION_ONE.replace("\n", "\r\n"), Charset.forName(charset));

    assertThat(experiment()).isZero();

    Results results = Results.load(folder.resolve("stored"));
    assertThat(results.trials()).hasSize(20).extracting(Trial::seed).containsOnly(3L, 8L);
    assertThat(results.forInstance("my graphs/triangle.col").trials())
        .allMatch(trial -> trial.colorCount() == 3);
    assertThat(results.forAlgorithm("tuned").trials().get(0).settings())
        .containsEntry("ants", "2")
        .containsEntry("iterations", "2");
  }

  @Test
  void anInstanceCanSayHowItsFileIsRead() throws IOException {
    Files.writeString(folder.resolve("e.csv"), "exam,who\nart,ann\nlaw,ann\nlaw,bo\nmath,bo\n");
    Files.writeString(
        plan(),
        """
        algorithms = "rlf"
        [[instances]]
        file = "e.csv"
        name = "exams"
        format = "enrollments"
        header = true
        columns = ["who", "exam"]
        """);

    assertThat(experiment()).isZero();

    var runs = Results.load(folder.resolve("plan-results")).forInstance("exams").table();
    assertThat(runs.intColumn("vertices")).containsOnly(3);
    assertThat(runs.intColumn("edges")).containsOnly(2);
  }

  @Test
  void foldersAndGlobsStandForTheirGraphFiles() throws IOException {
    Files.createDirectories(folder.resolve("g/deep"));
    for (String file : List.of("g/b.col", "g/a.txt", "g/deep/c.col", "g/README.md", "g/.hidden")) {
      Files.writeString(folder.resolve(file), "p edge 2 1\ne 1 2\n");
    }

    assertThat(titles("'g'")).containsExactly("g/a.txt", "g/b.col");
    assertThat(titles("'g/**/*.col'")).containsExactly("g/b.col", "g/deep/c.col");
    assertThat(titles("['g/b.col', {file = '*/?.*', format = 'dimacs'}]"))
        .containsExactly("g/b.col", "g/a.txt");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "CHROMANT_DATA", matches = ".+")
  void aNamedSetStandsForItsGraphs() throws IOException {
    assertThat(titles("['Table-I', 'queen15_15']")).isEqualTo(TableOne.instances());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"four-changes", "max-min", "ants", "parameters", "equal-time", "ant-tabu"})
  @EnabledIfEnvironmentVariable(named = "CHROMANT_DATA", matches = ".+")
  void theStudysRunsAreThoseOfItsPlansAndEveryColoringIsValid(String name) {
    assertThat(run("experiment", "../../data/results/study/" + name + ".toml", "--verify"))
        .isZero();
    assertThat(output.toString()).containsPattern("holds (\\d+) of the plan's \\1 runs");
  }

  @Test
  void aMapTakesNamesAndCorners() throws IOException {
    String square =
        "{'type':'Feature','properties':{'code':'%s'},'geometry':{'type':'Polygon','coordinates':[[[0,0],[%2$d,0],[%2$d,%2$d],[0,%2$d],[0,0]]]}}";
    String map =
        "{'type':'FeatureCollection','features':["
            + square.formatted("NE", 1)
            + ","
            + square.formatted("SW", -1)
            + "]}";
    Files.writeString(folder.resolve("m.geojson"), map.replace('\'', '"'));

    Graph graph = graphs("[{file = 'm.geojson', names = 'code', corners = true}]").get(0);

    assertThat(graph.adjacent(graph.indexOf("NE"), graph.indexOf("SW"))).isTrue();
  }

  private List<String> titles(String instances) throws IOException {
    return graphs(instances).stream().map(Graph::title).toList();
  }

  private List<Graph> graphs(String instances) throws IOException {
    Files.writeString(plan(), "algorithms = 'rlf'\ninstances = " + instances);
    return PlanFile.read(plan()).experiment().graphs();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
  void aCommandRunsOnlyWhenAllowedAndNeverForAReport() throws IOException {
    Files.writeString(folder.resolve("s.sh"), "echo $2 >> starts; seq 11 | sed 's/.*/l & &/'");
    Files.writeString(
        plan(),
        """
        instances = "myciel3"
        seeds = [4]
        [[algorithms]]
        name = "outside"
        command = ["sh", "s.sh", "{graph}", "{seconds}"]
        time = "1m"
        """);

    assertThat(experiment("--export", folder + "/report")).isEqualTo(2);
    assertThat(output.toString()).contains("s.sh", "--allow-commands");
    assertThat(folder.toFile().list()).hasSize(2);

    assertThat(experiment("--allow-commands")).isZero();
    assertThat(experiment("--report")).isZero();
    assertThat(experiment("--replay", "--allow-commands")).isZero();
    assertThat(output.toString()).contains("Colorings checked: 1. Runs replayed: 0.");
    assertThat(folder.resolve("starts")).hasContent("60");
  }

  @Test
  void aPlanCanRace() throws IOException {
    Files.writeString(
        plan(),
        """
        instances = ["queen7_7", "queen8_8"]
        algorithms = "mmgc"
        [settings]
        iterations = 1
        beta = [0, 8]
        [race]
        runs = 20
        held-out = "queen9_9"
        """);

    assertThat(experiment()).isZero();
    assertThat(output.toString())
        .contains("mmgc beta=8 won after")
        .containsPattern("queen9_9 +mmgc beta=8");
  }

  @Test
  void theReleasesPlanAndRunsOpenReplayAndGrowOnlyWhereNothingChanged() throws IOException {
    Files.createDirectory(folder.resolve("plan-results"));
    for (String file : List.of("plan.toml", "plan-results/runs.csv")) {
      try (var stored = getClass().getResourceAsStream("plan-1.0.0/" + file)) {
        Files.copy(stored, folder.resolve(file));
      }
    }
    String released = Files.readString(plan());

    assertThat(experiment("--replay")).isZero();
    assertThat(output.toString())
        .contains("auto came from", "ant-tabu came from", "version, 1.0.0")
        .contains("Colorings checked: 36. Runs replayed: 28. Faults: 0.");

    Files.writeString(plan(), released.replace("seeds = 2", "seeds = 3"));
    assertThat(experiment()).isEqualTo(2);
    assertThat(output.toString()).contains("from version 1.0.0", "Choose a new folder");

    Files.writeString(plan(), released.replace("0.1, 0.5", "0.1, 0.5, 0.9"));
    assertThat(experiment()).isZero();
    assertThat(output.toString()).contains("holds 40 of the plan's 40 runs");
  }

  @Test
  void replayPassesAndVerifyFindsATamperedColoring() throws IOException {
    writeVersionOne();
    experiment();
    assertThat(experiment("--replay")).isZero();
    assertThat(output.toString()).contains("Colorings checked: 20. Runs replayed: 20. Faults: 0.");

    Path runs = folder.resolve("stored/runs.csv");
    Files.writeString(runs, Files.readString(runs).replaceFirst("\"1 2 3\"", "1 1 3"));

    assertThat(experiment("--verify")).isEqualTo(1);
    assertThat(output.toString()).contains("conflicts: 1", "Faults: 1.");
  }

  @Test
  void aFolderOfRunsIsCheckedWithNoPlan() throws IOException {
    Graph awkward =
        Graph.builder()
            .addEdge("10", " 2 ")
            .addEdge("=1+1", "10")
            .addEdge("Zoë \"Z\"\n", "010")
            .addEdge("010", "10")
            .build();
    Path runs = folder.resolve("results/first");
    Experiment.on(awkward, Generators.gnp(30, 0.1, 1), Instances.load("queen5_5"))
        .withSolvers(
            Algorithms.dsatur(), Mmgc.paper().withIterations(2).withHeuristic((ant, v) -> 1))
        .withSeeds(2)
        .withFolder(runs)
        .run();
    Path results = folder.resolve("results");

    assertThat(CommandsTest.run("experiment", results, "--replay").out())
        .contains("holds their code: 6.", "Colorings checked: 12. Runs replayed: 6. Faults: 0.");
    CommandsTest.run("experiment", results).assertRefused("is a folder");

    Path file = runs.resolve("runs.csv");
    Files.writeString(
        file, Files.readString(file).replaceFirst("\"(\\d) \\d( \\d \\d \\d\")", "\"$1 $1$2"));
    assertThat(CommandsTest.run("experiment", results, "--verify").status()).isEqualTo(1);

    try (var copies = Files.newDirectoryStream(runs, "graph-*")) {
      for (Path copy : copies) {
        Files.delete(copy);
      }
    }
    assertThat(CommandsTest.run("experiment", results, "--verify").err())
        .contains("has no copy of the graph");
  }

  @Test
  void anExportReplacesOnlyWhatItWroteAndNobodyChanged() throws IOException {
    Files.writeString(plan(), "instances = 'myciel3'\nalgorithms = 'rlf'\nseeds = 1");
    Path mine = Files.writeString(folder.resolve("summary.md"), "my notes");

    assertThat(experiment("--export", folder.toString())).isEqualTo(2);
    assertThat(output.toString()).contains("would replace summary.md");
    assertThat(mine).hasContent("my notes");
    assertThat(folder.resolve("plan-results")).doesNotExist();

    Files.delete(mine);
    assertThat(experiment("--export", folder.toString())).isZero();
    Files.writeString(plan(), "instances = 'myciel3'\nalgorithms = 'rlf'\nseeds = 2");
    assertThat(experiment("--export", folder.toString())).isZero();
    assertThat(mine).content().contains("2/2");

    Path edited = Files.writeString(folder.resolve("statistics.tex"), "my caption");
    assertThat(experiment("--export", folder.toString())).isEqualTo(2);
    assertThat(edited).hasContent("my caption");
  }

  @Test
  void aDoubtfulInstanceIsRefusedWithAdviceThatAPlanCanTake() throws IOException {
    Files.writeString(folder.resolve("cut.col"), "p edge 3 3\ne 1 2\n");
    Files.writeString(plan(), "instances = 'cut.col'\nalgorithms = 'rlf'");

    assertThat(experiment()).isEqualTo(2);
    assertThat(output.toString()).contains("assume = \"complete\"").doesNotContain("reader");
    assertThat(titles("[{file = 'cut.col', assume = 'complete'}]")).containsExactly("cut.col");
  }

  @Test
  void aGeneratorStandsForAFamilyOfGraphs() throws IOException {
    assertThat(titles("[{generator = 'gnp', n = 20, p = [0.1, 0.5], samples = 2}]"))
        .containsExactly(
            "gnp n=20 p=0.1 graph_seed=1",
            "gnp n=20 p=0.1 graph_seed=2",
            "gnp n=20 p=0.5 graph_seed=1",
            "gnp n=20 p=0.5 graph_seed=2");
    Files.writeString(plan(), "instances = [{generator = 'gnp', n = 20}]\nalgorithms = 'rlf'");
    assertThat(experiment()).isEqualTo(2);
    assertThat(output.toString()).contains("gnp takes n, p");
  }

  @Test
  void aReportMakesNoRunsAndExportsFiles() throws IOException {
    writeVersionOne();
    experiment("--shard", "1/2");
    Path report = folder.resolve("report");

    assertThat(experiment("--report", "--export", report.toString())).isZero();

    assertThat(output.toString()).contains("holds 10 of the plan's 20 runs");
    assertThat(report.resolve("rank-tests.tex")).content().contains("\\begin{tabular}");
    assertThat(report.resolve("1-queen5_5-colors.svg")).content().contains("tuned");
    assertThat(report.resolve("1-queen5_5-convergence.pdf")).content(ISO_8859_1).startsWith("%PDF");
    assertThat(report.resolve("1-queen5_5-colors.png")).content(ISO_8859_1).contains("PNG");
    assertThat(report.resolve("ranking.md")).content().contains("mean rank");
    assertThat(report.resolve("2-my_graphs_triangle.col-time.svg")).exists();
    assertThat(report.resolve("1-queen5_5-1-tuned-heat.svg")).content().contains("beta", "rho");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          version = 2; novelty = 1                                     | use a newer Chromant
          instances = 'queen5_5'; algorithms = 'rlf'; seed = 1         | no key 'seed'
          algorithms = 'rlf'                                           | needs instances
          instances = 'absent.col'; algorithms = 'rlf'                 | absent.col
          instances = 'queen5_5'; algorithms = 'rfl'                   | no algorithm 'rfl'
          instances = 'queen5_5'; algorithms = []                      | one solver
          instances = 'queen5_5'; algorithms = 'rlf'; seeds = 1.5      | whole number
          instances = 'queen5_5'; algorithms = 'rlf'; seeds = 0        | seeds must be from 1
          instances = 'queen5_5'; algorithms = 'rlf'; [settings]; x=1  | no setting 'x'
          instances = 'queen5_5'; [[algorithms]]; name='rlf'; seeds=2  | above the first
          instances = '*.col'; algorithms = 'rlf'                      | stands for no graph
          instances = '[a'; algorithms = 'rlf'                         | not a glob
          instances = 'queen5_5'; [[algorithms]]; command=['a']        | needs a name
          instances = 'queen5_5'; algorithms = 'rlf'; [race]; runs=9   | held-out
          instances = 'queen5_5'; algorithms = rlf                     | line 2
          """)
  void aBadPlanIsRefusedByNameAndLeavesNothing(String lines, String cause) throws IOException {
    Files.writeString(plan(), lines.replace("; ", "\n"));

    assertThat(experiment()).isEqualTo(2);

    assertThat(output.toString()).contains("plan.toml", cause).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("plan.toml");
  }

  @Test
  void reproducePrintsOursBesideThePapers() {
    Path table = folder.resolve("table.md");

    assertThat(run("reproduce", "queen15_15", "--seeds", "1", "--output", table.toString()))
        .isZero();

    assertThat(output.toString())
        .containsPattern("queen15_15 +16 +mmgc +275/20 +17 +3/5 +845 +1\\d +1/1")
        .contains("ANTCOL: matches or beats the paper on");
    assertThat(table).content().hasLineCount(4);
    assertThat(run("reproduce", "--output", "table.doc")).isEqualTo(2);
    assertThat(run("reproduce", "--results", "" + folder, "-o", folder + "/runs.csv")).isEqualTo(2);
    assertThat(run("reproduce", "--stored", "--quick")).isEqualTo(2);
  }

  private void writeVersionOne() throws IOException {
    Path graphs = Files.createDirectory(folder.resolve("my graphs"));
    Files.writeString(graphs.resolve("triangle.col"), "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n");
    Files.writeString(plan(), VERSION_ONE);
  }

  private Path plan() {
    return folder.resolve("plan.toml");
  }

  private int experiment(String... options) {
    return run(
        Stream.concat(Stream.of("experiment", plan().toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private int run(String... arguments) {
    output.getBuffer().setLength(0);
    PrintWriter writer = new PrintWriter(output);
    return Main.run(writer, writer, arguments);
  }
}
