package org.chromant.internal.edge;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.EdgeList;
import org.chromant.internal.graph.Memory;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Run;

/** A graph's edges, numbered in the order of {@link Graph#forEachEdge}. */
public final class Edges {
  final Adjacency graph;

  /** The edge at each place of the graph's {@code targets}. */
  final int[] at;

  final int[] lowEnds;
  final int[] highEnds;
  private final Graph source;

  public Edges(Graph source) {
    this.source = source;
    graph = Adjacency.of(source);
    at = new int[graph.targets.length];
    lowEnds = new int[graph.edgeCount()];
    highEnds = new int[graph.edgeCount()];
    int[] next = graph.offsets.clone();
    int edge = 0;
    for (int u = 0; u < graph.size; u++) {
      for (int place = next[u]; place < graph.offsets[u + 1]; place++, edge++) {
        lowEnds[edge] = u;
        highEnds[edge] = graph.targets[place];
        at[place] = edge;
        at[next[graph.targets[place]]++] = edge;
      }
    }
  }

  int otherEnd(int edge, int end) {
    return lowEnds[edge] + highEnds[edge] - end;
  }

  /** Returns the graph whose vertices are these edges, joined where they meet. */
  public Graph lineGraph(boolean withRepeats) {
    int[] ends = ends(withRepeats);
    int[][] endsAt = Colors.classes(ends);
    double pairs =
        Arrays.stream(endsAt).mapToDouble(own -> own.length * (own.length - 1.0) / 2).sum();
    if (!Memory.holdsEdges(pairs)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "coloring the edges of %s would take %,.0f MB for the %,.0f pairs that meet, and"
                  + " %,.0f MB of the heap can be used; raise the heap with -Xmx",
              source.title(),
              Memory.BYTES_AN_EDGE * pairs / 1e6,
              pairs,
              Memory.budget() / 1e6));
    }
    boolean dashes = IntStream.range(0, graph.size).anyMatch(v -> source.name(v).contains("-"));
    GraphBuilder builder = Graph.builder();
    for (int edge = 0; 2 * edge < ends.length; edge++) {
      String name =
          source.name(ends[2 * edge]) + (dashes ? " -- " : "-") + source.name(ends[2 * edge + 1]);
      while (builder.addVertex(name) != edge) {
        name += " (" + (edge + 1) + ")";
      }
    }
    for (int[] own : endsAt) {
      for (int first = 0; first < own.length; first++) {
        for (int second = first + 1; second < own.length; second++) {
          int u = own[first];
          int v = own[second];
          // Edges that repeat a pair meet at both ends, and are joined at the lower.
          if (ends[u ^ 1] != ends[v ^ 1] || ends[u] < ends[u ^ 1]) {
            builder.addEdge(u / 2, v / 2);
          }
        }
      }
    }
    // A coloring of the edges must not replace the graph's files either.
    Metadata files = Metadata.NONE;
    for (Path file : Metadata.of(source).sources()) {
      files = files.withSource(file);
    }
    return files.attachTo(builder.build().withTitle("edges of " + source.title()));
  }

  /** Returns two ends for each edge: as the file gave them, if some repeat a pair and count. */
  private int[] ends(boolean withRepeats) {
    EdgeList given = withRepeats ? Metadata.of(source).edges() : null;
    int[] rows =
        IntStream.range(0, given == null ? 0 : given.size())
            .filter(e -> given != null && given.source(e) != given.target(e))
            .flatMap(e -> IntStream.of(Objects.requireNonNull(given).source(e), given.target(e)))
            .toArray();
    return rows.length > 2 * lowEnds.length
        ? rows
        : IntStream.range(0, lowEnds.length)
            .flatMap(e -> IntStream.of(lowEnds[e], highEnds[e]))
            .toArray();
  }

  /** Returns the names that an edge would have with its ends the other way round. */
  public static Stream<String> reversals(String name) {
    String dash = name.contains(" -- ") ? " -- " : "-";
    return IntStream.range(0, name.length())
        .filter(i -> name.startsWith(dash, i))
        .mapToObj(i -> name.substring(i + dash.length()) + dash + name.substring(0, i));
  }

  /**
   * Bounds the colors by the edges at one vertex, and by counting: among n vertices one color fits
   * on at most n/2 edges, rounded down.
   */
  public void bound(Run run) {
    int hub = 0;
    while (graph.degree(hub) < graph.maxDegree) {
      hub++;
    }
    run.offerClique(edgesAt(hub).toArray());
    for (int[] component : graph.cores().components(1)) {
      long count = Arrays.stream(component).mapToLong(graph::degree).sum() / 2;
      if (count > (long) graph.maxDegree * (component.length / 2)) {
        int[] all = Arrays.stream(component).flatMap(this::edgesAt).sorted().distinct().toArray();
        run.prove(Proof.byDivision(Proof.Kind.MATCHING_SIZE, all, count, component.length / 2));
      }
    }
  }

  private IntStream edgesAt(int v) {
    return Arrays.stream(at, graph.offsets[v], graph.offsets[v + 1]);
  }
}
