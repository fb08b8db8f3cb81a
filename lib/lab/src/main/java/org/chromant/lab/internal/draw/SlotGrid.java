package org.chromant.lab.internal.draw;

import static org.chromant.internal.text.Phrases.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chromant.Slot;
import org.chromant.Timetable;
import org.chromant.internal.text.Phrases;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** A timetable as a grid. Days run across, a week to a band, and each day's slots run down. */
public final class SlotGrid {
  private static final int ACROSS = 5;
  private static final int MOST_SLOTS = 600;
  private static final int MOST_EXAMS = 30;
  private static final int LONGEST_NAME = 26;
  private static final double LINE = 15;
  private static final double GAP = 6;
  private static final double LEAST_WIDTH = 444;

  /** The boxes have their own background, as small gray text is hard to read in a dark theme. */
  private static final String PAPER = "#eef0f3";

  /** The height of a box's name, bar and count. */
  private static final double HEAD = 46;

  private final Timetable timetable;
  private final Svg svg = new Svg();
  private final List<Slot> slots;
  private final Set<String> moved;
  private final boolean hasDays;
  private final double width;
  private final double fullest;
  private double y = GAP;

  private SlotGrid(Timetable timetable) {
    this.timetable = timetable;
    slots = timetable.slots();
    moved = timetable.moves().stream().map(Timetable.Move::exam).collect(Collectors.toSet());
    hasDays = slots.stream().anyMatch(slot -> !slot.day().isEmpty());
    int longest =
        slots.stream()
            .flatMap(slot -> lines(slot).stream())
            .mapToInt(line -> Math.min(LONGEST_NAME, line.length()))
            .max()
            .orElse(0);
    int longestSlot =
        slots.stream()
            .mapToInt(slot -> Math.max(label(slot).length(), slot.day().length()) + 2)
            .max()
            .orElse(0);
    width =
        Math.max(
            140,
            20 + Svg.widthOf("n".repeat(Math.max(longest, Math.min(LONGEST_NAME, longestSlot)))));
    fullest = slots.stream().mapToDouble(this::load).max().orElse(0);
  }

  public static String document(Timetable timetable, double pageWidth) {
    return new SlotGrid(timetable).draw(pageWidth);
  }

  private String draw(double pageWidth) {
    List<String> summary = timetable.toString().lines().toList();
    caption(summary.get(0), "font-weight", "600");
    summary.stream().skip(1).forEach(this::caption);
    if (!timetable.leftOut().isEmpty()) {
      caption("Left out: " + Phrases.list(timetable.leftOut()), "fill", Palette.ALARM);
    }
    if (slots.size() > MOST_SLOTS) {
      caption("The first " + MOST_SLOTS + " slots of " + slots.size() + " are shown.");
    }
    List<List<Slot>> days = days();
    // Six or seven days are still one week.
    int across = hasDays && days.size() <= ACROSS + 2 ? Math.max(1, days.size()) : ACROSS;
    if (pageWidth < Panel.PAGE_WIDTH) {
      across = Math.max(1, (int) (LEAST_WIDTH / (width + GAP)));
    }
    for (int first = 0; first < days.size(); first += across) {
      band(days.subList(first, Math.min(days.size(), first + across)));
    }
    double total = Math.max(LEAST_WIDTH, Math.min(across, days.size()) * (width + GAP) + GAP);
    return svg.document(total, y + GAP, summary.get(0));
  }

  private void caption(String text, Object... attributes) {
    svg.text(GAP, y + LINE / 2, "start", Svg.shorten(text, 64), attributes);
    y += LINE + 2;
  }

  /** A slot with no day is a column by itself. */
  private List<List<Slot>> days() {
    List<List<Slot>> days = new ArrayList<>();
    String previous = "";
    for (Slot slot : slots.subList(0, Math.min(MOST_SLOTS, slots.size()))) {
      if (slot.day().isEmpty() || !slot.day().equalsIgnoreCase(previous)) {
        days.add(new ArrayList<>());
      }
      days.get(days.size() - 1).add(slot);
      previous = slot.day();
    }
    return days;
  }

  private void band(List<List<Slot>> days) {
    y += GAP;
    for (int column = 0; column < days.size() && hasDays; column++) {
      String day = Svg.shorten(days.get(column).get(0).day(), LONGEST_NAME - 2);
      svg.text(
          left(column) + width / 2,
          y + LINE / 2,
          "middle",
          day,
          "font-weight",
          "600",
          "font-size",
          13);
    }
    y += hasDays ? LINE + GAP : 0;
    for (int row = 0; row < days.stream().mapToInt(List::size).max().orElse(0); row++) {
      int lines = 0;
      for (List<Slot> day : days) {
        lines = Math.max(lines, row < day.size() ? lines(day.get(row)).size() : 0);
      }
      double height = HEAD + LINE * lines + GAP;
      for (int column = 0; column < days.size(); column++) {
        if (row < days.get(column).size()) {
          box(days.get(column).get(row), left(column), height);
        }
      }
      y += height + GAP;
    }
  }

  private double left(int column) {
    return GAP + column * (width + GAP);
  }

  private void box(Slot slot, double x, double height) {
    boolean limited = Double.isFinite(slot.capacity());
    double load = load(slot);
    double inner = width - 16;
    double share = load == 0 ? 0 : Math.min(1, load / (limited ? slot.capacity() : fullest));
    svg.open("g", "fill", Palette.textOn(PAPER))
        .tooltip(
            slot.name()
                + ": "
                + String.join(", ", timetable.exams(slot).stream().limit(200).toList()));
    svg.rect(x, y, width, height, "rx", 4, "fill", PAPER);
    svg.text(
        x + 8, y + 12, "start", Svg.shorten(label(slot), LONGEST_NAME - 2), "font-weight", "600");
    svg.rect(x + 8, y + 22, inner, 4, "fill", Palette.GRID);
    svg.rect(
        x + 8,
        y + 22,
        inner * share,
        4,
        "fill",
        load > slot.capacity() ? Palette.ALARM : Palette.ofClass(0));
    svg.text(
        x + 8 + inner,
        y + 35,
        "end",
        plain(load) + (limited ? " of " + plain(slot.capacity()) : ""),
        "font-size",
        11);
    double at = y + HEAD + LINE / 2;
    for (String line : lines(slot)) {
      Object[] style =
          moved.contains(line)
              ? new Object[] {"fill", Palette.ofClass(5), "font-weight", "600"}
              : new Object[0];
      svg.text(
          x + 8,
          at,
          "start",
          (moved.contains(line) ? "→ " : "") + Svg.shorten(line, LONGEST_NAME),
          style);
      at += LINE;
    }
    svg.close("g");
  }

  /** Under the heading "Mon", the slot "Mon 9:00" is just "9:00". */
  private static String label(Slot slot) {
    String prefix = slot.day() + " ";
    return slot.name().startsWith(prefix) ? slot.name().substring(prefix.length()) : slot.name();
  }

  private double load(Slot slot) {
    return timetable.problem().weightOf(timetable.exams(slot));
  }

  /** Returns a slot's exams: those that moved, and then the heaviest. */
  private List<String> lines(Slot slot) {
    List<String> exams = timetable.exams(slot);
    List<String> lines = new ArrayList<>(exams);
    lines.sort(
        Comparator.<String, Boolean>comparing(exam -> !moved.contains(exam))
            .thenComparingDouble(exam -> -timetable.problem().weightOf(List.of(exam))));
    if (lines.size() > MOST_EXAMS) {
      lines.subList(MOST_EXAMS - 1, lines.size()).clear();
      lines.add("and " + (exams.size() - lines.size()) + " more");
    }
    return lines;
  }
}
