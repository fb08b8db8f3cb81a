package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A partial coloring under change, with its constraints. A journal holds the moves since the last
 * {@link #commit}, so that they can be undone. The aims follow those moves only when a cost is
 * asked for, as most tries fail before that.
 */
final class State {
  final Model model;
  final int[] colors;
  final Constraint.Soft[] aims;

  /** The work done, in about nanoseconds, since the search last took it. */
  int work;

  private final Constraint.Hard[] rules;

  /** The members of each color, one place up, so that those left out come first. */
  private final int[][] members;

  private final int[] sizes;
  private final int[] places;
  private final boolean[] hasMoved;

  /** For each move, its vertex and the colors before and after. */
  private int[] journal = new int[3 * 64];

  private int moves;
  private int movesPriced;

  State(Model model, int[] start, Constraint.Soft... aims) {
    this.model = model;
    this.aims = aims;
    rules = Constraints.hard(model);
    colors = Colors.blank(start.length);
    places = IntStream.range(0, start.length).toArray();
    members = new int[model.k + 1][0];
    members[0] = places.clone();
    sizes = new int[model.k + 1];
    sizes[0] = start.length;
    hasMoved = new boolean[start.length];
    for (int v = 0; v < start.length; v++) {
      if (start[v] >= 0) {
        move(v, start[v]);
        commit();
      }
    }
    work = 0;
  }

  /** Gives a vertex a color, or with -1 none, whatever that breaks. */
  void move(int v, int to) {
    if (3 * moves == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journal.length);
    }
    journal[3 * moves] = v;
    journal[3 * moves + 1] = colors[v];
    journal[3 * moves++ + 2] = to;
    hasMoved[v] = true;
    shift(v, to);
  }

  private void shift(int v, int to) {
    int from = colors[v];
    int last = members[from + 1][--sizes[from + 1]];
    members[from + 1][places[v]] = last;
    places[last] = places[v];
    if (sizes[to + 1] == members[to + 1].length) {
      members[to + 1] = Arrays.copyOf(members[to + 1], 2 * sizes[to + 1] + 4);
    }
    places[v] = sizes[to + 1]++;
    members[to + 1][places[v]] = v;
    colors[v] = to;
    work += 10;
    for (Constraint rule : rules) {
      work += rule.move(v, from, to);
    }
  }

  private void price() {
    for (; movesPriced < moves; movesPriced++) {
      for (Constraint aim : aims) {
        work += aim.move(moved(movesPriced), from(movesPriced), to(movesPriced));
      }
    }
  }

  void commit() {
    price();
    while (moves > 0) {
      hasMoved[moved(--moves)] = false;
    }
    movesPriced = 0;
  }

  void undo() {
    while (moves > 0) {
      int v = moved(--moves);
      for (int i = 0; i < aims.length && moves < movesPriced; i++) {
        work += aims[i].move(v, to(moves), from(moves));
      }
      shift(v, from(moves));
      hasMoved[v] = false;
    }
    movesPriced = 0;
  }

  /** Returns the length of the journal. */
  int moves() {
    return moves;
  }

  int moved(int entry) {
    return journal[3 * entry];
  }

  int from(int entry) {
    return journal[3 * entry + 1];
  }

  int to(int entry) {
    return journal[3 * entry + 2];
  }

  /** Tells whether a rule may eject a vertex: it is not fixed, and has not just moved. */
  boolean mayEject(int v) {
    return model.fixed[v] < 0 && !hasMoved[v];
  }

  /** Counts the vertices of a color, or with -1 those left out. */
  int size(int color) {
    return sizes[color + 1];
  }

  int member(int color, int place) {
    return members[color + 1][place];
  }

  /** Returns a hard rule that a vertex would break in a color, or null. Edges are not checked. */
  Constraint.@Nullable Hard objection(int v, int color) {
    for (int i = 0; i < rules.length && color >= 0; i++) {
      if (!rules[i].admits(v, colors[v], color)) {
        return rules[i];
      }
    }
    return null;
  }

  /** Tells whether a vertex may take a color while all others stay where they are. */
  boolean fits(int v, int color) {
    Adjacency graph = model.graph;
    boolean fits = model.permits(v, color) && objection(v, color) == null;
    for (int at = graph.offsets[v]; at < graph.offsets[v + 1] && fits; at++) {
      fits = colors[graph.targets[at]] != color;
    }
    return fits;
  }

  /** Writes the cost of each {@link Rank} into an array, and returns it. */
  long[] cost(long[] byRank) {
    price();
    Arrays.fill(byRank, 0);
    for (Constraint.Soft aim : aims) {
      byRank[aim.rank.index()] += aim.cost;
    }
    return byRank;
  }

  /** Returns the energy of the aims of this rank and later ones. */
  double energy(Rank first) {
    price();
    double energy = 0;
    for (Constraint.Soft aim : aims) {
      energy += aim.rank.index() >= first.index() ? aim.energy() : 0;
    }
    return energy;
  }
}
