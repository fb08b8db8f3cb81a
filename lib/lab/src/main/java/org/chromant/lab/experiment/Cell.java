package org.chromant.lab.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.chromant.Chromant;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.internal.Solvers;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.code.CodeDigest;
import org.chromant.lab.internal.code.UnknowableCode;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.RunRow;
import org.jspecify.annotations.Nullable;

/** One solver, with one choice of values, on one graph. Its runs differ only in their seeds. */
final class Cell {
  /** With a word in front, no spreadsheet takes a digest for a number. */
  private static final String CODE = "code-";

  private static final int DIGITS_OF_CODE = 16;
  private static final Map<String, String> BEFORE_OWN_RUNS = new ConcurrentHashMap<>();

  final Graph graph;
  final Solver solver;
  final Map<String, String> parameters;
  final Plan.Entrant entrant;
  final Map<String, Choice> choices;
  private final String checksum;
  private final int threads;
  private @Nullable String code;
  private String whyUnknown = "";
  private volatile boolean repeatable = true;

  /** A setting's value, as one of a list. */
  record Choice(List<?> values, int index) {
    Object value() {
      return values.get(index);
    }

    boolean isVaried() {
      return values.size() > 1;
    }
  }

  Cell(Graph graph, String checksum, Solver solver, int threads, Plan.Entrant entrant) {
    this.graph = graph;
    this.checksum = checksum;
    this.solver = solver.withThreads(threads).withProgress(progress -> {});
    this.threads = threads;
    this.entrant = entrant;
    parameters = Map.of();
    choices = Map.of();
  }

  private Cell(Cell base, String setting, Choice choice) {
    graph = base.graph;
    checksum = base.checksum;
    threads = base.threads;
    entrant = base.entrant;
    solver = base.solver.with(setting, choice.value());
    choices = new TreeMap<>(base.choices);
    choices.put(setting, choice);
    parameters = new TreeMap<>(base.parameters);
    if (choice.isVaried()) {
      String text = solver.settings().getOrDefault(setting, String.valueOf(choice.value()));
      parameters.put(setting, text.equals(Setting.CUSTOM) ? text + (choice.index() + 1) : text);
    }
  }

  /** Returns a cell for each value. A setting with one value is not named in the label. */
  List<Cell> varied(String setting, List<?> values) {
    return IntStream.range(0, values.size())
        .mapToObj(index -> new Cell(this, setting, new Choice(values, index)))
        .toList();
  }

  String instance() {
    return RunRow.oneLine(graph.title());
  }

  String label() {
    return RunRow.labelOf(RunRow.oneLine(solver.name()), parameters);
  }

  /** Returns the fields that are the same in all of this cell's rows, but for the code. */
  Map<Field, String> describe() {
    Map<String, String> settings = new TreeMap<>(solver.settings());
    settings.remove("seed");
    Map<Field, String> fields = new EnumMap<>(Field.class);
    fields.put(Field.INSTANCE, instance());
    fields.put(Field.ALGORITHM, RunRow.oneLine(solver.name()));
    fields.put(Field.VERTICES, String.valueOf(graph.vertexCount()));
    fields.put(Field.EDGES, String.valueOf(graph.edgeCount()));
    fields.put(Field.STAND_IN, String.valueOf(graph.isStandIn()));
    fields.put(Field.GRAPH_CHECKSUM, checksum);
    fields.put(Field.GRAPH_PARAMETERS, GraphParameters.write(graph.parameters()));
    fields.put(Field.SOLVER, Solvers.originOf(solver));
    fields.put(Field.SETTINGS, RunRow.pairs(settings));
    fields.put(Field.FINGERPRINT, repeatable ? "" : RunRow.NOT_REPEATABLE);
    fields.put(Field.THREADS, String.valueOf(threads));
    return fields;
  }

  void markNotRepeatable() {
    repeatable = false;
  }

  boolean isRepeatable() {
    return repeatable;
  }

  /**
   * Returns the digest of the user's code in the solver, as it was when first asked for; nothing if
   * the settings describe the solver fully.
   */
  synchronized String code() {
    if (code == null) {
      String digest = digest();
      code = BEFORE_OWN_RUNS.getOrDefault(digest, digest);
    }
    return code;
  }

  /** Notes what the runs have made of the values in the code, as of a counter. That is no edit. */
  synchronized void noteStateAfterRuns() {
    if (code != null
        && code.startsWith(CODE)
        && repeatable
        && !RunRow.isProgram(solver.settings())) {
      String after = digest();
      if (!after.equals(code) && after.startsWith(CODE)) {
        BEFORE_OWN_RUNS.put(after, code);
      }
    }
  }

  private String digest() {
    // A user's rule may read the graph's attributes, which its checksum does not cover.
    Solver alone = solver.withThreads(1);
    Object all = graph.attributeTypes().isEmpty() ? alone : List.of(alone, graph);
    try {
      return OwnCode.isIn(solver) || RunRow.isProgram(solver.settings())
          ? CODE + CodeDigest.of(all).substring(0, DIGITS_OF_CODE)
          : "";
    } catch (UnknowableCode e) {
      whyUnknown = String.valueOf(e.getMessage());
      return RunRow.UNKNOWN;
    }
  }

  /** Says why this cell's code may not be what made a stored run, or nothing if it is. */
  synchronized Optional<String> doubtAbout(RunRow stored) {
    if (code().equals(RunRow.UNKNOWN)) {
      return Optional.of("no change in its code can be ruled out, as " + whyUnknown);
    }
    if (!code().equals(stored.get(Field.CODE_DIGEST))) {
      return Optional.of(
          stored.version().equals(Chromant.version())
              ? "your own code has changed, or a value that it uses"
              : "they are from version "
                  + stored.version()
                  + ", and their code cannot be compared");
    }
    return repeatable || !stored.isRepeatable()
        ? Optional.empty()
        : Optional.of("it has turned out not to be repeatable");
  }
}
