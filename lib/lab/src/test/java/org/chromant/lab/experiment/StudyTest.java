package org.chromant.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chromant.lab.experiment.ExperimentTest.refused;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.instances.Instance;
import org.chromant.instances.Instances;
import org.chromant.lab.internal.stats.PaperRow;
import org.chromant.lab.internal.stats.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class StudyTest {
  private static final String STALE = "the algorithm has changed: see data/results/study/README.md";

  @ParameterizedTest
  @MethodSource("questions")
  void noRunIsMissingOrHasFailed(String question) {
    List<Trial> trials = Study.runs(question).trials();
    boolean all = question.equals("all-graphs");

    assertThat(trials).noneMatch(Trial::isFailed);
    assertThat(Study.means(question).columnCount() - 1).isEqualTo(all ? 35 : 4);
    assertThat(trials).hasSize(Study.means(question).rowCount() * (all ? 35 * 3 : 4 * 30));
    assertThat(Study.effects(question).doubleColumn("low")).isNotEmpty().doesNotContainNull();
  }

  /** Each entrant once, on a graph that needs no file, and each with another seed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "combinations",
        "max-min",
        "strategies",
        "ants",
        "alpha",
        "beta",
        "rho",
        "ant-tabu",
        "all-graphs"
      })
  void aSampleOfTheRunsReplays(String question) {
    Graph graph = Instances.load(question.equals("all-graphs") ? "queen8_8" : "queen10_10");
    int turn = 0;
    for (List<Trial> seeds :
        Study.runs(question).forInstance(graph.title()).trials().stream()
            .collect(Collectors.groupingBy(Trial::label, TreeMap::new, Collectors.toList()))
            .values()) {
      Trial trial = seeds.get(turn++ % seeds.size());
      if (!trial.isFromOtherVersion()) {
        assertThat(trial.replay(graph).coloring()).as(STALE).isEqualTo(trial.coloring(graph));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "statsmodels-study.csv", numLinesToSkip = 3)
  void theFactorialEffectsAgreeWithStatsmodels(
      String change, double saved, double low, double high) {
    Table effects = Study.effects(change.contains("×") ? "interactions" : "four-changes");
    int row = effects.stringColumn("change").indexOf(change);

    assertThat(
            List.of("colors saved", "low", "high").stream()
                .mapToDouble(c -> effects.doubleColumn(c).get(row))
                .toArray())
        .containsExactly(new double[] {saved, low, high}, within(0.00501));
  }

  @Test
  void aSweepGathersItsValuesFromEveryPlan() {
    assertThat(Study.runs("rho").table().doubleColumn("rho").unique())
        .containsExactlyInAnyOrder(0.02, 0.04, 0.1, 0.5);
    refused(() -> Study.runs("gamma"), "it has four-changes");
  }

  @Test
  void theGraphsAreThoseThatTheRulePicks() {
    List<Instance> small =
        Instances.catalog().stream()
            .filter(graph -> graph.sets().contains("dimacs") && graph.vertexCount() <= 450)
            .toList();
    List<String> studied =
        Study.runs("all-graphs").trials().stream().map(Trial::instance).distinct().toList();

    assertThat(small).hasSize(86).extracting(Instance::name).containsAll(studied);
    for (Instance instance : small) {
      Graph graph = Instances.loadOrStandIn(instance.name());
      if (!graph.isStandIn()) {
        assertThat(studied.contains(instance.name()))
            .as(instance.name())
            .isEqualTo(Algorithms.rlf().solve(graph).colorCount() > instance.bestKnown());
      }
    }
  }

  @Test
  void theEffectsOverTheGraphsAgreeWithScipy() {
    List<String> scipy = PaperRow.resource("scipy-study.csv").lines().skip(2).toList();

    assertThat(Exports.csv(Study.effects("all-graphs")).lines())
        .containsExactlyInAnyOrderElementsOf(scipy);
  }

  @Test
  void eachVerdictRestsOnAllGraphsAndOnOneOfThoseEffects() {
    Table verdicts = Study.verdicts();
    String[] figures = {"wins", "ties", "losses", "colors saved", "low", "high"};

    assertThat(Exports.csv(verdicts.selectColumns(figures)).lines())
        .hasSize(18)
        .isSubsetOf(
            Exports.csv(Study.effects("all-graphs").selectColumns(figures)).lines().toList());
    assertThat(
            verdicts
                .intColumn("wins")
                .add(verdicts.intColumn("ties"))
                .add(verdicts.intColumn("losses")))
        .containsOnly(35.0);
  }

  static List<String> questions() {
    return Question.NAMES;
  }
}
