package org.chromant.instances;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.map.Island;

/**
 * Generated graphs, with vertices named "1", "2" and so on, except on a map. A seed gives the same
 * graph on every JDK. A random graph keeps its arguments in {@link Graph#parameters()}, as n, p, m,
 * k, r and graph_seed.
 *
 * <pre>{@code
 * Graph random = Generators.gnp(250, 0.5, 1);
 * Graph hidden = Generators.planted(300, 10, 0.5, 1); // 10 colors are enough
 * }</pre>
 */
public final class Generators {
  private Generators() {}

  /** G(n, p), like the DSJC graphs: each pair is an edge with this probability. */
  public static Graph gnp(int vertices, double probability, long seed) {
    Graph graph = acrossClasses(vertices, Math.max(1, vertices), probability, seed);
    return described(graph, "G(" + vertices + ", " + probability + ")", seed, "p", probability);
  }

  /** G(n, m): exactly this many edges, chosen uniformly. */
  public static Graph gnm(int vertices, int edges, long seed) {
    checkSize(vertices, edges, pairs(vertices));
    Rng random = new Rng(seed);
    EdgeSet set = new EdgeSet(vertices, edges, random);
    set.fillAcrossClasses(vertices, random);
    return described(set.build(), "G(" + vertices + ", " + edges + " edges)", seed, "m", edges);
  }

  /**
   * Hides a coloring: the vertices are dealt into classes of equal size, and each pair from two
   * classes is an edge with this probability.
   */
  public static Graph planted(int vertices, int colors, double probability, long seed) {
    String title = "planted(" + vertices + ", " + colors + ", " + probability + ")";
    Graph graph = acrossClasses(vertices, colors, probability, seed);
    return described(graph, title, seed, "p", probability).withParameter("k", colors);
  }

  private static Graph acrossClasses(int vertices, int colors, double probability, long seed) {
    check("vertices", vertices, 0, Limits.VERTICES);
    check("colors", colors, 1, Math.max(1, vertices));
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("probability must be from 0 to 1, not " + probability);
    }
    check("the expected edges", (long) (probability * (double) pairs(vertices)), 0, Limits.EDGES);
    Rng random = new Rng(seed);
    int[] rank = EdgeSet.shuffled(vertices, random);
    GraphBuilder builder = Graph.builder(vertices);
    // The gaps between edges are geometric, so the cost follows the edges and not the pairs.
    double logMiss = StrictMath.log1p(-probability);
    int u = 1;
    long v = -1;
    while (probability > 0 && u < vertices) {
      v += 1 + (long) Math.min(1e18, StrictMath.log1p(-random.nextDouble()) / logMiss);
      while (v >= u && u < vertices) {
        v -= u++;
      }
      if (u < vertices && rank[u] % colors != rank[(int) v] % colors) {
        builder.addEdge(u, (int) v);
      }
    }
    return builder.build();
  }

  /**
   * A graph in Leighton's manner, like le450_15c: cliques of four sizes laid across hidden classes,
   * until there are exactly this many edges. It needs exactly this many colors.
   */
  public static Graph leighton(int vertices, int colors, int edges, long seed) {
    check("vertices", vertices, 1, Limits.VERTICES);
    check("colors", colors, 1, vertices);
    int size = vertices / colors;
    int larger = vertices % colors;
    long across = pairs(vertices) - larger * pairs(size + 1) - (colors - larger) * pairs(size);
    check("edges", edges, pairs(colors), Math.min(across, Limits.EDGES));
    Rng random = new Rng(seed);
    EdgeSet set = new EdgeSet(vertices, edges, random);
    // The largest cliques give 40% of the edges, the next 30% and 10%, and single edges the rest.
    double[] shareLeft = {0.6, 0.3, 0.2};
    for (int tier = 0; tier < shareLeft.length; tier++) {
      int cliqueSize = Math.max(2, colors * (3 - tier) / 3);
      while (set.missing() > shareLeft[tier] * edges) {
        int[] clique = EdgeSet.shuffled(colors, random);
        for (int i = 0; i < cliqueSize; i++) {
          clique[i] += colors * random.nextInt(size + (clique[i] < larger ? 1 : 0));
          for (int j = 0; j < i; j++) {
            set.add(clique[i], clique[j]);
          }
        }
      }
    }
    set.fillAcrossClasses(colors, random);
    String title = "leighton(" + vertices + ", " + colors + ", " + edges + ")";
    return described(set.build(), title, seed, "m", edges).withParameter("k", colors);
  }

  /** Random points in the unit square, joined when at most this far apart, like DSJR500.5. */
  public static Graph geometric(int vertices, double radius, long seed) {
    check("vertices", vertices, 0, Limits.VERTICES);
    if (!(radius >= 0)) {
      throw new IllegalArgumentException("radius must be 0 or more, not " + radius);
    }
    double share = Math.min(1, Math.PI * radius * radius);
    check("the expected edges", (long) (share * (double) pairs(vertices)), 0, Limits.EDGES);
    double[][] points = points(vertices, seed);
    int[] order =
        IntStream.range(0, vertices)
            .boxed()
            .sorted(Comparator.comparingDouble(v -> points[v][0]))
            .mapToInt(v -> v)
            .toArray();
    GraphBuilder builder = Graph.builder(vertices);
    for (int i = 0; i < vertices; i++) {
      double[] point = points[order[i]];
      for (int j = i + 1; j < vertices && points[order[j]][0] - point[0] <= radius; j++) {
        if (squaredDistance(point, points[order[j]]) <= radius * radius) {
          builder.addEdge(order[i], order[j]);
        }
      }
    }
    String title = "geometric(" + vertices + ", " + radius + ")";
    return described(builder.build(), title, seed, "r", Math.min(radius, Double.MAX_VALUE));
  }

  /**
   * A sparse graph with hubs, like a social network: exactly this many edges, with degrees that
   * follow a power law of exponent 2.5 (Chung and Lu's model). Time and memory are linear.
   */
  public static Graph powerLaw(int vertices, int edges, long seed) {
    checkSize(vertices, edges, pairs(vertices));
    Rng random = new Rng(seed);
    EdgeSet set = new EdgeSet(vertices, edges, random);
    while (set.missing() > 0) {
      // The cube of a uniform draw picks vertex i in proportion to i^(-2/3).
      double u = random.nextDouble();
      double v = random.nextDouble();
      set.add((int) (u * u * u * vertices), (int) (v * v * v * vertices));
    }
    return described(set.build(), "powerLaw(" + vertices + ", " + edges + ")", seed, "m", edges);
  }

  /**
   * An invented island of regions with invented names, joined where they share a border. It is
   * drawn as a map, and like every map it can be colored with four colors.
   *
   * @since 1.1
   */
  public static Graph map(int regions, long seed) {
    check("regions", regions, 1, 1_000_000);
    return described(Island.invent(regions, seed), "map(" + regions + ")", seed, "n", regions);
  }

  /** The queen graph of a square board. */
  public static Graph queen(int side) {
    return queen(side, side);
  }

  /**
   * Joins the squares of a board that share a row, column or diagonal. Squares are numbered row by
   * row, and the title is like "queen8_8", as in DIMACS.
   */
  public static Graph queen(int rows, int columns) {
    check("rows", rows, 1, 300);
    check("columns", columns, 1, 300);
    GraphBuilder builder = Graph.builder(rows * columns);
    int[][] directions = {{0, 1}, {1, -1}, {1, 0}, {1, 1}};
    for (int square = 0; square < rows * columns; square++) {
      for (int[] step : directions) {
        int row = square / columns + step[0];
        int column = square % columns + step[1];
        for (; row < rows && column >= 0 && column < columns; row += step[0], column += step[1]) {
          builder.addEdge(square, row * columns + column);
        }
      }
    }
    return builder.build().withTitle("queen" + rows + "_" + columns);
  }

  /**
   * A Mycielski graph, numbered as in DIMACS: it has no triangle, yet needs {@code order + 1}
   * colors. Order 1 is an edge, 2 a five-cycle, and 3 ("myciel3") has 11 vertices.
   */
  public static Graph mycielski(int order) {
    check("order", order, 1, 15);
    Graph graph = Graph.builder(2).addEdge(0, 1).build();
    for (int step = 1; step < order; step++) {
      int n = graph.vertexCount();
      GraphBuilder next = Graph.builder(2 * n + 1);
      graph.forEachEdge((u, v) -> next.addEdge(u, v).addEdge(u, n + v).addEdge(n + u, v));
      for (int v = 0; v < n; v++) {
        next.addEdge(n + v, 2 * n);
      }
      graph = next.build();
    }
    return graph.withTitle("myciel" + order);
  }

  /** Gives a random graph its title, and the numbers that an experiment makes columns of. */
  private static Graph described(Graph graph, String title, long seed, String name, double value) {
    return graph
        .withTitle(title)
        .withParameter("n", graph.vertexCount())
        .withParameter(name, value)
        .withParameter("graph_seed", (double) seed);
  }

  static double[][] points(int count, long seed) {
    Rng random = new Rng(seed);
    double[][] points = new double[count][];
    for (int v = 0; v < count; v++) {
      points[v] = new double[] {random.nextDouble(), random.nextDouble()};
    }
    return points;
  }

  static double squaredDistance(double[] a, double[] b) {
    return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
  }

  private static long pairs(int count) {
    return count * (count - 1L) / 2;
  }

  private static void checkSize(int vertices, int edges, long possible) {
    check("vertices", vertices, 0, Limits.VERTICES);
    check("edges", edges, 0, Math.min(possible, Limits.EDGES));
  }

  private static void check(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}
