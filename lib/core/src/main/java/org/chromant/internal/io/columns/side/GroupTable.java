package org.chromant.internal.io.columns.side;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;

/** Reads groups of vertices: a group in each row, or rows that share a label under "group". */
public final class GroupTable {
  private GroupTable() {}

  /** {@code vertices} gives the graph's own spelling of a name that it has. */
  public static List<List<String>> read(Input input, Function<String, Optional<String>> vertices) {
    Table sheet = TableFiles.open(input, header -> header.has(Role.GROUP));
    SideTable table = new SideTable(sheet, vertices, Role.GROUP, Role.MEMBER);
    Row header = table.header.row;
    // Under a lone heading "group" stand the members, and no labels.
    int labelColumn = header.size() < 2 ? -1 : table.header.column(Role.GROUP);
    List<Integer> headed = table.header.best(Role.MEMBER);
    Map<String, List<String>> groups = new LinkedHashMap<>();
    String key = "";
    for (Row row : table.rows) {
      String label = Spellings.typed(table.cell(row, labelColumn));
      List<String> members = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        // Whatever its heading, a cell that names a vertex may be meant as a member.
        boolean isMember =
            headed.isEmpty() || headed.contains(column) || header.get(column).isEmpty();
        if (column != labelColumn
            && !isMember
            && !Row.isNumber(row.get(column))
            && table.find(row.get(column)).isPresent()) {
          throw table.unreadError(column, "names", "call it 'exam 2'");
        } else if (column != labelColumn && isMember) {
          members.addAll(members(table, row, row.name(table.input, column)));
        }
      }
      // A lone name under a blank label belongs above, which is how a merged cell is saved as CSV.
      if (labelColumn < 0 || !label.isEmpty() || members.size() > 1) {
        key = label.isEmpty() ? "line " + row.line() : "label " + label;
      }
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(members);
    }
    List<String> alone =
        groups.values().stream()
            .filter(group -> group.size() == 1)
            .map(group -> group.get(0))
            .toList();
    if (!groups.isEmpty() && groups.values().stream().allMatch(group -> group.size() < 2)) {
      throw table.input.error(
          "no group has two members; write a group in one row, or use the columns 'group' and 'vertex'");
    } else if (!alone.isEmpty() && (labelColumn < 0 || 2 * alone.size() <= groups.size())) {
      // Where most labels have one name, the table simply labels every vertex.
      throw table.input.error(
          "a group of one binds nothing, so a name or a label may be wrong: %s; complete it, or take it out",
          Phrases.list(alone));
    }
    return List.copyOf(groups.values());
  }

  /** A cell is a list only if it is no vertex's name. */
  private static List<String> members(SideTable table, Row row, String cell) {
    List<String> members = new ArrayList<>();
    for (String name :
        table.find(cell).isPresent() ? List.of(cell) : SideTable.split(cell).toList()) {
      if (table.find(name).isEmpty()) {
        throw table.rows.error(
            row,
            "the graph has no vertex named %s; if that is a group's label, give its column the heading 'group'",
            quote(name));
      }
      members.add(table.find(name).orElseThrow());
    }
    return members;
  }
}
