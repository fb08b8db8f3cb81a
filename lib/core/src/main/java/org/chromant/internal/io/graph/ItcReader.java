package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.internal.io.columns.enrollments.Roster;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.internal.text.Spellings;
import org.chromant.internal.text.When;
import org.chromant.internal.text.When.Span;
import org.chromant.io.Enrollments;
import org.jspecify.annotations.Nullable;

/** The exam track of ITC2007: exams with their students, periods, rooms and hard constraints. */
public final class ItcReader {
  private static final Pattern SECTION =
      Pattern.compile("\\[(\\p{L}++)(?::\\s*+(\\d{1,9})\\s*+)?]");

  private final Words words;
  private final Roster roster;
  private final List<List<String>> rules;
  private final List<int[]> exclusions = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Input input;
  private long seats;
  private @Nullable Span lastStart;

  /** Enrollments that come with rules, which a problem made of them takes over. */
  public record Exams(Enrollments sitting, Graph graph, List<List<String>> rules)
      implements Enrollments {
    @Override
    public int studentCount() {
      return sitting.studentCount();
    }

    @Override
    public Map<String, Integer> studentsByExam() {
      return sitting.studentsByExam();
    }

    @Override
    public Map<String, List<String>> examsByStudent() {
      return sitting.examsByStudent();
    }

    @Override
    public String toString() {
      return sitting.toString();
    }
  }

  private ItcReader(Text text) {
    input = text.input;
    words = text.words();
    roster = new Roster(text.input);
    rules = new ArrayList<>();
  }

  public static Enrollments read(Text text) {
    ItcReader reader = new ItcReader(text);
    reader
        .sections()
        .forEach((section, count) -> text.input.checkCount(section, count, reader.count(section)));
    List<List<String>> rules = reader.rules;
    rules.removeIf(rule -> reader.count("periods") == 0 && rule.get(0).equals("durations"));
    if (reader.count("rooms") > 0) {
      rules.add(List.of("capacity", "", Long.toString(reader.seats)));
    }
    if (reader.count("rooms") > 1) {
      rules.add(List.of("rooms", "", "each exam in one of " + reader.count("rooms")));
    }
    Enrollments sitting = reader.roster.build("", true);
    GraphBuilder builder = Graph.builder();
    sitting.studentsByExam().keySet().forEach(builder::addVertex);
    sitting.graph().forEachEdge(builder::addEdge);
    reader.exclusions.stream()
        .filter(pair -> !sitting.graph().adjacent(pair[0], pair[1]))
        .forEach(pair -> builder.addEdge(pair[0], pair[1]));
    text.input.notice(
        "the graph has the clashes and the exclusions; the other hard constraints are heeded by solve, verify and Problem.ofExams, and the soft ones are not read");
    return new Exams(sitting, text.input.finish(builder.build()), List.copyOf(rules));
  }

  /** Reads every line, and returns the counts that the sections declare. */
  private Map<String, Integer> sections() {
    Map<String, Integer> declared = new HashMap<>();
    String section = "";
    while (words.nextLine()) {
      Matcher heading = SECTION.matcher(words.rest(0));
      if (heading.matches()) {
        section = heading.group(1).toLowerCase(Locale.ROOT);
        if (heading.group(2) != null) {
          declared.put(section, Integer.parseInt(heading.group(2)));
        }
      } else if (declared.containsKey("exams")) {
        readLine(section, Stream.of(words.rest(0).split(",", -1)).map(Spellings::trim).toList());
        counts.merge(section, 1, Integer::sum);
      } else {
        throw words.error("ITC2007 exams start with a line such as '[Exams:607]'");
      }
    }
    return declared;
  }

  private int count(String section) {
    return counts.getOrDefault(section, 0);
  }

  private void readLine(String section, List<String> cells) {
    String own = Integer.toString(count(section));
    switch (section) {
      case "exams" -> {
        int exam = roster.addExam(words.line(), own);
        rules.add(List.of("durations", own, cells.get(0).isEmpty() ? "0" : whole(cells, 0)));
        for (int i = 1; i < cells.size(); i++) {
          if (!cells.get(i).isEmpty()) {
            roster.enroll(words.line(), whole(cells, i), exam);
          }
        }
      }
      case "periods" -> {
        String minutes = whole(cells, 2);
        endLastPeriod(cells.get(0), When.ofTime(cells.get(1)).time());
        String name = cells.get(0) + " " + cells.get(1);
        rules.add(List.of("slots", name, cells.get(0)));
        rules.add(List.of("lengths", name, minutes));
      }
      case "rooms" -> seats += Integer.parseInt(whole(cells, 0));
      case "periodhardconstraints" -> {
        String second = exam(cells, 2);
        String first = exam(cells, 0);
        switch (cells.get(1).toUpperCase(Locale.ROOT)) {
          case "EXCLUSION" ->
              exclusions.add(new int[] {Integer.parseInt(first), Integer.parseInt(second)});
          case "EXAM_COINCIDENCE" ->
              Stream.of(first, second)
                  .forEach(exam -> rules.add(List.of("together", exam, "pair " + own)));
          case "AFTER" -> rules.add(List.of("after", first, second));
          default -> throw words.error("there is no constraint " + quote(cells.get(1)));
        }
      }
      case "roomhardconstraints" ->
          rules.add(List.of("rooms", exam(cells, 0), "alone in its room"));
      case "institutionalweightings" -> {}
      default -> throw words.error("there is no section " + quote(section) + " in ITC2007");
    }
  }

  /** Published files have periods that run into the next, where a student could be given both. */
  private void endLastPeriod(String day, @Nullable Span next) {
    int last = rules.size() - 1;
    if (next != null && lastStart != null && rules.get(last).get(1).startsWith(day + " ")) {
      int gap = next.start() - lastStart.start();
      if (gap > 0 && gap < Integer.parseInt(rules.get(last).get(2))) {
        rules.set(last, List.of("lengths", rules.get(last).get(1), Integer.toString(gap)));
        input.notice("a period that runs into the next is cut short where that starts");
      }
    }
    lastStart = next;
  }

  private String exam(List<String> cells, int at) {
    if (Integer.parseInt(whole(cells, at)) >= count("exams")) {
      throw words.error("there is no exam " + cells.get(at));
    }
    return cells.get(at);
  }

  private String whole(List<String> cells, int at) {
    if (at >= cells.size() || !Row.isWhole(cells.get(at))) {
      throw words.error(
          "expected whole numbers, not "
              + quote(at < cells.size() ? cells.get(at) : words.rest(0)));
    }
    return cells.get(at);
  }
}
