package org.chromant.internal.io.geo;

import static org.chromant.internal.text.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.io.geo.GeoJsonParser.Node;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Json;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.map.Borders;
import org.chromant.internal.map.SourcedRegions;
import org.chromant.internal.map.SourcedRegions.Edit;
import org.chromant.internal.map.SourcedRegions.Source;
import org.chromant.internal.map.SourcedRegions.Span;
import org.chromant.internal.text.Phrases;

/** GeoJSON as a map: each feature is a vertex, and those that share a border are joined. */
public final class GeoJsonReader {

  private final Text text;
  private final GeoJsonParser file;
  private final List<Node> regions = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<Span> features = new ArrayList<>();
  private int unclosedRings;
  private int flatRings;
  private int pointsAndLines;

  private GeoJsonReader(Text text, GeoJsonParser file) {
    this.text = text;
    this.file = file;
  }

  /**
   * Reads a map. Notices go to {@code text.input}, so pass the result to its {@code finish}. The
   * graph keeps its shapes and the text, for drawing and for writing back.
   */
  public static Graph read(Text text, ReadOptions options) {
    return Json.stream(
            text, parser -> parse(text, new GeoJsonParser(text, parser, options.names())))
        .build(options);
  }

  private static GeoJsonReader parse(Text text, GeoJsonParser file) throws IOException {
    GeoJsonReader reader = new GeoJsonReader(text, file);
    List<Node> roots = file.roots();
    roots.forEach(root -> reader.addRoot(root, roots.size() == 1));
    return reader;
  }

  private void addRoot(Node root, boolean alone) {
    if (root.type.equals("Topology")) {
      throw text.error(root.line, "this is TopoJSON; convert it to GeoJSON first");
    }
    // A lone collection of geometries is how some tools export regions that have no properties.
    boolean geometries = alone && root.type.equals("GeometryCollection") && root.listOpen > 0;
    boolean listsFeatures =
        root.type.equals("FeatureCollection") || (root.type.isEmpty() && root.listOpen > 0);
    if (!geometries && !listsFeatures) {
      addRegion(root);
      return;
    }
    if (geometries) {
      // Only features can hold a color.
      edits.add(Edit.plain(root.typeStart, root.typeEnd, "\"FeatureCollection\""));
      edits.add(Edit.plain(root.listStart, root.listOpen, "\"features\": "));
    }
    root.children.forEach(this::addRegion);
  }

  private void addRegion(Node node) {
    int region = regions.size();
    regions.add(node);
    int first = edits.size();
    Edit spot = node.colorSpot;
    if (!isFeature(node)) {
      String feature = "{\"type\": \"Feature\", \"properties\": {";
      edits.add(new Edit(node.start, node.start, feature, region, "}, \"geometry\": "));
      edits.add(Edit.plain(node.end, node.end, "}"));
    } else if (spot == null) {
      int inside = node.start + 1;
      edits.add(new Edit(inside, inside, "\"properties\": {", region, "}, "));
    } else {
      edits.add(new Edit(spot.from(), spot.to(), spot.before(), region, spot.after()));
    }
    features.add(new Span(node.start, node.end, List.copyOf(edits.subList(first, edits.size()))));
  }

  private static boolean isFeature(Node node) {
    return node.type.equals("Feature") || (node.type.isEmpty() && !node.children.isEmpty());
  }

  private Graph build(ReadOptions options) {
    double[][][] rings = new double[regions.size()][][];
    for (int region = 0; region < rings.length; region++) {
      Node node = regions.get(region);
      List<double[]> found = new ArrayList<>();
      (isFeature(node) ? node.children : List.of(node)).forEach(shape -> addRings(shape, found));
      rings[region] = found.toArray(double[][]::new);
    }
    long shapeless = Arrays.stream(rings).filter(region -> region.length == 0).count();
    if (shapeless == rings.length) {
      String found = pointsAndLines > 0 ? "only points and lines" : "none";
      throw text.input.error("a map needs polygons, and this file has " + found);
    }
    GraphBuilder builder = Graph.builder();
    GeoJsonNames.of(regions, options.names(), file.propertyNames, text.input)
        .forEach(builder::addVertex);
    notice(unclosedRings, "open ring", "closed");
    notice(flatRings, "ring", "of fewer than three points ignored");
    notice(pointsAndLines, "shape", "ignored: points and lines have no borders");
    notice(shapeless, "feature", "without a polygon kept, with no neighbors");
    edits.sort(Comparator.comparingInt(Edit::from));
    Span whole = new Span(0, text.bytes.length, edits);
    var source =
        new Source(text.bytes, whole, features, file.crs, file.propertyNames, freeColorProperty());
    var map = new SourcedRegions(rings, isGeographic(rings), source);
    Borders.Doubts doubts =
        Borders.find(map, options.corners(), options.within(), builder::addEdge);
    notice(doubts.overlaps(), "pair", "of overlapping regions taken as neighbors");
    String gap = String.format(Locale.ROOT, "%.2g", doubts.widestGap());
    notice(doubts.nearBorders(), "border", "found between lines that are up to " + gap + " apart");
    notice(doubts.withinReach(), "more pair", "of regions joined by --within");
    Graph graph = builder.build();
    if (graph.edgeCount() == 0 && rings.length - shapeless > 1) {
      text.input.notice("no two regions share a border, so none are neighbors");
    }
    Attributes.Builder properties = new Attributes.Builder();
    for (int region = 0; region < rings.length; region++) {
      properties.putAll(region, regions.get(region).properties);
    }
    Metadata metadata = Metadata.NONE.withLabelKey(options.names());
    return map.attachTo(metadata.withVertices(properties.build(), graph).attachTo(graph));
  }

  private void addRings(Node shape, List<double[]> rings) {
    switch (shape.type) {
      case "Polygon", "MultiPolygon" -> shape.lines.forEach(line -> addRing(line, rings));
      case "GeometryCollection" -> shape.children.forEach(part -> addRings(part, rings));
      case "Point", "MultiPoint", "LineString", "MultiLineString" -> pointsAndLines++;
      case "" -> throw text.error(shape.line, "expected GeoJSON, but this object has no 'type'");
      default ->
          throw text.error(
              shape.line,
              "expected a geometry such as 'Polygon' or 'MultiPolygon', not " + quote(shape.type));
    }
  }

  private void addRing(double[] line, List<double[]> rings) {
    boolean closed = line[0] == line[line.length - 2] && line[1] == line[line.length - 1];
    if (line.length / 2 - (closed ? 1 : 0) < 3) {
      flatRings++;
    } else if (closed) {
      rings.add(line);
    } else {
      double[] ring = Arrays.copyOf(line, line.length + 2);
      System.arraycopy(line, 0, ring, line.length, 2);
      rings.add(ring);
      unclosedRings++;
    }
  }

  /** Letter case does not count, because most GIS tables ignore it. */
  private String freeColorProperty() {
    Set<String> taken = new HashSet<>();
    file.propertyNames.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    String name = Attributes.numbered("color", key -> !taken.contains(key));
    if (!name.equals("color")) {
      text.input.notice("the property 'color' is taken, so GeoJSON output will use '" + name + "'");
    }
    return name;
  }

  /** The standard says degrees, but older files name other systems, and many just use them. */
  private boolean isGeographic(double[][][] regionRings) {
    for (double[][] rings : regionRings) {
      for (double[] ring : rings) {
        for (int i = 0; i < ring.length; i += 2) {
          // Maps of the Pacific run past 180, and rounding can run past a pole.
          if (Math.abs(ring[i]) > 361 || Math.abs(ring[i + 1]) > 90.1) {
            return false;
          }
        }
      }
    }
    return file.crs == null || file.crs.matches("(?s).*(CRS:?8[34]|\\D4\\d{3}\\D).*");
  }

  private void notice(long count, String noun, String rest) {
    if (count > 0) {
      text.input.notice(Phrases.count(count, noun) + " " + rest);
    }
  }
}
