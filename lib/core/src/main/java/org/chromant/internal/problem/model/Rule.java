package org.chromant.internal.problem.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * One thing that a coloring must respect, besides the edges and what {@link Slots} says of the
 * colors. The audit, the domains, the searches and {@link RuleRows} each have a switch expression
 * over the kinds, so a kind that one of them lacks does not compile.
 *
 * @param vertices those that it is about; a later rule of its kind about the same ones replaces it
 * @param colors as the user named them, so a day may stand for its slots
 */
public record Rule(Kind kind, List<Integer> vertices, List<String> colors, BigDecimal amount) {
  /** What a rule asks. */
  public enum Kind {
    FIXED,
    ALLOWED,
    FORBIDDEN,
    DURATIONS,
    TOGETHER,
    PER_DAY,
    FROM,
    /** The first of two vertices is held after the second. */
    AFTER;

    /** Returns the name of its option. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether it can treat any color in its own way, so that no two are interchangeable. */
    boolean tellsColorsApart() {
      return switch (this) {
        case FIXED, ALLOWED, TOGETHER -> false;
        case FORBIDDEN, DURATIONS, PER_DAY, FROM, AFTER -> true;
      };
    }

    /** Tells whether only a search can keep it, as neither lists nor merged vertices express it. */
    public boolean needsSearch() {
      return switch (this) {
        case FIXED, ALLOWED, FORBIDDEN, DURATIONS, TOGETHER, FROM -> false;
        case PER_DAY, AFTER -> true;
      };
    }
  }

  static Rule on(Kind kind, int vertex, List<String> colors) {
    return new Rule(kind, List.of(vertex), colors, BigDecimal.ZERO);
  }

  static Rule lasting(int vertex, BigDecimal minutes) {
    return new Rule(Kind.DURATIONS, List.of(vertex), List.of(), minutes);
  }

  public int vertex() {
    return vertices.get(0);
  }

  public String color() {
    return colors.get(0);
  }

  /** Sums up so many rules of this one's kind. */
  String describe(int count) {
    return switch (kind) {
      case FIXED -> count + " fixed";
      case ALLOWED -> count + " restricted";
      case FORBIDDEN -> count + " with forbidden slots";
      case DURATIONS -> count + " with a duration";
      case TOGETHER -> count + (count == 1 ? " group" : " groups");
      case PER_DAY -> "at most " + amount + " a day";
      case FROM -> "from " + color();
      case AFTER -> count + " after another";
    };
  }
}
