package org.chromant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chromant.io.Samples.describe;
import static org.chromant.io.Samples.names;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other network tools, the table of vertices, and what such files leave in doubt. */
class NetworkFilesTest {
  private static final Path LINKS = Samples.file("networks/mills-links.csv");
  private static final Path MILLS = Samples.file("networks/mills.csv");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), Samples.unescape(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          herbs.json      | 1 | Thyme            | {x=1, y=1, label=Thyme}
          trees.gexf      | 0 | Alder            | {name=Alder}
          pottery.graphml | 0 | Kiln             | {Vertex Label=Kiln}
          meadow.graphml  | 3 | Campion          | {name=Campion}
          tables.dot      | 2 | Stock Items      | {label=Stock Items}
          farm.json       | 1 | yard             | {position.x=10, position.y=5}
          marsh.paj       | 2 | snail            | {kinds=2}
          bands.cyjs      | 0 | Lantern\u00a0Trio | {value=Lantern\u00a0Trio, name=Lantern\u00a0Trio}
          """)
  void labelsAndAttributesAreFound(String file, int vertex, String label, String attributes) {
    Graph graph = Graph.read(Samples.file("networks/" + file));
    assertThat(graph.label(vertex)).isEqualTo(label);
    assertThat(graph.attributes(vertex)).hasToString(attributes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g.gexf | <gexf xmlns:v="v"><graph><node id="a"><v:position x="1" y="2"/></node></graph></gexf>
          g.gml  | graph [ node [ id 0 graphics [ x 1 y -2.0 ] ] ]
          g.gml  | graph [ node [ id 0 pos 1 pos 2 ] ]
          g.dot  | graph { a [pos="1,2!"] }
          g.json | {"nodes": [{"id": "a", "pos": [1, 2.0]}], "edges": []}
          g.json | [{"data": {"id": "a"}, "position": {"x": 1, "y": -2}}]
          g.net  | *Vertices 1\\n1 a 1 -2 0.5\\n*Edges
          g.xml  | <graphml><graph><node id="a"><data key="d"><S><Geometry x="0" y="-3" width="2" height="2"/></S></data></node></graph></graphml>
          """)
  void placesAreFoundWithYGrowingUpward(String name, String text) {
    assertThat(Samples.read(name, Samples.unescape(text)).place(0).orElseThrow())
        .containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g.gml  | graph [ node [ id 01 ] node [ id 2 ] edge [ source 1 target +2 ] ]      | 01 2: 01-2
          g.json | {"nodes": [1, 2, 3], "edges": [[1, 2]], "links": [[2, 3]]}              | 1 2 3: 1-2 2-3
          g.json | {"graphs": [{"nodes": {"a": {}, "b": {}}, "edges": [["a", "b"]]}]}      | a b: a-b
          g.json | {"elements": [{"data": {"id": "a"}}, {"data": {"id": "b"}}]}            | a b:
          g.json | {"a": ["b", "c"], "b": ["c"]}                                           | a b c: a-b a-c b-c
          g.txt  | [('a\\x41', 'it\\'s')]                                                  | aA it's: aA-it's
          g.dot  | strict graph { a -- b [w=1e-3]; b -- a }                                | a b: a-b
          """)
  void aSafeReadingIsTaken(String name, String text, String graph) {
    assertThat(describe(Samples.read(name, text))).isEqualTo(graph);
  }

  @Test
  void anEdgelessSparse6GraphIsWhole() {
    assertThat(Samples.read("g.s6", ":~??~").vertexCount()).isEqualTo(63);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g.graphml | <graphml><graph><node id="a"/>\\n<edge source="a" target="A"/></graph></graphml> | line 2 | unlisted-vertices | a A: a-A
          g.gexf | <gexf><graph><node id="a"/><edge source="a" target="b"/></graph></gexf> | 'b'      | unlisted-vertices | a b: a-b
          g.json | {"Ash": ["Elm"], "elm": []}                | 'Elm'                 | unlisted-vertices | Ash elm Elm: Ash-Elm
          g.net  | *Vertices 2\\n1 a                          | cut short             | complete          | 1 2:
          g.net  | *Vertices 2\\n*Matrix\\n0 1                | 2 rows are declared   | complete          | 1 2: 1-2
          g.net  | *Vertices 3\\n*Edges 2\\n1 2               | 2 edges are declared  | complete          | 1 2 3: 1-2
          """)
  void aDoubtIsRefusedWithTheOptionThatSettlesIt(
      String name, String text, String cause, String word, String graph) throws IOException {
    Path file = write(name, text);
    assertThatThrownBy(() -> Graph.read(file))
        .hasMessageContainingAll(cause, "withAssumption(\"" + word + "\")");
    assertThat(describe(Graphs.reader().withAssumption(word).read(file))).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g.json | {"nodes": [{"id": "a", "imports": ["b"]}, {"id": "b"}]}                     | add "edges": []
          g.json | {"nodes": [{"id": "a", "boss": "b"}, {"id": "b"}]}                          | add "edges": []
          g.json | {"old": {"nodes": [], "edges": []}, "new": {"nodes": [], "links": []}}      | 'old' and another under 'new'
          g.xml  | <graphml><graph><node id="a"><locator/></node></graph></graphml>            | in another file
          """)
  void edgesThatMayBeElsewhereAreNotPassedOver(String name, String text, String cause) {
    assertThatThrownBy(() -> Samples.read(name, text)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "farm.json",
    "herbs.json",
    "bands.cyjs",
    "trees.gexf",
    "meadow.graphml",
    "tables.dot"
  })
  void aFileThatIsCutShortIsRefused(String name) throws IOException {
    String whole = Files.readString(Samples.file("networks/" + name)).strip();
    for (int length = 60; length < whole.length(); length += 7) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> Samples.read(name, cut), cut).isInstanceOf(FormatException.class);
    }
  }

  @Test
  void gephisTwoTablesMakeOneGraph() {
    Graph graph = Graphs.reader().withVertices(MILLS).withNames("Label").read(LINKS);
    assertThat(names(graph)).containsExactly("Upper Mill", "Lower Mill", "Tide Mill", "Paper Mill");
    assertThat(graph.adjacent(1, 2)).isTrue();
    assertThat(graph.attributes("Paper Mill"))
        .isEqualTo(Map.of("Label", "Paper Mill", "modularity_class", 1L, "original_id", "3"));
    assertThat(graph.title()).isEqualTo("mills-links");
    assertThat(graph.notices())
        .anyMatch(notice -> notice.endsWith("1 vertex added, with no edges: '3'"));
    assertThat(Graphs.reader().withVertices(MILLS).read(LINKS).label(3)).isEqualTo("Paper Mill");
  }

  @Test
  void theTableOrdersTheVerticesAndIsReadAsASpreadsheetSavesIt() throws IOException {
    Path edges = write("e.csv", "from,to,km\n007,Elm,5\nElm,Oak,6");
    Path table =
        write("v.csv", "Towns;;;\nlat;Town;lon;big\n52,5;oak;1;TRUE\nNA;7;2;FALSE\n3;Elm;4;");
    Graph graph = Graphs.reader().withVertices(table).read(edges);
    assertThat(describe(graph)).isEqualTo("Oak 007 Elm: Oak-Elm 007-Elm");
    assertThat(graph.place(0).orElseThrow()).containsExactly(1, 52.5);
    assertThat(graph.attributes("007")).isEqualTo(Map.of("lon", 2L, "big", false));
    assertThat(graph.save(folder.resolve("g.dot")))
        .content()
        .contains("\"Elm\" -- \"Oak\" [km=\"6\"]");
  }

  @Test
  void aHeaderMayHaveAnotherAboveIt() throws IOException {
    Path table = write("v.csv", "Keys,Facts\nId,size\n0,5\n1,6\n2,7");
    assertThat(Graphs.reader().withVertices(table).read(LINKS).attributes(0))
        .hasToString("{size=5}");
  }

  @Test
  void aTableThatDoesNotFitIsRefused() throws IOException {
    Path partial = write("partial.csv", "id,size\n0,5\n1,6");
    GraphReader reader = Graphs.reader().withVertices(partial);
    assertThatThrownBy(() -> reader.read(LINKS))
        .hasMessageContainingAll("partial.csv", "'2'", "withAssumption(\"unlisted-vertices\")");
    assertThat(reader.withAssumption("unlisted-vertices").read(LINKS).attributes("2")).isEmpty();
    // A file that lists its own vertices leaves no doubt.
    assertThat(describe(reader.read(write("g.col", "p edge 2 1\ne 1 2")))).isEqualTo("1 2 0: 1-2");
    assertThatThrownBy(() -> reader.withVertices(write("v.csv", "id\n0\n1\n0")).read(LINKS))
        .hasMessageContainingAll("line 4", "on line 2");
    assertThatThrownBy(() -> reader.withVertices(write("v.csv", "id,name\na,b")).read(LINKS))
        .hasMessageContaining("no column names the graph's vertices");
    assertThatThrownBy(() -> reader.withVertices(MILLS).withNames("Title").read(LINKS))
        .hasMessageContainingAll("'Title'", "'Label'");
  }

  @Test
  void aColoringNeverReplacesAFileThatItsGraphCameFrom() throws IOException {
    Path edges = Files.copy(LINKS, folder.resolve("e.csv"));
    Path table = Files.copy(MILLS, folder.resolve("v.csv"));
    Graph graph = Graphs.reader().withVertices(table.toString()).read(edges.toString());
    Result result = Algorithms.greedy().solve(graph.core(1));
    for (Path file : new Path[] {edges, table, folder.resolve(".").resolve("e.csv")}) {
      assertThatThrownBy(() -> Colorings.write(result, file.toString()))
          .hasMessageContaining("read from it");
      assertThatThrownBy(() -> result.coloring().save(file)).hasMessageContaining("read from it");
    }
    Result ofEdges = Algorithms.greedy().solve(Problem.ofEdges(graph));
    assertThatThrownBy(() -> ofEdges.save(edges)).hasMessageContaining("read from it");
    assertThat(edges).hasSameBinaryContentAs(LINKS);
    String saved = result.coloring().save(folder.resolve("c.csv").toString()).toString();
    assertThat(Colorings.read(result.graph(), saved)).isEqualTo(result.coloring());
    assertThat(Colorings.verify(graph, saved).missing()).containsExactly("3");
  }
}
