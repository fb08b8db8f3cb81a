package org.chromant.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.write.AtomicFile;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.draw.Panel;
import org.chromant.lab.internal.draw.Pheromone;
import org.chromant.lab.internal.draw.Scene;
import org.chromant.lab.internal.play.Widget;

/**
 * A graph or map for the reader to work on, with no kernel: to color {@linkplain Drawing#byHand by
 * hand} or {@linkplain Drawing#byAnt as an ant}, or to improve {@linkplain Drawing#byChains by
 * Kempe chains}. In the end the count of colors stands beside the fewest that a short search finds.
 *
 * <pre>{@code
 * Drawings.of(Generators.map(20, 1)).byHand().save(Path.of("puzzle.html"));
 * }</pre>
 *
 * @since 1.1
 */
public final class Puzzle {
  private static final int SEARCH_ITERATIONS = 20;
  private static final int SPARE_COLORS = 2;

  /** What the reader does, with the script for it and the default title. */
  enum Kind {
    HAND("puzzle", "Color %s by hand"),
    ANT("ant", "Be an ant on %s"),
    CHAINS("chains", "Swap Kempe chains on %s");

    final String script;
    final String title;

    Kind(String script, String title) {
      this.script = script;
      this.title = title;
    }
  }

  private final Scene scene;
  private final Kind kind;

  Puzzle(Scene scene, Kind kind) {
    Animations.requireDrawable(scene.graph());
    this.scene = scene;
    this.kind = kind;
  }

  /**
   * Writes a page that needs no other file and no network, atomically, and returns the file.
   *
   * @throws IllegalArgumentException if the name does not end in .html, or it cannot be written
   */
  public Path save(Path file) {
    if (!Set.of("html", "htm").contains(FileNames.extension(file.toString()))) {
      throw new IllegalArgumentException("a puzzle is saved as .html, not as " + file);
    }
    String page = Widget.page(title(), html());
    AtomicFile.write(file, out -> out.write(page.getBytes(UTF_8)));
    return file;
  }

  /**
   * Like {@link #save(Path)}.
   *
   * @since 1.3.0
   */
  public Path save(String file) {
    return save(Path.of(file));
  }

  /** Returns what a notebook shows. */
  Map<String, Object> bundle() {
    return Map.of("text/html", html(), "text/plain", toString());
  }

  @Override
  public String toString() {
    return "Puzzle: " + title();
  }

  private String title() {
    return scene.heading().chosen()
        ? scene.heading().text()
        : kind.title.formatted(scene.graph().title());
  }

  private String html() {
    Graph graph = scene.graph();
    Result best = Algorithms.exact().withIterations(SEARCH_ITERATIONS).solve(graph);
    int[] start = Colors.compact(scene.colors().stream().mapToInt(color -> color).toArray());
    int offered =
        switch (kind) {
          case HAND -> Math.max(Colors.span(start), best.colorCount() + SPARE_COLORS);
          case ANT -> graph.maxDegree() + 1;
          case CHAINS -> Colors.span(start);
        };
    List<String> fills = IntStream.range(0, offered).mapToObj(Palette::ofClass).toList();
    List<int[]> edges = new ArrayList<>();
    graph.forEachEdge((u, v) -> edges.add(new int[] {u, v}));
    Scene blank = Drawings.of(graph).scene().with(scene.placement()).with(Scene.Heading.NONE);

    Map<String, Object> data = new TreeMap<>();
    data.put("title", title());
    data.put("svg", Panel.document(List.of(blank)).replace('"', '\''));
    data.put("edges", edges);
    data.put("start", start);
    data.put("fills", fills);
    data.put("inks", fills.stream().map(Palette::textOn).toList());
    data.put("alarm", Palette.ALARM);
    data.put("best", best.colorCount());
    data.put("proved", best.isOptimal());
    if (kind == Kind.ANT) {
      data.put("rlf", Algorithms.rlf().solve(graph).colorCount());
      data.put("trails", trails());
    }
    String hint = "In a running notebook, you can work on this by clicking.";
    Scene standby = blank.withColors(scene.colors());
    return Widget.html(kind.script, data, new Drawing(standby).withTitle(hint).svg(), title());
  }

  /** Returns a row for each vertex, or none if the trails are all equal. */
  private float[][] trails() {
    Pheromone trails = scene.marks().trails();
    int n = trails == null ? 0 : scene.graph().vertexCount();
    float[][] rows = new float[n][n];
    for (int u = 0; trails != null && u < n; u++) {
      for (int v = 0; v < n; v++) {
        rows[u][v] = (float) trails.trail(u, v);
      }
    }
    return rows;
  }
}
