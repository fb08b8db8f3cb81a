package org.chromant.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chromant.internal.bound.Reduction.Piece;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Search;
import org.chromant.internal.run.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Several methods at work on one question: can this graph have k colors?
 *
 * <p>A turn goes to the method that has had the least for its claim, which {@link MethodShares}
 * sets.
 */
final class Portfolio {
  /** A leap needs room between k and the lower bound. */
  private static final int LEAST_ROOM_TO_LEAP = 2;

  /** Smaller hidden classes are lost among those that come about by chance. */
  private static final int LEAST_CLASS_TO_LEAP = 9;

  /** Each try starts from nothing, which in a larger graph takes longer than a run has. */
  private static final int MOST_VERTICES_TO_LEAP = 2000;

  private final Piece piece;
  private final WarmStarts warmStarts;
  private final Adjacency graph;
  private final int k;
  private final int[] start;
  private final List<Method> methods;
  private final MethodShares shares;
  private final boolean mayLeap;
  private final Rng random;
  private final int mostCopies;

  /** The turns that each method has had too few, by its claims so far. */
  private final double[] owed;

  private final List<Lane> lanes = new ArrayList<>();

  /**
   * Starts no search yet.
   *
   * @param shares they outlive this portfolio, and are changed by it
   * @param bytes what copies of the methods may take, though each method always has one
   */
  Portfolio(
      Piece piece,
      int k,
      WarmStarts warmStarts,
      List<Method> methods,
      MethodShares shares,
      int lowerBound,
      double bytes,
      Rng random) {
    this.piece = piece;
    this.warmStarts = warmStarts;
    graph = piece.graph();
    this.k = k;
    start = piece.start();
    this.methods = methods;
    this.shares = shares;
    mayLeap =
        k - lowerBound >= LEAST_ROOM_TO_LEAP
            && graph.size >= LEAST_CLASS_TO_LEAP * k
            && graph.size <= MOST_VERTICES_TO_LEAP;
    this.random = random;
    owed = new double[methods.size()];
    double bytesOfACopy = (4.0 * k + 80) * graph.size * methods.size() + 4.0 * graph.targets.length;
    mostCopies = (int) Math.max(1, bytes / bytesOfACopy);
  }

  /** Hands out the next round's turns: this many, as far as memory allows. */
  List<Lane> nextTurns(int count) {
    double[] claims = new double[methods.size()];
    Arrays.setAll(claims, this::claim);
    double total = Arrays.stream(claims).sum();
    int[] copies = new int[methods.size()];
    List<Lane> turns = new ArrayList<>();
    while (turns.size() < count) {
      int due = -1;
      for (int method = 0; method < copies.length; method++) {
        owed[method] += claims[method] / total;
        if (claims[method] > 0
            && copies[method] < mostCopies
            && (due < 0 || owed[method] > owed[due])) {
          due = method;
        }
      }
      if (due < 0) {
        break;
      }
      owed[due]--;
      shares.charge(due);
      turns.add(lane(due, copies[due]++));
    }
    return turns;
  }

  private double claim(int method) {
    double prior = methods.get(method).prior();
    if (methods.get(method).equals(Method.LEAPS) && methods.size() > 1) {
      return mayLeap ? shares.claimOfLongShot(prior) : 0;
    }
    int own = fewest(lane -> lane.method == method);
    double ratio = own == Integer.MAX_VALUE ? 1 : (remaining() + 1.0) / (own + 1.0);
    return shares.claim(method, prior, ratio * ratio * ratio);
  }

  private Lane lane(int method, int copy) {
    for (Lane lane : lanes) {
      if (lane.method == method && lane.copy == copy) {
        return lane;
      }
    }
    Lane lane = new Lane(method, copy, random.nextLong());
    lanes.add(lane);
    return lane;
  }

  /** Returns the fewest conflicts or uncolored vertices that any method has reached. */
  int remaining() {
    return fewest(lane -> true);
  }

  /** Returns the latest colors of a method that has come closest. They may clash or be missing. */
  int[] closest() {
    return lanes.stream()
        .flatMap(lane -> Stream.ofNullable(lane.search))
        .min(Comparator.comparingInt(Search::remaining))
        .orElseThrow()
        .solution();
  }

  private int fewest(Predicate<Lane> counted) {
    int fewest = Integer.MAX_VALUE;
    for (Lane lane : lanes) {
      if (lane.search != null && counted.test(lane)) {
        fewest = Math.min(fewest, lane.search.remaining());
      }
    }
    return fewest;
  }

  /** Returns a coloring if one was found, and credits the method that found it. */
  Optional<int[]> claimSolution() {
    for (Lane lane : lanes) {
      if (lane.search != null && lane.search.remaining() == 0) {
        shares.credit(lane.method);
        // The winner comes last, so that its weights are the ones kept, if it has any.
        Stream.concat(lanes.stream().filter(other -> other.copy == 0), Stream.of(lane))
            .flatMap(ended -> Stream.ofNullable(ended.search))
            .forEach(search -> warmStarts.remember(piece, search));
        return Optional.of(Objects.requireNonNull(lane.search).solution());
      }
    }
    return Optional.empty();
  }

  /** One copy of a method. Its search is set up in its first turn, on that turn's thread. */
  final class Lane implements Turn {
    private final int method;
    private final int copy;
    private final long seed;
    private @Nullable Search search;

    private Lane(int method, int copy, long seed) {
      this.method = method;
      this.copy = copy;
      this.seed = seed;
    }

    @Override
    public boolean advance(Slice slice) {
      if (search == null) {
        search =
            warmStarts.apply(
                piece,
                methods.get(method).starter().start(graph, k, start, new Rng(seed)),
                copy == 0);
      }
      search.advance(slice);
      return search.remaining() == 0;
    }
  }
}
