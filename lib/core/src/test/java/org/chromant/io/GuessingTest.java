package org.chromant.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.TestGraphs;
import org.chromant.internal.graph.Rng;

/**
 * Small tables are the easiest to take for one another. Each must read as it was meant, or else the
 * error or a notice must name the option that settles it.
 */
class GuessingTest {
  private static final List<List<String>> NAMES =
      List.of(
          List.of("0", "1", "2", "3", "4", "5"),
          List.of("1", "2", "3", "4", "5", "6"),
          List.of("a", "x", "y", "e", "p", "c"),
          List.of("v1", "v2", "v3", "v4", "v5", "v6"),
          List.of("Art", "Law", "Math", "Drama", "Latin", "Music"));
  private static final List<String> DELIMITERS = List.of(" ", "\t", ",", ";");

  @Property(seed = "7", tries = 1000, shrinking = ShrinkingMode.OFF)
  void edgeRows(@ForAll long seed) {
    Rng random = new Rng(seed);
    List<String> names = pick(NAMES, random);
    int extras = random.nextInt(3);
    GraphBuilder meant = Graph.builder();
    List<List<String>> rows = new ArrayList<>();
    for (int count = 1 + random.nextInt(7); count > 0; count--) {
      int u = random.nextInt(6);
      List<String> row =
          new ArrayList<>(List.of(names.get(u), names.get((u + 1 + random.nextInt(5)) % 6)));
      meant.addEdge(row.get(0), row.get(1));
      IntStream.range(0, extras).forEach(extra -> row.add(Integer.toString(random.nextInt(4))));
      rows.add(row);
    }
    check(rows, meant.build(), random);
  }

  @Property(seed = "8", tries = 1000, shrinking = ShrinkingMode.OFF)
  void matrices(@ForAll long seed) {
    Rng random = new Rng(seed);
    Graph shape = TestGraphs.random(3 + random.nextInt(4), 0.6, seed);
    boolean above = random.nextInt(2) == 0;
    List<String> names = pick(NAMES, random).subList(0, shape.vertexCount());
    boolean beside = random.nextInt(2) == 0 && (above || !names.contains("1"));
    GraphBuilder meant = Graph.builder(above || beside ? 0 : names.size());
    List<List<String>> rows = new ArrayList<>();
    if (above) {
      rows.add(new ArrayList<>(beside ? List.of("name") : List.of()));
      rows.get(0).addAll(names);
    }
    for (int u = 0; u < names.size(); u++) {
      List<String> row = new ArrayList<>(beside ? List.of(names.get(u)) : List.of());
      for (int v = 0; v < names.size(); v++) {
        row.add(shape.adjacent(u, v) ? "1" : "0");
      }
      rows.add(row);
      meant.addVertex(above || beside ? names.get(u) : Integer.toString(u + 1));
    }
    shape.forEachEdge(meant::addEdge);
    check(rows, meant.build(), random);
  }

  private static void check(List<List<String>> rows, Graph meant, Rng random) {
    String delimiter = pick(DELIMITERS, random);
    String text = String.join("\n", rows.stream().map(row -> String.join(delimiter, row)).toList());
    try {
      Graph read = Samples.read("g.txt", text);
      if (!read.checksum().equals(meant.checksum())) {
        assertThat(String.join("\n", read.notices()))
            .as("%s%nread as %s", text, Samples.describe(read))
            .contains("withHeader(false)");
      }
    } catch (FormatException e) {
      assertThat(e).as(text).hasMessageContaining("Graphs.reader().with");
    }
  }

  private static <T> T pick(List<T> choices, Rng random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
