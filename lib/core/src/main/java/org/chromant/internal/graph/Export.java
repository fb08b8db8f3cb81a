package org.chromant.internal.graph;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A graph's attributes on their way to another program, with its coloring as one more. A writer
 * adds what its format's programs look for, such as labels and places, where the graph's own
 * attributes do not say it already. Nothing that the graph came with is replaced, but for an
 * earlier coloring of ours.
 */
public final class Export {
  /** Holds each vertex's color. Gephi and Graphviz take "color" for the paint. */
  public static final String COLOR_CLASS = "colorclass";

  /** The colors of Okabe and Ito's colorblind-safe set that are light enough for black text. */
  private static final List<Integer> PAINTS =
      List.of(0xe69f00, 0x56b4e9, 0x009e73, 0xf0e442, 0xcc79a7, 0xd55e00);

  private static final double GOLDEN_TURN = 0.381966;

  /**
   * Places that lie closer together than this are not in pixels, and are spread over ten times it.
   */
  private static final double FEW_PIXELS = 100;

  public final Graph graph;
  public final EdgeList edges;
  public Attributes ofVertices;
  public Attributes ofEdges;
  public Attributes ofWhole;

  /** For each vertex a color from 0, or -1; null if there is no coloring. */
  private int @Nullable [] colors;

  /** Only GraphML can hold opaque values, as the notice said when they were read. */
  public Export(Graph graph, boolean keepsOpaque) {
    this.graph = graph;
    edges = Metadata.edgesOf(graph);
    UnaryOperator<Attributes> kept =
        all -> all.without(key -> !keepsOpaque && all.type(key) == Attributes.Type.OPAQUE);
    ofVertices = kept.apply(Metadata.of(graph).vertices());
    ofEdges = kept.apply(edges.attributes);
    ofWhole = kept.apply(Metadata.of(graph).whole());
  }

  /** Adds a coloring, whose colors have these values, in place of any that an earlier run wrote. */
  public Export colored(int[] vertexColors, List<?> values) {
    colors = vertexColors;
    if (ofVertices.has(COLOR_CLASS)) {
      Attributes old = ofVertices;
      Set<String> ours =
          IntStream.rangeClosed(-1, graph.vertexCount())
              .mapToObj(Export::paint)
              .collect(Collectors.toSet());
      Predicate<IntFunction<@Nullable Object>> isOurs =
          paint ->
              all().allMatch(v -> paint.apply(v) == null || ours.contains("" + paint.apply(v)));
      boolean sameColor =
          all().allMatch(v -> Objects.equals(old.get(v, "color"), old.get(v, COLOR_CLASS)));
      ofVertices =
          old.without(
              key ->
                  switch (key) {
                    case "color" -> sameColor;
                    case "fillcolor", "graphics.fill" -> isOurs.test(v -> old.get(v, key));
                    case "viz.color.r", "viz.color.g", "viz.color.b" ->
                        isOurs.test(v -> rgbIn(old, v));
                    default -> false;
                  });
    }
    set(COLOR_CLASS, v -> vertexColors[v] < 0 ? null : values.get(vertexColors[v]));
    return this;
  }

  private static @Nullable String rgbIn(Attributes all, int v) {
    return all.get(v, "viz.color.r") instanceof Long red
            && all.get(v, "viz.color.g") instanceof Long green
            && all.get(v, "viz.color.b") instanceof Long blue
        ? String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue)
        : null;
  }

  public boolean isColored() {
    return colors != null;
  }

  /** Returns the paint that shows a vertex's color, as in "#e69f00". */
  public String paintOf(int vertex) {
    return paint(Objects.requireNonNull(colors)[vertex]);
  }

  /** Past the first few, paints are pale hues that lie a golden angle apart. */
  private static String paint(int color) {
    int rgb = color < 0 ? 0xffffff : color < PAINTS.size() ? PAINTS.get(color) : 0;
    for (int channel = 0; color >= PAINTS.size() && channel < 3; channel++) {
      double wave = Math.cos(2 * Math.PI * (color * GOLDEN_TURN - channel / 3.0));
      rgb = rgb << 8 | (int) (242 - (35 + 17 * (color % 3)) * (1 - wave));
    }
    return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
  }

  /** Adds or replaces an attribute of the vertices. */
  public void set(String key, IntFunction<@Nullable Object> value) {
    ofVertices = ofVertices.with(key, graph.vertexCount(), value);
  }

  /** Adds an attribute of the vertices, unless they have one of that name in any letter case. */
  public void add(String key, IntFunction<@Nullable Object> value) {
    if (ofVertices.find(key) == null) {
      set(key, value);
    }
  }

  /** Adds the labels under this key, if they say more than the ids that the vertices will have. */
  public void addLabels(String key, IntFunction<String> id) {
    if (all().anyMatch(v -> !graph.label(v).equals(id.apply(v)))) {
      add(key, graph::label);
    }
  }

  /** Adds the places under the keys where a format has them. */
  public void addPlaces(Places keys) {
    if (Metadata.of(graph).places() == null
        || ofVertices.has(keys.x())
        || ofVertices.has(keys.y())) {
      return;
    }
    double[][] places = all().mapToObj(v -> graph.place(v).orElse(null)).toArray(double[][]::new);
    double extent = Math.max(extent(places, 0), extent(places, 1));
    double scale =
        keys.yGrowsDown() && extent > 0 && extent < FEW_PIXELS ? 10 * FEW_PIXELS / extent : 1;
    if (keys.x().equals(keys.y())) {
      set(keys.x(), v -> places[v] == null ? null : places[v][0] + "," + places[v][1]);
    } else {
      set(keys.x(), v -> places[v] == null ? null : scale * places[v][0]);
      set(
          keys.y(),
          v -> places[v] == null ? null : 0 + (keys.yGrowsDown() ? -scale : scale) * places[v][1]);
    }
  }

  private double extent(double[][] places, int axis) {
    DoubleSummaryStatistics range =
        all().filter(v -> places[v] != null).mapToDouble(v -> places[v][axis]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /**
   * Respells the keys for a format. "Weight" and "Label" become lower case, since programs know
   * only those.
   *
   * @param forVertices the keys that the format uses itself, between spaces; and so for the others
   */
  public void respell(
      UnaryOperator<String> spelling, String forVertices, String forEdges, String forWhole) {
    UnaryOperator<String> known =
        key -> key.matches("(?i)weight|label") ? key.toLowerCase(Locale.ROOT) : spelling.apply(key);
    ofVertices =
        ofVertices.respelled(
            key -> key.equalsIgnoreCase("weight") ? key : known.apply(key),
            forVertices.split(" ", -1));
    ofEdges =
        ofEdges.respelled(
            key -> key.equalsIgnoreCase("id") ? "id" : known.apply(key), forEdges.split(" ", -1));
    ofWhole = ofWhole.respelled(spelling, forWhole.split(" ", -1));
  }

  /** Tells whether every edge has an "id" of its own that passes a test. */
  public boolean hasEdgeIds(Predicate<String> isValid) {
    return ofEdges.isKey(
        Objects.requireNonNullElse(ofEdges.find("id"), "id"), edges.size(), isValid);
  }

  /** Tells whether the graph must be declared directed, as some edge is. */
  public boolean isDirected() {
    return edges.directedCount() > 0;
  }

  /** Tells whether only some edges have a direction. Gephi drops those that defy a default. */
  public boolean isMixed() {
    return isDirected() && edges.directedCount() < edges.size();
  }

  /** Tells whether some pair of vertices has two edges. */
  public boolean hasRepeats() {
    boolean directed = isDirected();
    return edges.size() > graph.edgeCount()
        && IntStream.range(0, edges.size())
                .mapToLong(
                    e -> {
                      boolean turn = !directed && edges.source(e) > edges.target(e);
                      return turn
                          ? (long) edges.target(e) << 32 | edges.source(e)
                          : (long) edges.source(e) << 32 | edges.target(e);
                    })
                .distinct()
                .count()
            < edges.size();
  }

  /** Returns the vertices. */
  public IntStream all() {
    return IntStream.range(0, graph.vertexCount());
  }
}
