package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Cores;

/**
 * What a network shows of a graph: all of it, or else its hardest part. That is its innermost core,
 * since a vertex with few neighbors can always be colored last. Vertices that are marked, or in
 * conflict, come before that.
 *
 * @param degrees the shown vertices' degrees in the whole graph
 * @param remark what a reader must know about the picture, or nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Excerpts are never compared.
record Excerpt(Scene scene, int[] degrees, String remark) {
  private static final int MOST_VERTICES = 10_000;
  private static final int MOST_EDGES = 60_000;

  /** A part is no larger than can be read. */
  private static final int PART_VERTICES = 1500;

  private static final int PART_EDGES = 16_000;

  /** Around a core of fewer edges than this, the next ones are shown too. */
  private static final int FEW_EDGES = 1500;

  static Excerpt of(Scene scene) {
    Graph graph = scene.graph();
    int n = graph.vertexCount();
    if (isWhole(graph)) {
      int[] degrees = IntStream.range(0, n).map(graph::degree).toArray();
      return new Excerpt(scene, degrees, scene.placement().remark(graph));
    }
    if (needsWhole(scene)) {
      throw new IllegalArgumentException(
          graph + " is too large to show a growing class or trails as a network; use asMatrix()");
    }
    if (graph.edgeCount() == 0 && !scene.marks().singleOut()) {
      int[] some = IntStream.range(0, PART_VERTICES).toArray();
      return part(scene, some, "These are its first %,d vertices.", some.length);
    }
    Cores cores = Adjacency.of(graph).cores();
    int[] marked =
        Arrays.stream(Names.byImportance(scene)).filter(v -> Names.isMarked(scene, v)).toArray();
    if (marked.length > 0) {
      int[] part = grow(graph, cores, 0, marked);
      return part.length >= marked.length
          ? part(scene, part, "These %,d vertices are marked or lie near a mark.", part.length)
          : part(
              scene, part, "These are %,d of the %,d marked vertices.", part.length, marked.length);
    }
    int[] clashing =
        IntStream.range(0, n)
            .filter(v -> scene.color(v) >= 0)
            .filter(v -> Arrays.stream(graph.neighbors(v)).anyMatch(u -> scene.isConflict(u, v)))
            .toArray();
    if (clashing.length > 0) {
      int[] part = grow(graph, cores, 0, withPartners(scene, clashing));
      return part(
          scene,
          part,
          "These %,d vertices lie at conflicts, in which %,d take part.",
          part.length,
          clashing.length);
    }
    return hardest(scene, cores);
  }

  static boolean isWhole(Graph graph) {
    return graph.vertexCount() <= MOST_VERTICES && graph.edgeCount() <= MOST_EDGES;
  }

  /** Tells whether a vertex's look depends on others, which a part might lack. */
  static boolean needsWhole(Scene scene) {
    return scene.marks().openClass() >= 0 || scene.viewpoint().length > 0;
  }

  private static Excerpt hardest(Scene scene, Cores cores) {
    Graph graph = scene.graph();
    int innermost = cores.number[cores.order[0]];
    int k = innermost;
    if (!fits(graph, cores, k, PART_EDGES)) {
      int[] clique = scene.marks().clique().stream().mapToInt(v -> v).sorted().toArray();
      boolean inCore =
          clique.length > 0 && Arrays.stream(clique).allMatch(v -> cores.number[v] == innermost);
      int[] part = grow(graph, cores, k, inCore ? clique : new int[] {cores.order[0]});
      String what =
          "These are %,d vertices from its hardest part, in which %,d each have %,d or more neighbors.";
      return part(scene, part, what, part.length, cores.sizeOfCore(k), k);
    }
    while (k > 1 && fits(graph, cores, k - 1, FEW_EDGES)) {
      k--;
    }
    int size = cores.sizeOfCore(k);
    return part(
        scene,
        Arrays.copyOf(cores.order, size),
        "This is its hardest part, in which %,d vertices each have %,d or more neighbors.",
        size,
        cores.number[cores.order[size - 1]]);
  }

  private static boolean fits(Graph graph, Cores cores, int k, int mostEdges) {
    int size = cores.sizeOfCore(k);
    return size <= PART_VERTICES
        && IntStream.range(0, size)
                .flatMap(i -> Arrays.stream(graph.neighbors(cores.order[i])))
                .filter(u -> cores.number[u] >= k)
                .count()
            <= 2L * mostEdges;
  }

  /** Puts after each vertex one that it clashes with, so that a part holds both ends. */
  private static int[] withPartners(Scene scene, int[] clashing) {
    return Arrays.stream(clashing)
        .flatMap(
            v ->
                IntStream.concat(
                    IntStream.of(v),
                    Arrays.stream(scene.graph().neighbors(v))
                        .filter(u -> scene.isConflict(u, v))
                        .limit(1)))
        .distinct()
        .toArray();
  }

  /** Takes the first vertices, and then the nearest others of the k-core, the innermost first. */
  private static int[] grow(Graph graph, Cores cores, int k, int[] first) {
    int[] distance = new int[graph.vertexCount()];
    Arrays.fill(distance, -1);
    Arrays.stream(first).forEach(v -> distance[v] = 0);
    PriorityQueue<Integer> next =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(v -> distance[v])
                .thenComparingInt(v -> cores.rank[v]));
    boolean[] taken = new boolean[distance.length];
    int edges = 0;
    for (int count = 0; count < PART_VERTICES; count++) {
      boolean isFirst = count < first.length;
      if (edges >= (isFirst ? PART_EDGES : FEW_EDGES) || (!isFirst && next.isEmpty())) {
        break;
      }
      int v = isFirst ? first[count] : next.remove();
      taken[v] = true;
      for (int u : graph.neighbors(v)) {
        edges += taken[u] ? 1 : 0;
        if (distance[u] < 0 && cores.number[u] >= k) {
          distance[u] = distance[v] + 1;
          next.add(u);
        }
      }
    }
    return IntStream.range(0, taken.length).filter(v -> taken[v]).toArray();
  }

  private static Excerpt part(Scene scene, int[] vertices, String what, Object... numbers) {
    Graph graph = scene.graph();
    int[] kept = Arrays.stream(vertices).sorted().toArray();
    List<String> names = Arrays.stream(kept).mapToObj(graph::name).toList();
    Scene part =
        new Scene(
            graph.subgraph(names),
            Arrays.stream(kept).mapToObj(scene::color).toList(),
            scene.colorNames(),
            scene.heading(),
            scene.placement(),
            scene.marks().on(kept));
    String remark =
        String.format(
                Locale.ROOT,
                "The graph is too large to draw whole, with %,d vertices and %,d edges. ",
                graph.vertexCount(),
                graph.edgeCount())
            + String.format(Locale.ROOT, what, numbers);
    return new Excerpt(part, Arrays.stream(kept).map(graph::degree).toArray(), remark);
  }
}
