package org.chromant.internal.io.text;

import org.chromant.Graph;
import org.chromant.GraphBuilder;

/** A graph builder that holds a file to the limits, and names the line that breaks one. */
public final class EdgeCollector {
  private final Input input;
  private final GraphBuilder builder;
  public final TypedNames<Integer> typed;
  private int edges;

  public EdgeCollector(Input input) {
    this(input, 0);
  }

  /** Starts with vertices named "1" to {@code numbered}. */
  public EdgeCollector(Input input, int numbered) {
    this.input = input;
    this.builder = Graph.builder(numbered);
    this.typed = new TypedNames<>(input, false);
  }

  public int vertex(int line, String name) {
    int vertex = builder.addVertex(name);
    if (vertex == Limits.VERTICES) {
      throw input.error(line, Limits.exceeded("the number of vertices", Limits.VERTICES));
    }
    return vertex;
  }

  /** Adds a name that a person typed. Its respellings are the first spelling's vertex. */
  public int typedVertex(int line, String name) {
    return typed.get(line, name, first -> vertex(line, first));
  }

  /** Refuses a number of edges about to be added, before any of them takes memory. */
  public void expect(int line, long more) {
    if (edges + more > Limits.EDGES) {
      throw input.error(line, Limits.exceeded("the number of edges", Limits.EDGES));
    }
  }

  public void edge(int line, int u, int v) {
    expect(line, 1);
    edges++;
    if (u == v) {
      typed.checkLoop(line, u);
    }
    input.samples.add(line, u, v);
    builder.addEdge(u, v);
  }

  public int vertexCount() {
    return builder.vertexCount();
  }

  public void markDirected() {
    builder.directed(true);
  }

  public Graph build() {
    typed.report();
    return builder.build();
  }
}
