package org.chromant.internal.timetable;

import static org.chromant.internal.text.Phrases.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Slot;
import org.chromant.Timetable.Move;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.ColorNames;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.problem.model.RuleRows;
import org.chromant.internal.problem.model.Slots;
import org.chromant.internal.problem.model.Spacing;
import org.chromant.internal.text.Phrases;

/** Any colors of a problem, read as a timetable: the facts that every kind of report draws on. */
public final class Schedule {
  /** With a larger limit, the numbered slots that are empty are not listed. */
  private static final int MOST_NUMBERED = 1000;

  private final Requirements asked;
  private final Graph graph;
  private final int[] colors;
  private final List<String> names;
  private final ColorNames used;
  private final ColorNames offered = new ColorNames();
  private int[][] classes = {};

  /**
   * How close the exams of each student lie.
   *
   * @param sameDay 0 unless {@code hasDays}
   */
  public record Closeness(long backToBack, long sameDay, double carterCost, boolean hasDays) {}

  private Schedule(Requirements asked, int[] colors, List<String> names) {
    this.asked = asked;
    this.colors = colors;
    this.names = names;
    graph = asked.graph();
    used = ColorNames.of(names);
  }

  public static Schedule of(Result result) {
    Coloring coloring = result.coloring();
    return new Schedule(
        Requirements.access().of(result.problem()), coloring.toArray(), coloring.colorNames());
  }

  public static Schedule of(Graph graph, int[] colors, List<String> names) {
    return new Schedule(Requirements.onVertices(graph), colors, names);
  }

  public static Schedule of(Problem problem, Map<String, ?> colors) {
    Requirements asked = Requirements.access().of(problem);
    ColorNames names = new ColorNames();
    return new Schedule(asked, asked.number(colors, names), names.list());
  }

  public String title() {
    return graph.title();
  }

  /** Tells whether the vertices are known to be exams, and the colors slots. */
  public boolean isOfExams() {
    return !students().isEmpty() || asked.slots.hasTable() || asked.spreads();
  }

  /** Returns each student's exams; empty unless the problem came from enrollments. */
  public Map<String, List<String>> students() {
    return asked.students.exams;
  }

  /** Returns each exam's number of students; empty unless the problem came from enrollments. */
  public Map<String, Integer> sitters() {
    return asked.students.sitters;
  }

  /** Tells whether the weights say more than a count of vertices or of students does. */
  public boolean hasOwnWeights() {
    return !vertices().allMatch(v -> asked.weight(v).doubleValue() == 1)
        && !vertices()
            .allMatch(
                v -> asked.weight(v).doubleValue() == sitters().getOrDefault(graph.name(v), -1));
  }

  public List<Slot> slots() {
    Slots plan = asked.slots;
    ColorNames all = ColorNames.of(plan.names);
    if (plan.names.isEmpty()
        && plan.limit <= MOST_NUMBERED
        && names.stream().map(plan::place).allMatch(place -> place >= 0 && place < plan.limit)) {
      IntStream.rangeClosed(1, plan.limit).forEach(number -> all.add(Integer.toString(number)));
    }
    names.forEach(all::add);
    boolean ordered = all.list().stream().allMatch(name -> plan.place(name) >= 0);
    return all.list().stream()
        .sorted(Comparator.comparingInt(name -> ordered ? plan.place(name) : 0))
        .map(plan::slot)
        .toList();
  }

  public synchronized List<String> exams(Slot slot) {
    int color = used.find(slot.name());
    if (color < 0) {
      if (!isOffered(slot.name())) {
        throw new IllegalArgumentException("there is no slot " + Phrases.quote(slot.name()));
      }
      return List.of();
    }
    classes = classes.length == 0 ? Colors.classes(colors) : classes;
    return IntStream.of(classes[color]).mapToObj(graph::name).toList();
  }

  private boolean isOffered(String name) {
    if (offered.size() == 0) {
      slots().forEach(slot -> offered.add(slot.name()));
    }
    return offered.find(name) >= 0;
  }

  public List<String> leftOut() {
    return vertices().filter(v -> colors[v] < 0).mapToObj(graph::name).toList();
  }

  public double weightOf(List<String> exams) {
    return asked.weightOf(exams);
  }

  /** Tells whether {@link #closeness} is both known and of interest. */
  public boolean hasCloseness() {
    return isOfExams() && asked.slots.spacing(names) != null;
  }

  /** Counts from the students themselves, and not from the sums that the search keeps. */
  public Closeness closeness() {
    Spacing spacing = asked.slots.spacing(names);
    if (spacing == null) {
      throw new IllegalStateException(
          "the order of the slots is not known; list them all with withColors or withSlots");
    }
    long[] backToBack = {0};
    long[] sameDay = {0};
    long[] carter = {0};
    asked.students.forEachPair(
        (u, v) -> {
          if (colors[u] >= 0 && colors[v] >= 0) {
            backToBack[0] += spacing.isBackToBack(colors[u], colors[v]) ? 1 : 0;
            sameDay[0] += spacing.isSameDay(colors[u], colors[v]) ? 1 : 0;
            carter[0] += spacing.carter(colors[u], colors[v]);
          }
        });
    double cost = (double) carter[0] / Math.max(1, asked.students.count());
    return new Closeness(backToBack[0], sameDay[0], cost, spacing.hasDays);
  }

  /** Counts the students with three or more exams on some day, if students and days are known. */
  public OptionalInt threeOrMoreADay() {
    Spacing spacing = asked.slots.spacing(names);
    if (spacing == null || !spacing.hasDays || !asked.hasStudents()) {
      return OptionalInt.empty();
    }
    int[] days = spacing.days();
    Predicate<int[]> isCrowded =
        exams -> {
          int[] own = Arrays.stream(exams).map(v -> colors[v] < 0 ? -1 : days[colors[v]]).toArray();
          return Arrays.stream(Colors.classSizes(own)).anyMatch(count -> count >= 3);
        };
    return OptionalInt.of((int) Arrays.stream(asked.students.numbered()).filter(isCrowded).count());
  }

  /** Returns the rules as a file stores them. A plain problem has none. */
  public List<List<String>> rules() {
    return asked.isPlain() ? List.of() : RuleRows.of(asked);
  }

  public boolean hasEarlier() {
    return !asked.earlier.isEmpty();
  }

  public List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    asked.earlier.forEach(
        (v, from) -> {
          if (colors[v] < 0 || colors[v] != used.find(from)) {
            moves.add(new Move(graph.name(v), from, colors[v] < 0 ? "" : names.get(colors[v])));
          }
        });
    return List.copyOf(moves);
  }

  /** Returns the vertices that the earlier coloring gave no color. */
  public List<String> added() {
    return vertices()
        .filter(v -> hasEarlier() && !asked.earlier.containsKey(v))
        .mapToObj(graph::name)
        .toList();
  }

  /** Returns the names in the earlier coloring that the graph no longer has. */
  public List<String> dropped() {
    return asked.dropped;
  }

  /** Returns the colors in use that the earlier coloring did not have, if nothing listed them. */
  public List<String> opened() {
    ColorNames earlier = ColorNames.of(List.copyOf(asked.earlier.values()));
    return names.stream()
        .filter(name -> hasEarlier() && asked.slots.limit == 0 && earlier.find(name) < 0)
        .toList();
  }

  /** Returns the fields that a JSON result has beyond those of a plain coloring. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    if (hasCloseness()) {
      Closeness closeness = closeness();
      facts.put("backToBack", closeness.backToBack);
      if (closeness.hasDays) {
        facts.put("sameDay", closeness.sameDay);
      }
      threeOrMoreADay().ifPresent(students -> facts.put("threeOrMoreADay", students));
      facts.put("carterCost", Math.round(closeness.carterCost * 1e6) / 1e6);
    }
    if (!rules().isEmpty()) {
      facts.put("rules", rules());
    }
    if (hasEarlier()) {
      facts.put("moves", moves().stream().map(Schedule::fields).toList());
      facts.put("added", added());
      facts.put("dropped", dropped());
    }
    return facts;
  }

  private static Map<String, String> fields(Move move) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("vertex", move.exam());
    fields.put("from", move.from());
    fields.put("to", move.to());
    return fields;
  }

  /** Returns a few lines for a person: the size, the spread, and how much has moved. */
  public List<String> summary() {
    int left = leftOut().size();
    String size =
        count(graph.vertexCount() - left, isOfExams() ? "exam" : "vertex")
            + " in "
            + count(names.size(), isOfExams() ? "slot" : "color")
            + (left == 0 ? "" : ", " + left + " left out");
    List<String> lines = new ArrayList<>(List.of(title() + ": " + size));
    lines.addAll(describeCloseness());
    if (hasEarlier()) {
      lines.add("Moved: " + moves().size());
    }
    return lines;
  }

  /** Returns no lines unless it {@link #hasCloseness}. */
  public List<String> describeCloseness() {
    List<String> lines = new ArrayList<>();
    if (hasCloseness()) {
      Closeness closeness = closeness();
      String sameDay = closeness.hasDays ? closeness.sameDay + " same-day, " : "";
      lines.add(
          String.format(
              Locale.ROOT,
              "Spread: %d back-to-back, %sCarter cost %.3f",
              closeness.backToBack,
              sameDay,
              closeness.carterCost));
      threeOrMoreADay()
          .ifPresent(count -> lines.add("Students with three or more exams on a day: " + count));
    }
    return lines;
  }

  private IntStream vertices() {
    return IntStream.range(0, colors.length);
  }
}
