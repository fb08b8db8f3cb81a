package org.chromant.internal.problem.model;

import static org.chromant.internal.text.Phrases.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Turns a problem's color names into numbers, and refuses requirements that contradict each other.
 * The fixed colors come first, then those that are only in lists, then the rest.
 */
final class ColorNumbering {
  final Groups groups;
  final ColorNames colors = new ColorNames();
  final Contradictions contradictions;

  /** Each group's fixed color, or -1. */
  final int[] fixed;

  final int fixedColors;
  final int namedColors;
  final @Nullable BitSet[] allowed;
  private final Requirements asked;
  private final Slots plan;
  private final ColorNames listed;
  private final boolean numbered;

  ColorNumbering(Requirements asked) {
    this.asked = asked;
    plan = asked.slots;
    groups = new Groups(asked);
    contradictions = new Contradictions(asked, groups);
    listed = ColorNames.of(plan.names);
    numbered = asked.namesOnlyNumbers();
    Prerequisites.check(asked);
    Requirements.require(
        !(asked.spreads() || !asked.from().isEmpty()) || numbered || listed.size() > 0,
        "to spread exams over slots that have names, or to tell which are past, their order must be known;"
            + " list them all with --colors or --slots (withColors or withSlots)");
    fixed = Colors.blank(groups.size());
    asked.rules(Rule.Kind.FIXED).forEach(rule -> fix(rule.vertex(), rule.color()));
    asked.earlier.forEach(
        (v, name) -> {
          if (asked.isPast(name)) {
            fix(v, name);
          }
        });
    fixedColors = colors.size();
    contradictions.findClashes(fixed, colors);
    asked.rules(Rule.Kind.ALLOWED).forEach(rule -> addList(rule.vertex(), rule.colors()));
    int named = colors.size();
    refuseMisfits();
    addTheRest();
    allowed = new Domains(asked, this).allowed;
    contradictions.refuseAny();
    namedColors = asked.hasRule(Rule.Kind::tellsColorsApart) ? colors.size() : named;
  }

  private boolean exists(String name) {
    return listed.size() > 0
        ? listed.find(name) >= 0
        : !numbered || plan.limit == 0 || ColorNames.number(name) <= plan.limit;
  }

  private int add(String name) {
    return colors.add(listed.size() > 0 ? plan.names.get(listed.find(name)) : name);
  }

  private void fix(int v, String name) {
    int group = groups.of(v);
    if (!exists(name)) {
      contradictions.add(v, "is fixed to " + quote(name) + ", but " + describe());
    } else if (fixed[group] >= 0 && fixed[group] != add(name) && !groups.isShared(group)) {
      contradictions.add(
          v, "is fixed to " + name(fixed[group]) + ", but was held at " + quote(name));
    } else if (fixed[group] >= 0 && fixed[group] != add(name)) {
      contradictions.addForGroup(
          group, "are fixed to " + name(fixed[group]) + " and " + quote(name));
    } else {
      fixed[group] = add(name);
    }
  }

  /** A number past the limit is passed over, so that one file serves for any count of colors. */
  private void addList(int v, List<String> names) {
    List<String> offered =
        names.stream().flatMap(name -> plan.meanings(name).stream()).filter(this::exists).toList();
    offered.forEach(this::add);
    for (String name : names) {
      if (offered.isEmpty() || (listed.size() > 0 && !asked.listsColor(name))) {
        contradictions.add(v, "is allowed " + quote(name) + ", but " + describe());
        return;
      }
    }
    if (names.isEmpty()) {
      contradictions.add(v, "is allowed no " + asked.colorWord());
    }
  }

  private String name(int color) {
    return quote(colors.get(color));
  }

  private String describe() {
    return "the "
        + asked.colorWord()
        + "s are "
        + (listed.size() > 0 ? quote(String.join(", ", plan.names)) : "1 to " + plan.limit);
  }

  private void refuseMisfits() {
    if (plan.limit > 0 && colors.size() > plan.limit) {
      contradictions.add(
          "the fixed and allowed colors have %d names (%s), but the limit is %d"
              .formatted(colors.size(), quote(String.join(", ", colors.list())), plan.limit));
    }
    List<String> earlier = asked.earlier.values().stream().distinct().toList();
    if (listed.size() > 0
        && !earlier.isEmpty()
        && earlier.stream().allMatch(name -> plan.place(name) < 0)) {
      contradictions.add(
          "the coloring to keep has " + Phrases.list(earlier) + ", but " + describe());
      asked.notices.stream()
          .filter(notice -> notice.contains("Windows-1252"))
          .forEach(contradictions::add);
    }
    contradictions.refuseAny();
  }

  /** Adds the colors that no constraint mentions, though no more than could be of any use. */
  private void addTheRest() {
    plan.names.forEach(colors::add);
    addEarlierColors();
    long useful = (long) colors.size() + usefulColors() + asked.barredColors();
    long size = plan.limit == 0 ? useful : Math.min(useful, plan.limit);
    int first =
        !numbered ? colors.size() + 1 : asked.from().isEmpty() ? 1 : asked.placeOfFrom() + 1;
    for (int number = first; colors.size() < size && exists("" + number); number++) {
      colors.add(Integer.toString(number));
    }
  }

  /** Where the limit has no room for them all, those with the fewest vertices go. */
  private void addEarlierColors() {
    ColorNames earlier = new ColorNames();
    int[] sizes =
        Colors.classSizes(asked.earlier.values().stream().mapToInt(earlier::add).toArray());
    IntStream.range(0, sizes.length)
        .filter(color -> exists(earlier.get(color)) && colors.find(earlier.get(color)) < 0)
        .boxed()
        .sorted(Comparator.comparingInt(color -> -sizes[color]))
        .limit(plan.limit == 0 ? sizes.length : plan.limit - colors.size())
        .sorted()
        .toList()
        .forEach(color -> add(earlier.get(color)));
  }

  private long usefulColors() {
    long vertices = groups.size();
    long useful = groups.graph.maxDegree() + 1L;
    if (plan.hasCapacity()) {
      // First-fit leaves at most one color less than half full, clashes aside.
      double total = Arrays.stream(asked.allWeights()).mapToDouble(BigDecimal::doubleValue).sum();
      useful += (long) Math.min((double) vertices, 1 + 2 * total / plan.slot("1").capacity());
    }
    if (plan.limit == 0) {
      return useful;
    }
    useful *= asked.spreads() ? Spacing.CARTER_REACH + 1 : 1;
    return asked.balance ? Math.max(useful, vertices) : useful;
  }

  @Nullable EarlierColoring earlier() {
    if (asked.earlier.isEmpty()) {
      return null;
    }
    Function<int[], int[]> earlierColors =
        members ->
            Arrays.stream(members)
                .filter(asked.earlier::containsKey)
                .map(v -> colors.find(asked.earlier.getOrDefault(v, "")))
                .map(color -> color < 0 ? EarlierColoring.GONE : color)
                .toArray();
    return new EarlierColoring(
        Arrays.stream(groups.members()).map(earlierColors).toArray(int[][]::new));
  }

  /** Renumbers colors in place, without gaps and in the user's order, and returns their names. */
  List<String> present(int[] chosen) {
    int[] sizes = Colors.classSizes(chosen);
    List<Integer> used =
        IntStream.range(0, sizes.length)
            .filter(color -> sizes[color] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(this::rank))
            .toList();
    int[] renumbered = new int[sizes.length];
    for (int place = 0; place < used.size(); place++) {
      renumbered[used.get(place)] = place;
    }
    Arrays.setAll(chosen, v -> chosen[v] < 0 ? -1 : renumbered[chosen[v]]);
    return used.stream().map(colors::get).toList();
  }

  private int rank(int color) {
    String name = colors.get(color);
    return listed.size() > 0 ? listed.find(name) : numbered ? ColorNames.number(name) : color;
  }
}
