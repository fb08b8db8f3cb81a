package org.chromant.internal.io.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.text.Input;
import org.chromant.io.FormatException;

/** Saves a coloring, so that a partial one never replaces a complete one. */
public final class ColoringFile {
  private ColoringFile() {}

  public static void write(
      Assignment colors, Path file, Map<String, OutputFile.Style<Assignment>> styles) {
    Optional<String> objection = objection(colors, file);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
    OutputFile.write(colors, file, styles);
  }

  /** Says why these colors may not replace the file, if they may not. */
  public static Optional<String> objection(Assignment colors, Path file) {
    return Colors.isComplete(colors.colors()) || isExpendable(colors, file)
        ? Optional.empty()
        : Optional.of(
            file
                + " stays as it was: this result is partial, and replaces only a file that is"
                + " known to be partial too; write it under another name");
  }

  private static boolean isExpendable(Assignment colors, Path file) {
    try {
      return !Files.isRegularFile(file)
          || file.toFile().length() == 0
          || ColoringReader.readEarlier(Input.of(file), colors.graph(), name -> false).isPartial();
    } catch (FormatException e) {
      // A picture, for one, does not tell.
      return false;
    }
  }

  /** Returns these styles, with a workbook that also lists each student's exams. */
  public static Map<String, OutputFile.Style<Assignment>> listingStudents(
      Assignment colors, Path file, Map<String, OutputFile.Style<Assignment>> styles) {
    checkListsStudents(file, !colors.schedule().students().isEmpty());
    Map<String, OutputFile.Style<Assignment>> all = new HashMap<>(styles);
    all.put("xlsx", (value, out) -> HandOut.write(value, out, /* listsStudents= */ true));
    return all;
  }

  public static void checkListsStudents(Path file, boolean hasStudents) {
    if (!hasStudents || !FileNames.extension(file.toString()).equals("xlsx")) {
      throw new IllegalArgumentException(
          "to list the students takes a file of enrollments, and a workbook (.xlsx) to write");
    }
  }
}
