package org.chromant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.chromant.Algorithms;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.Slot;
import org.chromant.Timetable;
import org.chromant.Verification;
import org.chromant.internal.io.columns.side.GroupTable;
import org.chromant.internal.io.columns.side.SlotTable;
import org.chromant.internal.io.columns.side.VertexTable;
import org.chromant.internal.io.table.Workbooks;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.write.Assignment;
import org.chromant.internal.io.write.ColoringFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of slots and groups, and the workbook. In the samples, '/' ends a line. */
class TimetableFilesTest {
  private static final Graph EXAMS = Graph.ofEdges("a b c d");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x/y => x,,Infinity/y,,Infinity
          Mon 9:00/Mon 13:00 => Mon 9:00,Mon,Infinity/Mon 13:00,Mon,Infinity
          Slot 1/Slot 2 => Slot 1,,Infinity/Slot 2,,Infinity
          slot seats/x 30 => x,,30.0
          x,Mon/y,Tue => x,Mon,Infinity/y,Tue,Infinity
          x,30/y, => x,,30.0/y,,Infinity
          x,Mon,30/y,Mon,20 => x,Mon,30.0/y,Mon,20.0
          June exams/Seats;Date;Period/30;7.6.;1/20,5;8.6.;2 => 1,7.6.,30.0/2,8.6.,20.5
          Day,Time,Minutes/Mon,9:00,90/Tue,9:00,90 => Mon 9:00,Mon,Infinity/Tue 9:00,Tue,Infinity
          Mon,9:00,4/Tue,9:30,4 => Mon 9:00,Mon,4.0/Tue 9:30,Tue,4.0
          day,time,seats/Mon,9:00,4/,13:00,4/Total,,8 => Mon 9:00,Mon,4.0/Mon 13:00,Mon,4.0
          date/7 June 9:00 AM/7 June 1:00 PM => 7 June 9:00 AM,7 June,Infinity/7 June 1:00 PM,7 June,Infinity
          day,time,room,seats/Mon,9:00,Hall,4/Mon,09:00,Gym,3/Mon,2 pm,Hall,4 => Mon 9:00,Mon,7.0/Mon 2 pm,Mon,4.0
          day,session,hall,seats/Mon,am,A,4/Mon,am,B,3/Tue,am,A,4 => Mon am,Mon,7.0/Tue am,Tue,4.0
          9:00 Mon/9:00 Tue => 9:00 Mon,,Infinity/9:00 Tue,,Infinity
          slot,time/x,9:00/y,9:00 => x,,Infinity/y,,Infinity
          day,capacity/Mon,0 => Mon,Mon,0.0
          Exam slots/day,time/Mon,9:00/MON,13:00/day,time/Tue,9:00 => Mon 9:00,Mon,Infinity/Mon 13:00,Mon,Infinity/Tue 9:00,Tue,Infinity
          """)
  void slotsAreReadAsOfficesWriteThem(String text, String expected) throws IOException {
    List<Slot> slots = SlotTable.read(Input.of(file("slots.csv", text))).slots;
    assertThat(
            slots.stream()
                .map(slot -> slot.name() + "," + slot.day() + "," + slot.capacity())
                .collect(Collectors.joining("/")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          slot,day => there are no slots
          slot,seats/x,many => a capacity must be a number
          slot,seats/x,-1 => a capacity must be a number
          slot,seats/x,1,200 => more cells than headings
          slot;seats/x;1.200 => may mark thousands
          slot,seats,seats (gym)/x,30,20 => would not be read
          slot,date/x,2027-06-08/y,2027-06-07 => in order of time
          slot,chairs/x,30 => under 'chairs' would not be read
          slot,day/9:00 Hall,Mon/9:00 Gym,Mon => are the same time
          9:00 Hall/9:00 Gym => are the same time
          Mon 9:00 Hall A/Mon 9:00 Hall B => are the same time
          day,time/Mon,9:00-12:00/Mon,11:00-1:00 => overlap
          day,time,minutes/Mon,9:00,180/Mon,11:30,90 => overlap
          day,time,room,hours/Mon,9:00,A,3/Mon,9:00,B,2 => overlap
          slot,start,end/x,14:00,13:00 => a later end
          Termin/Mon 9:00/Mon 14:00 => if this row is a header
          date,morning,afternoon/7 June,9-12,2-5 => under 'morning' would not be read
          date,time,status/7 June,9:00,closed => the 'closed' of line 2
          day,time/Mon,Morning/Mon,All day => may overlap
          day,time,seats/Mon,9:00,50/Mon,9:00,50 => listed twice
          week,day,time/1,Mon,9:00/1,Tue,9:00/2,Mon,9:00 => a name of its own
          North Hall,120/Old Chapel,60 => these are rooms
          slot,length/x,3 => is '3' in hours?
          slot,seats/x,1/X,2 => listed twice
          slot,day/x,Mon/y,Tue/z,Mon => day 'Mon' comes again""")
  void doubtfulSlotsAreRefused(String text, String cause) throws IOException {
    Path file = file("slots.csv", text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.of(EXAMS).withSlots(file))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a,b/c,d
          "a; b"/"c|d"
          Exam 1,Exam 2,Why/a,b,one paper/c,d,
          exam,group/a,1/c,2/b,1/d,2
          group,exam/A,a/,b/B,c/,d
          Group,Exams/first,"a, b"/second,c,d
          """)
  void groupsAreReadInRowsOrByLabel(String text) throws IOException {
    assertThat(groups(text)).containsExactly(List.of("a", "b"), List.of("c", "d"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "minutes/x,90",
        "duration/x,1:30",
        "length/x,1h30",
        "hours/x,1.5",
        "duration/x,90 min",
        "start,end/x,11:30 am,1 pm",
        "time/x,9.00 - 10.30"
      })
  void aLengthIsReadInMinutes(String text) throws IOException {
    Problem timed = Problem.of(EXAMS).withSlots(file("slots.csv", "slot," + text));
    assertThat(Verification.of(timed.withDurations(91), Map.of("a", "x")).violations())
        .containsExactly("a has x, which lasts 90 minutes, but needs 91");
  }

  @Test
  void groupsThatSayNothingOrNameAStrangerAreRefused() {
    assertThatExceptionOfType(FormatException.class)
        .isThrownBy(() -> groups("a/b"))
        .withMessageContaining("no group has two members");
    assertThatExceptionOfType(FormatException.class)
        .isThrownBy(() -> groups("a,b/c,e"))
        .withMessageContaining("no vertex named 'e'");
  }

  private List<List<String>> groups(String text) throws IOException {
    return GroupTable.read(
        Input.of(file("groups.csv", text)), name -> Optional.of(name).filter(EXAMS::contains));
  }

  @Test
  void aPointMayMarkThousandsOfStudentsButNotOfAWeight() throws IOException {
    Problem problem = Problem.of(EXAMS);
    Path students = file("students.csv", "exam;students/a;1.200");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.withWeights(students))
        .withMessageContaining("may mark thousands");
    assertThat(
            VertexTable.weights(
                Input.of(file("weights.csv", "exam;weight/a;1.200/Total;1.200")),
                new VertexTable.Names(
                    name -> Optional.of(name).filter(EXAMS::contains), color -> List.of())))
        .containsOnly(Map.entry("a", 1.2));
  }

  @Test
  void aWorkbookListsTheSlotsInOrderAndEachStudentsExams() throws IOException {
    Path enrolled = file("exams.csv", "student,exam/Al,Art/Al,Law/Bo,Law/Bo,Math");
    Problem problem =
        Problem.ofExams(Graphs.reader().readEnrollments(enrolled))
            .withSlots(
                List.of(new Slot("9", "Mon", 5), new Slot("13", "Mon", 5), new Slot("10", "Tue")))
            .withKeep(Map.of("Art", 13, "Law", 9, "Math", 9, "Latin", 9))
            .withAllowed("Math", 13);
    Path book = folder.resolve("week.xlsx");
    Colorings.write(Algorithms.dsatur().solve(problem), book);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sheet(book, "Students"))
        .withMessageContaining("no sheet");
    Assignment colors = Assignment.of(Algorithms.dsatur().solve(problem));
    ColoringFile.write(colors, book, ColoringFile.listingStudents(colors, book, Map.of()));
    assertThat(sheet(book, "Timetable"))
        .isEqualTo("Day,Slot,Exam,Students/Mon,9,Law,2/Mon,13,Art,1/Mon,13,Math,1");
    assertThat(sheet(book, "Seats")).endsWith("Free/Mon,9,1,2,5,3/Mon,13,2,2,5,3/Tue,10,0,0");
    assertThat(sheet(book, "Summary")).contains("Students,2/", "back to back,2/", "Moved,1/");
    assertThat(sheet(book, "Students"))
        .endsWith("/Al,Mon,9,Law/Al,Mon,13,Art/Bo,Mon,9,Law/Bo,Mon,13,Math");
    assertThat(Algorithms.dsatur().solve(problem.withFixed(book)).isComplete()).isTrue();
    assertThat(sheet(book, "Changes")).endsWith("/Math,moved,9,13/Latin,dropped");
  }

  @Test
  void otherTablesNameASlotByItsDayAndTime() throws IOException {
    Problem problem =
        Problem.of(EXAMS)
            .withSlots(file("slots.csv", "day;time/Mon, 7;9:00/Tue, 8;9:00/Tue, 8;13:00"));
    Path timed = file("timed.csv", "Exam;Day;Time/a;Tue, 8;13:00");
    Path named = file("named.csv", "Exam;Slots/a;Tue, 8 13:00");
    for (Problem asked :
        List.of(
            problem.withFixed(timed),
            problem.withAllowed(timed),
            problem.withKeep(timed),
            problem.withAllowed(named))) {
      assertThat(Algorithms.dsatur().solve(asked).coloring().toNamedMap())
          .containsEntry("a", "Tue, 8 13:00");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Exam;Room/a;Gym, not to rooms",
    "Exam;Unavailable/a;Tue, must not have",
    "Exam;Deadline/a;Tue, sets a bound",
    "Exam;From/a;Tue, needs both ends",
    "Exam;Day;Free/a;Tue;no, would not be read",
    "Exam;Day;Or/a;Tue;Mon, would not be read"
  })
  void aTableThatWouldAllowTheWrongSlotsIsRefused(String text, String cause) throws IOException {
    Path file = file("allowed.csv", text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.of(EXAMS).withColors("Mon", "Tue").withAllowed(file))
        .withMessageContaining(cause);
  }

  @Test
  void namesInAWorkbookStayTextAndComeBackWhole() throws IOException {
    GraphBuilder builder = Graph.builder();
    List<String> names = List.of("=1+1", "007", "7", "<b>&", "a\u0001b", "_x0041_", "1/2", "'=x");
    names.forEach(name -> builder.addEdge("hub", name));
    Graph graph = builder.build();
    Result result = Algorithms.dsatur().solve(graph);
    Path book = folder.resolve("names.xlsx");
    Colorings.write(result, book);
    assertThat(Colorings.read(graph, book)).isEqualTo(result.coloring());
    try (ZipFile zip = new ZipFile(book.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("t=\"s\"")
          .doesNotContain("<f>", "t=\"n\"");
    }
  }

  @Test
  void aColoringToKeepMustNameThisGraphsVertices() throws IOException {
    Problem problem = Problem.of(EXAMS);
    Path solution = file("old.sol", "s col 1/l 1 1/l 2 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.withKeep(solution))
        .withMessageContaining("by position");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.withKeep(Map.of("z", 1)))
        .withMessageContaining("gives no vertex of this graph a color");
    Result kept =
        Algorithms.dsatur().solve(problem.withKeep(file("old.csv", "a,red/b,blue/z,red")));
    assertThat(Timetable.of(kept).moves()).isEmpty();
    assertThat(kept.coloring().colorNames()).containsExactly("red", "blue");
  }

  private static String sheet(Path book, String name) {
    return Workbooks.sheet(Input.of(book), name, table -> true, "")
        .rows()
        .map(row -> String.join(",", row.cells()))
        .collect(Collectors.joining("/"));
  }

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
  }
}
