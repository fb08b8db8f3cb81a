package org.chromant.cli;

import static org.chromant.cli.PlanValues.list;
import static org.chromant.cli.PlanValues.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.instances.Instances;
import org.chromant.internal.run.Setting;
import org.chromant.io.GraphReader;
import org.chromant.io.Graphs;
import org.chromant.lab.experiment.GraphSets;

/** The graphs that a plan names: of the catalog, its sets, files, folders and globs. */
final class PlanInstances {
  private PlanInstances() {}

  /** Reads them in order. A graph that several entries bring is taken once. */
  static List<Graph> read(List<JsonNode> entries, Path plan) {
    List<Graph> graphs = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (JsonNode entry : entries) {
      for (Graph graph : read(entry, new PlanPaths(plan))) {
        if (seen.add(List.of(graph.title(), graph.checksum()))) {
          graphs.add(graph);
        }
      }
    }
    return graphs;
  }

  private static List<Graph> read(JsonNode entry, PlanPaths paths) {
    if (entry.isObject() && !entry.has("file")) {
      throw new IllegalArgumentException("an instance with options needs file = \"PATH\"");
    }
    String name = text("an instance", entry.isObject() ? entry.get("file") : entry);
    if (!entry.isObject() && !paths.isFile(name)) {
      if (Instances.isKnown(name)) {
        return List.of(Instances.load(name));
      }
      if (GraphSets.names().contains(name.toLowerCase(Locale.ROOT))) {
        return GraphSets.load(name);
      }
    }
    GraphReader reader = reader(entry);
    int distance = entry.has("distance") ? PlanValues.count("distance", entry.get("distance")) : 1;
    List<String> files = paths.expand(name);
    if (entry.has("name") && files.size() > 1) {
      throw new IllegalArgumentException(
          name + " stands for several files, which cannot share a name");
    }
    // Titled as the plan spells it, so that files of one name in two folders stay apart.
    return files.stream()
        .map(
            file ->
                Problem.of(reader.read(paths.resolve(file)))
                    .withDistance(distance)
                    .graph()
                    .withTitle(entry.has("name") ? text("name", entry.get("name")) : file))
        .toList();
  }

  private static GraphReader reader(JsonNode instance) {
    GraphReader reader = Graphs.reader();
    for (Map.Entry<String, JsonNode> option : instance.properties()) {
      String key = option.getKey();
      JsonNode value = option.getValue();
      reader =
          switch (key) {
            case "file", "name", "distance" -> reader;
            case "format" -> reader.withFormat(text(key, value));
            case "sheet" -> reader.withSheet(text(key, value));
            case "header" -> reader.withHeader(flag(key, value));
            case "names" -> reader.withNames(text(key, value));
            case "corners" -> reader.withCorners(flag(key, value));
            case "columns" ->
                reader.withColumns(
                    list(value).stream().map(v -> text(key, v)).toArray(String[]::new));
            default ->
                throw new IllegalArgumentException(
                    "an instance has no key '"
                        + key
                        + "'; it has file, name, format, columns, header, sheet, names, corners,"
                        + " distance");
          };
    }
    return reader;
  }

  private static boolean flag(String key, JsonNode value) {
    return Setting.flag(key).reader().apply(text(key, value));
  }
}
