package org.chromant.internal.io.columns.enrollments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Overlaps;
import org.chromant.internal.io.columns.Plausibility;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.TypedNames;
import org.chromant.internal.text.Phrases;
import org.chromant.io.Enrollments;

/** Collects who sits which exam, and joins the exams that share a student. */
public final class Roster {
  private static final int MOST_SAMPLED = 8;

  private final Input input;
  private final EdgeCollector edges;
  private final TypedNames<List<Integer>> students;
  private final Map<String, List<Integer>> examsByStudent = new LinkedHashMap<>();

  public Roster(Input input) {
    this.input = input;
    this.students = new TypedNames<>(input, true);
    this.edges = new EdgeCollector(input);
  }

  public int addExam(int line, String name) {
    return edges.typedVertex(line, name);
  }

  public void enroll(int line, String student, int exam) {
    enroll(line, examsOf(line, student), exam);
  }

  /** Returns a student's exams so far, which stand for the student in {@code enroll}. */
  List<Integer> examsOf(int line, String student) {
    return students.get(
        line, student, first -> examsByStudent.computeIfAbsent(first, unseen -> new ArrayList<>()));
  }

  public void enroll(int line, List<Integer> exams, int exam) {
    for (int i = 0; i < Math.min(exams.size(), MOST_SAMPLED) && !input.samples.isFull(); i++) {
      input.samples.add(line, exams.get(i), exam);
    }
    if (edges.typed.isRespelled(exam) && exams.contains(exam)) {
      edges.typed.checkLoop(line, exam);
    }
    exams.add(exam);
  }

  /**
   * Call once, when all are enrolled.
   *
   * @param source where a table had the students and exams; empty if the format fixes that
   * @param trusted whether the user or the headings settled that
   */
  public Enrollments build(String source, boolean trusted) {
    if (edges.vertexCount() == 0) {
      throw input.error("there are no exams");
    }
    boolean[] seen = new boolean[edges.vertexCount()];
    int[] sitters = new int[seen.length];
    List<int[]> sittings = new ArrayList<>();
    long pairs = 0;
    long repeats = 0;
    for (List<Integer> listed : examsByStudent.values()) {
      int[] exams = distinct(listed, seen);
      repeats += listed.size() - exams.length;
      pairs += exams.length * (exams.length - 1L) / 2;
      sittings.add(exams);
      for (int exam : exams) {
        sitters[exam]++;
      }
    }
    edges.expect(0, pairs);
    if (repeats > 0) {
      input.notice(Phrases.count(repeats, "repeated enrollment") + " merged");
    }
    new Overlaps(seen.length, sittings.toArray(int[][]::new))
        .forEach((u, v) -> edges.edge(0, u, v));
    Graph graph = edges.build();
    String size = size(examsByStudent.size(), graph);
    if (!source.isEmpty()) {
      input.notice("read as the enrollments of " + size + ": " + source);
    }
    Plausibility.checkExams(input, graph, source, trusted);
    Plausibility.checkSlips(
        input,
        graph,
        IntStream.range(0, sitters.length).filter(exam -> sitters[exam] == 1),
        "has one student");
    students.report();
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int exam = 0; exam < graph.vertexCount(); exam++) {
      counts.put(graph.name(exam), sitters[exam]);
    }
    Map<String, List<String>> named = new LinkedHashMap<>();
    for (String student : examsByStudent.keySet()) {
      named.put(student, Arrays.stream(sittings.get(named.size())).mapToObj(graph::name).toList());
    }
    return new Counted(
        input.finish(graph),
        Collections.unmodifiableMap(counts),
        Collections.unmodifiableMap(named));
  }

  private static String size(int students, Graph graph) {
    return Phrases.count(students, "student") + " in " + Phrases.count(graph.vertexCount(), "exam");
  }

  /** Drops repeats, with the help of flags that are all false before and after. */
  private static int[] distinct(List<Integer> listed, boolean[] seen) {
    int[] exams = new int[listed.size()];
    int count = 0;
    for (int exam : listed) {
      if (!seen[exam]) {
        seen[exam] = true;
        exams[count++] = exam;
      }
    }
    for (int i = 0; i < count; i++) {
      seen[exams[i]] = false;
    }
    return Arrays.copyOf(exams, count);
  }

  private record Counted(
      Graph graph, Map<String, Integer> studentsByExam, Map<String, List<String>> examsByStudent)
      implements Enrollments {
    @Override
    public int studentCount() {
      return examsByStudent.size();
    }

    @Override
    public String toString() {
      return graph.title() + ": " + size(studentCount(), graph);
    }
  }
}
