package org.chromant.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chromant.Graph;
import org.chromant.internal.io.GraphParser;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.io.Enrollments;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Makes graphs from the columns of a Tablesaw table, by the same rules as from a CSV file.
 *
 * <pre>{@code
 * Graph graph = TableGraphs.edges(table, "from", "to");
 * }</pre>
 */
public final class TableGraphs {
  private TableGraphs() {}

  /**
   * Reads an edge from each row. A row with one end missing gives a vertex alone.
   *
   * @param assumptions what settles a doubt about the table, as a refusal advises
   */
  public static Graph edges(Table table, String from, String to, String... assumptions) {
    return parse(table, Format.EDGE_TABLE, from, to, assumptions).graph();
  }

  /**
   * Reads a student and an exam from each row, and joins the exams that share a student.
   *
   * @param assumptions what settles a doubt about the table, as a refusal advises
   */
  public static Enrollments enrollments(
      Table table, String student, String exam, String... assumptions) {
    return Objects.requireNonNull(
        parse(table, Format.ENROLLMENTS, student, exam, assumptions).enrollments());
  }

  private static Parsed parse(
      Table table, Format format, String first, String second, String... assumptions) {
    Column<?> left = Tables.column(table, first);
    Column<?> right = Tables.column(table, second);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(left.name(), right.name()));
    for (int row = 0; row < table.rowCount(); row++) {
      rows.add(List.of(Tables.name(left, row), Tables.name(right, row)));
    }
    String name = Objects.requireNonNullElse(table.name(), "table");
    return GraphParser.parse(
        name,
        rows,
        ReadOptions.NONE
            .withFormat(format)
            .withColumns(List.of("1", "2"))
            .withAssumed(List.of(assumptions)));
  }
}
