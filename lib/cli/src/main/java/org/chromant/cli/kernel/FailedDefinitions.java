package org.chromant.cli.kernel;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;

/**
 * What failed cells meant to define. JShell keeps the earlier version, and a check would grade
 * that. So an earlier method is removed. A variable may hold hours of work: it stays, with a
 * warning.
 */
final class FailedDefinitions {
  /** A type or a word such as "class", then a name, and then what may follow a declared name. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?m)(?:^|(?<=[;}]))(?<indent>[ \\t]*+)(?!(?:return|else|new|throw|yield|case|assert|do)\\b)"
              + "[\\p{L}@<][\\p{L}\\p{N}_$@<>\\[\\],.? ]*?[\\p{L}\\p{N}>\\]] +(?<name>"
              + JavaText.NAME
              + ")\\s*(?:[({]|=(?!=)|extends|implements)");

  private final JShell shell;
  private final Definitions definitions;
  private final Map<String, Integer> cellByName = new LinkedHashMap<>();

  FailedDefinitions(JShell shell, Definitions definitions) {
    this.definitions = definitions;
    this.shell = shell;
    shell.onSnippetEvent(
        event -> {
          if (Cells.isFresh(event)
              && event.status().isDefined()
              && event.snippet() instanceof DeclarationSnippet declaration) {
            cellByName.remove(declaration.name());
          }
        });
  }

  /** Takes note of a cell that failed, and returns a line for each method that this removes. */
  String retire(int cell, String source) {
    StringBuilder notes = new StringBuilder();
    for (String name : declaredIn(source)) {
      List<DeclarationSnippet> versions = versionsOf(name);
      List<DeclarationSnippet> outdated =
          versions.stream().filter(version -> !isStillIn(source, version)).toList();
      if (versions.isEmpty() || !outdated.isEmpty()) {
        cellByName.put(name, cell);
      }
      if (outdated.stream().anyMatch(MethodSnippet.class::isInstance)) {
        outdated.stream().filter(MethodSnippet.class::isInstance).forEach(definitions::drop);
        notes.append("The earlier " + name + " is removed, so that it is not run by mistake.\n");
      }
    }
    return notes.toString();
  }

  /** Returns the cell that last tried to define a name, if it failed. */
  Optional<Integer> cellOf(String name) {
    return Optional.ofNullable(cellByName.get(name));
  }

  /** Returns a warning for each outdated variable or class that a cell is about to use. */
  List<String> warningsFor(String source) {
    return cellByName.keySet().stream()
        .filter(name -> JavaText.find(name, source) >= 0 && !declaredIn(source).contains(name))
        .filter(name -> versionsOf(name).stream().anyMatch(v -> !(v instanceof MethodSnippet)))
        .map(
            name ->
                "This uses the earlier %s: cell [%d] failed to replace it."
                    .formatted(name, cellByName.get(name)))
        .toList();
  }

  private List<DeclarationSnippet> versionsOf(String name) {
    return Stream.of(shell.variables(), shell.methods(), shell.types())
        .<DeclarationSnippet>flatMap(snippets -> snippets)
        .filter(snippet -> snippet.name().equals(name))
        .toList();
  }

  private static boolean isStillIn(String source, Snippet snippet) {
    return source.contains(snippet.source().strip().replaceFirst(";$", ""));
  }

  /** Finds what is declared outside all braces, or at the margin, in case a brace is missing. */
  private static Set<String> declaredIn(String source) {
    String code = JavaText.codeOnly(source);
    Set<String> names = new LinkedHashSet<>();
    for (Matcher header = HEADER.matcher(code); header.find(); ) {
      String before = code.substring(0, header.start());
      if (JavaText.depth(before) <= 0
          || (before.endsWith("\n") && header.group("indent").isEmpty())) {
        names.add(header.group("name"));
      }
    }
    return names;
  }
}
