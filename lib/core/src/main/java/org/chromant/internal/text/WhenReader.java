package org.chromant.internal.text;

import static org.chromant.internal.text.When.Span.HALF_A_DAY;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.internal.text.When.Span;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of days and times. Each part may stand anywhere in the text, and is blanked out once
 * java.time has accepted it, the least ambiguous first.
 *
 * <pre>
 * date    2027-06-07 | 07/06/2027 | 7.6. | 7 June 2027 | June 7th | 7-Jun-27
 * day     Mon | Monday | day 3 | week 2
 * clock   9:00 | 09:00:00 | 9.30 | 9h30 | 9 am | 9:00a | 9 Uhr | noon | 9 | 0900
 * range   clock (- | to | until) clock
 * </pre>
 */
final class WhenReader {
  private static final String START = "(?<![\\p{L}\\d]|\\d[:./])";
  private static final String END = "(?![\\p{L}\\d]|[:./]\\d)";
  private static final String TO = " ?(?:-|to|until|till|bis|à) ?";
  private static final String MONTH = "(" + names(Month.values()) + ")\\.?";
  private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
  private static final String YEAR = "(?:[ ,/-]+((?:19|20)\\d\\d|(?<=\\p{L}[/-])\\d\\d))?";
  private static final String CLOCK =
      "(?:(?!12(?::00)? ?(?:noon|mid))(\\d\\d?)(?:([:.]| ?h ?|)(\\d\\d)(?::\\d\\d(?:\\.0+)?(?:z|\\+\\d\\d:\\d\\d)?)?)?"
          + "(?: ?([ap])\\.? ?m\\.?|([ap])| ?(h|hrs|uhr|o.?clock|z))?|(?:12(?::00)? ?)?(noon|midday|midnight))";
  private static final int CLOCK_GROUPS = 7;

  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?i)" + START + "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:t(?=\\d)|" + END + ")");
  private static final Pattern YEAR_LAST =
      word("(\\d\\d?)([-/.]|:(?=\\d+:\\d{4}))(\\d\\d?)\\2(\\d{4}|\\d\\d)");
  private static final Pattern DAY_FIRST =
      word("(?<!\\d-)" + DAY + "(?:\\.? ?|[/-]| of )" + MONTH + YEAR);
  private static final Pattern MONTH_FIRST = word(MONTH + "[ -]?" + DAY + YEAR);

  /** 9.10 is a time if it is one end of a range, or has a unit. */
  private static final Pattern NO_YEAR =
      word(
          "(?<!\\d"
              + TO
              + ")(\\d\\d?)([/.])(\\d\\d?)"
              + "(\\.|(?!"
              + TO
              + "\\d\\d?(?![\\d:])| ?(?:[ap]\\.?m|h|uhr)\\b))");

  private static final Pattern WEEKDAY = word("(" + names(DayOfWeek.values()) + ")");
  private static final Pattern COUNT = word("(week|wk|day) ?0?(\\d+)");
  private static final Pattern RANGE = word("(?:from )?" + CLOCK + TO + CLOCK);
  private static final Pattern SINGLE = word("(?:at )?" + CLOCK);
  private static final Pattern LATE = word("(afternoon|evening|pm)");

  /** A longer range whose ends leave their half of the day open is more likely a slip. */
  private static final int LONGEST_GUESS = 10 * 60;

  private final String text;
  private final boolean isTime;
  private final StringBuilder unread;
  private final List<LocalDate> dates = new ArrayList<>();
  private final Set<String> counts = new HashSet<>();
  private @Nullable DayOfWeek weekday;
  private @Nullable Span time;
  private String clock = "";
  private String besideTime;
  private boolean isFaulty;

  WhenReader(String given, boolean isTime) {
    text =
        Normalizer.normalize(given, Normalizer.Form.NFKC)
            .replaceAll("[\\p{Pd}\u2212]+", "-")
            .replaceAll("[\\s_]+", " ");
    this.isTime = isTime;
    unread = new StringBuilder(text);
    besideTime = given;
  }

  private static Pattern word(String grammar) {
    return Pattern.compile("(?iu)" + START + grammar + END);
  }

  /** Matches an English name from its first three letters on, such as Tue, Tues and Tuesday. */
  private static String names(Enum<?>[] all) {
    return Stream.of(all)
        .map(Enum::name)
        .map(name -> name.substring(0, 3) + name.substring(3).replaceAll("\\w", "$0?"))
        .collect(Collectors.joining("|"));
  }

  private static <T extends Enum<T>> T named(T[] all, String name) {
    return Stream.of(all)
        .filter(one -> one.name().regionMatches(true, 0, name, 0, 3))
        .findFirst()
        .orElseThrow();
  }

  When read() {
    take(YEAR_FIRST, m -> addDate(m.group(1), number(m.group(2)), m.group(3)));
    take(YEAR_LAST, m -> addDates(m.group(4), m.group(1), m.group(3), m.group(2)));
    take(DAY_FIRST, m -> addDate(m.group(3), month(m.group(2)), m.group(1)));
    take(MONTH_FIRST, m -> addDate(m.group(3), month(m.group(1)), m.group(2)));
    take(
        NO_YEAR,
        m ->
            !(isTime && m.group().equals(text) && m.group(2).equals("."))
                && addDates(null, m.group(1), m.group(3), m.group(2)));
    take(WEEKDAY, m -> weekday == null && setWeekday(named(DayOfWeek.values(), m.group(1))));
    take(COUNT, m -> counts.add(m.group(1).substring(0, 1).toLowerCase(Locale.ROOT) + m.group(2)));
    if (weekday == null && dates.size() == 1 && dates.get(0).getYear() != When.NO_YEAR) {
      weekday = dates.get(0).getDayOfWeek();
    }
    int[] taken =
        IntStream.range(0, text.length()).filter(i -> text.charAt(i) != unread.charAt(i)).toArray();
    boolean hasDay = taken.length > 0;
    String day = hasDay ? text.substring(taken[0], taken[taken.length - 1] + 1) : "";
    take(RANGE, m -> isPlainRange(m) && setRange(m));
    take(SINGLE, m -> !new Clock(m, 0).isBare && setStart(m));
    take(RANGE, m -> time == null && (isTime || hasDay) && setRange(m));
    take(SINGLE, m -> time == null && isAlone(m, hasDay) && setStart(m));
    return new When(
        List.copyOf(dates),
        weekday,
        Set.copyOf(counts),
        isFaulty ? null : time,
        day.replaceFirst("(?<=\\d)T$", ""),
        clock,
        besideTime,
        unread.toString().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip(),
        isFaulty);
  }

  private void take(Pattern part, Predicate<MatchResult> accepts) {
    for (Matcher found = part.matcher(unread.toString()); found.find(); ) {
      if (accepts.test(found)) {
        unread.replace(found.start(), found.end(), " ".repeat(found.end() - found.start()));
      }
    }
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static int month(String name) {
    return named(Month.values(), name).getValue();
  }

  private boolean setWeekday(DayOfWeek day) {
    weekday = day;
    return true;
  }

  private boolean addDate(@Nullable String year, int month, String day) {
    return dates.isEmpty() && dates.addAll(date(year, month, day));
  }

  /** Keeps both orders of day and month, except that points always follow the day first. */
  private boolean addDates(@Nullable String year, String first, String second, String mark) {
    Stream<LocalDate> monthFirst =
        mark.matches("[/-]") ? date(year, number(first), second).stream() : Stream.empty();
    return dates.isEmpty()
        && dates.addAll(
            Stream.concat(date(year, number(second), first).stream(), monthFirst)
                .distinct()
                .toList());
  }

  private static List<LocalDate> date(@Nullable String year, int month, String day) {
    int whole = year == null ? When.NO_YEAR : number(year) + (year.length() == 2 ? 2000 : 0);
    try {
      return List.of(LocalDate.of(whole, month, number(day)));
    } catch (DateTimeException e) {
      return List.of();
    }
  }

  /** Neither "1-2" nor "Slot 1 - 9:00" need be a range. */
  private boolean isPlainRange(MatchResult range) {
    Clock end = new Clock(range, CLOCK_GROUPS);
    boolean isLabel =
        range.group().contains(" -")
            && end.hasMinutes
            && unread.substring(0, range.start()).matches(".*\\p{L} *");
    return !new Clock(range, 0).isBare || (!end.isBare && !isLabel);
  }

  /** A mere number is a time under a heading that says so, or as the 0900 beside a day. */
  private boolean isAlone(MatchResult found, boolean hasDay) {
    return unread.toString().strip().equals(found.group())
        && (isTime || (hasDay && found.group().matches("\\d{3}[05]")));
  }

  private boolean setStart(MatchResult found) {
    List<Integer> starts = new Clock(found, 0).readings(LATE.matcher(text).find());
    return setTime(found, starts.isEmpty() ? null : new Span(starts.get(0), 0, starts.size() > 1));
  }

  /** Takes the shortest range that the two ends allow, as 11-1 pm starts in the morning. */
  private boolean setRange(MatchResult found) {
    Clock first = new Clock(found, 0);
    Clock last = new Clock(found, CLOCK_GROUPS);
    List<Integer> starts = first.readings(!last.isMarked && LATE.matcher(text).find());
    List<Integer> ends = last.readings(false);
    Span best = null;
    for (int start : starts) {
      for (int end : ends) {
        int minutes = Math.floorMod(end - start, 2 * HALF_A_DAY);
        // Beside a 20:30 the clock has 24 hours, so an 8:00 is the morning's.
        boolean isUnlikely = last.hour > 12 && start != starts.get(0) && start >= HALF_A_DAY;
        boolean isWritten = !last.isMarked && ends.indexOf(end) == 0 && last.hour > 12;
        int longest =
            end > start && (isWritten || starts.size() * ends.size() == 1)
                ? 2 * HALF_A_DAY
                : starts.size() * ends.size() == 1 ? HALF_A_DAY : LONGEST_GUESS;
        if (!isUnlikely
            && minutes > 0
            && minutes <= longest
            && (best == null || minutes < best.minutes())) {
          best = new Span(start, minutes, starts.size() > 1 && ends.size() > 1);
        }
      }
    }
    return setTime(found, best);
  }

  private boolean setTime(MatchResult found, @Nullable Span span) {
    isFaulty |= span == null || time != null;
    time = span;
    clock = found.group();
    besideTime =
        (text.substring(0, found.start()) + " " + text.substring(found.end()))
            .replaceAll("\\( \\)|(?<=\\d)T ", " ")
            .replaceAll("^[ ,@-]+|[ ,@-]+$", "");
    return true;
  }

  /** One time of day, as it is written. */
  private static final class Clock {
    final int hour;
    final int minute;
    final boolean hasMinutes;

    /** Whether it is a mere number, such as 9 or 0900. */
    final boolean isBare;

    /** Whether it says which half of the day it is in. */
    final boolean isMarked;

    private final boolean isPm;
    private final boolean isPadded;

    Clock(MatchResult found, int before) {
      String[] parts = new String[CLOCK_GROUPS + 1];
      for (int i = 1; i <= CLOCK_GROUPS; i++) {
        parts[i] = Objects.toString(found.group(before + i), "").toLowerCase(Locale.ROOT);
      }
      String half = parts[4] + parts[5] + parts[7];
      hour = parts[1].isEmpty() ? 12 : number(parts[1]);
      hasMinutes = !parts[3].isEmpty();
      minute = hasMinutes ? number(parts[3]) : 0;
      isMarked = !half.isEmpty();
      isPm = half.matches("p|noon|midday");
      isPadded = parts[1].startsWith("0");
      // The 1A of "Slot 1A" is no time, and "noon" may stand among other words.
      isBare = (parts[2] + parts[4] + parts[6]).isEmpty();
    }

    /** Returns the minutes after midnight that it may mean, the likeliest first. */
    List<Integer> readings(boolean isLate) {
      int time;
      try {
        time = LocalTime.of(hour == 24 ? 0 : hour, minute).toSecondOfDay() / 60;
      } catch (DateTimeException e) {
        return List.of();
      }
      if (hour > 12 || hour == 0) {
        return isMarked && isPm == (hour == 0) ? List.of() : List.of(time);
      }
      int early = time % HALF_A_DAY;
      if (isMarked || isLate) {
        return List.of(isPm || !isMarked ? early + HALF_A_DAY : early);
      }
      // Few exams start between midnight and six.
      return hour == 12 || (hour < 6 && !isPadded)
          ? List.of(early + HALF_A_DAY, early)
          : List.of(early, early + HALF_A_DAY);
    }
  }
}
