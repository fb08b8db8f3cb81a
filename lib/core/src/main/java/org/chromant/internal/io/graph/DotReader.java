package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Cursor;
import org.chromant.internal.io.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Graphviz's DOT; ids are the names. JGraphT's importer refuses names outside Latin-1, misreads one
 * that ends in a backslash, and does not report directions.
 */
public final class DotReader {
  private static final boolean[] IN_WORD = Cursor.bytes(DotReader::isWordByte);

  private final Text text;
  private final Cursor cursor;
  private final NodeLinks graph;

  /** In a strict graph, an edge that is given again is the same edge. */
  private @Nullable Map<List<Integer>, Integer> strictEdges;

  /** The port of the operand that was read last. */
  private @Nullable String port;

  private DotReader(Text text, ReadOptions options) {
    this.text = text;
    cursor = new Cursor(text);
    graph = new NodeLinks(text.input, options, 0);
  }

  public static Graph read(Text text, ReadOptions options) {
    return new DotReader(text, options).parse();
  }

  private Graph parse() {
    strictEdges = keyword("strict") ? new HashMap<>() : null;
    graph.isDirected = keyword("digraph");
    if (!graph.isDirected && !keyword("graph")) {
      throw cursor.expected("'graph' or 'digraph'");
    }
    if (!comes('{')) {
      graph.whole.put(0, "id", DotStrings.id(token()));
    }
    Scope root = new Scope(null, "");
    block(root, 1);
    root.own.forEach(
        (key, token) -> graph.whole.put(0, key, DotStrings.value(key, token, "", false)));
    take(";");
    if (!comes(Cursor.END)) {
      throw cursor.expected("the end of the file, after one graph");
    }
    return graph.build(Labels.Default.IDS);
  }

  private void block(Scope scope, int depth) {
    cursor.checkDepth(depth);
    if (!take("{")) {
      throw cursor.expected("'{'");
    }
    while (!take("}")) {
      if (comes(Cursor.END)) {
        throw cursor.expected("'}'");
      } else if (keyword("graph")) {
        attributes(scope.own);
      } else if (keyword("node")) {
        attributes(scope.ofNodes);
      } else if (keyword("edge")) {
        attributes(scope.ofEdges);
      } else if (!take(";")) {
        statement(scope, depth);
      }
    }
  }

  /** Reads "a", "a -- b -- {c d}" or "name = value", and any attributes after it. */
  private void statement(Scope scope, int depth) {
    Set<Integer> left = operand(scope, depth);
    Set<Integer> alone = left;
    List<Integer> edges = new ArrayList<>(1);
    for (boolean arrow = take("->"); arrow || take("--"); arrow = take("->")) {
      String tailPort = port;
      Set<Integer> right = operand(scope, depth);
      graph.expectLinks(cursor.line(), (long) left.size() * right.size());
      for (int u : left) {
        for (int v : right) {
          int edge = link(u, v, arrow, scope);
          graph.edges.attributes.put(edge, "tailport", tailPort);
          graph.edges.attributes.put(edge, "headport", port);
          edges.add(edge);
        }
      }
      left = right;
      alone = Set.of();
    }
    if (comes('[')) {
      Map<String, String> given = attributes(new LinkedHashMap<>());
      alone.forEach(vertex -> describeNode(vertex, given, scope));
      edges.forEach(edge -> describeEdge(edge, given));
    }
  }

  private int link(int u, int v, boolean arrow, Scope scope) {
    int next = graph.edges.size();
    Integer earlier =
        strictEdges == null
            ? null
            : strictEdges.putIfAbsent(arrow || u < v ? List.of(u, v) : List.of(v, u), next);
    if (earlier != null) {
      return earlier;
    }
    graph.link(cursor.line(), u, v);
    if (arrow) {
      graph.edges.setDirected(next, true);
    }
    describeEdge(next, scope.ofEdges);
    return next;
  }

  private Set<Integer> operand(Scope scope, int depth) {
    Set<Integer> vertices = new LinkedHashSet<>(2);
    if (keyword("subgraph") || comes('{')) {
      Scope inner =
          comes('{')
              ? new Scope(scope, "")
              : scope.subgraphs.computeIfAbsent(
                  DotStrings.id(token()), name -> new Scope(scope, name));
      block(inner, depth + 1);
      if (!inner.own.isEmpty() || inner.cluster != null) {
        graph.skip("subgraphs, but for each node's 'cluster'");
      }
      scope.members.addAll(inner.members);
      port = null;
      return inner.members;
    }
    do {
      String name = DotStrings.id(token());
      port = null;
      if (take("=")) {
        scope.own.put(name, token());
        break;
      }
      int vertex = graph.ids.find(name);
      if (vertex < 0) {
        vertex = graph.node(cursor.line(), name);
        describeNode(vertex, scope.ofNodes, scope);
      }
      graph.vertices.put(vertex, "cluster", scope.cluster);
      vertices.add(vertex);
      while (take(":")) {
        port = (port == null ? "" : port + ":") + DotStrings.id(token());
      }
    } while (take(","));
    if (depth > 1) {
      scope.members.addAll(vertices);
    }
    return vertices;
  }

  private void describeNode(int vertex, Map<String, String> given, Scope scope) {
    String shape = given.getOrDefault("shape", scope.ofNodes.getOrDefault("shape", ""));
    String name = graph.ids.get(vertex);
    given.forEach(
        (key, token) ->
            graph.vertices.put(
                vertex, key, DotStrings.value(key, token, name, shape.endsWith("record"))));
  }

  private void describeEdge(int edge, Map<String, String> given) {
    given.forEach(
        (key, token) -> {
          if (key.equals("dir") && DotStrings.id(token).equals("none")) {
            graph.edges.setDirected(edge, false);
          } else {
            graph.edges.attributes.put(edge, key, DotStrings.value(key, token, "", false));
          }
        });
  }

  /** Adds the keys and tokens of any lists in brackets. */
  private Map<String, String> attributes(Map<String, String> all) {
    while (take("[")) {
      while (!take("]")) {
        if (!take(",") && !take(";") && !take("=")) {
          all.put(DotStrings.id(token()), take("=") ? token() : "true");
        }
      }
    }
    return all;
  }

  /** Reads a word, or a string with the quote or the '<' that opened it and its escapes. */
  private String token() {
    if (comes('"')) {
      StringBuilder joined = new StringBuilder("\"");
      do {
        quoted(joined);
      } while (take("+"));
      return joined.toString();
    }
    if (comes('<')) {
      return html();
    }
    boolean negative = cursor.peek(1) != '-' && cursor.take("-");
    String word = cursor.takeWord(IN_WORD);
    if (word.isEmpty()) {
      throw cursor.expected("a name");
    }
    if (cursor.peek(0) == '-' && isWordByte(cursor.peek(1))) {
      if (!word.matches("[\\d.]+e")) {
        throw cursor.error(
            "the name that starts %s needs quotes, for it holds a dash", quote(word + "-"));
      }
      word += (char) cursor.next() + cursor.takeWord(IN_WORD);
    }
    return negative ? "-" + word : word;
  }

  private void quoted(StringBuilder string) {
    if (!take("\"")) {
      throw cursor.expected("a quoted string");
    }
    int line = cursor.line();
    string.append(cursor.takeWhile(c -> c != '"' && c != '\\'));
    while (!cursor.take("\"")) {
      if (cursor.next() == Cursor.END) {
        throw text.error(line, "a quote is never closed");
      }
      if (cursor.peek(0) == '"' || cursor.peek(0) == '\\') {
        string.append('\\').append((char) cursor.next());
      } else if (cursor.peek(0) == '\n' || cursor.peek(0) == '\r') {
        if (cursor.next() == '\r' && cursor.peek(0) == '\n') {
          cursor.next();
        }
      } else {
        string.append('\\');
      }
      string.append(cursor.takeWhile(c -> c != '"' && c != '\\'));
    }
  }

  private String html() {
    int line = cursor.line();
    StringBuilder string = new StringBuilder();
    int depth = 0;
    do {
      string.append(cursor.takeWhile(c -> c != '<' && c != '>'));
      int bracket = cursor.next();
      if (bracket == Cursor.END) {
        throw text.error(line, "a '<' is never closed");
      }
      depth += bracket == '<' ? 1 : -1;
      string.append((char) bracket);
    } while (depth > 0);
    return string.substring(0, string.length() - 1);
  }

  private boolean keyword(String word) {
    cursor.skipBlanks();
    for (int i = 0; i < word.length(); i++) {
      if ((cursor.peek(i) | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    return !isWordByte(cursor.peek(word.length())) && !cursor.takeWord(IN_WORD).isEmpty();
  }

  private static boolean isWordByte(int c) {
    return c >= 0x80 || c == '_' || c == '.' || Character.isLetterOrDigit(c);
  }

  private boolean comes(int c) {
    cursor.skipBlanks();
    return cursor.peek(0) == c;
  }

  private boolean take(String symbol) {
    cursor.skipBlanks();
    return cursor.take(symbol);
  }

  /** A graph or subgraph. A subgraph's name means the same one only within the same parent. */
  private static final class Scope {
    final Set<Integer> members = new LinkedHashSet<>();
    final Map<String, Scope> subgraphs = new HashMap<>();
    final Map<String, String> own = new LinkedHashMap<>();
    final Map<String, String> ofNodes;
    final Map<String, String> ofEdges;
    final @Nullable String cluster;

    Scope(@Nullable Scope parent, String name) {
      ofNodes = new LinkedHashMap<>(parent == null ? Map.of() : parent.ofNodes);
      ofEdges = new LinkedHashMap<>(parent == null ? Map.of() : parent.ofEdges);
      cluster = name.startsWith("cluster") ? name : parent == null ? null : parent.cluster;
    }
  }
}
