package org.chromant;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chromant.internal.ConstraintFiles;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.io.Enrollments;

/**
 * A graph to color, and what the coloring must respect. Problems are immutable: each {@code with}
 * method returns a changed copy, and they combine in any order.
 *
 * <pre>{@code
 * Problem exams = Problem.of(Graph.ofEdges("math-art art-law"))
 *     .withColors("Mon", "Tue")
 *     .withFixed("math", "Tue")
 *     .withBalance();
 * Chromant.color(exams).coloring().toNamedMap(); // {math=Tue, art=Mon, law=Tue}
 * }</pre>
 *
 * <p>Here colors go by name. A name is any text, or an object's {@code toString()}; letter case
 * does not count. Colors that nobody named are "1", "2" and so on. A vertex that the graph does not
 * have is refused at once, and constraints that contradict each other when the problem is solved,
 * both with an {@link IllegalArgumentException}.
 */
public final class Problem {
  static {
    Requirements.grant(
        new Requirements.Access() {
          @Override
          public Requirements of(Problem problem) {
            return problem.settled();
          }

          @Override
          public Problem problem(Requirements asked) {
            return new Problem(asked);
          }

          @Override
          public Coloring checked(Problem problem, int[] colors, List<String> names) {
            return problem.checkedColoring(colors, names);
          }
        });
  }

  private final Requirements asked;

  private Problem(Requirements asked) {
    this.asked = asked;
  }

  Requirements settled() {
    return asked.settled();
  }

  /** Asks for the fewest colors for a graph's vertices. */
  public static Problem of(Graph graph) {
    return new Problem(Requirements.onVertices(Objects.requireNonNull(graph, "graph")));
  }

  /**
   * Asks for the fewest colors for a graph's edges, where edges that meet must differ. Without
   * other constraints the answer never has more than the largest degree plus one, by the method of
   * J. Misra and D. Gries, "A constructive proof of Vizing's theorem", Information Processing
   * Letters 41(3), 131–133, 1992.
   *
   * <p>The edges are the vertices of {@link #graph()}, in the order of {@link Graph#forEachEdge}.
   * They are named "a-b", or "a -- b" if any vertex has a dash in its name. Constraints may name
   * either end first. If a file repeats a pair, as a league does at home and away, each row is an
   * edge, in the file's order and direction, unless {@code without("repeats")} follows.
   *
   * @throws IllegalArgumentException if the pairs of edges that meet do not fit in memory
   */
  public static Problem ofEdges(Graph graph) {
    return new Problem(Requirements.onEdges(graph));
  }

  /**
   * Asks for the fewest slots for some exams. Each weighs as much as it has students, so that a
   * capacity counts seats, and {@link #withSpread()} knows who sits what. The periods and hard
   * constraints of an ITC2007 file come with it.
   *
   * @since 1.1
   */
  public static Problem ofExams(Enrollments enrollments) {
    return new Problem(ConstraintFiles.of(enrollments).preferringStudents());
  }

  /** Returns the graph whose vertices get the colors. For edges that is the line graph. */
  public Graph graph() {
    return asked.settledGraph();
  }

  /**
   * With a distance of 2, vertices that have a common neighbor must differ too, and {@link
   * #graph()} joins them.
   *
   * @throws IllegalArgumentException unless the distance is 1 or 2, and that graph fits in memory
   * @since 1.1
   */
  public Problem withDistance(int distance) {
    return new Problem(asked.withDistance(distance));
  }

  /**
   * Allows at most this many colors, and ends the search once they are enough. If no coloring is
   * found, the result leaves out the vertices of least total weight that the search can.
   */
  public Problem withColors(int count) {
    return new Problem(asked.withLimit(count));
  }

  /** Like {@link #withColors(int)}, for these colors and no others. */
  public Problem withColors(String... names) {
    return withColors(Arrays.asList(names));
  }

  /** Like {@link #withColors(int)}, for these colors and no others. */
  public Problem withColors(List<?> names) {
    return new Problem(asked.withNames(names));
  }

  /**
   * Like {@link #withColors(List)}, for slots in order of time, with their days and capacities.
   * Slots with days are {@linkplain #withSpread() spread}, and those whose times overlap are
   * refused. Colors that are given as well choose among the slots: a number takes the first so
   * many.
   *
   * @since 1.1
   */
  public Problem withSlots(List<Slot> slots) {
    return new Problem(asked.withSlots(slots, Map.of(), /* countsPeople= */ false));
  }

  /**
   * Reads slots from a CSV file or workbook whose columns are slot, day, capacity, and minutes or
   * start and end. Only the first is required. Rows with the same day and time are one slot, whose
   * seats add up.
   *
   * @since 1.1
   */
  public Problem withSlots(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.slots(asked, file));
  }

  /**
   * Lets no color's weight pass this, nor its slot's own capacity.
   *
   * @since 1.1
   */
  public Problem withCapacity(double capacity) {
    return new Problem(asked.withCapacity(capacity));
  }

  /**
   * Makes some vertices share a color. Each call adds a group, and groups that overlap are one.
   *
   * @since 1.1
   */
  public Problem withTogether(String... vertices) {
    return withTogether(Arrays.asList(vertices));
  }

  /**
   * Like {@link #withTogether(String...)}.
   *
   * @since 1.1
   */
  public Problem withTogether(Collection<String> vertices) {
    return new Problem(asked.withTogether(vertices));
  }

  /**
   * Reads groups from a CSV file or workbook: a group in each row, or the columns group and vertex.
   *
   * @since 1.1
   */
  public Problem withTogether(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.together(asked, file));
  }

  /** Gives a vertex its color. A fixed vertex is never left out. */
  public Problem withFixed(String vertex, Object color) {
    return withFixed(Map.of(vertex, color));
  }

  /** Gives some vertices their colors. A vertex that was fixed before takes the new color. */
  public Problem withFixed(Map<String, ?> colors) {
    return new Problem(asked.withFixed(colors));
  }

  /** Reads fixed colors from a CSV file or workbook whose columns are vertex and color. */
  public Problem withFixed(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.fixed(asked, file));
  }

  /** Lets a vertex take only these colors, which may also come as a collection or an array. */
  public Problem withAllowed(String vertex, Object... colors) {
    return withAllowed(Map.of(vertex, listOf(colors)));
  }

  private static Collection<?> listOf(Object[] colors) {
    if (colors.length == 1 && colors[0] instanceof int[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    }
    return colors.length == 1 && colors[0] instanceof Collection<?> all
        ? all
        : Arrays.asList(colors);
  }

  /** Lets some vertices take only these colors. A vertex's new list replaces an earlier one. */
  public Problem withAllowed(Map<String, ? extends Collection<?>> colors) {
    return new Problem(asked.withAllowed(colors));
  }

  /** Reads allowed colors from a CSV file or workbook: in each row a vertex, then its colors. */
  public Problem withAllowed(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.allowed(asked, file));
  }

  /**
   * Keeps a vertex out of these colors. Here and in {@link #withAllowed(String, Object...)}, a day
   * stands for its slots.
   *
   * @since 1.2
   */
  public Problem withForbidden(String vertex, Object... colors) {
    return withForbidden(Map.of(vertex, listOf(colors)));
  }

  /**
   * Keeps some vertices out of these colors. A vertex's new list replaces an earlier one.
   *
   * @since 1.2
   */
  public Problem withForbidden(Map<String, ? extends Collection<?>> colors) {
    return new Problem(asked.withForbidden(colors));
  }

  /**
   * Reads forbidden colors from a CSV file or workbook: in each row a vertex, then colors or days.
   *
   * @since 1.2
   */
  public Problem withForbidden(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.forbidden(asked, file));
  }

  /**
   * Reads exams' lengths from a CSV file or workbook whose columns are exam and minutes.
   *
   * @since 1.2
   */
  public Problem withDurations(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.durations(asked, file));
  }

  /**
   * Gives exams their lengths in minutes. Each then needs a slot that is as long, or has no length.
   * Where the slots differ in length, every exam needs one: see {@link #withDurations(double)}.
   *
   * @since 1.2
   */
  public Problem withDurations(Map<String, ? extends Number> minutes) {
    return new Problem(asked.withDurations(minutes));
  }

  /**
   * Gives this length in minutes to every exam that has none of its own.
   *
   * @since 1.3.0
   */
  public Problem withDurations(double minutes) {
    return new Problem(asked.withOtherMinutes(minutes));
  }

  /**
   * Gives slots their lengths in minutes, by name, in place of any earlier ones, as {@link
   * #withSlots(Path)} does from its file.
   *
   * @since 1.2
   */
  public Problem withSlotLengths(Map<String, ? extends Number> minutes) {
    return new Problem(asked.withSlotLengths(minutes));
  }

  /**
   * Lets no student sit more than so many exams on a day. It needs {@link #ofExams}, and slots with
   * days.
   *
   * @since 1.2
   */
  public Problem withPerDay(int exams) {
    return new Problem(asked.withPerDay(exams));
  }

  /**
   * With {@link #withKeep(Map)}, says that what lies before this slot or day has happened. Nothing
   * moves out of the past, or into it.
   *
   * @since 1.2
   */
  public Problem withFrom(Object slot) {
    return new Problem(asked.withFrom(slot));
  }

  /**
   * Weighs vertices, for capacities, balance and the choice of what to leave out. A weight is 0 or
   * more, and a vertex that has none weighs 1, or its students. A capacity refuses weights with
   * gaps, unless {@link #withWeights(double)} fills them, or they correct under a tenth of the
   * exams.
   */
  public Problem withWeights(Map<String, ? extends Number> weights) {
    return new Problem(asked.withWeights(weights));
  }

  /**
   * Gives this weight to every vertex that has none of its own. With 1, a capacity counts exams.
   *
   * @since 1.3.0
   */
  public Problem withWeights(double weight) {
    return new Problem(asked.withOtherWeight(weight));
  }

  /** Reads weights from a CSV file or workbook whose columns are vertex and weight. */
  public Problem withWeights(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.weights(asked, file));
  }

  /**
   * Also makes the classes as equal in weight as the search can, by the sum of their squares. It
   * spreads over all the colors of {@link #withColors(int)}, or else over the fewest found.
   */
  public Problem withBalance() {
    return new Problem(asked.withBalance());
  }

  /**
   * Also keeps each student's exams apart: by back-to-back and same-day exams if the slots have
   * days, and otherwise by Carter's cost. Like balance, it never costs a color. {@link Timetable}
   * has the counts.
   *
   * @since 1.1
   */
  public Problem withSpread() {
    return new Problem(asked.withSpread(true));
  }

  /**
   * Says whether to spread. Slots with days are spread unless this says not to.
   *
   * @since 1.3.0
   */
  public Problem withSpread(boolean spread) {
    return new Problem(asked.withSpread(spread));
  }

  /**
   * Moves as few vertices as the search can from their colors in an earlier coloring, which may
   * lack some vertices and have others. This comes before spread and balance, and, where the colors
   * have no limit, before saving one. Where slots with days are spread, no student gets three exams
   * on a day to save a move. {@link Timetable#moves()} lists what moved.
   *
   * @param colors the name of each vertex's color, as {@link Coloring#toNamedMap()} gives them
   * @throws IllegalArgumentException if it colors none of this graph's vertices
   * @since 1.1
   */
  public Problem withKeep(Map<String, ?> colors) {
    return new Problem(asked.withEarlier(colors, List.of()));
  }

  /**
   * Reads the coloring to keep from a table, a workbook or JSON. The last two bring the rules that
   * they were made under, which hold wherever this problem says nothing else.
   *
   * @since 1.1
   */
  public Problem withKeep(Path file) {
    return new Problem(ConstraintFiles.IN_JAVA.keep(asked, file));
  }

  /**
   * Leaves out rules that a file brings, by the names of their options, such as "fixed" or "slots";
   * or "all" of them. Rules given by the other methods stay.
   *
   * @since 1.3.0
   */
  public Problem without(String... rules) {
    return new Problem(asked.without(List.of(rules)));
  }

  /**
   * Returns how the tables were read, and which rules came from files.
   *
   * @since 1.2
   */
  public List<String> notices() {
    return settled().notices();
  }

  /** Returns the total weight of some vertices, such as a class or those left out. */
  public double weightOf(Collection<String> vertices) {
    return settled().weightOf(vertices);
  }

  @Override
  public String toString() {
    return settled().toString();
  }

  private Coloring checkedColoring(int[] colors, List<String> names) {
    Verification check = Verification.of(this, colors, names);
    if (!check.conflicts().isEmpty() || !check.violations().isEmpty()) {
      throw new IllegalStateException("the solver broke a constraint: " + check);
    }
    return new Coloring(graph(), colors, names);
  }
}
