package org.chromant.internal.io.columns.edges;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Words;

/**
 * The line that many programs write above numbered edges: the number of vertices, and perhaps of
 * edges. Taken for an edge it adds a false one, and skipped it loses the vertices that have none.
 *
 * @param line the last line that holds sizes
 * @param first the number of the first vertex, 0 or 1
 */
public record SizeLine(int line, int first, int vertices) {
  /** Finds the sizes in the first of these rows, and refuses if they could as well be data. */
  static Optional<SizeLine> find(Table table, List<Row> rows, ReadOptions options) {
    if (Boolean.FALSE.equals(options.header()) || rows.size() < 3) {
      return Optional.empty();
    }
    Row head = head(rows);
    List<String> sizes = head.cells();
    if (sizes.size() > 3 || !sizes.stream().allMatch(Row::isWhole)) {
      return Optional.empty();
    }
    int vertices = Integer.parseInt(sizes.get(0));
    long edges = sizes.size() == 1 ? -1 : Long.parseLong(sizes.get(1));
    List<Row> body = where(rows, row -> row.line() > head.line());
    // A third size, often the number of colors, stands out only above pairs.
    if (vertices > Limits.VERTICES
        || (edges >= 0 && 2 * edges < body.size())
        || (sizes.size() == 3 && body.get(0).size() != 2)
        || !body.stream()
            .allMatch(
                row -> Math.max(number(row, 0), number(row, row.size() > 1 ? 1 : 0)) <= vertices)) {
      return Optional.empty();
    }
    int line = head.line();
    Ends ends = new Ends(table, line, vertices);
    int first = ends.seen.get(0) ? 0 : 1;
    if (ends.outside) {
      return Optional.empty();
    }
    boolean inRange = first == 1 || !ends.seen.get(vertices);
    int named = ends.seen.cardinality();
    boolean counted = edges == ends.rows || (edges > vertices && 2 * edges == ends.rows);
    boolean sure;
    if (edges < 0) {
      if (!inRange || (first == 1 && ends.seen.nextClearBit(1) >= vertices)) {
        // As a vertex or as their number, the line gives the same graph.
        return Optional.empty();
      }
      sure = named == vertices || ends.seen.get(vertices);
    } else if (edges > vertices + 1 && inRange && (counted || 2 * named > vertices)) {
      // As an edge, this line would end at a number far above all the others.
      sure = true;
      if (!counted) {
        table.input().checkCount("edges", edges, ends.rows);
      }
    } else if (!counted && options.header() == null) {
      return Optional.empty();
    } else {
      sure = false;
    }
    if (!sure && options.header() == null) {
      if (options.saysEdges()) {
        return Optional.empty();
      }
      throw table.error(rows.get(0), doubt(sizes));
    }
    return Optional.of(new SizeLine(line, first, counted || edges < 0 ? vertices : 0));
  }

  /** Returns the first row, with the second if each is one number. */
  private static Row head(List<Row> rows) {
    Row next = rows.get(1);
    boolean two = rows.get(0).size() == 1 && next.size() == 1 && Row.isWhole(next.get(0));
    return two ? Row.of(next.line(), List.of(rows.get(0).get(0), next.get(0))) : rows.get(0);
  }

  /** Drops a count of the rows or names below it, if those are words or mutual lists. */
  public static Table withoutCount(Table table, ReadOptions options) {
    if (options.header() != null || table.isListed() || table.top().size() < 3) {
      return table;
    }
    Row head = head(table.top());
    List<String> sizes = head.cells();
    if (sizes.size() > 2 || !sizes.stream().allMatch(Row::isWhole)) {
      return table;
    }
    int line = head.line();
    Table body = table.below(line);
    if (body.top().stream().anyMatch(row -> Row.isNumber(row.get(0)) || Row.isNumber(row.get(1)))
        && !BareRows.areMutualLists(body)) {
      return table;
    }
    long first = Long.parseLong(sizes.get(0));
    Set<String> cells =
        body.rows().flatMap(row -> row.cells().stream()).collect(Collectors.toSet());
    long names = count(cells, cell -> !Row.isNumber(cell));
    long rows = body.rows().count();
    boolean ofVertices = names == 0 ? first == rows : first == names;
    boolean ofRows =
        Long.parseLong(sizes.get(sizes.size() - 1)) == rows
            && (sizes.size() == 1 || (names > 0 && first > names));
    if (ofVertices || ofRows) {
      table.notice("line %s was read as a count; --no-header makes it data", line);
      return body;
    }
    return table;
  }

  private static String doubt(List<String> sizes) {
    return quote(String.join(" ", sizes))
        + (sizes.size() == 1
            ? " could be a vertex, or the number of vertices"
            : " could be an edge, or the numbers of vertices and edges")
        + "; --no-header reads it as data, and --header as sizes";
  }

  private static long number(Row row, int column) {
    return Row.isWhole(row.get(column)) ? Long.parseLong(row.get(column)) : Long.MAX_VALUE;
  }

  /** Adds the vertices that no edge has named. */
  void addTo(EdgeCollector edges, Input input) {
    if (edges.vertexCount() < vertices) {
      for (int v = first; v < first + vertices; v++) {
        edges.vertex(line, Integer.toString(v));
      }
    }
    input.notice("line " + line + " was read as the graph's size; --no-header makes it data");
  }

  /** The numbers in the first two places of the rows below a line. */
  private static final class Ends {
    final BitSet seen = new BitSet();
    final int largest;
    long rows;
    boolean outside;

    Ends(Table table, int line, int largest) {
      this.largest = largest;
      if (table.isSpaced()) {
        for (Words words = table.words(); !outside && words.nextData(); ) {
          if (words.line() > line && words.count() > 1) {
            add(words.digits(0), words.digits(1));
          }
        }
      } else {
        Stream<Row> body = table.below(line).rows().filter(row -> row.size() > 1);
        body.takeWhile(row -> !outside).forEach(row -> add(number(row, 0), number(row, 1)));
      }
    }

    private void add(long u, long v) {
      outside |= Math.min(u, v) < 0 || Math.max(u, v) > largest;
      if (!outside) {
        seen.set((int) u);
        seen.set((int) v);
        rows++;
      }
    }
  }
}
