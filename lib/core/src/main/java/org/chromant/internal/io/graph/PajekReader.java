package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.internal.text.Phrases;

/**
 * Pajek's .net: "*Vertices N" with their labels, then edges as pairs, as lists or as a matrix. A
 * project file adds partitions and vectors, before or after, which become attributes.
 */
public final class PajekReader {
  private static final Set<String> SECTIONS =
      Set.of("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix");
  private static final Set<String> COLUMNS = Set.of("*partition", "*vector", "*permutation");
  private static final List<String> PLACE =
      List.of(Places.SCREEN.x(), Places.SCREEN.y(), "position.z");
  private static final List<String> WEIGHT = List.of("weight");

  private final Input input;
  private final Words words;
  private final Map<String, List<Object>> columns = new LinkedHashMap<>();
  private final NodeLinks graph;
  private final int vertices;

  /** The size of the first side of a two-mode network, whose matrix has a row for each of those. */
  private final int firstSide;

  /** Whether the current line is one that has not been dealt with. */
  private boolean hasLine;

  private PajekReader(Text text, ReadOptions options) {
    input = text.input;
    words = text.words();
    next();
    while (hasLine && !heading().equals("*vertices")) {
      if (COLUMNS.contains(heading())) {
        readColumn();
      } else {
        next();
      }
    }
    if (!hasLine) {
      throw text.input.error("there is no '*Vertices N' line of a network, which Pajek needs");
    }
    vertices = words.claimed(1, "the vertex count", Limits.VERTICES);
    firstSide =
        words.count() > 2 && words.digits(2) >= 0
            ? words.claimed(2, "the size of the first side", vertices)
            : 0;
    graph = new NodeLinks(text.input, options, vertices);
  }

  public static Graph read(Text text, ReadOptions options) {
    return new PajekReader(text, options).parse();
  }

  private Graph parse() {
    while (nextInSection()) {
      readVertex();
    }
    boolean hasEdges = false;
    while (hasLine) {
      if (COLUMNS.contains(heading())) {
        readColumn();
      } else {
        readEdges(heading());
        hasEdges = true;
      }
    }
    if (!hasEdges) {
      String doubt = "the file ends before *Edges, so it may be cut short";
      input.settle(words.line(), doubt, "get it again", Assumption.COMPLETE);
    }
    for (int v = 0; firstSide > 0 && v < vertices; v++) {
      graph.vertices.put(v, "mode", v < firstSide ? 1L : 2L);
    }
    columns.forEach(
        (key, values) -> {
          if (values.size() != vertices) {
            graph.skip("the values " + quote(key) + ", which are not one for each vertex");
          }
          for (int v = 0; values.size() == vertices && v < vertices; v++) {
            graph.vertices.put(v, key, values.get(v));
          }
        });
    return graph.build(Labels.Default.LABELS_ALONE);
  }

  private void next() {
    hasLine = words.nextData();
  }

  private boolean nextInSection() {
    next();
    return hasLine && words.initial() != '*';
  }

  private String heading() {
    return words.word(0).toLowerCase(Locale.ROOT);
  }

  /** The values stand below a "*Vertices" line of their own. */
  private void readColumn() {
    String title = words.count() > 1 ? String.join(" ", tokens(1)) : heading().substring(1);
    List<Object> values = new ArrayList<>();
    columns.put(
        Attributes.numbered(
            title, key -> !columns.containsKey(key) && !key.matches("(?i)label|name")),
        values);
    next();
    while (nextInSection()) {
      values.add(Values.number(words.word(0)));
    }
  }

  private void readVertex() {
    int vertex = vertex(0);
    if (words.count() > 1) {
      List<String> rest = tokens(1);
      graph.vertices.put(vertex, "label", rest.get(0));
      keep(rest.subList(1, rest.size()), PLACE, graph.vertices, vertex);
    }
  }

  private void readEdges(String section) {
    if (!SECTIONS.contains(section)) {
      throw words.error(
          "expected *Edges, *Arcs or *Matrix of one network, not " + quote(words.word(0)));
    }
    boolean matrix = section.equals("*matrix");
    boolean lists = section.endsWith("list");
    boolean arcs = section.startsWith("*arcs");
    String relation =
        words.count() > 1 && words.firstByte(1) == ':' ? tokens(1).get(tokens(1).size() - 1) : null;
    long counted = words.count() == 2 && !lists ? words.digits(1) : 0;
    long declared = matrix ? (firstSide > 0 ? firstSide : vertices) : counted;
    graph.listsNeighbors |= matrix || lists;
    int rows = 0;
    for (; nextInSection(); rows++) {
      int first = graph.edges.size();
      if (matrix) {
        readMatrixRow(rows, declared);
      }
      for (int word = 1; !matrix && word < (lists ? words.count() : 2); word++) {
        graph.link(words.line(), vertex(0), vertex(word));
      }
      if (!matrix && !lists && words.count() == 3) {
        graph.edges.attributes.put(first, "weight", Values.number(words.word(2)));
      } else if (!matrix && !lists && words.count() > 3) {
        keep(tokens(2), WEIGHT, graph.edges.attributes, first);
      }
      for (int edge = first; (arcs || relation != null) && edge < graph.edges.size(); edge++) {
        graph.edges.setDirected(edge, arcs);
        graph.edges.attributes.put(edge, "relation", relation);
      }
    }
    if (declared > 0) {
      input.checkCount(matrix ? "rows" : "edges", declared, rows);
    }
  }

  private void readMatrixRow(int row, long rows) {
    int width = vertices - firstSide;
    if (words.count() != width || row >= rows) {
      throw words.error("this row does not fit a matrix of " + Phrases.count(width, "column"));
    }
    for (int column = 0; column < width; column++) {
      String cell = words.word(column);
      if (!Row.isNumber(cell)) {
        throw words.error(quote(cell) + " is not a number");
      }
      if (!Row.isZero(cell)) {
        int edge = graph.link(words.line(), row, firstSide + column);
        graph.edges.attributes.put(edge, "weight", Values.number(cell));
      }
    }
  }

  /** The rest of a line is some numbers, perhaps a shape, and then keys with their values. */
  private static void keep(
      List<String> rest, List<String> numbers, Attributes.Builder table, int row) {
    int at = 0;
    for (;
        at < Math.min(rest.size(), numbers.size())
            && Values.number(rest.get(at)) instanceof Number number;
        at++) {
      table.put(row, numbers.get(at), number);
    }
    if ((rest.size() - at) % 2 == 1) {
      table.put(row, "shape", rest.get(at++));
    }
    for (; at < rest.size(); at += 2) {
      String key = rest.get(at);
      table.put(
          row, key.equalsIgnoreCase("label") ? key + "_2" : key, Values.guess(rest.get(at + 1)));
    }
  }

  /** Returns the rest of the line's words, of which one in quotes may hold spaces. */
  private List<String> tokens(int from) {
    List<String> tokens = new ArrayList<>(words.count() - from);
    for (int word = from; word < words.count(); word++) {
      String rest = words.firstByte(word) == '"' ? words.rest(word) : null;
      int close = rest == null ? 0 : rest.indexOf('"', 1);
      if (close < 0) {
        throw words.error("a quote is never closed");
      }
      tokens.add(rest == null ? words.word(word) : rest.substring(1, close));
      for (int open = 1; rest != null && words.word(word).indexOf('"', open) < 0; open = 0) {
        word++;
      }
    }
    return tokens;
  }

  private int vertex(int word) {
    long number = words.number(word, "the vertex");
    if (number < 1 || number > vertices) {
      throw words.error(
          "Pajek counts vertices from 1 to %s, so %s is out of range",
          vertices, quote(words.word(word)));
    }
    return (int) number - 1;
  }
}
