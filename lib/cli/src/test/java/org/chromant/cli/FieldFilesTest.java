package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.cli.CommandsTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.cli.CommandsTest.Outcome;
import org.chromant.io.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of the kinds that offices, forms and other programs save. */
class FieldFilesTest {
  private static final Path FILES =
      Shell.ROOT.resolve("lib/core/src/test/resources/org/chromant/io");
  private static final Path FIELD = FILES.resolve("field");

  /** The last column of expected.tsv, as text that the command must print. */
  private static final Map<String, String> SAYS =
      Map.of(
          "enr-namesakes.csv",
          "3 students in 3 exams: students from 'Roll No'; exams from 'Course Code'",
          "enr-subject-and-number.csv",
          "\"MATH 101\", \"MATH 202\", \"BIOL 101\"",
          "enr-spaced-codes.csv",
          "read 'MATH101' as 'MATH 101' and 'MATH  101' as 'MATH 101'",
          "dates.xlsx",
          "\"2026-03-01\", \"2026-03-02\", \"9:30:00\", \"TRUE\"",
          "decimal.xlsx",
          "\"6.10\"",
          "yed.graphml",
          "--names label",
          "igraph.graphml",
          "--names label",
          "map-sliver-gap.geojson",
          "1 border found between lines that are up to 0.00020 apart");

  static List<Arguments> expected() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String name :
        List.of("field", "maps-and-lists", "doubtful", "tables-and-times", "networks")) {
      Path folder = FILES.resolve(name);
      Files.readAllLines(folder.resolve("expected.tsv")).stream()
          .skip(1)
          .forEach(line -> cases.add(Arguments.of(List.of(line.split("\t", -1)), folder)));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("expected")
  void isReadExactlyOrRefusedWithItsCause(List<String> row, Path folder) throws IOException {
    List<Object> args = new ArrayList<>(List.of("info", folder.resolve(row.get(0)), "--json"));
    args.addAll(row.get(1).isEmpty() ? List.of() : List.of(row.get(1).split(" ", -1)));
    Outcome outcome = run(args.toArray());
    if (outcome.status() != 0 && !row.get(4).isEmpty()) {
      outcome.assertRefused(row.get(0));
      assertThat(outcome.err().replace(row.get(0), ""))
          .containsIgnoringCase(row.get(4))
          .doesNotContain(row.get(4).contains("--format edge") ? "warning" : "--format edge");
      return;
    }
    JsonNode facts = outcome.json();
    assertThat(List.of(facts.get("vertices").asText(), facts.get("edges").asText()))
        .isEqualTo(row.subList(2, 4));
    assertThat(outcome.err() + outcome.out()).contains(SAYS.getOrDefault(row.get(0), ""));
  }

  /** Each option is one that the refusal itself gives, with the graph that its user meant. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          doubtful/cut.col                    | --assume complete              | 4 | 4
          doubtful/zeros.csv                  | --assume same-students         | 3 | 3
          doubtful/zeros.csv                  | --assume distinct-students     | 3 | 2
          doubtful/resit.csv                  | --columns Student,Course,Resit | 4 | 4
          doubtful/resit.csv                  | --columns Student,Course       | 4 | 2
          doubtful/second-column.csv          | --columns "Student,Course,Optional course" | 3 | 3
          doubtful/typo.csv                   | --assume as-spelled            | 9 | 6
          doubtful/two-sides.csv              | --format enrollments           | 3 | 3
          doubtful/two-sides.csv              | --assume two-sides             | 6 | 6
          doubtful/hashtags.txt               | --assume hash-names            | 4 | 4
          tables-and-times/bare-ticks.csv     | --format enrollments           | 6 | 13
          tables-and-times/id-case.csv        | --assume same-students         | 3 | 3
          tables-and-times/edges-named.mtx    | --format edgelist              | 4 | 4
          """)
  void theAdviceLeadsToTheRightAnswer(String name, String advice, int vertices, int edges)
      throws IOException {
    Path file = FILES.resolve(name);
    run("solve", file).assertRefused(advice);
    String[] option = advice.replace("\"", "").split(" ", 2);
    JsonNode facts = run("info", file, "--json", option[0], option[1]).json();
    assertThat(facts.get("vertices").asInt()).isEqualTo(vertices);
    assertThat(facts.get("edges").asInt()).isEqualTo(edges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yed.graphml", "igraph.graphml"})
  void labelsAreTheNamesOnlyOnRequest(String name) {
    assertThat(run("info", FIELD.resolve(name)).out()).contains("n0, n1, n2");
    assertThat(run("info", FIELD.resolve(name), "--names", "label").out())
        .contains("Math, Art, Law");
    run("info", FIELD.resolve(name), "--names", "title")
        .assertRefused("no node has the field 'title'");
  }

  @Test
  void theColorsThatDimacsAllowsAreHeeded() throws IOException {
    Path file = FIELD.resolve("precolored.col");
    assertThat(run("solve", file, "--json", "--iterations", 1).json().get("coloring").toString())
        .isEqualTo("{\"1\":1,\"2\":3,\"3\":2}");
    assertThat(Algorithms.dsatur().solve(Graphs.reader().readProblem(file)).colorCount())
        .isEqualTo(3);
    run("solve", file, "--edges").assertRefused("'f' lines");
  }

  @Test
  void infoFindsTheFirstClashFarDownASortedTable(@TempDir Path folder) throws IOException {
    String rows =
        IntStream.range(0, 300).mapToObj(i -> "S" + i + ",Art\n").collect(Collectors.joining());
    Path file =
        Files.writeString(folder.resolve("e.csv"), "student,exam\n" + rows + "S1,Law\nS2,Law\n");
    assertThat(run("info", file).out())
        .contains("line 302, 'S1, Law', gave Art -- Law")
        .doesNotContain("line 303");
  }

  @Test
  void infoShowsRowsWithTheEdgesThatTheyGave() {
    assertThat(run("info", FIELD.resolve("enr-list-semicolon.csv")).out())
        .contains("students      3", "line 2, 'S1, Algebra;Biology', gave Algebra -- Biology");
    assertThat(run("info", FIELD.resolve("neighbors-in-cell.csv")).out())
        .contains("gave Ash -- Birch, Ash -- Cedar");
  }
}
