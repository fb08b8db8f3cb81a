package org.chromant.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.ant.Trails;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.text.Phrases;
import org.chromant.lab.internal.CellPicture;
import org.chromant.lab.internal.Html;
import org.chromant.lab.internal.draw.Exploration;
import org.chromant.lab.internal.draw.Form;
import org.chromant.lab.internal.draw.Marks;
import org.chromant.lab.internal.draw.Panel;
import org.chromant.lab.internal.draw.Pheromone;
import org.chromant.lab.internal.draw.Placement;
import org.chromant.lab.internal.draw.Scene;
import org.chromant.lab.internal.play.Widget;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/**
 * An immutable picture of one graph, from {@link Drawings}. Where a vertex lies depends on the
 * graph and the layout alone, so two colorings of one graph can be compared at a glance. In a
 * notebook and on its {@link #page()}, a network can be zoomed, searched and pointed at.
 */
public final class Drawing implements Picture {
  private static final String KEY = "vertex";

  private final Scene scene;

  Drawing(Scene scene) {
    this.scene = scene;
  }

  /** Replaces the title. A stand-in is still labelled as one. */
  public Drawing withTitle(String title) {
    boolean unlabeled = scene.graph().isStandIn() && !title.contains(scene.graph().title());
    return new Drawing(
        scene.with(
            new Scene.Heading(
                Objects.requireNonNull(title) + (unlabeled ? " (stand-in)" : ""), true)));
  }

  /**
   * Computes a layout from this seed, even for a map or a graph with places of its own. The default
   * seed is 1.
   */
  public Drawing withSeed(long seed) {
    return with(scene.placement().bySeed(seed));
  }

  /** Lays the graph out on a circle, in the order of its vertices. */
  public Drawing inCircle() {
    return with(scene.placement().inCircle());
  }

  /**
   * Lays the graph out on a grid, such as {@code inRows("a . b", ". c .")}. Spaces separate the
   * names, and a dot is an empty place.
   *
   * @throws IllegalArgumentException unless the rows name each vertex once
   */
  public Drawing inRows(String... rows) {
    return with(scene.placement().inRows(scene.graph(), rows));
  }

  /**
   * Puts each vertex where two of its attributes say, with y growing upward. Crowded dots move
   * apart.
   *
   * @throws IllegalArgumentException unless every vertex has a number for both
   * @since 1.3.0
   */
  public Drawing withPlaces(String xKey, String yKey) {
    return with(scene.placement().atPlacesOf(scene.graph().withPlaces(xKey, yKey)));
  }

  /**
   * Calls each vertex by one of its attributes, or by its name where it lacks that.
   *
   * @throws IllegalArgumentException if there is no such attribute
   * @since 1.3.0
   */
  public Drawing withLabels(String key) {
    return new Drawing(scene.with(scene.graph().withLabels(key)));
  }

  /**
   * Names the colors, in the order of their numbers from 0.
   *
   * @throws IllegalArgumentException if a color that is in use gets no name
   * @since 1.3.0
   */
  public Drawing withColorNames(String... names) {
    int needed = scene.colors().stream().mapToInt(color -> color).max().orElse(-1);
    if (needed >= names.length) {
      throw new IllegalArgumentException(
          "the colors 0 to " + needed + " each need a name, and there are " + names.length);
    }
    return new Drawing(scene.withColorNames(List.of(names)));
  }

  /**
   * Draws dots and lines, even for a map or a dense graph. Past 10,000 vertices or 60,000 edges,
   * the picture shows the graph's hardest part, and says so.
   *
   * @since 1.3.0
   */
  public Drawing asNetwork() {
    return with(scene.placement().as(Form.NETWORK));
  }

  /**
   * Draws the adjacency matrix, ordered by class, of a graph of any size. Choosing a layout
   * afterwards brings back dots and lines.
   *
   * @since 1.3.0
   */
  public Drawing asMatrix() {
    return with(scene.placement().as(Form.MATRIX));
  }

  /**
   * Brings out some vertices and the edges among them, such as a clique, and fades the rest. A
   * vertex is given by its name, or else by the label that the picture shows. A Tablesaw column of
   * names will do.
   *
   * @throws IllegalArgumentException if a text is neither
   */
  public Drawing highlight(Iterable<String> names) {
    return highlight(
        StreamSupport.stream(names.spliterator(), false).flatMapToInt(this::called).toArray());
  }

  /**
   * Like {@link #highlight(Iterable)}.
   *
   * @since 1.3.0
   */
  public Drawing highlight(String name, String... more) {
    return highlight(Stream.concat(Stream.of(name), Arrays.stream(more)).toList());
  }

  /**
   * Brings out the selected rows of {@code Tables.of(graph)}, as in {@code
   * highlight(table.intColumn("degree").isGreaterThan(10))}. A selection holds only the numbers of
   * rows, so for a table that was sorted or narrowed, use {@link #highlight(Table)}.
   *
   * @since 1.3.0
   */
  public Drawing highlight(Selection rows) {
    return highlight(rows.toArray());
  }

  /**
   * Brings out the vertices that a table names in its column "vertex", such as some rows of {@code
   * Tables.of(graph)} or {@code Tables.of(coloring)}, in any order.
   *
   * @throws IllegalArgumentException if there is no such column, or a name is no vertex's
   * @since 1.3.0
   */
  public Drawing highlight(Table rows) {
    if (!rows.containsColumn(KEY)) {
      throw new IllegalArgumentException(
          "the table needs a column '" + KEY + "', and has " + Phrases.list(rows.columnNames()));
    }
    return highlight(
        IntStream.range(0, rows.rowCount()).mapToObj(rows.column(KEY)::getString).toList());
  }

  /** Brings out some vertices, given by index, such as a Kempe chain. */
  public Drawing highlight(int... vertices) {
    Set<Integer> chosen = Arrays.stream(vertices).boxed().collect(Collectors.toSet());
    requireVertices(chosen);
    return with(scene.marks().withHighlight(chosen));
  }

  /**
   * Puts a ring around one vertex, such as the one that is colored next.
   *
   * @since 1.1
   */
  public Drawing pointAt(int vertex) {
    requireVertices(Set.of(vertex));
    return with(scene.marks().withRinged(vertex));
  }

  /**
   * Puts a ring around the vertex with this name, or else with this label.
   *
   * @throws IllegalArgumentException unless there is just one
   * @since 1.3.0
   */
  public Drawing pointAt(String name) {
    int[] found = called(name).toArray();
    if (found.length > 1) {
      List<String> names = Arrays.stream(found).mapToObj(scene.graph()::name).toList();
      throw new IllegalArgumentException(
          Phrases.quote(name) + " is the label of " + Phrases.list(names) + "; give one of these");
    }
    return pointAt(found[0]);
  }

  /**
   * Shows one class, counted from 0, as it is being built: the uncolored vertices that may still
   * join it (the paper's W), and those that it has blocked (B). The other classes fade.
   *
   * @since 1.1
   */
  public Drawing building(int color) {
    if (color < 0) {
      throw new IllegalArgumentException("classes count from 0, so " + color + " is none");
    }
    return with(scene.marks().withOpenClass(color));
  }

  /**
   * Writes a few characters over each vertex. A null or empty note is left out.
   *
   * @throws IllegalArgumentException unless there is one note for each vertex
   * @since 1.1
   */
  public Drawing withNotes(@Nullable String... notes) {
    requireOneEach(notes.length, "notes");
    return with(
        scene
            .marks()
            .withNotes(Arrays.stream(notes).map(note -> note == null ? "" : note).toList()));
  }

  /**
   * Shows each vertex's chance of being drawn, as a halo and a percentage. The weights need not add
   * up to 1.
   *
   * @throws IllegalArgumentException unless each vertex has a finite weight of 0 or more
   * @since 1.1
   */
  public Drawing withChances(double... weights) {
    requireOneEach(weights.length, "weights");
    for (double weight : weights) {
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new IllegalArgumentException("a weight must be finite and 0 or more, not " + weight);
      }
    }
    double total = Math.max(Double.MIN_VALUE, Arrays.stream(weights).sum());
    return with(
        scene.marks().withChances(Arrays.stream(weights).mapToObj(w -> w / total).toList()));
  }

  /**
   * Shows the trails as they are now. Beside the graph they place a dot for each vertex, so that
   * strong trails pull the dots into clumps. With {@link #pointAt} or {@link #building}, they shade
   * each vertex instead, by its trail to that vertex or class. Past 400 vertices they are not
   * shown.
   *
   * @throws IllegalArgumentException if the trails lie on a graph of another size
   * @since 1.1
   */
  public Drawing withTrails(Trails trails) {
    requireOneEach(trails.graph().vertexCount(), "rows of trails");
    return withTrailsOf(trails::get);
  }

  /**
   * Like {@link #withTrails(Trails)}, for trails of your own: {@code tau[u][v]} for each {@code u <
   * v} that are not neighbors.
   *
   * @since 1.1
   */
  public Drawing withTrails(double[][] tau) {
    requireOneEach(tau.length, "rows of trails");
    Arrays.stream(tau).forEach(row -> requireOneEach(row.length, "trails in a row"));
    return withTrailsOf((u, v) -> tau[u][v]);
  }

  /**
   * Returns this graph or map, in this layout and with these colors to start from, for the reader
   * to color by clicking.
   *
   * @throws IllegalArgumentException if the graph is too large to be drawn vertex by vertex
   * @since 1.1
   */
  public Puzzle byHand() {
    return new Puzzle(scene, Puzzle.Kind.HAND);
  }

  /**
   * Lets the reader be one ANTRLF ant on this graph: see each candidate's trail, heuristic and
   * chance, and spin the wheel or choose. The trails are this drawing's, or else all 1.
   *
   * @throws IllegalArgumentException if the graph is too large to be drawn vertex by vertex
   * @since 1.2
   */
  public Puzzle byAnt() {
    return new Puzzle(scene, Puzzle.Kind.ANT);
  }

  /**
   * Lets the reader swap Kempe chains in this coloring, and try to save a color.
   *
   * @throws IllegalArgumentException if the coloring is not proper and whole, or the graph is too
   *     large to be drawn vertex by vertex
   * @since 1.2
   */
  public Puzzle byChains() {
    Coloring.of(scene.graph(), scene.colors().stream().mapToInt(color -> color).toArray());
    return new Puzzle(scene, Puzzle.Kind.CHAINS);
  }

  private Drawing withTrailsOf(ToDoubleBiFunction<Integer, Integer> tau) {
    return scene.graph().vertexCount() > Pheromone.MOST_VERTICES
        ? withTitle(scene.heading().text() + " (too large to show its trails)")
        : with(scene.marks().withTrails(new Pheromone(scene.graph(), tau)));
  }

  private Drawing with(Marks marks) {
    return new Drawing(scene.with(marks));
  }

  private Drawing with(Placement placement) {
    return new Drawing(scene.with(placement));
  }

  /** Returns the vertex with this name, or else those with this label. */
  private IntStream called(String text) {
    Graph graph = scene.graph();
    int[] labeled =
        IntStream.range(0, graph.contains(text) ? 0 : graph.vertexCount())
            .filter(v -> graph.label(v).equals(text))
            .toArray();
    return labeled.length > 0 ? Arrays.stream(labeled) : IntStream.of(graph.indexOf(text));
  }

  /** Outlines a clique, where the graph is drawn as a network. */
  Drawing withClique(List<String> names) {
    Graph graph = scene.graph();
    int[] members = names.stream().filter(graph::contains).mapToInt(graph::indexOf).toArray();
    // Under constraints, a bound may rest on vertices that clash without being neighbors.
    boolean isWorthIt = members.length > 2 && GreedyClique.isClique(Adjacency.of(graph), members);
    return isWorthIt
        ? with(scene.marks().withClique(Arrays.stream(members).boxed().collect(Collectors.toSet())))
        : this;
  }

  private void requireVertices(Set<Integer> chosen) {
    for (int v : chosen) {
      if (v < 0 || v >= scene.graph().vertexCount()) {
        throw new IllegalArgumentException(v + " is not the index of a vertex of " + scene.graph());
      }
    }
  }

  private void requireOneEach(int count, String what) {
    if (count != scene.graph().vertexCount()) {
      throw new IllegalArgumentException(
          count + " " + what + " were given for " + scene.graph().vertexCount() + " vertices");
    }
  }

  @Override
  public String svg() {
    return Panel.document(List.of(scene));
  }

  @Override
  public String page() {
    String title = scene.heading().text();
    return scene.showsClumps()
        ? Widget.page(title, Html.image(svg(), title))
        : Widget.page(title, explorer(svg(), true), "margin:0");
  }

  /** Returns what a notebook shows: an explorer, unless the picture says all there is. */
  Map<String, Object> bundle(String description) {
    String svg = svg();
    return Exploration.addsTo(scene)
        ? Map.of("text/html", explorer(svg, false), "image/svg+xml", svg, "text/plain", description)
        : CellPicture.bundle(svg, description);
  }

  private String explorer(String svg, boolean fillsPage) {
    Map<String, Object> data = Exploration.of(scene);
    data.put("fillsPage", fillsPage);
    return Widget.html("explorer", data, svg, scene.heading().text());
  }

  Scene scene() {
    return scene;
  }

  @Override
  public String toString() {
    return "Drawing: " + scene.heading().text();
  }
}
