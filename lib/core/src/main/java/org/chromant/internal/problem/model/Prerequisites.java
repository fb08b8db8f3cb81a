package org.chromant.internal.problem.model;

import static org.chromant.internal.text.Phrases.quote;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chromant.Slot;
import org.chromant.internal.problem.model.Rule.Kind;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.When;

/** Refuses a rule that lacks what it needs, as it would hold for any coloring and so be lost. */
public final class Prerequisites {
  private final Requirements asked;
  private final Slots slots;

  private Prerequisites(Requirements asked) {
    this.asked = asked;
    slots = asked.slots;
  }

  public static void check(Requirements asked) {
    Prerequisites checks = new Prerequisites(asked);
    checks.checkBroughtRules();
    checks.checkWeights();
    checks.checkEarlier();
    for (Kind kind : Kind.values()) {
      Runnable check =
          switch (kind) {
            case FIXED, ALLOWED, TOGETHER -> () -> {};
            case FORBIDDEN -> checks::checkForbidden;
            case DURATIONS -> checks::checkDurations;
            case PER_DAY -> checks::checkPerDay;
            case AFTER -> checks::checkOrder;
            case FROM -> checks::checkFrom;
          };
      if (!asked.rules(kind).isEmpty()) {
        check.run();
      }
    }
    for (String slot : asked.slots.listing.lengths().keySet()) {
      checks.require(
          asked.slots.place(slot) >= 0, quote(slot) + " has a length, but is no listed slot");
    }
  }

  private void require(boolean holds, String otherwise) {
    Requirements.require(holds, () -> otherwise + asked.brought.advice());
  }

  private void checkBroughtRules() {
    List<String> known = RuleRows.words();
    List<List<String>> unmet =
        asked.brought.rows().stream().filter(row -> !known.contains(row.get(0))).toList();
    List<String> words = unmet.stream().map(row -> row.get(0)).distinct().toList();
    Requirements.require(
        unmet.isEmpty(),
        () ->
            "%s has rules that Chromant cannot keep: %s; to go on without them, use --without %s, or in Java without(\"%s\")"
                .formatted(
                    asked.brought.files(),
                    Phrases.join(words.stream().map(word -> example(word, unmet)).toList()),
                    String.join(",", words),
                    String.join("\", \"", words)));
  }

  private static String example(String word, List<List<String>> rows) {
    List<String> own =
        rows.stream()
            .filter(row -> row.get(0).equals(word))
            .map(row -> (row.get(1) + " " + row.get(2)).strip())
            .toList();
    return word + " (" + Phrases.list(own) + ")";
  }

  private void checkWeights() {
    if (!slots.hasCapacity() || !asked.otherWeight.isEmpty()) {
      return;
    }
    int weighed = asked.weights.size();
    int all = asked.graph().vertexCount();
    boolean isMeant =
        asked.hasStudents() ? asked.weighsFew() : weighed == 0 && !slots.listing.countsPeople();
    require(
        isMeant || weighed == all,
        "the capacity needs a weight for %s; give each one (--weights FILE), or say what they weigh, as with --weights %s, or in Java withWeights(1)"
            .formatted(
                names(v -> !asked.weights.containsKey(v)), asked.hasStudents() ? "students" : "1"));
  }

  /** Slots with times came from a table, whose seats and days a bare list of exams has lost. */
  private void checkEarlier() {
    if (slots.names.isEmpty() && asked.hasStudents()) {
      for (String name : asked.earlier.values().stream().distinct().toList()) {
        require(
            When.of(name).time() == null,
            "the timetable to keep has slots such as %s, but not their days and seats; give them again with --slots (withSlots)"
                .formatted(quote(name)));
      }
    }
  }

  private void checkForbidden() {
    List<String> barred = asked.colorsOf(Kind.FORBIDDEN).distinct().toList();
    if (!slots.names.isEmpty() || asked.namesOnlyNumbers()) {
      for (String name : barred) {
        require(
            slots.place(slots.touchedBy(name).get(0)) >= 0,
            "%s is forbidden, but is neither a listed %s nor a day"
                .formatted(quote(name), asked.colorWord()));
      }
      return;
    }
    // With no list, a name bars only the color that is spelled so.
    List<Slot> named =
        ColorNames.of(asked.namedColors().toList()).list().stream()
            .map(name -> new Slot(name, ""))
            .toList();
    SlotTimes times = new SlotTimes(named, (slot, time) -> time);
    ColorNames exact = ColorNames.of(named.stream().map(Slot::name).toList());
    for (String name : barred) {
      require(
          exact.find(name) >= 0 || times.find(name, true).isEmpty(),
          quote(name)
              + " is forbidden, but a day or a range needs the slots to be listed, with --slots (withSlots)");
    }
  }

  private void checkDurations() {
    require(
        slots.hasLengths(),
        "the exams have durations, but the slots have no lengths; give the table of slots a column 'minutes', or times such as 9:00-12:00");
    // A blank among minutes is no limit, but a time that has no end is unknown.
    List<String> open = slots.names.stream().filter(name -> !slots.hasEnd(name)).toList();
    require(
        open.isEmpty() || !slots.listing.lengths().isEmpty(),
        "the exams have durations, but there is no length for %s; write a start and an end, as in 9:00-12:00"
            .formatted(Phrases.list(open)));
    boolean areAlike = slots.names.stream().map(slots::lengthOf).distinct().count() == 1;
    require(
        areAlike || asked.rules(Kind.DURATIONS).size() == asked.graph().vertexCount(),
        "there is no duration for %s; list them too, or give their minutes, as with --durations 120, or in Java withDurations(120)"
            .formatted(names(v -> asked.rule(Kind.DURATIONS, v).isEmpty())));
  }

  private void checkPerDay() {
    require(
        asked.hasStudents() && slots.hasDays(),
        "a limit on the exams in a day needs a file of enrollments, and slots with days (--slots)");
  }

  private void checkOrder() {
    require(
        !slots.names.isEmpty(),
        "the rule 'after' needs the slots in order, as --slots (withSlots) lists them");
  }

  private void checkFrom() {
    require(
        !asked.earlier.isEmpty(),
        "--from needs the timetable that was published, as --keep (withKeep)");
    require(
        asked.placeOfFrom() >= 0,
        "--from " + quote(asked.from()) + " is neither a listed slot nor a day");
    List<String> gone = asked.cancelledSlots();
    require(
        asked.placeOfFrom() > 0 || gone.isEmpty(),
        "no slot is listed before --from, and %s is missing; list the slots that were held, or if those were cancelled, leave out --from (withFrom)"
            .formatted(Phrases.list(gone)));
  }

  private String names(IntPredicate test) {
    return Phrases.list(
        IntStream.range(0, asked.graph().vertexCount())
            .filter(test)
            .mapToObj(asked.graph()::name)
            .toList());
  }
}
