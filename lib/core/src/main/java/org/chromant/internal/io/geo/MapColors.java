package org.chromant.internal.io.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.io.columns.side.ColoringTable;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Json;
import org.chromant.internal.io.text.Text;
import org.jspecify.annotations.Nullable;

/** Takes the colors out of a map that was written with them. */
public final class MapColors {
  private MapColors() {}

  /** Visits each region's line, name and color, which is empty if it has none. */
  public static void read(Text text, Graph graph, ColoringTable.ColorVisitor visitor) {
    Json root = Json.parse(text, Set.of("geometry"));
    List<Json> features = root.fields().getOrDefault("features", root).items();
    Set<String> properties = new LinkedHashSet<>();
    features.forEach(feature -> properties.addAll(propertiesOf(feature).fields().keySet()));
    // Where 'color' was taken, the colors went to color_2 or a later one.
    String color =
        properties.stream()
            .filter(name -> name.matches("color(?:_\\d)?"))
            .max(Comparator.naturalOrder())
            .orElseThrow(() -> text.input.error("no region of this map has the property 'color'"));
    List<String> names = names(features, null, properties);
    for (String property : properties) {
      List<String> other = names(features, property, properties);
      names = fit(other, graph) > fit(names, graph) ? other : names;
    }
    for (int region = 0; region < features.size(); region++) {
      Json feature = features.get(region);
      String label = propertiesOf(feature).nameIn(color);
      visitor.visit(feature.line(), names.get(region), label == null ? "" : label);
    }
  }

  private static List<String> names(
      List<Json> features, @Nullable String property, Set<String> properties) {
    List<GeoJsonParser.Node> regions = new ArrayList<>();
    for (Json feature : features) {
      var region = new GeoJsonParser.Node(feature.line(), 0);
      region.id = feature.nameIn("id");
      region.property = property == null ? null : propertiesOf(feature).nameIn(property);
      regions.add(region);
    }
    return GeoJsonNames.of(regions, property, properties, Input.named("map"));
  }

  /** Scores names as those that the graph was read with. One in its own place counts twice. */
  private static int fit(List<String> names, Graph graph) {
    return IntStream.range(0, names.size())
        .map(v -> !graph.contains(names.get(v)) ? 0 : graph.indexOf(names.get(v)) == v ? 2 : 1)
        .sum();
  }

  private static Json propertiesOf(Json feature) {
    return feature.fields().getOrDefault("properties", feature);
  }
}
