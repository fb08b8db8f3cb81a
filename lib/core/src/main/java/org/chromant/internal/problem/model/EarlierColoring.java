package org.chromant.internal.problem.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;

/** The colors that vertices had before, and so how many moves another color costs. */
public final class EarlierColoring {
  /** Stands for an earlier color that is no longer offered. */
  static final int GONE = -2;

  /** For each vertex, the color that most of its group's members had, or -1. */
  public final int[] colors;

  /** For each vertex, the earlier colors of its group's members. A new member has none. */
  private final int[][] ofMembers;

  EarlierColoring(int[][] ofMembers) {
    this.ofMembers = ofMembers;
    colors = Colors.blank(ofMembers.length);
    for (int v = 0; v < colors.length; v++) {
      for (int color : ofMembers[v]) {
        if (color >= 0 && color != colors[v] && moves(v, color) < moves(v, colors[v])) {
          colors[v] = color;
        }
      }
    }
  }

  EarlierColoring on(int[] vertices, int[] newColors) {
    IntUnaryOperator renumber =
        color -> color < 0 || newColors[color] < 0 ? GONE : newColors[color];
    return new EarlierColoring(
        Arrays.stream(vertices)
            .mapToObj(v -> Arrays.stream(ofMembers[v]).map(renumber).toArray())
            .toArray(int[][]::new));
  }

  /** Counts the members that move if a vertex takes a color, or with -1 is left out. */
  public int moves(int v, int color) {
    int moves = 0;
    for (int earlier : ofMembers[v]) {
      moves += earlier == color ? 0 : 1;
    }
    return moves;
  }

  /** Tells whether a vertex is away from its earlier color. One that is new, or left out, is. */
  public boolean isAway(int v, int color) {
    return color < 0 || color != colors[v];
  }

  /** Returns the colors that some vertex had. */
  public BitSet usedColors() {
    BitSet used = new BitSet();
    Arrays.stream(ofMembers).flatMapToInt(Arrays::stream).filter(c -> c >= 0).forEach(used::set);
    return used;
  }

  /** Returns a lower bound on the moves: of two neighbors that had one color, one must move. */
  public long fewestMoves(Model model) {
    Adjacency graph = model.graph;
    boolean[] stays = new boolean[colors.length];
    long moves = 0;
    for (int v = 0; v < colors.length; v++) {
      boolean agreed = colors[v] >= 0 && moves(v, colors[v]) == 0;
      stays[v] = agreed && model.permits(v, colors[v]);
      moves += agreed && !stays[v] ? moves(v, -1) : moves(v, colors[v]);
    }
    for (int v = 0; v < colors.length; v++) {
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1] && stays[v]; at++) {
        int u = graph.targets[at];
        if (stays[u] && colors[u] == colors[v]) {
          stays[u] = false;
          stays[v] = false;
          moves += Math.min(moves(u, -1), moves(v, -1));
        }
      }
    }
    return moves;
  }
}
