package org.chromant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.chromant.instances.Generators;
import org.chromant.io.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableTest {
  private static final Path SAMPLES = Path.of(System.getProperty("chromant.root"), "data/samples");
  private static final Solver AUTO = Algorithms.auto().withIterations(30);
  private static final Problem FOUR = Problem.of(Graph.ofEdges("a-b c d"));

  @TempDir Path folder;

  @Test
  void aUniversityIsSpreadAndALateEnrollmentMovesOneExam() throws IOException {
    Path file = SAMPLES.resolve("synthetic-university.csv");
    Timetable first = Timetable.of(AUTO.solve(june(file).withSpread(false)));
    Result spread = AUTO.solve(june(file).withSpread());
    Timetable published = Timetable.of(spread);
    assertThat(spread.isComplete()).isTrue();
    assertThat(published.backToBack()).isLessThan(first.backToBack() / 4);
    assertThat(AUTO.withThreads(1).solve(june(file).withSpread()).coloring())
        .isEqualTo(spread.coloring());

    Map<String, String> slots = spread.coloring().toNamedMap();
    int mendable = 0;
    for (Slot slot : published.slots().subList(0, 4)) {
      List<String> pair =
          published.exams(slot).stream()
              .filter(exam -> !exam.matches(".*(405|304)"))
              .limit(2)
              .toList();
      String row = "late," + String.join(";", pair) + "\n";
      Problem late =
          june(Files.writeString(folder.resolve("late.csv"), Files.readString(file) + row));
      if (oneMoveMends(late, slots, pair, published.slots())) {
        mendable++;
        assertThat(Timetable.of(AUTO.solve(late.withKeep(slots).withSpread(false))).moves())
            .hasSize(1);
      }
    }
    assertThat(mendable).isPositive();
  }

  private static Problem june(Path enrollments) {
    return Problem.ofExams(Graphs.reader().readEnrollments(enrollments))
        .withSlots(SAMPLES.resolve("slots.csv"))
        .withTogether("MATH405", "LAWS405", "HIST304");
  }

  private static boolean oneMoveMends(
      Problem problem, Map<String, String> earlier, List<String> exams, List<Slot> slots) {
    for (String exam : exams) {
      for (Slot slot : slots) {
        Map<String, String> moved = new HashMap<>(earlier);
        moved.put(exam, slot.name());
        if (Verification.of(problem, moved).isValid()) {
          return true;
        }
      }
    }
    return false;
  }

  @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
  void aPlantedRepairMovesNoMoreThanWerePlanted(@ForAll @IntRange(min = 100, max = 400) int exams) {
    Result result = AUTO.solve(PlantedRepair.random(exams, 15, 0.3, exams / 4, exams));
    assertThat(result.isComplete()).isTrue();
    assertThat(Timetable.of(result).moves()).hasSizeLessThanOrEqualTo(exams / 4);
  }

  @Test
  void eachKindOfShortageIsPutInWords() {
    Problem weighed = FOUR.withWeights(Map.of("a", 7, "b", 6, "c", 6, "d", 1));
    assertThat(shortage(weighed.withCapacity(6.5)))
        .isEqualTo("'a' weighs 7, but no color holds more than 6.5");
    assertThat(shortage(weighed.withCapacity(10).withTogether("a", "c")))
        .isEqualTo("'a' and 'c' weigh 13 together, but no color holds more than 10");
    assertThat(shortage(weighed.withCapacity(9).withColors(2)))
        .isEqualTo("all 4 weigh 20 in total, but 2 colors can hold only 18");
    assertThat(shortage(weighed.withCapacity(11).withColors(2)))
        .isEqualTo(
            "'a', 'b' and 'c' weigh 6 or more each, but 2 colors can hold only 2 of that size");
    assertThat(shortage(weighed.withCapacity(12).withAllowed("a", "Mon").withAllowed("c", "Mon")))
        .isEqualTo("'a' and 'c' weigh 13 in total and must go in 'Mon', which can hold only 12");
  }

  private static String shortage(Problem problem) {
    Result result = AUTO.solve(problem);
    assertThat(result.isImpossible()).isTrue();
    return result.shortage().orElseThrow();
  }

  @Test
  void decimalWeightsFillACapacityExactly() {
    Problem tenths = FOUR.withWeights(Map.of("a", 0.1, "b", 0.1, "c", 0.2, "d", 0.2));
    assertThat(AUTO.solve(tenths.withCapacity(0.3)).colorCount()).isEqualTo(2);
  }

  @Test
  void contradictionsAreRefusedByName() {
    assertRefused(FOUR.withTogether("a", "c").withTogether("c", "b"), "'a' and 'b' clash");
    assertRefused(
        FOUR.withTogether("c", "d").withFixed(Map.of("c", 1, "d", 2)), "are fixed to '1' and '2'");
    assertRefused(
        FOUR.withTogether("c", "d").withAllowed("c", 1).withAllowed("d", 2), "no color is allowed");
    assertRefused(
        FOUR.withCapacity(1).withFixed(Map.of("c", 1, "d", 1)),
        "1 holds 2, but its capacity is 1 (c and d)");
    assertRefused(FOUR.withColors("x", "y").withKeep(Map.of("a", "z")), "to keep has 'z'");
    assertRefused(FOUR.withFixed("a", "Mon").withSpread(), "their order must be known");
  }

  private static void assertRefused(Problem problem, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AUTO.solve(problem))
        .withMessageContaining(cause);
  }

  @Test
  void colorsChooseAmongTheSlotsInAnyOrder() {
    List<Slot> week = List.of(new Slot("x", ""), new Slot("y", ""), new Slot("z", ""));
    assertThat(Timetable.of(AUTO.solve(FOUR.withColors(2).withSlots(week))).slots())
        .isEqualTo(week.subList(0, 2));
    Timetable ends = Timetable.of(AUTO.solve(FOUR.withSlots(week).withColors("z", "x")));
    assertThat(ends.carterCost()).isEqualTo(8);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FOUR.withSlots(week).withColors("x", "w"))
        .withMessageContaining("'w' is not one of the slots");
  }

  @Test
  void colorsThatAVertexMayNotTakeLeaveRoomForOthers() {
    Problem pair = Problem.of(Graph.ofEdges("a-b"));
    Problem timed =
        pair.withSlotLengths(Map.of("1", 60, "2", 60, "3", 180))
            .withDurations(Map.of("a", 120, "b", 120));
    assertThat(AUTO.solve(timed.withColors(4)).coloring().colorNames()).containsExactly("3", "4");
    Problem kept = pair.withKeep(Map.of("a", "Mon", "b", "Tue")).withForbidden("a", "Wed");
    assertThat(Timetable.of(AUTO.solve(kept.withColors(2))).moves()).isEmpty();
    assertRefused(
        pair.withColors(2).withForbidden("a", "Mon"), "'Mon' is forbidden, but is neither");
  }

  @Test
  void aValidColoringIsKeptEvenWithNoTime() {
    Problem path =
        Problem.of(Graph.ofEdges("a-b b-c c-d")).withKeep(Map.of("a", 1, "b", 2, "c", 3, "d", 4));
    Result result = Algorithms.auto().withTime(Duration.ofNanos(1)).solve(path.withAllowed("a", 1));
    assertThat(Timetable.of(result).moves()).isEmpty();
  }

  @Test
  void slotsWithNoOrderHaveNoCounts() {
    Timetable named = Timetable.of(FOUR, Map.of("a", "red", "b", "blue"));
    assertThat(named.leftOut()).containsExactly("c", "d");
    assertThatIllegalStateException().isThrownBy(named::backToBack).withMessageContaining("order");
  }

  @Test
  void spreadWorksOnALargeSparseGraphWithNoStudents() {
    Graph sparse = Generators.gnm(3000, 4000, 1);
    Result result = AUTO.solve(Problem.of(sparse).withColors(30).withSpread());
    assertThat(Timetable.of(result).carterCost()).isZero();
  }

  @Test
  void aRectangularMatrixIsReadAsItsColumns() {
    Graph wide =
        Graphs.parse(
            "%%MatrixMarket matrix coordinate pattern general\n2 4 4\n1 1\n1 3\n2 3\n2 4\n");
    assertThat(wide.checksum()).isEqualTo(Graph.ofEdges("1 2 3 4 1-3 3-4").checksum());
    Graph tall = Graphs.parse("%%MatrixMarket matrix array real general\n3 2\n1\n0\n0\n0\n2\n3\n");
    assertThat(tall).hasToString(tall.title() + ": 2 vertices, 0 edges");
    String path = "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n";
    Graph square =
        Graphs.reader()
            .withFormat("mtx-columns")
            .read(new ByteArrayInputStream(path.getBytes(StandardCharsets.UTF_8)), "path");
    assertThat(square.checksum()).isEqualTo(Graph.ofEdges("1 2 3 1-3").checksum());
  }
}
