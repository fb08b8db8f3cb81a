package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.Map;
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
  void aGraphsTableHasTypedAttributesAndItsRowsMakeASubgraph() {
    Graph graph =
        Graph.ofEdges("x-y a-b b-c c-a c-d NA")
            .withAttribute("Degree", Map.of("a", "PhD"))
            .withAttribute("age", Map.of("a", 30, "c", 50))
            .withAttribute("tweet", Map.of("a", 1L << 60, "b", 1))
            .withAttribute("height", Map.of("b", 1.5))
            .withAttribute("paid", Map.of("c", true));
    Table rows = Tables.of(graph);
    assertThat(rows.columns().stream().map(column -> column.name() + " " + column.type()))
        .containsExactly(
            "vertex STRING",
            "degree INTEGER",
            "core INTEGER",
            "component INTEGER",
            "Degree_2 STRING",
            "age INTEGER",
            "tweet LONG",
            "height DOUBLE",
            "paid BOOLEAN");
    assertThat(rows.intColumn("degree").asIntArray()).containsExactly(1, 1, 2, 2, 3, 1, 0);
    assertThat(rows.intColumn("core").asIntArray()).containsExactly(1, 1, 2, 2, 2, 1, 0);
    assertThat(rows.intColumn("component").asIntArray()).containsExactly(2, 2, 1, 1, 1, 1, 3);
    assertThat(rows.longColumn("tweet").get(2)).isEqualTo(1L << 60);
    assertThat(rows.columns().subList(4, 9)).allMatch(column -> column.isMissing(0));

    Table adults = rows.where(rows.intColumn("age").isGreaterThan(18)).sortDescendingOn("age");
    Graph part = graph.subgraph(adults.stringColumn("vertex"));
    assertThat(part.checksum()).isEqualTo(Graph.ofEdges("a-c").checksum());
    assertThat(Tables.of(part).intColumn("age").asIntArray()).containsExactly(30, 50);
    assertThat(graph.subgraph(rows.stringColumn("vertex")).checksum()).isEqualTo(graph.checksum());
    assertThat(Tables.of(graph.core(9)).rowCount()).isZero();
  }

  @Test
  void aRefusalsAdviceWorksForATable() {
    Table sides =
        Table.create(
            "sides",
            StringColumn.create("a", "Art", "art"),
            StringColumn.create("b", "art", "Law"));
    assertThatThrownBy(() -> TableGraphs.edges(sides, "a", "b"))
        .hasMessageContaining("\"distinct-names\" as a further argument");
    assertThat(TableGraphs.edges(sides, "a", "b", "distinct-names").vertexCount()).isEqualTo(3);
  }

  @Test
  void anUnknownColumnIsAnsweredWithTheKnownOnes() {
    assertThatThrownBy(() -> TableGraphs.edges(table, "from", "where"))
        .hasMessageContainingAll("'where'", "[Who, From, To]");
  }
}
