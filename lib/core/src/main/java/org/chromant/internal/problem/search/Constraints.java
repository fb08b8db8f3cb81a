package org.chromant.internal.problem.search;

import java.util.ArrayList;
import java.util.List;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.problem.model.Rule;

/**
 * Lists a model's constraints. A rule that {@link Rule.Kind#needsSearch} is a class of its own. One
 * about a single vertex needs none: it narrows the model's domains.
 */
final class Constraints {
  private Constraints() {}

  static boolean hasHard(Model model) {
    return model.seats != null || model.asked.hasRule(Rule.Kind::needsSearch);
  }

  /** Returns the hard rules, besides the edges and the domains. */
  static Constraint.Hard[] hard(Model model) {
    List<Constraint.Hard> rules = new ArrayList<>();
    if (model.seats != null) {
      rules.add(new Capacity(model.seats));
    }
    for (Rule.Kind kind : Rule.Kind.values()) {
      if (kind.needsSearch() && !model.asked.rules(kind).isEmpty()) {
        rules.add(
            switch (kind) {
              case AFTER -> new Precedence(model);
              case PER_DAY -> new DailyLimit(model, model.asked.perDay());
              case FIXED, ALLOWED, FORBIDDEN, DURATIONS, TOGETHER, FROM ->
                  throw new AssertionError(kind);
            });
      }
    }
    return rules.toArray(Constraint.Hard[]::new);
  }

  /** Returns the aims that a search at this rank must know. The last sets its temperatures. */
  static Constraint.Soft[] soft(Model model, Rank rank, int[] start) {
    Requirements asked = model.asked;
    List<Constraint.Soft> aims = new ArrayList<>(List.of(new LeftOut(model)));
    boolean avoidsCrowding =
        asked.spreads()
            && asked.slots.hasDays()
            && (asked.perDay() == 0 || asked.perDay() > Crowding.COMFORTABLE);
    if (rank != Rank.LEFT_OUT && model.earlier != null) {
      if (avoidsCrowding) {
        aims.add(Crowding.newIn(model, model.earlier));
      }
      aims.add(new NewColors(model, model.earlier));
      aims.add(new MovedVertices(model.earlier));
    }
    if (rank.compareTo(Rank.CROWDED) >= 0) {
      Spread spread = asked.spreads() ? new Spread(model) : null;
      if (asked.balance) {
        aims.add(new Balance(model, start, spread));
      }
      if (spread != null) {
        if (avoidsCrowding) {
          aims.add(Crowding.ofAll(model, spread));
        }
        aims.add(spread);
      }
    }
    return aims.toArray(Constraint.Soft[]::new);
  }
}
