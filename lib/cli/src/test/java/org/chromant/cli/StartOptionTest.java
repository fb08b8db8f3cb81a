package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.cli.CommandsTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chromant.cli.CommandsTest.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartOptionTest {
  @TempDir Path folder;

  @Test
  void aStoredColoringOfAnyFormatIsNeverLost() {
    for (String name : new String[] {"best.csv", "best.json", "best.sol", "best.xlsx"}) {
      Path best = folder.resolve(name);
      run("solve", "queen6_6", "--target", 7, "--iterations", 500, "-o", best);
      Outcome outcome = run("solve", "queen6_6", "--algorithm", "greedy", "--start", best);
      assertThat(outcome.out()).contains(": 7 colors");
      assertThat(outcome.err()).doesNotContain("repaired");
      assertThat(run("solve", "queen6_6", "--start", best, "-o", best).err())
          .contains("never overwritten");
    }
  }

  @Test
  void aFaultyStartIsRepairedWithANotice() throws IOException {
    Path graph = file("graph.csv", "source,target\na,b\nb,c\nc,a\nc,d\n");
    Path start = file("start.csv", "vertex,color\na,red\nb,red\nc,blue\ngone,red\n");
    Outcome outcome = run("solve", graph, "--start", start);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains("3 colors, optimal");
    assertThat(outcome.err()).contains("'gone'", "1 conflict and 1 uncolored vertex", "repaired");
  }

  @Test
  void aStartOfAnotherGraphIsRefused() throws IOException {
    Outcome outcome =
        run("solve", "myciel3", "--start", file("start.json", "{\"ann\": 1, \"bob\": 2}"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("start.json", "no vertex of myciel3", "'ann' and 'bob'");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
