package org.chromant.internal.problem.search;

import java.util.List;
import java.util.function.Consumer;
import org.chromant.Coloring;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.StopReason;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.check.Audit;
import org.chromant.internal.problem.model.Contradictions;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Prerequisites;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Settings;

/**
 * Solves a problem with any algorithm. Each step starts from the run's best coloring, lowers one
 * {@link Rank} of its cost, and gives up nothing that an earlier step has won.
 */
public final class ProblemSolver {
  // The shares of the budget by which the phases end. Most end much sooner.
  private static final double FIRST_FIT_OF_A_REPAIR = 0.1;
  private static final double REPAIR_OF_A_PARTIAL = 0.4;
  private static final double COLORS_BEFORE_AIMS = 0.8;
  private static final double COLORS_BEFORE_AN_OPEN_SPREAD = 0.5;
  private static final double MOVES_BEFORE_COMFORT = 0.9;
  private static final double LEVELING_WITHIN_A_LIMIT = 0.5;
  private static final double LEVELING_AFTER_COLORS = 0.9;

  private ProblemSolver() {}

  public static Result solve(Problem problem, Settings settings, Consumer<Run> algorithm) {
    Requirements asked = Requirements.access().of(problem);
    Prerequisites.check(asked);
    if (asked.isPlain() || problem.graph().vertexCount() == 0) {
      return Run.execute(problem, settings, algorithm);
    }
    long start = System.nanoTime();
    Model model = new Model(asked);
    refuseIfFixedVerticesBreakARule(model);
    Run run = new Run(model.groups.graph, settings, start);
    boolean isLimited = asked.slots.limit > 0;
    boolean keeps = model.earlier != null;
    boolean comforts = asked.spreads() || asked.balance;

    ColoringPhase coloringPhase = new ColoringPhase(run, model, algorithm);
    AimPhases aimPhases = new AimPhases(run, model);
    run.beginPhase(keeps ? FIRST_FIT_OF_A_REPAIR : shareForColors(asked), !isLimited);
    coloringPhase.place(coloringPhase.firstColoring());
    if (keeps) {
      if (!Colors.isComplete(run.best())) {
        // Most of the earlier coloring is right, so a repair may well be the quicker way.
        run.beginPhase(REPAIR_OF_A_PARTIAL, false);
        aimPhases.repair(coloringPhase.leastLoss());
        run.beginPhase(COLORS_BEFORE_AIMS, false);
        coloringPhase.place(run.best());
      }
      run.beginPhase(comforts ? MOVES_BEFORE_COMFORT : 1, false);
      aimPhases.repair(model.loss(run.best()));
    } else if (!isLimited) {
      new ColorReduction(run, model, algorithm).descend();
    }
    if (!isLimited) {
      aimPhases.closeGaps();
    }
    if (asked.balance && !asked.spreads() && !keeps) {
      run.beginPhase(isLimited ? LEVELING_WITHIN_A_LIMIT : LEVELING_AFTER_COLORS, false);
      aimPhases.levelClasses();
    }
    if (comforts) {
      run.beginPhase(1, false);
      aimPhases.spreadAndBalance();
    }
    return finish(problem, model, run, coloringPhase.evidence());
  }

  /** Returns the share of the budget that may pass before spread and balance get the rest. */
  private static double shareForColors(Requirements asked) {
    if (asked.spreads() && asked.slots.limit == 0) {
      return COLORS_BEFORE_AN_OPEN_SPREAD;
    }
    return asked.spreads() || asked.balance ? COLORS_BEFORE_AIMS : 1;
  }

  private static void refuseIfFixedVerticesBreakARule(Model model) {
    int[] colors = model.groups.expand(model.fixed);
    List<String> names = model.present(colors);
    Contradictions.refuse(
        model.asked,
        Audit.violations(model.asked, colors, names).stream()
            .map(fault -> "with only what is fixed or past, " + fault)
            .toList());
  }

  /** What the result says of itself is decided here, unless the budget ended the last phase. */
  private static Result finish(Problem problem, Model model, Run run, Run.Evidence evidence) {
    boolean isComplete = Colors.isComplete(run.best());
    if (isComplete && run.bestColors() == run.lowerBound()) {
      run.stop(StopReason.OPTIMAL);
    } else if (isComplete && model.asked.slots.limit > 0) {
      run.stop(StopReason.TARGET);
    }
    int[] colors = model.groups.expand(run.best());
    List<String> names = model.present(colors);
    Coloring coloring = Requirements.access().checked(problem, colors, names);
    return run.finish(problem, coloring, evidence);
  }
}
