package org.chromant.internal;

import static org.chromant.internal.text.Phrases.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.Parsed;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.side.GroupTable;
import org.chromant.internal.io.columns.side.SlotRows;
import org.chromant.internal.io.columns.side.SlotTable;
import org.chromant.internal.io.columns.side.VertexTable;
import org.chromant.internal.io.graph.ItcReader;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.problem.model.Slots;
import org.chromant.internal.text.Phrases;
import org.chromant.io.Enrollments;
import org.chromant.io.FormatException;

/** Adds to a problem's requirements from files, and keeps what their readers had to say. */
public final class ConstraintFiles {
  /** Java has no options for reading these files, so its advice names none. */
  public static final ConstraintFiles IN_JAVA =
      new ConstraintFiles(file -> Input.of(file), ConstraintFiles::forJava);

  private final Function<Path, Input> opener;

  public ConstraintFiles(Function<Path, Input> opener, Function<String, String> wording) {
    this.opener =
        opener.andThen(
            input ->
                input.worded(text -> wording.apply(text.replace("; --sheet chooses another", ""))));
  }

  /** Opens a file that comes beside a graph. */
  public Input open(Path file) {
    return opener.apply(file);
  }

  private static String forJava(String advice) {
    return advice
        .replace("--allowed", "withAllowed")
        .replace("--forbidden", "withForbidden")
        .replaceAll(", or if all of it .* --encoding", "")
        .replaceAll(
            "name the encoding with --encoding|--encoding names another", "save the file as UTF-8");
  }

  /** Returns what a graph's own file asks. */
  public static Requirements of(Parsed parsed) {
    Enrollments enrollments = parsed.enrollments();
    return enrollments == null
        ? Requirements.onVertices(parsed.graph()).withOwnRules(parsed.rules())
        : of(enrollments);
  }

  public static Requirements of(Enrollments enrollments) {
    return Requirements.onExams(enrollments)
        .withOwnRules(enrollments instanceof ItcReader.Exams exams ? exams.rules() : List.of());
  }

  private Requirements read(Path file, Function<Input, Requirements> reader) {
    Input input = open(file);
    try {
      return reader.apply(input).withNotices(input.notices());
    } catch (FormatException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw input.error(String.valueOf(e.getMessage()));
    }
  }

  private static VertexTable.Names names(Requirements given) {
    return new VertexTable.Names(given::find, name -> given.slotsSoFar().listed(name));
  }

  public Requirements slots(Requirements asked, Path file) {
    return read(
        file,
        input -> {
          SlotRows table = SlotTable.read(input);
          return asked
              .withSlots(table.slots, table.times, table.countsPeople)
              .withSlotLengths(table.lengths);
        });
  }

  public Requirements fixed(Requirements asked, Path file) {
    return read(file, input -> asked.withFixed(VertexTable.fixed(input, names(asked))));
  }

  public Requirements allowed(Requirements asked, Path file) {
    return read(
        file, input -> asked.withAllowed(VertexTable.lists(input, names(asked), Role.ALLOWED)));
  }

  public Requirements forbidden(Requirements asked, Path file) {
    return read(
        file, input -> asked.withForbidden(VertexTable.lists(input, names(asked), Role.FORBIDDEN)));
  }

  public Requirements weights(Requirements asked, Path file) {
    return read(file, input -> asked.withWeights(VertexTable.weights(input, names(asked))));
  }

  public Requirements durations(Requirements asked, Path file) {
    return read(file, input -> asked.withDurations(VertexTable.durations(input, names(asked))));
  }

  public Requirements together(Requirements asked, Path file) {
    return read(
        file,
        input -> {
          Requirements grouped = asked;
          for (List<String> group : GroupTable.read(input, asked::find)) {
            grouped = grouped.withTogether(group);
          }
          return grouped;
        });
  }

  /** Takes the coloring to keep, and the rules that it was made under. */
  public Requirements keep(Requirements asked, Path file) {
    return read(
        file,
        input -> {
          ColoringReader.Found found =
              ColoringReader.readEarlier(
                  input, asked.graph(), name -> !asked.slotsSoFar().listed(name).isEmpty());
          if (found.rules().isEmpty()) {
            input.notice("it holds no rules, so only those given now apply");
          }
          Requirements kept =
              asked
                  .withEarlier(found.toMap(), found.strangers())
                  .withStoredRules(input.name, found.rules());
          List<String> misdated = misdated(kept.slotsSoFar(), found);
          if (!misdated.isEmpty()) {
            throw input.error(Phrases.join(misdated) + "; correct the one or the other");
          }
          return kept;
        });
  }

  /** Returns a sentence for each row whose slot is not on its day, as after an edit by hand. */
  public static List<String> misdated(Slots all, ColoringReader.Found found) {
    Function<String, List<String>> slots = all::listed;
    return found.toMap().entrySet().stream()
        .filter(
            exam -> {
              List<String> own = slots.apply(exam.getValue());
              List<String> ofDay = slots.apply(found.days().getOrDefault(exam.getKey(), ""));
              return !ofDay.isEmpty() && !ofDay.containsAll(own);
            })
        .map(
            exam ->
                "%s has the slot %s, which is not on its day %s"
                    .formatted(
                        quote(exam.getKey()),
                        quote(exam.getValue()),
                        quote(found.days().getOrDefault(exam.getKey(), ""))))
        .toList();
  }
}
