package org.chromant.internal.io.columns;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.chromant.internal.io.table.Delimited;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.table.Workbooks;
import org.chromant.internal.io.text.ForeignFormats;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Text;

/** Opens a file that must hold a table, be it a workbook or text. */
public final class TableFiles {
  private static final Pattern QUOTED_ROW_NAME = Pattern.compile("\".*\"\\h*+\\R\"\\d++\"");

  private TableFiles() {}

  /** Of a workbook with several sheets, takes the one with a header that fits. */
  public static Table open(Input input, Predicate<Header> fits) {
    ForeignFormats.refuseBinary(input);
    String advice = "save the right one as a file of its own";
    return Workbooks.isZip(input)
        ? Workbooks.sheet(input, null, sheet -> Header.candidates(sheet).anyMatch(fits), advice)
        : delimited(
            input.text(null), ReadOptions.NONE, input.extension().equals("tsv") ? '\t' : ',');
  }

  /** Splits a text. The usual delimiter is the one that the extension promises, or a space. */
  public static Table delimited(Text text, ReadOptions options, char usual) {
    Table table = Delimited.table(text, options, usual);
    return lacksCorner(text, table) ? table.withCorner() : table;
  }

  /** R numbers its rows, but gives that column no heading. */
  private static boolean lacksCorner(Text text, Table table) {
    if (table.top().size() < 2 || table.isListed() || !table.canShift()) {
      return false;
    }
    Row first = table.top().get(0);
    List<Row> body = table.topBelow(first);
    if (first.size() < 2
        || first.cells().stream().anyMatch(Row::isNumber)
        || body.stream().anyMatch(row -> row.raw().size() != first.raw().size() + 1)
        || Row.column(body, 0).size() < body.size()) {
      return false;
    }
    Header header = new Header(first);
    return QUOTED_ROW_NAME.matcher(text.head()).lookingAt()
        || (Row.countFrom(1, body)
            && body.stream().noneMatch(row -> Row.isNumber(row.get(first.size())))
            && !(header.ends().isEmpty() && header.numberedPair().isEmpty())
            && !Row.isNumber(body.get(0).get(1)));
  }
}
