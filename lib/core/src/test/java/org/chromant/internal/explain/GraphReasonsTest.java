package org.chromant.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.instances.Generators;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.run.Proof;
import org.chromant.internal.run.Proof.Kind;
import org.junit.jupiter.api.Test;

/** The words for each count, when no search finds a smaller reason in the time. */
class GraphReasonsTest {
  private static final Graph BOARD = Generators.queen(8);
  private static final int[] ALL = IntStream.range(0, 64).toArray();

  @Test
  void anExactCoverSaysHowLargeTheClassesWouldBe() {
    assertThat(words(new Proof(Kind.EXACT_COVER, 9, ALL, 92, 8)))
        .contains("No more than 8 of the 64", "exactly 8", "only 92 sets", "no 8 of those");
    assertThat(words(new Proof(Kind.EXACT_COVER, 14, ALL, 300, 5)))
        .contains("with 13 colors each would need at least 4", "300 maximal sets");
  }

  @Test
  void weightsAreShownToPassAWholeNumber() {
    assertThat(words(Proof.byDivision(Kind.WEIGHTS, ALL, 8_000_439, 1_000_000)))
        .contains("add up to 8.0004,", "So 8 colors cannot");
  }

  private static String words(Proof proof) {
    Wording wording = new Wording(Requirements.onVertices(BOARD), null);
    Argument argument =
        new GraphReasons(Adjacency.of(BOARD), wording, new Effort(() -> true))
            .explain(proof, proof.colors());
    assertThat(argument.witness().isMinimal()).isFalse();
    return argument.text();
  }
}
