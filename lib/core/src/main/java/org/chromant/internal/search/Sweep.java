package org.chromant.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.chromant.internal.bound.Reduction.Piece;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Search;
import org.chromant.internal.run.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Colors many small pieces in each turn, where a {@link Portfolio} would spend a round on each.
 *
 * <p>The pieces are dealt into hands, like cards, and a turn plays one hand. Its methods take short
 * tries at a piece, each a little longer than the last, and the one that has needed the least work
 * for a piece goes first. A piece that outlasts them is handed back as hard.
 */
final class Sweep {
  /** A larger piece is worth a round of its own. */
  private static final int MOST_VERTICES = 2000;

  /** A search is looked at after this much work. */
  private static final long STEP_WORK = 10_000;

  private static final long FIRST_TRY_WORK = 200_000;

  private final int k;
  private final long patience;
  private final List<Hand> hands = new ArrayList<>();

  /**
   * Deals the small pieces, unless there is only one.
   *
   * @param patience the work after which a piece is hard
   */
  Sweep(List<Piece> pieces, int k, List<Method> methods, long patience, int mostHands, Run run) {
    this.k = k;
    this.patience = patience;
    List<Piece> small = pieces.stream().filter(piece -> piece.size() <= MOST_VERTICES).toList();
    for (int i = 0; i < small.size() && small.size() > 1; i++) {
      if (i < mostHands) {
        hands.add(new Hand(methods, run.random(run.iterations(), 1 + i)));
      }
      hands.get(i % mostHands).waiting.add(small.get(i));
    }
  }

  boolean isOver() {
    return hands.stream().allMatch(hand -> hand.waiting.isEmpty());
  }

  /** Returns the fullest hands, at most this many. */
  List<? extends Turn> nextTurns(int count) {
    return hands.stream()
        .filter(hand -> !hand.waiting.isEmpty())
        .sorted(Comparator.comparingInt(hand -> -hand.waiting.size()))
        .limit(count)
        .toList();
  }

  /** Takes back a piece that a hand has given up on, if there is one. */
  Optional<Piece> takeHardPiece() {
    return hands.stream().filter(Hand::isStuck).findFirst().map(Hand::discard);
  }

  private final class Hand implements Turn {
    private final Deque<Piece> waiting = new ArrayDeque<>();

    private final List<Account> accounts;
    private final Rng random;
    private @Nullable Search search;
    private Account atWork;
    private long pieceWork;
    private long nextSwitch;

    Hand(List<Method> methods, Rng random) {
      accounts = methods.stream().map(Account::new).toList();
      atWork = accounts.get(0);
      this.random = random;
    }

    @Override
    public boolean advance(Slice slice) {
      while (!waiting.isEmpty() && !isStuck() && !slice.isOver()) {
        slice.spend(step(waiting.getFirst()));
      }
      return waiting.isEmpty();
    }

    private long step(Piece piece) {
      if (search == null) {
        atWork = Collections.min(accounts, Comparator.comparingLong(Account::cost));
        search = atWork.method.starter().start(piece.graph(), k, piece.start(), random);
        nextSwitch = pieceWork + Math.max(FIRST_TRY_WORK, pieceWork / 2);
        return STEP_WORK + 10L * k * piece.size();
      }
      search.advance(new Slice(STEP_WORK, () -> false));
      pieceWork += STEP_WORK;
      atWork.work += STEP_WORK;
      atWork.pieceWork += STEP_WORK;
      if (search.remaining() == 0) {
        atWork.solved++;
        piece.solve(search.solution());
        discard();
      } else if (pieceWork >= nextSwitch) {
        search = null;
      }
      return STEP_WORK;
    }

    boolean isStuck() {
      return pieceWork >= patience;
    }

    Piece discard() {
      search = null;
      pieceWork = 0;
      accounts.forEach(account -> account.pieceWork = 0);
      return waiting.removeFirst();
    }
  }

  /** What a method has done in one hand. */
  private static final class Account {
    final Method method;
    long work;
    long pieceWork;
    long solved;

    Account(Method method) {
      this.method = method;
    }

    /** Its work on the present piece counts in full, so that other methods get to try. */
    long cost() {
      return work / (solved + 1) + pieceWork;
    }
  }
}
