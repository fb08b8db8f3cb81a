package org.chromant.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.lab.experiment.GraphFamily;

/** A plan's instance that names a generator, and so stands for a family of graphs. */
final class PlanFamily {
  private record Generator(List<String> numbers, Function<GraphFamily.Point, Graph> make) {}

  private static final Map<String, Generator> GENERATORS =
      new TreeMap<>(
          Map.of(
              "gnp",
                  new Generator(
                      List.of("n", "p"),
                      at -> Generators.gnp(at.whole("n"), at.get("p"), at.seed())),
              "gnm",
                  new Generator(
                      List.of("n", "m"),
                      at -> Generators.gnm(at.whole("n"), at.whole("m"), at.seed())),
              "planted",
                  new Generator(
                      List.of("n", "k", "p"),
                      at ->
                          Generators.planted(at.whole("n"), at.whole("k"), at.get("p"), at.seed())),
              "leighton",
                  new Generator(
                      List.of("n", "k", "m"),
                      at ->
                          Generators.leighton(
                              at.whole("n"), at.whole("k"), at.whole("m"), at.seed())),
              "geometric",
                  new Generator(
                      List.of("n", "r"),
                      at -> Generators.geometric(at.whole("n"), at.get("r"), at.seed())),
              "powerLaw",
                  new Generator(
                      List.of("n", "m"),
                      at -> Generators.powerLaw(at.whole("n"), at.whole("m"), at.seed())),
              "map", new Generator(List.of("n"), at -> Generators.map(at.whole("n"), at.seed()))));

  private PlanFamily() {}

  static List<Graph> read(JsonNode entry) {
    String name = PlanValues.text("generator", entry.get("generator"));
    Generator generator = GENERATORS.get(name);
    if (generator == null) {
      throw new IllegalArgumentException(
          "there is no generator '"
              + name
              + "'; choose from "
              + String.join(", ", GENERATORS.keySet()));
    }
    Set<String> keys = new TreeSet<>();
    entry.fieldNames().forEachRemaining(keys::add);
    keys.removeAll(Set.of("generator", "samples"));
    if (!keys.equals(Set.copyOf(generator.numbers()))) {
      throw new IllegalArgumentException(
          "%s takes %s and, if you like, samples; this instance has %s"
              .formatted(name, String.join(", ", generator.numbers()), keys));
    }
    GraphFamily family = GraphFamily.of(generator.make());
    for (String key : generator.numbers()) {
      family =
          family.vary(
              key,
              PlanValues.list(entry.get(key)).stream()
                  .map(value -> PlanValues.number(key, value))
                  .toList());
    }
    if (entry.has("samples")) {
      family = family.withSamples(PlanValues.count("samples", entry.get("samples")));
    }
    return family.graphs().stream()
        .map(graph -> graph.withTitle(name + " " + graph.title()))
        .toList();
  }
}
