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

    // Each phase names the share of the budget by which it ends. Most end much sooner.
    Placement placement = new Placement(run, model, algorithm);
    Improvement improvement = new Improvement(run, model);
    run.beginPhase(keeps ? 0.1 : shareForColors(asked), !isLimited);
    placement.place(placement.firstColoring());
    if (keeps) {
      if (!Colors.isComplete(run.best())) {
        // Most of the earlier coloring is right, so a repair may well be the quicker way.
        run.beginPhase(0.4, false);
        improvement.repair(placement.leastLoss());
        run.beginPhase(0.8, false);
        placement.place(run.best());
      }
      run.beginPhase(comforts ? 0.9 : 1, false);
      improvement.repair(model.loss(run.best()));
    } else if (!isLimited) {
      new ColorReduction(run, model, algorithm).descend();
    }
    if (!isLimited) {
      improvement.closeGaps();
    }
    if (asked.balance && !asked.spreads() && !keeps) {
      run.beginPhase(isLimited ? 0.5 : 0.9, false);
      improvement.levelClasses();
    }
    if (comforts) {
      run.beginPhase(1, false);
      improvement.spreadAndBalance();
    }
    return finish(problem, model, run, placement.evidence());
  }

  /** Returns the share of the budget that may pass before spread and balance get the rest. */
  private static double shareForColors(Requirements asked) {
    if (asked.spreads() && asked.slots.limit == 0) {
      return 0.5;
    }
    return asked.spreads() || asked.balance ? 0.8 : 1;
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
