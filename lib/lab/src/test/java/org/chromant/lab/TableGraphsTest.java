package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.chromant.Graph;
import org.chromant.io.Enrollments;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TableGraphsTest {
  private final Table table =
      Table.create(
          "rows",
          StringColumn.create("Who", "Ann", "Ann", "Bob"),
          IntColumn.create("From", 10, 20, 30),
          DoubleColumn.create("To", 20.0, 10.0, Double.NaN));

  @Test
  void numbersNameTheSameVertexInAnyTypeOfColumn() {
    Graph graph = TableGraphs.edges(table, "from", "to");
    assertThat(graph.checksum()).isEqualTo(Graph.ofEdges("10-20 30").checksum());
    assertThat(graph.title()).isEqualTo("rows");
    assertThat(graph.notices()).contains("1 repeated edge merged");
  }

  @Test
  void examsThatShareAStudentClash() {
    Enrollments enrollments = TableGraphs.enrollments(table, "who", "from");
    assertThat(enrollments.graph().checksum()).isEqualTo(Graph.ofEdges("10-20 30").checksum());
    assertThat(enrollments.studentsByExam())
        .containsExactly(entry("10", 1), entry("20", 1), entry("30", 1));
  }

  @Test
  void anUnknownColumnIsAnsweredWithTheKnownOnes() {
    assertThatThrownBy(() -> TableGraphs.edges(table, "from", "where"))
        .hasMessageContainingAll("'where'", "[Who, From, To]");
  }
}
