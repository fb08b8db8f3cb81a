package org.chromant.internal.io.columns;

import static org.chromant.internal.io.columns.Shares.count;
import static org.chromant.internal.io.columns.Shares.most;
import static org.chromant.internal.io.columns.Shares.where;
import static org.chromant.internal.text.Phrases.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Row;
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
  private final BitSet firstEnds = new BitSet();
  private final BitSet secondEnds = new BitSet();

  /** Whether the user or a header has said what the rows are, so that a doubt is only a warning. */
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
  }

  /** Adds a name from the list of u, which may be -1. A full stop that ends the list is dropped. */
  public void listed(int line, int u, String name, Predicate<String> hasList) {
    String bare = Spellings.withoutStop(name);
    boolean stop =
        !bare.equals(name) && !hasList.test(name) && (bare.isEmpty() || hasList.test(bare));
    if (stop) {
      input.notice("a full stop after a listed name was dropped");
    }
    int v = stop && bare.isEmpty() ? -1 : edges.typedVertex(line, stop ? bare : name);
    if (u >= 0 && v >= 0) {
      edge(line, u, v);
    }
  }

  /** Where nearly all lists are mutual, a name that is on one side only may be a slip. */
  public void checkMutual(Graph graph, ReadOptions options) {
    BitSet oneSided = (BitSet) firstEnds.clone();
    oneSided.xor(secondEnds);
    if (oneSided.isEmpty()
        || 2 * oneSided.cardinality() > graph.vertexCount()
        || 8 * (mentions - graph.edgeCount()) < 3 * mentions) {
      return;
    }
    List<String> odd = names(graph, oneSided.stream());
    Map<String, String> byLetters = new HashMap<>();
    odd.forEach(name -> byLetters.put(letters(name), name));
    boolean demanded = options.format() != null || !options.columns().isEmpty();
    for (int v = 0; v < graph.vertexCount() && !demanded; v++) {
      String name = graph.name(v);
      String twin = byLetters.getOrDefault(letters(name), name);
      if (!twin.equals(name) && !Row.isNumber(name)) {
        throw input.error(
            "%s differ only by punctuation or letter case; spell them alike, or if they are two vertices, use --format adjlist",
            Phrases.list(List.of(name, twin)));
      }
    }
    input.notice("warning: the lists are mutual but for %s; check the spelling", Phrases.list(odd));
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s._-]", "");
  }

  /** Checks a graph whose edges all went through {@link #edge}, from rows of up to this width. */
  public void check(Graph graph, int width) {
    List<String> names = names(graph, IntStream.range(0, graph.vertexCount()));
    if (firstEnds.isEmpty() && !trusted) {
      throw input.error(
          "no line holds two names, so there are no edges; %s would each be one vertex. If the delimiter is unusual, name it with --delimiter",
          Phrases.list(names.subList(0, Math.min(2, names.size()))));
    }
    checkPunctuation(input, names, trusted);
    if (trusted) {
      return;
    }
    for (String name : names) {
      if (name.endsWith(".") && graph.contains(Spellings.withoutStop(name))) {
        throw input.error(
            "%s differ only by a full stop; remove it, or if they are two vertices, name the --format",
            Phrases.list(List.of(Spellings.withoutStop(name), name)));
      }
    }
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
    if (plainly && !trusted) {
      throw input.error(
          "no name stands on both sides, so this looks like enrollments; use --format enrollments to make exams that share a student clash");
    }
    if (plainly || (!trusted && (!star || graph.edgeCount() > 3))) {
      input.notice(
          "warning: no name stands on both sides, so two colors will do; for students and their exams, use --format enrollments");
    }
  }

  /** Exams that never clash need one slot, which is far more often a misreading than the truth. */
  public static void checkExams(Input input, Graph graph, String source, boolean trusted) {
    List<String> names = names(graph, IntStream.range(0, graph.vertexCount()));
    checkPunctuation(input, names, false);
    if (graph.edgeCount() > 0) {
      return;
    }
    String what = "no student sits two exams, so nothing clashes";
    if (!trusted || most(names, IS_LIST)) {
      throw input.error(
          "%s; the exams would be %s%s. Put ';' between the exams in a cell, or name the right columns with --columns STUDENT,EXAM",
          what, Phrases.list(names), source.isEmpty() ? "" : ", with " + source);
    }
    input.notice("warning: " + what);
  }

  public static boolean areStudents(Collection<String> names) {
    return !names.isEmpty() && names.stream().allMatch(STUDENT.asMatchPredicate());
  }

  public static boolean areCourses(Collection<String> names) {
    return !areStudents(names) && most(names, COURSE.asMatchPredicate());
  }

  /** Many names with a stray bracket, comma or colon show that the lines were split wrongly. */
  public static void checkPunctuation(Input input, List<String> names, boolean trusted) {
    List<String> stray = where(names, Plausibility::isStray);
    if (stray.isEmpty()) {
      return;
    }
    String what = "the name " + quote(stray.get(0)) + " has a stray bracket or separator";
    if (!trusted && 5 * stray.size() >= names.size()) {
      throw input.error(
          what + ", so the lines were not split as they were meant; save them as CSV");
    }
    input.notice("warning: " + what);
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
