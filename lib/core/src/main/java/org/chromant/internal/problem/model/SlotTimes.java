package org.chromant.internal.problem.model;

import static org.chromant.internal.problem.model.Requirements.require;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chromant.Slot;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When;
import org.chromant.internal.text.When.Span;
import org.jspecify.annotations.Nullable;

/** When the slots of a table are held, and so which of them a day, a time or a range means. */
final class SlotTimes {
  private static final Pattern TO = Pattern.compile("(?i)[\u2013\u2014]| (?:-|to|until|through) ");
  private static final Pattern HYPHEN = Pattern.compile("\\p{Pd}");
  private static final Pattern DAY_OF_MONTH = Pattern.compile("(?<!\\d)\\d\\d?(?!\\d)");
  private static final int END_OF_DAY = 24 * 60;

  private final List<Slot> table;
  private final ColorNames places;
  private final List<When> days = new ArrayList<>();
  private final List<When> names = new ArrayList<>();
  private final List<@Nullable Span> spans = new ArrayList<>();

  /** {@code timeOf} takes a slot and the time in its name. Slots that overlap are refused. */
  SlotTimes(List<Slot> table, BiFunction<Slot, @Nullable Span, @Nullable Span> timeOf) {
    this.table = table;
    places = ColorNames.of(table.stream().map(Slot::name).toList());
    for (Slot slot : table) {
      When name = When.of(slot.name());
      names.add(name);
      days.add(slot.day().isEmpty() ? name : When.of(slot.day()));
      spans.add(timeOf.apply(slot, name.time()));
      refuseOverlaps(spans.size() - 1);
    }
  }

  private void refuseOverlaps(int place) {
    Span own = spans.get(place);
    Slot slot = table.get(place);
    for (int other = place - 1; own != null && other >= 0 && sharesDay(other, place); other--) {
      Span earlier = spans.get(other);
      if (earlier != null && earlier.overlaps(own)) {
        throw new IllegalArgumentException(
            "%s and %s overlap, so a student could be given both; slots must follow each other%s"
                .formatted(
                    quote(table.get(other).name()),
                    quote(slot.name()),
                    slot.day().isEmpty() ? ", or be given their days" : ""));
      }
    }
  }

  /** With no days, a time that is no later than the one above it starts a new day. */
  private boolean sharesDay(int earlier, int later) {
    String day = table.get(later).day();
    if (!day.isEmpty()) {
      return Spellings.loose(day).equals(Spellings.loose(table.get(earlier).day()));
    }
    Span first = spans.get(earlier);
    Span second = spans.get(later);
    When name = names.get(later);
    return later == earlier + 1
        && first != null
        && second != null
        && first.start() < second.start()
        && ((name.time() == null && !name.hasDay()) || name.isSameDay(names.get(earlier)));
  }

  @Nullable Span span(int place) {
    return spans.get(place);
  }

  /** Returns the minutes until the next slot of the day starts, or 0 if that is not known. */
  int untilNext(int place) {
    Span own = spans.get(place);
    Span next = place + 1 < spans.size() ? spans.get(place + 1) : null;
    return own == null || next == null || !sharesDay(place, place + 1)
        ? 0
        : Math.max(0, next.start() - own.start());
  }

  /**
   * Returns the places of the slots that a text means.
   *
   * @param partly whether a slot counts that a range of times covers only in part
   */
  List<Integer> find(String text, boolean partly) {
    List<Integer> exact = named(text);
    // Any hyphen may part the two ends, unless something plainer does.
    Pattern parts = TO.matcher(text).find() ? TO : HYPHEN;
    for (Matcher to = parts.matcher(text); exact.isEmpty() && to.find(); ) {
      exact = between(text.substring(0, to.start()).strip(), text.substring(to.end()).strip());
    }
    return exact.isEmpty() ? described(text, partly) : exact;
  }

  /** A name means a day only if no slot has it. */
  private List<Integer> named(String text) {
    String key = Spellings.loose(text);
    return places.find(text) >= 0
        ? List.of(places.find(text))
        : where(place -> !key.isEmpty() && key.equals(Spellings.loose(table.get(place).day())));
  }

  private List<Integer> described(String text, boolean partly) {
    When asked = When.of(text);
    if (asked.isFaulty() || (!asked.hasDay() && asked.time() == null)) {
      return List.of();
    }
    IntPredicate isOnDay =
        place ->
            asked.describesDay(days.get(place))
                && List.of("", days.get(place).rest(), names.get(place).rest())
                    .contains(asked.rest());
    List<Integer> onDay = where(isOnDay);
    require(
        asked.dates().size() < 2
            || onDay.stream().allMatch(place -> days.get(place).isSameDay(days.get(onDay.get(0)))),
        () -> quote(text) + " could be either of two days; write it as the table of slots does");
    Span time = asked.time();
    if (time == null) {
      return onDay;
    }
    List<Integer> found = onDay.stream().filter(place -> covers(time, place, partly)).toList();
    return found.isEmpty() && time.isOpen()
        ? onDay.stream().filter(place -> covers(time.inOtherHalf(), place, partly)).toList()
        : found;
  }

  private boolean covers(Span time, int place, boolean partly) {
    Span slot = spans.get(place);
    if (slot == null || time.minutes() == 0) {
      return slot != null && slot.start() == time.start();
    } else if (!partly) {
      return time.start() <= slot.start() && slot.start() < time.end() && slot.end() <= time.end();
    }
    // A slot with no end may last until the next one.
    int most = untilNext(place) > 0 ? untilNext(place) : END_OF_DAY;
    return time.overlaps(slot.minutes() > 0 ? slot : new Span(slot.start(), most, false));
  }

  /** Returns the slots from one day or slot to another. A date at either end may have none. */
  private List<Integer> between(String from, String to) {
    String first = withMonthOf(from, to);
    String last = withMonthOf(to, from);
    List<Integer> starts = end(first, false);
    List<Integer> ends = end(last, true);
    if (starts.isEmpty() || ends.isEmpty()) {
      return List.of();
    }
    int start = starts.get(0);
    int stop = ends.get(ends.size() - 1);
    return where(place -> start <= place && place <= stop);
  }

  /** Reads the 7 of "7-9 June" as "7 June". */
  private String withMonthOf(String day, String other) {
    return DAY_OF_MONTH.matcher(day).matches()
            && places.find(day) < 0
            && When.of(other).dates().size() == 1
            && When.of(other).clock().isEmpty()
            && other.matches(".*\\p{L}.*")
        ? DAY_OF_MONTH.matcher(other).replaceFirst(day)
        : day;
  }

  private List<Integer> end(String text, boolean isLast) {
    When day = When.of(text);
    List<Integer> found =
        named(text).isEmpty() && day.hasDay() ? described(text, true) : named(text);
    require(
        found.isEmpty() || found.get(found.size() - 1) - found.get(0) < found.size(),
        () ->
            "%s cannot start or end a range, as it could be %s; give its date"
                .formatted(
                    quote(text),
                    Phrases.list(found.stream().map(p -> table.get(p).day()).distinct().toList())));
    boolean isPlain = day.dates().size() == 1 && day.rest().isEmpty() && day.clock().isEmpty();
    return found.isEmpty() && isPlain && days.stream().allMatch(own -> own.dates().size() == 1)
        ? where(place -> isLast ? days.get(place).isBefore(day) : day.isBefore(days.get(place)))
        : found;
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, table.size()).filter(test).boxed().toList();
  }
}
