package org.chromant.cli.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;

/** What a cell's author is told of definitions that may not do what they seem to. */
final class Remarks {
  private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(\\s*(\\)?)");
  private static final Pattern STATIC_MAIN = Pattern.compile("\\bstatic\\b[^;{}(]*\\bmain\\b");

  private Remarks() {}

  /** Returns the remarks on what one cell has declared. */
  static List<String> on(List<DeclarationSnippet> declared, String cell, JShell shell) {
    List<String> remarks = new ArrayList<>();
    for (DeclarationSnippet snippet : declared) {
      String code = JavaText.codeOnly(snippet.source());
      Matcher main = MAIN.matcher(code);
      if (main.find() && JavaText.find("main", cell.replace(snippet.source().strip(), "")) < 0) {
        String owner =
            snippet instanceof MethodSnippet
                ? ""
                : (STATIC_MAIN.matcher(code).find() ? "%s." : "new %s().")
                    .formatted(snippet.name());
        remarks.add(
            "A notebook does not call main by itself. To run it: %smain(%s);"
                .formatted(owner, main.group(1).isEmpty() ? "new String[0]" : ""));
      }
      if (snippet instanceof MethodSnippet method) {
        shell
            .methods()
            .filter(other -> other.name().equals(method.name()) && !declared.contains(other))
            .map(
                other ->
                    "The earlier %s(%s) has other parameters, so it stays, for the calls that fit it."
                        .formatted(other.name(), other.parameterTypes()))
            .forEach(remarks::add);
      }
    }
    return remarks.stream().distinct().toList();
  }
}
