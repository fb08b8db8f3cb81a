package org.chromant.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.internal.graph.EdgeList;
import org.chromant.internal.graph.Metadata;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says of its vertices and edges is there again after it is colored and written. */
class AttributeFilesTest {
  private static final String ROUTES =
      """
      <graphml>
        <key id="p" for="node" attr.name="people" attr.type="int"><default>7</default></key>
        <key id="c" for="node" attr.name="code" attr.type="string"/>
        <key id="x" for="node" attr.name="x" attr.type="double"/>
        <key id="y" for="node" attr.name="y" attr.type="double"/>
        <key id="w" for="edge" attr.name="weight" attr.type="double"/>
        <graph edgedefault="directed">
          <node id="Mo i Rana"><data key="c">007</data><data key="x">1.5</data><data key="y">-2.5</data></node>
          <node id="Bodø"><data key="p">52000</data><data key="x">0.25</data><data key="y">4.5</data></node>
          <node id="Å"/>
          <edge source="Bodø" target="Mo i Rana"><data key="w">2.5</data></edge>
          <edge source="Bodø" target="Mo i Rana"><data key="w">0.5</data></edge>
          <edge source="Å" target="Bodø" directed="false"/>
          <edge source="Å" target="Å"/>
        </graph>
      </graphml>
      """;

  @TempDir Path folder;

  private Path colored(Graph graph, String extension) {
    return Algorithms.greedy().solve(graph).coloring().save(folder.resolve("c." + extension));
  }

  private static List<String> edges(Graph graph) {
    EdgeList edges = Metadata.edgesOf(graph);
    List<String> lines = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      Map<String, Object> row = new TreeMap<>(edges.attributes.typedRow(e));
      row.remove("id");
      String arrow = edges.isDirected(e) ? ">" : "-";
      lines.add(
          graph.name(edges.source(e))
              + arrow
              + graph.name(edges.target(e))
              + (row.isEmpty() ? "" : row));
    }
    return lines;
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf", "gml", "dot", "json", "cyjs"})
  void attributesWeightsDirectionsLoopsAndRepeatsComeBack(String extension) {
    Graph graph = Samples.read("routes.graphml", ROUTES);
    Graph back = Graph.read(colored(graph, extension));
    assertThat(back.checksum()).isEqualTo(graph.checksum());
    assertThat(back.attributes("Mo i Rana"))
        .containsAllEntriesOf(Map.of("people", 7L, "code", "007", "x", 1.5, "colorclass", 1L));
    assertThat(back.attributes("Bodø"))
        .containsEntry("people", 52000L)
        .containsEntry("colorclass", 2L);
    assertThat(back.place(1).orElseThrow()).containsExactly(0.25, 4.5);
    assertThat(edges(back))
        .containsExactly(
            "Bodø>Mo i Rana{weight=2.5}", "Bodø>Mo i Rana{weight=0.5}", "Å-Bodø", "Å>Å");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf", "gml", "dot", "json", "cyjs"})
  void anyTextComesBack(String extension) {
    String[] pieces = {
      "a", "N", "n", " ", "\t", "\"", "\\", "&lt;", "&", "<b>", "]", "#", "é", "😀", "07"
    };
    Random random = new Random(1);
    Graph graph = Generators.gnp(60, 0.1, 1);
    for (String key : List.of("note", "xlabel")) {
      Map<String, String> texts = new HashMap<>();
      for (String name : Samples.names(graph)) {
        texts.put(
            name,
            Written.join(random.ints(4, 0, pieces.length).boxed().toList(), "", i -> pieces[i]));
      }
      graph = graph.withAttribute(key, texts);
    }
    Graph back = Graph.read(graph.save(folder.resolve("g." + extension)));
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertThat(back.attributes(v)).containsAllEntriesOf(graph.attributes(v));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf", "gml", "dot", "json", "cyjs"})
  void aLaterColoringReplacesOursWhollyInAnyFormat(String extension) {
    Graph graph = Samples.read("routes.graphml", ROUTES);
    Graph earlier = Graph.read(colored(graph, extension));
    for (String later : List.of("graphml", "gexf", "gml", "dot")) {
      Graph again =
          Graph.read(Coloring.of(earlier, 1, 0, 2).save(folder.resolve("again." + later)));
      Graph fresh = Graph.read(Coloring.of(graph, 1, 0, 2).save(folder.resolve("fresh." + later)));
      for (String key : again.attributeTypes().keySet()) {
        if (key.matches(".*(color|fill).*")) {
          assertThat(again.attributes(0).get(key)).as(key).isEqualTo(fresh.attributes(0).get(key));
        }
      }
    }
  }

  /** Each row has a file, the format that it is written in, and parts of what is written. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          digraph G { rankdir=LR; node [shape=box]; a [label=<<b>A</b>>, fillcolor=red, style=bold]; a:p -> b [label="x\\ny"] } | dot | digraph "G" ~ label=<<b>A</b>> ~ original_fillcolor="red" ~ "bold,filled" ~ "b" [shape="box" ~ tailport="p" ~ "x\\ny" ~ graph [rankdir="LR"];
          graph { a [label=<<b>A</b>&amp;B>] }                                           | gexf    | label="A&#38;B"
          graph [ node [ id 5 label "a" tags 1 tags 2 graphics [ fill "#ff0000" Line [ p 1 ] ] ] ] | gml | id 5 ~ tags 2 ~ fill "#ff0000" Line [ p 1 ] ] ~ colorclass 1
          {"graph": {"year": 1}, "nodes": [{"id": "a", "v": 1.50, "t": {"k": [1, null]}}], "links": []} | json | "v": 1.50 ~ "t": {"k": [1, null]} ~ {"year": 1} ~ "coloring"
          {"a": {"b": {"weight": 3}}, "b": {"a": {"weight": 3}}}                         | cyjs    | "multigraph": false ~ "weight": 3
          {"nodes": [{"id": "a", "first name": "é", "id2": 9999999999}], "links": []}    | gml     | first_name "&#233;" ~ "9999999999"
          {"nodes": [{"id": "a", "v": 1}, {"id": "b", "v": 2.5}], "links": []}           | gml     | v 1.0 ~ v 2.5
          <gexf xmlns:v="v"><graph><node id="1" label="a"><v:color r="9" g="8" b="7"/></node></graph></gexf> | gexf | <viz:color r="9" g="8" b="7"/> ~ title="colorclass"
          <graphml xmlns:y="u"><key id="g" yfiles.type="t"/><graph><node id="a"><data key="g"><y:S f="1"/></data></node></graph></graphml> | graphml | yfiles.type="t" ~ <y:S xmlns:y="u" f="1">
          <graphml><key id="k" attr.name="color"/><graph><node id="a"><data key="k">red</data></node></graph></graphml> | graphml | >red</data><data key="colorclass">1<
          <graphml><graph><node id="a"/></graph></graphml>                               | graphml | <data key="color">1</data><data key="colorclass">1</data>
          """)
  void whatOnlyOneFormatCanSpellIsWrittenAsItCame(String text, String extension, String parts) {
    assertThat(colored(Samples.read("g", text), extension))
        .content()
        .contains(parts.split(" ~ ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph { subgraph cluster_a { label=A; a } }                              | subgraphs
          <gexf><graph><node id="a"><spells><spell/></spells></node></graph></gexf> | 'spells'
          <graphml><graph><node id="a"><port name="p"/></node></graph></graphml>   | 'port'
          <gexf><graph><node id="a"><attvalue for="w" value="1" start="2"/></node></graph></gexf> | changes in time
          """)
  void whatIsNotKeptGetsANotice(String text, String what) {
    assertThat(Samples.read("g", text).notices())
        .anyMatch(notice -> notice.startsWith("not kept") && notice.contains(what));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "gml"})
  void aMixedGraphHasNoDefaultDirectionForGephiToEnforce(String extension) {
    assertThat(colored(Samples.read("routes.graphml", ROUTES), extension))
        .content()
        .doesNotContain("defaultedgetype", "[\n  directed");
  }

  @Test
  void numbersKeepTheirSpellingAndCodesStayText() {
    for (String number :
        List.of(
            "0",
            "-7",
            "1.50",
            "-0.0",
            "0.000",
            "1e-07",
            "0.1234567890123456789012",
            "1234567890123456789")) {
      Graph graph = Samples.read("g.dot", "graph { a [v=\"" + number + "\"] }");
      assertThat(((Number) graph.attributes(0).get("v")).doubleValue())
          .isEqualTo(Double.valueOf(number));
      assertThat(colored(graph, "json")).content().contains("\"v\": " + number + ",");
    }
    for (String code :
        List.of("007", "1.", ".", "-", "1.2.3", "12a", "+1", "1e", "123456789012345678901234")) {
      assertThat(Samples.read("g.dot", "graph { a [v=\"" + code + "\"] }").attributes(0))
          .containsEntry("v", code);
    }
  }

  @Test
  void partsKeepTheirEdgesAsGiven() {
    Graph graph = Samples.read("routes.graphml", ROUTES);
    assertThat(edges(graph.subgraph("Bodø", "Å"))).containsExactly("Å-Bodø", "Å>Å");
    assertThat(edges(graph.components().get(0))).isEqualTo(edges(graph));
  }

  @Test
  void tablesAndPajekKeepWeightsAndDirections() {
    assertThat(
            edges(
                Samples.read(
                    "g.csv", "Source,Target,Type,Weight\nb,a,Directed,2\nb,c,Undirected,")))
        .containsExactly("b>a{Weight=2}", "b-c");
    assertThat(edges(Graph.read(Samples.file("networks/marsh.paj"))))
        .startsWith("reed>snail{weight=0.5}");
  }

  @Test
  void aJGraphTGraphKeepsItsWeightsAndDirections() {
    var source =
        new SimpleDirectedWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    org.jgrapht.Graphs.addEdgeWithVertices(source, "b", "a", 2.5);
    assertThat(edges(Graph.read(colored(Graph.from(source), "gexf"))))
        .containsExactly("b>a{weight=2.5}");
  }

  @Test
  void aColoringOfATableHasNoneOfItsOtherColumns() throws IOException {
    Path table =
        Files.writeString(folder.resolve("g.csv"), "source,target,note\nArt,Law,Ann is ill\n");
    assertThat(colored(Graph.read(table), "json")).content().doesNotContain("Ann");
  }

  @Test
  void aPlainFileCostsNothing() {
    for (String text :
        List.of(
            "graph { a -- b }",
            "[[1, 2], [2, 3]]",
            "{\"a\": [\"b\"], \"b\": [\"a\"]}",
            "source,target\na,b")) {
      assertThat(Metadata.of(Samples.read("g", text))).as(text).isSameAs(Metadata.NONE);
    }
  }

  @Test
  void ourGraphMlPassesTheSchemaWhateverTheNames() {
    Graph graph =
        Graph.builder()
            .addEdge("Mo i Rana", "Mo_i_Rana")
            .addEdge("Mo,i,Rana", "😀µ")
            .addEdge("", "Zoë")
            .build();
    var copy = new Pseudograph<String, DefaultEdge>(DefaultEdge.class);
    var importer = new GraphMLImporter<String, DefaultEdge>();
    importer.setVertexFactory(id -> id);
    Path file = colored(graph, "graphml");
    importer.importGraph(copy, file.toFile());
    assertThat(copy.vertexSet()).hasSize(6).contains("Mo_i_Rana", "Zoë");
    assertThat(Graph.read(file).checksum()).isEqualTo(graph.checksum());
  }

  @Test
  void aMapsPropertiesAreAttributesAndItsPartsAreWrittenAsTheyCame() {
    String features =
        Written.join(
            IntStream.range(0, 3).boxed().toList(),
            ",",
            x ->
                """
                {"type": "Feature", "id": %d, "properties": {"NAME": "R%1$d", "area": 1.0}, "geometry":
                 {"type": "Polygon", "coordinates": [[[%1$d,0],[%2$d,0],[%2$d,1],[%1$d,1],[%1$d,0]]]}}
                """
                    .formatted(x, x + 1));
    Graph map =
        Samples.read(
            "m.geojson", "{\"type\": \"FeatureCollection\", \"features\": [" + features + "]}");
    assertThat(map.label(2)).isEqualTo("R2");
    Graph part = map.subgraph("1", "2").withAttribute("rain", Map.of("2", 5));
    Graph back = Graph.read(colored(part, "geojson"));
    assertThat(back.checksum()).isEqualTo(part.checksum());
    assertThat(back.attributes("2"))
        .isEqualTo(Map.of("NAME", "R2", "area", 1.0, "rain", 5L, "color", 2L));
    assertThat(Graph.read(map.subgraph("0").save(folder.resolve("p.geojson"))).attributes(0))
        .isEqualTo(map.attributes(0));
  }
}
