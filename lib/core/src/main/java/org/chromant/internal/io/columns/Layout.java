package org.chromant.internal.io.columns;

import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data lies.
 *
 * @param first the header if there is one, or else the first row of data
 * @param columns the columns that matter, counted from 0
 */
public record Layout(Row first, boolean hasHeader, List<Integer> columns) {
  public static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?(?:totals?|sum):?");
  private static final Pattern TITLE = Pattern.compile(" |://|^[#%]");
  private static final Pattern UNIT = Pattern.compile("|\\(.*\\)|\\[.*]|:?-++:?");

  /** Finds the first row near the top in which the finder sees its columns. */
  public static Optional<Layout> headed(Table table, Function<Header, List<Integer>> finder) {
    return Header.candidates(table)
        .map(header -> new Layout(header.row, true, finder.apply(header)))
        .filter(layout -> !layout.columns.isEmpty())
        .findFirst();
  }

  /** Returns a row's cell in the first, second or a later one of the columns that matter. */
  public String cell(Row row, int which) {
    return row.get(columns.get(which));
  }

  public String heading(int which) {
    return cell(first, which);
  }

  /** Returns the option that chooses some columns, as it can be typed. */
  public String option(List<Integer> chosen) {
    List<String> names = chosen.stream().map(first::get).toList();
    boolean byName =
        hasHeader
            && names.stream().allMatch(name -> name.matches("\\p{L}[\\p{L}\\d _.-]*+"))
            && new Header(first).named(names).equals(chosen);
    String all = String.join(",", byName ? names : chosen.stream().map(i -> "" + (i + 1)).toList());
    return "--columns " + (all.contains(" ") ? '"' + all + '"' : all);
  }

  /** Applies the user's choice of columns: by their headings, or else by their numbers. */
  public static Layout chosen(Table table, ReadOptions options) {
    List<String> names = options.columns();
    String named = quote(String.join(", ", names));
    Row first = table.firstFullRow();
    if (names.stream().allMatch(name -> name.strip().matches("[1-9]\\d{0,4}"))) {
      List<Integer> columns =
          names.stream().map(name -> Integer.parseInt(name.strip()) - 1).toList();
      if (Collections.max(columns) >= table.width()) {
        throw table.error(first, "there are only " + Phrases.count(table.width(), "column"));
      }
      return new Layout(first, HeaderGuess.isHeader(table, first, columns, options), columns)
          .distinct(table, named);
    }
    for (Row row : table.top()) {
      List<Integer> columns = new Header(row).named(names);
      if (!columns.isEmpty()) {
        return new Layout(row, true, columns).distinct(table, named);
      }
    }
    throw table.error(
        first, "no header has the columns %s; this row has %s", named, first.quoted());
  }

  private Layout distinct(Table table, String named) {
    if (Set.copyOf(columns).size() < columns.size()) {
      throw table.input().error("one column was named twice: " + named);
    }
    return this;
  }

  /** Visits the rows of data. Titles, repeated headers, units and a closing total are left out. */
  public void forEachRow(Table table, Consumer<Row> visitor) {
    Row held = null;
    for (Row row : table) {
      if (row.line() < first.line() && (hasHeader || isTitle(row))) {
        table.notice("the text above line " + first.line() + " was skipped as a title");
      } else if (!hasHeader || isBody(table, row, held)) {
        if (held != null) {
          visitor.accept(held);
        }
        held = row;
      }
    }
    if (held == null) {
      throw table.error(
          first,
          "there are no rows below the header %s; --no-header reads it as data",
          first.quoted());
    }
    if (isTotal(table, held)) {
      table.notice("line " + held.line() + " was skipped as a row of totals");
    } else {
      visitor.accept(held);
    }
  }

  private static boolean isTitle(Row row) {
    return TITLE.matcher(String.join("", row.cells())).find();
  }

  private boolean isBody(Table table, Row row, @Nullable Row previous) {
    if (row.cells().equals(first.cells())) {
      return false;
    }
    if (previous == null
        && row.cells().stream().allMatch(cell -> UNIT.matcher(cell).matches())
        && !HeaderGuess.recurs(table, row, columns)) {
      table.notice("line " + row.line() + " was skipped as a row of units");
      return false;
    }
    int last = first.size() - 1;
    if (table.canShift()
        && row.size() > first.raw().size()
        && !(first.raw().size() == first.size()
            && columns.contains(last)
            && Role.isPlural(first.get(last)))) {
      throw table.error(
          row,
          "%s has %s cells, but the header has %s; put quotes around a name that holds the delimiter, or give every column a heading",
          row.quoted(),
          row.size(),
          first.raw().size());
    }
    return true;
  }

  private boolean isTotal(Table table, Row row) {
    List<String> words = where(row.cells(), cell -> !cell.isEmpty() && !Row.isNumber(cell));
    Predicate<Row> hasIt =
        other -> other.cells().containsAll(words) && !(hasHeader && other.line() == first.line());
    return words.size() == 1
        && TOTAL.matcher(words.get(0)).matches()
        && table.rows().filter(hasIt).count() == 1;
  }
}
