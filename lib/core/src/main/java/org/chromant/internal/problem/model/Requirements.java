package org.chromant.internal.problem.model;

import static org.chromant.internal.text.Phrases.plain;
import static org.chromant.internal.text.Phrases.quote;

import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Slot;
import org.chromant.internal.edge.Edges;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Overlaps;
import org.chromant.internal.problem.model.Rule.Kind;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Respellings;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When.Span;
import org.chromant.io.Enrollments;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/**
 * What a problem asks, in the user's words. Fields are set only on a copy that is not yet shared.
 * Copies share the maps, so that adding in a loop takes linear time.
 */
public final class Requirements implements Cloneable {
  private static final Pattern NO_COLOR = Pattern.compile("|-\\d+");
  private static final PMap<List<Integer>, Rule> NO_RULES =
      TreePMap.empty(
          (a, b) -> Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new)));
  private static volatile @Nullable Access access;

  /** The graph as it was given, which at distance 1 is also {@link #graph}. */
  private Graph given;

  private Graph graph;
  private Respellings respellings;
  int distance = 1;

  /** The graph whose edges are the vertices of {@link #graph}, if the problem is about edges. */
  public final @Nullable Graph edgesOf;

  public Students students;
  public Slots slots = Slots.OPEN;
  private Map<Kind, PMap<List<Integer>, Rule>> rules = new EnumMap<>(Kind.class);
  PMap<Integer, BigDecimal> weights = TreePMap.empty();

  /**
   * What the vertices that no table lists weigh and last: a number, "students", or "" if unsaid.
   */
  String otherWeight = "";

  String otherMinutes = "";

  /** Whether exams weigh their students even where no capacity calls for it. */
  private boolean weighsStudents;

  /** The colors to keep, and the names in that coloring that the graph does not have. */
  public PMap<Integer, String> earlier = TreePMap.empty();

  public List<String> dropped = List.of();
  public boolean balance;

  /** Null if the user has not said. */
  @Nullable Boolean spread;

  BroughtRules brought = BroughtRules.NONE;

  /** How the tables were read. */
  List<String> notices = List.of();

  private BigDecimal[] allWeights = {};
  private @Nullable Requirements settled;

  /** Lets the internal packages into a {@link Problem}, with no public method on it. */
  public interface Access {
    /** Returns the requirements, {@link #settled}. */
    Requirements of(Problem problem);

    Problem problem(Requirements asked);

    /** Makes a coloring, after checking it against the problem. */
    Coloring checked(Problem problem, int[] colors, List<String> names);
  }

  private Requirements(Graph graph, @Nullable Graph edgesOf, Students students) {
    given = graph;
    this.graph = graph;
    respellings = new Respellings(graph);
    this.edgesOf = edgesOf;
    this.students = students;
  }

  public static void grant(Access granted) {
    access = granted;
  }

  public static Access access() {
    try {
      // Problem grants the access as it loads.
      MethodHandles.lookup().ensureInitialized(Problem.class);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
    return Objects.requireNonNull(access);
  }

  public static Requirements onVertices(Graph graph) {
    return new Requirements(graph, null, new Students(graph));
  }

  public static Requirements onEdges(Graph graph) {
    Graph lineGraph = new Edges(graph).lineGraph(/* withRepeats= */ true);
    return new Requirements(lineGraph, /* edgesOf= */ graph, new Students(lineGraph));
  }

  /** The exams weigh their students once there is a capacity. */
  public static Requirements onExams(Enrollments enrollments) {
    return new Requirements(enrollments.graph(), null, new Students(enrollments));
  }

  private Requirements with(Consumer<Requirements> change) {
    try {
      Requirements copy = (Requirements) clone();
      copy.allWeights = new BigDecimal[0];
      copy.settled = null;
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns these with the rules that files brought, and with slots under their own names. */
  public synchronized Requirements settled() {
    if (settled == null) {
      Requirements all = brought.isEmpty() ? this : RuleRows.under(this, brought.rows());
      settled = all.slots.hasTable() || !all.otherMinutes.isEmpty() ? all.with(all::spellOut) : all;
    }
    return settled;
  }

  private void spellOut(Requirements copy) {
    for (Rule rule : rules(Kind.FIXED)) {
      copy.put(Rule.on(Kind.FIXED, rule.vertex(), List.of(slots.slotCalled(rule.color()))));
    }
    earlier.forEach((v, name) -> copy.earlier = copy.earlier.plus(v, slots.slotCalled(name)));
    for (int v = 0; !otherMinutes.isEmpty() && v < graph.vertexCount(); v++) {
      if (rule(Kind.DURATIONS, v).isEmpty()) {
        copy.put(Rule.lasting(v, new BigDecimal(otherMinutes)));
      }
    }
  }

  private void put(Rule rule) {
    rules = new EnumMap<>(rules);
    rules.put(rule.kind(), rules.getOrDefault(rule.kind(), NO_RULES).plus(rule.vertices(), rule));
  }

  public Graph graph() {
    return graph;
  }

  /** Returns the graph as {@link #settled} has it, which a file's distance may change. */
  public Graph settledGraph() {
    return brought.isEmpty() ? graph : settled().graph;
  }

  /** Returns the slots for reading a table by: the user's, or else those that a file brought. */
  public Slots slotsSoFar() {
    return slots.hasTable() || brought.isEmpty() ? slots : settled().slots;
  }

  /** Tells whether an edge may come from a distance or a file's exclusions, and not a student. */
  public boolean hasAddedEdges() {
    return graph.edgeCount() > given.edgeCount()
        || (hasStudents() && !brought.own().rows().isEmpty());
  }

  /** Returns all the rules, by kind and then by vertex. */
  public List<Rule> rules() {
    return rules.values().stream().flatMap(ofKind -> ofKind.values().stream()).toList();
  }

  public Collection<Rule> rules(Kind kind) {
    return rules.getOrDefault(kind, NO_RULES).values();
  }

  Optional<Rule> rule(Kind kind, int vertex) {
    return Optional.ofNullable(rules.getOrDefault(kind, NO_RULES).get(List.of(vertex)));
  }

  public boolean hasRule(Predicate<Kind> test) {
    return rules.keySet().stream().anyMatch(test);
  }

  Stream<String> colorsOf(Kind kind) {
    return rules(kind).stream().flatMap(rule -> rule.colors().stream());
  }

  /** Returns the most exams that a student may sit on a day, or 0 for any number. */
  public int perDay() {
    return rules(Kind.PER_DAY).stream().mapToInt(rule -> rule.amount().intValue()).sum();
  }

  /** Returns the first slot that has not yet happened, or "". */
  String from() {
    return colorsOf(Kind.FROM).findAny().orElse("");
  }

  /** Slots with days are spread, unless the user says not to. */
  public boolean spreads() {
    return spread == null ? slots.hasDays() : spread;
  }

  /** Tells whether the answer is that of the graph alone. */
  public boolean isPlain() {
    return edgesOf == null && slots.limit == 0 && asksOnlyForColors();
  }

  private boolean asksOnlyForColors() {
    return rules.isEmpty() && earlier.isEmpty() && !(slots.hasCapacity() || spreads() || balance);
  }

  /** Tells whether nothing but a count of colors is asked of a graph, so that colors are labels. */
  public boolean hasOnlyLabels() {
    return !hasStudents() && asksOnlyForColors();
  }

  /** Returns the colors that vertices are given or offered. */
  Stream<String> namedColors() {
    Stream<String> offered = colorsOf(Kind.ALLOWED).flatMap(name -> slots.meanings(name).stream());
    return Stream.of(offered, colorsOf(Kind.FIXED), earlier.values().stream())
        .flatMap(names -> names)
        .distinct();
  }

  public boolean namesOnlyNumbers() {
    return namedColors().allMatch(name -> ColorNames.number(name) > 0);
  }

  /** Returns at least the number of colors that are forbidden or too short for some vertex. */
  long barredColors() {
    return colorsOf(Kind.FORBIDDEN)
            .flatMap(name -> slots.touchedBy(name).stream())
            .distinct()
            .count()
        + slots.listing.lengths().size();
  }

  public boolean hasStudents() {
    return !students.exams.isEmpty();
  }

  /** Returns the word for a color in messages. */
  public String colorWord() {
    return hasStudents() ? "slot" : "color";
  }

  /** Tells whether the graph is just the line graph of {@link #edgesOf}. */
  public boolean isOnBareEdges() {
    return edgesOf != null
        && graph.edgeCount() == given.edgeCount()
        && rules(Kind.TOGETHER).isEmpty()
        && graph.vertexCount() == edgesOf.edgeCount();
  }

  /** Returns how the tables were read, and what follows from them that the user did not say. */
  public List<String> notices() {
    List<String> all = new ArrayList<>(notices);
    List<String> words =
        brought.rows().stream()
            .map(row -> row.get(0))
            .distinct()
            .filter(RuleRows.words()::contains)
            .toList();
    if (!words.isEmpty()) {
      all.add("the rules of %s hold too: %s".formatted(brought.files(), String.join(", ", words)));
    }
    if (edgesOf != null && graph.vertexCount() > edgesOf.edgeCount()) {
      all.add(
          "to color the edges, each of the %d rows counts, even if it repeats a pair; --without repeats, or in Java without(\"repeats\"), merges those"
              .formatted(graph.vertexCount()));
    }
    if (slots.hasCapacity()
        && hasStudents()
        && otherWeight.isEmpty()
        && !weighsStudents
        && weighsFew()) {
      all.add(
          weights.isEmpty()
              ? "the capacity counts students; --weights 1 would count exams"
              : "an exam that has no weight weighs its students");
    }
    if (rules(Kind.DURATIONS).isEmpty() && !slots.listing.lengths().isEmpty()) {
      all.add("the slots' minutes are not used, as no exam has a length");
    }
    if (!cancelledSlots().isEmpty()) {
      all.add("no longer offered, so what was there moves: " + Phrases.list(cancelledSlots()));
    }
    return List.copyOf(all);
  }

  /** Returns the colors of the coloring to keep that the list of colors lacks. */
  List<String> cancelledSlots() {
    return earlier.values().stream()
        .distinct()
        .filter(name -> !slots.names.isEmpty() && slots.place(name) < 0)
        .toList();
  }

  static void require(boolean holds, String otherwise) {
    require(holds, () -> otherwise);
  }

  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise.get());
    }
  }

  /** Tells whether a slot lies before {@link #from}. */
  public boolean isPast(String slot) {
    return rules.containsKey(Kind.FROM)
        && slots.place(slot) >= 0
        && slots.place(slot) < placeOfFrom();
  }

  /** Returns -1 if it is no slot. A day stands for its first slot, or if it has none, the next. */
  int placeOfFrom() {
    String from = from();
    int place = slots.place(slots.meanings(from).get(0));
    return place >= 0 || !slots.hasTable()
        ? place
        : slots.place(slots.meanings(from + " to " + slots.names.get(slots.limit - 1)).get(0));
  }

  /** Returns the graph's spelling of a vertex's name, if it has that vertex. */
  public Optional<String> find(String name) {
    if (graph.contains(name)) {
      return Optional.of(name);
    }
    List<String> reversed = edgesOf == null ? List.of() : Edges.reversals(name).toList();
    Stream<String> respelled =
        Stream.concat(Stream.of(name), reversed.stream())
            .flatMap(way -> respellings.find(way).stream());
    return Stream.concat(reversed.stream().filter(graph::contains), respelled).findFirst();
  }

  public boolean listsColor(String name) {
    return !slots.listed(name).isEmpty();
  }

  public int vertex(String name) {
    return graph.indexOf(find(name).orElse(name));
  }

  /** Numbers the colors of some vertices in the order in which they come. The rest get -1. */
  public int[] number(Map<String, ?> colors, ColorNames names) {
    int[] numbered = Colors.blank(graph.vertexCount());
    colors.forEach(
        (name, color) -> {
          int v = vertex(name);
          numbered[v] = color == null ? -1 : names.add(slots.slotCalled(color.toString()));
        });
    return numbered;
  }

  public Requirements withDistance(int distance) {
    require(distance == 1 || distance == 2, "the distance must be 1 or 2, not " + distance);
    return with(
        copy -> {
          copy.distance = distance;
          copy.graph = distance == 1 ? given : Overlaps.square(given);
        });
  }

  public Requirements withLimit(int count) {
    return with(copy -> copy.slots = slots.withCount(count));
  }

  public Requirements withNames(List<?> colors) {
    List<String> names = colors.stream().map(c -> colorName("the list of colors", c)).toList();
    return with(copy -> copy.slots = slots.withNames(names));
  }

  /** {@code times} and {@code countsPeople} are as in {@link Slots.Listing}. */
  public Requirements withSlots(List<Slot> table, Map<String, Span> times, boolean countsPeople) {
    require(!table.isEmpty(), "there are no slots");
    table.forEach(slot -> colorName("the list of slots", slot.name()));
    var listing =
        new Slots.Listing(List.copyOf(table), times, slots.listing.lengths(), countsPeople);
    return with(copy -> copy.slots = slots.withListing(listing));
  }

  public Requirements withCapacity(double capacity) {
    return with(copy -> copy.slots = slots.withCapacity(capacity));
  }

  public Requirements withFixed(Map<String, ?> colors) {
    return withEach(
        colors, (v, color) -> Rule.on(Kind.FIXED, v, List.of(colorName(owner(v), color))));
  }

  public Requirements withAllowed(Map<String, ? extends Collection<?>> colors) {
    return withEach(colors, (v, list) -> Rule.on(Kind.ALLOWED, v, colorNames(owner(v), list)));
  }

  public Requirements withForbidden(Map<String, ? extends Collection<?>> colors) {
    return withEach(colors, (v, list) -> Rule.on(Kind.FORBIDDEN, v, colorNames(owner(v), list)));
  }

  public Requirements withDurations(Map<String, ? extends Number> minutes) {
    return withEach(minutes, (v, n) -> Rule.lasting(v, amount("duration", owner(v), n)));
  }

  private <T> Requirements withEach(Map<String, T> values, BiFunction<Integer, T, Rule> rule) {
    return with(copy -> values.forEach((name, value) -> copy.put(rule.apply(vertex(name), value))));
  }

  private String owner(int vertex) {
    return quote(graph.name(vertex));
  }

  public Requirements withOtherMinutes(Number minutes) {
    return with(copy -> copy.otherMinutes = plain(amount("duration", "the others", minutes)));
  }

  public Requirements withSlotLengths(Map<String, ? extends Number> minutes) {
    Map<String, BigDecimal> lengths = new TreeMap<>();
    minutes.forEach(
        (slot, n) -> lengths.put(Spellings.loose(slot), amount("length", quote(slot), n)));
    Slots.Listing old = slots.listing;
    var listing = new Slots.Listing(old.slots(), old.times(), lengths, old.countsPeople());
    return with(copy -> copy.slots = slots.withListing(listing));
  }

  public Requirements withPerDay(int exams) {
    require(exams >= 1, "the exams a day must be 1 or more, not " + exams);
    return with(
        copy -> copy.put(new Rule(Kind.PER_DAY, List.of(), List.of(), BigDecimal.valueOf(exams))));
  }

  public Requirements withFrom(Object slot) {
    List<String> first = List.of(colorName("the first slot to come", slot));
    return with(copy -> copy.put(new Rule(Kind.FROM, List.of(), first, BigDecimal.ZERO)));
  }

  Requirements withAfter(String later, String earlier) {
    List<Integer> pair = List.of(vertex(later), vertex(earlier));
    return with(copy -> copy.put(new Rule(Kind.AFTER, pair, List.of(), BigDecimal.ZERO)));
  }

  /** Takes the rules in the graph's own file, as {@link RuleRows} has them. */
  public Requirements withOwnRules(List<List<String>> rows) {
    return with(copy -> copy.brought = brought.withOwn(graph.title(), rows));
  }

  /** Takes the rules that a coloring was made under, in place of an older coloring's. */
  public Requirements withStoredRules(String file, List<List<String>> rows) {
    return rows.isEmpty() ? this : with(copy -> copy.brought = brought.withStored(file, rows));
  }

  /** Leaves out rules that files bring, by their words, or the repeats among the edges. */
  public Requirements without(List<String> words) {
    Requirements less = with(copy -> copy.brought = brought.leavingOut(words));
    if (edgesOf == null
        || !less.brought.without().contains("repeats")
        || graph.vertexCount() == edgesOf.edgeCount()) {
      return less;
    }
    require(
        rules.isEmpty() && weights.isEmpty() && earlier.isEmpty(),
        "leave out the repeats before any rule names an edge");
    less.given = new Edges(edgesOf).lineGraph(/* withRepeats= */ false);
    less.students = new Students(less.given);
    less.respellings = new Respellings(less.given);
    return less.withDistance(distance);
  }

  public Requirements withNotices(List<String> more) {
    return with(copy -> copy.notices = Stream.concat(notices.stream(), more.stream()).toList());
  }

  public Requirements withWeights(Map<String, ? extends Number> numbers) {
    return with(copy -> copy.weights = merged(weights, numbers, (v, n) -> amount("weight", v, n)));
  }

  public Requirements withOtherWeight(Number weight) {
    return with(copy -> copy.otherWeight = plain(amount("weight", "the others", weight)));
  }

  /** Says that the exams that no table lists weigh their students. */
  public Requirements withStudentsAsWeights() {
    require(
        hasStudents(),
        "--weights students needs the exams of an enrollment file; for a file of that name, write ./students");
    return with(copy -> copy.otherWeight = RuleRows.STUDENTS);
  }

  /** Lets exams weigh their students for balance too, unless something else is said. */
  public Requirements preferringStudents() {
    return with(copy -> copy.weighsStudents = true);
  }

  public Requirements withTogether(Collection<String> names) {
    List<Integer> group = names.stream().map(this::vertex).distinct().sorted().toList();
    return group.size() < 2
        ? this
        : with(copy -> copy.put(new Rule(Kind.TOGETHER, group, List.of(), BigDecimal.ZERO)));
  }

  /** {@code gone} has more names that the earlier coloring had, and the graph does not. */
  public Requirements withEarlier(Map<String, ?> colors, List<String> gone) {
    Map<String, Object> known = new LinkedHashMap<>();
    Set<String> unknown = new TreeSet<>(gone);
    colors.forEach(
        (name, color) -> {
          if (find(name).isEmpty()) {
            unknown.add(name);
          } else if (color != null) {
            known.put(name, color);
          }
        });
    if (known.isEmpty()) {
      throw new IllegalArgumentException(
          "the coloring to keep gives no vertex of this graph a color"
              + (unknown.isEmpty() ? "" : "; it has " + Phrases.list(List.copyOf(unknown))));
    }
    return with(
        copy -> {
          copy.earlier = merged(TreePMap.empty(), known, Requirements::colorName);
          copy.dropped = List.copyOf(unknown);
        });
  }

  public Requirements withBalance() {
    return with(copy -> copy.balance = true);
  }

  public Requirements withSpread(boolean wanted) {
    return with(copy -> copy.spread = wanted);
  }

  private <T, U> PMap<Integer, T> merged(
      PMap<Integer, T> old, Map<String, U> added, BiFunction<String, U, T> reader) {
    PMap<Integer, T> all = old;
    for (Map.Entry<String, U> entry : added.entrySet()) {
      String name = entry.getKey();
      all = all.plus(vertex(name), reader.apply(quote(name), entry.getValue()));
    }
    return all;
  }

  /** Sorts a set that has no order of its own, for {@code Set.of} has another in every process. */
  private static List<String> colorNames(String owner, Collection<?> colors) {
    Stream<String> names = colors.stream().map(color -> colorName(owner, color));
    boolean ordered = colors.spliterator().hasCharacteristics(Spliterator.ORDERED);
    return (ordered ? names : names.sorted()).toList();
  }

  private static String colorName(String owner, @Nullable Object color) {
    String name = color == null ? "" : color.toString().strip();
    // In a file, a blank or a negative number marks a vertex that has no color.
    if (NO_COLOR.matcher(name).matches()) {
      throw new IllegalArgumentException(owner + " has " + quote(name) + ", which names no color");
    }
    return name;
  }

  private static BigDecimal amount(String what, String owner, @Nullable Number number) {
    if (number == null || !Double.isFinite(number.doubleValue()) || number.doubleValue() < 0) {
      throw new IllegalArgumentException(
          "the " + what + " of " + owner + " must be a number from 0 up, not " + number);
    }
    return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros();
  }

  /** A table that weighs under a tenth of the exams corrects the enrollments, and has no gaps. */
  boolean weighsFew() {
    return 10 * weights.size() < graph.vertexCount();
  }

  private boolean countsStudents() {
    return otherWeight.isEmpty()
        ? weighsStudents || (hasStudents() && (slots.hasCapacity() || !weights.isEmpty()))
        : otherWeight.equals(RuleRows.STUDENTS);
  }

  /** Tells whether a weight says more than a count of vertices does. */
  public boolean isWeighted() {
    return countsStudents() || !weights.isEmpty() || !otherWeight.matches("1?");
  }

  public BigDecimal weight(int vertex) {
    return allWeights()[vertex];
  }

  synchronized BigDecimal[] allWeights() {
    if (allWeights.length == 0) {
      allWeights = new BigDecimal[graph.vertexCount()];
      boolean isNumber = !otherWeight.isEmpty() && !countsStudents();
      Arrays.fill(allWeights, isNumber ? new BigDecimal(otherWeight) : BigDecimal.ONE);
      if (countsStudents()) {
        students.sitters.forEach(
            (exam, count) ->
                allWeights[graph.indexOf(exam)] = BigDecimal.valueOf(count).stripTrailingZeros());
      }
      weights.forEach((v, weight) -> allWeights[v] = weight);
    }
    return allWeights;
  }

  public double weightOf(Collection<String> vertices) {
    return vertices.stream()
        .map(name -> weight(vertex(name)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    parts.add(slots.limit == 0 ? "the fewest colors" : Phrases.count(slots.limit, "color"));
    for (PMap<List<Integer>, Rule> ofKind : rules.values()) {
      parts.add(ofKind.values().iterator().next().describe(ofKind.size()));
    }
    parts.add(slots.hasCapacity() ? "within capacity" : "");
    parts.add(earlier.isEmpty() ? "" : earlier.size() + " to keep");
    parts.add(spreads() ? "spread" : "");
    parts.add(balance ? "balanced" : "");
    parts.add(isWeighted() ? "weighted" : "");
    parts.removeIf(String::isEmpty);
    return graph.title() + " in " + String.join(", ", parts);
  }
}
