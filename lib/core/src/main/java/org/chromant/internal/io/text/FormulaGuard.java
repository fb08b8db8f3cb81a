package org.chromant.internal.io.text;

import java.util.regex.Pattern;

/** Keeps a cell's text from being run by a spreadsheet, with an apostrophe that can come off. */
public final class FormulaGuard {
  /** What a spreadsheet would run, or a reader would skip as a comment. */
  private static final Pattern RISKY =
      Pattern.compile("\\p{javaWhitespace}*+[=+@-]|[\\t\\r]|[#%] ");

  private static final Pattern GUARDED =
      Pattern.compile("'(?:\\p{javaWhitespace}*+'|" + RISKY.pattern() + ")");
  private static final Pattern NEGATIVE_NUMBER =
      Pattern.compile("-\\d++(?:\\.\\d++)?(?:E-?\\d++)?");

  private FormulaGuard() {}

  /** Puts an apostrophe before a risky text, and before one that only looks guarded already. */
  public static String guard(String text) {
    if (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(0))) {
      return text;
    }
    boolean risky = RISKY.matcher(text).lookingAt();
    return (risky && !NEGATIVE_NUMBER.matcher(text).matches()) || GUARDED.matcher(text).lookingAt()
        ? "'" + text
        : text;
  }

  /** Takes off the apostrophe that {@link #guard} put on. */
  public static String unguard(String cell) {
    return GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
