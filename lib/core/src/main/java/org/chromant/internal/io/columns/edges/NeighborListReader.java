package org.chromant.internal.io.columns.edges;

import java.util.List;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.HeaderGuess;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Plausibility;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;

/** A vertex and all its neighbors a row: "a b c", "a: b, c" or "a; b, c". */
public final class NeighborListReader {
  private static final Set<String> ARROWS = Set.of("->", "--", ":");

  private NeighborListReader() {}

  public static Graph read(Table whole, ReadOptions options) {
    Input input = whole.input();
    Table table = hasHeader(whole, options) ? whole.below(whole.top().get(0).line()) : whole;
    if (table.top().isEmpty()) {
      throw input.error("there are no rows below the header");
    }
    Plausibility plausibility = new Plausibility(input, options.format() == Format.ADJACENCY_LIST);
    boolean inOneCell =
        table.isListed()
            || (table.width() == 2
                && table.top().stream().anyMatch(row -> hasSeparator(row.get(1)))
                && table.top().stream().noneMatch(row -> hasSeparator(row.get(0)))
                && table.rows().allMatch(row -> row.size() <= 2));
    if (inOneCell) {
      EdgeTableReader.readLists(
          table, new Layout(table.top().get(0), false, List.of(0, 1)), plausibility);
    } else {
      readCells(table, plausibility);
    }
    Graph graph = plausibility.edges.build();
    plausibility.checkMutual(graph);
    plausibility.check(graph, 2);
    if (options.format() != Format.ADJACENCY_LIST
        && table.top().size() > 1
        && plausibility.isTwoSided()) {
      throw input.error(
          "no name in a list has a list of its own; use --format enrollments for students and their exams, or --format adjlist for vertices and their neighbors");
    }

    return graph;
  }

  private static boolean hasSeparator(String cell) {
    return cell.contains(",") || cell.contains(";");
  }

  private static boolean hasHeader(Table table, ReadOptions options) {
    if (options.header() != null) {
      return options.header();
    }
    Row first = table.top().get(0);
    boolean header =
        (table.isListed() && first.raw().size() == 1)
            || (!(new Header(first).neighbors().isEmpty() && new Header(first).ends().isEmpty())
                && first.get(1).length() > 1
                && !HeaderGuess.recurs(table, first, List.of(0, 1)));
    return header && HeaderGuess.noticed(table, first);
  }

  private static void readCells(Table table, Plausibility plausibility) {
    Input input = table.input();

    for (Row row : table) {

      plausibility.edges.typedVertex(row.line(), owner(input, row));
    }
    int rows = 0;
    for (Row row : table) {
      int u = plausibility.edges.typedVertex(row.line(), owner(input, row));
      rows++;
      for (int column = 1; column < row.size(); column++) {
        String name = row.name(input, column);
        if (!name.isEmpty() && !(column == 1 && ARROWS.contains(name))) {
          plausibility.listed(row.line(), u, name);
        }
      }
    }
    input.notice("read " + Phrases.count(rows, "row") + " as a vertex and then its neighbors");
  }

  /** Returns the vertex whose neighbors a row lists, without the colon of "a: b c". */
  private static String owner(Input input, Row row) {
    String name = row.name(input, 0);
    if (name.isEmpty()) {
      throw input.error(row.line(), "the first cell must name a vertex");
    }
    return name.length() > 1 && name.endsWith(":") ? name.substring(0, name.length() - 1) : name;
  }
}
