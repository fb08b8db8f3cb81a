package org.chromant.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table that says something about vertices: their fixed or allowed colors, or weights. */
public final class VertexTable {
  private static final Pattern VERTEX =
      Pattern.compile("(?:vertex|node|edge|exam|course|cell|match|event)(?:id|name|code)?|name|id");
  private static final Pattern COLOR =
      Pattern.compile(
          "(?:fixed|allowed)?(?:colou?r|(?:time)?slot|period|round)s?\\d*|fixed|allowed");
  private static final Pattern WEIGHT = Pattern.compile("weights?|students|size|count");
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[;,|]");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})+");

  private final Input input;
  private final Table table;
  private final Function<String, Optional<String>> vertices;
  private final Pattern valueHeading;
  private int headerLine;
  private int nameColumn;
  private List<Integer> valueColumns = List.of();

  private VertexTable(Path file, Function<String, Optional<String>> vertices, Pattern heading) {
    this.vertices = vertices;
    valueHeading = heading;
    input = Input.of(file);
    table =
        Detector.ofBytes(input) == Format.XLSX
            ? Workbooks.sheet(input, ReadOptions.NONE)
            : Delimited.table(
                input.text(null), ReadOptions.NONE, input.extension().equals("tsv") ? '\t' : ',');
    if (table.top().isEmpty()) {
      throw input.error(0, "the file is empty");
    }
    table.top().stream()
        .takeWhile(row -> row.cells().stream().noneMatch(cell -> find(cell).isPresent()))
        .filter(row -> row.filled() > 1)
        .filter(row -> !headed(row, VERTEX).isEmpty() || !headed(row, heading).isEmpty())
        .findFirst()
        .ifPresent(this::readHeader);
  }

  /** Returns what two spellings of one color share, such as "Mon" and "mon", or 7 and 7.0. */
  public static String colorKey(String name) {
    return Spellings.loose(name);
  }

  /** {@code vertices} gives the graph's own spelling of a name that it has. */
  public static Map<String, String> fixed(Path file, Function<String, Optional<String>> vertices) {
    VertexTable table = new VertexTable(file, vertices, COLOR);
    return table.oneEach("color", (row, cell) -> cell);
  }

  public static Map<String, Double> weights(
      Path file, Function<String, Optional<String>> vertices) {
    VertexTable table = new VertexTable(file, vertices, WEIGHT);
    return table.oneEach("weight", table::weight);
  }

  /** A vertex may have several rows, several cells, or a list in one cell. */
  public static Map<String, List<String>> allowed(
      Path file, Function<String, Optional<String>> vertices) {
    VertexTable table = new VertexTable(file, vertices, COLOR);
    Map<String, List<String>> lists = new LinkedHashMap<>();
    table.forEachRow(
        (row, vertex) ->
            table.values(row).stream()
                .flatMap(LIST_SEPARATOR::splitAsStream)
                .map(Spellings::trim)
                .filter(color -> !color.isEmpty())
                .forEach(
                    color -> lists.computeIfAbsent(vertex, v -> new ArrayList<>()).add(color)));
    return table.unlessMisread(lists, "color");
  }

  private void readHeader(Row row) {
    headerLine = row.line();
    List<Integer> values = headed(row, valueHeading);
    nameColumn = headed(row, VERTEX).stream().findFirst().orElse(values.contains(0) ? 1 : 0);
    // A list may run on past the last heading, unless another column follows it.
    boolean runsOn = values.size() == row.size() - 1 && nameColumn == 0;
    valueColumns = runsOn ? List.of() : values;
  }

  private static List<Integer> headed(Row row, Pattern heading) {
    List<String> keys = Headings.keys(row);
    return IntStream.range(0, keys.size())
        .filter(column -> heading.matcher(keys.get(column)).matches())
        .boxed()
        .toList();
  }

  private Optional<String> find(String cell) {
    return vertices.apply(cell).or(() -> vertices.apply(CsvWriter.unguard(cell)));
  }

  private void forEachRow(BiConsumer<Row, String> visitor) {
    for (Row row : table) {
      if (row.line() > headerLine) {
        String name = row.name(input, nameColumn);
        String hint =
            row.line() == table.top().get(0).line()
                ? "; if this row is a header, call the column 'vertex'"
                : "";
        String cause = "the graph has no vertex named " + Text.quote(name) + hint;
        visitor.accept(row, find(name).orElseThrow(() -> input.error(row.line(), cause)));
      }
    }
  }

  private List<String> values(Row row) {
    return IntStream.range(0, row.size())
        .filter(column -> column != nameColumn)
        .filter(column -> valueColumns.isEmpty() || valueColumns.contains(column))
        .mapToObj(column -> CsvWriter.unguard(row.name(input, column)))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private <T> Map<String, T> oneEach(String kind, CellReader<T> reader) {
    Map<String, T> found = new LinkedHashMap<>();
    forEachRow(
        (row, vertex) -> {
          for (String cell : values(row)) {
            T value = reader.read(row, cell);
            T earlier = found.putIfAbsent(vertex, value);
            if (earlier != null && !colorKey(earlier.toString()).equals(colorKey("" + value))) {
              throw input.error(
                  row.line(),
                  "%s is given a second %s: %s after %s"
                      .formatted(
                          Text.quote(vertex), kind, Text.quote(cell), Text.quote("" + earlier)));
            }
          }
        });
    return unlessMisread(found, kind);
  }

  /**
   * Rows of names alone are more likely a wrong delimiter or file than a wish for no constraint.
   */
  private <T> Map<String, T> unlessMisread(Map<String, T> found, String kind) {
    if (found.isEmpty() && headerLine == 0) {
      throw input.error(
          0, "no vertex is given a " + kind + "; expected the columns 'vertex' and '" + kind + "'");
    }
    return found;
  }

  private double weight(Row row, String cell) {
    if (GROUPED.matcher(cell).matches()) {
      throw input.error(
          row.line(),
          "the comma in "
              + Text.quote(cell)
              + " may mark thousands or decimals; use none, or a point");
    }
    boolean plain = Row.isNumber(cell) && !Character.isLetter(cell.charAt(cell.length() - 1));
    double weight = plain ? Double.parseDouble(cell.replace(',', '.')) : -1;
    if (weight < 0 || Double.isInfinite(weight)) {
      throw input.error(row.line(), "a weight must be a number from 0 up, not " + Text.quote(cell));
    }
    return weight;
  }

  private interface CellReader<T> {
    T read(Row row, String cell);
  }
}
