package org.chromant.internal.problem.search;

import java.util.ArrayList;
import java.util.List;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Requirements;

/**
 * Lists a model's constraints. A new one is its own class and a line here, an entry in the {@code
 * rules} and perhaps {@code tellsAllColorsApart} of {@link Requirements}, and if it is hard, a
 * check in the audit. A rule about one vertex alone needs no class: it narrows the model's domains.
 */
final class Constraints {
  private Constraints() {}

  static boolean hasHard(Model model) {
    return model.seats != null || model.asked.perDay > 0;
  }

  /** Returns the hard rules, besides the edges and the domains. */
  static Constraint.Hard[] hard(Model model) {
    List<Constraint.Hard> rules = new ArrayList<>();
    if (model.seats != null) {
      rules.add(new Capacity(model.seats));
    }
    if (model.asked.perDay > 0) {
      rules.add(new DailyLimit(model, model.asked.perDay));
    }
    return rules.toArray(Constraint.Hard[]::new);
  }

  /** Returns the aims that a search at this rank must know. The last sets its temperatures. */
  static Constraint.Soft[] soft(Model model, Rank rank, int[] start) {
    Requirements asked = model.asked;
    List<Constraint.Soft> aims = new ArrayList<>(List.of(new LeftOut(model)));
    if (rank != Rank.LEFT_OUT && model.earlier != null) {
      aims.add(new NewColors(model, model.earlier));
      aims.add(new MovedVertices(model.earlier));
    }
    if (rank.compareTo(Rank.CROWDED) >= 0) {
      Spread spread = asked.spread ? new Spread(model) : null;
      if (asked.balance) {
        aims.add(new Balance(model, start, spread));
      }
      if (spread != null) {
        if (asked.slots.hasDays() && (asked.perDay == 0 || asked.perDay > Crowding.COMFORTABLE)) {
          aims.add(new Crowding(model, spread));
        }
        aims.add(spread);
      }
    }
    return aims.toArray(Constraint.Soft[]::new);
  }
}
