package org.chromant.internal.io;

import java.util.List;
import org.chromant.Graph;
import org.chromant.io.Enrollments;
import org.jspecify.annotations.Nullable;

/**
 * What a file held.
 *
 * @param enrollments those behind the graph, if it was made from some
 * @param rules what the file asks besides the edges: each a rule's word, a vertex and a value
 * @param samples a few rows with the edges that they gave, if the file is a table
 * @param isOfColumns whether the vertices are a matrix's columns
 */
public record Parsed(
    Graph graph,
    @Nullable Enrollments enrollments,
    List<List<String>> rules,
    List<String> samples,
    boolean isOfColumns) {
  public Parsed(Graph graph, @Nullable Enrollments enrollments) {
    this(graph, enrollments, List.of(), List.of(), false);
  }
}
