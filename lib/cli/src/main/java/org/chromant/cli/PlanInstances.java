package org.chromant.cli;

import static org.chromant.cli.PlanValues.list;
import static org.chromant.cli.PlanValues.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.instances.Instances;
import org.chromant.internal.run.Setting;
import org.chromant.io.FormatException;
import org.chromant.io.GraphReader;
import org.chromant.io.Graphs;
import org.chromant.lab.experiment.GraphSets;
import org.jspecify.annotations.Nullable;

/** The graphs that a plan names: of the catalog, its sets, files, folders and globs. */
final class PlanInstances {
  private static final Pattern CALL =
      Pattern.compile(
          "(?:Graphs\\.reader\\(\\)\\.)?\\bwith(Format|Sheet|Header|Names|Corners|Columns|Assumption|Encoding|Delimiter|NeighborsWithin)\\b(?:\\(([^()]*)\\))?");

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
    if (entry.has("generator")) {
      return PlanFamily.read(entry);
    }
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
                Problem.of(read(reader, paths.resolve(file)))
                    .withDistance(distance)
                    .graph()
                    .withTitle(entry.has("name") ? text("name", entry.get("name")) : file))
        .toList();
  }

  /** Rewrites a refusal's advice, which names calls such as withHeader(true), as a plan's keys. */
  private static Graph read(GraphReader reader, Path file) {
    try {
      return reader.read(file);
    } catch (FormatException e) {
      String message = String.valueOf(e.getMessage());
      String advice =
          CALL.matcher(message)
              .replaceAll(call -> Matcher.quoteReplacement(asKey(call.group(1), call.group(2))));
      throw advice.equals(message)
          ? e
          : new IllegalArgumentException(
              advice + ". Such a key goes in the instance's table: {file = \"...\", KEY = VALUE}",
              e);
    }
  }

  private static String asKey(String option, @Nullable String value) {
    String key =
        Map.of("Assumption", "assume", "NeighborsWithin", "within")
            .getOrDefault(option, option.toLowerCase(Locale.ROOT));
    if (value == null || value.isEmpty()) {
      return key + " = ...";
    }
    return key + " = " + (value.contains("\", \"") ? "[" + value + "]" : value);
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
            case "columns" -> reader.withColumns(texts(key, value));
            case "delimiter" -> reader.withDelimiter(character(key, value));
            case "within" -> reader.withNeighborsWithin(PlanValues.number(key, value));
            case "assume" -> reader.withAssumption(texts(key, value));
            case "encoding" -> reader.withEncoding(charset(text(key, value)));
            default ->
                throw new IllegalArgumentException(
                    "an instance has no key '"
                        + key
                        + "'; it has file, name, format, columns, header, sheet, names, corners,"
                        + " within, delimiter, encoding, assume, distance; or else generator");
          };
    }
    return reader;
  }

  private static boolean flag(String key, JsonNode value) {
    return Setting.flag(key).reader().apply(text(key, value));
  }

  private static String[] texts(String key, JsonNode value) {
    return list(value).stream().map(one -> text(key, one)).toArray(String[]::new);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("there is no encoding '" + name + "'", e);
    }
  }

  private static char character(String key, JsonNode value) {
    if (text(key, value).length() != 1) {
      throw new IllegalArgumentException(key + " must be one character, not " + value);
    }
    return text(key, value).charAt(0);
  }
}
