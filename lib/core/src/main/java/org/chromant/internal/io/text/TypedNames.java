package org.chromant.internal.io.text;

import static org.chromant.internal.text.Phrases.quote;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;

/**
 * Decides when two spellings that people typed are one name. For vertices that is safe, as the one
 * vertex then has the neighbors of both. For students it is not, since two students need two seats.
 *
 * @param <T> what a name stands for
 */
public final class TypedNames<T> {
  private final Input input;
  private final boolean areStudents;
  private final boolean areDistinct;
  private final Map<String, T> bySpelling = new HashMap<>();
  private final Map<String, Named<T>> byKey = new HashMap<>();
  private final Map<T, String> doubts = new HashMap<>();
  private final Set<String> readings = new LinkedHashSet<>();

  public TypedNames(Input input, boolean areStudents) {
    this.input = input;
    this.areStudents = areStudents;
    areDistinct =
        input.assumes(areStudents ? Assumption.DISTINCT_STUDENTS : Assumption.DISTINCT_NAMES);
  }

  /** Returns what a name stands for, which is made when its first spelling is seen. */
  public T get(int line, String name, Function<String, T> make) {
    T known = bySpelling.get(name);
    return known != null
        ? known
        : bySpelling.computeIfAbsent(name, unseen -> add(line, name, make));
  }

  private T add(int line, String name, Function<String, T> make) {
    String key = areDistinct ? Spellings.key(name) : Spellings.typed(name);
    Named<T> known = byKey.computeIfAbsent(key, unseen -> new Named<>(name, make.apply(name)));
    if (!known.name.equals(name) && !Spellings.key(known.name).equals(Spellings.key(name))) {
      readings.add(quote(name) + " as " + quote(known.name));
      String doubt =
          Phrases.list(List.of(known.name, name))
              + " differ only by letter case, spacing, punctuation or zeros";
      if (areStudents) {
        input.settle(
            line,
            "the students " + doubt,
            "spell them alike",
            Assumption.SAME_STUDENTS,
            Assumption.DISTINCT_STUDENTS);
      } else {
        doubts.put(known.value, doubt + ", and yet they clash");
      }
    }
    return known.value;
  }

  public boolean isRespelled(T vertex) {
    return doubts.containsKey(vertex);
  }

  /** Refuses a vertex that clashes with itself, if it was made of two spellings. */
  public void checkLoop(int line, T vertex) {
    String doubt = doubts.get(vertex);
    if (doubt != null) {
      input.settle(
          line, doubt, "spell them alike", Assumption.SAME_NAMES, Assumption.DISTINCT_NAMES);
    }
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

  private record Named<T>(String name, T value) {}
}
