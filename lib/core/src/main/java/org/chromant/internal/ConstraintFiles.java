package org.chromant.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chromant.internal.io.ColoringReader;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.side.GroupTable;
import org.chromant.internal.io.columns.side.SlotTable;
import org.chromant.internal.io.columns.side.VertexTable;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.problem.model.Requirements;
import org.jspecify.annotations.Nullable;

/** Adds to a problem's requirements from tables, and keeps what their readers had to say. */
public final class ConstraintFiles {
  private final @Nullable Charset codePage;
  private boolean countsSeats;

  /** The code page is for the files that are not in Unicode. */
  public ConstraintFiles(@Nullable Charset codePage) {
    this.codePage = codePage;
  }

  private Requirements read(Path file, Function<Input, Requirements> reader) {
    Input input = Input.of(file, codePage);
    return reader.apply(input).withNotices(input.notices());
  }

  public Requirements slots(Requirements asked, Path file) {
    return read(
        file,
        input -> {
          SlotTable table = SlotTable.read(input);
          countsSeats = table.countsSeats();
          return asked.withSlots(table.slots()).withSlotLengths(table.lengths());
        });
  }

  /** Tells whether a table of slots was read, whose heading says that its capacities are people. */
  public boolean countsSeats() {
    return countsSeats;
  }

  public Requirements fixed(Requirements asked, Path file) {
    return read(
        file, input -> asked.withFixed(VertexTable.fixed(input, asked.graph(), asked::find)));
  }

  public Requirements allowed(Requirements asked, Path file) {
    return read(file, input -> asked.withAllowed(lists(asked, input, Role.ALLOWED)));
  }

  public Requirements forbidden(Requirements asked, Path file) {
    return read(file, input -> asked.withForbidden(lists(asked, input, Role.FORBIDDEN)));
  }

  private static Map<String, List<String>> lists(Requirements asked, Input input, Role role) {
    return VertexTable.lists(input, asked.graph(), asked::find, role, asked::listsColor);
  }

  public Requirements weights(Requirements asked, Path file) {
    return read(
        file, input -> asked.withWeights(VertexTable.weights(input, asked.graph(), asked::find)));
  }

  public Requirements durations(Requirements asked, Path file) {
    return read(
        file,
        input -> asked.withDurations(VertexTable.durations(input, asked.graph(), asked::find)));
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

  public Requirements keep(Requirements asked, Path file) {
    return read(
        file,
        input -> {
          ColoringReader.Found found =
              ColoringReader.readEarlier(input, asked.graph(), asked::listsColor);
          return asked.withEarlier(found.toMap(), found.strangers());
        });
  }
}
