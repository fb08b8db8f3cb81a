package org.chromant.lab.internal.draw;

import org.chromant.Graph;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.Outlines;

/** The ways to draw a graph, and the choice among them. */
public enum Form {
  MAP,
  BOARD,
  DISCS,
  NETWORK,
  MATRIX;

  /** Past all three of these, a graph's lines would merge into one gray patch. */
  private static final int DENSE_EDGES = 1000;

  private static final int DENSE_DEGREE = 20;
  private static final double DENSE_SHARE = 0.05;

  /**
   * Returns the form that the user asked for, or else the one that suits the graph and the room.
   */
  static Form of(Scene scene, double room) {
    Graph graph = scene.graph();
    Form asked = scene.placement().form();
    if (graph.vertexCount() == 0) {
      return DISCS;
    }
    if (asked != null) {
      return asked;
    }
    if (scene.placement().equals(Placement.DEFAULT)) {
      if (Outlines.of(graph).isPresent()) {
        return MAP;
      }
      // A board's squares hold the colors' numbers, and no labels.
      if (Metadata.of(graph).labelKey() == null && Board.columnsOf(graph) > 0) {
        return BOARD;
      }
      if (isDense(graph) || (!Excerpt.isWhole(graph) && Excerpt.needsWhole(scene))) {
        return MATRIX;
      }
    }
    return Discs.suit(scene, room) ? DISCS : NETWORK;
  }

  private static boolean isDense(Graph graph) {
    return graph.edgeCount() > DENSE_EDGES
        && 2L * graph.edgeCount() > (long) DENSE_DEGREE * graph.vertexCount()
        && graph.density() > DENSE_SHARE;
  }
}
