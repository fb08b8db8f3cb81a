package org.chromant.internal.io.columns;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chromant.internal.io.table.TypedLines;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;

/**
 * Tells a cell that lists several names, "CS101;MTH101", from one name that holds a separator,
 * "Logic, Sets and Proofs". The evidence is the heading, and where else the pieces turn up.
 */
public final class CellLists {
  /** The separators of lists, in the order in which they are tried. */
  private static final String USUAL = "\n;|\t,";

  private static final String RARE = "/+ ";
  private static final Pattern CODE =
      Pattern.compile("(?:\\p{Lu}{2,6}+ )?+[\\p{L}_.-]*+\\d[\\p{L}\\d_.-]*+|[^\\s@]++@\\S++");
  private static final Pattern ONE_NUMBER = Pattern.compile("\\d++(?:,\\d++|(?:,\\d{3})++)");
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)\\[.*]|\\{.*}|c?\\(.*\\)|set\\(\\)");
  private static final Pattern QUOTED = Pattern.compile("(?s)\\A(['\"])(.*)\\1\\z");
  private static final Pattern JOINING_WORD = Pattern.compile(" and | & | ?[/+] ?");

  /** What the names are. */
  public enum Of {
    EXAMS,
    STUDENTS,
    NEIGHBORS
  }

  private final Grid grid;
  private final List<Column> columns;
  private final Column owner;
  private final Of kind;
  private final boolean oneRowEach;
  private boolean promised;

  /** The names in each cell that is a list. */
  private final Map<String, List<String>> lists = new HashMap<>();

  private final List<String> separators = new ArrayList<>();
  private Set<String> names = new LinkedHashSet<>();

  /**
   * Studies the cells of some columns.
   *
   * @param owner the column of those to whom the lists belong
   * @param promised whether the file or the user has said that there are lists
   */
  public CellLists(Grid grid, List<Column> columns, Column owner, Of kind, boolean promised) {
    this.grid = grid;
    this.columns = columns;
    this.owner = owner;
    this.kind = kind;
    // Where names have a column each, a cell is seldom a list as well.
    boolean alone = columns.size() == 1;
    this.oneRowEach = alone && owner.hasOneRowEach();
    this.promised = promised || columns.stream().anyMatch(Column::isPlural);
    String marks = oneRowEach || this.promised ? USUAL + RARE + "[{(" : USUAL + "[{";
    if (columns.stream().anyMatch(column -> column.any(cell -> holdsAny(cell, marks)))) {
      columns.forEach(column -> names.addAll(column.values()));
      unwrap();
      for (char separator : (USUAL + RARE).toCharArray()) {
        trySeparator(separator);
      }
      if (any()) {
        checkJoined();
        noteInseparable();
      }
    }
  }

  private static boolean holdsAny(String cell, String marks) {
    for (int i = 0; i < cell.length(); i++) {
      if (marks.indexOf(cell.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private boolean any() {
    return !lists.isEmpty();
  }

  /** Returns the names in a cell: none if it is blank. */
  private List<String> namesIn(String cell) {
    List<String> list = lists.isEmpty() ? null : lists.get(cell);
    return list != null ? list : cell.isEmpty() ? List.of() : List.of(cell);
  }

  /** Returns the names in a row of these columns. */
  public List<String> namesIn(int row) {
    List<String> names = new ArrayList<>(1);
    for (Column column : columns) {
      names.addAll(namesIn(grid.name(column, row)));
    }
    return names;
  }

  /** Tells whether a row may hold more than one name. */
  public boolean areSeveral() {
    return columns.size() > 1 || any();
  }

  /** Returns all the different names. */
  public Set<String> names() {
    Set<String> all = new LinkedHashSet<>();
    columns.forEach(column -> column.values().forEach(cell -> all.addAll(namesIn(cell))));
    return all;
  }

  /** Returns words such as "'Courses', split at ';'". */
  @Override
  public String toString() {
    return Grid.describe(columns)
        + (separators.isEmpty() ? "" : ", split at " + Phrases.join(separators));
  }

  /** Takes the brackets off lists that a program printed, as in ['Art', 'Law']. */
  private void unwrap() {
    boolean printed =
        names.stream().allMatch(BRACKETED.asMatchPredicate().or(Spellings::marksMissingValue))
            && !owner.any(BRACKETED.asMatchPredicate())
            && (promised || names.stream().anyMatch(cell -> cell.matches("(?s)[^(].*[,'\"].*")));
    if (printed) {
      promised = true;
      separators.add("','");
      replace(CellLists::unwrapped);
    }
  }

  private static List<String> unwrapped(String cell) {
    String inside = BRACKETED.matcher(cell).matches() ? cell.replaceFirst("^(?:c|set)?.", "") : " ";
    return TypedLines.split(inside.substring(0, inside.length() - 1), ",;").stream()
        .map(name -> QUOTED.matcher(name).replaceFirst("$2"))
        .toList();
  }

  private void trySeparator(char separator) {
    boolean rare = RARE.indexOf(separator) >= 0;
    if (rare && (any() || !(oneRowEach || promised))) {
      return;
    }
    Map<String, List<String>> pieces = new LinkedHashMap<>();
    for (String name : names) {
      boolean whole =
          kind == Of.NEIGHBORS
              ? owner.contains(name)
              : ONE_NUMBER.matcher(name).matches() && names.contains(name.replace(",", ""));
      if (name.indexOf(separator) >= 0 && !whole) {
        List<String> parts = rejoined(TypedLines.split(name, String.valueOf(separator)), separator);
        if (rare ? parts.size() > 1 : !parts.equals(List.of(name))) {
          pieces.put(name, parts);
        }
      }
    }
    if (!pieces.isEmpty()
        && (rare ? splitsAtRare(separator, pieces) : splitsAt(separator, pieces))) {
      separators.add(nameOf(separator));
      replace(name -> pieces.getOrDefault(name, List.of(name)));
    }
  }

  /** Puts together again the pieces that make the name of a vertex, such as "Korea, South". */
  private List<String> rejoined(List<String> parts, char separator) {
    List<String> whole = new ArrayList<>();
    for (String part : parts) {
      String both = whole.isEmpty() ? "" : whole.get(whole.size() - 1) + separator + " " + part;
      if (kind == Of.NEIGHBORS && owner.contains(both)) {
        whole.set(whole.size() - 1, both);
      } else {
        whole.add(part);
      }
    }
    return whole;
  }

  private static String nameOf(char separator) {
    return separator == '\n'
        ? "line breaks"
        : separator == '\t' ? "tabs" : separator == ' ' ? "spaces" : "'" + separator + "'";
  }

  /** Judges a separator that is usual in lists. Of these, only the comma is usual in names too. */
  private boolean splitsAt(char separator, Map<String, List<String>> pieces) {
    boolean comma = separator == ',';
    if (grid.input.assumes(Assumption.LISTS) && kind != Of.STUDENTS) {
      return true;
    }
    if (kind == Of.NEIGHBORS
        && owner.any(name -> name.indexOf(separator) >= 0)
        && (comma || !promised)) {
      return !any() && mostlyKnown(pieces);
    }
    Set<String> wandering = wandering(pieces);
    Predicate<String> wanders =
        cell -> !Collections.disjoint(wandering, pieces.getOrDefault(cell, List.of()));
    List<String> telling = where(pieces.keySet(), wanders);
    if (!any()) {
      boolean byHeading = promised && (oneRowEach || !comma || 2 * telling.size() > pieces.size());
      boolean byRows =
          kind == Of.NEIGHBORS
              ? mostlyKnown(pieces)
              : oneRowEach
                  && (!comma
                      || !telling.isEmpty()
                      || (kind == Of.STUDENTS && !areSurnamesFirst(pieces)));
      if (byHeading || byRows) {
        return true;
      }
    }
    Predicate<String> known = comma ? this::standsAlone : wandering::contains;
    if (pieces.entrySet().stream()
        .allMatch(list -> areCodes(list) || list.getValue().stream().allMatch(known))) {
      return true;
    }
    boolean doubtful = !telling.isEmpty() || pieces.entrySet().stream().anyMatch(this::areCodes);
    List<String> cells = telling.isEmpty() ? List.copyOf(pieces.keySet()) : telling;
    boolean wrapped = kind == Of.NEIGHBORS && separator < ' ';
    if (doubtful
        && !wrapped
        && (!comma || (kind == Of.EXAMS && 2 * telling.size() > names.size()))) {
      settle(cells.get(0));
      return grid.input.assumes(Assumption.LISTS);
    }
    // A title comes again with each of its students, but a slip of the pen does not.
    Predicate<String> suspect =
        cell ->
            kind == Of.EXAMS
                ? doubtful || !comma
                : kind == Of.NEIGHBORS
                    && pieces.getOrDefault(cell, List.of()).stream().allMatch(owner::contains);
    cells.stream().filter(suspect).filter(this::isInOneRow).findFirst().ifPresent(this::settle);
    return false;
  }

  private boolean isInOneRow(String name) {
    return IntStream.range(0, grid.size())
            .filter(row -> namesIn(row).contains(name))
            .limit(2)
            .count()
        < 2;
  }

  private void settle(String name) {
    grid.input.settle(
        grid.lineOf(columns, name),
        quote(name) + " could be one name or a list",
        "give each name a row of its own",
        Assumption.ONE_NAME,
        Assumption.LISTS);
  }

  /** Judges a slash, a plus or a space, which are more often part of a name. */
  private boolean splitsAtRare(char separator, Map<String, List<String>> pieces) {
    boolean codes = pieces.entrySet().stream().allMatch(this::areCodes);
    if (kind != Of.NEIGHBORS) {
      return (codes && (promised || !wandering(pieces).isEmpty() || separator == ' '))
          || (separator != ' ' && 2 * pieces.size() > names.size() && !wandering(pieces).isEmpty());
    }
    return !owner.any(name -> name.indexOf(separator) >= 0)
        && (mostlyKnown(pieces)
            || (promised && separator == ' ' && (codes || !grid.layout.hasHeader())));
  }

  /** Returns the pieces that turn up in two places: first in one cell and last in another, say. */
  private Set<String> wandering(Map<String, List<String>> pieces) {
    Map<String, Integer> places = new HashMap<>();
    Set<String> wandering = new HashSet<>();
    for (List<String> parts : pieces.values()) {
      for (int place = 0; place < parts.size(); place++) {
        Integer earlier = places.putIfAbsent(parts.get(place), place);
        if (standsAlone(parts.get(place)) || (earlier != null && earlier != place)) {
          wandering.add(parts.get(place));
        }
      }
    }
    return wandering;
  }

  /** Tells "Lee, Ann" from "Ann Lee, Bob Ray" and "Ann, Bob, Cy". */
  private boolean areSurnamesFirst(Map<String, List<String>> pieces) {
    return pieces.size() == names.size()
        && pieces.values().stream().allMatch(parts -> parts.size() == 2)
        && pieces.values().stream().flatMap(List::stream).anyMatch(part -> !part.contains(" "));
  }

  private boolean standsAlone(String name) {
    return names.contains(name) || (kind == Of.NEIGHBORS && owner.contains(name));
  }

  private boolean mostlyKnown(Map<String, List<String>> pieces) {
    List<String> all = pieces.values().stream().flatMap(List::stream).toList();
    // Half is too little below a header: one half of "Paris, Texas" may be a vertex too.
    int needed = all.size() / 2 + (grid.layout.hasHeader() || !oneRowEach ? 1 : all.size() % 2);
    return count(all, name -> owner.contains(name) || owner.contains(Spellings.withoutStop(name)))
        >= needed;
  }

  private boolean areCodes(Map.Entry<String, List<String>> list) {
    boolean oneNumber =
        (kind == Of.NEIGHBORS || !oneRowEach) && ONE_NUMBER.matcher(list.getKey()).matches();
    return !oneNumber && list.getValue().stream().allMatch(CODE.asMatchPredicate());
  }

  /** In lists, "Art and Law" beside "Art" and "Law" may be two names. */
  private void checkJoined() {
    Map<String, List<String>> joined = new LinkedHashMap<>();
    for (String name : names) {
      List<String> parts = List.of(JOINING_WORD.split(name, -1));
      if (parts.size() > 1 && !owner.contains(name) && parts.stream().allMatch(this::standsAlone)) {
        settle(name);
        joined.put(name, parts);
      }
    }
    if (!joined.isEmpty() && grid.input.assumes(Assumption.LISTS)) {
      replace(name -> joined.getOrDefault(name, List.of(name)));
    }
  }

  /**
   * Points to a name that a comma may have cut in two. Each half has all the clashes of the whole.
   */
  private void noteInseparable() {
    // What always comes before or after each name; a blank if that varies.
    Map<String, String> before = new LinkedHashMap<>();
    Map<String, String> after = new HashMap<>();
    Set<String> repeated = new HashSet<>();
    BinaryOperator<String> agreed = (one, other) -> one.equals(other) ? one : "";
    for (Column column : separators.contains("','") ? columns : List.<Column>of()) {
      for (int row = 0; row < grid.size(); row++) {
        List<String> list = namesIn(column.get(row));
        for (int i = 0; i < list.size(); i++) {
          if (before.containsKey(list.get(i))) {
            repeated.add(list.get(i));
          }
          before.merge(list.get(i), i == 0 ? "" : list.get(i - 1), agreed);
          after.merge(list.get(i), i + 1 == list.size() ? "" : list.get(i + 1), agreed);
        }
      }
    }
    for (String name : where(before.keySet(), repeated::contains)) {
      String first = before.getOrDefault(name, "");
      if (name.equals(after.get(first)) && !CODE.matcher(name).matches() && !owner.contains(name)) {
        grid.input.notice(
            "%s always come together, and were read as two names; if they are one, put ';' between the names of a list",
            Phrases.list(List.of(first, name)));
        break;
      }
    }
  }

  private void replace(Function<String, List<String>> pieces) {
    names = new LinkedHashSet<>();
    Map<String, List<String>> changed = new HashMap<>();
    for (Column column : columns) {
      for (String cell : column.values()) {
        List<String> list =
            namesIn(cell).stream().flatMap(name -> pieces.apply(name).stream()).toList();
        names.addAll(list);
        if (!list.equals(List.of(cell))) {
          changed.put(cell, list);
        }
      }
    }
    lists.putAll(changed);
  }
}
