package org.chromant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chromant.Problem;
import org.chromant.internal.ConstraintFiles;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.problem.model.RuleRows;
import org.chromant.internal.text.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a coloring must respect, for solving it and for checking it. */
final class ProblemOptions {
  @Option(
      names = "--colors",
      paramLabel = "K",
      description =
          "Use at most K colors, or only these: Mon,Tue,Wed. Exit with 1 if that is not met.")
  private @Nullable String colors;

  @Option(
      names = "--fixed",
      paramLabel = "FILE",
      description = "A table of vertices and the color that each must have.")
  private @Nullable Path fixed;

  @Option(
      names = "--allowed",
      paramLabel = "FILE",
      description = "A table of vertices and the colors or days that each may have.")
  private @Nullable Path allowed;

  @Option(
      names = "--forbidden",
      paramLabel = "FILE",
      description = "A table of vertices and the colors or days that each must avoid.")
  private @Nullable Path forbidden;

  @Option(
      names = "--durations",
      paramLabel = "FILE",
      description =
          "A table of exams and their minutes; or a number, for every exam that no table lists."
              + " Each needs a slot that is as long.")
  private List<String> durations = new ArrayList<>();

  @Option(
      names = "--per-day",
      paramLabel = "N",
      description = "No student sits more than N exams on a day.")
  private @Nullable Integer perDay;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      description =
          "A table of vertices and weights, for capacities, balance and what to leave out;"
              + " or 'students' or a number, for every vertex that no table lists.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description = "No color's weight may pass N. With enrollments, it counts students.")
  private @Nullable Double capacity;

  @Option(
      names = "--slots",
      paramLabel = "FILE",
      description =
          "A table of the colors in order, each with an optional day, capacity and length.")
  private @Nullable Path slots;

  @Option(
      names = "--together",
      paramLabel = "FILE",
      description = "A table of groups of vertices that must share a color: a group in each row.")
  private @Nullable Path together;

  @Option(
      names = "--spread",
      negatable = true,
      description =
          "Aim to keep each student's exams apart. Slots with days are spread by default.")
  private @Nullable Boolean spread;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description =
          "Aim to change as little as possible of this earlier coloring. A workbook or JSON brings its rules.")
  private @Nullable Path keep;

  @Option(
      names = "--from",
      paramLabel = "SLOT",
      description = "With --keep: what lies before this slot or day has happened, and stays.")
  private @Nullable String from;

  @Option(names = "--balance", description = "Aim for classes of equal size, or of equal weight.")
  private boolean balance;

  @Option(names = "--edges", description = "Color the edges, so that those that meet differ.")
  private boolean edges;

  @Option(
      names = "--without",
      paramLabel = "RULES",
      split = ",",
      hideParamSyntax = true,
      description =
          "Leave out these rules that a file brings, such as fixed or slots; or all; or with --edges, repeats.")
  private List<String> without = new ArrayList<>();

  private boolean hasSlots;

  /** Reads the graph, which with --edges may well have two sides. */
  Parsed load(GraphSource source, PrintWriter err) {
    if (edges) {
      source.expectTwoSides();
    }
    return source.load(err);
  }

  /** Reads the tables, and prints their notices. */
  Problem problem(GraphSource source, Parsed input, PrintWriter err) {
    return problem(requirements(source, input), err);
  }

  Problem problem(Requirements asked, PrintWriter err) {
    asked.settled().notices().forEach(notice -> err.println(Phrases.printable(notice)));
    hasSlots = asked.settled().slots.hasTable() || asked.settled().slots.hasCapacity();
    return Requirements.access().problem(asked);
  }

  Requirements requirements(GraphSource source, Parsed input) {
    if (input.rules().stream().anyMatch(rule -> rule.get(0).equals("allowed"))
        && !without.contains("allowed")
        && (edges || allowed != null)) {
      throw new IllegalArgumentException(
          "the graph's own 'f' lines say which colors its vertices may have, so %s needs --without allowed"
              .formatted(edges ? "--edges" : "--allowed"));
    }
    ConstraintFiles files = reader(source);
    Requirements asked = edges ? Requirements.onEdges(input.graph()) : ConstraintFiles.of(input);
    asked = asked.without(without).withDistance(source.distance());
    asked = with(asked, slots, files::slots);
    asked = with(asked, capacity, Requirements::withCapacity);
    asked = with(asked, colors, ProblemOptions::withColors);
    asked = with(asked, keep, files::keep);
    asked = with(asked, fixed, files::fixed);
    asked = with(asked, allowed, files::allowed);
    asked = with(asked, forbidden, files::forbidden);
    asked = with(asked, perDay, Requirements::withPerDay);
    asked = with(asked, together, files::together);
    asked = with(asked, from, Requirements::withFrom);
    asked = with(asked, spread, Requirements::withSpread);
    for (String value : durations) {
      asked =
          isFile(value)
              ? files.durations(asked, Path.of(value))
              : asked.withOtherMinutes(Double.valueOf(value));
    }
    for (String value : weights) {
      asked =
          value.equals(RuleRows.STUDENTS)
              ? asked.withStudentsAsWeights()
              : isFile(value)
                  ? files.weights(asked, Path.of(value))
                  : asked.withOtherWeight(Double.valueOf(value));
    }
    return balance ? asked.withBalance() : asked;
  }

  static ConstraintFiles reader(GraphSource source) {
    return new ConstraintFiles(
        file -> Input.of(file, source.charset()).assuming(source.assumed()), advice -> advice);
  }

  private static boolean isFile(String value) {
    return !value.matches("-?\\d+(\\.\\d+)?");
  }

  private static <T> Requirements with(
      Requirements asked, @Nullable T option, BiFunction<Requirements, T, Requirements> add) {
    return option == null ? asked : add.apply(asked, option);
  }

  private static Requirements withColors(Requirements asked, String option) {
    String text = option.strip();
    if (text.matches("\\+?\\d{1,9}")) {
      return asked.withLimit(Integer.parseInt(text));
    }
    // One word is more likely a slip than a wish for one color.
    if (!text.contains(",")) {
      throw new IllegalArgumentException(
          "--colors must be a whole number from 1 up, or names with commas between them, not '"
              + text
              + "'");
    }
    return asked.withNames(List.of(text.split(",", -1)));
  }

  /** Tells whether any of the options for timetables is given, or a file brought slots. */
  boolean isForTimetables() {
    return hasSlots
        || !durations.isEmpty()
        || Stream.of(spread, together, keep, forbidden, perDay).anyMatch(Objects::nonNull);
  }

  /** Returns the files that are read, which no output may replace. */
  Stream<Path> files() {
    Stream<Path> tables =
        Stream.concat(weights.stream(), durations.stream())
            .filter(ProblemOptions::isFile)
            .map(Path::of);
    return Stream.concat(tables, Stream.of(fixed, allowed, forbidden, slots, together, keep))
        .filter(Objects::nonNull);
  }
}
