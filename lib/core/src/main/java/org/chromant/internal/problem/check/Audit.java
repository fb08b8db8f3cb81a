package org.chromant.internal.problem.check;

import static org.chromant.internal.text.Phrases.plain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.ColorNames;
import org.chromant.internal.problem.model.Prerequisites;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.problem.model.Rule;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;

/**
 * Checks colors against a problem's hard constraints. It reads them as the user gave them, and
 * shares nothing with the searches, so that it would catch their mistakes.
 */
public final class Audit {
  private final Requirements asked;
  private final Graph graph;
  private final int[] colors;
  private final List<String> names;
  private final ColorNames used;
  private final List<String> days;
  private final List<String> faults = new ArrayList<>();

  private Audit(Requirements asked, int[] colors, List<String> names) {
    this.asked = asked;
    this.colors = colors;
    this.names = names;
    graph = asked.graph();
    used = ColorNames.of(names);
    days = names.stream().map(name -> Spellings.loose(asked.slots.slot(name).day())).toList();
  }

  /** Returns a sentence for each constraint that these colors break. All the names are in use. */
  public static List<String> violations(Requirements asked, int[] colors, List<String> names) {
    Prerequisites.check(asked);
    Audit audit = new Audit(asked, colors, names);
    audit.checkColors();
    for (Rule rule : asked.rules()) {
      Runnable check =
          switch (rule.kind()) {
            case FIXED -> () -> audit.checkFixed(rule.vertex(), rule.color());
            case ALLOWED -> () -> audit.checkAllowed(rule.vertex(), rule.colors());
            case FORBIDDEN -> () -> audit.checkForbidden(rule.vertex(), rule.colors());
            case DURATIONS -> () -> audit.checkDuration(rule.vertex(), rule.amount());
            case TOGETHER -> () -> audit.checkGroup(rule.vertices());
            case AFTER -> () -> audit.checkOrder(rule.vertex(), rule.vertices().get(1));
            case PER_DAY -> () -> asked.students.exams.forEach(audit::checkDays);
            case FROM -> () -> IntStream.range(0, colors.length).forEach(audit::checkPast);
          };
      check.run();
    }
    if (asked.slots.hasCapacity()) {
      audit.checkCapacity();
    }
    return audit.faults;
  }

  private void checkColors() {
    int limit = asked.slots.limit;
    if (!asked.slots.names.isEmpty()) {
      ColorNames listed = ColorNames.of(asked.slots.names);
      names.stream()
          .filter(name -> listed.find(name) < 0)
          .forEach(name -> faults.add(name + " is not one of the " + asked.colorWord() + "s"));
    } else if (limit > 0 && used.size() > limit) {
      faults.add(
          "%d %ss are used, but at most %d may be"
              .formatted(used.size(), asked.colorWord(), limit));
    } else if (limit > 0 && !asked.hasOnlyLabels() && asked.namesOnlyNumbers()) {
      names.stream()
          .filter(name -> ColorNames.number(name) > limit)
          .forEach(
              name ->
                  faults.add(
                      "%s is not one of the %ss 1 to %d"
                          .formatted(name, asked.colorWord(), limit)));
    }
  }

  private void checkFixed(int v, String color) {
    if (colors[v] >= 0 && colors[v] != used.find(color)) {
      faults.add(has(v) + ", but is fixed to " + color);
    }
  }

  private void checkAllowed(int v, List<String> list) {
    if (colors[v] >= 0 && !isIn(v, list, asked.slots::meanings)) {
      faults.add(has(v) + ", but is allowed only " + String.join(", ", list));
    }
  }

  private void checkForbidden(int v, List<String> list) {
    if (colors[v] >= 0 && isIn(v, list, asked.slots::touchedBy)) {
      faults.add(has(v) + ", but is forbidden " + String.join(", ", list));
    }
  }

  private boolean isIn(int v, List<String> list, Function<String, List<String>> meanings) {
    return list.stream()
        .flatMap(name -> meanings.apply(name).stream())
        .anyMatch(name -> colors[v] == used.find(name));
  }

  private void checkDuration(int v, BigDecimal minutes) {
    BigDecimal length =
        colors[v] < 0 ? minutes : asked.slots.lengthOf(names.get(colors[v])).orElse(minutes);
    if (length.compareTo(minutes) < 0) {
      faults.add(
          "%s, which lasts %s minutes, but needs %s"
              .formatted(has(v), plain(length), plain(minutes)));
    }
  }

  private void checkDays(String student, List<String> exams) {
    Map<String, List<String>> byDay = new LinkedHashMap<>();
    for (String exam : exams) {
      int color = colors[graph.indexOf(exam)];
      if (color >= 0 && !days.get(color).isEmpty()) {
        byDay.computeIfAbsent(days.get(color), day -> new ArrayList<>()).add(exam);
      }
    }
    for (List<String> own : byDay.values()) {
      if (own.size() > asked.perDay()) {
        String day = asked.slots.slot(names.get(colors[graph.indexOf(own.get(0))])).day();
        faults.add(
            "%s sits %d exams on %s (%s), but may sit %d a day"
                .formatted(student, own.size(), day, String.join(", ", own), asked.perDay()));
      }
    }
  }

  private void checkPast(int v) {
    String earlier = asked.earlier.getOrDefault(v, "");
    if (colors[v] >= 0 && colors[v] != used.find(earlier)) {
      if (asked.isPast(earlier)) {
        faults.add(has(v) + ", but was held at " + earlier);
      } else if (asked.isPast(names.get(colors[v]))) {
        faults.add(has(v) + ", which is past");
      }
    }
  }

  private void checkOrder(int later, int earlier) {
    if (colors[later] >= 0
        && colors[earlier] >= 0
        && asked.slots.place(names.get(colors[later]))
            <= asked.slots.place(names.get(colors[earlier]))) {
      faults.add(
          has(later)
              + ", but must come after "
              + graph.name(earlier)
              + ", which has "
              + names.get(colors[earlier]));
    }
  }

  private void checkGroup(List<Integer> group) {
    List<Integer> colored = group.stream().filter(v -> colors[v] >= 0).toList();
    for (int v : colored) {
      int first = colored.get(0);
      if (colors[v] != colors[first]) {
        faults.add(has(first) + " and " + has(v) + ", but they must be together");
      }
    }
  }

  private void checkCapacity() {
    int[][] classes = Colors.classes(colors);
    for (int color = 0; color < classes.length; color++) {
      BigDecimal capacity = asked.slots.capacityOf(names.get(color));
      BigDecimal load =
          Arrays.stream(classes[color])
              .mapToObj(asked::weight)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      if (capacity != null && load.compareTo(capacity) > 0) {
        String words =
            asked.hasStudents() && asked.isWeighted()
                ? "%s needs %s seats, but has %s (%s)"
                : "%s holds %s, but its capacity is %s (%s)";
        List<String> held = Arrays.stream(classes[color]).mapToObj(graph::name).toList();
        faults.add(
            words.formatted(names.get(color), plain(load), plain(capacity), Phrases.join(held)));
      }
    }
  }

  private String has(int v) {
    return graph.name(v) + " has " + names.get(colors[v]);
  }
}
