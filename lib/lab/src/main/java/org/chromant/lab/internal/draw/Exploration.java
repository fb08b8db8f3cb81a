package org.chromant.lab.internal.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.text.Phrases;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.jspecify.annotations.Nullable;

/** A scene as the data of explorer.js. Its module sight.js describes what is written here. */
public final class Exploration {
  private static final int MOST_VERTICES = 50_000;
  private static final int MOST_EDGES = 200_000;
  private static final int LONGEST_VALUE = 200;
  private static final MathContext DIGITS = new MathContext(10);

  private final Scene scene;
  private final Graph graph;
  private final Map<String, Object> data = new TreeMap<>();

  private Exploration(Scene scene) {
    this.scene = scene;
    graph = scene.graph();
  }

  /** Tells whether exploring would show more than the picture does. */
  public static boolean addsTo(Scene scene) {
    Graph graph = scene.graph();
    boolean hasAttributes = !graph.attributeTypes().isEmpty();
    return !scene.showsClumps()
        && switch (Form.of(scene, Panel.PAGE_WIDTH)) {
          case NETWORK -> true;
          case MATRIX -> graph.vertexCount() <= MOST_VERTICES && graph.edgeCount() <= MOST_EDGES;
          case MAP ->
              graph.vertexCount() <= MOST_VERTICES
                  && (hasAttributes || graph.vertexCount() > Atlas.FEW_REGIONS);
          case DISCS, BOARD -> hasAttributes;
        };
  }

  /** Returns the data of a scene that shows no clumps, to which more may be added. */
  public static Map<String, Object> of(Scene scene) {
    Form form = Form.of(scene, Panel.PAGE_WIDTH);
    return form == Form.NETWORK ? ofNetwork(scene) : ofPicture(scene, form);
  }

  /** The script draws a network itself, as its dots and names change with the zoom. */
  private static Map<String, Object> ofNetwork(Scene whole) {
    Excerpt shown = Excerpt.of(whole);
    Scene scene = shown.scene();
    Dots dots = Dots.of(scene, Panel.PAGE_WIDTH);
    Exploration all = new Exploration(scene);
    all.putPicture(Form.NETWORK, new Panel(new Svg(), dots.width(), dots.height()), shown.remark());
    all.putVertices(dots.points(), shown.degrees(), v -> Network.look(scene, dots, v));
    all.putEdges(true);
    all.data.put("radii", Arrays.stream(dots.radii()).mapToLong(Exploration::tenths).toArray());
    all.data.put("edgeOpacity", Math.rint(100 * Network.edgeOpacity(scene.graph(), dots)) / 100);
    all.data.put("edgeWidth", Network.edgeWidth(scene.graph()));
    all.data.put("clique", scene.marks().clique().stream().sorted().toList());
    return all.data;
  }

  /** Any other form is the picture itself, over which the script marks vertices. */
  private static Map<String, Object> ofPicture(Scene scene, Form form) {
    Graph graph = scene.graph();
    Panel picture = Panel.plain(scene, form, Panel.PAGE_WIDTH, /* zooms= */ true);
    boolean hasEdges = graph.edgeCount() <= MOST_EDGES;
    boolean hasVertices = graph.vertexCount() <= MOST_VERTICES;
    String remark = "";
    if (!hasVertices) {
      remark =
          String.format(Locale.ROOT, "Past %,d vertices, they cannot be picked.", MOST_VERTICES);
    } else if (!hasEdges) {
      remark = String.format(Locale.ROOT, "Past %,d edges, neighbors are not listed.", MOST_EDGES);
    }
    double[][] points = hasVertices ? picture.points() : new double[0][];
    Exploration all = new Exploration(scene);
    all.putPicture(form, picture, remark);
    all.putVertices(
        points, IntStream.range(0, points.length).map(graph::degree).toArray(), scene::look);
    all.putEdges(hasEdges && points.length > 0);
    return all.data;
  }

  private void putPicture(Form form, Panel picture, String remark) {
    String title = scene.heading().text();
    data.put("form", form.name().toLowerCase(Locale.ROOT));
    data.put("title", title);
    data.put("remark", remark);
    String svg =
        picture.svg().document(Math.max(1, picture.width()), Math.max(1, picture.height()), title);
    // Single quotes need no backslash in JSON, and the users' own are escaped.
    data.put("svg", svg.replace('"', '\''));
    data.put("alarm", Palette.ALARM);
  }

  private void putVertices(double[][] points, int[] degrees, IntFunction<Look> lookOf) {
    int n = points.length;
    data.put("x", Arrays.stream(points).mapToLong(point -> tenths(point[0])).toArray());
    data.put("y", Arrays.stream(points).mapToLong(point -> tenths(point[1])).toArray());
    data.put("degrees", degrees);
    data.put("names", IntStream.range(0, n).mapToObj(graph::name).toList());
    data.put("labels", texts(n, v -> graph.label(v).equals(graph.name(v)) ? "" : graph.label(v)));
    data.put("notes", texts(n, scene::note));
    data.put("order", n == 0 ? new int[0] : Names.byImportance(scene));
    data.put("marked", IntStream.range(0, n).filter(v -> Names.isMarked(scene, v)).count());
    data.put("faded", IntStream.range(0, n).filter(scene::isFaded).toArray());
    data.put("ringed", scene.marks().ringed());
    data.put("showsNames", Names.areShown(graph));
    data.put("showsNumbers", scene.needsNumbers());

    Map<Look, Integer> looks = new LinkedHashMap<>();
    data.put(
        "looks",
        IntStream.range(0, n)
            .map(v -> looks.computeIfAbsent(lookOf.apply(v), key -> looks.size()))
            .toArray());
    data.put(
        "paints",
        looks.keySet().stream()
            .map(look -> List.<Object>of(look.fill(), look.outline(), look.outlineWidth()))
            .toList());
    int[] palette = n == 0 ? new int[0] : scene.palette();
    data.put(
        "colors",
        IntStream.range(0, n)
            .map(v -> Math.max(-1, Arrays.binarySearch(palette, scene.color(v))))
            .toArray());
    data.put("classes", Arrays.stream(palette).mapToObj(this::describe).toList());

    List<List<Object>> attributes = new ArrayList<>();
    List<Map<String, Object>> rows = IntStream.range(0, n).mapToObj(graph::attributes).toList();
    for (String key : graph.attributeTypes().keySet()) {
      if (!key.equals(Metadata.of(graph).labelKey())) {
        attributes.add(List.of(key, texts(n, v -> shown(rows.get(v).get(key)))));
      }
    }
    data.put("attributes", attributes);
  }

  private static String shown(@Nullable Object value) {
    return value instanceof Double real && Double.isFinite(real) && real != Math.rint(real)
        ? Phrases.plain(BigDecimal.valueOf(real).round(DIGITS))
        : Svg.shorten(Objects.toString(value, ""), LONGEST_VALUE);
  }

  private List<String> describe(int color) {
    String fill = Palette.ofClass(color);
    return List.of(scene.colorName(color), scene.mark(color), fill, Palette.textOn(fill));
  }

  /** Gaps are shorter to write than the vertices themselves. */
  private void putEdges(boolean wanted) {
    int[][] gaps = new int[wanted ? graph.vertexCount() : 0][];
    for (int v = 0; v < gaps.length; v++) {
      int from = v;
      int[] later = Arrays.stream(graph.neighbors(v)).filter(u -> u > from).toArray();
      gaps[v] = new int[later.length];
      Arrays.setAll(gaps[v], i -> later[i] - (i == 0 ? from : later[i - 1]));
    }
    data.put("gaps", gaps);
  }

  /** Returns a text for each vertex, or none at all if all are empty. */
  private static List<String> texts(int vertices, IntFunction<String> text) {
    List<String> all = IntStream.range(0, vertices).mapToObj(text).toList();
    return all.stream().allMatch(String::isEmpty) ? List.of() : all;
  }

  private static long tenths(double pixels) {
    return Math.round(10 * pixels);
  }
}
