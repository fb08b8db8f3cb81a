package org.chromant.internal.io.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Cursor;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Xml;
import org.jspecify.annotations.Nullable;

/**
 * GML; labels are the names, as in NetworkX. JGraphT's importer refuses NetworkX's NAN, and loses
 * the edges of nodes whose ids do not fit an int.
 */
public final class GmlReader {
  private static final boolean[] IN_WORD =
      Cursor.bytes(c -> c > ' ' && c != '[' && c != ']' && c != '"');

  private final Text text;
  private final Cursor cursor;
  private final NodeLinks graph;
  private final @Nullable String[] lastKeys = new String[256];
  private boolean found;

  private GmlReader(Text text, ReadOptions options) {
    this.text = text;
    cursor = new Cursor(text);
    graph = new NodeLinks(text.input, options, 0);
  }

  public static Graph read(Text text, ReadOptions options) {
    GmlReader reader = new GmlReader(text, options);
    reader.list(0, false);
    if (!reader.found) {
      throw text.input.error("there is no 'graph [ ... ]', which GML needs");
    }
    NodeLinks graph = reader.graph;
    if (graph.hasUndeclaredEnds()) {
      // Ids are numbers, so 01 is 1.
      graph.matchEnds(v -> "" + Values.number(graph.ids.get(v)), id -> "" + Values.number(id));
    }
    return graph.build(Labels.Default.LABELS);
  }

  /**
   * Reads keys and values up to the list's end. Returns all but a graph, its nodes and its edges.
   */
  private List<Field> list(int depth, boolean isGraph) {
    cursor.checkDepth(depth);
    List<Field> fields = new ArrayList<>(4);
    cursor.skipBlanks();
    while (depth == 0 ? cursor.peek(0) != Cursor.END : !cursor.take("]")) {
      int line = cursor.line();
      int from = cursor.position();
      if (!Character.isLetter(cursor.peek(0)) && cursor.peek(0) != '_') {
        throw cursor.expected(depth == 0 ? "a key" : "a key or ']'");
      }
      String key = key();
      cursor.skipBlanks();
      if (!cursor.take("[")) {
        boolean quoted = cursor.peek(0) == '"';
        fields.add(new Field(key, value(), quoted, List.of(), from, cursor.position()));
      } else if (isGraph && key.equalsIgnoreCase("node")) {
        List<Field> own = list(depth + 1, false);
        keep(own, "", graph.vertices, graph.node(line, take(own, "id", line)));
      } else if (isGraph && key.equalsIgnoreCase("edge")) {
        edge(line, list(depth + 1, false));
      } else if (depth == 0 && key.equalsIgnoreCase("graph")) {
        graph(line);
      } else {
        List<Field> inner = list(depth + 1, false);
        fields.add(new Field(key, null, false, inner, from, cursor.position()));
      }
      cursor.skipBlanks();
    }
    return fields;
  }

  private void graph(int line) {
    if (found) {
      throw text.error(line, "a second graph starts here; give one graph a file");
    }
    found = true;
    List<Field> own = list(1, true);
    graph.isDirected = "1".equals(take(own, "directed", line));
    take(own, "multigraph", line);
    keep(own, "", graph.whole, 0);
  }

  private void edge(int line, List<Field> own) {
    int edge = graph.link(line, take(own, "source", line), take(own, "target", line));
    String directed = take(own, "directed", line);
    if (directed != null) {
      graph.edges.setDirected(edge, directed.equals("1"));
    }
    keep(own, "", graph.edges.attributes, edge);
  }

  /** Removes a field that belongs to the graph's structure, and returns its value. */
  private @Nullable String take(List<Field> fields, String key, int line) {
    String value = null;
    for (int i = fields.size() - 1; i >= 0; i--) {
      if (fields.get(i).key.equalsIgnoreCase(key) && fields.get(i).text != null) {
        String earlier = fields.remove(i).text;
        if (value != null && !(key.equals("directed") && value.equals(earlier))) {
          throw text.error(line, "'" + key + "' is given twice");
        }
        value = earlier;
      }
    }
    return value;
  }

  /** Makes attributes. A key that is repeated is how GML writes a list. */
  private void keep(List<Field> fields, String prefix, Attributes.Builder table, int row) {
    if (fields.size() < 2) {
      fields.forEach(field -> keepOne(List.of(field), prefix, table, row));
      return;
    }
    Map<String, List<Field>> byKey = new LinkedHashMap<>();
    fields.forEach(field -> byKey.computeIfAbsent(field.key, key -> new ArrayList<>(1)).add(field));
    byKey.values().forEach(same -> keepOne(same, prefix, table, row));
  }

  private void keepOne(List<Field> same, String prefix, Attributes.Builder table, int row) {
    Field first = same.get(0);
    String key = prefix.isEmpty() ? first.key : prefix + first.key;
    if (same.size() == 1 && first.text != null) {
      boolean isText =
          first.quoted || key.equalsIgnoreCase("label") || key.equalsIgnoreCase("name");
      table.put(row, key, isText ? first.text : Values.number(first.text));
    } else if (same.size() == 1 && key.equals("graphics")) {
      keep(first.inner, "graphics.", table, row);
    } else {
      String source = join(same, field -> cursor.between(field.from, field.to), "\n");
      table.put(
          row, key, new Values.Markup("gml", source, "[" + join(same, Field::shown, ", ") + "]"));
    }
  }

  private static String join(List<Field> fields, Function<Field, String> text, String separator) {
    return fields.stream().map(text).collect(Collectors.joining(separator));
  }

  private String value() {
    int line = cursor.line();
    if (!cursor.take("\"")) {
      String word = word();
      if (word.isEmpty()) {
        throw cursor.expected("a value");
      }
      return word;
    }
    String string = cursor.takeWhile(c -> c != '"');
    if (!cursor.take("\"")) {
      throw text.error(line, "a quote is never closed");
    }
    return Xml.unescape(string);
  }

  /**
   * A key is mostly the last one that had its first and third letter, and then needs no new string.
   */
  private String key() {
    int slot = (cursor.peek(0) * 31 + cursor.peek(2)) & (lastKeys.length - 1);
    String last = lastKeys[slot];
    if (last == null || cursor.peek(last.length()) != ' ' || !cursor.take(last)) {
      last = word();
      lastKeys[slot] = last;
    }
    return last;
  }

  private String word() {
    return cursor.takeWord(IN_WORD);
  }

  /** A key with a text or else a list, and where the two are in the file. */
  private record Field(
      String key, @Nullable String text, boolean quoted, List<Field> inner, int from, int to) {
    String shown() {
      return text != null ? text : join(inner, field -> field.key + " " + field.shown(), " ");
    }
  }
}
