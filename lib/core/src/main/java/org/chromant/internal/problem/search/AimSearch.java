package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;

/**
 * Lowers the aims from one rank on, by Kempe chains, ejection chains and swaps. It leaves no vertex
 * out that has a color, and gives up nothing in an earlier rank.
 */
class AimSearch extends Annealer {
  private static final int LONGEST_KEMPE = 256;
  private static final int SHORT_KEMPE = 6;
  private static final int LONGEST_EJECTION = 24;

  /** One Kempe chain in so many may be long, and one in so many may eject others to make room. */
  private static final int RARELY = 32;

  final EjectionChain ejection;
  private final KempeChain kempe;
  private final long[] startCost = cost.clone();
  private final long[] trial = new long[Rank.COUNT];

  /** The vertices that are not in their earlier colors, and each one's place among them, or -1. */
  private final int[] strays;

  private final int[] strayPlaces;
  private int strayCount;
  private double energy;

  AimSearch(
      Model model, Rank rank, int[] start, double firstWork, Rng random, boolean mayLeaveOut) {
    super(model, rank, start, firstWork, random);
    ejection = new EjectionChain(state, random, mayLeaveOut);
    kempe = new KempeChain(state);
    strays = new int[start.length];
    strayPlaces = Colors.blank(start.length);
    IntStream.range(0, start.length).forEach(this::noteIfStray);
    energy = state.energy(rank);
  }

  /** Prefers a vertex that has moved, as most of the others must stay. */
  final int drawVertex() {
    return strayCount > 0 && random.nextInt(8) > 0
        ? strays[random.nextInt(strayCount)]
        : random.nextInt(strays.length);
  }

  final int drawColor(int v) {
    int earlier = model.earlier != null && random.nextInt(3) == 0 ? model.earlier.colors[v] : -1;
    return earlier >= 0 && earlier != state.colors[v] ? earlier : random.nextInt(model.k);
  }

  @Override
  void tryMove() {
    int v = drawVertex();
    int from = state.colors[v];
    int to = drawColor(v);
    if (from < 0 || from == to) {
      return;
    }
    double allowance = allowance();
    // A Kempe chain is priced before it is made, and so is far cheaper than an ejection chain.
    boolean spreads = model.asked.spreads();
    if (random.nextInt(strayPlaces[v] >= 0 ? 2 : spreads ? 500 : 16) == 0) {
      decide(
          push(v, to)
              && (random.nextBoolean() || state.size(to) == 0 || push(drawMember(to), from)),
          allowance);
      return;
    }
    // Most long chains are two whole classes, and any of their members would draw the same one.
    int longest = random.nextInt(RARELY) > 0 ? SHORT_KEMPE : LONGEST_KEMPE;
    boolean swaps = state.size(to) > 0 && random.nextInt(spreads ? RARELY : 2) == 0;
    kempe.start(from, to);
    if (kempe.add(v, longest)
        && (!swaps || kempe.add(drawMember(to), longest))
        && leastRise() <= allowance) {
      int more = random.nextInt(RARELY) == 0 ? LONGEST_EJECTION : 0;
      decide(kempe.swap() && ejection.mend(state.moves(), more, from, to), allowance);
    }
  }

  private int drawMember(int color) {
    return state.member(color, random.nextInt(state.size(color)));
  }

  final boolean push(int v, int to) {
    return ejection.push(v, to, 1 + random.nextInt(LONGEST_EJECTION), random.nextInt(4) == 0);
  }

  private double leastRise() {
    double rise = 0;
    for (Constraint.Soft aim : state.aims) {
      rise += aim.rank.index() >= rank.index() ? aim.leastRise(kempe) : 0;
    }
    return rise;
  }

  /** Commits the journal or undoes it. */
  final void decide(boolean isFeasible, double allowance) {
    if (isFeasible && state.energy(rank) - energy <= allowance && keepsEarlierRanks()) {
      commit();
    } else {
      state.undo();
    }
  }

  boolean keepsEarlierRanks() {
    return Arrays.compare(state.cost(trial), 0, rank.index(), startCost, 0, rank.index()) <= 0;
  }

  @Override
  final void commit() {
    kempe.follow();
    for (int entry = 0; entry < state.moves(); entry++) {
      noteIfStray(state.moved(entry));
    }
    super.commit();
    energy = state.energy(rank);
  }

  private void noteIfStray(int v) {
    boolean stray = model.earlier != null && model.earlier.isAway(v, state.colors[v]);
    if (stray && strayPlaces[v] < 0) {
      strayPlaces[v] = strayCount;
      strays[strayCount++] = v;
    } else if (!stray && strayPlaces[v] >= 0) {
      int last = strays[--strayCount];
      strays[strayPlaces[v]] = last;
      strayPlaces[last] = strayPlaces[v];
      strayPlaces[v] = -1;
    }
  }
}
