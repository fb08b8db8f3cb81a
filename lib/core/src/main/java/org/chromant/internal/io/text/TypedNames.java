package org.chromant.internal.io.text;

import static org.chromant.internal.text.Phrases.quote;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;

/**
 * Decides when two spellings that people typed are one name. For vertices that is safe, as the one
 * vertex then has the neighbors of both. For students it is not, since two students need two seats.
 */
public final class TypedNames {
  private final Input input;
  private final boolean areStudents;
  private final boolean areDistinct;
  private final Map<String, String> firstByKey = new HashMap<>();
  private final Map<String, String> lastByFirst = new HashMap<>();
  private final Set<String> readings = new LinkedHashSet<>();

  public TypedNames(Input input, boolean areStudents) {
    this.input = input;
    this.areStudents = areStudents;
    areDistinct =
        input.assumes(areStudents ? Assumption.DISTINCT_STUDENTS : Assumption.DISTINCT_NAMES);
  }

  /** Returns the first spelling of this name that was seen. */
  public String first(int line, String name) {
    String first =
        firstByKey.putIfAbsent(areDistinct ? Spellings.key(name) : Spellings.typed(name), name);
    if (first == null || first.equals(name) || Spellings.key(first).equals(Spellings.key(name))) {
      return first == null ? name : first;
    }
    lastByFirst.put(first, name);
    readings.add(quote(name) + " as " + quote(first));
    if (areStudents) {
      String doubt = "the students " + differ(first);
      input.settle(
          line, doubt, "spell them alike", Assumption.SAME_STUDENTS, Assumption.DISTINCT_STUDENTS);
    }
    return first;
  }

  /** Refuses to take two spellings for one name where the file says that they clash. */
  void checkApart(int line, String first) {
    String doubt = differ(first) + ", and yet they clash";
    input.settle(line, doubt, "spell them alike", Assumption.SAME_NAMES, Assumption.DISTINCT_NAMES);
  }

  /** Says which spellings were taken for one name. */
  public void report() {
    if (!readings.isEmpty()) {
      input.notice(
          "read %s%s",
          Phrases.join(List.copyOf(readings)),
          areStudents ? "" : "; --assume distinct-names keeps them apart");
    }
  }

  private String differ(String first) {
    return Phrases.list(List.of(first, lastByFirst.getOrDefault(first, "")))
        + " differ only by letter case, spacing, punctuation or zeros";
  }
}
