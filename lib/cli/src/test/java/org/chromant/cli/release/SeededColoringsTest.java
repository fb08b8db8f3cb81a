package org.chromant.cli.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chromant.Algorithms;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Solver;
import org.chromant.instances.Generators;
import org.junit.jupiter.api.Test;

/** A published run of the paper's ants or of a baseline can be repeated with any later release. */
class SeededColoringsTest {
  private static final List<String> ANTS = List.of("mmgc", "antcol", "antdsatur");
  private static final List<String> BASELINES = List.of("greedy", "dsatur", "rlf");

  @Test
  void eachSeedGivesTheColoringThatWasReleased() throws IOException {
    try (InputStream released = getClass().getResourceAsStream("seeded-colorings.txt")) {
      assertThat(colorings())
          .containsExactlyInAnyOrderElementsOf(
              new String(released.readAllBytes(), UTF_8).lines().toList());
    }
  }

  private static List<String> colorings() {
    List<String> lines = new ArrayList<>();
    problems()
        .forEach(
            (title, problem) -> {
              for (String name : ANTS) {
                Solver ants = Algorithms.named(name).withIterations(12);
                lines.add(coloring(ants.withSeed(1), title, problem));
                lines.add(coloring(ants.withSeed(2), title, problem));
              }
              BASELINES.forEach(
                  name -> lines.add(coloring(Algorithms.named(name), title, problem)));
            });
    return lines;
  }

  private static Map<String, Problem> problems() {
    Graph queen = Generators.queen(8);
    return Map.of(
        "queen8_8", Problem.of(queen),
        "queen8_8 with two fixed",
            Problem.of(queen).withFixed(queen.name(0), 1).withFixed(queen.name(10), 1),
        "a dense graph", Problem.of(Generators.planted(90, 20, 0.6, 1)),
        "a sparse graph", Problem.of(Generators.planted(300, 6, 0.03, 2)));
  }

  private static String coloring(Solver solver, String title, Problem problem) {
    Coloring coloring = solver.solve(problem).coloring();
    return "%s: seed %s gives %s %s colors with the hash %08x"
        .formatted(
            solver.name(),
            solver.settings().get("seed"),
            title,
            coloring.colorCount(),
            Arrays.hashCode(coloring.toArray()));
  }
}
