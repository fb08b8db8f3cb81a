package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final Path AWKWARD =
      Path.of(
          System.getProperty("chromant.root"),
          "lib/core/src/test/resources/org/chromant/io/awkward");

  /** The last column of expected.tsv, as text that standard error must hold. */
  private static final Map<String, String> SAYS =
      Map.of(
          "zero-based.col", "count from 0",
          "doubled-with-loop.col", "1 loop dropped",
          "cut-short.col", "10 edges are declared, but 3 found",
          "out-of-range.col", "line 3: vertex 9",
          "absurd-header.col", "limit of 50,000,000",
          "directed.dot", "directions dropped");

  /** The same column, as the names that the coloring must have, in order. */
  private static final Map<String, List<String>> NAMES =
      Map.of(
          "directed.dot", List.of("Oslo", "Bergen", "Mo i Rana", "Alta"),
          "parallel.graphml", List.of("z", "m", "a", "q"),
          "excel-export.csv", List.of("Géologie", "Français", "Art; History"),
          "markup-names.csv", List.of("=1+1", "<b>bold</b>", "it's </script>"));

  @TempDir Path folder;

  static Stream<List<String>> expected() throws IOException {
    return Files.readAllLines(AWKWARD.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)));
  }

  @ParameterizedTest
  @MethodSource("expected")
  void awkwardFilesGiveTheExpectedAnswers(List<String> row) throws IOException {
    String file = row.get(0);
    List<Object> args =
        new ArrayList<>(List.of("solve", AWKWARD.resolve(file), "--json", "--iterations", 1));
    args.addAll(row.get(1).isEmpty() ? List.of() : List.of(row.get(1).split(" ", -1)));
    Outcome outcome = run(args.toArray());
    assertThat(outcome.status).isEqualTo(Integer.parseInt(row.get(2)));
    assertThat(outcome.err).contains(SAYS.getOrDefault(file, ""));
    if (outcome.status != 0) {
      outcome.assertRefused(file);
      return;
    }
    JsonNode json = outcome.json();
    assertThat(Stream.of("vertices", "edges", "colors").map(field -> json.get(field).asText()))
        .isEqualTo(row.subList(3, 6));
    if (NAMES.containsKey(file)) {
      assertThat(json.get("coloring").fieldNames())
          .toIterable()
          .containsExactlyElementsOf(NAMES.get(file));
    }
  }

  @Test
  void jsonHoldsTheContractAndTheSettingsGiven() throws IOException {
    JsonNode json =
        run(
                "solve",
                "myciel3",
                "--algorithm",
                "MMGC",
                "--ants",
                3,
                "--iterations",
                2,
                "--seed",
                9,
                "--set",
                "rho=0.25",
                "--target",
                1,
                "--json")
            .json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "vertices",
            "edges",
            "colors",
            "lowerBound",
            "optimal",
            "algorithm",
            "seed",
            "seconds",
            "coloring");
    assertThat(
            Stream.of(
                    "/algorithm",
                    "/seed",
                    "/iterations",
                    "/settings/ants",
                    "/settings/rho",
                    "/optimal")
                .map(at -> json.at(at).asText()))
        .containsExactly("mmgc", "9", "2", "3", "0.25", "false");
    assertThat(json.get("coloring"))
        .hasSize(11)
        .extracting(JsonNode::intValue)
        .containsOnly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c.csv", "c.tsv", "c.json", "c.sol", "c.CSV.gz"})
  void verifyAcceptsWhatSolveWrote(String name) {
    Path graph = AWKWARD.resolve("markup-names.csv");
    assertThat(run("solve", graph, "--output", folder.resolve(name)).out)
        .contains("2 colors, optimal");
    assertThat(run("verify", graph, folder.resolve(name)))
        .isEqualTo(
            new Outcome(
                0,
                "markup-names: valid, with 2 colors" + System.lineSeparator(),
                "markup-names: read 2 rows as edges between 'source' and 'target'"
                    + System.lineSeparator()));
  }

  @Test
  void verifyListsEachKindOfFault() throws IOException {
    Path coloring =
        Files.writeString(
            folder.resolve("c.csv"), "vertex,color\nC#,Mon\nJava,Mon\nF#,Tue\nRust,Wed\n");
    Outcome outcome = run("verify", AWKWARD.resolve("hash-in-names.txt"), coloring);
    assertThat(outcome.status).isEqualTo(1);
    assertThat(outcome.out.lines())
        .containsExactly(
            "hash-in-names: not valid",
            "1 conflict:",
            "  C# and Java both have color Mon",
            "1 missing vertex, with no color:",
            "  Go",
            "1 name not in the graph:",
            "  Rust");
  }

  @Test
  void svgKeepsNamesAsText() throws Exception {
    Path svg = folder.resolve("c.svg");
    run("solve", AWKWARD.resolve("markup-names.csv"), "-o", svg);
    var document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(document.getDocumentElement().getTextContent())
        .contains(NAMES.get("markup-names.csv"));
    assertThat(document.getElementsByTagName("b").getLength()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"png, PNG", "pdf, %PDF", "html, chromant-explorer"})
  void aPictureTakesTheFormOfItsExtension(String extension, String signature) {
    Path file = folder.resolve("c." + extension);
    run("solve", "myciel5", "--algorithm", "dsatur", "-o", file);
    assertThat(file).content(StandardCharsets.ISO_8859_1).contains(signature);
  }

  @Test
  void aBadOutputIsFoundBeforeTheSearch() throws IOException {
    Path input = Files.writeString(folder.resolve("g.csv"), "source,target\na,b\n");
    run("solve", input, "-o", folder.resolve(".").resolve("g.csv"))
        .assertRefused("never overwritten");
    assertThat(input).hasContent("source,target\na,b\n");
    // Had the search begun, a coloring would have been printed.
    run("solve", input, "-o", folder.resolve("no/c.csv")).assertRefused("there is no folder");
    run("solve", input, "-o", folder.resolve("c.jpg")).assertRefused("must be one of .csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve absent.col | no such file",
        "solve DSJC250.6 | it has DSJC125.1",
        "solve myciel3 --algorithm ants | choose from auto",
        "solve myciel3 --time soon | time must be",
        "solve myciel3 --algorithm mmgc --set rho=7 | rho must be",
        "solve myciel3 --algorithm greedy --ants 3 | no setting 'ants'",
        "solve absent.col --format pdf | choose from dimacs",
        "solve absent.col --encoding klingon | no encoding",
        "solve | GRAPH",
        "slove myciel3 | Did you mean",
        "verify - - | only one of",
        "data fetch nothing | no instance 'nothing'"
      })
  void badUsageIsExplained(String command, String cause) {
    run((Object[]) command.split(" ", -1)).assertRefused(cause);
  }

  @Test
  void infoDescribesTheGraphAsRead() throws IOException {
    JsonNode json =
        run("info", AWKWARD.resolve("enrollments.csv"), "--format", "enrollments", "--json").json();
    assertThat(
            Stream.of("vertices", "components", "isolated", "maxDegree", "lowerBound", "students")
                .map(field -> json.get(field).intValue()))
        .containsExactly(4, 2, 1, 2, 3, 4);
    assertThat(run("info", "queen5_5").out.lines())
        .contains("edges         160", "best known    5");
  }

  @Test
  void headerOptionsSettleAnAmbiguousTable() throws IOException {
    Path file = Files.writeString(folder.resolve("g.csv"), "Town,Twin\nOslo,Alta\n");
    run("info", file).assertRefused("--no-header");
    assertThat(run("info", file, "--header", "--json").json().get("edges").intValue()).isEqualTo(1);
    assertThat(run("info", file, "--no-header", "--json").json().get("edges").intValue())
        .isEqualTo(2);
  }

  @Test
  void helpAndDataListEverything() {
    assertThat(run("--help").out)
        .contains("solve", "verify", "info", "data", "lab", "install-kernel");
    assertThat(run("solve", "--help").out).contains("--algorithm", "mmgc", "enrollments");
    assertThat(run("--version").out).startsWith("chromant ");
    assertThat(run("data", "list").out)
        .containsPattern("DSJC250.5 +250 +15668 +28")
        .containsPattern("queen5_5 .* generated");
    assertThat(run("data", "fetch", "queen5_5").status).isZero();
  }

  static Outcome run(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  record Outcome(int status, String out, String err) {
    JsonNode json() throws IOException {
      assertThat(status).as(err).isZero();
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    }

    void assertRefused(String cause) {
      assertThat(status).isEqualTo(2);
      assertThat(out).isEmpty();
      assertThat(err).contains(cause).doesNotContain("Exception", "\tat ");
    }
  }
}
