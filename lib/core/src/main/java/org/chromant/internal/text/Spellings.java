package org.chromant.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells when two spellings are one name: accents composed or apart, spaces breaking or not. */
public final class Spellings {
  private static final Pattern PADDING =
      Pattern.compile("^0{1,30}(?=\\d+$)|(?<=\\d)(?:\\.0+)?(?:e\\+0+)?$|(?<=.)\\.$");
  private static final Set<String> MISSING =
      Set.of("NaN", "nan", "NA", "n/a", "N/A", "null", "NULL", "None", "-", "?");

  private static final Pattern EXPONENT = Pattern.compile("\\d(?:\\.\\d{1,20})?E\\+\\d\\d");

  private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}+(?:,\\d{3})++");
  private static final Pattern ACCENT_OR_UNSEEN = Pattern.compile("(?<=[a-z])\\p{Mn}++|\\p{Cf}");

  private Spellings() {}

  /** Returns what a name has in common with its respellings: "MATH 101", "math-101", "Math101". */
  public static String typed(String name) {
    String plain = loose(unformatted(name)).replace("&", "and");
    if (!isAscii(plain)) {
      plain =
          ACCENT_OR_UNSEEN.matcher(Normalizer.normalize(plain, Normalizer.Form.NFD)).replaceAll("");
      plain = plain.replace('\u2019', '\'').replaceAll("\\p{Pd}", "-");
    }
    StringBuilder key = new StringBuilder(plain.length());
    int gap = 0;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      boolean afterDigit = gap > 0 && Character.isDigit(plain.charAt(gap - 1));
      boolean padding =
          c == '0'
              && gap > 0
              && !afterDigit
              && i + 1 < plain.length()
              && Character.isDigit(plain.charAt(i + 1));
      if (!padding && c != ' ' && c != '.' && c != '_' && c != '-') {
        // A separator may be typed or left out, but "1 11" is not "11 1", and -1 is not 1.
        key.append(plain, gap == 0 || (afterDigit && Character.isDigit(c)) ? gap : i, i + 1);
        gap = i + 1;
      }
    }
    return key.append(plain, gap, plain.length()).toString();
  }

  /** Drops a mark at the end, and undoes a spreadsheet's 1.2E+02, 1,200 and '012. */
  private static String unformatted(String name) {
    int last = name.length() - 1;
    String bare =
        name.substring(
            last > 0 && name.charAt(0) == '\'' ? 1 : 0,
            last > 0 && ".,;:".indexOf(name.charAt(last)) >= 0 ? last : last + 1);
    if (bare.contains("E+") && EXPONENT.matcher(bare).matches()) {
      return new BigDecimal(bare).toPlainString();
    }
    return bare.contains(",") && THOUSANDS.matcher(bare).matches() ? bare.replace(",", "") : bare;
  }

  /** Tells whether one small letter of a long word is wrong, missing or swapped with the next. */
  public static boolean differBySlip(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int from = 0;
    while (from < shorter && one.charAt(from) == other.charAt(from)) {
      from++;
    }
    int tail = 0;
    while (from + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    if (one.length() + other.length() - 2 * (from + tail) > 4) {
      return false;
    }
    String word = one.substring(one.lastIndexOf(' ', from - 1) + 1).split(" ", -1)[0];
    String changed =
        one.substring(from, one.length() - tail)
            + " "
            + other.substring(from, other.length() - tail);
    return word.matches("\\p{L}{5,}")
        && changed.matches("\\p{Ll}? \\p{Ll}?|(\\p{Ll})(\\p{Ll}) \\2\\1")
        && !one.equals(other);
  }

  public static String key(String name) {
    return isAscii(name)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00a0', ' ');
  }

  /** Drops the spaces, controls and invisible marks at both ends. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isInvisible(text.charAt(from))) {
      from++;
    }
    while (from < to && isInvisible(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  /** Returns what is left of a name without letter case, a final period or a number's padding. */
  public static String loose(String name) {
    String plain =
        (isAscii(name) ? trim(name) : Normalizer.normalize(trim(name), Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT);
    boolean padded = plain.startsWith("0") || plain.contains(".") || plain.contains("+");
    return padded ? PADDING.matcher(plain).replaceAll("") : plain;
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Drops a full stop, which may end a typed line and not belong to its last name. */
  public static String withoutStop(String name) {
    return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
  }

  public static boolean marksMissingValue(String cell) {
    return MISSING.contains(cell);
  }
}
