package org.chromant.internal.io.columns.side;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * When a slot starts and ends, in minutes after midnight.
 *
 * @param end equal to the start, if it is not known
 * @param rest the text around the times
 */
record TimeSpan(int start, int end, String rest) {
  private static final int HALF_A_DAY = 12 * 60;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<![\\d.:/])([01]?\\d|2[0-4])(?:[:h.]([0-5]\\d)(?::00)?(?![\\d./])|h\\b|(?= ?[ap]\\.?m\\b))(?: ?([ap])\\.?m\\b\\.?)?");

  /** Finds one or two times such as 9:00, 9.00, 9h30 or 2 pm. */
  static Optional<TimeSpan> in(String text) {
    List<Integer> times = CLOCK.matcher(text).results().limit(2).map(TimeSpan::minutes).toList();
    String rest = CLOCK.matcher(text).replaceAll(" ").strip();
    return times.stream()
        .findFirst()
        .map(start -> new TimeSpan(start, start, rest).until(times.get(times.size() - 1)));
  }

  private static int minutes(MatchResult clock) {
    int time =
        60 * Integer.parseInt(clock.group(1))
            + (clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2)));
    return clock.group(3) == null
        ? time
        : time % HALF_A_DAY + (clock.group(3).equalsIgnoreCase("p") ? HALF_A_DAY : 0);
  }

  /** Reads 11:00 to 1:00 as two hours. */
  TimeSpan until(int time) {
    return new TimeSpan(start, time < start && time < HALF_A_DAY ? time + HALF_A_DAY : time, rest);
  }

  boolean overlaps(TimeSpan other) {
    return start < other.end && other.start < end;
  }
}
