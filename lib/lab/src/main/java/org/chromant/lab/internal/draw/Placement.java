package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.graph.Places;
import org.chromant.internal.text.Phrases;
import org.chromant.lab.internal.layout.ForceLayout;
import org.chromant.lab.internal.layout.StressLayout;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose of a drawing's form and of its vertices' places. Null leaves a choice open.
 *
 * @param seed picks a computed layout, even for a graph that has places of its own
 * @param given a point {x, y} for each vertex, at any scale, with y growing downward
 * @param isExact whether the given points form a pattern, which no dot may leave to make room
 */
public record Placement(
    @Nullable Form form,
    @Nullable Long seed,
    @Nullable Function<Graph, double[][]> given,
    boolean isExact) {
  /** Lets a map be a map, and a queen graph a board. */
  public static final Placement DEFAULT = new Placement(null, null, null, false);

  /** Every frame of an animation asks again, and a layout takes long. */
  private static final Map<Adjacency, Map<String, double[][]>> LAYOUTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  public Placement as(Form other) {
    return new Placement(other, seed, given, isExact);
  }

  public Placement bySeed(long other) {
    return new Placement(formWithPlaces(), other, null, false);
  }

  public Placement inCircle() {
    return new Placement(
        formWithPlaces(), null, graph -> ForceLayout.circle(graph.vertexCount()), true);
  }

  public Placement inRows(Graph graph, String... rows) {
    double[][] points = new double[graph.vertexCount()][];
    int named = 0;
    for (int y = 0; y < rows.length; y++) {
      String[] names = rows[y].strip().split("\\s+", -1);
      for (int x = 0; x < names.length; x++) {
        if (!names[x].equals(".") && !names[x].isEmpty()) {
          points[graph.indexOf(names[x])] = new double[] {x, y};
          named++;
        }
      }
    }
    if (named != points.length || Arrays.stream(points).anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException(
          "the rows must name each of the " + points.length + " vertices once");
    }
    return new Placement(formWithPlaces(), null, byName(graph, points), true);
  }

  /** Takes the places that a graph's attributes give, which every vertex must have. */
  public Placement atPlacesOf(Graph graph) {
    List<String> lacking = unplaced(graph);
    if (!lacking.isEmpty()) {
      throw new IllegalArgumentException(
          "every vertex needs a place, and there is none for "
              + Phrases.list(lacking)
              + "; a subgraph of the others can be drawn");
    }
    return new Placement(formWithPlaces(), null, byName(graph, attributePlaces(graph)), false);
  }

  /** Returns the points that are not for us to choose: the user's, the file's, or a map's. */
  Optional<double[][]> fixed(Graph graph) {
    if (given != null) {
      return Optional.of(given.apply(graph));
    }
    if (seed != null) {
      return Optional.empty();
    }
    Optional<Outlines> map = Outlines.of(graph);
    if (map.isPresent()) {
      return Atlas.centers(map.get(), graph.vertexCount());
    }
    return unplaced(graph).isEmpty() ? Optional.of(attributePlaces(graph)) : Optional.empty();
  }

  /** Says why the file's own places are not used, if it has some and they were wanted. */
  String remark(Graph graph) {
    int lacking = unplaced(graph).size();
    return given != null || seed != null || lacking == 0 || lacking == graph.vertexCount()
        ? ""
        : "The layout is computed, as there is no place for "
            + Phrases.count(lacking, "vertex")
            + ".";
  }

  /** Returns points that are evenly spaced, as discs with names in them need. */
  double[][] forDiscs(Graph graph) {
    return fixedOr(graph, "stress", () -> StressLayout.place(graph, seedOrOne()));
  }

  /** Returns points that keep groups together, for a page of the network's shape. */
  double[][] forDots(Graph graph) {
    return fixedOr(
        graph, "forces", () -> ForceLayout.place(Adjacency.of(graph), seedOrOne(), Dots.ASPECT));
  }

  private double[][] fixedOr(Graph graph, String method, Supplier<double[][]> layout) {
    return fixed(graph)
        .orElseGet(
            () ->
                LAYOUTS
                    .computeIfAbsent(Adjacency.of(graph), key -> new ConcurrentHashMap<>())
                    .computeIfAbsent(method + seedOrOne(), key -> layout.get()));
  }

  private long seedOrOne() {
    return seed == null ? 1 : seed;
  }

  /** A matrix has no places, so the later choice wins. */
  private @Nullable Form formWithPlaces() {
    return form == Form.MATRIX ? null : form;
  }

  /** Tells whether a graph's own places are on the ground, and not those of another drawing. */
  static boolean isGeographic(Graph graph) {
    Places keys = Metadata.of(graph).places();
    return Outlines.of(graph).isPresent() || (keys != null && keys.y().matches("(?i)lat(itude)?"));
  }

  private static List<String> unplaced(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> graph.place(v).isEmpty())
        .mapToObj(graph::name)
        .toList();
  }

  private static double[][] attributePlaces(Graph graph) {
    double[][] places = new double[graph.vertexCount()][];
    Arrays.setAll(places, v -> graph.place(v).orElseThrow());
    boolean geographic =
        isGeographic(graph) && Arrays.stream(places).allMatch(p -> Math.abs(p[1]) <= 90);
    Projection page = new Projection(Arrays.asList(places), geographic, 1000, 1000);
    return Arrays.stream(places)
        .map(place -> new double[] {page.x(place[0]), page.y(place[1])})
        .toArray(double[][]::new);
  }

  /** By name, the points also serve a part of the graph. */
  private static Function<Graph, double[][]> byName(Graph graph, double[][] points) {
    return part ->
        IntStream.range(0, part.vertexCount())
            .mapToObj(v -> points[graph.indexOf(part.name(v))])
            .toArray(double[][]::new);
  }
}
