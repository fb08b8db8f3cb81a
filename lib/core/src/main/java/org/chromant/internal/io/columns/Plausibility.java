package org.chromant.internal.io.columns;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.most;
import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chromant.Graph;
import org.chromant.internal.io.table.Row;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.EdgeCollector;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.internal.text.Spellings;

/** Asks whether a graph is one that somebody meant, or what is left of a file of another kind. */
public final class Plausibility {
  private static final int MOST_STUDIED = 500;

  /** NumPy writes whole numbers with a point, many digits and an exponent. */
  private static final Pattern FRACTION =
      Pattern.compile(
          "(?!\\d\\.\\d{15,}+e\\+\\d++$)[-+]?+\\d*+\\.0*+[1-9]\\d*+(?:[eE][-+]?+\\d++)?");

  private static final Pattern STUDENT =
      Pattern.compile(
          "(?i)(?:s|st|std|stu|stud|student|roll)[ _-]?(?:id[ _-]?)?\\d++|student \\w|[^@\\s]++@\\S++");
  private static final Pattern COURSE = Pattern.compile("\\p{Lu}{2,5}+[ -]?\\d{3,4}+\\p{L}?");
  private static final Predicate<String> IS_LIST = Pattern.compile("[,;|]").asPredicate();
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s,;|]++");

  private final Input input;
  public final EdgeCollector edges;

  private long mentions;
  private long rows;
  private final BitSet firstEnds = new BitSet();
  private final BitSet secondEnds = new BitSet();

  /** Whether the user or a header has said what the rows are. */
  private final boolean trusted;

  public Plausibility(Input input, boolean trusted) {
    this.input = input;
    this.trusted = trusted;
    edges = new EdgeCollector(input);
  }

  public void edge(int line, int u, int v) {
    edges.edge(line, u, v);
    firstEnds.set(u);
    secondEnds.set(v);
    mentions += u == v ? 0 : 1;
    rows++;
  }

  /** Checks the count that a comment gives. Some count each edge twice. */
  public void checkCount(long declared) {
    if (declared > rows && declared != 2 * rows) {
      input.checkCount("edges", declared, rows);
    }
  }

  /** Adds a name from the list of u, which may be -1. A full stop alone ends an empty list. */
  public void listed(int line, int u, String name) {
    int v = name.equals(".") ? -1 : edges.typedVertex(line, name);
    if (u >= 0 && v >= 0) {
      edge(line, u, v);
    }
  }

  /** Where most lists are mutual, refuses a name with no list that is close to one with a list. */
  public void checkMutual(Graph graph) {
    if (4 * (mentions - graph.edgeCount()) < mentions) {
      return;
    }
    checkSlips(input, graph, secondEnds.stream().filter(v -> !firstEnds.get(v)), "has no list");
  }

  /**
   * Refuses the first of some rare names that is a slip away from one that it does not clash with.
   */
  public static void checkSlips(Input input, Graph graph, IntStream rare, String sign) {
    for (int u : rare.limit(MOST_STUDIED).toArray()) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (Spellings.differBySlip(graph.name(u), graph.name(v)) && !graph.adjacent(u, v)) {
          String doubt =
              quote(graph.name(u)) + " " + sign + ", and may be a slip for " + quote(graph.name(v));
          input.settle(0, doubt, "correct it", Assumption.AS_SPELLED);
        }
      }
    }
  }

  /** Checks a graph whose edges all went through {@link #edge}, from rows of up to this width. */
  public void check(Graph graph, int width) {
    List<String> names = names(graph, IntStream.range(0, graph.vertexCount()));
    if (firstEnds.isEmpty() && !trusted) {
      throw input.error(
          "no line holds two names, so there are no edges; %s would each be one vertex. If the delimiter is unusual, name it with --delimiter",
          Phrases.list(names.subList(0, Math.min(2, names.size()))));
    }
    names.stream()
        .filter(Spellings::marksMissingValue)
        .forEach(name -> input.notice("%s was read as a name, not as a blank", quote(name)));
    if (trusted) {
      return;
    }
    checkPunctuation(input, names);
    List<String> fractions = where(names, FRACTION.asMatchPredicate());
    if (3 * fractions.size() > names.size()
        && (width > 3 || 4L * graph.edgeCount() <= 3L * graph.vertexCount() || isTwoSided())) {
      throw input.error(
          "names such as %s are decimal numbers, so these look like coordinates or measurements; if they are names, head their columns 'source' and 'target'",
          quote(fractions.get(0)));
    }
    List<String> lists = where(names, name -> holdsNames(graph, name));
    if (2 * lists.size() > names.size() || 4 * count(lists, IS_LIST) > names.size()) {
      throw input.error(
          "names such as %s hold lists of other names; write each line as 'vertex: neighbor, neighbor'",
          quote(lists.get(0)));
    }
    if (graph.edgeCount() > 1
        && graph.maxDegree() == 1
        && names.stream().allMatch(name -> name.startsWith("("))) {
      throw input.error(
          quote(names.get(0))
              + " could be a vertex or an edge; put each edge on a line of its own");
    }
  }

  private static boolean holdsNames(Graph graph, String name) {
    String[] parts = BETWEEN_NAMES.split(name, -1);
    return parts.length > 1
        && 2 * Arrays.stream(parts).filter(graph::contains).count() >= parts.length;
  }

  public boolean isTwoSided() {
    return !firstEnds.intersects(secondEnds);
  }

  /**
   * Two sides with no edge within either need two colors, and are most often students and exams.
   */
  public void checkSides(Graph graph, boolean headedAsEnrollments) {
    // A first column that never changes is one student, or the center of a star.
    boolean star = firstEnds.cardinality() == 1 && graph.edgeCount() > 1;
    int larger = Math.max(firstEnds.cardinality(), secondEnds.cardinality());
    if (!isTwoSided() || (!star && graph.edgeCount() <= larger)) {
      return;
    }
    List<String> left = names(graph, firstEnds.stream());
    List<String> right = names(graph, secondEnds.stream());
    boolean plainly =
        star
            ? left.get(0).matches("(?i)stud.*\\d") || (areCourses(right) && !areCourses(left))
            : headedAsEnrollments
                || areStudents(left) != areStudents(right)
                || areCourses(left) != areCourses(right);
    // Letters, or the numbers from 1 up, are what people call the vertices of an example.
    boolean example =
        Stream.concat(left.stream(), right.stream())
            .allMatch(
                name ->
                    name.length() == 1
                        || (Row.isWhole(name) && Integer.parseInt(name) <= graph.vertexCount()));
    if (plainly || !(trusted || star || example)) {
      input.settle(
          0,
          "no name stands on both sides, so this looks like enrollments",
          "use --format enrollments to make exams that share a student clash",
          Assumption.TWO_SIDES);
    }
  }

  /** Exams that never clash need one slot, which is far more often a misreading than the truth. */
  public static void checkExams(Input input, Graph graph, String source, boolean trusted) {
    List<String> names = names(graph, IntStream.range(0, graph.vertexCount()));
    checkPunctuation(input, names);
    if (graph.edgeCount() > 0) {
      return;
    }
    String what = "no student sits two exams, so nothing clashes";
    if (!trusted || most(names, IS_LIST)) {
      throw input.error(
          "%s; the exams would be %s%s. Put ';' between the exams in a cell, or name the right columns with --columns STUDENT,EXAM",
          what, Phrases.list(names), source.isEmpty() ? "" : ", with " + source);
    }
    input.notice(what);
  }

  public static boolean areStudents(Collection<String> names) {
    return !names.isEmpty() && names.stream().allMatch(STUDENT.asMatchPredicate());
  }

  public static boolean areCourses(Collection<String> names) {
    return !areStudents(names) && most(names, COURSE.asMatchPredicate());
  }

  /** Many names with a stray bracket, comma or colon show that the lines were split wrongly. */
  private static void checkPunctuation(Input input, List<String> names) {
    List<String> stray = where(names, Plausibility::isStray);
    if (!stray.isEmpty() && 5 * stray.size() >= names.size()) {
      throw input.error(
          "the name %s has a stray bracket or separator, so the lines were not split as they were meant; save them as CSV",
          quote(stray.get(0)));
    }
  }

  private static boolean isStray(String name) {
    int depth = 0;
    for (int i = 0; i < name.length() && depth >= 0; i++) {
      depth += "([{".indexOf(name.charAt(i)) >= 0 ? 1 : ")]}".indexOf(name.charAt(i)) >= 0 ? -1 : 0;
    }
    return depth != 0 || name.matches("(?s)\\{}|=|.*[,;:]");
  }

  private static List<String> names(Graph graph, IntStream vertices) {
    return vertices.limit(MOST_STUDIED).mapToObj(graph::name).toList();
  }
}
