package org.chromant.internal.problem.search;

import java.util.stream.IntStream;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;

/**
 * Lowers the price of the vertices that are left out. A move gives one of them a color, and leaves
 * out whoever that ejects. The hotter half of each cooling draws moves at random; the colder half
 * is a tabu search, which takes the best move of a sample. That needs tables, if they fit.
 */
final class LeftOutSearch extends Annealer {
  private static final long CLOSED = 1L << 62;
  private static final int SAMPLE = 24;
  private static final int[] NONE = {};

  private final EjectionChain chain;

  /** For each color and vertex, the price of the neighbors that have it; or CLOSED more. */
  private final long[][] evicts;

  private final long[][] tabuUntil;
  private final long[] trial = new long[Rank.COUNT];
  private final int[] sample = new int[SAMPLE];
  private long tick;

  LeftOutSearch(Model model, int[] start, Rng random) {
    super(
        model, Rank.LEFT_OUT, start, 500.0 * start.length * Math.max(1, tableRows(model)), random);
    chain = new EjectionChain(state, random, true);
    evicts = new long[tableRows(model)][start.length];
    tabuUntil = new long[evicts.length][start.length];
    Adjacency graph = model.graph;
    for (int v = 0; v < graph.size && evicts.length > 0; v++) {
      for (int color = 0; color < model.k && model.list(v) != null; color++) {
        evicts[color][v] |= model.permits(v, color) ? 0 : CLOSED;
      }
      if (model.fixed[v] < 0) {
        addToNeighbors(v, start[v], model.prices[v]);
      }
      for (int at = graph.offsets[v]; at < graph.offsets[v + 1] && model.fixed[v] >= 0; at++) {
        evicts[model.fixed[v]][graph.targets[at]] |= CLOSED;
      }
    }
  }

  private static int tableRows(Model model) {
    return AnnealerPool.hasRoomForTable(model, 16) ? model.k : 0;
  }

  @Override
  void tryMove() {
    if (evicts.length > 0 && isInColderHalf()) {
      tabuMove();
      return;
    }
    int v = state.member(-1, random.nextInt(state.size(-1)));
    int color = evicts.length > 0 ? random.nextInt(model.k) : model.randomColor(v, random);
    double allowance = allowance();
    if (color >= 0
        && (evicts.length == 0 || (double) (evicts[color][v] - model.prices[v]) <= allowance)) {
      if ((double) insert(v, color) <= allowance) {
        commit();
      } else {
        state.undo();
      }
    }
  }

  /** Returns the rise in price, or CLOSED. */
  private long insert(int v, int color) {
    return chain.push(v, color, 0, false) ? state.cost(trial)[0] - cost[0] : CLOSED;
  }

  private void tabuMove() {
    tick++;
    int out = state.size(-1);
    int sampled = Math.min(out, SAMPLE);
    int first = random.nextInt(out);
    for (int i = 0, place = first; i < sampled; i++, place = place + 1 == out ? 0 : place + 1) {
      sample[i] = state.member(-1, place);
    }
    state.work += 20 + 2 * sampled * model.k;
    long least = CLOSED / 2;
    int ties = 0;
    int bestVertex = -1;
    int bestColor = 0;
    int[] bestEjected = NONE;
    for (int place = 0; place < sampled; place++) {
      int v = sample[place];
      long price = model.prices[v];
      for (int color = 0; color < model.k; color++) {
        long rise = evicts[color][v] - price;
        if (rise > least || !isOpen(v, color, rise)) {
          continue;
        }
        // The table knows only the edges, so where a rule objects, the move is tried out.
        rise = state.objection(v, color) == null ? rise : insert(v, color);
        if (rise <= least && isOpen(v, color, rise)) {
          ties = rise < least ? 1 : ties + 1;
          least = rise;
          if (random.nextInt(ties) == 0) {
            bestVertex = v;
            bestColor = color;
            bestEjected = state.moves() == 0 ? NONE : ejected();
          }
        }
        state.undo();
      }
    }
    if (bestVertex >= 0) {
      for (int u : bestEjected) {
        state.move(u, -1);
      }
      chain.push(bestVertex, bestColor, 0, false);
      commit();
    }
  }

  private int[] ejected() {
    return IntStream.range(1, state.moves()).map(state::moved).toArray();
  }

  private boolean isOpen(int v, int color, long rise) {
    return tabuUntil[color][v] <= tick || cost[0] + rise < bestCost[0];
  }

  @Override
  void commit() {
    for (int entry = 0; entry < state.moves() && evicts.length > 0; entry++) {
      int v = state.moved(entry);
      addToNeighbors(v, state.from(entry), -model.prices[v]);
      addToNeighbors(v, state.to(entry), model.prices[v]);
      if (state.from(entry) >= 0) {
        int tenure = 1 + random.nextInt(10) + Math.min(state.size(-1), 2 * SAMPLE) * 3 / 5;
        tabuUntil[state.from(entry)][v] = tick + tenure;
      }
    }
    super.commit();
  }

  private void addToNeighbors(int v, int color, long price) {
    if (color >= 0) {
      Adjacency graph = model.graph;
      long[] row = evicts[color];
      for (int at = graph.offsets[v], end = graph.offsets[v + 1]; at < end; at++) {
        row[graph.targets[at]] += price;
      }
      state.work += graph.degree(v);
    }
  }
}
