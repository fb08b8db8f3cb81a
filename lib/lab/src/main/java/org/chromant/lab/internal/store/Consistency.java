package org.chromant.lab.internal.store;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.Chromant;

/** Keeps rows apart that look alike but came from different graphs, settings or code. */
public final class Consistency {
  public static final Set<String> STOP_RULES = Set.of("iterations", "time", "stagnation", "target");

  private Consistency() {}

  /** Refuses stored rows that this plan would not make. It describes each of its runs on demand. */
  public static void requirePartOf(
      Map<RunRow.Key, Supplier<RunRow>> planned, List<RunRow> stored, Path folder) {
    for (RunRow trial : stored) {
      Supplier<RunRow> expected = planned.get(trial.key());
      Optional<String> change =
          expected == null
              ? Optional.of("the plan no longer has " + trial.key())
              : trial.isFailed() ? Optional.empty() : difference(trial, expected.get());
      if (change.isPresent()) {
        throw new IllegalArgumentException(
            "%s holds runs of another plan: %s. Choose a new folder, or undo the change."
                .formatted(folder, change.get()));
      }
    }
  }

  /** Refuses to add runs of an algorithm to those that another version of it has made. */
  public static void requireOneVersion(
      Set<String> growing, Collection<RunRow> stored, Path folder) {
    for (RunRow trial : stored) {
      if (!trial.isFailed() && trial.isFromOtherVersion() && growing.contains(trial.algorithm())) {
        throw new IllegalArgumentException(
            "%s holds runs of %s from version %s, and in %s it may color differently. Choose a new folder, or finish with that version."
                .formatted(folder, trial.algorithm(), trial.version(), Chromant.version()));
      }
    }
  }

  /** Returns one row for each run, a finished one if there is any, or refuses a mixture. */
  public static List<RunRow> merge(List<RunRow> rows) {
    Map<RunRow.Key, RunRow> byKey = new LinkedHashMap<>();
    Map<List<String>, RunRow> firstOfCell = new HashMap<>();
    Map<String, RunRow> firstOnGraph = new HashMap<>();
    Map<String, RunRow> firstOfAlgorithm = new HashMap<>();
    for (RunRow trial : rows) {
      byKey.merge(trial.key(), trial, (old, next) -> old.isFailed() ? next : old);
      if (!trial.isFailed()) {
        requireSameVersion(
            firstOfAlgorithm.computeIfAbsent(trial.algorithm(), key -> trial), trial);
        RunRow sibling =
            firstOfCell.computeIfAbsent(List.of(trial.instance(), trial.label()), key -> trial);
        Optional<String> change =
            graphDifference(firstOnGraph.computeIfAbsent(trial.instance(), key -> trial), trial)
                .or(() -> difference(sibling, trial))
                .or(() -> codeDifference(sibling, trial));
        if (change.isPresent()) {
          throw new IllegalArgumentException("these runs are of different plans: " + change.get());
        }
      }
    }
    return List.copyOf(byKey.values());
  }

  private static void requireSameVersion(RunRow one, RunRow other) {
    if (mayHaveChanged(one, other)) {
      throw new IllegalArgumentException(
          "these runs of %s are from versions %s and %s, in which it may color differently"
              .formatted(one.algorithm(), one.version(), other.version()));
    }
  }

  private static boolean mayHaveChanged(RunRow old, RunRow now) {
    return !old.keepsItsColorings() && differs(Field.LIBRARY, old, now);
  }

  private static Optional<String> codeDifference(RunRow old, RunRow now) {
    // Before 1.3.0, code was known by the fingerprint of a short run.
    return differs(Field.CODE_DIGEST, old, now)
            || (differs(Field.FINGERPRINT, old, now)
                && !List.of(old.get(Field.FINGERPRINT), now.get(Field.FINGERPRINT))
                    .contains(RunRow.UNKNOWN))
        ? Optional.of("the code of " + old.label() + " has changed between them")
        : Optional.empty();
  }

  /** Returns what sets two runs' graphs or solvers apart, their code aside. */
  public static Optional<String> difference(RunRow old, RunRow now) {
    return graphDifference(old, now)
        .or(
            () ->
                solverDifference(old, now)
                    .map(change -> "for " + old.label() + " on " + old.instance() + ", " + change));
  }

  private static Optional<String> graphDifference(RunRow old, RunRow now) {
    return differs(Field.GRAPH_CHECKSUM, old, now)
        ? Optional.of("the graph " + old.instance() + " has changed")
        : Optional.empty();
  }

  private static Optional<String> solverDifference(RunRow old, RunRow now) {
    if (differs(Field.SOLVER, old, now)) {
      return Optional.of(change("the algorithm", old.get(Field.SOLVER), now.get(Field.SOLVER)));
    }
    if (differs(Field.SETTINGS, old, now)) {
      Map<String, String> before = old.settings();
      Map<String, String> after = now.settings();
      return Stream.concat(before.keySet().stream(), after.keySet().stream())
          .collect(Collectors.toCollection(TreeSet::new))
          .stream()
          // Another version may have had other settings, but it must have had the same budget.
          .filter(name -> !mayHaveChanged(old, now) || STOP_RULES.contains(name))
          .filter(name -> !valueOf(before, name).equals(valueOf(after, name)))
          .map(name -> change(name, valueOf(before, name), valueOf(after, name)))
          .findFirst();
    }
    // Threads change the coloring only when time is the budget.
    if (differs(Field.THREADS, old, now) && old.settings().containsKey("time")) {
      return Optional.of(change("threads", old.get(Field.THREADS), now.get(Field.THREADS)));
    }
    return Optional.empty();
  }

  private static boolean differs(Field field, RunRow old, RunRow now) {
    return !old.get(field).equals(now.get(field));
  }

  private static String valueOf(Map<String, String> settings, String name) {
    return settings.getOrDefault(name, "not set");
  }

  private static String change(String what, String before, String after) {
    return what + " was " + before + " and is now " + after;
  }
}
