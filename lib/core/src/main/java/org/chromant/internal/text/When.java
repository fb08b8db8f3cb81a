package org.chromant.internal.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a text such as "Mon 7 June, 2:00-3:30 pm" says of a day and a time. {@link WhenReader} has
 * the grammar.
 *
 * @param dates what its date may mean: two things for 07/06/2027, and none if it has no date
 * @param counts the days and weeks that it counts, as in "Week 2, day 1"
 * @param day the part of the text that names the day
 * @param clock the part that names the time
 * @param besideTime the text without its time
 * @param rest the words that are no part of a day or a time, without case or punctuation
 * @param isFaulty whether it has something that only looks like a time, such as 9:75, or two times
 */
public record When(
    List<LocalDate> dates,
    @Nullable DayOfWeek weekday,
    Set<String> counts,
    @Nullable Span time,
    String day,
    String clock,
    String besideTime,
    String rest,
    boolean isFaulty) {
  /** Stands for a year that is not given. It is a leap year. */
  static final int NO_YEAR = 4;

  public static When of(String text) {
    return new WhenReader(text, false).read();
  }

  /** Reads a text that is known to be a time, so that 9, 0900 and 9.10 are times. */
  public static When ofTime(String text) {
    return new WhenReader(text, true).read();
  }

  public boolean hasDay() {
    return !dates.isEmpty() || weekday != null || !counts.isEmpty();
  }

  /** Tells whether all that this says of a day is true of another: "Monday" of "Mon 7 June". */
  public boolean describesDay(When day) {
    return (dates.isEmpty() || sharesDate(day))
        && (weekday == null || weekday == day.weekday || (day.weekday == null && !dates.isEmpty()))
        && day.counts.containsAll(counts);
  }

  /** Tells whether two rows of one table mean the same day, however they spell it. */
  public boolean isSameDay(When other) {
    if (dates.isEmpty() || other.dates.isEmpty()) {
      return dates.equals(other.dates)
          && weekday == other.weekday
          && counts.equals(other.counts)
          && rest.equals(other.rest);
    }
    // One table does not write both 07/06 and 06/07 for one day.
    return Math.min(dates.size(), other.dates.size()) > 1
        ? daysBetween(dates.get(0), other.dates.get(0)) == 0
        : sharesDate(other);
  }

  private boolean sharesDate(When other) {
    return dates.stream().anyMatch(a -> other.dates.stream().anyMatch(b -> daysBetween(a, b) == 0));
  }

  /** Tells whether both have dates, and this is the earlier however they are read. */
  public boolean isBefore(When other) {
    return !dates.isEmpty()
        && !other.dates.isEmpty()
        && dates.stream().allMatch(a -> other.dates.stream().allMatch(b -> daysBetween(a, b) > 0));
  }

  /** Without a year the nearer date is meant, so January follows December. */
  private static long daysBetween(LocalDate from, LocalDate to) {
    if (from.getYear() != NO_YEAR && to.getYear() != NO_YEAR) {
      return to.toEpochDay() - from.toEpochDay();
    }
    int days =
        MonthDay.from(to).atYear(NO_YEAR).getDayOfYear()
            - MonthDay.from(from).atYear(NO_YEAR).getDayOfYear();
    return Math.floorMod(days + 183, 366) - 183L;
  }

  /**
   * A time of day, or a range of them.
   *
   * @param start in minutes after midnight
   * @param minutes 0 if only the start is known
   * @param isOpen whether its spelling leaves open which half of the day it is in
   */
  public record Span(int start, int minutes, boolean isOpen) {
    static final int HALF_A_DAY = 12 * 60;

    public int end() {
      return start + minutes;
    }

    public Span inOtherHalf() {
      return new Span((start + HALF_A_DAY) % (2 * HALF_A_DAY), minutes, isOpen);
    }

    /** Reads a 7:00 that follows 3:00 as the evening's. */
    public Span after(Span previous) {
      boolean isLater = isOpen && previous.isOpen && start < previous.start && start < 9 * 60;
      return isLater && (start < 6 * 60 || previous.start >= HALF_A_DAY) ? inOtherHalf() : this;
    }

    public boolean overlaps(Span other) {
      return start == other.start || (start < other.end() && other.start < end());
    }

    /** Returns a spelling that reads back in one way only. */
    @Override
    public String toString() {
      return clock(start) + (minutes == 0 ? "" : " - " + clock(end()));
    }

    private static String clock(int minutes) {
      LocalTime time = LocalTime.MIDNIGHT.plusMinutes(minutes);
      int hour = time.getHour();
      return (hour + 11) % 12 + 1 + time.toString().substring(2) + (hour < 12 ? " am" : " pm");
    }
  }
}
