package org.chromant.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.chromant.internal.explain.SubsetTest.Colorable;
import org.chromant.internal.explain.SubsetTest.Refuted;
import org.chromant.internal.explain.SubsetTest.Verdict;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;

/**
 * Looks for a small witness: vertices that cannot be colored. It drops vertices from the one that a
 * proof gave until none can go. As that need not end at the smallest, it then grows others around
 * random vertices, and shrinks those too.
 */
final class WitnessSearch {
  private static final long FIRST_TEST_WORK = 2_000_000;
  private static final long MOST_TEST_WORK = 1L << 36;
  private static final long WORK_FOR_OTHERS = 1_000_000_000;
  private static final int TRIES_WITHOUT_GAIN = 200;

  /** A set is grown to this many times the size of the best witness, and to at least 64. */
  private static final int MOST_GROWTH = 4;

  private final Adjacency graph;
  private final SubsetTest test;
  private final Effort effort;
  private final Rng random = new Rng(1);
  private final int[] scratch;

  /**
   * Vertices that cannot be colored, in increasing order.
   *
   * @param isMinimal whether it is proved that without any one of them the rest can be
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Witness(int[] vertices, boolean isMinimal) {
    int size() {
      return vertices.length;
    }
  }

  WitnessSearch(Adjacency graph, SubsetTest test, Effort effort) {
    this.graph = graph;
    this.test = test;
    this.effort = effort;
    scratch = new int[graph.size];
  }

  /** Drops vertices, with ever longer tests, until none can go or the effort is over. */
  Witness shrink(int[] vertices) {
    return shrink(vertices, MOST_TEST_WORK);
  }

  /**
   * Tries for a smaller witness, until it has one of {@code fewest} vertices.
   *
   * @param depth the core that any witness lies in
   */
  Witness improve(Witness known, int depth, int fewest) {
    effort.allow(WORK_FOR_OTHERS);
    int candidates = graph.cores().sizeOfCore(depth);
    if (known.size() == candidates) {
      return known;
    }
    Witness best = known;
    for (int tries = 0;
        tries < TRIES_WITHOUT_GAIN && best.size() > fewest && !effort.isOver();
        tries++) {
      int first =
          tries % 2 == 0
              ? graph.cores().order[random.nextInt(candidates)]
              : best.vertices[random.nextInt(best.size())];
      int[] order = grow(first, depth, Math.max(64, MOST_GROWTH * best.size()));
      Witness other = inShortestPrefix(order, fewest, best);
      if (other.size() < best.size() && (other.isMinimal || !best.isMinimal)) {
        best = other;
        tries = 0;
      }
    }
    return best;
  }

  private Witness inShortestPrefix(int[] order, int fewest, Witness otherwise) {
    for (int size = fewest; !effort.isOver(); size += 1 + size / 4) {
      int[] prefix = Arrays.stream(order).limit(size).sorted().toArray();
      if (test.test(prefix, FIRST_TEST_WORK) instanceof Refuted refuted) {
        return shrink(refuted.vertices(), 16 * FIRST_TEST_WORK);
      } else if (size >= order.length) {
        break;
      }
    }
    return otherwise;
  }

  private record Candidate(int vertex, int links, int tieBreak) {}

  /** Lists vertices of a core, each time the one with the most neighbors in the list. */
  private int[] grow(int first, int depth, int most) {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Candidate next) -> -next.links)
                .thenComparingInt(Candidate::tieBreak));
    Map<Integer, Integer> links = new HashMap<>();
    BitSet listed = new BitSet();
    IntStream.Builder order = IntStream.builder();
    queue.add(new Candidate(first, 0, 0));
    for (int size = 0; size < most && !queue.isEmpty(); ) {
      int v = queue.remove().vertex;
      if (!listed.get(v)) {
        listed.set(v);
        order.add(v);
        size++;
        effort.spend(100L * graph.degree(v));
        for (int at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
          int u = graph.targets[at];
          if (!listed.get(u) && graph.cores().number[u] >= depth) {
            queue.add(new Candidate(u, links.merge(u, 1, Integer::sum), (int) random.nextLong()));
          }
        }
      }
    }
    return order.build().toArray();
  }

  /**
   * The vertices of least degree go first: a quarter at a time, and then ever fewer. One whose test
   * stays open is tried again in the next pass, with four times the work.
   */
  private Witness shrink(int[] vertices, long mostWork) {
    int[] witness = vertices;
    BitSet needed = new BitSet();
    for (long work = FIRST_TEST_WORK; work <= mostWork && !effort.isOver(); work *= 4) {
      BitSet tried = (BitSet) needed.clone();
      int[] untried = byRisingDegree(witness, tried);
      int batch = Math.max(1, untried.length / 4);
      while (untried.length > 0 && !effort.isOver()) {
        int[] dropped = Arrays.stream(untried).limit(batch).sorted().toArray();
        int[] rest =
            Arrays.stream(witness).filter(v -> Arrays.binarySearch(dropped, v) < 0).toArray();
        Verdict verdict = test.test(rest, work);
        if (verdict instanceof Refuted refuted) {
          witness = refuted.vertices();
        } else if (dropped.length > 1) {
          batch = dropped.length / 2;
        } else if (verdict instanceof Colorable colorable) {
          test.markNeeded(witness, dropped[0], colorable, needed);
          tried.or(needed);
        } else {
          tried.set(dropped[0]);
        }
        untried = byRisingDegree(witness, tried);
      }
      if (Arrays.stream(witness).allMatch(needed::get)) {
        return new Witness(witness, true);
      }
    }
    return new Witness(witness, false);
  }

  private int[] byRisingDegree(int[] witness, BitSet tried) {
    Adjacency part = graph.induced(witness, scratch);
    IntStream untried = IntStream.range(0, witness.length).filter(v -> !tried.get(witness[v]));
    return Arrays.stream(Colors.sortedBy(untried, part::degree)).map(v -> witness[v]).toArray();
  }
}
