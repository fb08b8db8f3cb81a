package org.chromant.internal.io.columns;

import java.util.Locale;
import java.util.Set;
import org.chromant.internal.io.table.Row;

/** What people and programs put in a cell to say yes or no. */
public final class Marks {
  private static final Set<String> YES =
      Set.of(
          "1 x y yes true \u2713 \u2714 \u2714\ufe0f \u2611 \u2705 \u221a \u00d7".split(" ", -1));
  private static final Set<String> NO =
      Set.of("0", "", "-", "\u2013", "\u2014", ".", "no", "false", "nan", "inf", "\u2610");

  private Marks() {}

  public static boolean isMark(String cell) {
    String mark = cell.toLowerCase(Locale.ROOT);
    return YES.contains(mark) || NO.contains(mark) || Row.isNumber(mark);
  }

  /** Tells whether a cell says yes or no, and no more. */
  public static boolean isTick(String cell) {
    String mark = cell.toLowerCase(Locale.ROOT);
    return YES.contains(mark)
        || NO.contains(mark)
        || mark.matches("[01][.,]0++(?:e\\+0++)?|n|n/?a");
  }

  public static boolean isTicked(String cell) {
    return YES.contains(cell.toLowerCase(Locale.ROOT)) || cell.matches("1[.,]0++(?:[eE]\\+0++)?");
  }

  public static boolean isEdge(String cell) {
    String mark = cell.toLowerCase(Locale.ROOT);
    return YES.contains(mark) || !(NO.contains(mark) || Row.isZero(mark));
  }
}
