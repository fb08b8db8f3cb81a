package org.chromant.internal.problem.model;

import static org.chromant.internal.text.Phrases.plain;
import static org.chromant.internal.text.Phrases.quote;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The colors that each vertex may take. Every rule about one vertex alone ends up here, and then
 * needs no code in the searches.
 */
final class Domains {
  /** Null for a vertex that may take any color. Vertices may share a set. */
  final @Nullable BitSet[] allowed;

  private final Requirements asked;
  private final ColorNumbering numbering;
  private final ColorNames colors;
  private final Map<BigDecimal, BitSet> longEnough = new HashMap<>();

  Domains(Requirements asked, ColorNumbering numbering) {
    this.asked = asked;
    this.numbering = numbering;
    colors = numbering.colors;
    allowed = new BitSet[numbering.groups.size()];
    for (Rule rule : asked.rules()) {
      Runnable narrowing =
          switch (rule.kind()) {
            case ALLOWED -> () -> allow(rule);
            case FORBIDDEN -> () -> forbid(rule);
            case DURATIONS -> () -> needLength(rule);
            case FROM -> this::closeThePast;
            // The numbering has the first two, and the searches the rest.
            case FIXED, TOGETHER, PER_DAY, AFTER -> () -> {};
          };
      narrowing.run();
    }
  }

  private void allow(Rule rule) {
    narrow(rule.vertex(), listed(rule, asked.slots::meanings), () -> "allowed only " + show(rule));
  }

  private void forbid(Rule rule) {
    BitSet others = listed(rule, asked.slots::touchedBy);
    others.flip(0, colors.size());
    narrow(rule.vertex(), others, () -> "forbidden " + show(rule));
  }

  private void needLength(Rule rule) {
    narrow(
        rule.vertex(),
        longEnough.computeIfAbsent(rule.amount(), this::lasting),
        () -> plain(rule.amount()) + " minutes long");
  }

  private void closeThePast() {
    BitSet future = where(slot -> !asked.isPast(slot));
    for (int v = 0; v < asked.graph().vertexCount(); v++) {
      if (!asked.isPast(asked.earlier.getOrDefault(v, ""))) {
        narrow(v, future, () -> "still to be held at " + quote(asked.from()) + " or later");
      }
    }
  }

  private BitSet listed(Rule rule, Function<String, List<String>> meanings) {
    BitSet list = new BitSet();
    rule.colors().stream()
        .flatMap(name -> meanings.apply(name).stream())
        .mapToInt(colors::find)
        .filter(color -> color >= 0)
        .forEach(list::set);
    return list;
  }

  private BitSet lasting(BigDecimal minutes) {
    return where(slot -> asked.slots.lengthOf(slot).orElse(minutes).compareTo(minutes) >= 0);
  }

  private BitSet where(Predicate<String> test) {
    BitSet list = new BitSet();
    IntStream.range(0, colors.size()).filter(c -> test.test(colors.get(c))).forEach(list::set);
    return list;
  }

  private static String show(Rule rule) {
    return quote(String.join(", ", rule.colors()));
  }

  /** Keeps a vertex to some colors. The reason follows "is", should that leave it none. */
  private void narrow(int v, BitSet list, Supplier<String> reason) {
    int group = numbering.groups.of(v);
    int fixed = numbering.fixed[group];
    BitSet before = allowed[group];
    Contradictions contradictions = numbering.contradictions;
    if (fixed >= 0 && !list.get(fixed)) {
      boolean direct =
          asked.rule(Rule.Kind.FIXED, v).isPresent() || !numbering.groups.isShared(group);
      String how = direct ? "is fixed to " : "is in a group that is fixed to ";
      contradictions.add(v, how + quote(colors.get(fixed)) + ", but " + reason.get());
    } else if (before != null && !before.intersects(list) && numbering.groups.isShared(group)) {
      contradictions.addForGroup(group, "no " + asked.colorWord() + " is allowed to them all");
    } else if (list.isEmpty() || (before != null && !before.intersects(list))) {
      contradictions.add(v, "is " + reason.get() + ", which leaves it no " + asked.colorWord());
    } else if (before != null) {
      BitSet both = (BitSet) before.clone();
      both.and(list);
      allowed[group] = both;
    } else if (list.nextClearBit(0) < colors.size()) {
      allowed[group] = list;
    }
  }
}
