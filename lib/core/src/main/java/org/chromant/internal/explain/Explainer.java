package org.chromant.internal.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chromant.Result;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.run.Legacy;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;
import org.jspecify.annotations.Nullable;

/** Puts an explanation together: what is claimed, the argument for it, and what is left open. */
public final class Explainer {
  private final Result result;
  private final Legacy legacy;
  private final int limit;

  /** Null for a plain graph. */
  private final @Nullable Model model;

  private final Wording words;
  private final Run run;
  private final Effort effort;
  private final GraphReasons graphReasons;

  private Explainer(Result result, Duration time) {
    this.result = result;
    legacy = Legacy.of(result);
    Settings clock = Settings.named("explain").define(Setting.TIME, time);
    run = new Run(legacy.graph(), clock.withListener(progress -> {}));
    effort = new Effort(run::isCancelled);
    Requirements asked = Requirements.access().of(result.problem());
    limit = asked.slots.limit;
    model = asked.isPlain() ? null : new Model(asked);
    words = new Wording(asked, model == null ? null : model.groups);
    graphReasons = new GraphReasons(run.adjacency(), words, effort);
  }

  /**
   * Explains a result.
   *
   * @param best the result itself, or that of a run that went on from it
   */
  public static Reason explain(Result given, Result best, Duration time) {
    if (given.graph().vertexCount() == 0) {
      return new Reason(
          0, false, "The graph has no vertex, so it needs no color.", List.of(), true);
    }
    return new Explainer(best, time).explain(given);
  }

  private Reason explain(Result given) {
    boolean mayBeTooFew = !result.isComplete() && limit > 0;
    Proof proof =
        graphReasons.plainest(
            legacy.proof(), legacy.clique(), mayBeTooFew ? limit + 1 : result.colorCount());
    int bound = Math.max(result.lowerBound(), proof.colors());
    if (mayBeTooFew && proof.colors() > limit) {
      Argument argument = byGraph(proof, limit + 1);
      int whole = Math.max(bound, legacy.proof().colors());
      String more = whole > limit + 1 ? " In all, at least %d are needed.".formatted(whole) : "";
      return reason(limit + 1, true, words.colorsAre(limit) + " too few.", argument, more);
    } else if (result.isImpossible()) {
      String claim =
          "The constraints cannot be met" + (limit > 0 ? " with " + words.colors(limit) : "") + ".";
      Argument argument = constraintReasons().whyImpossible(result.witness());
      return reason(limit > 0 ? Math.min(bound, limit + 1) : bound, true, claim, argument, "");
    }
    Argument argument =
        proof.colors() >= bound ? byGraph(proof, bound) : constraintReasons().whyNeeded(bound);
    return reason(bound, false, claim(given, bound), argument, openQuestion(bound));
  }

  private Argument byGraph(Proof proof, int colors) {
    Argument argument = graphReasons.explain(proof, colors);
    return model == null ? argument : constraintReasons().checked(argument, colors - 1);
  }

  private ConstraintReasons constraintReasons() {
    return new ConstraintReasons(Objects.requireNonNull(model), words, run, effort);
  }

  private String claim(Result given, int bound) {
    List<String> sentences = new ArrayList<>();
    int enough = result.colorCount();
    if (result.isComplete() && !given.isComplete()) {
      sentences.add("The result leaves some out, but a further search found a full coloring.");
    } else if (result.isComplete() && enough < given.colorCount()) {
      sentences.add(
          "The result has %s, but a further search found a coloring with %d."
              .formatted(words.colors(given.colorCount()), enough));
    }
    String needed = words.colorsAre(bound) + " needed";
    if (!result.isComplete()) {
      sentences.add("At least " + needed + ".");
    } else {
      sentences.add(
          "%s%s, and %d %s enough."
              .formatted(
                  bound < enough ? "At least " : "", needed, enough, enough == 1 ? "is" : "are"));
    }
    return String.join(" ", sentences);
  }

  private String openQuestion(int bound) {
    int most = result.colorCount() - 1;
    if (!result.isComplete()) {
      return " Whether %s is open: no full coloring was found, and none is ruled out."
          .formatted(limit > 0 ? words.colorsAre(limit) + " enough" : "the constraints can be met");
    } else if (bound > most) {
      return "";
    }
    String range = (bound == most ? "" : bound + (bound + 1 == most ? " or " : " to ")) + most;
    return " Whether %s would do is open: no such coloring was found, and none is ruled out."
        .formatted(range);
  }

  private Reason reason(
      int bound, boolean isImpossible, String claim, Argument argument, String ending) {
    int[] vertices = argument.witness().vertices();
    // Of a group that cannot go, single members might.
    boolean hasGroup = words.hasGroup(vertices);
    String groups =
        hasGroup ? " Those that must share a %s count as one.".formatted(words.color) : "";
    return new Reason(
        bound,
        isImpossible,
        claim + " " + argument.text() + groups + ending,
        words.names(vertices),
        argument.witness().isMinimal() && !hasGroup);
  }
}
