package org.chromant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.chromant.internal.graph.Rng;
import org.chromant.internal.io.GraphParser;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.io.Enrollments;

/**
 * A few exams with a random mixture of constraints, and their costs worked out from the students.
 * Slots are named by their numbers from 1, and 0 is none.
 */
final class SmallTimetable {
  static final long NONE = Long.MAX_VALUE;

  final int n;
  final int k;
  final Enrollments enrollments;
  private final List<int[]> students = new ArrayList<>();
  private final int[] sizes;
  private final List<Slot> slots = new ArrayList<>();
  private final List<int[]> groups = new ArrayList<>();
  private final int[] fixed;
  private final int[] forbidden;
  private final int[] earlier;
  private final int perDay;
  private final int[] durations;
  private final int[] lengths;
  private final int[] forbiddenDays;
  private final boolean listsTheOthers;
  private final int firstToCome;
  private final long seed;

  /** Each constraint is there half the time, so that each comes alone and with the others. */
  private SmallTimetable(long seed) {
    this.seed = seed;
    Rng random = new Rng(seed);
    n = 3 + random.nextInt(4);
    k = 2 + random.nextInt(3);
    sizes = new int[n];
    enrollments = enroll(random);
    boolean seats = random.nextBoolean();
    int dayLength = random.nextInt(4);
    int share = Arrays.stream(sizes).sum() / k;
    for (int slot = 0; slot < k; slot++) {
      slots.add(
          new Slot(
              "" + (slot + 1),
              dayLength == 0 ? "" : "day " + slot / dayLength,
              seats ? share + random.nextInt(share + 2) : Double.POSITIVE_INFINITY));
    }
    for (int i = random.nextBoolean() ? 0 : 1 + random.nextInt(2); i > 0; i--) {
      groups.add(new int[] {random.nextInt(n), random.nextInt(n)});
    }
    fixed = someSlots(random, 0.2 * random.nextInt(2), k);
    forbidden = someSlots(random, 0.4 * random.nextInt(2), k);
    earlier = someSlots(random, 0.8, k + random.nextInt(2));
    earlier[0] = 1;
    perDay = dayLength > 1 && random.nextBoolean() ? 1 + random.nextInt(2) : 0;
    durations = someSlots(random, 0.4 * random.nextInt(2), 2);
    lengths = IntStream.range(0, k).map(slot -> random.nextInt(4) == 0 ? 1 : 2).toArray();
    forbiddenDays = someSlots(random, dayLength == 0 ? 0 : 0.15 * random.nextInt(2), k);
    listsTheOthers = random.nextBoolean();
    firstToCome = 1 + random.nextInt(k);
  }

  static Arbitrary<SmallTimetable> any() {
    return Arbitraries.integers()
        .between(0, 1_000_000)
        .withDistribution(RandomDistribution.uniform())
        .map(SmallTimetable::new);
  }

  private Enrollments enroll(Rng random) {
    for (int exam = 0; exam < n; exam++) {
      for (int i = 1 + random.nextInt(4); i > 0; i--) {
        students.add(new int[] {exam});
      }
    }
    for (int i = 1 + random.nextInt(n); i > 0; i--) {
      int[] exams = random.ints(random.nextInt(3) == 0 ? 3 : 2, 0, n).distinct().toArray();
      for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
        students.add(exams);
      }
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("student", "exam")));
    for (int student = 0; student < students.size(); student++) {
      for (int exam : students.get(student)) {
        rows.add(List.of("s" + student, name(exam)));
        sizes[exam]++;
      }
    }
    ReadOptions options = ReadOptions.NONE.withFormat(Format.ENROLLMENTS).withColumns(rows.get(0));
    return GraphParser.parse("exams", rows, options).enrollments();
  }

  private int[] someSlots(Rng random, double share, int most) {
    return IntStream.range(0, n)
        .map(exam -> random.nextDouble() < share ? 1 + random.nextInt(most) : 0)
        .toArray();
  }

  static String name(int exam) {
    return "exam" + exam;
  }

  Problem problem() {
    Problem problem = withGroups().withSlots(slots).withSpread(false).withFixed(named(fixed));
    Map<String, Integer> minutes = new HashMap<>();
    IntStream.range(0, k).forEach(slot -> minutes.put(slots.get(slot).name(), lengths[slot]));
    problem = problem.withSlotLengths(minutes).withDurations(named(durations)).withDurations(0);
    for (int exam = 0; exam < n; exam++) {
      int closed = forbidden[exam];
      List<Object> avoided = new ArrayList<>();
      if (closed > 0 && listsTheOthers) {
        List<Integer> open = IntStream.rangeClosed(1, k).filter(c -> c != closed).boxed().toList();
        problem = problem.withAllowed(name(exam), open);
      } else if (closed > 0) {
        avoided.add(closed);
      }
      if (forbiddenDays[exam] > 0) {
        avoided.add(day(forbiddenDays[exam]));
      }
      problem = avoided.isEmpty() ? problem : problem.withForbidden(name(exam), avoided);
    }
    return perDay == 0 ? problem : problem.withPerDay(perDay);
  }

  Problem midway() {
    Problem kept = problem().withKeep(earlier());
    return firstToCome == 1 ? kept : kept.withFrom(firstToCome);
  }

  boolean leavesThePastAlone(int[] times) {
    return IntStream.range(0, n)
        .allMatch(
            e ->
                (earlier[e] > 0 && earlier[e] < firstToCome)
                    ? times[e] == earlier[e]
                    : times[e] >= firstToCome);
  }

  boolean avoidsForbiddenSlots(int[] times) {
    return IntStream.range(0, n).allMatch(e -> times[e] == 0 || times[e] != forbidden[e]);
  }

  Problem withForbiddenSlots() {
    Problem problem = withGroups();
    for (Map.Entry<String, Integer> closed : named(forbidden).entrySet()) {
      problem = problem.withForbidden(closed.getKey(), closed.getValue());
    }
    return problem;
  }

  /** Counts the students with more than so many exams on some day. */
  long studentsOver(int most, int[] times) {
    return students.stream()
        .filter(
            exams ->
                hasDays()
                    && exams.length > most
                    && Arrays.stream(exams)
                        .filter(e -> times[e] > 0)
                        .boxed()
                        .collect(Collectors.groupingBy(e -> day(times[e]), Collectors.counting()))
                        .values()
                        .stream()
                        .anyMatch(count -> count > most))
        .count();
  }

  private boolean suits(int exam, int time) {
    return time == 0
        || (durations[exam] <= lengths[time - 1]
            && (forbiddenDays[exam] == 0 || !day(forbiddenDays[exam]).equals(day(time))));
  }

  /** Returns the exams and their groups, with no slots and nothing that names one. */
  Problem withGroups() {
    Problem problem = Problem.ofExams(enrollments);
    for (int[] group : groups) {
      problem = problem.withTogether(name(group[0]), name(group[1]));
    }
    return problem;
  }

  Map<String, Integer> earlier() {
    return named(earlier);
  }

  static Map<String, Integer> named(int[] times) {
    Map<String, Integer> named = new HashMap<>();
    IntStream.range(0, times.length)
        .filter(exam -> times[exam] > 0)
        .forEach(exam -> named.put(name(exam), times[exam]));
    return named;
  }

  int[] times(Result result) {
    Map<String, String> named = result.coloring().toNamedMap();
    return IntStream.range(0, n)
        .map(e -> Integer.parseInt(named.getOrDefault(name(e), "0")))
        .toArray();
  }

  /** Tells whether no student has a clash and no group is split. */
  boolean isProper(int[] times) {
    return sumOverPairs(times, (a, b) -> a == b ? 1 : 0) == 0
        && groups.stream().allMatch(group -> times[group[0]] == times[group[1]]);
  }

  boolean isLegal(int[] times) {
    return isProper(times)
        && IntStream.range(0, n).allMatch(e -> fixed[e] == 0 || fixed[e] == times[e])
        && avoidsForbiddenSlots(times)
        && IntStream.range(0, n).allMatch(e -> suits(e, times[e]))
        && (perDay == 0 || studentsOver(perDay, times) == 0)
        && IntStream.rangeClosed(1, k).allMatch(c -> load(times, c) <= slots.get(c - 1).capacity());
  }

  long load(int[] times, int slot) {
    return IntStream.range(0, n).filter(e -> times[e] == slot).map(e -> sizes[e]).sum();
  }

  long squares(int[] times) {
    return IntStream.rangeClosed(1, k).mapToLong(c -> load(times, c) * load(times, c)).sum();
  }

  long moves(int[] times) {
    return IntStream.range(0, n).filter(e -> earlier[e] > 0 && earlier[e] != times[e]).count();
  }

  long carter(int[] times) {
    return sumOverPairs(times, (a, b) -> new int[] {0, 16, 8, 4, 2, 1}[Math.abs(a - b)]);
  }

  long sameDay(int[] times) {
    return sumOverPairs(times, (a, b) -> hasDays() && day(a).equals(day(b)) ? 1 : 0);
  }

  long backToBack(int[] times) {
    return sumOverPairs(times, (a, b) -> Math.abs(a - b) == 1 && day(a).equals(day(b)) ? 1 : 0);
  }

  long spread(int[] times) {
    return hasDays()
        ? 1000 * studentsOver(2, times) + sameDay(times) + 2 * backToBack(times)
        : carter(times);
  }

  private boolean hasDays() {
    return !day(1).isEmpty();
  }

  private String day(int slot) {
    return slots.get(slot - 1).day();
  }

  private long sumOverPairs(int[] times, IntBinaryOperator fee) {
    long sum = 0;
    for (int[] exams : students) {
      for (int a : exams) {
        for (int b : exams) {
          sum += a < b && times[a] > 0 && times[b] > 0 ? fee.applyAsInt(times[a], times[b]) : 0;
        }
      }
    }
    return sum;
  }

  /** Returns the least cost of the legal timetables that leave nothing out. */
  long least(ToLongFunction<int[]> cost) {
    return least(1, k, times -> isLegal(times) ? cost.applyAsLong(times) : NONE);
  }

  /** Tries every assignment of the slots from {@code first} to {@code last}. */
  long least(int first, int last, ToLongFunction<int[]> cost) {
    int[] times = new int[n];
    Arrays.fill(times, first);
    long least = NONE;
    for (int exam = 0; exam < n; ) {
      least = Math.min(least, cost.applyAsLong(times));
      for (exam = 0; exam < n && times[exam]++ == last; exam++) {
        times[exam] = first;
      }
    }
    return least;
  }

  @Override
  public String toString() {
    return "seed %d: %s, %s, groups %s, fixed %s, forbidden %s, earlier %s"
        .formatted(
            seed,
            enrollments.examsByStudent().values(),
            slots,
            Arrays.deepToString(groups.toArray()),
            Arrays.toString(fixed),
            Arrays.toString(forbidden),
            Arrays.toString(earlier));
  }
}
