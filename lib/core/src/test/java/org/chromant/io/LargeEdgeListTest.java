package org.chromant.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.graph.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files so long that plain lines are read in blocks, with other lines among them. */
class LargeEdgeListTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void blocksAndSingleLinesGiveTheSameGraph(String lineEnd) throws IOException {
    List<String> odd =
        List.of("007", "0", "x", "999999999", "2147483648", "12345678901234567890123");
    Rng random = new Rng(1);
    GraphBuilder expected = Graph.builder();
    StringBuilder text = new StringBuilder();
    for (int line = 1; line <= 120_000; line++) {
      String u = Integer.toString(random.nextInt(line % 50 == 0 ? 900_000_000 : 5000));
      String v =
          line % 20_000 == 0 ? odd.get(line / 20_000 - 1) : Integer.toString(random.nextInt(5000));
      expected.addEdge(u, v);
      text.append(line % 45_001 == 0 ? "# a comment" + lineEnd + lineEnd : "");
      text.append(u).append(line % 3 == 0 ? '\t' : ' ').append(v).append(lineEnd);
    }
    assertThat(read(text.toString().stripTrailing()).checksum())
        .isEqualTo(expected.build().checksum());
  }

  @Test
  void anErrorAfterManyBlocksNamesItsLine() {
    String plain =
        IntStream.range(0, 700_000)
            .mapToObj(v -> v + " " + v / 2 + "\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read(plain + "7 8 nine\n" + plain)).hasMessageContaining("700001");
  }

  private Graph read(String text) throws IOException {
    return Graphs.read(Files.writeString(folder.resolve("edges.txt"), text, UTF_8));
  }
}
