package org.chromant.lab;

import static java.util.stream.Collectors.joining;
import static org.chromant.lab.internal.Html.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Rounding;

/** The summaries that a notebook shows for a graph, a solver and a result. */
final class Cards {
  private Cards() {}

  static String of(Graph graph) {
    String facts =
        fact(graph.vertexCount(), "vertices")
            + fact(graph.edgeCount(), "edges")
            + fact(Rounding.number(graph.density()), "density")
            + fact(graph.maxDegree(), "largest degree");
    return card(graph.title(), facts, graph.notices(), 4);
  }

  static String of(Solver solver) {
    return card(solver.name(), "", List.of(describe(solver.settings())), 1);
  }

  static String of(Result result) {
    String facts =
        fact(result.colorCount(), result.isOptimal() ? "colors, optimal" : "colors")
            + (result.isComplete() ? fact(result.lowerBound(), "lower bound") : leftOut(result))
            + fact(result.iterations(), "iterations")
            + fact(Rounding.number(Math.round(result.seconds() * 100) / 100.0), "seconds");
    String stop = "stopped: " + result.stopReason().name().toLowerCase(Locale.ROOT);
    String title = result.algorithm() + " on " + result.graph().title();
    int accent = result.isOptimal() ? 2 : result.isComplete() ? 0 : 5;
    List<String> notes = new ArrayList<>(result.shortage().stream().toList());
    notes.addAll(List.of(describe(result.settings()), stop));
    if (result.isOptimal() || result.isImpossible()) {
      notes.add("Chromant.explain(result) says why.");
    }
    return card(title, facts, notes, accent);
  }

  private static String leftOut(Result result) {
    String why = result.isImpossible() ? "proved impossible" : "not proved impossible";
    return fact(result.coloring().uncolored().size(), "left out, " + why);
  }

  private static String describe(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(e -> e.getKey() + " " + Rounding.text(e.getValue()))
        .collect(joining(" · "));
  }

  /** Where styles are stripped, as on GitHub, the facts read as one line with dots between them. */
  private static String fact(Object value, String label) {
    return """
        <span style="display:none"> · </span>\
        <span style="display:inline-block;margin:4px 26px 4px 0">\
        <b style="display:block;font-size:1.6em;font-weight:400;line-height:1.2">%s</b> \
        <span style="opacity:0.75">%s</span></span>"""
        .formatted(value, label);
  }

  private static String card(String title, String facts, List<String> notes, int accent) {
    String small =
        notes.stream()
            .map(note -> "<div style=\"opacity:0.75;font-size:0.9em\">" + escape(note) + "</div>")
            .collect(joining());
    return """
        <div style="max-width:44em;padding:8px 14px;margin:4px 0;border-radius:4px;\
        border-left:4px solid %s;background-color:rgba(128,134,143,0.1)">\
        <b style="display:block">%s</b>%s%s</div>"""
        .formatted(Palette.ofClass(accent), escape(title), facts, small);
  }
}
