package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.io.StringReader;
import org.chromant.Graph;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/**
 * graph6 and sparse6, with vertices named from 0. JGraphT decodes the edges, once the size that the
 * string claims has been checked here.
 */
public final class Graph6Reader {
  private Graph6Reader() {}

  /** Tells whether the first line is one word of just the length that its first byte promises. */
  public static boolean fits(Text text) {
    String word = text.head().strip().lines().findFirst().orElse("");
    if (!word.matches("[?-~]{2,}+")) {
      return false;
    }
    Words words = text.words();
    words.nextLine();
    String code = words.word(0);
    return code.length() == graph6Length(code)
        && (!words.nextLine() || (words.count() == 1 && words.word(0).length() == code.length()));
  }

  public static Graph read(Text text) {
    Words words = text.words();
    words.nextLine();
    int line = words.line();
    String code = words.rest(0).replaceFirst("^>>(graph|sparse)6<<", "");
    if (words.nextLine()) {
      throw words.error("a second graph starts here; give one graph a file");
    }
    if (!code.matches(":?[?-~]++")) {
      throw text.error(
          line,
          quote(code) + " is not graph6 or sparse6, which use only the characters from ? to ~");
    }
    boolean sparse = code.startsWith(":");
    long size = size(sparse ? code.substring(1) : code);
    if (size > Limits.VERTICES) {
      throw text.error(line, Limits.exceeded("the vertex count " + size, Limits.VERTICES));
    }
    if (size < 0 || (!sparse && code.length() != graph6Length(code))) {
      throw text.error(line, "the string is cut short, or too long for its number of vertices");
    }
    EdgeCollector edges = new EdgeCollector(text.input);
    for (int v = 0; v < size; v++) {
      edges.vertex(line, Integer.toString(v));
    }
    if (size == 0 || (sparse && code.length() == 1 + sizeLength(code.substring(1)))) {
      return edges.build();
    }
    var importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(edge -> edges.edge(line, edge.getFirst(), edge.getSecond()));
    try {
      importer.importInput(new StringReader(code));
    } catch (ImportException e) {
      throw text.error(line, String.valueOf(e.getMessage()));
    }
    return edges.build();
  }

  private static long graph6Length(String code) {
    long size = size(code);
    return size < 0 || size > Limits.VERTICES
        ? -1
        : sizeLength(code) + (size * (size - 1) / 2 + 5) / 6;
  }

  private static int sizeLength(String code) {
    return code.startsWith("~~") ? 8 : code.startsWith("~") ? 4 : 1;
  }

  /** Decodes the number of vertices, six bits a character; -1 if the string ends first. */
  private static long size(String code) {
    int length = sizeLength(code);
    if (code.length() < length) {
      return -1;
    }
    long size = 0;
    for (int i = length / 4; i < length; i++) {
      size = 64 * size + code.charAt(i) - '?';
    }
    return size;
  }
}
