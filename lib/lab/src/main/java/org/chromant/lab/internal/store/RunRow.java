package org.chromant.lab.internal.store;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chromant.Chromant;
import org.chromant.Result;
import org.chromant.internal.run.Setting;
import org.jspecify.annotations.Nullable;

/** One run, as the cells of its line in a results file. Users see it as a {@code Trial}. */
public final class RunRow {
  public static final String OK = "ok";
  public static final String FAILED = "failed";

  /** In place of the digest of code that has none. */
  public static final String UNKNOWN = "unknown";

  /** The fingerprint of code that gave two results for one seed. */
  public static final String NOT_REPEATABLE = "not repeatable";

  /** The algorithm of an outside program, and the setting that holds its command. */
  public static final String COMMAND = "command";

  /** No release changes these algorithms' seeded colorings; a user's code is not ours to change. */
  private static final Set<String> UNCHANGING =
      Set.of("mmgc", "antcol", "antdsatur", "greedy", "dsatur", "rlf", Setting.CUSTOM, COMMAND);

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern BETWEEN_PAIRS = Pattern.compile(" (?=[^ =]+=)");

  private final Map<Field, String> fields;
  private final Map<String, String> parameters;
  private final @Nullable Supplier<Result> result;
  private @Nullable String label;

  public RunRow(
      Map<Field, String> fields,
      Map<String, String> parameters,
      @Nullable Supplier<Result> result) {
    this.fields = new EnumMap<>(fields);
    this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    this.result = result;
  }

  public String instance() {
    return get(Field.INSTANCE);
  }

  public String algorithm() {
    return get(Field.ALGORITHM);
  }

  public Map<String, String> parameters() {
    return parameters;
  }

  public String label() {
    if (label == null) {
      label = labelOf(algorithm(), parameters);
    }
    return label;
  }

  public long seed() {
    return Long.parseLong(get(Field.SEED));
  }

  public Map<String, String> settings() {
    return unpair(get(Field.SETTINGS));
  }

  public String version() {
    return get(Field.LIBRARY);
  }

  public boolean isFromOtherVersion() {
    return !keepsItsColorings() && !version().equals(Chromant.version());
  }

  public boolean isFailed() {
    return !get(Field.STATUS).equals(OK);
  }

  public String error() {
    return get(Field.ERROR);
  }

  public int colorCount() {
    return Integer.parseInt(outcome(Field.COLORS));
  }

  public double seconds() {
    return Double.parseDouble(outcome(Field.SECONDS));
  }

  /** Returns when the run first had this many colors or fewer, if it ever did. */
  public OptionalDouble effortTo(int colors, Effort effort) {
    return improvements(effort).stream()
        .filter(improvement -> improvement.colors() <= colors)
        .mapToDouble(Improvement::effort)
        .findFirst();
  }

  @Override
  public String toString() {
    return key() + ": " + (isFailed() ? "failed, " + error() : colorCount() + " colors");
  }

  public String get(Field field) {
    return fields.getOrDefault(field, "");
  }

  /** Returns the run's full result, if it was kept or can be made again. */
  public Optional<Result> result() {
    return Optional.ofNullable(result).map(Supplier::get);
  }

  /** Returns this row, with a way to make its result again if that was not kept. */
  public RunRow orRemadeBy(Supplier<Result> remake) {
    return result == null ? new RunRow(fields, parameters, remake) : this;
  }

  public boolean hasOwnCode() {
    return get(Field.SOLVER).equals(Setting.CUSTOM)
        || settings().containsValue(Setting.CUSTOM)
        || isProgram(settings());
  }

  /** Tells whether the same solver and seed must give this run's coloring again. */
  public boolean isBoundToRepeat() {
    return !isFailed()
        && isRepeatable()
        && !isFromOtherVersion()
        && !settings().containsKey("time");
  }

  public RunRow renamed(String algorithm, Map<String, String> varied) {
    RunRow renamed = new RunRow(fields, varied, result);
    renamed.fields.put(Field.ALGORITHM, algorithm);
    return renamed;
  }

  public RunRow with(Field field, String value) {
    RunRow changed = new RunRow(fields, parameters, result);
    changed.fields.put(field, value);
    return changed;
  }

  public boolean keepsItsColorings() {
    return UNCHANGING.contains(get(Field.SOLVER));
  }

  /** Returns each new color count with the effort that it took, in order. */
  public List<Improvement> improvements(Effort effort) {
    String steps =
        get(effort == Effort.SECONDS ? Field.IMPROVEMENTS : Field.IMPROVEMENTS_BY_ITERATION);
    if (steps.isEmpty() && !get(Field.IMPROVEMENTS).isEmpty()) {
      throw new IllegalArgumentException(
          label()
              + " on "
              + instance()
              + " is from version "
              + version()
              + ", which stored its progress only by the second; run it again in a new folder");
    }
    return words(steps).stream()
        .map(word -> word.split("@", -1))
        .map(
            parts ->
                new Improvement(
                    Integer.parseInt(parts[0]), Double.parseDouble(parts[1]) * unit(effort)))
        .toList();
  }

  /** Returns the length of the whole run. */
  public double length(Effort effort) {
    return effort == Effort.SECONDS
        ? seconds()
        : Double.parseDouble(outcome(Field.ITERATIONS_DONE)) * unit(effort);
  }

  /** A colony can improve only when all of an iteration's ants are done. */
  private double unit(Effort effort) {
    if (effort != Effort.ANTS) {
      return 1;
    }
    String ants = settings().get("ants");
    if (ants == null) {
      throw new IllegalArgumentException(label() + " sends no ants");
    }
    return Double.parseDouble(ants);
  }

  /** Returns the colors, or what {@link RunSet#withFailuresCounted} has given a failed run. */
  public double countedColors() {
    return Integer.parseInt(get(Field.COLORS));
  }

  public Key key() {
    return new Key(instance(), label(), seed());
  }

  public static String labelOf(String algorithm, Map<String, String> parameters) {
    return parameters.isEmpty() ? algorithm : algorithm + " " + pairs(parameters);
  }

  public static String pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }

  public static Map<String, String> unpair(String pairs) {
    Map<String, String> values = new TreeMap<>();
    for (String pair : BETWEEN_PAIRS.split(pairs, -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        values.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Keeps a row on one line, so that a line end always marks a whole row. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  public static List<String> words(String text) {
    return text.isEmpty() ? List.of() : Arrays.asList(text.split(" ", -1));
  }

  public String outcome(Field field) {
    if (isFailed()) {
      throw new IllegalStateException(toString());
    }
    return get(field);
  }

  public boolean isRepeatable() {
    return !get(Field.FINGERPRINT).equals(NOT_REPEATABLE);
  }

  /** Returns this run under a name that says so, if it is not repeatable. */
  public RunRow marked() {
    return isRepeatable() ? this : renamed(algorithm() + " (" + NOT_REPEATABLE + ")", parameters);
  }

  public static boolean isProgram(Map<String, String> settings) {
    return settings.containsKey(COMMAND);
  }

  public record Improvement(int colors, double effort) {}

  /** What a planned run and its row are matched by. */
  public record Key(String instance, String label, long seed) {
    @Override
    public String toString() {
      return label + " on " + instance + " with seed " + seed;
    }
  }
}
