package org.chromant.internal.io.columns.side;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.text.Input;
import org.chromant.io.FormatException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VertexTableTest {
  private static final Graph GRAPH = Graph.ofEdges("art law math");

  private static final VertexTable.Names NAMES =
      new VertexTable.Names(VertexTableTest::find, color -> List.of());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "art,Mon\nlaw,Tue\n",
        "\ufeffExam;Slot\r\n art ;Mon\r\nmath;\r\n\r\nlaw;Tue\r\nart;mon\r\n",
        "Agreed so far\nroom,color,vertex\nA1,Mon,art\nB2,Tue,law\n",
        "Subject,Session,Room\nart,Mon,A1\nlaw,Tue,B2\n",
        "class,exam,slot,time\nA,art,Mon,9:00\nB,law,Tue,9:00\n",
        "subject\tcolor\nart\tMon\nlaw\tTue"
      })
  void fixedColorsAreReadInAnyUsualLayout(String text) throws IOException {
    assertThat(VertexTable.fixed(Input.of(file(text)), NAMES))
        .isEqualTo(Map.of("art", "Mon", "law", "Tue"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "art,Mon\nlaw,Tue\nart,Tue\n",
        "vertex,colors\nart,Mon,Tue\nlaw,Tue\nmath,\n",
        "vertex,colors\nart,Mon;Tue\nlaw,Tue\n",
        "exam,slots,note\nart,\"Mon, Tue\",early\nlaw,Tue,\n"
      })
  void aListMayTakeRowsCellsOrOneCell(String text) throws IOException {
    assertThat(VertexTable.lists(Input.of(file(text)), NAMES, Role.ALLOWED))
        .isEqualTo(Map.of("art", List.of("Mon", "Tue"), "law", List.of("Tue")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"art,2.5\nlaw,0\n", "exam;students\nart;2,5\nlaw;0\n"})
  void weightsMayHaveEitherDecimalMark(String text) throws IOException {
    assertThat(VertexTable.weights(Input.of(file(text)), NAMES))
        .isEqualTo(Map.of("art", 2.5, "law", 0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          arts,1/law,2         | line 1: the graph has no vertex named 'arts'
          art,1/art,2          | line 2: 'art' is given a second weight
          art,1/law,heavy      | line 2: a weight must be a number
          art,-1               | line 1: a weight must be a number
          art,NaN              | line 1: a weight must be a number
          art;1,200/law;3      | thousands or decimals
          art/law              | no vertex is given a weight
          /                    | empty
          """)
  void faultsAreNamedWithTheirLine(String text, String cause) throws IOException {
    Path file = file(text.replace('/', '\n'));
    assertThatExceptionOfType(FormatException.class)
        .isThrownBy(() -> VertexTable.weights(Input.of(file), NAMES))
        .withMessageContaining(cause);
  }

  private static Optional<String> find(String name) {
    return Optional.of(name).filter(GRAPH::contains);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }
}
