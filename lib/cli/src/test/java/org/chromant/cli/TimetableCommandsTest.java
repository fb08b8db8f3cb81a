package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.cli.CommandsTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.chromant.cli.CommandsTest.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableCommandsTest {
  private static final String ENROLLED =
      "student,exams\nAl,Art;Law\nBo,Art;Law\nCy,Law;Math\nDi,Drama\nEd,Drama\nFlo,Art\n";

  @TempDir Path folder;
  private Path exams;
  private Path slots;

  @BeforeEach
  void writeTheInputs() throws IOException {
    exams = file("exams.csv", ENROLLED);
    slots = file("slots.csv", "slot,day,seats\nMon am,Mon,4\nMon pm,Mon,4\nTue am,Tue,3\n");
  }

  @Test
  void aSpreadTimetableIsReportedAndPassesVerify() throws IOException {
    Path book = folder.resolve("week.xlsx");
    JsonNode json = json("solve", exams, "--slots", slots, "--spread", "-o", book);
    assertThat(json.at("/coloring/Law").asText()).isEqualTo("Tue am");
    assertThat(json.get("sameDay").asInt(-1)).isZero();
    assertThat(json.get("backToBack").asInt(-1)).isZero();
    Outcome checked = run("verify", exams, book, "--slots", slots);
    assertThat(checked.out()).contains("Spread: 0 back-to-back, 0 same-day", "valid");
    assertThat(checked.status()).isZero();
  }

  @Test
  void verifyNamesAnOverfullSlotASplitGroupAndAStraySlot() throws IOException {
    Path draft = file("draft.csv", "Art,Mon am\nDrama,Mon am\nLaw,Tue am\nMath,Sun\n");
    Path together = file("together.csv", "Art,Math\n");
    Outcome outcome = run("verify", exams, draft, "--slots", slots, "--together", together);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(
            "Mon am needs 5 seats, but has 4",
            "Art has Mon am and Math has Sun, but they must be together",
            "Sun is not one of the slots");
  }

  @Test
  void aGroupWithAClashIsRefusedByName() throws IOException {
    Outcome outcome = run("solve", exams, "--together", file("together.csv", "Math;Drama;Law\n"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("'Law' and 'Math' clash", "'Cy' sits both");
  }

  @Test
  void tooFewSeatsExitWithOneAndTheArithmetic() {
    Outcome outcome = run("solve", exams, "--weights", "students", "--colors", 2, "--capacity", 4);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains("all 4 exams need 9 seats in total, but 2 slots can hold only 8");
  }

  @Test
  void aCapacityCountsStudentsUnlessToldOtherwise() throws IOException {
    Path some = file("weights.csv", "Art,3\nLaw,3\nMath,1\n");
    assertThat(run("solve", exams, "--capacity", 4, "--weights", some).err())
        .contains("needs a weight for 'Drama'");
    assertThat(run("solve", exams, "--capacity", 1, "--weights", 1).out()).contains("4 slots");
    Outcome seats = run("solve", exams, "--capacity", 4);
    assertThat(seats.err()).contains("counts students");
    assertThat(seats.out()).contains("3 slots, optimal");
  }

  @Test
  void keepingListsTheMovesAndWhatIsNewOrGone() throws IOException {
    Path old = file("old.csv", "exam,slot\nArt,1\nLaw,2\nMath,2\nLatin,1\n");
    Path fixed = file("fixed.csv", "Law,2\n");
    assertThat(run("solve", exams, "--keep", old, "--fixed", fixed).out())
        .contains("Moved: 1", "  Math: 2 -> 1", "New: Drama", "Dropped: Latin");
    assertThat(json("solve", exams, "--keep", old, "--fixed", fixed).get("moves"))
        .hasToString("[{\"vertex\":\"Math\",\"from\":\"2\",\"to\":\"1\"}]");
    assertThat(run("solve", exams, "--keep", old, "-o", old).err()).contains("never overwritten");
  }

  @Test
  void aPlainRunKeepsItsOutputAndGivesTheCountsAsANotice() {
    Outcome outcome = run("solve", exams);
    assertThat(outcome.out().lines()).hasSize(3);
    assertThat(outcome.err()).contains("Spread: 3 back-to-back, Carter cost 8.000");
  }

  @Test
  void thePictureIsAGridOnlyForATimetableAndNamesStayText() throws IOException {
    Path odd = file("odd.csv", ENROLLED.replace("Drama", "<b>&Co"));
    Path picture = folder.resolve("week.svg");
    run("solve", odd, "--slots", slots, "-o", picture);
    assertThat(picture)
        .content()
        .contains(">Tue<", "of 3<", "&lt;b&gt;&amp;Co")
        .doesNotContain("<b>", "<line");
    run("solve", odd, "-o", picture);
    assertThat(picture).content().contains("<line");
  }

  @Test
  void everyCommandReadsAtDistanceTwo() throws IOException {
    Path path = file("path.csv", "source,target\na,b\nb,c\nc,d\n");
    assertThat(json("info", path, "--distance", 2).get("edges").asInt()).isEqualTo(5);
    assertThat(json("solve", path, "--distance", 2).get("colors").asInt()).isEqualTo(3);
    assertThat(json("solve", path, "--distance", 2, "--edges").get("colors").asInt()).isEqualTo(3);
    Path two = file("two.csv", "a,1\nb,2\nc,1\nd,2\n");
    assertThat(run("verify", path, two, "--distance", 2).out()).contains("a and c both have");
    assertThat(run("solve", path, "--distance", 3).err()).contains("must be 1 or 2");
  }

  private static JsonNode json(Object... words) throws IOException {
    Object[] all = Stream.concat(Arrays.stream(words), Stream.of("--json")).toArray();
    return new ObjectMapper().readTree(run(all).out());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
