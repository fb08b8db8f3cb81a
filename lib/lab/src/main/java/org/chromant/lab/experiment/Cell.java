package org.chromant.lab.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.Solver;
import org.chromant.internal.Solvers;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.store.Field;
import org.chromant.lab.internal.store.Fingerprint;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.RunRow;
import org.jspecify.annotations.Nullable;

/** One solver, with one choice of values, on one graph. Its runs differ only in their seeds. */
final class Cell {
  final Graph graph;
  final Solver solver;
  final Map<String, String> parameters;
  final Plan.Entrant entrant;
  final Map<String, Choice> choices;
  private final String checksum;
  private final int threads;
  private @Nullable String fingerprint;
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

  /** Returns the fields that are the same in all of this cell's rows, but for the fingerprint. */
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
    fields.put(Field.THREADS, String.valueOf(threads));
    return fields;
  }

  void markNotRepeatable() {
    repeatable = false;
  }

  boolean isRepeatable() {
    return repeatable;
  }

  synchronized String fingerprint() {
    if (!repeatable) {
      return Fingerprint.NOT_REPEATABLE;
    }
    if (fingerprint == null) {
      fingerprint = OwnCode.fingerprint(solver, graph);
    }
    return fingerprint;
  }
}
