package org.chromant.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chromant.Coloring;
import org.chromant.Result;
import org.chromant.Trace.Column;
import org.chromant.ant.Trails;
import org.chromant.lab.internal.Headings;
import org.chromant.lab.internal.Rounding;
import org.chromant.lab.internal.chart.Chart;
import org.chromant.lab.internal.chart.Dots;
import org.chromant.lab.internal.chart.Intervals;
import org.chromant.lab.internal.chart.Intervals.Interval;
import org.chromant.lab.internal.chart.Series;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.traces.BarTrace;
import tech.tablesaw.plotly.traces.BoxTrace;
import tech.tablesaw.plotly.traces.HeatmapTrace;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/**
 * Charts of runs and tables, as Tablesaw figures. A notebook shows any figure inline, and {@link
 * #save} writes any figure to a file.
 *
 * <p>Of more than eight runs, those that differ only in their seeds are drawn as their median, in a
 * band that holds the middle half.
 *
 * <pre>{@code
 * Figure figure = Plots.convergence(Mmgc.paper().solve(graph), Antcol.paper().solve(graph));
 * Plots.save(figure, Path.of("convergence.svg"));
 * }</pre>
 */
public final class Plots {
  private static final int MOST_MARKERS = 15;
  private static final String STAND_IN = " (stand-in)";
  private static final int MOST_CELLS = 250_000;
  private static final int LONGEST_AXIS_TITLE = 44;
  private static final double TEXT_WIDTH_MM = 160;

  private Plots() {}

  /** Plots the fewest colors so far against the iteration, one line a run. */
  public static Figure convergence(Result... runs) {
    return TraceCurves.by(Column.ITERATION)
        .of(runs, List.of(Column.BEST_COLORS), "fewest colors so far");
  }

  /** Plots the fewest colors so far against the time, one line a run. */
  public static Figure overTime(Result... runs) {
    return TraceCurves.by(Column.SECONDS)
        .of(runs, List.of(Column.BEST_COLORS), "fewest colors so far");
  }

  /** Plots one column of the trace against the iteration, one line a run. */
  public static Figure trace(Column column, Result... runs) {
    return TraceCurves.by(Column.ITERATION).of(runs, List.of(column), words(column));
  }

  /**
   * Like {@link #trace(Column, Result...)}, for any heading of the trace, such as one of your own.
   *
   * @since 1.3.0
   */
  public static Figure trace(String heading, Result... runs) {
    return TraceCurves.by(Column.ITERATION)
        .of(runs, run -> run.trace().values(heading), false, heading);
  }

  /**
   * Plots one column of the trace against the ants sent so far, one line a run. That is the fair
   * axis for colonies of different sizes.
   *
   * @throws IllegalArgumentException if a run is not a colony's
   * @since 1.2
   */
  public static Figure byAnts(Column column, Result... runs) {
    return TraceCurves.BY_ANTS.of(runs, List.of(column), words(column));
  }

  /** Plots columns of one run's trace against the iteration, one line a column. */
  public static Figure trace(Result run, Column... columns) {
    String quantity = axisTitle(Arrays.stream(columns).map(Plots::words).toArray(String[]::new));
    return TraceCurves.by(Column.ITERATION).of(new Result[] {run}, List.of(columns), quantity);
  }

  /** Plots the size of each color class, largest first. */
  public static Figure classSizes(Coloring coloring) {
    int[] sizes = coloring.classSizes();
    Arrays.sort(sizes);
    TableBuilder table = Tables.withColumns("class, largest first", "vertices");
    IntStream.rangeClosed(1, sizes.length).forEach(i -> table.row(i, sizes[sizes.length - i]));
    return bars(table.build(coloring.toString()), "class, largest first", "vertices");
  }

  /**
   * Plots snapshots of the trails as heat maps side by side, under their labels and in the map's
   * order. Vertices are ordered by their class in a coloring, and each map is scaled by its own
   * largest trail. Neighbors have no trail, and show as 0.
   *
   * @throws IllegalArgumentException if there is no snapshot, or the graph has over 500 vertices
   */
  public static Figure trails(Map<String, Trails> snapshots, Coloring order) {
    return TrailMaps.of(snapshots, order);
  }

  /** Plots numeric columns against another, one line a column. The table's name is the title. */
  public static Figure lines(Table table, String x, String... ys) {
    var mode =
        table.rowCount() <= MOST_MARKERS
            ? ScatterTrace.Mode.LINE_AND_MARKERS
            : ScatterTrace.Mode.LINE;
    return figure(
        table.name(),
        x,
        axisTitle(ys),
        Arrays.stream(ys)
            .<Trace>map(
                y ->
                    ScatterTrace.builder(numbers(table, x), numbers(table, y))
                        .mode(mode)
                        .name(y)
                        .build())
            .toList());
  }

  /**
   * Plots one column against another, with a line for each value of a third. Rows at one point are
   * averaged, and the title then names the other columns that vary among them. A column of true and
   * false gives the share that is true.
   *
   * <pre>{@code
   * Plots.linesBy(results.table(), "rho", "colors", "beta");
   * }</pre>
   *
   * @throws IllegalArgumentException if a column is missing, or no row has all three values
   * @since 1.3.0
   */
  public static Figure linesBy(Table table, String x, String y, String group) {
    PointMeans means = new PointMeans(table, y, x, group);
    List<String> xs = means.values(0);
    List<Trace> lines = new ArrayList<>();
    for (String name : means.values(1)) {
      List<String> own = xs.stream().filter(at -> !Double.isNaN(means.at(at, name))).toList();
      lines.add(
          Series.line(
              means.isNumeric(1) ? group + " = " + Rounding.text(name) : name,
              own,
              own.stream().mapToDouble(at -> means.at(at, name)).toArray(),
              own.size() <= MOST_MARKERS));
    }
    return figure(means.title(true), x, means.quantity(), lines);
  }

  /**
   * Plots a column as a heat map over the values of two others. Rows in one cell are averaged as in
   * {@link #linesBy}.
   *
   * @throws IllegalArgumentException if a column is missing, or no row has all three values
   * @since 1.3.0
   */
  public static Figure heatMap(Table table, String x, String y, String value) {
    PointMeans means = new PointMeans(table, value, x, y);
    List<String> xs = means.values(0);
    List<String> ys = means.values(1);
    if ((long) xs.size() * ys.size() > MOST_CELLS) {
      throw new IllegalArgumentException(
          "a heat map has at most %d cells, and '%s' has %d values and '%s' %d; round them first"
              .formatted(MOST_CELLS, x, xs.size(), y, ys.size()));
    }
    double[][] cells =
        ys.stream()
            .map(row -> xs.stream().mapToDouble(column -> means.at(column, row)).toArray())
            .toArray(double[][]::new);
    var map =
        HeatmapTrace.builder(
            xs.stream().map(Rounding::text).toArray(),
            ys.stream().map(Rounding::text).toArray(),
            cells);
    map.name(means.quantity());
    return figure(means.title(true), x, y, List.of(map.build()));
  }

  /** Plots one group of bars a row, and one bar a numeric column. The table's name is the title. */
  public static Figure bars(Table table, String label, String... values) {
    return figure(
        table.name(),
        label,
        axisTitle(values),
        Arrays.stream(values)
            .<Trace>map(
                y -> BarTrace.builder(labels(table, label), numbers(table, y)).name(y).build())
            .toList());
  }

  /** Plots the spread of a numeric column in each group of rows. The table's name is the title. */
  public static Figure boxes(Table table, String group, String value) {
    Trace boxes = BoxTrace.builder(labels(table, group), numbers(table, value)).build();
    return figure(title(table, group, value), group, value, List.of(boxes));
  }

  /**
   * Plots whole numbers as stacked dots: one dot a row of the table, and one shelf a group. Rows
   * without a value are left out. The table's name is the title.
   *
   * @throws IllegalArgumentException if there is no value, or one is not a whole number
   * @since 1.1
   */
  public static Figure dots(Table table, String group, String value) {
    for (double number : numbers(table, value)) {
      if (number != Math.rint(number) && !Double.isNaN(number)) {
        throw new IllegalArgumentException(
            "dots stack whole numbers, and '"
                + value
                + "' holds "
                + number
                + "; use boxes or means");
      }
    }
    return figure(title(table, group, value), value, "", Dots.of(groups(table, group, value)));
  }

  /**
   * Plots each group's mean with its 95% confidence interval, by Student's t. Rows without a value
   * are left out, and a group of one has no interval. The table's name is the title.
   *
   * @throws IllegalArgumentException if there is no value
   * @since 1.1
   */
  public static Figure means(Table table, String group, String value) {
    List<Interval> means = new ArrayList<>();
    groups(table, group, value).forEach((name, values) -> means.add(Interval.ofMean(name, values)));
    String axis = value + ": mean and 95% confidence interval";
    return figure(title(table, group, value), axis, "", Intervals.of(means, false));
  }

  /**
   * Plots one effect a row, as a point on its interval, beside a line at 0: a forest plot. The
   * table's name is the title.
   *
   * @throws IllegalArgumentException if there is no row, or a low end lies above its high end
   * @since 1.1
   */
  public static Figure intervals(
      Table table, String label, String estimate, String low, String high) {
    String[] names = labels(table, label);
    double[] estimates = numbers(table, estimate);
    double[] lows = numbers(table, low);
    double[] highs = numbers(table, high);
    List<Interval> effects = new ArrayList<>();
    for (int row = 0; row < names.length; row++) {
      if (lows[row] > highs[row]) {
        throw new IllegalArgumentException(
            "for '" + names[row] + "', '" + low + "' lies above '" + high + "'");
      }
      effects.add(new Interval(names[row], estimates[row], lows[row], highs[row]));
    }
    if (effects.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to plot: the table has no rows");
    }
    return figure(table.name(), estimate, "", Intervals.of(effects, true));
  }

  /**
   * Returns a figure's traces under another title and other axis titles. A stand-in stays marked.
   */
  public static Figure titled(Figure figure, String title, String xAxis, String yAxis) {
    boolean standIn = Chart.of(figure).title().contains(STAND_IN) && !title.contains(STAND_IN);
    return figure(standIn ? title + STAND_IN : title, xAxis, yAxis, List.of(figure.getTraces()));
  }

  /**
   * Returns a figure with a dotted upright line at a value, such as the least effect that matters.
   *
   * @since 1.3.0
   */
  public static Figure withLineAt(Figure figure, double x, String label) {
    List<Trace> traces = new ArrayList<>(List.of(figure.getTraces()));
    traces.add(Series.lineAt(Chart.of(figure), x, label));
    return new Figure(figure.getLayout(), traces.toArray(Trace[]::new));
  }

  /**
   * Returns a static picture of a figure, as the text of an SVG file.
   *
   * @throws IllegalArgumentException unless the figure has one pair of axes, and only scatter, bar,
   *     box, histogram and heat map traces
   */
  public static String svg(Figure figure) {
    return Chart.of(figure).svg();
  }

  /**
   * Writes a figure atomically, in the form that the extension names, and returns the file: .svg
   * (see {@link #svg}), .html (a page with that picture, and no script or link), .json (Plotly's
   * format, which holds any figure), or .pdf or .png (for print, 160 mm wide).
   *
   * @throws IllegalArgumentException for another extension, or if the file cannot be written
   */
  public static Path save(Figure figure, Path file) {
    Chart chart = Chart.of(figure);
    return switch (TextFiles.extension(file)) {
      case "svg" -> TextFiles.write(file, chart.svg());
      case "html", "htm" -> TextFiles.write(file, chart.page());
      case "json" -> TextFiles.write(file, chart.json());
      case "pdf", "png" -> save(figure, file, TEXT_WIDTH_MM, chart.heightAt(TEXT_WIDTH_MM));
      default ->
          throw new IllegalArgumentException(
              "a figure is saved as .pdf, .png, .svg, .html or .json, not as " + file);
    };
  }

  /**
   * Writes a figure for print, at a size in millimeters, as .pdf, .png (300 dots an inch) or .svg.
   * Text is black, and 8 points high wherever that fits. Curves differ in their dashes and markers.
   *
   * @throws IllegalArgumentException for another extension, a side that is not from 20 to 2000 mm,
   *     or if the file cannot be written
   * @since 1.1
   */
  public static Path save(Figure figure, Path file, double widthMm, double heightMm) {
    if (!(Math.min(widthMm, heightMm) >= 20 && Math.max(widthMm, heightMm) <= 2000)) {
      throw new IllegalArgumentException(
          "a figure's sides are from 20 to 2000 mm, not " + widthMm + " by " + heightMm);
    }
    String svg = Chart.of(figure).printed(widthMm, heightMm);
    return switch (TextFiles.extension(file)) {
      case "svg" -> TextFiles.write(file, svg);
      case "pdf", "png" -> TextFiles.print(file, svg);
      default ->
          throw new IllegalArgumentException(
              "a figure of a given size is saved as .pdf, .png or .svg, not as " + file);
    };
  }

  private static String title(Table table, String group, String value) {
    return new PointMeans(table, value, group).title(false);
  }

  static Figure figure(String title, String x, String y, List<Trace> traces) {
    Layout layout =
        Layout.builder()
            .title(title == null ? "" : title)
            .xAxis(Axis.builder().title(x).build())
            .yAxis(Axis.builder().title(y).build())
            .build();
    return new Figure(layout, traces.toArray(Trace[]::new));
  }

  /** Lists the quantities if that fits beside the axis. If not, the legend names them. */
  private static String axisTitle(String... quantities) {
    String all = String.join(", ", quantities);
    return quantities.length > 1 && all.length() > LONGEST_AXIS_TITLE ? "" : all;
  }

  static String words(Column column) {
    return Headings.ofTrace(column.label());
  }

  /** Returns the values of each group that has any, in the order of the groups' first rows. */
  private static Map<String, double[]> groups(Table table, String group, String value) {
    String[] names = labels(table, group);
    double[] values = numbers(table, value);
    Map<String, DoubleStream.Builder> builders = new LinkedHashMap<>();
    for (int row = 0; row < values.length; row++) {
      if (Double.isFinite(values[row])) {
        builders.computeIfAbsent(names[row], name -> DoubleStream.builder()).add(values[row]);
      }
    }
    if (builders.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to plot: '" + value + "' has no values");
    }
    Map<String, double[]> groups = new LinkedHashMap<>();
    builders.forEach((name, builder) -> groups.put(name, builder.build().toArray()));
    return groups;
  }

  private static double[] numbers(Table table, String name) {
    if (Tables.column(table, name) instanceof NumericColumn<?> numbers) {
      return numbers.asDoubleArray();
    }
    throw new IllegalArgumentException("the column '" + name + "' does not hold numbers");
  }

  private static String[] labels(Table table, String name) {
    var column = Tables.column(table, name);
    return IntStream.range(0, column.size())
        .mapToObj(row -> Tables.name(column, row))
        .toArray(String[]::new);
  }
}
