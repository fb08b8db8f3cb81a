package org.chromant.internal.problem.model;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.List;
import org.chromant.Graph;
import org.chromant.internal.problem.model.Rule.Kind;
import org.chromant.internal.text.Phrases;

/**
 * Collects the requirements that contradict each other outright, so that all are refused at once.
 */
public final class Contradictions {
  private static final int SHOWN = 10;

  private final Requirements asked;
  private final Graph graph;
  private final Groups groups;
  private final List<String> found = new ArrayList<>();

  Contradictions(Requirements asked, Groups groups) {
    this.asked = asked;
    this.groups = groups;
    graph = asked.graph();
  }

  void add(String sentence) {
    found.add(sentence);
  }

  void add(int v, String what) {
    add(name(v) + " " + what);
  }

  void addForGroup(int group, String what) {
    add(Phrases.list(groups.names(new int[] {group})) + " must be together, but " + what);
  }

  /** Finds vertices that must differ, and are in one group or in groups fixed to one color. */
  void findClashes(int[] fixed, ColorNames colors) {
    for (Rule rule : asked.rules(Kind.AFTER)) {
      if (groups.of(rule.vertex()) == groups.of(rule.vertices().get(1))) {
        add(
            rule.vertex(),
            "must come after " + name(rule.vertices().get(1)) + ", and yet share its slot");
      }
    }
    if (colors.size() == 0 && !groups.mergesAny()) {
      return;
    }
    graph.forEachEdge(
        (u, v) -> {
          int color = fixed[groups.of(u)];
          if (groups.of(u) == groups.of(v)) {
            addForGroup(groups.of(u), name(u) + " and " + name(v) + " clash" + sharedStudent(u, v));
          } else if (color >= 0 && color == fixed[groups.of(v)]) {
            boolean past = asked.isPast(colors.get(color));
            boolean direct =
                asked.rule(Kind.FIXED, u).isPresent() && asked.rule(Kind.FIXED, v).isPresent();
            add(
                u,
                "and %s must differ, but both are fixed to %s%s"
                    .formatted(
                        name(v),
                        quote(colors.get(color)),
                        past ? ", which is past" : direct ? "" : ", with their groups"));
          }
        });
  }

  private String sharedStudent(int u, int v) {
    List<String> both = List.of(graph.name(u), graph.name(v));
    return asked.students.exams.entrySet().stream()
        .filter(student -> found.size() < SHOWN && student.getValue().containsAll(both))
        .findFirst()
        .map(student -> " (the student " + quote(student.getKey()) + " sits both)")
        .orElse("");
  }

  private String name(int v) {
    return quote(graph.name(v));
  }

  void refuseAny() {
    refuse(asked, found);
  }

  /** Throws an {@link IllegalArgumentException} with these sentences, if there are any. */
  public static void refuse(Requirements asked, List<String> found) {
    if (!found.isEmpty()) {
      throw new IllegalArgumentException(
          "the constraints contradict each other: "
              + String.join("; ", found.subList(0, Math.min(SHOWN, found.size())))
              + (found.size() > SHOWN ? "; and " + (found.size() - SHOWN) + " more" : "")
              + asked.brought.advice());
    }
  }
}
