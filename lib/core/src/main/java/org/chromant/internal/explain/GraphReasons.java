package org.chromant.internal.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chromant.internal.bound.CliqueSearch;
import org.chromant.internal.construct.GreedyClique;
import org.chromant.internal.explain.WitnessSearch.Witness;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Proof.Kind;
import org.chromant.internal.text.Phrases;

/** Says why a graph needs its colors, whatever the constraints: by a shape, a count or a search. */
final class GraphReasons {
  private static final long QUICK_WORK = 200_000_000;

  /** A count is a good reason already, and what it proves is often out of a search's reach. */
  private static final long WORK_TO_BEAT_A_COUNT = 1_000_000_000;

  private static final int MOST_VERTICES_TO_COUNT = 200;

  private final Adjacency graph;
  private final Wording words;
  private final Effort effort;

  GraphReasons(Adjacency graph, Wording words, Effort effort) {
    this.graph = graph;
    this.words = words;
    this.effort = effort;
  }

  /** Looks for the plainest proofs, of up to this many colors: a clique, and an odd cycle. */
  Proof plainest(Proof known, int[] clique, int colors) {
    CliqueSearch search = new CliqueSearch(graph, clique.length > 0 ? clique : firstVertex());
    for (int turn = 0; turn < 20 && search.best().length < colors && !search.isFinished(); turn++) {
      effort.advance(search::advance, QUICK_WORK / 20);
    }
    int[] largest = Arrays.stream(search.best()).sorted().toArray();
    Proof byClique = new Proof(Kind.CLIQUE, largest.length, largest);
    Proof best = largest.length >= colors ? byClique : known.or(byClique);
    if (largest.length == 2 && colors > 2 && (colors == 3 || best.colors() <= 3)) {
      int[][] cycle = {{}};
      effort.advance(slice -> cycle[0] = OddCycle.in(graph, slice), QUICK_WORK);
      return cycle[0].length == 0 ? best : new Proof(Kind.SEARCH, 3, cycle[0]);
    }
    return best;
  }

  private int[] firstVertex() {
    return IntStream.range(0, Math.min(1, graph.size)).toArray();
  }

  /** Explains why this many colors are needed, from a proof of at least as many. */
  Argument explain(Proof proof, int colors) {
    if (proof.kind() == Kind.CLIQUE) {
      return describe(new Witness(Arrays.copyOf(proof.vertices(), colors), true), colors, proof);
    }
    WitnessSearch search =
        new WitnessSearch(graph, new Colorability(graph, colors - 1, effort), effort);
    effort.allow(proof.isByCounting() ? WORK_TO_BEAT_A_COUNT : Long.MAX_VALUE);
    Witness witness = search.shrink(proof.vertices());
    if (proof.isByCounting() && !witness.isMinimal()) {
      return new Argument(new Witness(proof.vertices(), false), count(proof));
    }
    // Short of a clique, no witness has fewer vertices than two more than its colors.
    witness = search.improve(witness, colors - 1, colors + 2);
    effort.allow(Long.MAX_VALUE);
    Argument argument = describe(witness, colors, proof);
    boolean isSmaller = witness.size() < proof.vertices().length;
    return proof.isByCounting() && proof.colors() == colors && isSmaller
        ? new Argument(witness, count(proof) + " " + argument.text())
        : argument;
  }

  /** Gives the plainest words for vertices that need this many colors. */
  Argument describe(Witness witness, int colors, Proof origin) {
    int[] vertices = witness.vertices();
    if (vertices.length == 1) {
      return new Argument(witness, "Even %s alone needs one.".formatted(words.list(vertices)));
    } else if (GreedyClique.isClique(graph, vertices)) {
      String which =
          (vertices.length == 2 ? "These " : "Each two of these ") + words.count(vertices);
      return new Argument(
          witness,
          "%s %s, so they need a %s each: %s."
              .formatted(which, words.clash, words.color, words.list(vertices)));
    }
    Optional<String> shape = ring(vertices, colors);
    if (shape.isPresent()) {
      return new Argument(witness, shape.get());
    }
    boolean isAsProved = Arrays.equals(vertices, origin.vertices());
    Optional<Proof> counted =
        isAsProved && origin.isByCounting() ? Optional.of(origin) : bySetSize(vertices, colors);
    String how =
        counted.isPresent()
            ? ""
            : isAsProved && origin.kind() == Kind.MYCIELSKI
                ? ", as they hold Mycielski's construction"
                : ", as a complete search shows";
    String text =
        "%s cannot be colored with %s%s%s"
            .formatted(subject(vertices), words.colors(colors - 1), how, listed(vertices));
    return new Argument(
        witness, text + counted.map(proof -> " " + count(proof)).orElse("") + minimality(witness));
  }

  private String subject(int[] vertices) {
    return vertices.length == graph.size
        ? "All " + words.count(vertices) + " together"
        : "These " + words.count(vertices) + " alone";
  }

  private String listed(int[] vertices) {
    return vertices.length == graph.size ? "." : ": " + words.list(vertices) + ".";
  }

  static String minimality(Witness witness) {
    return witness.isMinimal()
        ? " Without any one of them, the rest can."
        : " Whether fewer of them would show it is not settled.";
  }

  /** Describes an odd cycle, with any vertices that are joined to all the others: a wheel's hub. */
  private Optional<String> ring(int[] vertices, int colors) {
    Adjacency part = graph.induced(vertices, new int[graph.size]);
    int[] hubs = IntStream.range(0, part.size).filter(v -> isHub(part, v)).toArray();
    int[] rim = IntStream.range(0, part.size).filter(v -> !isHub(part, v)).toArray();
    if (hubs.length + 3 != colors
        || rim.length % 2 == 0
        || Arrays.stream(rim).anyMatch(v -> part.degree(v) != hubs.length + 2)) {
      return Optional.empty();
    }
    int[] around = new int[rim.length];
    around[0] = rim[0];
    for (int i = 1; i < around.length; i++) {
      int before = i < 2 ? -1 : around[i - 2];
      around[i] =
          Arrays.stream(part.targets, part.offsets[around[i - 1]], part.offsets[around[i - 1] + 1])
              .filter(u -> u != before && !isHub(part, u))
              .findFirst()
              .orElseThrow();
      if (around[i] == around[0]) {
        return Optional.empty();
      }
    }
    int[] ring = pick(vertices, around);
    String text =
        "These %s form a ring: %s. Two %ss cannot alternate around a ring of odd length, so it takes 3."
            .formatted(words.count(ring), words.list(ring), words.color);
    if (hubs.length == 0) {
      return Optional.of(text);
    }
    String more =
        hubs.length == 1
            ? " Their common neighbor %s needs one more."
            : " Their common neighbors %s are neighbors of each other too, and need one more each.";
    return Optional.of(text + more.formatted(words.list(pick(vertices, hubs))));
  }

  private static boolean isHub(Adjacency part, int v) {
    return part.degree(v) == part.size - 1;
  }

  private static int[] pick(int[] vertices, int[] places) {
    return Arrays.stream(places).map(place -> vertices[place]).toArray();
  }

  /** A count is easier to follow than a search, so a small witness is tried for one. */
  private Optional<Proof> bySetSize(int[] vertices, int colors) {
    if (vertices.length > MOST_VERTICES_TO_COUNT) {
      return Optional.empty();
    }
    CliqueSearch search =
        CliqueSearch.forIndependentSet(graph.induced(vertices, new int[graph.size]), new int[] {0});
    effort.advance(search::advance, QUICK_WORK / 10);
    return Optional.of(
            Proof.byDivision(Kind.SET_SIZE, vertices, vertices.length, search.best().length))
        .filter(proof -> search.isFinished() && proof.colors() >= colors);
  }

  private String count(Proof proof) {
    int fewer = proof.colors() - 1;
    String all = words.count(proof.vertices());
    String cover =
        "so %s can take at most %d × %d = %d"
            .formatted(words.colors(fewer), fewer, proof.most(), fewer * proof.most());
    String largest =
        "No more than %d of the %s can share a %s".formatted(proof.most(), all, words.color);
    return switch (proof.kind()) {
      case SET_SIZE -> "%s, %s of them.".formatted(largest, cover);
      case MATCHING_SIZE ->
          "These %s run between %d vertices. One %s fits on at most %d of the edges, %s."
              .formatted(all, 2 * proof.most() + 1, words.color, proof.most(), cover);
      case EXACT_COVER -> {
        long least = proof.vertices().length - (fewer - 1) * proof.most();
        yield "%s, so with %s each would need %s%d of them. The graph has only %s of that size that can share a %s, and a complete search shows that no %d of those cover all %d."
            .formatted(
                largest,
                words.colors(fewer),
                least == proof.most() ? "exactly " : "at least ",
                least,
                Phrases.count(proof.total(), least == proof.most() ? "set" : "maximal set"),
                words.color,
                fewer,
                proof.vertices().length);
      }
      case WEIGHTS ->
          "%s can be given weights that add up to %s, such that those that can share a %s never weigh more than 1 together. So %s cannot take them all."
              .formatted(
                  all, above(proof.total(), proof.most(), fewer), words.color, words.colors(fewer));
      default -> throw new IllegalArgumentException("not a count: " + proof.kind());
    };
  }

  /** Rounds a quotient down, with enough digits to show that it is above a whole number. */
  private static String above(long total, long most, int whole) {
    for (int digits = 2; ; digits++) {
      BigDecimal shown =
          BigDecimal.valueOf(total).divide(BigDecimal.valueOf(most), digits, RoundingMode.DOWN);
      if (shown.compareTo(BigDecimal.valueOf(whole)) > 0) {
        return Phrases.plain(shown);
      }
    }
  }
}
