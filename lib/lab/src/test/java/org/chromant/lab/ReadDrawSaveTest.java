package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chromant.Chromant;
import org.chromant.Graph;
import org.chromant.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer finds by pressing Tab after "Graph.", "Chromant." and a result. */
class ReadDrawSaveTest {
  @Test
  void aFileIsReadDrawnAndSavedWithNoOtherClass(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("g.dot"), "graph { Ash -- Elm }").toString();
    Graph graph = Graph.read(file);
    assertThat(Chromant.read(file).checksum()).isEqualTo(graph.checksum());
    Result result = Chromant.color(graph);
    assertThat(graph.draw().svg()).isEqualTo(Drawings.of(graph).svg());
    assertThat(result.coloring().draw().svg()).isEqualTo(Drawings.of(result.coloring()).svg());
    assertThat(result.draw()).isInstanceOf(Drawing.class);
    assertThat(result.draw().save(folder + "/g.svg")).content().contains("Elm");
    assertThat(result.save(folder + "/colors.json")).content().contains("\"optimal\": true");
  }
}
