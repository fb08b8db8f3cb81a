package org.chromant.internal.io.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.internal.graph.Export;
import org.chromant.internal.timetable.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Colors on their way to or from a file. Unlike a {@link Coloring}, they may clash or be missing.
 *
 * @param colors for each vertex an index into the labels, or -1 for none
 * @param labels what the file calls each color: "1", "2" and so on, or the user's own names
 * @param result the run behind them, if there is one to report on
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Assignment(Graph graph, int[] colors, List<String> labels, @Nullable Result result) {
  public static Assignment of(Coloring coloring) {
    return new Assignment(coloring.graph(), coloring.toArray(), coloring.colorNames(), null);
  }

  public static Assignment of(Result result) {
    Assignment plain = of(result.coloring());
    return new Assignment(plain.graph, plain.colors, plain.labels, result);
  }

  /** Returns the graph with these colors among its attributes. */
  Export export(boolean keepsOpaque) {
    List<?> values = hasNumberedLabels() ? labels.stream().map(Long::valueOf).toList() : labels;
    return new Export(graph, keepsOpaque).colored(colors, values);
  }

  Schedule schedule() {
    return result == null ? Schedule.of(graph, colors, labels) : Schedule.of(result);
  }

  /**
   * Returns more fields for a JSON file: strings, numbers, booleans, and lists and maps of those.
   */
  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    if (result == null) {
      return facts;
    }
    facts.put("lowerBound", result.lowerBound());
    facts.put("optimal", result.isOptimal());
    facts.put("algorithm", result.algorithm());
    facts.put("seed", result.seed());
    facts.put("seconds", Math.round(result.seconds() * 1e6) / 1e6);
    facts.put("iterations", result.iterations());
    facts.put("stopReason", result.stopReason().name().toLowerCase(Locale.ROOT));
    facts.put("settings", result.settings());
    facts.put("clique", result.clique());
    facts.put("complete", result.isComplete());
    facts.put("impossible", result.isImpossible());
    facts.put("witness", result.witness());
    facts.put("uncolored", result.coloring().uncolored());
    result.shortage().ifPresent(arithmetic -> facts.put("shortage", arithmetic));
    facts.putAll(schedule().facts());
    return facts;
  }

  /** Returns the label of a vertex's color; empty if it has none. */
  public String label(int vertex) {
    return colors[vertex] < 0 ? "" : labels.get(colors[vertex]);
  }

  public int colorCount() {
    return (int) IntStream.of(colors).filter(color -> color >= 0).distinct().count();
  }

  boolean hasNumberedLabels() {
    return labels.stream().allMatch(label -> label.matches("0|[1-9]\\d{0,8}"));
  }
}
