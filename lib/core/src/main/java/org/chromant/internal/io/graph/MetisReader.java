package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.io.FormatException;

/**
 * METIS: "VERTICES EDGES", then a line for each vertex with its neighbors, counted from 1. A blank
 * line is a vertex with none. A third number in the header says which weights there are.
 */
public final class MetisReader {
  private final Words words;
  private final int vertices;
  private final int declared;
  private final int vertexNumbers;
  private final int step;

  private MetisReader(Text text) {
    words = text.words();
    if (!words.nextData() || words.count() > 4) {
      throw words.error(
          "METIS starts with the numbers of vertices and edges; if this is another format, name it with --format");
    }
    vertices = words.claimed(0, "the vertex count of a METIS file", Limits.VERTICES);
    declared = words.claimed(1, "the edge count of a METIS file", Limits.EDGES);
    String flags = words.count() > 2 ? words.word(2) : "0";
    if (!flags.matches("[01]{1,3}")) {
      throw words.error(
          "the third number of a METIS file is made of 0 and 1, unlike " + quote(flags));
    }
    int kinds = Integer.parseInt(flags, 2);
    int weights =
        words.count() > 3 ? words.claimed(3, "the number of weights", Limits.LINE_BYTES) : 1;
    vertexNumbers = kinds / 4 + (kinds / 2 % 2) * weights;
    step = 1 + kinds % 2;
  }

  /** Tells whether a text is METIS to the last count, which no other list is by chance. */
  public static boolean fits(Text text) {
    try {
      MetisReader reader = new MetisReader(text);
      long listed = reader.declared == 0 || reader.vertices < 3 ? -1 : reader.visit((u, v) -> {});
      return listed == 2L * reader.declared && isMutual(text);
    } catch (FormatException e) {
      return false;
    }
  }

  private static boolean isMutual(Text text) {
    long[] balance = {0};
    new MetisReader(text)
        .visit((u, v) -> balance[0] += Integer.signum(v - u) * mix(Math.min(u, v), Math.max(u, v)));
    return balance[0] == 0;
  }

  /** Gives each pair a number of its own, so that only mirrored pairs cancel. */
  private static long mix(long u, long v) {
    long product = ((u << 32) | v) * 0x9E3779B97F4A7C15L;
    return (product ^ (product >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  public static Graph read(Text text) {
    MetisReader reader = new MetisReader(text);
    GraphBuilder builder = Graph.builder(reader.vertices);
    long listed =
        reader.visit(
            (u, v) -> {
              if (u < v) {
                builder.addEdge(u, v);
              }
            });
    if (!isMutual(text)) {
      throw text.input.error(
          "METIS lists each edge at both its ends, but this file does not; if it is another format, name it with --format");
    }
    text.input.checkCount("edges", reader.declared, listed / 2);
    return builder.build();
  }

  /** Visits each vertex with each neighbor, and returns how many pairs that was. */
  private long visit(Graph.EdgeVisitor visitor) {
    long listed = 0;
    // The lines that are no vertex's. Blank ones are never visited, so the line's number counts.
    int skipped = words.line();
    while (words.nextLine()) {
      if (words.isComment()) {
        skipped++;
        continue;
      }
      int u = words.line() - skipped - 1;
      if (u >= vertices
          || words.count() < vertexNumbers
          || (words.count() - vertexNumbers) % step != 0) {
        throw words.error(
            u >= vertices
                ? "METIS has a line for each of its "
                    + vertices
                    + " vertices, but there are more; if this is another format, name it with --format"
                : "a weight is missing");
      }
      for (int word = vertexNumbers; word < words.count(); word += step, listed++) {
        long v = words.number(word, "a neighbor");
        if (v < 1 || v > vertices) {
          throw words.error(
              "METIS counts vertices from 1 to %s, so %s is out of range",
              vertices, quote(words.word(word)));
        }
        visitor.visit(u, (int) v - 1);
      }
    }
    return listed;
  }
}
