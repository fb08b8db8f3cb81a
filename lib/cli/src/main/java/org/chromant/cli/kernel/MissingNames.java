package org.chromant.cli.kernel;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.PersistentSnippet;
import jdk.jshell.SourceCodeAnalysis.Suggestion;
import org.apache.commons.text.similarity.LevenshteinDistance;
import tech.tablesaw.aggregate.AggregateFunctions;

/** Says why a name is unknown: it is misspelt, its cell failed, or its cell has not run. */
final class MissingNames {
  private static final String KIND_AND_NAME = "(?:variable|method|class) (" + JavaText.NAME + ")";
  private static final Pattern DEPENDENCY = Pattern.compile(KIND_AND_NAME);
  private static final Pattern UNKNOWN =
      Pattern.compile("(?:symbol:\\s+(?:variable|method|class)|^package) (" + JavaText.NAME + ")");
  private static final Pattern TAKEN_FOR_TABLESAWS =
      Pattern.compile("tablesaw\\.aggregate\\.\\w*AggregateFunction\\b|final variable");

  private static final String NOT_RUN =
      """
      Hint: check the spelling, or run the cells above this one first, as saved outputs do not
      bring their code back: click this cell, and choose Run > Run All Above Selected Cell.
      """;

  private final JShell shell;
  private final Cells cells;
  private final Definitions definitions;
  private final FailedDefinitions failed;

  MissingNames(JShell shell, Cells cells, FailedDefinitions failed, Definitions definitions) {
    this.definitions = definitions;
    this.shell = shell;
    this.cells = cells;
    this.failed = failed;
  }

  /**
   * Warns of the unknown names that JShell accepts inside a method. The cell does not fail, since a
   * later cell may yet define them.
   */
  void warnOf(List<DeclarationSnippet> declarations) {
    Set<String> hintsGiven = new HashSet<>();
    String report =
        declarations.stream()
            .filter(snippet -> shell.status(snippet).isActive())
            .map(snippet -> describe(snippet, hintsGiven))
            .filter(text -> !text.isEmpty())
            .collect(joining("\n"));
    if (!report.isEmpty()) {
      System.err.println(report.strip());
    }
  }

  /** Describes each name that a declaration still lacks. */
  String describe(DeclarationSnippet snippet) {
    return describe(snippet, new HashSet<>());
  }

  /** Says why a variable is gone, if that is because its class was replaced. */
  Optional<String> removal(String name) {
    return Optional.ofNullable(definitions.removed().get(name))
        .map(
            type ->
                "%s held an earlier %s, and is removed. Run the cell that made it again.\n"
                    .formatted(name, type));
  }

  private String describe(DeclarationSnippet snippet, Set<String> hintsGiven) {
    return unresolved(snippet)
        .map(use -> describe(snippet, use, hintsGiven))
        .collect(joining("\n"));
  }

  /** Returns a hint for a compiler's message about a place in some source, or nothing. */
  String hintFor(String message, String source, int start) {
    Matcher unknown = UNKNOWN.matcher(message);
    if (unknown.find()) {
      String name = unknown.group(1);
      int at = source.indexOf(name, start);
      return at > 0 && source.charAt(at - 1) == '.'
          ? nearest(name, membersAt(source, at)).map(MissingNames::didYouMean).orElse("")
          : hint(name, source);
    }
    if (TAKEN_FOR_TABLESAWS.matcher(message).find()) {
      List<String> taken =
          Arrays.stream(AggregateFunctions.class.getFields()).map(Field::getName).toList();
      return namesIn(source.substring(source.lastIndexOf('\n', start) + 1))
          .filter(name -> taken.contains(name) && ownNames().noneMatch(name::equals))
          .findFirst()
          .map(
              "Hint: declare %s first. Until then, the name means Tablesaw's function.\n"
                  ::formatted)
          .orElse("");
    }
    return "";
  }

  private String describe(
      DeclarationSnippet snippet, MatchResult dependency, Set<String> hintsGiven) {
    String name = dependency.group(1);
    int at = JavaText.find(name, snippet.source());
    String hint = hint(name, snippet.source());
    return "cannot find symbol: "
        + dependency.group()
        + "\n"
        + cells.quote(snippet, at, at + name.length())
        + (hintsGiven.add(hint) ? hint : "");
  }

  private Stream<MatchResult> unresolved(DeclarationSnippet snippet) {
    return shell
        .unresolvedDependencies(snippet)
        .flatMap(
            dependency ->
                DEPENDENCY
                    .matcher(dependency.replaceFirst("^package", "class"))
                    .results()
                    .limit(1));
  }

  private String hint(String name, String source) {
    return failed
        .cellOf(name)
        .map(
            cell ->
                "Hint: cell [%d] failed to define %s. Mend any error in that cell, and run it again.\n"
                    .formatted(cell, name))
        .or(() -> removal(name).map(text -> "Hint: " + text))
        .or(() -> whatItLacks(name))
        .or(() -> nearest(name, source).map(MissingNames::didYouMean))
        .orElse(NOT_RUN);
  }

  /** JShell hides a method that it cannot compile for want of another name. */
  private Optional<String> whatItLacks(String name) {
    return shell
        .methods()
        .filter(method -> method.name().equals(name))
        .flatMap(this::unresolved)
        .findFirst()
        .map(use -> "Hint: %s needs the %s, which is not defined.\n".formatted(name, use.group()));
  }

  private Optional<String> nearest(String name, String source) {
    return nearest(name, Stream.concat(namesIn(source), ownNames()));
  }

  /** Short names must differ in case alone: u and v, or w1 and w2, are no misspellings. */
  private static Optional<String> nearest(String name, Stream<String> candidates) {
    int slips = name.length() < 3 ? 0 : name.length() < 5 ? 1 : 2;
    return candidates
        .filter(other -> !other.equals(name) && distance(name, other) <= slips)
        .filter(other -> !other.replaceAll("\\d", "").equals(name.replaceAll("\\d", "")))
        .min(Comparator.comparingInt(other -> distance(name, other)));
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }

  private Stream<String> membersAt(String source, int at) {
    return shell.sourceCodeAnalysis().completionSuggestions(source, at, new int[1]).stream()
        .map(Suggestion::continuation)
        .map(member -> member.replaceFirst("\\(.*", ""));
  }

  private Stream<String> ownNames() {
    return Stream.of(shell.variables(), shell.methods(), shell.types())
        .<PersistentSnippet>flatMap(snippets -> snippets)
        .map(PersistentSnippet::name);
  }

  private static Stream<String> namesIn(String source) {
    return JavaText.names(source).stream()
        .map(MatchResult::group)
        .filter(name -> !SourceVersion.isKeyword(name) && !name.equals("var"));
  }

  private static String didYouMean(String name) {
    return "Hint: did you mean " + name + "?\n";
  }
}
