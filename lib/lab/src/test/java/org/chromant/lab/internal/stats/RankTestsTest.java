package org.chromant.lab.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chromant.lab.experiment.Fixtures.runScripts;
import static org.chromant.lab.experiment.Fixtures.scripted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chromant.lab.experiment.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class RankTestsTest {
  /** Each row has x, y, U, p and Holm's p. */
  private static final List<String[]> SCIPY =
      PaperRow.resource("scipy.csv").lines().skip(3).map(line -> line.split(",", -1)).toList();

  @Test
  void testAndEffectSizeAgreeWithScipy() {
    assertThat(SCIPY).hasSize(16);
    for (String[] row : SCIPY) {
      double[] x = numbers(row[0]);
      double[] y = numbers(row[1]);
      double shareWorse = Double.parseDouble(row[2]) / x.length / y.length;
      assertThat(RankTests.effectSize(x, y)).as(row[0]).isCloseTo(1 - shareWorse, within(1e-12));
      assertThat(RankTests.pValue(x, y)).as(row[0]).isCloseTo(numbers(row[3])[0], within(1e-9));
      assertThat(RankTests.pValue(y, x)).as(row[0]).isCloseTo(numbers(row[3])[0], within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"700, 630, 662, 0.0013551926264726234", "5000, 4500, 4560, 0.039793034802058765"})
  void thousandsOfTiesAgreeWithScipy(int seeds, int lowInX, int lowInY, double p) {
    double[] x = IntStream.range(0, seeds).mapToDouble(i -> i < lowInX ? 1 : 2).toArray();
    double[] y = IntStream.range(0, seeds).mapToDouble(i -> i < lowInY ? 1 : 2).toArray();

    assertThat(RankTests.pValue(x, y)).isCloseTo(p, within(1e-9));
  }

  @Test
  void holmAgreesWithStatsmodels() {
    assertThat(RankTests.holm(column(3))).containsExactly(column(4), within(1e-12));
  }

  @Test
  void theTableCorrectsForItsOwnRowsAndRanksFailuresLast() {
    Results results =
        runScripts(
            5,
            scripted("few", 2, 2, 2, 2, 2),
            scripted("many", 3, 3, 3, 3, 3),
            scripted("broken", 0, 0, 0, 0, 0));
    // Two of the 252 ways to choose five of ten runs are this uneven.
    double p = 2 / 252.0;

    Table all = results.rankTests();
    assertThat(all.doubleColumn("p (Holm)").asDoubleArray())
        .containsExactly(new double[] {3 * p, 3 * p, 3 * p}, within(1e-9));
    assertThat(all.stringColumn("better at 5%")).containsExactly("few", "few", "many");

    Table some = results.rankTestsAgainst("many");
    assertThat(some.stringColumn("first")).containsExactly("few", "broken");
    assertThat(some.doubleColumn("effect size A")).containsExactly(1.0, 0.0);
    assertThat(some.doubleColumn("p (Holm)").get(0)).isCloseTo(2 * p, within(1e-9));
  }

  private static double[] column(int index) {
    return SCIPY.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
