package org.chromant.internal.problem.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Memory;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.run.Run;

/**
 * Fixed and allowed colors as a plain graph, which has k colors exactly when the problem has.
 *
 * <p>A clique of anchors comes first, one for each color that is not interchangeable. Fixed
 * vertices merge into their color's anchor, and a vertex is joined to each anchor that its list
 * lacks. Without lists only fixed colors need anchors, so the graph is the same for every k.
 */
final class AnchorGraph {
  final Graph graph;
  private final Model model;
  private final int anchors;

  /** Each vertex's place in {@link #graph}. */
  private final int[] places;

  private AnchorGraph(Model model) {
    this.model = model;
    anchors = anchorCount(model);
    places = new int[model.graph.size];
    int size = anchors;
    for (int v = 0; v < places.length; v++) {
      places[v] = model.fixed[v] >= 0 ? model.fixed[v] : size++;
    }
    graph = anchors == 0 && model.hasAllVertices() ? model.groups.graph : build(size);
  }

  /**
   * Encodes the lists, unless the run stops first or the heap is too small. Short lists from many
   * colors take far more edges than the problem has.
   */
  static Optional<AnchorGraph> of(Model model, Run run) {
    long listed = IntStream.range(0, model.graph.size).filter(v -> model.list(v) != null).count();
    int anchors = anchorCount(model);
    double edges = model.graph.edgeCount() + anchors * (anchors / 2.0 + (double) listed);
    if (run.isCancelled() || (anchors > 0 && !Memory.holdsEdges(edges))) {
      return Optional.empty();
    }
    return Optional.of(new AnchorGraph(model)).filter(built -> !run.isCancelled());
  }

  private static int anchorCount(Model model) {
    return model.hasLists() ? model.k : model.fixedColors;
  }

  private Graph build(int size) {
    Adjacency source = model.graph;
    GraphBuilder builder = Graph.builder(size);
    for (int color = 0; color < anchors; color++) {
      for (int other = 0; other < color; other++) {
        builder.addEdge(other, color);
      }
    }
    for (int v = 0; v < source.size; v++) {
      for (int color = 0; color < anchors && model.list(v) != null; color++) {
        if (!model.permits(v, color)) {
          builder.addEdge(color, places[v]);
        }
      }
      for (int at = source.offsets[v]; at < source.offsets[v + 1] && source.targets[at] < v; at++) {
        builder.addEdge(places[source.targets[at]], places[v]);
      }
    }
    return builder.build();
  }

  /** Returns the problem's colors as colors of {@link #graph}. */
  int[] encode(int[] colors) {
    int[] encoded = IntStream.range(0, graph.vertexCount()).toArray();
    for (int v = 0; v < places.length; v++) {
      encoded[places[v]] = colors[v];
    }
    return encoded;
  }

  /** Reads what it can of any colors on {@link #graph}. Of too many classes, the lightest go. */
  int[] decode(int[] encoded) {
    int[] colorOfClass = Colors.blank(Colors.span(encoded));
    Deque<Integer> spare = new ArrayDeque<>();
    for (int color : model.roomiestFirst()) {
      if (color < anchors && encoded[color] >= 0 && colorOfClass[encoded[color]] < 0) {
        colorOfClass[encoded[color]] = color;
      } else {
        spare.add(color);
      }
    }
    int[] classes = Arrays.stream(places).map(place -> encoded[place]).toArray();
    long[] prices = new long[colorOfClass.length];
    for (int v = 0; v < classes.length; v++) {
      if (classes[v] >= 0) {
        prices[classes[v]] += model.prices[v];
      }
    }
    IntStream.range(0, prices.length)
        .filter(c -> colorOfClass[c] < 0)
        .boxed()
        .sorted(Comparator.comparingLong(c -> -prices[c]))
        .limit(spare.size())
        .forEachOrdered(c -> colorOfClass[c] = spare.remove());
    return GreedyFill.from(
        model, Arrays.stream(classes).map(c -> c < 0 ? -1 : colorOfClass[c]).toArray());
  }

  /** Returns the problem's own vertices among some of {@link #graph}, without the fixed ones. */
  int[] vertices(int[] encoded) {
    boolean[] chosen = new boolean[graph.vertexCount()];
    for (int place : encoded) {
      chosen[place] = place >= anchors;
    }
    return IntStream.range(0, places.length).filter(v -> chosen[places[v]]).toArray();
  }

  /**
   * Returns the vertices behind a proof about {@link #graph}, with the fixed ones that it needs.
   */
  int[] witness(int[] encoded) {
    boolean[] chosen = new boolean[places.length];
    boolean[] shown = new boolean[model.fixedColors];
    for (int v : vertices(encoded)) {
      chosen[v] = true;
      Arrays.fill(shown, false);
      for (int at = model.graph.offsets[v]; at < model.graph.offsets[v + 1]; at++) {
        int u = model.graph.targets[at];
        if (model.fixed[u] >= 0 && !shown[model.fixed[u]] && model.permits(v, model.fixed[u])) {
          shown[model.fixed[u]] = true;
          chosen[u] = true;
        }
      }
    }
    return IntStream.range(0, places.length).filter(v -> chosen[v]).toArray();
  }
}
