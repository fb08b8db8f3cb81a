package org.chromant.internal.io.columns.edges;

import static java.util.Collections.disjoint;
import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.where;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Spellings;
import org.chromant.io.FormatException;

/** Judges rows that have no header, where only the names' pattern tells what they are. */
public final class BareRows {
  /** The fewest rows in which a third number that is always a vertex is no accident. */
  private static final int TELLING_ROWS = 30;

  private final Input input;
  private final List<Row> rows;
  private final Set<String> firsts;
  private final Set<String> seconds;
  private final Set<String> thirds;

  BareRows(Input input, List<Row> rows) {
    this.input = input;
    this.rows = rows;
    firsts = Row.column(rows, 0);
    seconds = Row.column(rows, 1);
    thirds = Row.column(rows, 2);
  }

  /** Tells whether each row is a vertex and its neighbors, each of which lists it in turn. */
  public static boolean areMutualLists(Table table) {
    return table.width() > 2
        && areMutual(table.top().stream(), false)
        && areMutual(table.rows(), true);
  }

  private static boolean areMutual(Stream<Row> rows, boolean whole) {
    Map<String, Set<String>> lists = new HashMap<>();
    for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
      Row row = each.next();
      Set<String> listed =
          row.cells().stream().map(Spellings::withoutStop).collect(Collectors.toSet());
      if (listed.size() < row.size()
          || lists.put(Spellings.withoutStop(row.get(0)), listed) != null) {
        return false;
      }
    }
    for (Map.Entry<String, Set<String>> list : lists.entrySet()) {
      for (String name : list.getValue()) {
        Set<String> back = lists.get(name);
        if (back == null ? whole : !back.contains(list.getKey())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether list i holds j just when list j holds i, counting from {@code first}. */
  public static boolean areMutualByPosition(List<List<String>> lists, int first) {
    List<Set<String>> sets = lists.stream().<Set<String>>map(HashSet::new).toList();
    for (int u = 0; u < lists.size(); u++) {
      for (String name : lists.get(u)) {
        int v = Row.isWhole(name) ? Integer.parseInt(name) - first : -1;
        if (v < 0
            || v >= lists.size()
            || v == u
            || sets.get(u).size() < lists.get(u).size()
            || !sets.get(v).contains(Integer.toString(u + first))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Finds lists of neighbors that do not say whose they are, so that a lost line shifts them. */
  public static boolean areUnownedLists(Table table) {
    List<List<String>> lists = table.top().stream().map(Row::cells).toList();
    return lists.size() > 2
        && lists.stream().anyMatch(list -> list.size() != 2)
        && (areMutualByPosition(lists, 0) || areMutualByPosition(lists, 1));
  }

  /** Refuses rows unless what follows the first two cells of each looks like weights. */
  void checkRest() {
    List<Row> longer = where(rows, row -> row.size() > 2);
    if (longer.isEmpty()) {
      return;
    }

    Set<String> ends = new HashSet<>(firsts);
    ends.addAll(seconds);
    List<String> rest = where(cellsFrom(2), cell -> !cell.isEmpty());
    Row first = longer.get(0);
    boolean ragged =
        rows.stream().filter(row -> row.size() > 1).map(Row::size).distinct().count() > 1;
    boolean numbered = seconds.stream().allMatch(Row::isNumber);
    if (ragged && numbered && rest.stream().allMatch(cell -> cell.matches("\\d++"))) {
      throw unlike(
          first.line(),
          "the rows differ in length, so what follows their first two numbers is hardly a weight");
    }
    if (seconds.stream().noneMatch(Row::isNumber)
        && firsts.stream().allMatch(Row::isNumber)
        && (seconds.size() == 1
            ? rows.size() > 1
            : seconds.size() <= 3 && !disjoint(firsts, thirds))) {
      throw unlike(first.line(), first.quoted() + " has a word between two numbers");
    }
    boolean unrepeated =
        rows.stream().allMatch(row -> Set.copyOf(row.cells()).size() == row.size());
    long known = count(rest, ends::contains);
    boolean lists = firsts.size() == rows.size() && rows.size() > 2 && known == rest.size();
    int different = Set.copyOf(rest).size();
    boolean many = rest.size() >= (first.size() > 3 ? 8 : TELLING_ROWS);
    boolean mostly = 10 * known >= 7L * rest.size() && 2 * different >= ends.size();
    boolean padded = rest.stream().anyMatch(cell -> cell.matches("0\\d++") && ends.contains(cell));
    if (unrepeated && (padded || (lists && different > 1) || (many && mostly))) {
      String why = "what follows the first two names of %s looks like more names, not like weights";
      throw unlike(first.line(), why.formatted(first.quoted()));
    }
    if (!ragged && numbered && hasLeadingColumn()) {
      throw input.error(
          first.line(),
          "the first column could be an index or a keyword, or else an end of each edge; say which two columns hold the edges with --columns A,B");
    }
  }

  /** Tells whether the rows start with a count, or with a keyword such as "edge". */
  private boolean hasLeadingColumn() {

    if (thirds.size() == 1 && firsts.size() > 1) {
      return false;
    }
    boolean nextTwoShare =
        !disjoint(seconds, thirds) && rows.stream().noneMatch(row -> row.get(1).equals(row.get(2)));
    if (firsts.size() == 1) {
      // The center of a star has each neighbor once.
      return nextTwoShare
          && (!Row.isNumber(rows.get(0).get(0)) || seconds.size() + 1 < rows.size());
    }
    int start = rows.get(0).get(0).equals("0") ? 0 : 1;
    boolean foreign = 2 * count(seconds, firsts::contains) < seconds.size();
    return rows.size() > (foreign ? 2 : 3)
        && Row.countFrom(start, rows)
        && ((foreign && seconds.size() > 1)
            || (nextTwoShare && rows.stream().allMatch(row -> Row.isWhole(row.get(2)))))
        // A weighted path counts up too.
        && !IntStream.range(1, rows.size())
            .allMatch(i -> rows.get(i - 1).get(1).equals(rows.get(i).get(0)));
  }

  /** Refuses rows as edges, and names only those readings that their pattern allows. */
  FormatException unlike(int line, String why) {
    return input.error(line, why + "; " + advice());
  }

  private List<String> cellsFrom(int column) {
    return rows.stream().flatMap(row -> row.cells().stream().skip(column)).toList();
  }

  private String advice() {

    boolean even = rows.stream().map(Row::size).distinct().count() == 1;
    boolean numbers = cellsFrom(0).stream().allMatch(Row::isNumber);
    if (!numbers
        && disjoint(seconds, firsts)
        && disjoint(seconds, cellsFrom(2))
        && (!disjoint(firsts, thirds) || seconds.size() == 1)) {
      return even && rows.get(0).size() == 3
          ? "if the middle word is a relation or a weight, as in a SIF file, use --columns 1,3"
          : "this may be a SIF file, which is not read; export the graph as GraphML or CSV";
    }
    if (even
        && !numbers
        && disjoint(thirds, firsts)
        && disjoint(thirds, seconds)
        && !disjoint(firsts, seconds)) {
      return "if the rest of each line only describes an edge, use --format edgelist";
    }
    if (firsts.size() == rows.size() && !disjoint(firsts, cellsFrom(1))) {
      return "if each row is a vertex and then its neighbors, use --format adjlist";
    }
    return numbers
        ? "this may be METIS without its first line, or a student's exams a line, which is read from a file named .stu"
        : "if names hold spaces, put tabs or commas between them; if a row is a student and exams, give it headings";
  }
}
