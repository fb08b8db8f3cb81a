package org.chromant.internal.io;

import static org.chromant.internal.text.Phrases.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.io.columns.side.ColoringTable;
import org.chromant.internal.io.geo.MapColors;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.text.FormatVersion;
import org.chromant.internal.io.text.FormulaGuard;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Json;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.internal.text.Respellings;
import org.chromant.internal.text.Spellings;

/**
 * Reads a coloring of a known graph from JSON, a DIMACS solution, or a table of vertex and color.
 */
public final class ColoringReader {

  private static final Pattern SOLUTION =
      Pattern.compile("(?im)^\\h*+(?:s\\h++col\\h++\\d|l\\h++\\d++\\h++\\d|c Chromant format)");
  private static final Pattern VERSION = Pattern.compile("c Chromant format version (.*)");
  private static final Pattern NO_COLOR = Pattern.compile("|-\\d++");

  private final Input input;
  private final Graph graph;
  private final int[] colors;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> colorsByLabel = new HashMap<>();
  private final List<String> strangers = new ArrayList<>();
  private final Map<String, String> days = new HashMap<>();
  private final List<List<String>> rules = new ArrayList<>();
  private final Map<Integer, String> spellings = new HashMap<>();
  private final Respellings respellings;

  private boolean isPartial;
  private final boolean sameGraph;
  private final Predicate<String> isColor;

  private ColoringReader(Input input, Graph graph, Predicate<String> isColor, boolean sameGraph) {
    this.isColor = isColor;
    this.sameGraph = sameGraph;
    this.input = input;
    this.graph = graph;
    respellings = new Respellings(graph);
    colors = Colors.blank(graph.vertexCount());
  }

  public static Found read(Input input, Graph graph) {
    return read(input, graph, name -> false);
  }

  /** {@code isColor} knows the listed colors, which helps to find their column. */
  public static Found read(Input input, Graph graph, Predicate<String> isColor) {
    return new ColoringReader(input, graph, isColor, true).parse();
  }

  /** Reads a coloring of a graph that may since have gained or lost vertices. */
  public static Found readEarlier(Input input, Graph graph, Predicate<String> isColor) {
    return new ColoringReader(input, graph, isColor, false).parse();
  }

  private Found parse() {
    if (Detector.ofBytes(input) == Format.XLSX) {
      readTable();
      rules.addAll(StoredRules.inWorkbook(input));
    } else {
      readText(input.text(null));
    }
    return new Found(graph, colors, labels, strangers, isPartial, days, rules);
  }

  /** Tells whether a solution names this graph's vertices; if not, it gives their positions. */
  public static boolean hasNumbersForNames(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(graph::name)
        .allMatch(name -> !name.isEmpty() && name.chars().allMatch(c -> c >= '0' && c <= '9'));
  }

  private void readText(Text text) {
    String head = text.head().strip();
    if (head.startsWith("{") && Detector.isMap(text)) {
      MapColors.read(text, graph, this::assign);
    } else if (head.startsWith("{") || head.startsWith("//")) {
      readJson(text);
    } else if (!head.startsWith("vertex") && SOLUTION.matcher(head).find()) {
      readSolution(text);
    } else if (!head.startsWith("vertex")
        && List.of("graphml", "dot", "gv", "svg", "col", "gexf", "gml", "cyjs")
            .contains(input.extension())) {
      throw text.input.error(
          "colorings are read from CSV, JSON and solution files, not from ." + input.extension());
    } else {
      readTable();
    }
  }

  private void readJson(Text text) {
    Json root = Json.parse(text);
    Json coloring = root.field("coloring");
    if (coloring == null || !coloring.isObject()) {
      coloring = root;
    }
    FormatVersion.check(text, root.line(), root.nameIn("formatVersion"));
    Json stored = root.field("coloring") == null ? null : root.field("rules");
    for (Json row : stored == null ? List.<Json>of() : stored.items()) {
      List<String> cells = row.items().stream().map(cell -> String.valueOf(cell.text())).toList();
      if (cells.size() != StoredRules.HEADINGS.size()) {
        throw text.error(row.line(), "a rule is a list of three texts");
      }
      rules.add(cells);
    }
    coloring
        .fields()
        .forEach(
            (name, color) -> {
              if (color.isArray() || color.isObject()) {
                throw text.error(
                    color.line(),
                    "expected an object 'coloring' that maps each vertex to its color");
              }
              assign(color.line(), name, color.text() == null ? "" : color.text());
            });
  }

  private void readSolution(Text text) {
    boolean byName = hasNumbersForNames(graph);
    if (!byName && !sameGraph) {
      throw text.input.error(
          "a DIMACS solution gives vertices by position, which a change to the graph may shift;"
              + " keep a CSV, xlsx or JSON coloring");
    }
    for (Words words = text.words(); words.nextLine(); ) {
      if (words.initial() == 'l') {
        long position = words.number(1, "the vertex");
        words.number(2, "the color");
        if (byName || (position >= 1 && position <= graph.vertexCount())) {
          assign(
              words.line(), byName ? words.word(1) : graph.name((int) position - 1), words.word(2));
        } else {
          strangers.add(words.word(1));
        }
      } else if (words.initial() == 'c') {
        Matcher version = VERSION.matcher(words.rest(0));
        FormatVersion.check(text, words.line(), version.matches() ? version.group(1) : null);
      } else if (words.initial() != 's' && words.initial() != 'b') {
        throw words.error("expected 'l VERTEX COLOR', not " + quote(words.rest(0)));
      }
    }
  }

  private void readTable() {
    ColoringTable.read(
            input,
            name -> find(name) >= 0,
            isColor,
            (line, name, color) -> assign(line, unguarded(name), color))
        .forEach(
            (name, day) -> respellings.find(unguarded(name)).ifPresent(own -> days.put(own, day)));
  }

  private String unguarded(String name) {
    return graph.contains(FormulaGuard.unguard(name)) ? FormulaGuard.unguard(name) : name;
  }

  private void assign(int line, String name, String label) {
    int vertex = find(name);
    isPartial |= vertex >= 0 && NO_COLOR.matcher(label).matches();
    if (vertex < 0) {
      strangers.add(name);
    } else if (!NO_COLOR.matcher(label).matches()) {
      // "Red" and "red", or 1 and 1.0, are one color: reading them as two would hide a conflict.
      int color = colorsByLabel.computeIfAbsent(Spellings.loose(label), key -> labels.size());
      if (color == labels.size()) {
        labels.add(label);
      }
      // An earlier release may have taken two spellings for two exams, which must now share a slot.
      boolean isSecond = colors[vertex] >= 0 && colors[vertex] != color;
      String first = spellings.putIfAbsent(vertex, name);
      if (isSecond && (sameGraph || name.equals(first))) {
        throw input.error(
            line,
            "%s is given a second color%s",
            quote(name),
            name.equals(first) ? "" : ", as it is " + quote(String.valueOf(first)));
      } else if (isSecond) {
        input.notice("%s is %s, whose color is kept", quote(name), quote(String.valueOf(first)));
      }
      colors[vertex] = isSecond ? colors[vertex] : color;
    }
  }

  private int find(String name) {
    return respellings.find(name).map(graph::indexOf).orElse(-1);
  }

  /**
   * What a coloring file held.
   *
   * @param colors for each vertex an index into the labels, or -1 for none
   * @param strangers the names in it that the graph does not have
   * @param isPartial whether it lists a vertex with no color
   * @param days those that stand beside the colors, by vertex
   * @param rules those that it was made under
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Found(
      Graph graph,
      int[] colors,
      List<String> labels,
      List<String> strangers,
      boolean isPartial,
      Map<String, String> days,
      List<List<String>> rules) {
    /** Returns the label of each vertex that has a color, by the vertex's name. */
    public Map<String, String> toMap() {
      Map<String, String> byName = new LinkedHashMap<>();
      IntStream.range(0, colors.length)
          .filter(v -> colors[v] >= 0)
          .forEach(v -> byName.put(graph.name(v), labels.get(colors[v])));
      return byName;
    }
  }
}
