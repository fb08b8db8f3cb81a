package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.text.FormatVersion;
import org.chromant.internal.text.Phrases;

/** DIMACS graphs and solutions. These number their vertices, so other names go into comments. */
final class DimacsWriter {
  private DimacsWriter() {}

  static void writeGraph(Graph graph, Writer out) throws IOException {
    out.write("c " + Phrases.printable(graph.title()) + "\n");
    if (IntStream.range(0, graph.vertexCount())
        .anyMatch(v -> !graph.name(v).equals(Integer.toString(v + 1)))) {
      writeNames(graph, out);
    }
    out.write("p edge " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        out.write(u < v ? "e " + (u + 1) + " " + (v + 1) + "\n" : "");
      }
    }
  }

  static void writeSolution(Assignment colors, Writer out) throws IOException {
    Graph graph = colors.graph();
    out.write("c Chromant format version " + FormatVersion.CURRENT + "\n");
    boolean byName = ColoringReader.hasNumbersForNames(graph);
    if (!byName) {
      writeNames(graph, out);
    }
    boolean numbered = colors.hasNumberedLabels();
    for (int color = 0; !numbered && color < colors.labels().size(); color++) {
      out.write(
          "c color " + (color + 1) + " is " + Phrases.printable(colors.labels().get(color)) + "\n");
    }
    out.write("s col " + colors.colorCount() + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (colors.colors()[v] >= 0) {
        String color = numbered ? colors.label(v) : Integer.toString(colors.colors()[v] + 1);
        out.write("l " + (byName ? graph.name(v) : Integer.toString(v + 1)) + " " + color + "\n");
      }
    }
  }

  private static void writeNames(Graph graph, Writer out) throws IOException {
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.write("c vertex " + (v + 1) + " is " + Phrases.printable(graph.name(v)) + "\n");
    }
  }
}
