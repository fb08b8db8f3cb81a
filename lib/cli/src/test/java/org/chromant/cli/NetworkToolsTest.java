package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.cli.CommandsTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.cli.CommandsTest.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as Gephi, Cytoscape, Pajek, igraph, JGraphT and Graphviz have them. */
class NetworkToolsTest {
  private static final Path FILES =
      Shell.ROOT.resolve("lib/core/src/test/resources/org/chromant/io/networks");

  private static Stream<List<String>> rows(String table) throws IOException {
    return Files.readAllLines(FILES.resolve(table)).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)));
  }

  static Stream<List<String>> names() throws IOException {
    return rows("names.tsv");
  }

  @ParameterizedTest
  @MethodSource("names")
  void theVerticesHaveTheirNames(List<String> row) throws IOException {
    List<Object> args = new ArrayList<>(List.of("solve", FILES.resolve(row.get(0)), "--json"));
    Stream.of(row.get(1).split(" ", -1))
        .filter(word -> !word.isEmpty())
        .forEach(word -> args.add(word.endsWith(".csv") ? FILES.resolve(word) : word));
    JsonNode coloring = run(args.toArray()).json().get("coloring");
    assertThat(String.join("|", (Iterable<String>) coloring::fieldNames)).isEqualTo(row.get(2));
  }

  @Test
  void theTableOfVerticesIsAnInputLikeAnyOther(@TempDir Path folder) throws IOException {
    Path links = FILES.resolve("mills-links.csv");
    Path table = Files.copy(FILES.resolve("mills.csv"), folder.resolve("mills.csv"));
    run("solve", links, "--vertices", table, "--output", table).assertRefused("mills.csv");
    assertThat(table).hasSameBinaryContentAs(FILES.resolve("mills.csv"));
    Path colored = folder.resolve("mills.gexf");
    Outcome solved = run("solve", links, "--vertices", table, "--output", colored);
    assertThat(solved.status()).isZero();
    assertThat(colored).content().contains("<node id=\"3\" label=\"Paper Mill\">", "weight=\"1\"");
  }
}
