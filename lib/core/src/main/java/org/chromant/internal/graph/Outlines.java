package org.chromant.internal.graph;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chromant.Graph;
import org.jspecify.annotations.Nullable;

/** The shapes of a graph's vertices, when the graph is a map. Nobody may write to the arrays. */
public abstract class Outlines {
  private static volatile @Nullable Function<Graph, Optional<Outlines>> reader;
  private static volatile @Nullable BiFunction<Graph, Outlines, Graph> attacher;

  /** Lets maps be made and drawn in other packages, with no public method on the graph. */
  public static void grantAccess(
      Function<Graph, Optional<Outlines>> read, BiFunction<Graph, Outlines, Graph> attach) {
    reader = read;
    attacher = attach;
  }

  /** Returns a graph's shapes, if it is a map. */
  public static Optional<Outlines> of(Graph graph) {
    return Objects.requireNonNull(reader).apply(graph);
  }

  /** Returns a graph as a map with these shapes. */
  public final Graph attachTo(Graph graph) {
    return Objects.requireNonNull(attacher).apply(graph, this);
  }

  /**
   * Returns a region's rings, each as x0, y0, x1, y1 and so on, with north at larger y. A point is
   * in the region if it is inside an odd number of them, which covers holes and islands.
   */
  public abstract double[][] rings(int region);

  /** Returns a point {x, y} well inside a region, for its label, or null if it has no shape. */
  public abstract double @Nullable [] center(int region);

  /** Tells whether x and y are degrees of longitude and latitude. */
  public abstract boolean isGeographic();

  /** Returns the shapes of these regions alone, in this order. */
  public Outlines select(int[] regions) {
    return new Part(this, regions);
  }

  /** Some regions of a map. */
  public static final class Part extends Outlines {
    public final Outlines whole;

    /** Each region's number in the whole map. */
    public final int[] regions;

    private Part(Outlines whole, int[] regions) {
      this.whole = whole;
      this.regions = regions;
    }

    @Override
    public double[][] rings(int region) {
      return whole.rings(regions[region]);
    }

    @Override
    public double @Nullable [] center(int region) {
      return whole.center(regions[region]);
    }

    @Override
    public boolean isGeographic() {
      return whole.isGeographic();
    }

    @Override
    public Outlines select(int[] some) {
      return whole.select(Arrays.stream(some).map(region -> regions[region]).toArray());
    }
  }
}
