package org.chromant.internal.io.columns.side;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.chromant.internal.io.columns.Header;
import org.chromant.internal.io.columns.Role;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;

/** Reads a table of vertex and color, or of vertex, day and time. */
public final class ColoringTable {
  private ColoringTable() {}

  /** Visits each row, and returns the days that stand beside the colors, by the row's name. */
  public static Map<String, String> read(
      Input input, Predicate<String> isVertex, Predicate<String> isColor, ColorVisitor visitor) {
    Table sheet = TableFiles.open(input, found -> VertexTable.isOfVertices(found) && fits(found));
    // Our own two headings make a header, even if a vertex has such a name.
    Predicate<String> isData = isVertex.and(cell -> !cell.matches("vertex|color"));
    var table =
        new SideTable(
            sheet,
            cell -> Optional.of(cell).filter(isData),
            Role.VERTEX,
            Role.COLOR,
            Role.START,
            Role.PERIOD);
    Header header = table.header;
    boolean headed = fits(header);
    int vertices = headed ? table.vertexColumn() : 0;
    int period = header.column(Role.PERIOD);
    boolean isTimed =
        headed
            && !header.has(Role.COLOR)
            && header.has(Role.START)
            && header.has(Role.DAY)
            && (period < 0 || Row.column(table.rows.top(), period).stream().noneMatch(isColor));
    int colors =
        !headed ? 1 : isTimed ? header.column(Role.START) : header.column(Role.COLOR, Role.PERIOD);
    int days = headed ? header.column(Role.DAY) : -1;
    Map<String, String> daysBeside = new HashMap<>();
    for (Row row : headed ? table.rows : unheaded(sheet, isVertex)) {
      String name = vertices < row.raw().size() ? row.raw().get(vertices) : "";
      String day = table.cell(row, days);
      String color = table.cell(row, colors);
      String joined = SideTable.slotName(day, color);
      boolean isJoined = isTimed || (!day.isEmpty() && !color.isEmpty() && isColor.test(joined));
      visitor.visit(row.line(), name, isJoined ? joined : color);
      daysBeside.put(name, isJoined ? "" : day);
    }
    return daysBeside;
  }

  private static boolean fits(Header header) {
    return header.has(Role.VERTEX)
        && header.column(Role.VERTEX) != header.column(Role.COLOR)
        && (header.has(Role.COLOR, Role.PERIOD)
            || (header.has(Role.START) && header.has(Role.DAY)));
  }

  private static Table unheaded(Table table, Predicate<String> isVertex) {
    Row first = table.firstFullRow();
    if (first.size() != 2) {
      throw table.error(first, "expected the columns 'vertex' and 'color', not " + first.quoted());
    }
    boolean header = !isVertex.test(first.get(0)) && !Row.isNumber(first.get(1));
    return table.below(header ? first.line() : first.line() - 1);
  }

  /** Takes a vertex's color, which is empty if it has none. */
  public interface ColorVisitor {
    void visit(int line, String name, String color);
  }
}
