package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.chromant.Chromant;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.ant.Mmgc;
import org.chromant.instances.Generators;
import org.chromant.lab.internal.Html;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;

class TablesTest {
  @Test
  void colorsCountFromOne() {
    Coloring coloring = Coloring.of(Graph.ofEdges("a-b b-c"), 0, 1, 0);
    assertThat(Tables.of(coloring).intColumn("color").asList()).containsExactly(1, 2, 1);
    assertThat(Tables.classes(coloring).stringColumn("vertices").asList())
        .containsExactly("a, c", "b");
  }

  @Test
  void aProblemsAnswerShowsItsOwnColorNamesAndWhatIsLeftOut() {
    Result result =
        Chromant.color(
            Problem.of(Graph.ofEdges("a-b b-c c-a"))
                .withColors("<Mon>", "Tue")
                .withFixed("a", "Tue")
                .withWeights(Map.of("b", 2.5)));
    assertThat(Tables.of(result.coloring()).stringColumn("color").asList())
        .containsExactly("Tue", "<Mon>", "");
    assertThat(Tables.classes(result).doubleColumn("weight").asList()).containsExactly(2.5, 1.0);
    assertThat(Cards.of(result)).contains("left out, proved impossible");
    assertThat(Drawings.of(result).svg()).contains("&lt;Mon&gt;", "2: Tue");
  }

  @Test
  void aColumnTakesTheNarrowestTypeThatHoldsItsValues() {
    var builder = Tables.withColumns("whole", "real", "text").row(1, 1, 1).row(null, 0.5, "x");
    assertThat(builder.build("").types())
        .containsExactly(ColumnType.INTEGER, ColumnType.DOUBLE, ColumnType.STRING);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.row(1))
        .withMessageContaining("[whole, real, text]");
  }

  @Test
  void aLongTraceShowsItsEndsAndItsLength() {
    Table trace = Tables.of(Mmgc.paper().withIterations(77).solve(Generators.queen(3)).trace());
    assertThat(Html.table(trace)).contains(">77</td>", "77 rows").doesNotContain(">40</td>");
  }

  @Test
  void htmlEscapesTextAndRoundsNumbers() {
    Table table =
        Tables.withColumns("<i>", "x").row("</script>", 1 / 3.0).row("", 123456.7).build("<b>");
    assertThat(Html.table(table))
        .contains("&lt;/script&gt;", ">0.3333<", ">123457<")
        .doesNotContain("<i>", "<b>");
  }
}
