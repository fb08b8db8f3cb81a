package org.chromant.lab.internal.chart;

import static org.chromant.lab.internal.chart.HouseStyle.isType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.Svg.Area;
import org.chromant.lab.internal.chart.Scale.Tick;

/** The frame of a static chart: its title, axes and legend, around the marks of its traces. */
final class StaticChart {
  private static final int TITLE_SIZE = 15;
  private static final int TITLE_FOOT = 32;
  private static final int LEAST_PLOT = 60;

  private final JsonNode layout;
  private final List<ObjectNode> traces;
  private final Bars bars;
  private final Scale x;
  private final Scale y;
  private final Legend legend;
  private final double width;
  private final double height;
  private final Area plot;
  private final boolean slanted;
  private final boolean legendBelow;
  private final Svg svg = new Svg();

  private StaticChart(
      JsonNode layout, List<ObjectNode> all, double width, double height, boolean onPaper) {
    this.layout = layout;
    this.width = width;
    traces =
        Histograms.asBars(
            all.stream().filter(t -> t.path("visible").asText("true").equals("true")).toList());
    bars =
        new Bars(
            traces.stream().filter(t -> isType(t, "bar")).toList(),
            layout.path("barmode").asText("group"));
    x = scale("x");
    y = scale("y");
    legend = new Legend(traces.stream().filter(this::isInLegend).toList());
    double top = title().isEmpty() ? 16 : 44;
    legendBelow =
        legend.columnWidth() > 0.3 * width || (onPaper && top + legend.height(1) > height);
    double key = traces.stream().anyMatch(trace -> isType(trace, "heatmap")) ? 100 : 20;
    double right = legendBelow ? key : Math.max(key, 18 + legend.columnWidth());
    double below = legendBelow ? legend.height(legendColumns()) : 0;
    this.height =
        onPaper ? height : legendBelow ? height + below : Math.max(height, top + legend.height(1));

    y.span(this.height - below - 50, top);
    double left = (y.title().isEmpty() ? 16 : 40) + widest(y.ticks());
    x.span(left, width - right);
    int ticks = x.ticks().size();
    slanted = ticks > 0 && (widest(x.ticks()) + 6) * ticks > width - left - right;
    if (slanted) {
      // The first label slants out to the left of its tick.
      double overhang =
          0.82 * Svg.widthOf(x.ticks().get(0).label())
              - left
              - (width - left - right) / (2 * ticks);
      left += Math.max(0, 1.3 * overhang);
    }
    double bottom = below + (slanted ? 46 + 0.6 * widest(x.ticks()) : 50);
    plot =
        new Area(
            left,
            top,
            Math.max(LEAST_PLOT, width - left - right),
            Math.max(LEAST_PLOT, this.height - top - bottom));
    x.span(plot.x(), plot.right());
    y.span(plot.bottom(), plot.y());
  }

  /** Takes the layout's size, and grows taller if the legend needs it. */
  static StaticChart onScreen(JsonNode layout, List<ObjectNode> traces) {
    return new StaticChart(
        layout, traces, layout.path("width").asDouble(), layout.path("height").asDouble(), false);
  }

  static StaticChart onPaper(
      JsonNode layout, List<ObjectNode> traces, double width, double height) {
    return new StaticChart(layout, traces, width, height, true);
  }

  /** Tells whether the text leaves the marks too little room, or runs into other text. */
  boolean isCrowded() {
    boolean labeledRows = layout.at("/yaxis/ticktext").isArray() && y.title().isEmpty();
    return plot.width() <= Math.max(LEAST_PLOT, 0.42 * width)
        || plot.height() <= Math.max(LEAST_PLOT, 0.35 * height)
        || plot.height() < (labeledRows ? 28 : 14) * y.ticks().size()
        || legend.columnWidth() > width
        || Svg.widthOf(title()) > 1.1 * width
        || Svg.widthOf(x.title()) > width
        || // It is centered on the plot, and must stay below the title.
        Svg.widthOf(y.title())
            > plot.height() + 2 * (title().isEmpty() ? plot.y() : plot.y() - TITLE_FOOT);
  }

  String draw() {
    double titleSize = Math.min(TITLE_SIZE, 13 * (width - 16) / Svg.widthOf(title()));
    svg.text(8, 20, "start", title(), "font-size", titleSize);
    drawAxes();
    // A nested picture clips marks to the plot, and needs no id that could clash on a page.
    String view = Svg.point(plot.x(), plot.y()) + " " + Svg.point(plot.width(), plot.height());
    svg.open(
        "svg",
        "x",
        plot.x(),
        "y",
        plot.y(),
        "width",
        plot.width(),
        "height",
        plot.height(),
        "viewBox",
        view);
    drawMarks();
    svg.close("svg");
    traces.stream()
        .filter(t -> isType(t, "heatmap"))
        .limit(1)
        .forEach(t -> new HeatMap(t).drawKey(svg, plot));
    if (legendBelow) {
      int columns = legendColumns();
      double left = (width - legend.columnWidth() * Math.min(columns, legend.traces().size())) / 2;
      legend.draw(svg, Math.max(8, left), height - legend.height(columns), columns);
    } else {
      legend.draw(svg, plot.right() + 14, plot.y(), 1);
    }
    return svg.document(width, height, title());
  }

  private String title() {
    return layout.at("/title/text").asText();
  }

  private int legendColumns() {
    return Math.max(1, (int) (width / legend.columnWidth()));
  }

  private void drawMarks() {
    traces.stream().filter(t -> isType(t, "heatmap")).forEach(t -> new HeatMap(t).draw(svg, x, y));
    bars.draw(svg, x, y);
    Boxes.draw(
        svg, traces.stream().filter(t -> isType(t, "box")).toList(), layout.has("boxmode"), x, y);
    traces.stream().filter(Curves::isCurve).forEach(t -> Curves.draw(svg, t, x, y));
  }

  private void drawAxes() {
    for (Tick tick : x.ticks()) {
      double at = x.pixel(tick.coordinate());
      if (!x.isCategorical() && x.has("showgrid")) {
        svg.line(at, plot.y(), at, plot.bottom(), Palette.GRID, 1);
      }
      if (slanted) {
        svg.turnedText(at, plot.bottom() + 12, -35, "end", tick.label());
      } else {
        svg.text(at, plot.bottom() + 13, "middle", tick.label());
      }
    }
    for (Tick tick : y.ticks()) {
      double at = y.pixel(tick.coordinate());
      if (!y.isCategorical() && y.has("showgrid")) {
        svg.line(plot.x(), at, plot.right(), at, Palette.GRID, 1);
      }
      List<String> lines = tick.label().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        svg.text(plot.x() - 7, at + 14 * i - 7 * (lines.size() - 1), "end", lines.get(i));
      }
    }
    svg.line(plot.x(), plot.bottom(), plot.right(), plot.bottom(), Palette.INK, 1);
    if (y.has("showline")) {
      svg.line(plot.x(), plot.y(), plot.x(), plot.bottom(), Palette.INK, 1);
    }
    svg.open("g", "font-size", 13);
    double center = Math.min(plot.x() + plot.width() / 2, width - Svg.widthOf(x.title()) / 2);
    double foot = height - (legendBelow ? legend.height(legendColumns()) : 0);
    svg.text(center, foot - 15, "middle", x.title());
    svg.turnedText(
            plot.x() - widest(y.ticks()) - 27,
            plot.y() + plot.height() / 2,
            -90,
            "middle",
            y.title())
        .close("g");
  }

  private Scale scale(String axis) {
    List<JsonNode> values = new ArrayList<>(bars.extremes(axis));
    traces.forEach(trace -> trace.path(axis).forEach(values::add));
    return new Scale(layout.path(axis + "axis"), values, bars.growAlong(axis));
  }

  private boolean isInLegend(JsonNode trace) {
    return layout.path("showlegend").asBoolean()
        && trace.has("name")
        && !isType(trace, "heatmap")
        && trace.path("showlegend").asBoolean(true);
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> Scale.widthOf(tick.label())).max().orElse(0);
  }
}
