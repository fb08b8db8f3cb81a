package org.chromant.ant;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.chromant.Graph;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Settings;
import org.jspecify.annotations.Nullable;

/**
 * ANTRLF: builds one class at a time, and allocates nothing in a step. It randomizes RLF, from F.
 * T. Leighton, "A graph coloring algorithm for large scheduling problems", Journal of Research of
 * the National Bureau of Standards 84, 489–506, 1979. {@link AntState} says what W and B are.
 *
 * <p>W is kept twice: as bits, and as an increasing list. For each vertex of W, {@code trailSum}
 * adds up its trails toward the class, and {@code blockedDegree} counts its neighbors in B.
 */
final class RlfAnt implements Ant, AntState {
  private static final int WORK_BETWEEN_POLLS = 20_000;
  private static final double SMALLEST_SAFE_TOTAL = 1e-100;

  private final Graph graph;
  private final Adjacency adjacency;
  private final long[][] neighbors;
  private final double[][] trails;
  private final Heuristic heuristic;
  private final FirstVertex firstVertex;
  private final ChoiceRule choice;
  private final BooleanSupplier cancelled;
  private final double meanDegree;

  private final int[] colors;
  private final long[] uncolored;
  private final long[] free;
  private final long[] newlyBlocked;
  private final int[] candidates;
  private final UncoloredDegrees uncoloredDegrees;
  private final int[] blockedDegree;
  private final double[] trailSum;
  private final Roulette roulette;
  private int count;
  private int color;
  private int classSize;
  private int left;
  private int maxDegreeInW;

  RlfAnt(Trails trails, Settings settings, BooleanSupplier cancelled) {
    this.graph = trails.graph();
    this.trails = trails.rows;
    this.cancelled = cancelled;
    adjacency = Adjacency.of(graph);
    neighbors = adjacency.bitRows();
    heuristic = settings.get(Parameters.HEURISTIC);
    firstVertex = Parameters.firstVertex(settings);
    choice = Parameters.choice(settings);
    int n = adjacency.size;
    meanDegree = (double) adjacency.targets.length / Math.max(1, n);
    colors = new int[n];
    uncolored = new long[adjacency.words()];
    free = new long[adjacency.words()];
    newlyBlocked = new long[adjacency.words()];
    candidates = new int[n + 4];
    uncoloredDegrees = new UncoloredDegrees(adjacency);
    blockedDegree = new int[n];
    trailSum = new double[n];
    roulette = new Roulette(n);
  }

  @Override
  public int @Nullable [] color(Rng random, int classes) {
    if (cancelled.getAsBoolean()) {
      return null;
    }
    start();
    for (int work = 0; hasStep(classes); work += count + 1) {
      if (work >= WORK_BETWEEN_POLLS) {
        work = 0;
        if (cancelled.getAsBoolean()) {
          return null;
        }
      }
      add(draw(random));
    }
    return colors();
  }

  void start() {
    Arrays.fill(colors, -1);
    for (int v = 0; v < colors.length; v++) {
      uncolored[v >>> 6] |= 1L << v;
    }
    uncoloredDegrees.reset();
    left = colors.length;
    color = -1;
    count = 0;
  }

  boolean hasStep(int classes) {
    return left > 0 && (count > 0 || color + 1 < classes);
  }

  /** Weighs W, opening a new class if it is empty, and draws the next vertex. */
  int draw(Rng random) {
    maxDegreeInW = -1;
    if (count == 0) {
      openClass();
      weighFirstVertices();
    } else if (!(choice instanceof Rules.Powers powers && weighInOnePass(powers))) {
      weighCandidates();
    }
    return candidates[roulette.spin(random, count)];
  }

  private void openClass() {
    color++;
    classSize = 0;
    System.arraycopy(uncolored, 0, free, 0, free.length);
    count = listFree();
    uncoloredDegrees.settle(candidates, count);
    Arrays.fill(blockedDegree, 0);
    Arrays.fill(trailSum, 0);
  }

  private void weighFirstVertices() {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += Roulette.checked(firstVertex.weight(this, candidates[i]), "first-vertex rule");
      roulette.totals[i] = total;
    }
  }

  /**
   * Weighs W without first finding the largest τ and η, as a common scale changes no probability.
   * Returns false if the weights overflowed or vanished.
   */
  private boolean weighInOnePass(Rules.Powers powers) {
    double[] totals = roulette.totals;
    double scale = 1 / trailSum[candidates[0]];
    double total = 0;
    for (int i = 0; i < count; i++) {
      int v = candidates[i];
      double eta = Roulette.checked(heuristic.eta(this, v), "heuristic");
      total += powers.weight(trailSum[v] * scale, eta);
      totals[i] = total;
    }
    return total > SMALLEST_SAFE_TOTAL && total < Double.MAX_VALUE;
  }

  private void weighCandidates() {
    double[] etas = roulette.eta;
    double[] taus = roulette.tau;
    double maxEta = 0;
    double maxTau = 0;
    for (int i = 0; i < count; i++) {
      int v = candidates[i];
      double eta = Roulette.checked(heuristic.eta(this, v), "heuristic");
      double tau = trailSum[v];
      etas[i] = eta;
      taus[i] = tau;
      maxEta = eta > maxEta ? eta : maxEta;
      maxTau = tau > maxTau ? tau : maxTau;
    }
    roulette.weigh(choice, count, maxTau, Roulette.finite(maxEta, "heuristic"));
  }

  /** Puts a vertex of W in the class, and moves its neighbors from W to B. */
  void add(int vertex) {
    colors[vertex] = color;
    classSize++;
    left--;
    uncolored[vertex >>> 6] &= ~(1L << vertex);
    free[vertex >>> 6] &= ~(1L << vertex);
    long[] row = neighbors[vertex];
    for (int word = 0; word < free.length; word++) {
      newlyBlocked[word] = free[word] & row[word];
      free[word] &= ~row[word];
    }
    uncoloredDegrees.colored(vertex);
    int blocked = count - 1;
    keepFree(trails[vertex]);
    blocked -= count;
    if (blocked * meanDegree < (double) count * free.length) {
      countBlockedByEdges();
    } else {
      countBlockedByBits();
    }
  }

  private void keepFree(double[] trailRow) {
    count = listFree();
    // In a loop of its own, the reads wait for memory together.
    for (int i = 0; i < count; i++) {
      int v = candidates[i];
      trailSum[v] += trailRow[v];
    }
  }

  /** Adds up W's trails toward the class anew, after they may have changed. */
  void rereadTrails() {
    Arrays.fill(trailSum, 0);
    for (int member = 0; member < colors.length; member++) {
      if (colors[member] == color) {
        for (int i = 0; i < count; i++) {
          trailSum[candidates[i]] += trails[member][candidates[i]];
        }
      }
    }
  }

  /** Writes four at a time, perhaps past the end, as a loop's last turn is hard to predict. */
  private int listFree() {
    int size = 0;
    for (int word = 0; word < free.length; word++) {
      long bits = free[word];
      int at = size;
      size += Long.bitCount(bits);
      do {
        for (int i = 0; i < 4; i++, bits &= bits - 1) {
          candidates[at++] = 64 * word + Long.numberOfTrailingZeros(bits);
        }
      } while (bits != 0);
    }
    return size;
  }

  /** Takes eight words of each row at a time, and then four, so that the inner loops are long. */
  private void countBlockedByBits() {
    int word = 0;
    for (; word + 8 <= newlyBlocked.length; word += 8) {
      countBlockedInEightWords(word);
    }
    if (word < newlyBlocked.length) {
      long b0 = newlyBlocked[word];
      long b1 = newlyBlocked[word + 1];
      long b2 = newlyBlocked[word + 2];
      long b3 = newlyBlocked[word + 3];
      for (int i = 0; i < count; i++) {
        int v = candidates[i];
        long[] row = neighbors[v];
        blockedDegree[v] +=
            Long.bitCount(row[word + 3] & b3)
                + Long.bitCount(row[word + 2] & b2)
                + Long.bitCount(row[word + 1] & b1)
                + Long.bitCount(row[word] & b0);
      }
    }
  }

  private void countBlockedInEightWords(int word) {
    long b0 = newlyBlocked[word];
    long b1 = newlyBlocked[word + 1];
    long b2 = newlyBlocked[word + 2];
    long b3 = newlyBlocked[word + 3];
    long b4 = newlyBlocked[word + 4];
    long b5 = newlyBlocked[word + 5];
    long b6 = newlyBlocked[word + 6];
    long b7 = newlyBlocked[word + 7];
    for (int i = 0; i < count; i++) {
      int v = candidates[i];
      long[] row = neighbors[v];
      blockedDegree[v] +=
          Long.bitCount(row[word + 7] & b7)
              + Long.bitCount(row[word] & b0)
              + Long.bitCount(row[word + 1] & b1)
              + Long.bitCount(row[word + 2] & b2)
              + Long.bitCount(row[word + 3] & b3)
              + Long.bitCount(row[word + 4] & b4)
              + Long.bitCount(row[word + 5] & b5)
              + Long.bitCount(row[word + 6] & b6);
    }
  }

  private void countBlockedByEdges() {
    for (int word = 0; word < newlyBlocked.length; word++) {
      for (long bits = newlyBlocked[word]; bits != 0; bits &= bits - 1) {
        int u = 64 * word + Long.numberOfTrailingZeros(bits);
        for (int at = adjacency.offsets[u], end = adjacency.offsets[u + 1]; at < end; at++) {
          blockedDegree[adjacency.targets[at]]++;
        }
      }
    }
  }

  int[] colors() {
    return colors.clone();
  }

  /** Describes W as the last {@link #draw} weighed it. */
  Step.Candidate[] describeCandidates() {
    Step.Candidate[] described = new Step.Candidate[count];
    for (int i = 0; i < count; i++) {
      int v = candidates[i];
      described[i] =
          new Step.Candidate(
              v,
              classSize == 0 ? degreeInW(v) : heuristic.eta(this, v),
              classSize == 0 ? Double.NaN : trailSum[v] / classSize,
              roulette.probability(i, count));
    }
    return described;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public int color() {
    return color;
  }

  @Override
  public int sizeOfW() {
    return count;
  }

  @Override
  public int degreeInW(int vertex) {
    return uncoloredDegrees.counts[vertex] - blockedDegree[vertex];
  }

  @Override
  public int degreeInB(int vertex) {
    return blockedDegree[vertex];
  }

  @Override
  public int maxDegreeInW() {
    if (maxDegreeInW < 0) {
      for (int i = 0; i < count; i++) {
        maxDegreeInW = Math.max(maxDegreeInW, degreeInW(candidates[i]));
      }
    }
    return maxDegreeInW;
  }
}
