package org.chromant.internal.graph;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes the values that {@link Attributes} hold. */
public final class Values {
  private static final int LONGEST_WHOLE = 20;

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
    int at = afterDigits(text, first);
    if (at == first || (text.charAt(first) == '0' && at > first + 1)) {
      return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
    }
    if (at == text.length() && !text.equals("-0")) {
      try {
        return at > LONGEST_WHOLE ? text : Long.valueOf(text);
      } catch (NumberFormatException tooLarge) {
        return text;
      }
    }
    if (text.startsWith(".", at) && afterDigits(text, at + 1) > at + 1) {
      at = afterDigits(text, at + 1);
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int digits = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
      at = afterDigits(text, digits) > digits ? afterDigits(text, digits) : at;
    }
    return at == text.length() ? new Decimal(text) : text;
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
    return number instanceof Long whole ? new Decimal(whole.toString()) : number;
  }

  /** Returns a value's own spelling, if it is markup of this format. */
  public static @Nullable String sourceIn(String format, Object value) {
    return value instanceof Markup markup && markup.format.equals(format) ? markup.source : null;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** A real number that keeps its spelling, which is one that JSON allows. */
  private static final class Decimal extends Number {
    private static final long serialVersionUID = 1;

    private final String text;

    Decimal(String text) {
      this.text = text;
    }

    @Override
    public double doubleValue() {
      return Double.parseDouble(text);
    }

    @Override
    public float floatValue() {
      return (float) doubleValue();
    }

    @Override
    public long longValue() {
      return (long) doubleValue();
    }

    @Override
    public int intValue() {
      return (int) doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decimal that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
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
