package org.chromant.lab.internal.store;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Undoes what pandas and spreadsheets do to a cell: 7.0 for 7, 0,5 for 0.5, TRUE for true. */
public final class Respelling {
  private static final Pattern ZERO_FRACTION = Pattern.compile("(?<=\\d)[.,]0*$");

  private Respelling() {}

  public static String restore(Field field, String cell) {
    return switch (field) {
      case STAND_IN, VECTOR_API -> cell.toLowerCase(Locale.ROOT);
      case SECONDS -> cell.replace(',', '.');

      default -> field.kind == Field.Kind.TEXT ? cell : whole(cell);
    };
  }

  static String whole(String cell) {
    return ZERO_FRACTION.matcher(cell).replaceFirst("");
  }

  static boolean isSame(String cell, String original) {
    try {
      return cell.equalsIgnoreCase(original)
          || new BigDecimal(cell.replace(',', '.')).compareTo(new BigDecimal(original)) == 0;
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
