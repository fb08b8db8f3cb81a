package org.chromant.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.jspecify.annotations.Nullable;

/** The colors that a run starts from, and what it inherits if an earlier run made them. */
public final class Start {
  /** No text can stand for a coloring, so results record it as they do a user's own rule. */
  public static final Setting<Start> SETTING =
      new Setting<>("start", Start::read, start -> Setting.CUSTOM);

  private final Graph graph;
  private final int[] colors;
  private final List<String> colorNames;
  private final @Nullable Legacy legacy;

  /** The colors are places in {@code colorNames}. They may clash, or be -1 for none. */
  public Start(Graph graph, int[] colors, List<String> colorNames) {
    this(graph, colors, colorNames, null);
  }

  private Start(Graph graph, int[] colors, List<String> colorNames, @Nullable Legacy legacy) {
    this.graph = graph;
    this.colors = colors;
    this.colorNames = colorNames;
    this.legacy = legacy;
  }

  private static Start read(Object value) {
    if (value instanceof Start start) {
      return start;
    } else if (value instanceof Coloring coloring) {
      return of(coloring, null);
    } else if (value instanceof Result result) {
      return of(result.coloring(), Legacy.of(result));
    }
    throw Setting.refusal(
        "start", "a Coloring or a Result (the command takes --start FILE)", value);
  }

  private static Start of(Coloring coloring, @Nullable Legacy legacy) {
    return new Start(coloring.graph(), coloring.toArray(), coloring.colorNames(), legacy);
  }

  public List<String> colorNames() {
    return colorNames;
  }

  Optional<Legacy> legacy() {
    return Optional.ofNullable(legacy);
  }

  /**
   * Returns the color that each vertex of a graph has here under its name, or -1.
   *
   * @throws IllegalArgumentException if the two graphs have no name in common
   */
  public int[] colorsOn(Graph other) {
    int[] places =
        IntStream.range(0, other.vertexCount())
            .mapToObj(other::name)
            .mapToInt(name -> graph.contains(name) ? graph.indexOf(name) : -1)
            .toArray();
    if (graph.vertexCount() > 0 && Arrays.stream(places).allMatch(v -> v < 0)) {
      throw new IllegalArgumentException(
          "the start is a coloring of %s, which has no vertex name in common with %s"
              .formatted(graph, other));
    }
    return Arrays.stream(places).map(v -> v < 0 ? -1 : colors[v]).toArray();
  }

  /**
   * Returns a proper and complete coloring. Of two neighbors with one color, the one in the deeper
   * core keeps it. The vertices that then have none get their lowest free colors.
   */
  static int[] repaired(Adjacency graph, int[] wanted) {
    int[] colors = Colors.compact(wanted.clone());
    if (Colors.isComplete(colors) && graph.isProper(colors)) {
      return colors;
    }
    int[] kept = Colors.blank(graph.size);
    for (int v : graph.cores().order) {
      boolean clashes = false;
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        clashes |= kept[graph.targets[at]] == colors[v];
      }
      kept[v] = clashes ? -1 : colors[v];
    }
    return Colors.compact(FirstFit.complete(graph, graph.cores().order, kept));
  }
}
