package org.chromant.internal.problem.search;

import java.util.Arrays;
import java.util.function.Predicate;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.problem.model.Model;

/** No student sits more than so many exams on a day. */
final class DailyLimit implements Constraint.Hard {
  private final int limit;
  private final int[] dayOf;

  /** Only the students who could pass the limit are followed. */
  private final int[][] examsOf;

  private final int[][] studentsOf;

  /** By day, and then by student. */
  private final short[][] counts;

  private final int[] daysOver;

  /** The students who pass the limit on some day. */
  int studentsOver;

  DailyLimit(Model model, int limit) {
    this(model, limit, exams -> true);
  }

  /** Follows only the students whose exams pass a test. */
  DailyLimit(Model model, int limit, Predicate<int[]> isFollowed) {
    this.limit = limit;
    dayOf = model.spacing().days();
    examsOf =
        Arrays.stream(model.sittings().examsOf)
            .filter(exams -> exams.length > limit && isFollowed.test(exams))
            .toArray(int[][]::new);
    counts = new short[Colors.span(dayOf)][examsOf.length];
    daysOver = new int[examsOf.length];
    int[] sitters = new int[model.graph.size];
    Arrays.stream(examsOf).flatMapToInt(Arrays::stream).forEach(v -> sitters[v]++);
    studentsOf = Arrays.stream(sitters).mapToObj(int[]::new).toArray(int[][]::new);
    for (int student = 0; student < examsOf.length; student++) {
      for (int v : examsOf[student]) {
        studentsOf[v][--sitters[v]] = student;
      }
    }
  }

  private boolean isSameDay(int from, int to) {
    return from >= 0 && to >= 0 && dayOf[from] == dayOf[to];
  }

  @Override
  public int move(int v, int from, int to) {
    if (isSameDay(from, to)) {
      return 2;
    }
    for (int student : studentsOf[v]) {
      if (from >= 0 && --counts[dayOf[from]][student] == limit && --daysOver[student] == 0) {
        studentsOver--;
      }
      if (to >= 0 && counts[dayOf[to]][student]++ == limit && daysOver[student]++ == 0) {
        studentsOver++;
      }
    }
    return 3 * studentsOf[v].length;
  }

  @Override
  public boolean admits(int v, int from, int to) {
    return studentWithMore(v, to, isSameDay(from, to) ? limit : limit - 1) < 0;
  }

  private int studentWithMore(int v, int color, int most) {
    short[] onDay = counts[dayOf[color]];
    for (int student : studentsOf[v]) {
      if (onDay[student] > most) {
        return student;
      }
    }
    return -1;
  }

  /** Takes one of the other exams that a student with too many has on that day. */
  @Override
  public int eject(State state, int v, Rng random) {
    int color = state.colors[v];
    int chosen = -1;
    int found = 0;
    for (int u : examsOf[studentWithMore(v, color, limit)]) {
      if (isSameDay(state.colors[u], color) && state.mayEject(u) && random.nextInt(++found) == 0) {
        chosen = u;
      }
    }
    state.work += 20 + 2 * studentsOf[v].length;
    return chosen;
  }
}
