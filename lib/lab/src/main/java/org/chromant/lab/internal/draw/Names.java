package org.chromant.lab.internal.draw;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Metadata;
import org.chromant.lab.internal.Svg;

/** What is written beside a vertex, and whose turn comes first where not all of it fits. */
final class Names {
  private static final int LONGEST = 24;
  private static final int MOST_NUMBERS = 100;

  private Names() {}

  /** Tells whether vertices with no mark get their names. Hundreds of bare numbers say nothing. */
  static boolean areShown(Graph graph) {
    return graph.vertexCount() <= MOST_NUMBERS || areWords(graph);
  }

  /** Tells whether the vertices are called by more than their numbers. */
  static boolean areWords(Graph graph) {
    return Metadata.of(graph).labelKey() != null
        || IntStream.range(0, graph.vertexCount())
            .anyMatch(v -> !graph.name(v).chars().allMatch(Character::isDigit));
  }

  /** Returns a vertex's label, and then its note or chance if it has one. */
  static String text(Scene scene, int vertex) {
    String label = Svg.shorten(scene.graph().label(vertex).replaceAll("\\s+", " "), LONGEST);
    String note = scene.note(vertex);
    return note.isEmpty() ? label : label + " · " + note;
  }

  /** Tells whether the user has singled a vertex out. */
  static boolean isMarked(Scene scene, int vertex) {
    return rank(scene, vertex) < 3;
  }

  /** Returns the marked vertices, and then the others, each by falling chance and degree. */
  static int[] byImportance(Scene scene) {
    Graph graph = scene.graph();
    int[] ranks = IntStream.range(0, graph.vertexCount()).map(v -> rank(scene, v)).toArray();
    var chances = scene.marks().chances();
    return IntStream.range(0, ranks.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(v -> ranks[v])
                .thenComparingDouble(v -> chances.isEmpty() ? 0 : -chances.get(v))
                .thenComparingInt(v -> -graph.degree(v)))
        .mapToInt(v -> v)
        .toArray();
  }

  /** Estimates a text's width in ems, erring on the wide side: the reader's font is not known. */
  static double ems(String text) {
    return text.codePoints().mapToDouble(Names::ems).sum();
  }

  private static double ems(int letter) {
    if (letter >= 0x2e80 || "MWmw%@…".indexOf(letter) >= 0) {
      return 0.98;
    }
    if (" .,:;'·()-Iijlftr".indexOf(letter) >= 0) {
      return 0.35;
    }
    return Character.isUpperCase(letter) ? 0.7 : 0.6;
  }

  private static int rank(Scene scene, int vertex) {
    if (vertex == scene.marks().ringed()) {
      return 0;
    }
    if (scene.isHighlighted(vertex)) {
      return 1;
    }
    if (!scene.note(vertex).isEmpty()) {
      return 2;
    }
    return scene.isFaded(vertex) ? 4 : 3;
  }
}
