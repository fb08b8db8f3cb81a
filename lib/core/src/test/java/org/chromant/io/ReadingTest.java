package org.chromant.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.chromant.io.Samples.describe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.text.JavaAdvice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {
  static Stream<Arguments> readable() throws IOException {
    return cases("readable.txt").map(parts -> Arguments.of((Object[]) parts));
  }

  static Stream<Arguments> refused() throws IOException {
    return cases("refused.txt").map(parts -> Arguments.of((Object[]) parts));
  }

  static Stream<String[]> cases(String file) throws IOException {
    return Files.readAllLines(Samples.file(file)).stream()
        .skip(1)
        .map(line -> line.split(" ::( |$)", -1));
  }

  static Graph read(String nameAndOptions, byte[] content) {
    String[] words = nameAndOptions.split(" ", -1);
    GraphReader reader = Graphs.reader();
    for (String option : List.of(words).subList(1, words.length)) {
      String value = option.substring(option.indexOf('=') + 1);
      reader =
          switch (option.split("=", -1)[0]) {
            case "--names" -> reader.withNames(value);
            case "--format" -> reader.withFormat(value);
            case "--columns" -> reader.withColumns(value.split(",", -1));
            case "--assume" -> reader.withAssumption(value.split(",", -1));
            default -> reader.withHeader(option.equals("--header"));
          };
    }
    return Samples.read(reader, words[0], content);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("readable")
  void readsWhatPeopleWrite(String name, String content, String expected, String notice) {
    Graph graph = read(name, Samples.unescape(content).getBytes(UTF_8));
    assertThat(describe(graph)).isEqualTo(expected);
    if (notice.isEmpty()) {
      assertThat(graph.notices()).allMatch(line -> line.startsWith("read "));
    } else {
      assertThat(String.join("\n", graph.notices())).contains(JavaAdvice.of(notice));
    }
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("refused")
  void refusesWithFileLineAndCause(String name, String content, int line, String cause) {
    assertThatExceptionOfType(FormatException.class)
        .isThrownBy(() -> read(name, Samples.unescape(content).getBytes(UTF_8)))
        .withMessageStartingWith(
            name.split(" ", -1)[0] + (line == 0 ? ": " : ", line " + line + ": "))
        .withMessageContaining(JavaAdvice.of(cause).replace("(...)", ""));
  }

  static List<Path> networkx() {
    return Samples.under(Samples.file("networkx"));
  }

  /** NetworkX 3.6, pandas and SciPy wrote these from two graphs. "noiso" forms hold only edges. */
  @ParameterizedTest
  @MethodSource("networkx")
  void readsWhatNetworkxWrote(Path file) {
    String name = file.getFileName().toString();
    List<String> names =
        name.startsWith("named")
            ? List.of("Zoë", "Mo i Rana", "Вугу", "a&b", "=1+1", "alone")
            : name.endsWith("mtx")
                ? List.of("1", "2", "3", "4", "5", "6")
                : List.of("0", "1", "2", "3", "4", "5");
    Graph graph = Graphs.read(file);
    assertThat(Samples.names(graph))
        .isEqualTo(name.contains("noiso") ? names.subList(0, 5) : names);
    Set<List<Integer>> edges =
        Set.of(List.of(0, 1), List.of(1, 2), List.of(0, 2), List.of(0, 3), List.of(3, 4));
    assertThat(graph.edgeCount()).isEqualTo(edges.size());
    assertThat(edges).allMatch(edge -> graph.adjacent(edge.get(0), edge.get(1)));
  }

  @Test
  void choosesAmongSheetsOnlyWhenOneFits() {
    Path file = Samples.file("registry.xlsx");
    assertThatThrownBy(() -> Graphs.reader().readEnrollments(file))
        .hasMessageContainingAll("'Spring', 'Fall'", "withSheet");
    assertThatThrownBy(() -> Graphs.reader().withSheet("Winter").read(file))
        .hasMessageContaining("has 'Read me'");
    assertThatThrownBy(() -> Graphs.reader().withSheet("Broken").read(file))
        .hasMessageContainingAll("line 2", "#N/A");
    assertThat(describe(Graphs.reader().withSheet("fall").readEnrollments(file).graph()))
        .isEqualTo("Art 101: Art-101");
  }

  @Test
  void readsCellsAsTheSheetShowsThemAndTellsStudentsApartByTheirIds() {
    Enrollments spring =
        Graphs.reader().withSheet("Spring").readEnrollments(Samples.file("registry.xlsx"));
    assertThat(describe(spring.graph())).isEqualTo("0007 0012 0300: 0007-0012 0012-0300");
    assertThat(spring.studentCount()).isEqualTo(2);
    assertThat(spring.studentsByExam())
        .containsExactly(entry("0007", 1), entry("0012", 2), entry("0300", 1));
  }

  @Test
  void takesTorontoExamsFromTheCourseFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t.crs"), "0001 1\n0002 2\n0003 0\n");
    Path students = Files.writeString(folder.resolve("t.stu"), "2 1\n2\n");
    Enrollments enrollments = Graphs.reader().readEnrollments(students);
    assertThat(describe(enrollments.graph())).isEqualTo("0001 0002 0003: 0001-0002");
    assertThat(enrollments.studentsByExam().values()).containsExactly(1, 2, 0);
    assertThat(enrollments.graph().notices()).isEmpty();

    Files.writeString(students, "2 1\n");
    assertThatThrownBy(() -> Graphs.read(students))
        .hasMessageContaining("3 enrollments in t.crs are declared, but 2 found");
    Files.writeString(students, "2 1\n9\n");
    assertThatThrownBy(() -> Graphs.read(students))
        .hasMessageContainingAll("line 2", "'9' is no exam in t.crs");
  }

  @Test
  void aPartOfAGraphDoesNotReplaceTheFileOfTheWhole(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("g.dot"), "graph { a -- b -- c -- a -- d }");
    assertThatThrownBy(() -> Graphs.read(file).core(2).save(file))
        .hasMessageContaining("was read from it");
    assertThat(Graphs.read(file).vertexCount()).isEqualTo(4);
  }

  @Test
  void readsBinaryDimacsMostSignificantBitFirst() {
    byte[] bytes = "11\np edge 3 2\n___".getBytes(UTF_8);
    System.arraycopy(new byte[] {0, (byte) 0x80, 0x40}, 0, bytes, bytes.length - 3, 3);
    assertThat(describe(Samples.read(Graphs.reader(), "g", bytes))).isEqualTo("1 2 3: 1-2 2-3");
  }

  @Test
  void parsesTextThatIsInNoFile() {
    assertThat(describe(Graphs.parse("p edge 3 1\ne 1 3"))).isEqualTo("1 2 3: 1-3");
  }

  @Test
  void seesASpaceInANameFarDownATabbedFile() {
    Graph graph = Samples.read("g.txt", "a\tb\n".repeat(50_000) + "a\tRoom 101\n");
    assertThat(Samples.names(graph)).containsExactly("a", "b", "Room 101");
  }
}
