package org.chromant.internal.io.columns.edges;

import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.Graph;
import org.chromant.internal.io.columns.HeaderGuess;
import org.chromant.internal.io.columns.Plausibility;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;

/** An edge a line, split at white space, as SNAP and NetworkX write. Built for very large files. */
public final class EdgeListReader {
  private static final List<String> ARROWS = List.of("-", "--", "->");
  private static final int MAX_DIRECT = 1 << 25;

  private static final Pattern TWO_SIDED = Pattern.compile("%\\h*+bip\\b");

  /** The comments in which SNAP and KONECT count their edges. */
  private static final Pattern COUNTS =
      Pattern.compile("# Nodes: \\d++,? Edges: (\\d{1,12})|% (\\d{1,12}) \\d++ \\d++");

  private final Input input;
  private final Words words;
  private final EdgeCollector edges;
  private final Plausibility plausibility;
  private final boolean demanded;
  private final int directLimit;

  /** The first rows of data, which say what else the file may be. */
  private final BareRows rows;

  /** Holds 1 + the vertex named by each small number, which saves a string and a hash lookup. */
  private int[] byNumber = new int[0];

  private boolean twoSided;
  private int lineWithMore;
  private boolean pairsSeen;
  private boolean hasAttributes;
  private boolean plainWeights;
  private int mostWords;

  private EdgeListReader(Input input, Words words, List<Row> rows, boolean demanded) {
    this.input = input;
    this.words = words;
    this.rows = new BareRows(input, rows);

    this.plausibility = new Plausibility(input, demanded);
    this.edges = plausibility.edges;
    this.demanded = demanded;
    this.directLimit = Math.min(MAX_DIRECT, input.bytes.length);
  }

  public static Graph read(Table table, ReadOptions options) {
    Optional<SizeLine> sizes = SizeLine.find(table, table.top(), options);
    int firstLine =
        sizes.map(found -> found.line() + 1).orElseGet(() -> firstRow(table, options).line());
    List<Row> rows =
        table.top().stream()
            .filter(row -> row.line() >= firstLine)
            .map(EdgeListReader::bare)
            .toList();
    if (sizes.isEmpty() && options.header() == null && rows.size() < table.top().size()) {
      sizes = SizeLine.find(table, rows, options);
    }
    int start = sizes.map(found -> found.line() + 1).orElse(firstLine);
    List<Row> data = where(rows, row -> row.line() >= start);
    var reader = new EdgeListReader(table.input(), table.words(), data, options.saysEdges());
    if (!reader.demanded) {
      reader.rows.checkRest();
    }
    reader.parse(start);
    sizes.ifPresent(found -> found.addTo(reader.edges, reader.input));
    Graph graph = reader.edges.build();
    reader.plausibility.check(graph, reader.mostWords);
    if (!Row.isNumber(graph.name(0))
        || !Row.isNumber(graph.name(graph.vertexCount() - 1))
        || !Row.isNumber(data.get(0).get(1))) {
      reader.plausibility.checkSides(graph, false);
    }
    return graph;
  }

  /** Reads KONECT's edges. In a file marked "bip", each column numbers vertices of its own. */
  public static Graph readKonect(Text text) {
    var reader = new EdgeListReader(text.input, text.words(), List.of(), true);
    reader.twoSided = TWO_SIDED.matcher(text.head()).lookingAt();
    if (reader.twoSided) {
      text.input.notice(
          "the graph has two sides, so its vertices are named 'left 1', 'right 1' and so on");
    }
    reader.parse(1);
    return reader.edges.build();
  }

  /** Returns a row without its arrow and NetworkX's attributes. */
  private static Row bare(Row row) {
    List<String> cells =
        new ArrayList<>(row.cells().stream().takeWhile(cell -> !cell.startsWith("{")).toList());
    if (cells.size() > 2 && ARROWS.contains(cells.get(1))) {
      cells.remove(1);
    }
    return Row.of(row.line(), cells);
  }

  /** Finds the first line of data, below any address, title or header. */
  private static Row firstRow(Table table, ReadOptions options) {
    List<Row> top = table.top();
    int first = 0;
    if (options.header() != null) {
      first = options.header() ? 1 : 0;
    } else {
      while (first + 1 < top.size() && isTitle(table, first)) {
        first++;
      }
      if (first > 0) {
        table.notice(
            "the text above line %s was skipped as a title; --no-header makes it data",
            top.get(first).line());
      }
    }
    if (first == top.size()) {
      throw table.input().error("there are no edges below the header");
    }
    return top.get(first);
  }

  private static boolean isTitle(Table table, int index) {
    Row row = table.top().get(index);
    Row next = table.top().get(index + 1);
    if (row.size() == 1) {
      boolean heading =
          row.get(0).matches("\\p{L}[\\p{L}_]++:?")
              && table.top().stream()
                  .skip(index + 1L)
                  .allMatch(other -> other.cells().stream().allMatch(Row::isNumber));
      return heading || (row.get(0).contains("://") && !next.get(0).contains("://"));
    }
    boolean prose =
        row.size() > 2
            && !ARROWS.contains(row.get(1))
            && !Row.isNumber(row.get(2))
            && !row.get(2).startsWith("{");
    List<Row> rest =
        table.top().subList(Math.min(index + 3, table.top().size() - 1), table.top().size());
    boolean numbersBelow =
        rest.stream().allMatch(other -> other.cells().stream().limit(2).allMatch(Row::isNumber));
    boolean words = !Row.isNumber(row.get(0)) && (prose || !Row.isNumber(row.get(1)));
    return words
        && (prose
            ? numbersBelow || next.line() > row.line() + 1
            : numbersBelow
                && row.get(0).length() > 1
                && !HeaderGuess.recurs(table, row, List.of(0, 1)));
  }

  private void parse(int firstLine) {
    int commentLine = 0;
    long declared = 0;
    boolean markedNames = false;
    while (words.nextLine()) {
      if (words.isComment()) {
        if (commentLine == 0 && words.count() > 1 && words.word(0).matches("#[^#].*")) {
          commentLine = words.line();
        }
        Matcher counts = COUNTS.matcher(edges.vertexCount() == 0 ? words.rest(0) : "");
        if (counts.matches()) {
          declared = Long.parseLong(counts.group(counts.group(1) != null ? 1 : 2));
        }
        if (words.line() < firstLine && words.rest(0).startsWith("# Directed graph")) {
          edges.markDirected();
        }
      } else if (words.line() >= firstLine) {
        int count = words.countBeforeComment();
        markedNames |= count > 1 && words.firstByte(1) == '#';
        addLine(count);
        if (!twoSided) {
          addNumberPairs();
        }
      }
    }
    plausibility.checkCount(declared);
    if (commentLine > 0 && markedNames) {
      String doubt = "some names start with '#', so this line could be an edge or a comment";
      input.settle(
          commentLine, doubt, "save the edges as CSV", Assumption.HASH_NAMES, Assumption.COMMENTS);
    }
    if (lineWithMore > 0 && !demanded && pairsSeen && !plainWeights) {
      throw rows.unlike(
          lineWithMore, "only some lines have a third number, so it is hardly a weight");
    }
    if (lineWithMore > 0 || hasAttributes) {
      input.notice("only the first two words of each line were read, as the ends of an edge");
    }
  }

  private void addLine(int count) {
    int u = twoSided ? edges.vertex(words.line(), "left " + words.word(0)) : vertex(0);
    int second = count > 2 && isArrow() ? 2 : 1;
    if (count > second) {
      int v = twoSided ? edges.vertex(words.line(), "right " + words.word(second)) : vertex(second);
      plausibility.edge(words.line(), u, v);
    }
    int third = second + 1;
    if (count > third && words.firstByte(third) != '{') {
      if (!demanded && words.digits(third) < 0 && !Row.isNumber(words.word(third))) {
        throw rows.unlike(words.line(), quote(words.rest(0)) + " has more than two names");
      }
      plainWeights = plainWeights || words.digits(third) < 0 || words.digits(second) < 0;
      lineWithMore = lineWithMore == 0 ? words.line() : lineWithMore;
      mostWords = Math.max(mostWords, count);
    } else {
      pairsSeen |= count == third;
      hasAttributes |= count > third && words.end(third) > words.start(third) + 2;
    }
  }

  private void addNumberPairs() {
    for (int[] ends = words.nextNumberPairs(); ends.length > 0; ends = words.nextNumberPairs()) {
      int firstLine = words.line() + 1 - ends.length / 2;
      // In a loop of its own, the lookups wait for memory together. A known vertex turns negative.
      for (int i = 0; i < ends.length; i++) {
        int known = ends[i] < byNumber.length ? byNumber[ends[i]] : 0;
        ends[i] = known > 0 ? -known : ends[i];
      }
      for (int i = 0; i < ends.length; i += 2) {
        int line = firstLine + i / 2;
        int u = ends[i] < 0 ? ~ends[i] : numbered(line, ends[i]);
        int v = ends[i + 1] < 0 ? ~ends[i + 1] : numbered(line, ends[i + 1]);
        plausibility.edge(line, u, v);
      }
      pairsSeen = true;
    }
  }

  /** Tells whether the line is typed as "a - b", "a -- b" or "a -> b". */
  private boolean isArrow() {
    if (words.firstByte(1) != '-' || !ARROWS.contains(words.word(1))) {
      return false;
    }
    if (words.word(1).endsWith(">")) {
      edges.markDirected();
    }
    return true;
  }

  private int vertex(int word) {
    long number = words.digits(word);
    boolean padded = words.firstByte(word) == '0' && words.end(word) > words.start(word) + 1;
    if (number < 0) {
      return edges.typedVertex(words.line(), words.word(word));
    }
    return number > Integer.MAX_VALUE || padded
        ? edges.vertex(words.line(), words.word(word))
        : numbered(words.line(), (int) number);
  }

  private int numbered(int line, int number) {
    if (number >= directLimit) {
      return edges.vertex(line, Integer.toString(number));
    }
    if (number >= byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, Math.min(directLimit, 2 * number + 2));
    }
    if (byNumber[number] == 0) {
      byNumber[number] = 1 + edges.vertex(line, Integer.toString(number));
    }
    return byNumber[number] - 1;
  }
}
