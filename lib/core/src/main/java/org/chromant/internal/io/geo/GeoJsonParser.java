package org.chromant.internal.io.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.chromant.internal.text.Phrases.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.map.SourcedRegions.Edit;
import org.chromant.io.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * Turns GeoJSON's tokens into its objects. A map has millions of numbers, so they go straight into
 * arrays.
 */
final class GeoJsonParser {
  /** Far beyond any map, and small enough that squares and products stay finite. */
  private static final double LARGEST_COORDINATE = 1e100;

  /** The names of all features' properties, in order of first mention. */
  final Set<String> propertyNames = new LinkedHashSet<>();

  /** The name of the coordinate system, if the file gives one. */
  @Nullable String crs;

  private final Text text;
  private final JsonParser parser;
  private final @Nullable String wanted;
  private double[] points = new double[64];
  private int size;

  GeoJsonParser(Text text, JsonParser parser, @Nullable String wantedProperty) {
    this.text = text;
    this.parser = parser;
    this.wanted = wantedProperty;
  }

  /** Reads the file's objects: usually one, but there may be a list of them, or one a line. */
  List<Node> roots() throws IOException {
    List<Node> roots = new ArrayList<>();
    while (parser.nextToken() != null) {
      roots.addAll(parser.isExpectedStartArrayToken() ? objects("") : List.of(object()));
    }
    return roots;
  }

  private List<Node> objects(String member) throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      throw error("'" + member + "' must be a list");
    }
    List<Node> nodes = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      nodes.add(object());
    }
    return nodes;
  }

  private Node object() throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      throw error("expected a feature or a geometry, not " + quote(parser.getText()));
    }
    Node node = new Node(parser.currentTokenLocation().getLineNr(), tokenStart());
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String member = parser.currentName();
      int memberStart = tokenStart();
      if (parser.nextToken() == JsonToken.VALUE_NULL && !member.equals("properties")) {
        continue;
      }
      switch (member) {
        case "type" -> {
          node.typeStart = tokenStart();
          node.type = String.valueOf(scalar());
          node.typeEnd = tokenEnd();
        }
        case "id" -> node.id = scalar();
        case "properties" -> properties(node);
        case "geometry" -> node.children = List.of(object());
        case "features", "geometries" -> {
          node.listStart = memberStart;
          node.listOpen = tokenStart();
          node.children = objects(member);
        }
        case "coordinates" -> coordinates(node.lines);
        case "crs" -> {
          int start = tokenStart();
          parser.skipChildren();
          crs = new String(text.bytes, start, tokenEnd() - start, UTF_8);
        }
        default -> parser.skipChildren();
      }
    }
    node.end = tokenEnd();
    return node;
  }

  private void properties(Node node) throws IOException {
    int start = tokenStart();
    if (!parser.isExpectedStartObjectToken()) {
      // PHP writes an empty object as an empty list.
      boolean emptyList =
          parser.isExpectedStartArrayToken() && parser.nextToken() == JsonToken.END_ARRAY;
      if (!emptyList && !(parser.hasToken(JsonToken.VALUE_NULL) && start == tokenStart())) {
        throw error("'properties' must be an object or null");
      }
      node.colorSpot = new Edit(start, tokenEnd(), "{", Edit.NO_REGION, "}");
      return;
    }
    int end = start + 1;
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      propertyNames.add(name);
      parser.nextToken();
      int from = tokenStart();
      JsonToken kind = parser.currentToken();
      String value = scalar();
      end = tokenEnd();
      node.property = name.equals(wanted) ? value : node.property;
      if (value != null) {
        node.properties.put(name, kind == JsonToken.VALUE_STRING ? value : Values.guess(value));
      } else if (kind != JsonToken.VALUE_NULL) {
        String source = new String(text.bytes, from, end - from, UTF_8);
        node.properties.put(name, new Values.Markup("json", source, source));
      }
    }
    node.colorSpot = Edit.plain(end, end, end == start + 1 ? "" : ", ");
  }

  /**
   * Adds each list of positions in a value, at whatever depth, as the type may not be known yet.
   */
  private void coordinates(List<double[]> lines) throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      throw error("'coordinates' must be a list");
    }
    size = 0;
    list(lines);
  }

  /** Reads the rest of a list, and tells whether it was a position. */
  private boolean list(List<double[]> lines) throws IOException {
    if (parser.nextToken() != JsonToken.START_ARRAY && !parser.hasToken(JsonToken.END_ARRAY)) {
      position();
      return true;
    }
    int positions = 0;
    int lists = 0;
    for (; parser.isExpectedStartArrayToken(); parser.nextToken(), lists++) {
      positions += list(lines) ? 1 : 0;
    }
    if (!parser.hasToken(JsonToken.END_ARRAY) || (positions > 0 && positions < lists)) {
      throw error("a list of coordinates mixes positions, such as [4.9, 52.4], with other things");
    }
    if (positions > 0) {
      lines.add(Arrays.copyOf(points, size));
      size = 0;
    }
    return false;
  }

  private void position() throws IOException {
    double x = coordinate();
    parser.nextToken();
    double y = coordinate();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      parser.skipChildren();
    }
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
    }
    if (size == 0 || x != points[size - 2] || y != points[size - 1]) {
      points[size++] = x;
      points[size++] = y;
    }
  }

  private double coordinate() throws IOException {
    if (parser.hasToken(JsonToken.END_ARRAY)) {
      throw error("a position needs two numbers");
    }
    double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    if (!(Math.abs(value) <= LARGEST_COORDINATE)) {
      String kind = parser.hasToken(JsonToken.VALUE_STRING) ? "the text " : "";
      throw error("a coordinate must be a finite number, not " + kind + quote(parser.getText()));
    }
    return value;
  }

  /** Returns a string, number or boolean as the file spells it, or null for anything else. */
  private @Nullable String scalar() throws IOException {
    parser.skipChildren();
    JsonToken token = parser.currentToken();
    return token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : null;
  }

  private int tokenStart() {
    return (int) parser.currentTokenLocation().getByteOffset();
  }

  private int tokenEnd() throws IOException {
    parser.finishToken();
    return (int) parser.currentLocation().getByteOffset();
  }

  private FormatException error(String cause) {
    return text.error(parser.currentTokenLocation().getLineNr(), cause);
  }

  /** A collection, a feature or a geometry, with the byte offsets that writing it back needs. */
  static final class Node {
    final int line;
    final int start;
    int end;
    String type = "";
    int typeStart;
    int typeEnd;

    /** Where the member that lists the children starts, and where its bracket is. */
    int listStart;

    int listOpen;
    @Nullable String id;
    final Map<String, Object> properties = new LinkedHashMap<>();

    /** The property that was asked for as the name. */
    @Nullable String property;

    /** Where a color would go among the properties; null if there is no such member. */
    @Nullable Edit colorSpot;

    List<Node> children = List.of();

    /** Each list of positions, as x0, y0, x1, y1 and so on, with no point twice in a row. */
    final List<double[]> lines = new ArrayList<>(1);

    Node(int line, int start) {
      this.line = line;
      this.start = start;
    }
  }
}
