package org.chromant.internal.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chromant.Result;
import org.chromant.Slot;
import org.chromant.Timetable;
import org.chromant.internal.io.StoredRules;
import org.chromant.internal.timetable.Schedule;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * A coloring as a workbook to hand out: the timetable, its seats, a summary and the rules. It names
 * no student unless asked.
 */
final class HandOut {
  /** A cell holds 32,767 characters, and the sheets have the whole lists. */
  private static final int LONGEST_LIST = 2000;

  private static final Slot NO_SLOT = new Slot("", "");

  private final Workbook book;
  private final Schedule schedule;
  private final List<Slot> slots;
  private final Map<String, Integer> places = new HashMap<>();
  private final String vertex;
  private final String color;
  private final @Nullable String day;
  private final @Nullable String note;

  private HandOut(Workbook book, Schedule schedule) {
    this.book = book;
    this.schedule = schedule;
    slots = schedule.slots();
    for (int place = 0; place < slots.size(); place++) {
      for (String exam : schedule.exams(slots.get(place))) {
        places.put(exam, place);
      }
    }
    vertex = schedule.isOfExams() ? "Exam" : "Vertex";
    color = schedule.isOfExams() ? "Slot" : "Color";
    day = slots.stream().allMatch(slot -> slot.day().isEmpty()) ? null : "Day";
    note = schedule.leftOut().isEmpty() ? null : "Note";
  }

  static void write(Assignment colors, OutputStream out) throws IOException {
    write(colors, out, /* listsStudents= */ false);
  }

  static void write(Assignment colors, OutputStream out, boolean listsStudents) throws IOException {
    Workbook book = new Workbook(out, "Chromant", "1.0");
    HandOut sheets = new HandOut(book, colors.schedule());
    sheets.timetable();
    sheets.seats();
    sheets.summary(colors.result());
    if (listsStudents) {
      sheets.students();
    }
    sheets.changes();
    sheets.rules();
    book.finish();
  }

  private void timetable() {
    Map<String, Integer> sitters = schedule.sitters();
    SheetWriter sheet =
        new SheetWriter(
            book,
            schedule.isOfExams() ? "Timetable" : "Coloring",
            day,
            color,
            vertex,
            sitters.isEmpty() ? null : "Students",
            schedule.hasOwnWeights() ? "Weight" : null,
            note);
    for (int place = 0; place <= slots.size(); place++) {
      Slot slot = slotAt(place);
      List<String> exams = place < slots.size() ? schedule.exams(slot) : schedule.leftOut();
      boolean first = true;
      for (String exam : exams.stream().sorted(HandOut::byName).toList()) {
        sheet.add(
            slot.day(),
            slot.name(),
            exam,
            sitters.getOrDefault(exam, 0),
            schedule.weightOf(List.of(exam)),
            noteOn(exam));
        sheet.style(first, !places.containsKey(exam));
        first = false;
      }
    }
  }

  /** Puts "9" before "10", and otherwise goes by the alphabet. */
  private static int byName(String a, String b) {
    return Comparator.<String>comparingInt(
            name -> name.chars().allMatch(Character::isDigit) ? name.length() : Integer.MAX_VALUE)
        .thenComparing(String.CASE_INSENSITIVE_ORDER)
        .compare(a, b);
  }

  private Slot slotAt(int place) {
    return place < slots.size() ? slots.get(place) : NO_SLOT;
  }

  /** The slot's own cell stays blank, as a text there would be read back as a slot. */
  private String noteOn(String exam) {
    return places.containsKey(exam) ? "" : schedule.isOfExams() ? "NOT SCHEDULED" : "LEFT OUT";
  }

  private int placeOf(String exam) {
    return places.getOrDefault(exam, slots.size());
  }

  private void seats() {
    Map<String, Integer> sitters = schedule.sitters();
    boolean limited = slots.stream().anyMatch(slot -> Double.isFinite(slot.capacity()));
    SheetWriter sheet =
        new SheetWriter(
            book,
            schedule.isOfExams() ? "Seats" : "Classes",
            day,
            color,
            schedule.isOfExams() ? "Exams" : "Vertices",
            sitters.isEmpty() ? null : "Students",
            schedule.hasOwnWeights() ? "Weight" : null,
            limited ? "Capacity" : null,
            limited ? "Free" : null);
    for (Slot slot : slots) {
      List<String> exams = schedule.exams(slot);
      boolean finite = Double.isFinite(slot.capacity());
      sheet.add(
          slot.day(),
          slot.name(),
          exams.size(),
          exams.stream().mapToInt(exam -> sitters.getOrDefault(exam, 0)).sum(),
          schedule.weightOf(exams),
          finite ? slot.capacity() : "",
          finite ? slot.capacity() - schedule.weightOf(exams) : "");
    }
  }

  private void summary(@Nullable Result result) {
    SheetWriter sheet = new SheetWriter(book, "Summary", "Item", "Value");
    fact(sheet, "Made from", schedule.title());
    fact(
        sheet,
        schedule.isOfExams() ? "Exams" : "Vertices",
        places.size() + schedule.leftOut().size());
    if (!schedule.students().isEmpty()) {
      fact(sheet, "Students", schedule.students().size());
    }
    fact(sheet, color + "s in use", places.values().stream().distinct().count());
    fact(sheet, "Left out", schedule.leftOut().isEmpty() ? "none" : list(schedule.leftOut()));
    if (schedule.hasCloseness()) {
      Schedule.Closeness closeness = schedule.closeness();
      fact(sheet, "Times that a student has two exams back to back", closeness.backToBack());
      if (closeness.hasDays()) {
        fact(sheet, "Times that a student has two exams on one day", closeness.sameDay());
      }
      schedule
          .threeOrMoreADay()
          .ifPresent(count -> fact(sheet, "Students with three or more exams on a day", count));
      fact(sheet, "Carter cost", Math.round(closeness.carterCost() * 1000) / 1000.0);
    }
    if (schedule.hasEarlier()) {
      fact(sheet, "Moved", schedule.moves().size());
    }
    if (result != null) {
      if (result.isImpossible()) {
        fact(
            sheet,
            "Proved impossible",
            result.shortage().orElse("these cannot all be placed: " + list(result.witness())));
      }
      fact(sheet, color + "s needed, at least", result.lowerBound());
      fact(sheet, "Solver", result.algorithm() + ", seed " + result.seed());
    }
  }

  private static void fact(SheetWriter sheet, String item, Object value) {
    sheet.add(item, value);
    sheet.asProse(value.toString());
  }

  private static String list(List<String> names) {
    String all = String.join(", ", names);
    return all.length() <= LONGEST_LIST ? all : names.size() + " in all";
  }

  private void students() {
    SheetWriter sheet = new SheetWriter(book, "Students", "Student", day, color, vertex, note);
    for (String student : schedule.students().keySet().stream().sorted(HandOut::byName).toList()) {
      List<String> exams = schedule.students().getOrDefault(student, List.of());
      boolean first = true;
      for (String exam : exams.stream().sorted(Comparator.comparingInt(this::placeOf)).toList()) {
        Slot slot = slotAt(placeOf(exam));
        sheet.add(student, slot.day(), slot.name(), exam, noteOn(exam));
        sheet.style(first, !places.containsKey(exam));
        first = false;
      }
    }
  }

  /** Lets a later repair or check hold the timetable to the same rules. */
  private void rules() {
    if (schedule.isOfExams() || !schedule.rules().isEmpty()) {
      var sheet =
          new SheetWriter(book, StoredRules.SHEET, StoredRules.HEADINGS.toArray(String[]::new));
      schedule.rules().forEach(rule -> sheet.add(rule.toArray()));
    }
  }

  private void changes() {
    if (!schedule.hasEarlier()) {
      return;
    }
    SheetWriter sheet = new SheetWriter(book, "Changes", vertex, "Change", "From", "To");
    for (Timetable.Move move : schedule.moves()) {
      sheet.add(move.exam(), move.to().isEmpty() ? "left out" : "moved", move.from(), move.to());
    }
    schedule.added().forEach(exam -> sheet.add(exam, "new", "", slotAt(placeOf(exam)).name()));
    schedule.dropped().forEach(exam -> sheet.add(exam, "dropped", "", ""));
  }
}
