package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.cli.CommandsTest.Outcome;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.table.Workbooks;
import org.chromant.internal.io.text.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that exams offices have, and the tables that they bring. */
class ExamsOfficeTest {
  private static final Path TABLES =
      Shell.ROOT.resolve("lib/cli/src/test/resources/org/chromant/cli/timetables");
  private static final Path SAMPLES = Shell.ROOT.resolve("data/samples");
  private static final String UNIVERSITY = "solve synthetic-university.csv --iterations 20 ";
  private static final String WEEK =
      "slot,day,start,end\nM1,Mon,9:00,10:30\nM2,Mon,11:00,12:30\nM3,Mon,14:00,17:00\nT1,Tue,9:00,10:30\nW1,Wed,9:00,12:00\n";

  @TempDir Path folder;

  /** Finds each file among those that the test wrote, the fixtures and the samples. */
  private Outcome run(String line) {
    return CommandsTest.run(
        Stream.of(line.split(" ", -1))
            .map(word -> word.matches(".*\\.(csv|xlsx)") ? find(word) : word)
            .toArray());
  }

  private Path find(String name) {
    return Stream.of(folder, TABLES, SAMPLES)
        .map(place -> place.resolve(name))
        .filter(Files::exists)
        .findFirst()
        .orElse(folder.resolve(name));
  }

  private JsonNode json(String line) throws IOException {
    return new ObjectMapper().readTree(run(line + " --json").out());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void twoHallsAtOneTimeAreOneSlot() throws IOException {
    Outcome solved = run("solve exams.csv --slots slots-two-halls.csv --weights students");
    assertThat(solved.err()).contains("5 rows make 3 slots", "'room'");
    assertThat(solved.out()).doesNotContain("S2", "S4");
    write("draft.csv", "Algebra,S1\nBiology,S2\n");
    assertThat(run("verify exams.csv draft.csv --slots slots-two-halls.csv").out())
        .contains("S2 is not one of the slots");
  }

  @Test
  void slotsThatOverlapOrAreRoomsAreRefused() {
    run("solve exams.csv --slots slots-overlap.csv").assertRefused("'A' and 'B' overlap");
    run("solve exams.csv --slots rooms.csv").assertRefused("these are rooms");
    assertThat(run("solve exams.csv --rooms rooms.csv").err()).contains("not to rooms");
  }

  @Test
  void whatATableLeavesUnusedDrawsANotice() throws IOException {
    Outcome indexed = run("solve exams.csv --slots slots-with-index.csv");
    assertThat(indexed.status()).isZero();
    assertThat(indexed.err()).contains("not read: the column 'slot_index'");
    write("week.csv", "slot,minutes\nM1,90\n");
    write("none.csv", "exam,slot\n");
    assertThat(run("solve exams.csv --slots week.csv --fixed none.csv").err())
        .contains("minutes are not used", "has no rows");
  }

  @Test
  void aTimetableIsKeptByItsIdsAndInItsCodePage() throws IOException {
    assertThat(run("solve exams.csv --slots slots.csv --keep keep-by-id.csv").out())
        .contains("Moved: 0");
    String russian = "solve exams.csv --slots slots-russian.csv --keep keep-cp1251.csv";
    assertThat(run(russian).err()).contains("Windows-1252", "--encoding");
    assertThat(run(russian + " --encoding windows-1251").out()).contains("Moved: 0");
  }

  @Test
  void aRepairOpensAsManySlotsAsSaveMoves() throws IOException {
    assertThat(json("solve new-core.csv --keep new-core-before.csv --iterations 100").get("moves"))
        .hasSize(10);
  }

  @Test
  void theReasonToStopAgreesWithTheClaim() throws IOException {
    JsonNode star = json("solve star.csv --keep star-before.csv --allowed star-allowed.csv");
    assertThat(star.get("stopReason").asText().equals("optimal"))
        .isEqualTo(star.get("optimal").asBoolean());
  }

  @Test
  void numbersAreLabelsOnlyOnABareGraph() throws IOException {
    String check = "verify path.csv path-in-slot-7.csv --colors 3";
    assertThat(run(check).status()).isZero();
    assertThat(run(check + " --capacity 9").out()).contains("7 is not one of the colors 1 to 3");
    write("two.csv", "student,exam\nAl,a\nAl,b\nBo,c\nBo,d\n");
    assertThat(run(check.replace("path.csv", "two.csv")).out())
        .contains("7 is not one of the slots");
  }

  @Test
  void anExamThatFitsNowhereDoesNotStopTheSavingOfSlots() {
    assertThat(run(UNIVERSITY + "--weights one-huge-exam.csv --capacity 4000").out())
        .contains(
            "20 slots, 1 exam left out",
            "'MATH405' needs 5000 seats, but no slot holds more than 4000")
        .doesNotContain("weigh", "vertices");
  }

  @Test
  void threeExamsOnADayAreCountedAvoidedAndForbidden() throws IOException {
    String slots = " --slots week.csv --weights students";
    Files.copy(SAMPLES.resolve("slots.csv"), folder.resolve("week.csv"));
    assertThat(json(UNIVERSITY + "--no-spread -o first.csv" + slots).get("threeOrMoreADay").asInt())
        .isPositive();
    assertThat(run("verify synthetic-university.csv first.csv --per-day 2" + slots).out())
        .contains("not valid", "sits 3 exams on ");
    assertThat(
            json(UNIVERSITY + "--no-spread --per-day 2" + slots).get("threeOrMoreADay").asInt(-1))
        .isZero();
    assertThat(run(UNIVERSITY + slots.strip()).out())
        .contains("three or more exams on a day: 0")
        .doesNotContain("optimal");
    assertThat(run(UNIVERSITY + "--per-day 1 --colors 6" + slots).out())
        .contains("Proved impossible");
    run(UNIVERSITY + "--per-day 2 --colors 30").assertRefused("slots with days");
  }

  @Test
  void lengthsAndForbiddenDaysAreKeptAndChecked() throws IOException {
    write("week.csv", WEEK);
    write("minutes.csv", "exam,minutes\nAlgebra,180\nBiology,1:30\n");
    write("not.csv", "exam,day\nAlgebra,Mon\nBiology,Mon\n");
    String rules = " --slots week.csv --durations minutes.csv --durations 60 --forbidden not.csv";
    JsonNode slots = json("solve exams.csv" + rules).get("coloring");
    assertThat(List.of(slots.get("Algebra").asText(), slots.get("Biology").asText()))
        .containsExactly("W1", "T1");
    write("draft.csv", "Algebra,T1\nBiology,M3\n");
    assertThat(run("verify exams.csv draft.csv" + rules).out())
        .contains(
            "Algebra has T1, which lasts 90 minutes, but needs 180",
            "Biology has M3, but is forbidden Mon");
    write("minutes.csv", "exam,minutes\nAlgebra,240\n");
    run("solve exams.csv" + rules)
        .assertRefused("'Algebra' is 240 minutes long, which leaves it no slot");
    write("not.csv", "exam,day\nAlgebra,Munday\n");
    run("verify exams.csv draft.csv" + rules)
        .assertRefused("'Munday' is forbidden, but is neither");
  }

  @Test
  void aRepairMidwayLeavesThePastAlone() throws IOException {
    write("three.csv", "student,exams\nAl,a;b\nBo,c;b\n");
    write("week.csv", WEEK);
    write("before.csv", "exam,slot\na,M2\nb,Friday\nc,T1\n");
    String repair = "solve three.csv --slots week.csv --keep before.csv --from ";
    assertThat(json(repair + "Tue").get("coloring").toString())
        .contains("\"a\":\"M2\"", "\"b\":\"W1\"", "\"c\":\"T1\"");
    run(repair + "Sun").assertRefused("neither a listed slot nor a day");
    run("solve three.csv --slots week.csv --from T1").assertRefused("--keep");
  }

  @Test
  void aWorkbookMarksWhatIsLeftOutAndStillReadsBack() {
    run("solve exams.csv --colors 1 -o short.xlsx");
    Table sheet = Workbooks.sheet(Input.of(find("short.xlsx")), "Timetable", table -> true, "");
    List<Row> unplaced = sheet.rows().filter(row -> row.get(0).isEmpty()).toList();
    assertThat(unplaced).isNotEmpty().allMatch(row -> row.get(3).equals("NOT SCHEDULED"));
    assertThat(run("verify exams.csv short.xlsx").out()).contains(unplaced.size() + " missing");
  }
}
