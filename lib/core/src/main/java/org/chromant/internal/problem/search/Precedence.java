package org.chromant.internal.problem.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Rule;

/** Some exams are held after others. */
final class Precedence implements Constraint.Hard {
  /** Another vertex, and 1 if this one must be the later of the two, or else -1. */
  private record Partner(int vertex, int sign) {}

  private final List<List<Partner>> partners;
  private final int[] places;
  private final int[] colors;

  Precedence(Model model) {
    places = model.names.stream().mapToInt(model.asked.slots::place).toArray();
    colors = Colors.blank(model.graph.size);
    partners = Stream.<List<Partner>>generate(ArrayList::new).limit(colors.length).toList();
    for (Rule rule : model.asked.rules(Rule.Kind.AFTER)) {
      int later = model.vertexOf(rule.vertices().get(0));
      int earlier = model.vertexOf(rule.vertices().get(1));
      if (later >= 0 && earlier >= 0) {
        partners.get(later).add(new Partner(earlier, 1));
        partners.get(earlier).add(new Partner(later, -1));
      }
    }
  }

  @Override
  public int move(int v, int from, int to) {
    colors[v] = to;
    return 1;
  }

  @Override
  public boolean admits(int v, int from, int to) {
    return outOfOrder(v, to) < 0;
  }

  @Override
  public int eject(State state, int v, Rng random) {
    int other = outOfOrder(v, colors[v]);
    return state.mayEject(other) ? other : -1;
  }

  /** Returns a partner on the wrong side of a color, or -1. */
  private int outOfOrder(int v, int color) {
    for (Partner partner : partners.get(v)) {
      int own = colors[partner.vertex];
      if (own >= 0 && partner.sign * (places[color] - places[own]) <= 0) {
        return partner.vertex;
      }
    }
    return -1;
  }
}
