package org.chromant.lab;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Trace;
import org.chromant.ant.Step;
import org.chromant.ant.Walk;
import org.chromant.lab.internal.TableView;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.selection.Selection;

/**
 * Graphs, runs and colorings as Tablesaw tables. Colors count from 1 here, as in files and
 * pictures.
 *
 * <pre>{@code
 * Table classes = Tables.classes(Chromant.color(graph).coloring());
 * }</pre>
 */
public final class Tables {
  private Tables() {}

  /** Starts a table of your own. */
  public static TableBuilder withColumns(String... headings) {
    return new TableBuilder(headings);
  }

  /**
   * Returns a copy of a table in which some rows stand out. Its first column, "marked", holds ► in
   * those rows, and a notebook shows them bold and tinted. Earlier marks are replaced.
   *
   * <pre>{@code
   * Tables.marked(table, table.doubleColumn("p").isLessThan(0.05));
   * }</pre>
   *
   * @throws IllegalArgumentException if the table lacks one of the rows, or has a column "marked"
   *     of its own
   * @since 1.1
   */
  public static Table marked(Table table, Selection rows) {
    for (int row : rows.toArray()) {
      if (row < 0 || row >= table.rowCount()) {
        throw new IllegalArgumentException(
            "there is no row " + row + " to mark: the table has " + table.rowCount() + ", from 0");
      }
    }
    return marked(table, rows::contains);
  }

  /**
   * Marks the rows whose numbers, from 0, pass a test, as in {@code marked(table, row -> row < 3)}.
   *
   * @see #marked(Table, Selection)
   * @since 1.1
   */
  public static Table marked(Table table, IntPredicate rows) {
    Table marked = table.copy();
    if (marked.containsColumn(TableView.MARK_COLUMN)) {
      if (!TableView.holdsMarks(marked.column(TableView.MARK_COLUMN))) {
        throw new IllegalArgumentException(
            "the table has its own column 'marked'; rename it first");
      }
      marked.removeColumns(TableView.MARK_COLUMN);
    }
    StringColumn marks = StringColumn.create(TableView.MARK_COLUMN);
    for (int row = 0; row < table.rowCount(); row++) {
      marks.append(rows.test(row) ? TableView.MARK : "");
    }
    return marked.insertColumn(0, marks);
  }

  /** Returns one row an iteration, with a column for each quantity that was recorded. */
  public static Table of(Trace trace) {
    Table table = Table.create("Trace");
    trace.headings().forEach(h -> table.addColumns(DoubleColumn.create(h, trace.values(h))));
    return table;
  }

  /** Returns one row a result. */
  public static Table of(Result... results) {
    TableBuilder table =
        withColumns("graph", "algorithm", "colors", "lower bound", "iterations", "seconds");
    for (Result r : results) {
      table.row(
          r.graph().title(),
          r.algorithm(),
          r.colorCount(),
          r.lowerBound(),
          r.iterations(),
          r.seconds());
    }
    return table.build("");
  }

  /**
   * Returns one row a vertex: its name under "vertex", its "degree", its "core" number, its
   * "component" from 1 for the largest, and its attributes. An attribute whose name is taken gets a
   * number, as in "degree_2". Any selection of the rows makes a subgraph:
   *
   * <pre>{@code
   * Table table = Tables.of(graph);
   * Table hubs = table.where(table.intColumn("degree").isGreaterThan(10));
   * graph.subgraph(hubs.stringColumn("vertex"));
   * }</pre>
   *
   * @since 1.3.0
   */
  public static Table of(Graph graph) {
    return VertexColumns.of(graph);
  }

  /** Returns one row a vertex. One that is left out has no color. */
  public static Table of(Coloring coloring) {
    TableBuilder table = withColumns("vertex", "color");
    List<?> labels = labels(coloring);
    for (int v = 0; v < coloring.graph().vertexCount(); v++) {
      int color = coloring.colorOf(v);
      table.row(coloring.graph().name(v), color < 0 ? null : labels.get(color));
    }
    return table.build(coloring.toString());
  }

  /** Returns one row a color class. */
  public static Table classes(Coloring coloring) {
    return classes(coloring, members -> 0).removeColumns("weight");
  }

  /** Returns one row a color class, with its weight in the problem that was solved. */
  public static Table classes(Result result) {
    return classes(result.coloring(), result.problem()::weightOf);
  }

  private static Table classes(Coloring coloring, ToDoubleFunction<List<String>> weight) {
    TableBuilder table = withColumns("color", "size", "weight", "vertices");
    Iterator<?> labels = labels(coloring).iterator();
    for (List<String> members : coloring.classes()) {
      table.row(
          labels.next(), members.size(), weight.applyAsDouble(members), String.join(", ", members));
    }
    return table.build(coloring.toString());
  }

  /** Returns the colors' names, as numbers if they all are. */
  private static List<?> labels(Coloring coloring) {
    List<String> names = coloring.colorNames();
    return names.stream().allMatch(name -> name.matches("[1-9]\\d{0,8}"))
        ? names.stream().map(Integer::valueOf).toList()
        : names;
  }

  /**
   * Returns the heuristic η, the trail τ and the probability of each vertex that an ant could draw
   * at a step.
   */
  public static Table of(Step step) {
    TableBuilder table = withColumns("vertex", "η", "τ", "probability");
    for (Step.Candidate c : step.candidates()) {
      table.row(step.graph().name(c.vertex()), c.eta(), c.tau(), c.probability());
    }
    return table.build("The choice for class " + (step.color() + 1));
  }

  /** Returns one row a step of an ant, with the sets as they stood before its draw. */
  public static Table of(Walk walk) {
    TableBuilder table = withColumns("step", "class", "members", "W", "B", "draws");
    Graph graph = walk.coloring().graph();
    int number = 0;
    for (Step s : walk.steps()) {
      table.row(
          number++,
          s.color() + 1,
          names(graph, s.members()),
          names(graph, s.w()),
          names(graph, s.b()),
          graph.name(s.chosen()));
    }
    return table.build("One ant on " + graph.title());
  }

  private static String names(Graph graph, int[] vertices) {
    return Arrays.stream(vertices).mapToObj(graph::name).collect(Collectors.joining(" "));
  }

  static Column<?> column(Table table, String name) {
    return table.columns().stream()
        .filter(column -> column.name().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the table has no column '" + name + "'; it has " + table.columnNames()));
  }

  /** Spells a whole number the same way whether its column holds integers or doubles. */
  static String name(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    if (column instanceof DoubleColumn reals) {
      return BigDecimal.valueOf(reals.getDouble(row)).stripTrailingZeros().toPlainString();
    }
    return column.getUnformattedString(row).strip();
  }
}
