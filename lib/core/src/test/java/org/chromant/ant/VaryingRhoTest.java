package org.chromant.ant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Trace.Column;
import org.chromant.instances.Generators;
import org.junit.jupiter.api.Test;

class VaryingRhoTest {
  private static final Graph GRAPH = Generators.gnp(60, 0.1, 1);
  private static final Colony MMGC = Mmgc.paper().withIterations(40);

  @Test
  void aConstantRuleIsTheSettingInEveryRespect() {
    Result fixed = MMGC.withRho(0.04).solve(GRAPH);
    Result ruled = MMGC.withRho(0.9).withRho(now -> 0.04).solve(GRAPH);

    for (Column column :
        List.of(Column.MEAN_COLORS, Column.TAU_MIN, Column.TAU_MAX, Column.BRANCHING)) {
      assertThat(ruled.trace().values(column)).containsExactly(fixed.trace().values(column));
    }
    assertThat(MMGC.withRho(now -> 0.5).withRho(0.04).settings()).isEqualTo(MMGC.settings());
  }

  @Test
  void theLimitsAndTheUpdateFollowTheRate() {
    Result run =
        MMGC.withRho(now -> now.iteration() <= 20 ? 5 * now.rho() : now.rho())
            .withColumn("ceiling", now -> now.best().score() / now.rho())
            .withColumn("step", now -> (double) now.iteration())
            .solve(GRAPH);

    assertThat(run.trace().values("rho")).startsWith(0.2).endsWith(0.04);
    assertThat(run.trace().values("ceiling")).containsExactly(run.trace().values(Column.TAU_MAX));
    assertThat(run.trace().values("step")).containsExactly(run.trace().values(Column.ITERATION));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MMGC.withRho(now -> 0.5 * (double) now.iteration()).solve(GRAPH))
        .withMessageContaining("1.5 for iteration 3");
    assertThatIllegalArgumentException().isThrownBy(() -> MMGC.withColumn("Seconds", now -> 1));
  }

  @Test
  void diversityIsTheShareOfTheBestAntsPairsThatOthersSplit() {
    Result run =
        MMGC.withIterations(3).withColumn("plain", VaryingRhoTest::splitShare).solve(GRAPH);

    assertThat(run.trace().values(Column.DIVERSITY))
        .containsExactly(run.trace().values("plain"), within(1e-12));
  }

  private static double splitShare(ColonyState now) {
    int[] best = now.ants().get(0).colors;
    double pairs = 0;
    double split = 0;
    for (ScoredColoring other : now.ants().subList(1, now.ants().size())) {
      for (int u = 0; u < best.length; u++) {
        for (int v = 0; v < u; v++) {
          pairs += best[u] == best[v] ? 1 : 0;
          split += best[u] == best[v] && other.colors[u] != other.colors[v] ? 1 : 0;
        }
      }
    }
    return split / pairs;
  }
}
