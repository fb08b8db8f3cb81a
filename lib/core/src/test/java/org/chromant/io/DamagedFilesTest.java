package org.chromant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.io.Written.join;
import static org.chromant.io.Written.pick;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.chromant.Graph;
import org.chromant.TestGraphs;

/**
 * Valid files are damaged as people damage them. Each is then refused, or has every clash of the
 * undamaged file, so that any coloring of it is valid for that one.
 */
class DamagedFilesTest {
  private static final List<String> TITLES =
      List.of("Algebra", "Modern Art", "Biology", "Chemistry", "Drama", "Roman Law", "Music");
  private static final List<String> CODES =
      List.of("MATH 101", "MATH 202", "BIO 101", "CHEM 110", "LAW 305", "ART 120", "CS 101");

  private final List<List<String>> rows = new ArrayList<>();
  private final Set<List<String>> clashes = new HashSet<>();

  /** The name that each respelling stands for. */
  private final Map<String, String> meant = new HashMap<>();

  private Random random = new Random(0);

  @Property(seed = "11", tries = 400, shrinking = ShrinkingMode.OFF)
  void cutShort(@ForAll long seed) {
    start(seed);
    Graph graph = TestGraphs.random(12 + random.nextInt(20), 0.4, seed);
    graph.forEachEdge((u, v) -> clash(List.of(graph.name(u), graph.name(v))));
    List<List<Integer>> edges = new ArrayList<>();
    graph.forEachEdge((u, v) -> edges.add(List.of(u + 1, v + 1)));
    int n = graph.vertexCount();
    String sizes = n + " " + edges.size() + "\n";
    Function<String, String> lines =
        form -> join(edges, "\n", e -> form.formatted(e.get(0), e.get(1))) + "\n";
    Written whole =
        pick(
            random,
            Written.text("g.col", "p edge " + sizes + lines.apply("e %s %s")),
            Written.text("g.gr", "p tw " + sizes + lines.apply("%s %s")),
            Written.text("g.txt", sizes + lines.apply("%s %s")),
            Written.text(
                "g.mtx",
                "%%MatrixMarket matrix coordinate pattern symmetric\n"
                    + n
                    + " "
                    + sizes
                    + lines.apply("%2$s %1$s")),
            Written.text("g.dot", "graph {\n" + lines.apply("%s -- %s") + "}"),
            Written.text("g.json", edges.toString()),
            Written.text(
                "g.graphml",
                "<graphml><graph>"
                    + lines.apply("<edge source='%s' target='%s'/>")
                    + "</graph></graphml>"));
    assertThat(holdsEveryClash(whole)).as(whole.text()).isTrue();
    // A cut inside the last number leaves a file that is valid in every way.
    int length = whole.text().length();
    String cut = whole.text().substring(0, length / 4 + random.nextInt(length - length / 4 - 4));
    holdsEveryClash(Written.text(whole.nameAndOptions(), cut));
  }

  @Property(seed = "12", tries = 400, shrinking = ShrinkingMode.OFF)
  void enrollmentsRespelled(@ForAll long seed) {
    start(seed);
    enroll();
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      respell(random.nextInt(2));
    }
    holdsEveryClash(Written.table(rows, "", random));
  }

  @Property(seed = "13", tries = 300, shrinking = ShrinkingMode.OFF)
  void edgesRespelled(@ForAll long seed) {
    start(seed);
    List<String> names = pick(random, TITLES, CODES);
    rows.add(pick(random, List.of("source", "target"), List.of("Exam 1", "Exam 2")));
    TestGraphs.random(names.size(), 0.6, seed)
        .forEachEdge((u, v) -> rows.add(new ArrayList<>(List.of(names.get(u), names.get(v)))));
    rows.stream().skip(1).forEach(this::clash);
    respell(0);
    respell(1);
    assertThat(holdsEveryClash(Written.table(rows, "", random))).isTrue();
  }

  /** Some enrollments move to a column of their own, as resits and options do. */
  @Property(seed = "14", tries = 400, shrinking = ShrinkingMode.OFF)
  void aColumnAdded(@ForAll long seed) {
    start(seed);
    enroll();
    rows.get(0)
        .add(pick(random, "Resit", "Retake exam", "Elective", "Course 2", "Also", "Extra", ""));
    for (int row = rows.size() - 1; row > 1; row--) {
      List<String> moved = rows.get(row);
      List<String> above = rows.get(row - 1);
      if (moved.size() == 2 && above.get(0).equals(moved.get(0)) && random.nextInt(3) == 0) {
        above.add(rows.remove(row).get(1));
      }
    }
    holdsEveryClash(Written.table(rows, "", random));
  }

  @Property(seed = "15", tries = 200, shrinking = ShrinkingMode.OFF)
  void aHarmlessColumnChangesNothing(@ForAll long seed) {
    start(seed);
    enroll();
    String heading = pick(random, "Room", "Lecturer", "Notes", "Grade", "Campus", "Resit");
    rows.forEach(
        row ->
            row.add(
                heading.equals("Resit")
                    ? pick(random, "yes", "no", "")
                    : pick(random, "North", "B", "Lee", "")));
    rows.get(0).set(2, heading);
    assertThat(holdsEveryClash(Written.table(rows, "", random))).as(rows.toString()).isTrue();
  }

  private void start(long seed) {
    random = new Random(seed);
    rows.clear();
    clashes.clear();
    meant.clear();
  }

  private void enroll() {
    List<String> exams = new ArrayList<>(pick(random, TITLES, CODES));
    String form = pick(random, "QX10%02d", "00%d", "ann%d@uni.example");
    rows.add(
        new ArrayList<>(
            List.of(pick(random, "Student", "Roll No"), pick(random, "Course", "Exam"))));
    for (int student = 1, count = 4 + random.nextInt(9); student <= count; student++) {
      Collections.shuffle(exams, random);
      List<String> taken = exams.subList(0, 2 + random.nextInt(2));
      clash(taken);
      for (String exam : taken) {
        rows.add(new ArrayList<>(List.of(form.formatted(student), exam)));
      }
    }
  }

  private void clash(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      for (String other : names.subList(0, i)) {
        clashes.add(List.of(other, names.get(i)));
      }
    }
  }

  private void respell(int column) {
    List<String> row = rows.get(1 + random.nextInt(rows.size() - 1));
    String name = row.get(column);
    String slip =
        pick(
            random,
            name.toLowerCase(Locale.ROOT),
            name.toUpperCase(Locale.ROOT),
            name.replace(" ", pick(random, "", "  ", "-", "_", "\u00a0")),
            name.replaceFirst("^0+", ""),
            name + ".");
    meant.put(slip, meant.getOrDefault(name, name));
    row.set(column, slip);
  }

  /** Fails if the file is read and lacks a clash. Returns false if it is refused. */
  private boolean holdsEveryClash(Written file) {
    Graph graph;
    try {
      graph = ReadingTest.read(file.nameAndOptions(), file.bytes());
    } catch (FormatException e) {
      return false;
    }
    UnaryOperator<String> original = name -> meant.getOrDefault(name, name);
    Set<List<String>> found = new HashSet<>();
    graph.forEachEdge(
        (u, v) -> {
          found.add(List.of(original.apply(graph.name(u)), original.apply(graph.name(v))));
          found.add(List.of(original.apply(graph.name(v)), original.apply(graph.name(u))));
        });
    String story = file.nameAndOptions() + "\n" + file.text() + "\n" + graph.notices();
    assertThat(Samples.names(graph).stream().map(original)).as(story).doesNotHaveDuplicates();
    assertThat(found).as(story).containsAll(clashes);
    return true;
  }
}
