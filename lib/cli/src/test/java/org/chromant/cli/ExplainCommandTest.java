package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.cli.CommandsTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chromant.cli.CommandsTest.Outcome;
import org.chromant.io.Graphs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void writeARingWithATail() throws IOException {
    graph = file("ring.csv", "source,target\na,b\nb,c\nc,d\nd,<e>\n<e>,a\na,tail\n");
  }

  @Test
  void jsonHasTheReasonAndTheWitness() throws IOException {
    Outcome outcome = run("explain", graph, "--json");
    JsonNode json = new ObjectMapper().readTree(outcome.out());
    assertThat(outcome.status()).isZero();
    assertThat(json.get("colors").asInt()).isEqualTo(3);
    assertThat(json.get("lowerBound").asInt()).isEqualTo(3);
    assertThat(json.get("reason").asText()).contains("form a ring: a, b, c, d and <e>");
    assertThat(json.get("witness"))
        .map(JsonNode::asText)
        .containsExactly("a", "b", "c", "d", "<e>");
    assertThat(json.get("minimal").asBoolean()).isTrue();
  }

  @Test
  void tooFewColorsExitWithOneAndStillWriteTheWitness() {
    Path witness = folder.resolve("why.graphml");
    Outcome outcome = run("explain", graph, "--colors", 2, "-o", witness);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("2 colors are too few");
    assertThat(Graphs.read(witness).edgeCount()).isEqualTo(5);
  }

  @Test
  void theWitnessIsDrawnWithItsNamesAsText() {
    Path picture = folder.resolve("why.svg");
    assertThat(run("explain", graph, "-o", picture).status()).isZero();
    assertThat(picture)
        .content()
        .contains("why it needs 3 colors", "&lt;e&gt;")
        .doesNotContain("tail<");
  }

  @Test
  void aBadOutputIsRefusedBeforeTheSearch() {
    assertThat(run("explain", graph, "-o", graph).err()).contains("never overwritten");
    Outcome outcome = run("explain", graph, "-o", folder.resolve("why.doc"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void examsAreExplainedInTheirOwnWords() throws IOException {
    Path exams =
        file("exams.csv", "student,exam\n1,art\n1,law\n2,law\n2,math\n3,math\n3,art\n4,drama\n");
    assertThat(run("explain", exams, "--colors", 2).out())
        .contains("2 slots are too few. Each two of these 3 exams share a student");
    Path slots = file("slots.csv", "slot,day\nam,Mon\nnoon,Mon\npm,Mon\nnext,Tue\n");
    assertThat(run("explain", exams, "--slots", slots, "--per-day", 1).out())
        .contains("cannot be met with 4 slots", "These 3 exams alone", "art, law and math");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
