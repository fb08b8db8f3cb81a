package org.chromant.internal.io.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Layout;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Json;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * A table with a column of WKT polygons. It is turned into GeoJSON, with the other columns as
 * properties, so that it is named, checked and written back as any map is.
 */
public final class WktReader {
  private static final Pattern POLYGON =
      Pattern.compile(
          "(?i)(?:SRID=\\d++;\\s*+)?(?:(?:MULTI)?POLYGON|GEOMETRYCOLLECTION)\\s*+Z?M?\\s*+(?:\\(\\s*+[(A-Z]|EMPTY)");
  private static final String FEATURE =
      "{\"type\": \"Feature\", \"id\": %s, \"properties\": {%s}, \"geometry\": {\"type\": \"MultiPolygon\", \"coordinates\": %s}}";

  private final Table table;
  private final int shapes;
  private final List<String> headings;

  /** The column that names the regions, or -1. */
  private final int ids;

  private final WKTReader parser = new WKTReader();

  private WktReader(Table table, Layout layout) {
    this.table = table;
    shapes = layout.columns().get(0);
    headings = layout.hasHeader() ? layout.first().cells() : List.of();
    // With no header, a lone cell before the shape is its name.
    ids =
        layout.hasHeader() ? new Header(layout.first()).column(Role.VERTEX) : shapes == 1 ? 0 : -1;
    parser.setFixStructure(true);
  }

  public static Graph read(Table table, ReadOptions options) {
    Input input = table.input();
    Layout layout = polygons(table).orElseThrow(() -> input.error("no column holds WKT polygons"));
    WktReader reader = new WktReader(table, layout);
    StringJoiner json =
        new StringJoiner(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}\n");
    int line = 1;
    for (Row row : table.below(layout.first().line() - 1)) {
      if (!row.cells().equals(reader.headings)) {
        // A feature stays on its row's line, for errors to name.
        json.add("\n".repeat(row.line() - line) + reader.feature(reader.rejoined(row)));
        line = row.line();
      }
    }
    input.notice("read as a map, from the WKT polygons in column " + (reader.shapes + 1));
    return GeoJsonReader.read(new Text(input, json.toString().getBytes(UTF_8)), options);
  }

  /** Finds a column of WKT polygons. The row above its first shape is the header. */
  public static Optional<Layout> polygons(Table table) {
    for (Row row : table.top()) {
      for (int column = 0; column < row.size(); column++) {
        if (POLYGON.matcher(row.get(column)).lookingAt()) {
          return Optional.of(around(table, row, column));
        }
      }
    }
    return Optional.empty();
  }

  private static Layout around(Table table, Row shaped, int column) {
    Row header = shaped;
    for (Row row : table.top().subList(0, table.top().indexOf(shaped))) {
      String cell = row.get(column);
      // Below the header may come rows with a point, a line or no shape.
      if (cell.matches("\\p{L}[^(]*+")
          && !cell.endsWith("EMPTY")
          && !Spellings.marksMissingValue(cell)) {
        header = row;
      }
    }
    boolean headed = header.line() < shaped.line();
    return new Layout(headed ? header : table.top().get(0), headed, List.of(column));
  }

  private String feature(Row row) {
    StringJoiner properties = new StringJoiner(", ");
    for (int column = 0; column < Math.max(row.size(), headings.size()); column++) {
      String heading = column < headings.size() ? headings.get(column) : "";
      boolean own = !heading.isEmpty() && headings.indexOf(heading) == column;
      if (column != shapes) {
        properties.add(
            Json.string(own ? heading : "column " + (column + 1))
                + ": "
                + Json.string(row.get(column)));
      }
    }
    String id = ids < 0 || ids == shapes ? "null" : Json.string(row.name(table.input(), ids));
    return FEATURE.formatted(id, properties, coordinates(row));
  }

  /** A shape with no quotes around it was split at its commas. */
  private Row rejoined(Row row) {
    int end = shapes;
    long depth = 0;
    do {
      depth += row.get(end++).chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    } while (depth > 0 && end < row.size());
    if (end == shapes + 1) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(shapes, String.join(",", cells.subList(shapes, end)));
    cells.subList(shapes + 1, end).clear();
    return Row.of(row.line(), cells);
  }

  private List<String> coordinates(Row row) {
    String wkt = row.get(shapes).replaceFirst("(?i)^SRID=\\d++;", "");
    List<String> polygons = new ArrayList<>();
    boolean missing = wkt.isEmpty() || Spellings.marksMissingValue(wkt);
    for (Object part : missing ? List.of() : PolygonExtracter.getPolygons(parse(row, wkt))) {
      Geometry rings = ((Polygon) part).getBoundary();
      polygons.add(
          IntStream.range(0, rings.getNumGeometries())
              .mapToObj(ring -> Stream.of(rings.getGeometryN(ring).getCoordinates()))
              .map(points -> points.map(point -> List.of(point.x, point.y)).toList())
              .toList()
              .toString());
    }
    return polygons;
  }

  private Geometry parse(Row row, String wkt) {
    if (wkt.toUpperCase(Locale.ROOT).split("COLLECTION", -1).length > Limits.NESTING) {
      throw table.error(row, Limits.exceeded("the depth of nesting", Limits.NESTING));
    }
    try {
      return parser.read(wkt);
    } catch (ParseException | IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)", "");
      throw table.error(row, "bad WKT in %s: %s", quote(wkt), Phrases.printable(cause));
    }
  }
}
