package org.chromant.internal.problem.model;

import static java.lang.Integer.parseInt;
import static org.chromant.internal.text.Phrases.plain;
import static org.chromant.internal.text.Phrases.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Slot;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When;
import org.chromant.internal.text.When.Span;
import org.jspecify.annotations.Nullable;

/**
 * The colors that a problem offers, with their order, days and capacities. A count of colors, a
 * list of names and a table of slots may be given in any order; the first two choose from the last.
 */
public final class Slots {
  private static final Pattern NUMBERS = Pattern.compile("([1-9]\\d{0,3}) to (\\d{1,4})");
  static final Slots OPEN =
      new Slots(
          0,
          List.of(),
          new Listing(List.of(), Map.of(), Map.of(), false),
          Double.POSITIVE_INFINITY);

  /** The most colors, or 0 for as few as can be. */
  public final int limit;

  /** All the colors, in order, if the user listed them. */
  public final List<String> names;

  final Listing listing;
  final double capacity;
  private final int askedCount;
  private final List<String> askedNames;
  private final List<Slot> table;
  private final ColorNames places;
  private final SlotTimes times;
  private final Map<String, List<String>> meant = new ConcurrentHashMap<>();

  /** Each row's day, as the place of that day's first slot. */
  private final int[] days;

  /**
   * A table of slots.
   *
   * @param times by name, for the slots whose names may not tell them
   * @param lengths in minutes, by the loose spelling of the name
   * @param countsPeople whether the heading of the capacities speaks of seats
   */
  public record Listing(
      List<Slot> slots,
      Map<String, Span> times,
      Map<String, BigDecimal> lengths,
      boolean countsPeople) {
    private @Nullable Span timeOf(Slot slot, @Nullable Span inName) {
      Span time = times.getOrDefault(slot.name(), inName);
      BigDecimal length = lengths.get(Spellings.loose(slot.name()));
      return time == null || time.minutes() > 0 || length == null
          ? time
          : new Span(time.start(), (int) Math.min(length.doubleValue(), 1e6), time.isOpen());
    }
  }

  private Slots(int askedCount, List<String> askedNames, Listing listing, double capacity) {
    this.askedCount = askedCount;
    this.askedNames = askedNames;
    this.listing = listing;
    this.capacity = capacity;
    table = listing.slots;
    places = distinct(table.isEmpty() ? askedNames : table.stream().map(Slot::name).toList());
    days = days(table);
    times = new SlotTimes(table, listing::timeOf);
    names = chosenNames();
    limit = names.isEmpty() ? askedCount : names.size();
  }

  Slots withCount(int count) {
    Requirements.require(count >= 1, "colors must be a whole number from 1 up, not " + count);
    return new Slots(count, List.of(), listing, capacity);
  }

  Slots withNames(List<String> colors) {
    return new Slots(
        withCount(colors.size()).askedCount, distinct(colors).list(), listing, capacity);
  }

  Slots withListing(Listing other) {
    return new Slots(askedCount, askedNames, other, capacity);
  }

  Slots withCapacity(double most) {
    Requirements.require(most >= 0, "the capacity must be a number from 0 up, not " + most);
    return new Slots(askedCount, askedNames, listing, most);
  }

  private static ColorNames distinct(List<String> colors) {
    ColorNames distinct = new ColorNames();
    for (String color : colors) {
      int expected = distinct.size();
      if (distinct.add(color) != expected) {
        throw new IllegalArgumentException("the color " + quote(color) + " is listed twice");
      }
    }
    return distinct;
  }

  /** A slot with no day has one to itself. */
  private static int[] days(List<Slot> table) {
    int[] days = new int[table.size()];
    Set<String> seen = new HashSet<>();
    String previous = "";
    for (int place = 0; place < days.length; place++) {
      String day = Spellings.loose(table.get(place).day());
      boolean goesOn = !day.isEmpty() && day.equals(previous);
      if (!goesOn && !day.isEmpty() && !seen.add(day)) {
        throw new IllegalArgumentException(
            "the day "
                + quote(table.get(place).day())
                + " comes again at "
                + quote(table.get(place).name())
                + "; list the slots in order of time, and give each day a name of its own");
      }
      days[place] = goesOn ? days[place - 1] : place;
      previous = day;
    }
    return days;
  }

  private List<String> chosenNames() {
    for (String name : askedNames) {
      if (places.find(meanings(name).get(0)) < 0) {
        throw new IllegalArgumentException("the color " + quote(name) + " is not one of the slots");
      }
    }
    return askedNames.isEmpty()
        ? places
            .list()
            .subList(0, askedCount == 0 ? places.size() : Math.min(askedCount, places.size()))
        : askedNames.stream()
            .flatMap(name -> meanings(name).stream())
            .map(places::find)
            .distinct()
            .sorted()
            .map(places::get)
            .toList();
  }

  public boolean hasTable() {
    return !table.isEmpty();
  }

  public boolean hasDays() {
    return table.stream().anyMatch(slot -> !slot.day().isEmpty());
  }

  public boolean hasCapacity() {
    return Double.isFinite(capacity)
        || table.stream().anyMatch(slot -> Double.isFinite(slot.capacity()));
  }

  /** Tells whether a count or names choose among the colors. */
  boolean isChosen() {
    return askedCount > 0;
  }

  boolean hasLengths() {
    return !listing.lengths.isEmpty() || names.stream().anyMatch(this::hasEnd);
  }

  boolean hasEnd(String color) {
    Span time = hasTable() && place(color) >= 0 ? times.span(place(color)) : null;
    return time != null && time.minutes() > 0;
  }

  /** Returns the minutes that an exam may last in a slot. It never runs into the next one. */
  public Optional<BigDecimal> lengthOf(String color) {
    int place = hasTable() ? place(color) : -1;
    Span time = place < 0 ? null : times.span(place);
    int most = time == null ? 0 : time.minutes() > 0 ? time.minutes() : times.untilNext(place);
    return Stream.concat(
            Stream.ofNullable(listing.lengths.get(Spellings.loose(color))),
            most == 0 ? Stream.empty() : Stream.of(BigDecimal.valueOf(most)))
        .min(BigDecimal::compareTo)
        .map(BigDecimal::stripTrailingZeros);
  }

  /** Returns any color as a slot, with the lower of its own capacity and the common one. */
  public Slot slot(String color) {
    int place = hasTable() ? places.find(color) : -1;
    Slot own = place < 0 ? new Slot(color, "") : table.get(place);
    return new Slot(own.name(), own.day(), Math.min(own.capacity(), capacity));
  }

  public @Nullable BigDecimal capacityOf(String color) {
    double most = slot(color).capacity();
    return Double.isFinite(most) ? BigDecimal.valueOf(most) : null;
  }

  /** Returns a color's place in time, from 0, or -1 if it is neither listed nor a number. */
  public int place(String color) {
    return places.size() > 0 ? places.find(color) : ColorNames.number(color) - 1;
  }

  /**
   * Returns the slots that a name stands for: itself, a day's, or those within a range of days or
   * times. A name that means none stands for itself.
   */
  public List<String> meanings(String name) {
    return meant.computeIfAbsent("within " + name, key -> lookUp(name, false));
  }

  /** Also has the slots that a range of times covers in part, as an absence bars those too. */
  public List<String> touchedBy(String name) {
    return meant.computeIfAbsent("touched " + name, key -> lookUp(name, true));
  }

  /** Returns the listed slots that a name touches, which may be none. */
  public List<String> listed(String name) {
    return !names.isEmpty() && place(touchedBy(name).get(0)) >= 0 ? touchedBy(name) : List.of();
  }

  private List<String> lookUp(String name, boolean partly) {
    Matcher numbers = NUMBERS.matcher(name);
    List<String> found =
        !hasTable() && places.find(name) < 0 && numbers.matches()
            ? IntStream.rangeClosed(parseInt(numbers.group(1)), parseInt(numbers.group(2)))
                .mapToObj(Integer::toString)
                .toList()
            : !hasTable() || places.find(name) >= 0
                ? List.of()
                : times.find(name, partly).stream().map(places::get).toList();
    return found.isEmpty() ? List.of(name) : found;
  }

  /** Returns the name of the one slot that a day and a time mean, or else the text itself. */
  String slotCalled(String text) {
    List<String> found = hasTable() ? meanings(text) : List.of(text);
    Requirements.require(
        found.size() == 1 || When.of(text).time() == null,
        () -> quote(text) + " could be " + Phrases.list(found) + "; name one of them");
    return found.size() == 1 ? found.get(0) : text;
  }

  /** Returns all this as {@link RuleRows} has it. */
  List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    table.forEach(slot -> rows.add(List.of("slots", slot.name(), slot.day())));
    table.stream()
        .filter(slot -> listing.times.containsKey(slot.name()))
        .forEach(
            slot -> rows.add(List.of("times", slot.name(), "" + listing.times.get(slot.name()))));
    table.stream()
        .filter(slot -> Double.isFinite(slot.capacity()))
        .forEach(slot -> rows.add(List.of("seats", slot.name(), plain(slot.capacity()))));
    listing.lengths.forEach(
        (name, minutes) -> rows.add(List.of("lengths", slot(name).name(), plain(minutes))));
    if (askedNames.isEmpty() && isChosen()) {
      rows.add(List.of("colors", "", "" + askedCount));
    } else if (isChosen()) {
      names.forEach(name -> rows.add(List.of("colors", name, "")));
    }
    if (Double.isFinite(capacity)) {
      rows.add(List.of("capacity", "", plain(capacity)));
    }
    return rows;
  }

  /** Returns how far apart these colors are, or null if one of them has no place in time. */
  public @Nullable Spacing spacing(List<String> colors) {
    int[] inTime = colors.stream().mapToInt(this::place).toArray();
    int[] onDays = new int[inTime.length];
    for (int color = 0; color < inTime.length; color++) {
      if (inTime[color] < 0) {
        return null;
      }
      onDays[color] = hasTable() ? days[inTime[color]] : 0;
    }
    return new Spacing(inTime, onDays, hasDays());
  }
}
