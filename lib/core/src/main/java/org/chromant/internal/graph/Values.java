package org.chromant.internal.graph;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the values that {@link Attributes} hold. */
public final class Values {
  private static final Pattern REAL =
      Pattern.compile("-?\\d++(?=[.eE])(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");

  private Values() {}

  /** Returns any object as a value: numbers and booleans keep their kind, and the rest is text. */
  public static @Nullable Object of(@Nullable Object any) {
    if (any instanceof Integer || any instanceof Short || any instanceof Byte) {
      return ((Number) any).longValue();
    }
    if (any instanceof Float || any instanceof BigDecimal) {
      return Double.valueOf(any.toString());
    }
    boolean fits = any instanceof Long || any instanceof Double || any instanceof Boolean;
    return fits || any == null ? any : any.toString();
  }

  /**
   * Reads a text whose type nobody gave. The value prints as the text again, so "007" stays text
   * and 1.50 keeps its zero, in case the rest of their column shows them to be names.
   */
  public static Object guess(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int point = -1;
    long digits = 0;
    int at = first;
    for (; at < text.length() && digits < Long.MAX_VALUE / 10; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int wholeDigits = (point < 0 ? at : point) - first;
    if (wholeDigits == 0 || (wholeDigits > 1 && text.charAt(first) == '0')) {
      return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
    }
    if (at == text.length() && point != at - 1 && (first == 0 || digits > 0)) {
      long signed = first == 0 ? digits : -digits;
      return point < 0 ? (Object) signed : new Decimal(signed, at - point - 1);
    }
    // A whole number that is too long for a Long is some kind of id.
    return REAL.matcher(text).matches() ? new Decimal(text) : text;
  }

  /** Reads a text that is said to be a number. If it is none, it stays as it is. */
  public static Object number(String text) {
    Object guessed = guess(text);
    if (guessed instanceof Number) {
      return guessed;
    }
    String word = text.toLowerCase(Locale.ROOT);
    if (word.matches("[-+]?\\d{1,18}")) {
      return Long.valueOf(word);
    }
    if (word.matches("[-+]?inf(inity)?")) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (word.matches("[-+]?(\\d++\\.\\d*+|\\.\\d++)(e[-+]?\\d++)?")) {
      return Double.valueOf(word);
    }
    return word.equals("nan") ? (Object) Double.NaN : text;
  }

  /** Like {@link #number}, for a column of reals, where 2 is one as well. */
  public static Object real(String text) {
    Object number = number(text);
    return number instanceof Long whole ? new Decimal(whole, 0) : number;
  }

  /** Returns a value's own spelling, if it is markup of this format. */
  public static @Nullable String sourceIn(String format, Object value) {
    return value instanceof Markup markup && markup.format.equals(format) ? markup.source : null;
  }

  /**
   * A value that only its own format can spell, such as a label in DOT's HTML or a list in JSON.
   *
   * @param format the format, whose writer puts the source back as it was
   * @param text what stands for the value everywhere else, or null if nothing can
   */
  public record Markup(String format, String source, @Nullable String text) {
    @Override
    public String toString() {
      return text == null ? source : text;
    }
  }
}
