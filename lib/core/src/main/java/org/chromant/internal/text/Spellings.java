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

  private Spellings() {}

  /** Returns what a name has in common with its respellings: "MATH 101", "math-101", "Math101". */
  public static String typed(String name) {
    int last = name.length() - 1;
    String bare =
        last > 0 && ".,;:".indexOf(name.charAt(last)) >= 0 ? name.substring(0, last) : name;
    // A spreadsheet may save 120 as 1.2E+02.
    boolean exponent = bare.contains("E+") && EXPONENT.matcher(bare).matches();
    String plain = loose(exponent ? new BigDecimal(bare).toPlainString() : bare);
    StringBuilder key = new StringBuilder(plain.length());
    int gap = 0;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c == ' ' || c == '.' || c == '_' || c == '-') {
        continue;
      }
      // A separator may be typed or left out, but "1 11" is not "11 1", and -1 is not 1.
      if (gap < i
          && (gap == 0 || (Character.isDigit(c) && Character.isDigit(plain.charAt(gap - 1))))) {
        key.append(plain, gap, i);
      }
      key.append(c == '\u2019' ? '\'' : c);
      gap = i + 1;
    }
    return key.append(plain, gap, plain.length()).toString();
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
