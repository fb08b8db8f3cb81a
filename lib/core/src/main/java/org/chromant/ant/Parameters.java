package org.chromant.ant;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;

/**
 * A colony's settings. A rule that has parameters is stored as a marker, and is made from the
 * parameters' own settings when a run starts, so that they can be set in any order.
 */
final class Parameters {
  static final Setting<Long> ANTS = Setting.whole("ants", 1, 100_000);
  static final Setting<Double> ALPHA = exponent("alpha");
  static final Setting<Double> BETA = exponent("beta");
  static final Setting<Double> BETA_PRIME = exponent("beta-prime");
  static final Setting<Double> RHO =
      Setting.real("rho", "above 0 and at most 1", rho -> rho > 1e-100 && rho <= 1);
  static final Setting<Double> P_BEST =
      Setting.real("p-best", "above 0 and below 1", p -> p > 0 && p < 1);
  static final Setting<Boolean> HIGH_START = Setting.flag("high-start");
  static final Setting<Boolean> CEILING = Setting.flag("ceiling");
  static final Setting<Boolean> FLOOR = Setting.flag("floor");

  static final ChoiceRule POWERS = new Rules.Powers(Double.NaN, Double.NaN);
  static final FirstVertex BY_DEGREE = new Rules.ByDegree(Double.NaN);
  static final TrailLimits MAX_MIN = new Rules.MaxMin(Double.NaN);

  static final Setting<Heuristic> HEURISTIC =
      Setting.rule(
          "heuristic",
          Heuristic.class,
          Map.of(
              "blocked", Heuristic.BLOCKED,
              "uncolored", Heuristic.UNCOLORED,
              "remaining", Heuristic.REMAINING));
  static final Setting<FirstVertex> FIRST_VERTEX =
      Setting.rule(
          "first-vertex",
          FirstVertex.class,
          Map.of(
              "random", FirstVertex.RANDOM,
              "max-degree", FirstVertex.MAX_DEGREE,
              "degree", BY_DEGREE));
  static final Setting<ChoiceRule> CHOICE =
      Setting.rule("choice", ChoiceRule.class, Map.of("powers", POWERS));
  static final Setting<Evaluation> EVALUATION =
      Setting.rule(
          "evaluation",
          Evaluation.class,
          Map.of(
              "inverse-colors", Evaluation.INVERSE_COLORS,
              "sum-of-squares", Evaluation.SUM_OF_SQUARES,
              "squared-shares", Evaluation.SQUARED_SHARES));
  static final Setting<TrailLimits> LIMITS =
      Setting.rule(
          "limits", TrailLimits.class, Map.of("none", TrailLimits.NONE, "max-min", MAX_MIN));
  static final Setting<TrailUpdate> UPDATE =
      Setting.rule(
          "update",
          TrailUpdate.class,
          Map.of("all-ants", TrailUpdate.ALL_ANTS, "best-ant", TrailUpdate.BEST_ANT));
  static final Setting<LocalSearch> LOCAL_SEARCH =
      Setting.rule(
          "local-search",
          LocalSearch.class,
          Map.of("none", LocalSearch.NONE, "kempe", LocalSearch.KEMPE));
  static final Setting<Rules.Draw> DRAW = Setting.code("draw", Rules.Draw.class);
  static final Setting<Rules.StepUpdate> STEP_UPDATE =
      Setting.code("step-update", Rules.StepUpdate.class);
  static final Setting<IntUnaryOperator> CLASS_LIMIT =
      Setting.code("class-limit", IntUnaryOperator.class);
  static final Setting<Rules.Rate> RHO_RULE = Setting.code("rho-rule", Rules.Rate.class);
  static final Setting<Rules.PerRun> PER_RUN = Setting.code("rules-per-run", Rules.PerRun.class);

  private Parameters() {}

  /** Thirty keeps a degree of a billion, raised to it and summed, within a double. */
  private static Setting<Double> exponent(String name) {
    return Setting.real(name, "from 0 to 30", exponent -> exponent >= 0 && exponent <= 30);
  }

  /** ANTCOL's settings, without those that only ANTRLF ants have. */
  static Settings antSystem(String name) {
    return Settings.named(name)
        .define(Setting.ITERATIONS, 50)
        .define(ANTS, 100)
        .define(ALPHA, 2)
        .define(BETA, 4)
        .define(RHO, 0.5)
        .define(P_BEST, 0.05)
        .define(CHOICE, POWERS)
        .define(EVALUATION, Evaluation.INVERSE_COLORS)
        .define(LIMITS, TrailLimits.NONE)
        .define(UPDATE, TrailUpdate.ALL_ANTS)
        .define(LOCAL_SEARCH, LocalSearch.NONE)
        .allow(HIGH_START)
        .allow(CEILING)
        .allow(FLOOR)
        .allow(RHO_RULE)
        .allow(PER_RUN);
  }

  static Settings antcol(String name) {
    return antSystem(name)
        .define(HEURISTIC, Heuristic.BLOCKED)
        .define(FIRST_VERTEX, FirstVertex.RANDOM)
        .define(BETA_PRIME, 3)
        .allow(DRAW)
        .allow(STEP_UPDATE)
        .allow(CLASS_LIMIT);
  }

  static boolean buildsByClass(Settings settings) {
    return settings.optional(HEURISTIC).isPresent();
  }

  static boolean isSteered(Settings settings) {
    return settings.optional(DRAW).isPresent() || settings.optional(STEP_UPDATE).isPresent();
  }

  static ChoiceRule choice(Settings settings) {
    ChoiceRule rule = settings.get(CHOICE);
    return rule.equals(POWERS) ? ChoiceRule.powers(settings.get(ALPHA), settings.get(BETA)) : rule;
  }

  static FirstVertex firstVertex(Settings settings) {
    FirstVertex rule = settings.get(FIRST_VERTEX);
    return rule.equals(BY_DEGREE) ? FirstVertex.byDegree(settings.get(BETA_PRIME)) : rule;
  }

  static TrailLimits limits(Settings settings) {
    TrailLimits maxMin = TrailLimits.maxMin(settings.get(P_BEST));
    TrailLimits rule = settings.get(LIMITS).equals(MAX_MIN) ? maxMin : settings.get(LIMITS);
    List<TrailLimits> parts =
        Stream.of(HIGH_START, CEILING, FLOOR)
            .map(part -> settings.optional(part).map(on -> on ? maxMin : TrailLimits.NONE))
            .map(switched -> switched.orElse(rule))
            .toList();
    return parts.stream().allMatch(rule::equals)
        ? rule
        : new Rules.MixedLimits(parts.get(0), parts.get(1), parts.get(2));
  }
}
