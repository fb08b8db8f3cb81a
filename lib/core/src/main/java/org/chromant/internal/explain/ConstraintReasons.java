package org.chromant.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chromant.internal.explain.WitnessSearch.Witness;
import org.chromant.internal.problem.check.SeatCount;
import org.chromant.internal.problem.check.Shortage;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.search.Feasibility;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Run;
import org.chromant.internal.text.Phrases;

/** Says why constraints cannot be met, or need more colors than the graph alone is proved to. */
final class ConstraintReasons {
  private static final int MOST_COLORS_TO_CHOOSE_FROM = 8;
  private static final long QUICK_WORK = 50_000_000;

  private final Model model;
  private final Wording words;
  private final Run run;
  private final Effort effort;
  private final int[] all;

  ConstraintReasons(Model model, Wording words, Run run, Effort effort) {
    this.model = model;
    this.words = words;
    this.run = run;
    this.effort = effort;
    all = IntStream.range(0, model.graph.size).toArray();
  }

  /** Explains why the vertices of a proof, given by name, cannot all be colored. */
  Argument whyImpossible(List<String> proved) {
    int[] palette = IntStream.range(0, model.k).toArray();
    int[] vertices =
        proved.stream()
            .filter(model.groups.graph::contains)
            .mapToInt(model.groups.graph::indexOf)
            .sorted()
            .toArray();
    return arithmetic(all, palette, "").orElseGet(() -> search(vertices, List.of(palette), ""));
  }

  /** Explains a lower bound that the run has proved. */
  Argument whyNeeded(int colors) {
    if (model.fixedColors >= colors) {
      int[] fixed =
          IntStream.range(0, colors)
              .map(c -> Arrays.stream(all).filter(v -> model.fixed[v] == c).min().orElseThrow())
              .sorted()
              .toArray();
      return new Argument(
          new Witness(fixed, true),
          "That many are fixed: %s.".formatted(words.list(fixed, this::remark)));
    }
    String fewer = words.colors(colors - 1);
    Optional<Argument> bySeats =
        SeatCount.fewestColors(model) >= colors
            ? arithmetic(all, palette(colors - 1, new BitSet(), 0), "With " + fewer + ", ")
            : Optional.empty();
    return bySeats.orElseGet(() -> search(all, palettes(colors - 1), " with " + fewer));
  }

  /**
   * Takes back the claim that no vertex of a graph's witness can go, unless the rest can meet their
   * constraints too.
   */
  Argument checked(Argument ofGraph, int tooFew) {
    Witness witness = ofGraph.witness();
    if (!witness.isMinimal() || witness.size() == 1 || Feasibility.isBare(model)) {
      return ofGraph;
    }
    List<int[]> palettes =
        tooFew >= model.k
            ? List.of(IntStream.range(0, model.k).toArray())
            : tooFew < model.fixedColors ? List.of() : palettes(tooFew);
    SubsetTest test = new Satisfiability(model, palettes, run, effort);
    boolean isMinimal = true;
    for (int i = 0; i < witness.size() && isMinimal; i++) {
      int gone = witness.vertices()[i];
      int[] rest = Arrays.stream(witness.vertices()).filter(v -> v != gone).toArray();
      isMinimal =
          !palettes.isEmpty()
              && !effort.isOver()
              && test.test(rest, QUICK_WORK) instanceof SubsetTest.Colorable;
    }
    return new Argument(new Witness(witness.vertices(), isMinimal), ofGraph.text());
  }

  /**
   * Returns each choice of k colors that could serve, or none if there are too many. A color that
   * is on a list serves wherever one that is on none does.
   */
  private List<int[]> palettes(int k) {
    int listed = model.namedColors - model.fixedColors;
    int wanted = Math.min(k - model.fixedColors, listed);
    if (wanted == 0 || wanted == listed) {
      BitSet chosen = new BitSet();
      chosen.set(0, wanted);
      return List.of(palette(k, chosen, listed));
    }
    return IntStream.range(0, listed > MOST_COLORS_TO_CHOOSE_FROM ? 0 : 1 << listed)
        .filter(bits -> Integer.bitCount(bits) == wanted)
        .mapToObj(bits -> palette(k, BitSet.valueOf(new long[] {bits}), listed))
        .toList();
  }

  /** Takes the fixed colors, the chosen among the next {@code listed}, and the roomiest others. */
  private int[] palette(int k, BitSet chosen, int listed) {
    int fixed = model.fixedColors;
    IntStream named =
        IntStream.concat(IntStream.range(0, fixed), chosen.stream().map(c -> fixed + c));
    IntStream others = Arrays.stream(model.roomiestFirst()).filter(c -> c >= fixed + listed);
    return IntStream.concat(named, others).limit(k).sorted().toArray();
  }

  private Optional<Argument> arithmetic(int[] vertices, int[] palette, String opening) {
    Model part = Satisfiability.part(model, vertices, palette);
    return Shortage.in(part)
        .map(
            shortage -> {
              int[] counted =
                  Arrays.stream(part.verticesInWhole(shortage.vertices())).sorted().toArray();
              String text = opening + shortage.explanation() + ".";
              return new Argument(
                  new Witness(counted, counted.length == 1),
                  Character.toUpperCase(text.charAt(0)) + text.substring(1));
            });
  }

  private Argument search(int[] proved, List<int[]> palettes, String limit) {
    Witness witness = new Witness(proved, false);
    if (!palettes.isEmpty()) {
      WitnessSearch search =
          new WitnessSearch(model.graph, new Satisfiability(model, palettes, run, effort), effort);
      witness = search.improve(search.shrink(proved), 0, 2);
      effort.allow(Long.MAX_VALUE);
      int k = palettes.get(0).length;
      if (new Colorability(model.graph, k, effort).test(witness.vertices(), QUICK_WORK)
          instanceof SubsetTest.Refuted) {
        return new GraphReasons(model.graph, words, effort).describe(witness, k + 1, Proof.NONE);
      }
    }
    int[] vertices = witness.vertices();
    String text =
        "These %s alone cannot be colored%s under the constraints, as a complete search shows: %s."
            .formatted(words.count(vertices), limit, words.list(vertices, this::remark));
    return new Argument(witness, text + GraphReasons.minimality(witness));
  }

  private String remark(int v) {
    BitSet list = model.list(v);
    if (model.fixed[v] >= 0) {
      return " (fixed to " + model.names.get(model.fixed[v]) + ")";
    } else if (list == null) {
      return "";
    }
    boolean isShort = 2 * list.cardinality() <= model.k || list.cardinality() <= 3;
    List<String> names =
        IntStream.range(0, model.k)
            .filter(color -> list.get(color) == isShort)
            .mapToObj(model.names::get)
            .toList();
    return (isShort ? " (may take " : " (must avoid ") + Phrases.join(names) + ")";
  }
}
