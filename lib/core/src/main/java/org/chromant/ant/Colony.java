package org.chromant.ant;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.chromant.Budgeted;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Trace;
import org.chromant.internal.BaseSolver;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;

/**
 * An ant colony. In each iteration its ants color the graph in parallel, the best of them has a
 * local search, and the trails are updated and clamped. It uses its whole budget even when a
 * coloring is proved optimal, so that traces can be compared; a target ends it sooner. Trails take
 * 8n² bytes.
 *
 * <p>MMGC is ANTCOL with four changes:
 *
 * <pre>{@code
 * Antcol.paper().withAnts(20).withIterations(300)
 *     .withFirstVertex(FirstVertex.byDegree(3))
 *     .withEvaluation(Evaluation.SUM_OF_SQUARES)
 *     .withLimits(TrailLimits.maxMin(0.05)).withUpdate(TrailUpdate.BEST_ANT).withRho(0.04)
 *     .withLocalSearch(LocalSearch.KEMPE);
 * }</pre>
 *
 * <p>All runs of a colony share its rules. A rule that remembers anything must therefore be made in
 * {@link #withRulesPerRun}, or one run would steer the next.
 */
public final class Colony extends BaseSolver<Colony> {
  private final ColonyWatcher watcher;
  private final Map<String, ToDoubleFunction<ColonyState>> columns;

  Colony(Settings settings) {
    this(settings, (iteration, trails, ants) -> {}, Map.of());
  }

  private Colony(
      Settings settings,
      ColonyWatcher watcher,
      Map<String, ToDoubleFunction<ColonyState>> columns) {
    super(settings);
    this.columns = columns;
    this.watcher = watcher;
  }

  /** Sets the number of ants in an iteration, from 1 to 100,000. */
  public Colony withAnts(int ants) {
    return set(Parameters.ANTS, ants);
  }

  /** Sets α, the trail's exponent in the {@link ChoiceRule}, from 0 to 30. */
  public Colony withAlpha(double alpha) {
    return set(Parameters.ALPHA, alpha);
  }

  /** Sets β, the heuristic's exponent in the {@link ChoiceRule}, from 0 to 30. */
  public Colony withBeta(double beta) {
    return set(Parameters.BETA, beta);
  }

  /** Sets β′, from 0 to 30. It counts only with the rule {@link FirstVertex#byDegree}. */
  public Colony withBetaPrime(double betaPrime) {
    return set(Parameters.BETA_PRIME, betaPrime);
  }

  /** Sets ρ, the share of a trail that evaporates in an iteration: above 0 and at most 1. */
  public Colony withRho(double rho) {
    return copy(settings.allow(Parameters.RHO_RULE)).set(Parameters.RHO, rho);
  }

  /**
   * Lets ρ vary: the rule gives the rate of each iteration once its ants have finished. The update
   * and the {@link TrailLimits} both use that rate, and the trace records it. In the rule, {@code
   * now.rho()} is the setting "rho".
   *
   * <pre>{@code
   * Mmgc.paper().withRho(now -> now.iteration() <= 50 ? 0.2 : 0.04);
   * }</pre>
   *
   * @since 1.3.0
   */
  public Colony withRho(ToDoubleFunction<ColonyState> rule) {
    return set(Parameters.RHO_RULE, new Rules.Rate(Objects.requireNonNull(rule, "rule")));
  }

  /**
   * Sets p_best, above 0 and below 1. It counts only with the floor of {@link TrailLimits#maxMin}.
   */
  public Colony withPBest(double pBest) {
    return set(Parameters.P_BEST, pBest);
  }

  /** Replaces the heuristic η. */
  public Colony withHeuristic(Heuristic heuristic) {
    return set(Parameters.HEURISTIC, heuristic);
  }

  /** Replaces the rule that starts a class. */
  public Colony withFirstVertex(FirstVertex rule) {
    return rule instanceof Rules.ByDegree byDegree
        ? set(Parameters.FIRST_VERTEX, Parameters.BY_DEGREE).withBetaPrime(byDegree.betaPrime())
        : set(Parameters.FIRST_VERTEX, rule);
  }

  /** Replaces a vertex's weight in an ant's draw. A rule of your own takes the place of α and β. */
  public Colony withChoice(ChoiceRule rule) {
    return rule instanceof Rules.Powers powers
        ? set(Parameters.CHOICE, Parameters.POWERS)
            .withAlpha(powers.alpha())
            .withBeta(powers.beta())
        : set(Parameters.CHOICE, rule);
  }

  /** Replaces the evaluation. */
  public Colony withEvaluation(Evaluation evaluation) {
    return set(Parameters.EVALUATION, evaluation);
  }

  /** Replaces the trails' limits and start value. */
  public Colony withLimits(TrailLimits limits) {
    return limits instanceof Rules.MaxMin maxMin
        ? set(Parameters.LIMITS, Parameters.MAX_MIN).withPBest(maxMin.pBest())
        : set(Parameters.LIMITS, limits);
  }

  /**
   * Starts the trails at n²/ρ, as max-min does, or else at 1, whatever the limits say. The setting
   * is named "high-start".
   *
   * @since 1.1
   */
  public Colony withHighStart(boolean on) {
    return set(Parameters.HIGH_START, on);
  }

  /**
   * Switches max-min's upper limit τmax on or off, whatever the limits say. The setting is named
   * "ceiling".
   *
   * @since 1.1
   */
  public Colony withCeiling(boolean on) {
    return set(Parameters.CEILING, on);
  }

  /**
   * Switches max-min's lower limit τmin on or off, whatever the limits say. The setting is named
   * "floor".
   *
   * @since 1.1
   */
  public Colony withFloor(boolean on) {
    return set(Parameters.FLOOR, on);
  }

  /** Replaces the trail update. */
  public Colony withUpdate(TrailUpdate update) {
    return set(Parameters.UPDATE, update);
  }

  /**
   * Replaces the trail update by one that also sees the iteration and the best coloring so far:
   * {@code withUpdate(now -> ...)}.
   *
   * @since 1.2
   */
  public Colony withUpdate(Consumer<ColonyState> update) {
    return withUpdate(new Rules.StateUpdate(Objects.requireNonNull(update, "update")));
  }

  /**
   * Replaces an ANTRLF ant's draw by a rule that returns a vertex of W. It gets the ant's random
   * numbers, and the step as the usual draw would make it: {@link Step#candidates} have their
   * chances, and {@link Step#chosen} was drawn by those. Ants then go in turn, and more slowly.
   *
   * <pre>{@code
   * colony.withDraw((step, random) ->
   *     random.nextDouble() < 0.1 ? step.w()[random.nextInt(step.sizeOfW())] : step.chosen());
   * }</pre>
   *
   * @since 1.2
   */
  public Colony withDraw(ToIntBiFunction<Step, RandomGenerator> draw) {
    return set(Parameters.DRAW, new Rules.Draw(Objects.requireNonNull(draw, "draw")));
  }

  /**
   * Lets a rule change the trails after each step of an ANTRLF ant, in which {@link Step#chosen}
   * joined {@link Step#members}. The next step sees the change. Ants then go in turn, and more
   * slowly. The {@link TrailLimits} apply only at the end of the iteration.
   *
   * @since 1.2
   */
  public Colony withStepUpdate(BiConsumer<Trails, Step> update) {
    return set(
        Parameters.STEP_UPDATE, new Rules.StepUpdate(Objects.requireNonNull(update, "update")));
  }

  /**
   * Stops each ANTRLF ant after k classes, and leaves the other vertices out. The rule gives k from
   * the fewest colors so far, as in {@code fewest -> fewest - 1}; less than 1 counts as 1. The
   * first iteration has no limit, so that there is a coloring to beat.
   *
   * <p>Ants rank by {@link ScoredColoring#leftOut} first, and it lowers their {@link
   * ScoredColoring#score}. An ant that leaves vertices out gets no local search.
   *
   * @since 1.2
   */
  public Colony withClassLimit(IntUnaryOperator limit) {
    return set(Parameters.CLASS_LIMIT, limit);
  }

  /**
   * Makes rules anew at the start of each run, so that what they remember belongs to that run. The
   * function gets this colony, with all later changes, and returns it with rules of your own. Ants
   * then go in turn, so any rule may keep state.
   *
   * <pre>{@code
   * Mmgc.paper().withRulesPerRun(colony -> {
   *   var seen = new HashSet<Coloring>();
   *   return colony.withUpdate((trails, rho, ants) -> {
   *     trails.evaporate(rho);
   *     if (seen.add(ants.get(0).coloring().canonical())) trails.deposit(ants.get(0));
   *   });
   * });
   * }</pre>
   *
   * <p>Set numbers and built-in rules outside the function, where results can record them: a run
   * refuses a function that changes one.
   *
   * @since 1.2
   */
  public Colony withRulesPerRun(UnaryOperator<Colony> rules) {
    Objects.requireNonNull(rules, "rules");
    Function<Colony, Colony> earlier =
        settings.optional(Parameters.PER_RUN).map(Rules.PerRun::rules).orElse(colony -> colony);
    return set(Parameters.PER_RUN, new Rules.PerRun(earlier.andThen(rules)));
  }

  /** Replaces the local search. */
  public Colony withLocalSearch(LocalSearch search) {
    return set(Parameters.LOCAL_SEARCH, search);
  }

  /**
   * Replaces the local search by one that gets random numbers from the run's seed, and can see the
   * run's budget: {@code withLocalSearch((coloring, random, budget) -> ...)}.
   *
   * @since 1.1
   */
  public Colony withLocalSearch(Budgeted<Coloring, Coloring> search) {
    return withLocalSearch(new Rules.BudgetedSearch(Objects.requireNonNull(search, "search")));
  }

  /** Shows the trails and the ants to a watcher after each iteration. */
  public Colony withWatcher(ColonyWatcher newWatcher) {
    return new Colony(settings, Objects.requireNonNull(newWatcher, "watcher"), columns);
  }

  /**
   * Adds a column of your own to the trace, measured after each iteration's update.
   *
   * <pre>{@code
   * var run = colony.withColumn("worst ant", now -> now.ants().get(19).colorCount()).solve(graph);
   * run.trace().values("worst ant");
   * }</pre>
   *
   * @throws IllegalArgumentException if the name is blank, or is that of another column
   * @since 1.3.0
   */
  public Colony withColumn(String name, ToDoubleFunction<ColonyState> measure) {
    Stream<String> taken =
        Stream.concat(
            columns.keySet().stream(), Stream.of(Trace.Column.values()).map(Trace.Column::label));
    if (name.isBlank() || taken.anyMatch(name.strip()::equalsIgnoreCase)) {
      throw new IllegalArgumentException("a column needs a name of its own, not '" + name + "'");
    }
    Map<String, ToDoubleFunction<ColonyState>> more = new LinkedHashMap<>(columns);
    more.put(name.strip(), Objects.requireNonNull(measure, "measure"));
    return new Colony(settings, watcher, more);
  }

  /** Follows the first ant of this colony's first iteration, step by step. */
  public Walk walk(Graph graph) {
    Colony own = forOneRun();
    double rho = settings.get(Parameters.RHO);
    int vertices = Math.max(1, graph.vertexCount());
    return own.walk(Trails.uniform(graph, Parameters.limits(own.settings).initial(vertices, rho)));
  }

  /**
   * Follows one ant over the given trails, which it leaves as they are. The steps take memory
   * quadratic in the number of vertices.
   *
   * @throws IllegalStateException for ANTDSATUR, whose ants have no W and B
   */
  public Walk walk(Trails trails) {
    if (!Parameters.buildsByClass(settings)) {
      throw new IllegalStateException(name() + " has no W and B: only ANTRLF ants can be followed");
    }
    return Walk.follow(trails, forOneRun().settings);
  }

  /** Returns this colony with the rules that are made anew for each run. */
  private Colony forOneRun() {
    Rules.PerRun perRun = settings.optional(Parameters.PER_RUN).orElse(null);
    if (perRun == null) {
      return this;
    }
    Colony plain = copy(settings.allow(Parameters.PER_RUN));
    Colony own = perRun.rules().apply(plain);
    Map<String, String> before = plain.settings();
    Map<String, String> after = own.settings();
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(after.keySet());
    for (String name : names) {
      String value = after.get(name);
      if (!Setting.CUSTOM.equals(value) && !Objects.equals(value, before.get(name))) {
        throw new IllegalArgumentException(
            "withRulesPerRun may only add rules of your own to the colony that it is given, but '%s' changed; set that outside it"
                .formatted(name));
      }
    }
    return own.forOneRun();
  }

  private Colony set(Setting<?> setting, Object value) {
    return with(setting.name(), value);
  }

  @Override
  protected Colony copy(Settings changed) {
    return new Colony(changed, watcher, columns);
  }

  @Override
  protected void search(Run run) {
    Colony own = forOneRun();
    boolean inTurn =
        settings.optional(Parameters.PER_RUN).isPresent() || Parameters.isSteered(settings);
    ColonyLoop.search(run, own.settings, own.watcher, own.columns, inTurn);
  }
}
