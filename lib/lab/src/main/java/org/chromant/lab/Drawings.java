package org.chromant.lab;

import java.util.Arrays;
import java.util.List;
import org.chromant.Coloring;
import org.chromant.Explanation;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Timetable;
import org.chromant.Verification;
import org.chromant.ant.Step;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.text.Phrases;
import org.chromant.lab.internal.draw.Panel;
import org.chromant.lab.internal.draw.Scene;
import org.chromant.lab.internal.draw.SlotGrid;

/**
 * Pictures of graphs and colorings. A small graph is drawn as named discs, a larger one as a
 * network of dots with the names that fit, a dense one as its adjacency matrix, a map as its
 * regions, and a queen graph as a board. The graph's own labels and places are used where it has
 * them. The first seven colors are colorblind-safe; with more, a vertex that has room also shows
 * its color's number.
 *
 * <pre>{@code
 * Drawings.of(Chromant.color(graph)).withTitle("Exams").save("exams.html");
 * }</pre>
 */
public final class Drawings {
  private static final int MOST_IN_A_SMALL_WITNESS = 30;

  private Drawings() {}

  /** Draws a graph without colors. */
  public static Drawing of(Graph graph) {
    return new Drawing(
        Scene.of(graph, Colors.blank(graph.vertexCount()), List.of(), graph.toString()));
  }

  /** Draws a coloring. */
  public static Drawing of(Coloring coloring) {
    return new Drawing(
        Scene.of(coloring.graph(), coloring.toArray(), coloring.colorNames(), coloring.toString()));
  }

  /** Draws the coloring that a run found. In a network, the run's clique is outlined. */
  public static Drawing of(Result result) {
    return of(result.coloring())
        .withTitle(result.algorithm() + ": " + result.coloring())
        .withClique(result.clique());
  }

  /**
   * Draws any assignment of colors, counted from 0. A negative color leaves a vertex blank, and
   * conflicts are marked.
   *
   * @throws IllegalArgumentException unless there is one color for each vertex
   */
  public static Drawing of(Graph graph, int... colors) {
    return new Drawing(
        Scene.of(graph, colors, List.of(), graph.title() + ": " + Verification.of(graph, colors)));
  }

  /**
   * Draws an explanation's witness, in the colors that the result gave it.
   *
   * @since 1.3.0
   */
  public static Drawing of(Explanation why) {
    Coloring whole = why.result().coloring();
    int[] colors = why.witness().stream().mapToInt(whole::colorOf).toArray();
    String title =
        "%s: why %s"
            .formatted(
                whole.graph().title(),
                why.isImpossible()
                    ? "not all can be colored"
                    : "it needs " + Phrases.count(why.lowerBound(), "color"));
    Graph witness = why.subgraph();
    Drawing drawing = new Drawing(Scene.of(witness, colors, whole.colorNames(), title));
    if (Outlines.of(witness).isPresent() || colors.length > MOST_IN_A_SMALL_WITNESS) {
      return drawing;
    }
    // A reader must be able to follow each edge, and the file's own places may hide some.
    return witness.density() == 1 ? drawing.inCircle() : drawing.withSeed(1);
  }

  /** Draws an ant's step: its class so far, who may join with what chance, and whom it draws. */
  public static Drawing of(Step step) {
    String title = "class " + (step.color() + 1) + " draws " + step.graph().name(step.chosen());
    double[] chances = new double[step.graph().vertexCount()];
    step.candidates().forEach(candidate -> chances[candidate.vertex()] = candidate.probability());
    return new Drawing(Scene.of(step.graph(), step.colors(), List.of(), title))
        .building(step.color())
        .withChances(chances)
        .pointAt(step.chosen());
  }

  /**
   * Draws a timetable as a grid: a column for each day, and in it a box for each slot, with its
   * exams and how full it is.
   *
   * @since 1.1
   */
  public static Picture of(Timetable timetable) {
    return new FoldingPicture(width -> SlotGrid.document(timetable, width), timetable.toString());
  }

  /** Sets drawings side by side, in rows of up to three. */
  public static Picture row(Drawing... drawings) {
    List<Scene> scenes = Arrays.stream(drawings).map(Drawing::scene).toList();
    return new FoldingPicture(width -> Panel.document(scenes, width), "a picture");
  }
}
