package org.chromant.lab.internal.chart;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import tech.tablesaw.plotly.traces.Trace;

/** Named lines that Tablesaw's builders cannot make. */
public final class Series {
  private Series() {}

  /** Returns a line over numbers, dates or names. It is in the legend even if it is alone. */
  public static Trace line(String name, List<String> x, double[] y, boolean markers) {
    ObjectNode trace = ScriptReader.MAPPER.createObjectNode();
    trace.put("type", "scatter").put("mode", markers ? "lines+markers" : "lines").put("name", name);
    x.forEach(trace.putArray("x")::add);
    Arrays.stream(y).forEach(trace.putArray("y")::add);
    trace.withObject("/meta/layout").put("showlegend", true);
    return new JsonTrace(trace);
  }
}
