package org.chromant.internal.io.text;

import static org.chromant.internal.text.Phrases.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a user may say of a file that could mean two things. Each is a word of --assume. */
public enum Assumption {
  COMPLETE("the file is whole"),
  SAME_NAMES("they are one name"),
  DISTINCT_NAMES("they are different names"),
  AS_SPELLED("it is no slip"),
  SAME_STUDENTS("they are one student"),
  DISTINCT_STUDENTS("they are different students"),
  ONE_NAME("it is one name"),
  LISTS("it is a list"),
  TWO_SIDES("each row is an edge between two sides"),
  COMMENTS("such lines are comments"),
  HASH_NAMES("such lines are edges"),
  ALL_ROWS("they count"),
  VISIBLE_ROWS("they are to be left out"),
  UNLISTED_VERTICES("each such name is a vertex of its own");

  /** The pairs that answer one question in opposite ways. */
  public static final List<List<Assumption>> OPPOSITES =
      List.of(
          List.of(SAME_NAMES, DISTINCT_NAMES),
          List.of(SAME_STUDENTS, DISTINCT_STUDENTS),
          List.of(ONE_NAME, LISTS),
          List.of(COMMENTS, HASH_NAMES),
          List.of(ALL_ROWS, VISIBLE_ROWS));

  private final String condition;

  Assumption(String condition) {
    this.condition = condition;
  }

  public static Assumption named(String word) {
    for (Assumption assumption : values()) {
      if (assumption.word().equalsIgnoreCase(word.strip())) {
        return assumption;
      }
    }
    throw new IllegalArgumentException(
        "there is no assumption " + quote(word) + "; choose from " + String.join(", ", words()));
  }

  public static List<String> words() {
    return Arrays.stream(values()).map(Assumption::word).toList();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String advice() {
    return "--assume " + word() + " if " + condition;
  }
}
