package org.chromant.internal.explain;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.problem.model.Groups;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** A problem's own words for its vertices and colors, and the names that a person knows. */
final class Wording {
  private static final int MOST_NAMES = 20;

  /** The word for a vertex, for a color, and what follows "each two of them". */
  final String vertex;

  final String color;
  final String clash;

  private final Graph graph;
  private final @Nullable Groups groups;

  /** Vertex numbers are those of the groups, if there are any. */
  Wording(Requirements asked, @Nullable Groups groups) {
    graph = asked.graph();
    this.groups = groups;
    boolean isOfEdges = asked.edgesOf != null;
    vertex = isOfEdges ? "edge" : asked.hasStudents() ? "exam" : "vertex";
    color = asked.colorWord();
    boolean isMerged = groups != null && groups.graph.vertexCount() < graph.vertexCount();
    clash =
        isMerged || asked.hasAddedEdges()
            ? "clash"
            : isOfEdges ? "meet" : asked.hasStudents() ? "share a student" : "are neighbors";
  }

  String colors(int count) {
    return Phrases.count(count, color);
  }

  /** Returns "1 color is" or "2 colors are". */
  String colorsAre(int count) {
    return colors(count) + (count == 1 ? " is" : " are");
  }

  /** Counts vertices, or groups if some must share a color. */
  String count(int[] vertices) {
    return Phrases.count(vertices.length, hasGroup(vertices) ? "group" : vertex);
  }

  boolean hasGroup(int[] vertices) {
    return names(vertices).size() > vertices.length;
  }

  List<String> names(int... vertices) {
    return groups == null
        ? Arrays.stream(vertices).mapToObj(graph::name).toList()
        : groups.names(vertices);
  }

  /** Lists the first vertices by their labels: "a, b and c". */
  String list(int[] vertices) {
    return list(vertices, v -> "");
  }

  /** Puts a remark after each label. */
  String list(int[] vertices, IntFunction<String> remark) {
    int[] shown = Arrays.stream(vertices).limit(MOST_NAMES).toArray();
    Map<String, Long> uses =
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .collect(groupingBy(graph::label, counting()));
    List<String> items =
        Arrays.stream(shown)
            .mapToObj(
                v ->
                    names(v).stream().map(name -> label(name, uses)).collect(joining(" + "))
                        + remark.apply(v))
            .toList();
    int last = items.size() - 1;
    if (shown.length < vertices.length) {
      return String.join(", ", items) + " and " + (vertices.length - shown.length) + " more";
    }
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** A label that two vertices share gets the vertex's name too, and one with a comma is quoted. */
  private String label(String name, Map<String, Long> uses) {
    String label = graph.label(graph.indexOf(name));
    String clear = uses.getOrDefault(label, 0L) > 1 ? label + " [" + name + "]" : label;
    return clear.contains(",") || clear.contains(" and ") ? '"' + clear + '"' : clear;
  }
}
