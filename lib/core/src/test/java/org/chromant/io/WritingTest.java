package org.chromant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chromant.Algorithms;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.TestGraphs;
import org.chromant.Verification;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.table.Delimited;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.write.AtomicFile;
import org.chromant.internal.io.write.CsvWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "A",
          "0",
          "7",
          " ",
          "\t",
          "\n",
          ",",
          ";",
          "\"",
          "'",
          "\\",
          "=1+1",
          "-",
          "@",
          "#",
          "%",
          "<b>",
          "</script>",
          "&amp;",
          "é",
          "活",
          "😀",
          "vertex",
          "color",
          "node",
          "#N/A");
  private static final Coloring MARKUP =
      color(Graph.builder().addEdge("=1+1", "<b>&lt;").addEdge("<b>&lt;", "</script>\\").build());

  private static Coloring color(Graph graph) {
    return Algorithms.greedy().solve(graph).coloring();
  }

  @Provide
  Arbitrary<Graph> graphs() {

    Arbitrary<Graph> named =
        TestGraphs.upTo(9)
            .flatMap(
                shape ->
                    texts()
                        .list()
                        .uniqueElements()
                        .ofSize(shape.vertexCount())
                        .map(
                            names -> {
                              GraphBuilder builder = Graph.builder();
                              names.forEach(builder::addVertex);
                              shape.forEachEdge(builder::addEdge);
                              return builder.build();
                            }));
    return Arbitraries.oneOf(named, named, TestGraphs.upTo(20));
  }

  @Property(seed = "3", tries = 150)
  void whatIsWrittenReadsBack(@ForAll("graphs") Graph graph) throws IOException {
    Path folder = Files.createTempDirectory("chromant");
    Coloring coloring = color(graph);
    try {
      for (String name : List.of("g.graphml", "g.gexf", "g.gml", "g.dot", "g.cyjs", "g.json.gz")) {
        Graphs.write(graph, folder.resolve(name));
        assertThat(Graphs.read(folder.resolve(name)).checksum())
            .as(name)
            .isEqualTo(graph.checksum());
      }
      for (String name : List.of("c.graphml", "c.gexf", "c.gml", "c.cyjs", "c.gv")) {
        Colorings.write(coloring, folder.resolve(name));
        assertThat(Graphs.read(folder.resolve(name)).checksum())
            .as(name)
            .isEqualTo(graph.checksum());
      }
      for (String name : List.of("c.csv", "c.tsv", "c.json", "c.sol")) {
        Colorings.write(coloring, folder.resolve(name));
        assertThat(Colorings.read(graph, folder.resolve(name))).as(name).isEqualTo(coloring);
      }
      Graphs.write(graph, folder.resolve("g.col"));
      GraphBuilder numbered = Graph.builder(graph.vertexCount());
      graph.forEachEdge(numbered::addEdge);
      assertThat(Graphs.read(folder.resolve("g.col")).checksum())
          .isEqualTo(numbered.build().checksum());
    } finally {
      for (Path file : Samples.under(folder)) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  @Test
  void markupAndFormulasStayText(@TempDir Path folder) throws IOException {
    for (String name : List.of("c.csv", "c.json", "c.graphml")) {
      Colorings.write(MARKUP, folder.resolve(name));
    }
    assertThat(Files.readAllLines(folder.resolve("c.csv")))
        .containsExactly("vertex,color", "\"'=1+1\",1", "\"<b>&lt;\",2", "\"</script>\\\",1");
    assertThat(folder.resolve("c.json")).content().doesNotContain("<");
    assertThat(folder.resolve("c.graphml")).content().doesNotContain("<b>", "</script>");
  }

  @Test
  void graphvizDrawsOurDotWithNamesAsText(@TempDir Path folder) throws Exception {
    Path dot = folder.resolve("c.dot");
    Colorings.write(MARKUP, dot);
    Process graphviz = null;
    try {
      graphviz = new ProcessBuilder("dot", "-Tsvg", "-O", dot.toString()).inheritIO().start();
    } catch (IOException e) {
      assumeTrue(false, "Graphviz is not installed");
    }
    assertThat(graphviz.waitFor()).isZero();
    assertThat(folder.resolve("c.dot.svg"))
        .content()
        .contains(
            ">=1+1</text>",
            ">&lt;b&gt;&amp;lt;</text>",
            ">&lt;/script&gt;\\</text>",
            "fill=\"#e69f00\"",
            "fill=\"#56b4e9\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "json", "sol"})
  void versionOneFilesKeepNamedAndMissingColors(String extension) {
    Graph graph = Graphs.read(Samples.file("version-1/awkward.csv"));
    ColoringReader.Found found =
        ColoringReader.read(Input.of(Samples.file("version-1/partial." + extension)), graph);
    // A solution file numbers its colors.
    String first = extension.equals("sol") ? "1" : "Mon, 9:00";
    String second = extension.equals("sol") ? "2" : "=Tue";
    assertThat(found.strangers()).isEmpty();
    assertThat(found.toMap())
        .isEqualTo(
            Map.of(
                "=1+1",
                first,
                "-1.5",
                second,
                "'t Hooft",
                second,
                "''a",
                first,
                "Zoë \"Z\"",
                second));
    assertThat(graph.vertexCount()).isEqualTo(6);
  }

  @Property(seed = "4", tries = 300)
  void aLineOfCsvReadsBack(@ForAll("cells") List<String> cells) {
    String line = CsvWriter.line(cells);
    assertThat(Delimited.cells(line)).isEqualTo(cells);
    assertThat(CsvWriter.cell(cells.get(0))).doesNotMatch("(?s)\"?\\s*[=+@].*");
  }

  @Provide
  Arbitrary<List<String>> cells() {
    return texts().list().ofMinSize(2).ofMaxSize(4);
  }

  private static Arbitrary<String> texts() {
    return Arbitraries.of(PIECES).list().ofMaxSize(3).map(pieces -> String.join("", pieces));
  }

  @Test
  void bothGuardsOfVersionOneComeOff() {
    assertThat(Delimited.cells("''s,'-1.5,-2.5E-3,'t,' =x,\"cut"))
        .containsExactly("'s", "-1.5", "-2.5E-3", "'t", " =x", "cut");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "json", "sol"})
  void versionOneFilesStillOpen(String extension) {
    Graph graph = Graphs.read(Samples.file("version-1/graph.csv"));
    assertThat(Colorings.read(graph, Samples.file("version-1/coloring." + extension)).toArray())
        .containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"formatVersion\": 2, \"coloring\": {}}",
        "c Chromant format version 2\ns col 0"
      })
  void aNewerVersionIsRefused(String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("c"), text);
    assertThatThrownBy(() -> Colorings.verify(MARKUP.graph(), file))
        .hasMessageContaining("use a newer Chromant");
  }

  @Test
  void verifySeesThroughWhatASpreadsheetDoes(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("c.csv"), "Color;Vertex\r\nRed;7\r\nred ;8\r\n;9\r\n");
    Verification check = Colorings.verify(Graph.ofEdges("007-008 008-009"), file);
    assertThat(check.conflicts()).containsExactly(new Verification.Conflict("007", "008", 0));
    assertThat(check.missing()).containsExactly("009");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoLitter(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("c.csv"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .hasMessageContainingAll("c.csv", "No space left");
    assertThat(Samples.under(folder)).containsExactly(file);
    assertThat(file).hasContent("old");
  }

  @Test
  void anInterruptedThreadCanStillSave(@TempDir Path folder) {
    Thread.currentThread().interrupt();
    Colorings.write(MARKUP, folder.resolve("c.sol"));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Colorings.read(MARKUP.graph(), folder.resolve("c.sol"))).isEqualTo(MARKUP);
  }
}
