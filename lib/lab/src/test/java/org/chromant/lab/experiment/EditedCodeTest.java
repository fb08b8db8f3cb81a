package org.chromant.lab.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.lab.experiment.ExperimentTest.refused;
import static org.chromant.lab.experiment.Fixtures.QUEEN;
import static org.chromant.lab.experiment.Fixtures.outcomes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.chromant.Chromant;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.ant.Colony;
import org.chromant.ant.Heuristic;
import org.chromant.ant.Mmgc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stored run belongs to the code that made it. */
class EditedCodeTest {
  /**
   * A notebook. The rule is the paper's until its twelfth iteration, so a short run shows no edit.
   */
  private static final List<String> CELLS =
      List.of(
          "import org.chromant.*;",
          "import org.chromant.ant.*;",
          "import org.chromant.lab.experiment.*;",
          "double inner(double x) { return x * 3; }",
          "double helper(double x) { return inner(x) + 1; }",
          "class Extra { double amount() { return 100; } }",
          "double weight = 2;",
          "var unused = 5;",
          """
          var rule = Mmgc.paper().withIterations(25).withAnts(3).withUpdate(now -> {
            var ant = now.ants().get(0); // the best
            now.trails().evaporate(now.rho());
            now.trails().deposit(ant);
            if (now.iteration() >= 12) {
              now.trails().deposit(now.best(), helper(weight) * new Extra().amount());
            }
          });""",
          "var plan = Experiment.on(org.chromant.instances.Generators.gnp(40, 0.5, 1)).withSolvers(rule).withSeeds(3);");

  private final PrintStream original = System.err;
  private final ByteArrayOutputStream notices = new ByteArrayOutputStream();
  @TempDir Path folder;

  @BeforeEach
  void listen() {
    System.setErr(new PrintStream(notices, true, UTF_8));
  }

  @AfterEach
  void stopListening() {
    System.setErr(original);
  }

  @Test
  void aRuleThatIsEditedInEightWaysGetsTheRightRunsEachTime() throws IOException {
    String first;
    try (JShell kernel = kernel()) {
      assertThat(runsMade(kernel, "", "")).isEqualTo(3);
      first = Files.readString(folder.resolve("runs.csv"));
      assertThat(runsMade(kernel, "deposit(now.best(),", "deposit(ant,")).as("body").isEqualTo(3);
      assertThat(runsMade(kernel, ">= 12", ">= 13")).as("constant").isEqualTo(3);
      assertThat(runsMade(kernel, "weight = 2", "weight = 9")).as("value").isEqualTo(3);
      assertThat(runsMade(kernel, "(x) + 1", "(x) + 7")).as("helper").isEqualTo(3);
      assertThat(runsMade(kernel, "x * 3", "x * 8")).as("helper's helper").isEqualTo(3);
      assertThat(runsMade(kernel, "return 100", "return 900")).as("class").isEqualTo(3);
      assertThat(runsMade(kernel, "// the best", "\n/* ours */")).as("comment").isZero();
      assertThat(runsMade(kernel, "var unused", "var other")).as("rename").isZero();
    }
    try (JShell restarted = kernel()) {
      assertThat(runsMade(restarted, "", "")).as("restart").isZero();
    }
    assertThat(folder.resolve("earlier-1/runs.csv")).hasContent(first);
    assertThat(notices.toString(UTF_8)).contains("For mmgc, your own code has changed");
  }

  @Test
  void twoLambdasOfOneMethodAreToldApartAndSoAreCapturedValues() {
    assertThat(runsMade(steered(true, Map.of("bonus", List.of(1.0))))).isEqualTo(2);
    assertThat(runsMade(steered(true, Map.of("bonus", List.of(1.0))))).isZero();
    assertThat(runsMade(steered(false, Map.of("bonus", List.of(1.0))))).isEqualTo(2);
    assertThat(runsMade(steered(false, Map.of("bonus", List.of(2.0))))).isEqualTo(2);
    refused(
        plan(steered(true, Map.of("bonus", List.of(3.0))))::stored, "your own code has changed");
  }

  @Test
  void anAttributeOfTheGraphAndThePlacesOfACapturedOneCountAsValues() {
    Graph plain = Graph.ofEdges("a-b b-c");
    Solver byWeight =
        Solver.of(
            "own",
            (graph, random) -> new int[] {0, 1, graph.attributes("c").containsValue(1L) ? 0 : 2});
    for (long weight : List.of(1L, 5L)) {
      Graph weighted = plain.withAttribute("w", Map.of("c", weight));
      assertThat(colorsOfStoredRun(weighted, byWeight, "weights")).isEqualTo(weight == 1 ? 2 : 3);
    }
    Graph both = plain.withAttribute("u", Map.of("a", 1L)).withAttribute("v", Map.of("a", 7L));
    for (Graph placed : List.of(both.withPlaces("u", "v"), both.withPlaces("v", "u"))) {
      Solver byPlace =
          Solver.of(
              "own",
              (graph, random) -> new int[] {0, 1, placed.place(0).orElseThrow()[0] < 5 ? 0 : 2});
      assertThat(colorsOfStoredRun(plain, byPlace, "places"))
          .isEqualTo(byPlace.solve(plain).colorCount());
    }
  }

  private int colorsOfStoredRun(Graph graph, Solver solver, String name) {
    Experiment plan = Experiment.on(graph).withSolvers(solver).withSeeds(1);
    return plan.withFolder(folder.resolve(name)).run().trials().get(0).colorCount();
  }

  @Test
  void codeThatReadsAFileIsNeverReused() throws IOException {
    Path file = Files.writeString(folder.resolve("rate.txt"), "0.1");
    Solver reading = Mmgc.paper().withIterations(2).withRho(now -> rate(file));

    assertThat(List.of(runsMade(reading), runsMade(reading))).containsExactly(2, 2);
    assertThat(notices.toString(UTF_8)).contains("it uses Files.readString");
  }

  @Test
  void runsOfAnEarlierReleaseOpenAndAreKeptButNotReused() throws IOException {
    Solver solver = steered(true, Map.of("bonus", List.of(1.0)));
    List<String> outcomes = outcomes(plan(solver).run());
    Path runs = folder.resolve("runs.csv");
    String old =
        Files.readString(runs)
            .replaceAll(",,code-\\w+,", ",00ab12cd,,")
            .replace(Chromant.version(), "1.2.0");
    Files.writeString(runs, old);

    assertThat(outcomes(plan(solver).stored())).isEqualTo(outcomes);
    assertThat(runsMade(solver)).isEqualTo(2);
    assertThat(folder.resolve("earlier-1/runs.csv")).hasContent(old);
  }

  @Test
  void aResumedExperimentMakesItsTracesAgain() {
    Solver solver = steered(true, Map.of("bonus", List.of(1.0)));
    plan(solver).run();

    Results resumed = plan(solver).run();

    assertThat(resumed.runs().get(1).coloring()).isEqualTo(resumed.trials().get(1).coloring(QUEEN));
    assertThat(resumed.runs().get(1).trace().size()).isEqualTo(4);
  }

  private static double rate(Path file) {
    try {
      return Double.parseDouble(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Colony steered(boolean blocked, Map<String, List<Double>> numbers) {
    Heuristic rule =
        blocked
            ? (ant, v) -> ant.degreeInB(v) + numbers.getOrDefault("bonus", List.of()).get(0)
            : (ant, v) -> ant.degreeInW(v) + numbers.getOrDefault("bonus", List.of()).get(0);
    return Mmgc.paper().withIterations(4).withHeuristic(rule);
  }

  private Experiment plan(Solver solver) {
    return Experiment.on(QUEEN).withSolvers(solver).withSeeds(2).withFolder(folder);
  }

  private int runsMade(Solver solver) {
    List<ExperimentProgress> reports = new ArrayList<>();
    plan(solver).withProgress(reports::add).run();
    return reports.get(reports.size() - 1).toString().contains("stored earlier") ? 0 : 2;
  }

  private static JShell kernel() {
    JShell kernel = JShell.builder().executionEngine("local").build();
    kernel.addToClasspath(System.getProperty("java.class.path"));
    return kernel;
  }

  /** Runs the notebook with one edit, and checks its runs against some that are made afresh. */
  private int runsMade(JShell kernel, String before, String after) {
    assertThat(String.join("", CELLS)).contains(before);
    CELLS.forEach(cell -> eval(kernel, cell.replace(before, after)));
    String path = folder.toString().replace("\\", "/");
    String outcome =
        eval(
            kernel,
            """
            ((java.util.function.Supplier<String>) () -> {
              var said = new StringBuffer();
              var stored = plan.withFolder(java.nio.file.Path.of("%s")).withProgress(p -> said.append(p)).run();
              var graph = plan.graphs().get(0);
              return said + " same=" + stored.trials().stream().allMatch(
                  t -> t.coloring(graph).equals(rule.withSeed(t.seed()).solve(graph).coloring()));
            }).get()"""
                .formatted(path));
    assertThat(outcome).contains("3 of 3 runs", "same=true");
    return outcome.contains("(3 stored earlier)") ? 0 : 3;
  }

  private static String eval(JShell kernel, String code) {
    List<SnippetEvent> events = kernel.eval(code);
    assertThat(events)
        .as(code)
        .allMatch(event -> event.exception() == null && event.status() != Snippet.Status.REJECTED);
    return events.isEmpty() ? "" : String.valueOf(events.get(0).value());
  }
}
