package org.chromant.lab.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Components;
import org.chromant.internal.graph.Rng;

/**
 * The layout of a network. Each component starts from a {@link PivotLayout}; then edges pull and
 * all vertices push, and at last the components are packed.
 *
 * <p>The push is bounded nearby and fades with distance, after F. Zhong and others, "Force-directed
 * graph layouts revisited: a new force based on the t-distribution" (2023). Where paths are short,
 * as in a social network, springs would draw all into one ball. There an edge's pull fades with its
 * length too, so tight groups stay together and apart from each other.
 */
public final class ForceLayout {
  private static final int STEPS = 200;
  private static final double MOMENTUM = 0.8;
  private static final int TURNS = 60;
  private static final int LARGEST_CIRCLE = 60;

  /** A component has long paths if its diameter is over this many times the log of its size. */
  private static final double LONG_PATHS = 2.5;

  /** A component of up to this many vertices has no groups worth showing. */
  private static final int SMALL = 20;

  /** With fewer edges a vertex than this, a component is nearly a tree, whose arms may curl up. */
  private static final double FEW_CYCLES = 1.2;

  private static final Forces FOR_SHAPE = new Forces(0.12, 0, 1, 1, 0.01, 0);
  private static final Forces FOR_BRANCHES = new Forces(0.3, 0, 1, 1, 0.1, 0.03);
  private static final Forces FOR_GROUPS = new Forces(0.002, 1, 0.25, 4, 0.02, 0.002);

  /**
   * @param spring the pull that grows with an edge's length
   * @param grip the pull that fades with it
   * @param bridge the share of both for an edge whose ends have no neighbor in common
   * @param headStart the factor on both at the first step, so that groups form before they spread
   * @param farPush the part of the push that fades slowly
   * @param gravity the pull toward the middle, which keeps stragglers from shrinking the picture
   */
  private record Forces(
      double spring,
      double grip,
      double bridge,
      double headStart,
      double farPush,
      double gravity) {}

  private final Forces forces;
  private final Adjacency graph;
  private final double[] x;
  private final double[] y;

  /** Each edge's strength, in the order of the graph's targets. */
  private final double[] weights;

  private ForceLayout(Adjacency graph, Rng random) {
    this.graph = graph;
    double[][] axes = PivotLayout.axes(graph, random);
    x = axes[0];
    y = axes[1];
    forces = forcesFor(graph);
    weights = weights(graph, forces.bridge());
    double scale = 1 / Math.max(1e-9, meanEdgeLength());
    for (int v = 0; v < graph.size; v++) {
      // Vertices with the same neighbors start on one point, and no force would part them.
      x[v] = scale * x[v] + 0.5 * random.nextDouble();
      y[v] = scale * y[v] + 0.5 * random.nextDouble();
    }
  }

  /** Returns a point {x, y} for each vertex. Together they fill a page of this width to height. */
  public static double[][] place(Adjacency graph, long seed, double aspect) {
    double[][] points = new double[graph.size][];
    List<double[][]> pieces = new ArrayList<>();
    int[] scratch = new int[graph.size];
    for (int[] members : Components.largestFirst(graph)) {
      double[][] piece =
          members.length == 1
              ? new double[1][2]
              : connected(graph.induced(members, scratch), seed, aspect);
      pieces.add(piece);
      for (int i = 0; i < members.length; i++) {
        points[members[i]] = piece[i];
      }
    }
    Packing.arrange(pieces, aspect);
    return points;
  }

  /** Returns this many points on a circle of radius 1, clockwise from the top. */
  public static double[][] circle(int count) {
    double[][] points = new double[count][];
    double turn = 2 * Math.PI / count;
    Arrays.setAll(points, v -> new double[] {StrictMath.sin(v * turn), -StrictMath.cos(v * turn)});
    return points;
  }

  private static double[][] connected(Adjacency graph, long seed, double aspect) {
    if (graph.size > 4 && graph.size <= LARGEST_CIRCLE && graph.density() == 1) {
      // Forces would put some of a clique's vertices inside, under the others' edges.
      double[][] places = circle(graph.size);
      int[] order = IntStream.range(0, graph.size).toArray();
      new Rng(seed).shuffle(order, order.length);
      return Arrays.stream(order).mapToObj(v -> places[v]).toArray(double[][]::new);
    }
    return turned(new ForceLayout(graph, new Rng(seed)).settle(), aspect);
  }

  private static Forces forcesFor(Adjacency graph) {
    boolean isRing = graph.maxDegree == 2 && graph.edgeCount() == graph.size;
    if (graph.size <= SMALL || isRing) {
      return FOR_SHAPE;
    }
    if (PivotLayout.diameter(graph) <= LONG_PATHS * StrictMath.log(graph.size)) {
      return FOR_GROUPS;
    }
    return graph.edgeCount() < FEW_CYCLES * graph.size ? FOR_BRANCHES : FOR_SHAPE;
  }

  private double[][] settle() {
    int n = graph.size;
    Repulsion repulsion = new Repulsion(x, y, forces.farPush());
    double[] forceX = new double[n];
    double[] forceY = new double[n];
    double[] speedX = new double[n];
    double[] speedY = new double[n];
    for (int step = 0; step < STEPS; step++) {
      repulsion.push(forceX, forceY);
      double heat = 1 - 0.9 * step / STEPS;
      double boost = 1 + (forces.headStart() - 1) * Math.max(0, 1 - 2.0 * step / STEPS);
      for (int v = 0; v < n; v++) {
        forceX[v] -= forces.gravity() * x[v];
        forceY[v] -= forces.gravity() * y[v];
        // A vertex with many edges takes shorter steps, or it would swing ever wider.
        double stride = heat / (0.15 + pull(v, boost, forceX, forceY));
        speedX[v] = MOMENTUM * speedX[v] + stride * forceX[v];
        speedY[v] = MOMENTUM * speedY[v] + stride * forceY[v];
      }
      for (int v = 0; v < n; v++) {
        x[v] += speedX[v];
        y[v] += speedY[v];
      }
    }
    double[][] points = new double[n][];
    Arrays.setAll(points, v -> new double[] {x[v], y[v]});
    return points;
  }

  /** Returns the points at the angle at which they can be drawn largest. */
  private static double[][] turned(double[][] points, double aspect) {
    double[][] best = points;
    double leastExtent = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < TURNS; turn++) {
      double[][] tried = StressLayout.turned(points, Math.PI * turn / TURNS);
      Bounds box = Bounds.of(tried);
      // The area counts too, or a row of dots would run from corner to corner.
      double extent =
          Math.max(box.width(), aspect * box.height()) + Math.sqrt(box.width() * box.height());
      if (extent < leastExtent) {
        leastExtent = extent;
        best = tried;
      }
    }
    return best;
  }

  /** Adds the pull of a vertex's edges to its force, and returns their stiffness together. */
  private double pull(int v, double boost, double[] forceX, double[] forceY) {
    double stiffness = 0;
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      double dx = x[graph.targets[at]] - x[v];
      double dy = y[graph.targets[at]] - y[v];
      double strength =
          weights[at] * boost * (forces.spring() + forces.grip() / (1 + dx * dx + dy * dy));
      forceX[v] += strength * dx;
      forceY[v] += strength * dy;
      stiffness += strength;
    }
    return stiffness;
  }

  /** An edge is strong where its ends share their neighbors, and weak between two groups. */
  private static double[] weights(Adjacency graph, double bridge) {
    double[] weights = new double[graph.targets.length];
    int[] seenFrom = new int[graph.size];
    Arrays.fill(seenFrom, -1);
    for (int v = 0; v < graph.size; v++) {
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        seenFrom[graph.targets[at]] = v;
      }
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        int u = graph.targets[at];
        int shared = 0;
        for (int next = graph.offsets[u]; next < graph.offsets[u + 1]; next++) {
          shared += seenFrom[graph.targets[next]] == v ? 1 : 0;
        }
        double fewer = Math.min(graph.degree(u), graph.degree(v));
        double share = (shared + 1) / fewer;
        weights[at] = (bridge + (1 - bridge) * share * share) / Math.sqrt(fewer);
      }
    }
    return weights;
  }

  private double meanEdgeLength() {
    double sum = 0;
    for (int v = 0; v < graph.size; v++) {
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
        double dx = x[graph.targets[at]] - x[v];
        double dy = y[graph.targets[at]] - y[v];
        sum += Math.sqrt(dx * dx + dy * dy);
      }
    }
    return sum / graph.targets.length;
  }
}
