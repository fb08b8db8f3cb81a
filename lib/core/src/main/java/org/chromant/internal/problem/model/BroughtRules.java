package org.chromant.internal.problem.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.internal.text.Phrases;

/**
 * The rules that came in files, as {@link RuleRows} has them.
 *
 * @param own those of the graph's own file
 * @param stored those that a coloring of it was made under
 * @param without the words of those that the user leaves out
 */
record BroughtRules(Source own, Source stored, List<String> without) {
  static final BroughtRules NONE =
      new BroughtRules(new Source("", List.of()), new Source("", List.of()), List.of());

  private static final List<String> OF_SLOTS = List.of("slots", "times", "seats", "lengths");

  record Source(String file, List<List<String>> rows) {}

  BroughtRules withOwn(String file, List<List<String>> rows) {
    return new BroughtRules(new Source(file, rows), stored, without);
  }

  BroughtRules withStored(String file, List<List<String>> rows) {
    return new BroughtRules(own, new Source(file, rows), without);
  }

  BroughtRules leavingOut(List<String> words) {
    Stream<String> more = words.stream().map(word -> word.strip().toLowerCase(Locale.ROOT));
    return new BroughtRules(own, stored, Stream.concat(without.stream(), more).toList());
  }

  boolean isEmpty() {
    return own.rows.isEmpty() && stored.rows.isEmpty();
  }

  /** The graph's file is newer than a coloring of it, so it has the last word on what it names. */
  List<List<String>> rows() {
    Set<List<String>> spoken =
        own.rows.stream().map(BroughtRules::topic).collect(Collectors.toSet());
    Stream<List<String>> older =
        stored.rows.stream()
            .filter(
                row ->
                    row.get(0).equals(Rule.Kind.TOGETHER.word()) || !spoken.contains(topic(row)));
    return Stream.concat(own.rows.stream(), older).filter(row -> !isLeftOut(row.get(0))).toList();
  }

  private static List<String> topic(List<String> row) {
    return row.subList(0, OF_SLOTS.contains(row.get(0)) ? 1 : 2);
  }

  private boolean isLeftOut(String word) {
    return without.contains(word)
        || without.contains("all")
        || (without.contains("slots") && OF_SLOTS.contains(word));
  }

  String files() {
    return Phrases.join(
        Stream.of(own, stored).filter(source -> !source.rows.isEmpty()).map(Source::file).toList());
  }

  /** Returns the end of a refusal, as the rule at fault may be one that the user did not type. */
  String advice() {
    return rows().isEmpty()
        ? ""
        : " (the rules of %s hold too; --without RULE, or in Java without(\"RULE\"), leaves one out)"
            .formatted(files());
  }
}
