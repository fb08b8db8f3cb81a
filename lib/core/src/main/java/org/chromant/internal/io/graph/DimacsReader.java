package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;

/** DIMACS text: "p edge VERTICES EDGES", then an "e U V" line for each edge. */
public final class DimacsReader {
  private static final Set<String> NOT_GRAPHS = Set.of("cnf", "wcnf", "sat");

  private final Text text;
  private final int first;
  private int vertices = -1;
  private int declared;
  private long listed;
  private long loops;
  private long lastFirst;
  private boolean sorted = true;
  private boolean directed;
  private boolean bare;
  private boolean isBand;
  private boolean hasSeparations;

  private DimacsReader(Text text, int first) {
    this.text = text;
    this.first = first;
  }

  /** Reads the graph, and adds to the rules what "f" lines allow, and any separations. */
  public static Graph read(Text text, List<List<String>> rules) {
    return new DimacsReader(text, 1).parse(rules);
  }

  /** Reads PACE's form, whose edges are pairs with no letter before them. */
  public static Graph readPace(Text text) {
    DimacsReader reader = new DimacsReader(text, 1);
    reader.bare = true;
    return reader.parse(new ArrayList<>());
  }

  private Graph parse(List<List<String>> rules) {
    rules.clear();
    Words words = text.words();
    GraphBuilder builder = start(words);
    while (words.nextLine()) {
      int at = bare && words.digits(0) >= 0 ? 0 : 1;
      int kind = at == 0 ? 'e' : kindOf(words);
      if (kind == 'e' || kind == 'a') {
        long u = words.number(at, "the edge's first vertex");
        long v = words.number(at + 1, "the edge's second vertex");
        if (first == 1 && (u == 0 || v == 0)) {
          text.input.notice("vertices count from 0 in this file, not from 1");
          DimacsReader again = new DimacsReader(text, 0);
          again.bare = bare;
          return again.parse(rules);
        }
        if (words.count() > at + 2 && !words.word(at + 2).matches("[-+.\\d#%c].*")) {
          throw words.error("an edge has two vertices, but here is " + quote(words.rest(0)));
        }
        builder.addEdge(index(words, at, u), index(words, at + 1, v));
        if (isBand
            && !hasSeparations
            && u != v
            && words.count() > at + 2
            && words.digits(at + 2) > 1) {
          hasSeparations = true;
          rules.add(List.of("separations", "", words.rest(0)));
          text.input.notice("the graph is read without the separations that its edges have");
        }
        directed |= kind == 'a';
        sorted &= u >= lastFirst;
        lastFirst = u;
        loops += u == v ? 1 : 0;
        listed++;
      } else if (kind == 'f') {
        readAllowed(words, rules);
      } else if (kind == 'p') {
        throw words.error("a second 'p' line; a file holds one graph");
      }
    }
    Graph graph = builder.directed(directed).build();
    checkEdgeCount(graph);
    if (rules.size() > (hasSeparations ? 1 : 0)) {
      text.input.notice("'f' lines limit the colors that some vertices may have");
    }
    return graph;
  }

  private void readAllowed(Words words, List<List<String>> rules) {
    long vertex = words.number(1, "the vertex");
    if (vertex > 0 || first == 0) {
      index(words, 1, vertex);
    }
    for (int word = 2; word < Math.max(3, words.count()); word++) {
      long color = words.number(word, "the allowed color");
      rules.add(List.of("allowed", Long.toString(vertex), Long.toString(color)));
    }
  }

  private GraphBuilder start(Words words) {
    readHeader(words);
    if (first == 1) {
      return Graph.builder(vertices);
    }
    GraphBuilder builder = Graph.builder();
    for (int v = 0; v < vertices; v++) {
      builder.addVertex(Integer.toString(v));
    }
    return builder;
  }

  private void readHeader(Words words) {
    while (words.nextLine()) {
      boolean letter = words.end(0) == words.start(0) + 1;
      if (letter && words.initial() == 'p' && words.count() > 1) {
        if (NOT_GRAPHS.contains(words.word(1).toLowerCase(Locale.ROOT))) {
          throw words.error("this is a formula (" + quote(words.rest(0)) + "), not a graph");
        }
        int at = words.digits(1) < 0 ? 2 : 1;
        vertices = words.claimed(at, "the vertex count", Limits.VERTICES);
        isBand = words.word(1).equalsIgnoreCase("band");
        if (words.word(1).equalsIgnoreCase("ocr")) {
          // The graph has two sides, which are counted apart.
          vertices += words.claimed(++at, "the second side's size", Limits.VERTICES - vertices);
        }
        declared = words.claimed(at + 1, "the edge count", Limits.EDGES);
        return;
      }
      if (letter && words.initial() == 'e' && words.count() > 2 && words.digits(1) >= 0) {
        throw words.error("an edge comes before the 'p edge VERTICES EDGES' line");
      }
      if (words.initial() != 'c' && !words.isComment()) {
        text.input.notice("text above the 'p' line was skipped");
      }
    }
    throw text.input.error("there is no 'p edge VERTICES EDGES' line, which DIMACS needs");
  }

  /** Returns the line's letter. Comments, vertex weights and geometry say nothing of edges. */
  private static int kindOf(Words words) {
    int kind = words.initial();
    if (kind == 'c' || words.isComment()) {
      return 'c';
    }
    if (words.end(0) > words.start(0) + 1 || "eapndvxf".indexOf(kind) < 0) {
      throw words.error("expected an edge such as 'e 1 2', not " + quote(words.rest(0)));
    }
    return kind;
  }

  private int index(Words words, int word, long vertex) {
    if (vertex - first >= vertices) {
      throw words.error(
          "vertex %s is out of range: the 'p' line declares %s vertices%s",
          vertex == Long.MAX_VALUE ? quote(words.word(word)) : String.valueOf(vertex),
          vertices,
          first == 0 ? ", and the file uses vertex 0, so they count from 0" : "");
    }
    return (int) vertex - first;
  }

  /** Published files count each edge once or twice, and list it once or twice. */
  private void checkEdgeCount(Graph graph) {
    long distinct = graph.edgeCount() + loops;
    // Half of a sorted file would pass for one whose count is doubled.
    boolean breaksOff = sorted && lastFirst + 2 < 0.8 * vertices;
    boolean doubled = declared == 2 * listed && distinct == listed && !breaksOff;
    boolean listedTwice = 2L * declared == listed && distinct <= declared + loops;
    if (declared != listed && !listedTwice && !doubled) {
      text.input.checkCount("edges", declared, distinct);
    }
  }

  /** Reads the binary form: a preamble's length, the preamble, then the lower triangle's bits. */
  public static Graph readBinary(Input input) {
    byte[] bytes = input.bytes;
    int at = 0;
    long length = 0;
    while (at < Math.min(bytes.length, 12) && bytes[at] >= '0' && bytes[at] <= '9') {
      length = 10 * length + bytes[at++] - '0';
    }
    if (at == 0 || at + length >= bytes.length || bytes[at] != '\n') {
      throw input.error(1, "binary DIMACS starts with its preamble's length, then that many bytes");
    }
    int rows = at + 1 + (int) length;
    byte[] preamble = Arrays.copyOfRange(bytes, at, rows);
    for (int i = 0; i < preamble.length; i++) {
      preamble[i] = preamble[i] < 0 ? (byte) '?' : preamble[i];
    }
    DimacsReader header = new DimacsReader(new Text(input, preamble), 1);
    header.readHeader(header.text.words());
    header.sorted = false;
    long needed = 0;
    for (int u = 0; u < header.vertices; u++) {
      needed += u / 8 + 1;
    }
    if (needed != bytes.length - rows) {
      throw input.error(
          "%s vertices need %s bytes of edges, but the file has %s",
          header.vertices, needed, bytes.length - rows);
    }
    return header.readTriangle(bytes, rows);
  }

  private Graph readTriangle(byte[] bytes, int start) {
    EdgeCollector edges = new EdgeCollector(text.input, vertices);
    int row = start;
    for (int u = 0; u < vertices; u++) {
      for (int v = 0; v <= u; v++) {
        if ((bytes[row + v / 8] & (0x80 >> (v % 8))) != 0) {
          edges.edge(0, u, v);
          listed++;
          loops += u == v ? 1 : 0;
        }
      }
      row += u / 8 + 1;
    }
    Graph graph = edges.build();
    checkEdgeCount(graph);
    return graph;
  }
}
