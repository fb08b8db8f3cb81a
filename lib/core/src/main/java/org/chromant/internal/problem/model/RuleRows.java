package org.chromant.internal.problem.model;

import static org.chromant.internal.text.Phrases.plain;
import static org.chromant.internal.text.Phrases.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chromant.Slot;
import org.chromant.internal.problem.model.Rule.Kind;
import org.chromant.internal.text.When;
import org.chromant.internal.text.When.Span;

/**
 * A problem's rules as rows of three texts: the rule's word, what it is about, and a value. Files
 * bring rules in this form, and workbooks and JSON store them, so its words must keep their sense.
 */
public final class RuleRows {
  /** The words for all but the kinds of {@link Rule}. */
  private static final List<String> OTHER_WORDS =
      List.of(
          "slots",
          "times",
          "seats",
          "lengths",
          "colors",
          "capacity",
          "weights",
          "spread",
          "balance",
          "distance");

  /** Is the value of "weights" where each exam weighs its students. */
  public static final String STUDENTS = "students";

  /** The values under each word, by what they are about, which is "" for the whole problem. */
  private final Map<String, Map<String, List<String>>> brought = new LinkedHashMap<>();

  private final Requirements given;
  private Requirements all;

  private RuleRows(Requirements given, List<List<String>> rows) {
    this.given = given;
    all = given;
    for (List<String> row : rows) {
      brought
          .computeIfAbsent(row.get(0), word -> new LinkedHashMap<>())
          .computeIfAbsent(row.get(1), about -> new ArrayList<>())
          .add(row.get(2));
    }
  }

  /** Returns the words of all the rules that can be kept. */
  static List<String> words() {
    return Stream.concat(OTHER_WORDS.stream(), Stream.of(Kind.values()).map(Kind::word)).toList();
  }

  /** Writes all that is asked, but the coloring to keep. */
  public static List<List<String>> of(Requirements asked) {
    List<List<String>> rows = new ArrayList<>(asked.slots.rows());
    int groups = 0;
    for (Rule rule : asked.rules()) {
      List<String> names = rule.vertices().stream().map(asked.graph()::name).toList();
      List<String> values =
          switch (rule.kind()) {
            case FIXED, ALLOWED, FORBIDDEN, FROM -> rule.colors();
            case DURATIONS, PER_DAY -> List.of(plain(rule.amount()));
            case TOGETHER -> List.of("group " + ++groups);
            case AFTER -> names.subList(1, 2);
          };
      List<String> subjects = rule.kind() == Kind.AFTER ? names.subList(0, 1) : names;
      for (String name : subjects.isEmpty() ? List.of("") : subjects) {
        values.forEach(value -> rows.add(List.of(rule.kind().word(), name, value)));
      }
    }
    asked.weights.forEach(
        (v, weight) -> rows.add(List.of("weights", asked.graph().name(v), plain(weight))));
    Stream.of(
            List.of("durations", "", asked.otherMinutes),
            List.of("weights", "", asked.otherWeight),
            List.of("spread", "", asked.spreads() ? "yes" : asked.slots.hasDays() ? "no" : ""),
            List.of("balance", "", asked.balance ? "yes" : ""),
            List.of("distance", "", asked.distance == 2 ? "2" : ""))
        .filter(row -> !row.get(2).isEmpty())
        .forEach(rows::add);
    return rows;
  }

  /**
   * Adds rules that files brought. Where the user has said something else of the same slot or
   * vertex, that holds. A rule about a vertex that is gone goes with it.
   */
  static Requirements under(Requirements given, List<List<String>> rows) {
    RuleRows merger = new RuleRows(given, rows);
    merger.addSlots();
    Stream.of(Kind.values()).forEach(merger::addRules);
    merger.addAims();
    return merger.all;
  }

  private void addSlots() {
    Map<String, List<String>> seats = under("seats");
    List<Slot> table = new ArrayList<>(given.slots.listing.slots());
    Map<String, Span> times = new HashMap<>(given.slots.listing.times());
    if (table.isEmpty()) {
      under("slots").forEach((name, day) -> table.add(new Slot(name, day.get(0))));
      under("times").forEach((name, time) -> times.put(name, span(name, time.get(0))));
    }
    if (!seats.isEmpty() && table.stream().allMatch(slot -> Double.isInfinite(slot.capacity()))) {
      table.forEach(
          slot ->
              Requirements.require(
                  under("slots").containsKey(slot.name()),
                  () ->
                      "the earlier slots had seats, but %s has none; give the table of slots a column 'seats'%s"
                          .formatted(quote(slot.name()), given.brought.advice())));
      table.replaceAll(
          slot ->
              seats.containsKey(slot.name())
                  ? new Slot(slot.name(), slot.day(), number(seats.get(slot.name())).doubleValue())
                  : slot);
    }
    if (!table.isEmpty()) {
      all = all.withSlots(table, times, given.slots.listing.countsPeople());
    }
    if (!all.slots.hasLengths()) {
      Map<String, BigDecimal> lengths = new HashMap<>();
      under("lengths").forEach((name, minutes) -> lengths.put(name, number(minutes)));
      lengths.keySet().removeIf(name -> all.slots.place(name) < 0);
      all = all.withSlotLengths(lengths);
    }
    List<String> names = new ArrayList<>(under("colors").keySet());
    names.removeIf(name -> name.isEmpty() || (!table.isEmpty() && all.slots.place(name) < 0));
    if (!given.slots.isChosen() && !names.isEmpty()) {
      all = all.withNames(names);
    }
    set("colors", given.slots.isChosen(), (to, count) -> to.withLimit(number(count).intValue()));
    set(
        "capacity",
        Double.isFinite(given.slots.capacity),
        (to, most) -> to.withCapacity(number(most).doubleValue()));
  }

  private void addRules(Kind kind) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    Map<String, List<String>> rows = under(kind.word());
    boolean isGiven = !given.rules(kind).isEmpty();
    for (Map.Entry<String, List<String>> row : rows.entrySet()) {
      String name = row.getKey();
      List<String> values = row.getValue();
      boolean isNew =
          given.find(name).isPresent() && given.rule(kind, given.vertex(name)).isEmpty();
      UnaryOperator<Requirements> add =
          switch (kind) {
            case FIXED -> to -> isNew ? to.withFixed(Map.of(name, values.get(0))) : to;
            case ALLOWED -> to -> isNew ? to.withAllowed(Map.of(name, offered(values, true))) : to;
            case FORBIDDEN -> to -> withMoreForbidden(to, name, offered(values, false));
            case DURATIONS -> to -> isNew ? to.withDurations(Map.of(name, number(values))) : to;
            case PER_DAY -> to -> isGiven ? to : to.withPerDay(number(values).intValue());
            case FROM -> to -> isGiven || to.earlier.isEmpty() ? to : to.withFrom(values.get(0));
            case AFTER -> to -> withAfter(to, name, values);
            case TOGETHER -> {
              values.forEach(
                  group -> groups.computeIfAbsent(group, key -> new ArrayList<>()).add(name));
              yield to -> to;
            }
          };
      all = add.apply(all);
    }
    for (List<String> group : groups.values()) {
      all = all.withTogether(group.stream().filter(name -> given.find(name).isPresent()).toList());
    }
  }

  /** Passes over the slots that were cancelled, unless an exam would be left with none. */
  private List<String> offered(List<String> names, boolean needsOne) {
    List<String> left =
        names.stream().filter(name -> all.slots.names.isEmpty() || all.listsColor(name)).toList();
    return left.isEmpty() && needsOne ? names : left;
  }

  private static Requirements withAfter(Requirements asked, String later, List<String> earlier) {
    Requirements ordered = asked;
    for (String name : earlier) {
      if (asked.find(later).isPresent() && asked.find(name).isPresent()) {
        ordered = ordered.withAfter(later, name);
      }
    }
    return ordered;
  }

  /** A lecturer's new absence does not end an earlier one. */
  private static Requirements withMoreForbidden(Requirements to, String name, List<String> more) {
    if (to.find(name).isEmpty() || more.isEmpty()) {
      return to;
    }
    Stream<String> own =
        to.rule(Kind.FORBIDDEN, to.vertex(name)).stream().flatMap(rule -> rule.colors().stream());
    return to.withForbidden(Map.of(name, Stream.concat(own, more.stream()).distinct().toList()));
  }

  private void addAims() {
    under("weights")
        .forEach(
            (name, weight) -> {
              if (given.find(name).isPresent() && !given.weights.containsKey(given.vertex(name))) {
                all = all.withWeights(Map.of(name, number(weight)));
              }
            });
    set(
        "weights",
        !given.otherWeight.isEmpty(),
        (to, weight) ->
            weight.contains(STUDENTS)
                ? to.withStudentsAsWeights()
                : to.withOtherWeight(number(weight)));
    set(
        "durations",
        !given.otherMinutes.isEmpty(),
        (to, minutes) -> to.withOtherMinutes(number(minutes)));
    set("spread", given.spread != null, (to, yes) -> to.withSpread(yes.contains("yes")));
    set("balance", given.balance, (to, yes) -> yes.contains("yes") ? to.withBalance() : to);
    set("distance", given.distance > 1, (to, steps) -> to.withDistance(number(steps).intValue()));
  }

  /** Applies what was brought about the whole problem, unless the user has spoken. */
  private void set(
      String word, boolean isGiven, BiFunction<Requirements, List<String>, Requirements> change) {
    List<String> values = under(word).get("");
    all = isGiven || values == null ? all : change.apply(all, values);
  }

  private Map<String, List<String>> under(String word) {
    return brought.getOrDefault(word, Map.of());
  }

  private static BigDecimal number(List<String> values) {
    try {
      return BigDecimal.valueOf(Double.parseDouble(values.get(0)));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "a stored rule has " + quote(values.get(0)) + " where a number belongs", e);
    }
  }

  private static Span span(String slot, String time) {
    Span span = When.ofTime(time).time();
    Requirements.require(span != null, quote(slot) + " is stored with no time, but " + quote(time));
    return Objects.requireNonNull(span);
  }
}
