package org.chromant.internal.problem.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.jspecify.annotations.Nullable;

/**
 * A problem in numbers, or a part of one: k colors, and a graph whose vertices are the {@link
 * Groups}. Nobody may write to its arrays.
 */
public final class Model {
  public final Requirements asked;
  public final Groups groups;
  public final Adjacency graph;
  public final int k;
  public final List<String> names;

  /** The first so many colors each have a fixed vertex. */
  public final int fixedColors;

  /** Colors from this one on are interchangeable, but for their capacities. */
  public final int namedColors;

  /** Each vertex's fixed color, or -1. */
  public final int[] fixed;

  public final long[] weights;

  /** What it costs to leave each vertex out. */
  public final long[] prices;

  /** Null if no color has a capacity. */
  public final @Nullable Seats seats;

  /** Null if there is no coloring to keep. */
  public final @Nullable EarlierColoring earlier;

  private final ColorNumbering numbering;
  private final @Nullable BitSet[] allowed;

  /** The numbers that these vertices and colors have in the whole problem. */
  private final int[] vertices;

  private final int[] palette;
  private int[] order = {};
  private @Nullable Sittings sittings;

  /** Throws an {@link IllegalArgumentException} if the requirements contradict each other. */
  public Model(Requirements asked) {
    this.asked = asked;
    numbering = new ColorNumbering(asked);
    groups = numbering.groups;
    graph = Adjacency.of(groups.graph);
    names = numbering.colors.list();
    k = names.size();
    vertices = IntStream.range(0, graph.size).toArray();
    palette = IntStream.range(0, k).toArray();
    fixedColors = numbering.fixedColors;
    namedColors = numbering.namedColors;
    fixed = numbering.fixed;
    allowed = numbering.allowed;
    weights = groups.sums(Weights.asIntegers(asked));
    prices = Weights.prices(weights);
    seats = asked.slots.hasCapacity() ? Seats.of(asked, groups, names) : null;
    earlier = numbering.earlier();
  }

  /** Takes a part of a whole problem. Its colors are increasing, and it has all that is fixed. */
  public Model(Model whole, IntPredicate keepsVertex, int[] palette) {
    this(whole, keepsVertex, palette, Seats.UNLIMITED);
  }

  /** Also lets no color hold more than {@code most}, in the units of {@link #sizes}. */
  public Model(Model whole, IntPredicate keepsVertex, int[] palette, long most) {
    asked = whole.asked;
    numbering = whole.numbering;
    groups = whole.groups;
    vertices = Arrays.stream(whole.vertices).filter(keepsVertex).toArray();
    this.palette = palette;
    graph =
        vertices.length == whole.graph.size
            ? whole.graph
            : whole.graph.induced(vertices, new int[whole.graph.size]);
    names = Arrays.stream(palette).mapToObj(whole.names::get).toList();
    k = palette.length;
    fixedColors = whole.fixedColors;
    namedColors = (int) Arrays.stream(palette).filter(color -> color < whole.namedColors).count();
    fixed = Arrays.stream(vertices).map(v -> whole.fixed[v]).toArray();
    int[] newColors = positions(palette, whole.k);
    IdentityHashMap<BitSet, BitSet> lists = new IdentityHashMap<>();
    allowed = new BitSet[vertices.length];
    for (int v = 0; v < vertices.length; v++) {
      BitSet list = whole.allowed[vertices[v]];
      allowed[v] =
          list == null ? null : lists.computeIfAbsent(list, own -> renumbered(own, newColors));
    }
    weights = pick(whole.weights, vertices);
    prices = pick(whole.prices, vertices);
    Seats own = whole.seats == null ? null : whole.seats.on(vertices, palette);
    seats = most == Seats.UNLIMITED ? own : Seats.upTo(most, own, weights, k);
    earlier = whole.earlier == null ? null : whole.earlier.on(vertices, newColors);
  }

  static long[] pick(long[] values, int[] places) {
    return Arrays.stream(places).mapToLong(place -> values[place]).toArray();
  }

  private static int[] positions(int[] chosen, int all) {
    int[] positions = Colors.blank(all);
    IntStream.range(0, chosen.length).forEach(place -> positions[chosen[place]] = place);
    return positions;
  }

  private static BitSet renumbered(BitSet list, int[] newColors) {
    BitSet kept = new BitSet();
    list.stream().map(color -> newColors[color]).filter(color -> color >= 0).forEach(kept::set);
    return kept;
  }

  /** Returns a coloring of the whole problem as one of this part. */
  public int[] colorsFromWhole(int[] colors) {
    return Arrays.stream(vertices)
        .map(v -> Math.max(-1, Arrays.binarySearch(palette, colors[v])))
        .toArray();
  }

  public int[] colorsInWhole(int[] colors) {
    int[] all = Colors.blank(groups.size());
    for (int v = 0; v < colors.length; v++) {
      all[vertices[v]] = colors[v] < 0 ? -1 : palette[colors[v]];
    }
    return all;
  }

  public int[] verticesInWhole(int[] some) {
    return Arrays.stream(some).map(v -> vertices[v]).toArray();
  }

  /** Returns the room that each vertex takes. */
  public long[] sizes() {
    return seats == null ? weights : seats.sizes;
  }

  /** Returns the vertex that stands for one of the user's graph, or -1 if this part lacks it. */
  public int vertexOf(int given) {
    return Math.max(-1, Arrays.binarySearch(vertices, groups.of(given)));
  }

  public boolean hasAllVertices() {
    return graph.size == groups.size();
  }

  public int colorsOfWhole() {
    return numbering.colors.size();
  }

  public boolean permits(int v, int color) {
    BitSet list = allowed[v];
    return fixed[v] >= 0 ? fixed[v] == color : list == null || list.get(color);
  }

  /** Returns the colors that a vertex may take, or null if it is fixed or may take any. */
  public @Nullable BitSet list(int v) {
    return fixed[v] < 0 ? allowed[v] : null;
  }

  /** Draws a color that an unfixed vertex may take, or returns -1 if there is none. */
  public int randomColor(int v, Rng random) {
    BitSet list = allowed[v];
    if (list == null) {
      return random.nextInt(k);
    }
    int color = list.nextSetBit(0);
    for (int skip = color < 0 ? 0 : random.nextInt(list.cardinality()); skip > 0; skip--) {
      color = list.nextSetBit(color + 1);
    }
    return color;
  }

  public boolean hasLists() {
    return IntStream.range(0, graph.size).anyMatch(v -> list(v) != null);
  }

  /** Returns the colors by falling capacity, and otherwise in order. */
  public int[] roomiestFirst() {
    int[] colors = IntStream.range(0, k).toArray();
    return seats == null ? colors : largestFirst(colors, seats.limits);
  }

  /** Returns the vertices by the seats that they need, and then in smallest-last order. */
  public synchronized int[] hardestFirst() {
    if (order.length < graph.size) {
      order = seats == null ? graph.cores().order : largestFirst(graph.cores().order, seats.sizes);
    }
    return order;
  }

  private static int[] largestFirst(int[] items, long[] sizes) {
    return Colors.sortedBy(Arrays.stream(items), i -> -sizes[i]);
  }

  /** Returns the price of the vertices that are left out. */
  public long loss(int[] colors) {
    return IntStream.range(0, colors.length).mapToLong(v -> colors[v] < 0 ? prices[v] : 0).sum();
  }

  /** May be called if the colors have an order in time. */
  public Spacing spacing() {
    return Objects.requireNonNull(asked.slots.spacing(names));
  }

  public synchronized Sittings sittings() {
    if (sittings == null) {
      int[] places = positions(vertices, groups.size());
      sittings = new Sittings(asked.students, graph, exam -> places[groups.of(exam)]);
    }
    return sittings;
  }

  /** Renumbers a whole problem's colors in place, in the user's order, and returns their names. */
  public List<String> present(int[] colors) {
    return numbering.present(colors);
  }
}
