package org.chromant.cli.kernel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs a cell's Java and its lines such as {@code %load}. Such a line is a magic only where a
 * statement could start, so a remainder, a comment or a text block is never taken for one.
 */
final class Magics {
  private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*(%%?\\p{L}+)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(?<=\\s)//.*|(\\S+)");

  interface Magic {
    void run(List<String> arguments) throws Exception;
  }

  private final Evaluator java;
  private final Map<String, Magic> byName = new TreeMap<>();

  Magics(Evaluator java) {
    this.java = java;
  }

  void add(String name, Magic magic) {
    byName.put("%" + name, magic);
  }

  /** Runs the magics and the snippets that are wanted, and returns the cell's value. */
  @Nullable Object run(String cell, Predicate<String> wanted) throws Exception {
    String code = JavaText.codeOnly(cell);
    for (Matcher line = LINE.matcher(code); line.find(); ) {
      if (JavaText.endsStatement(code.substring(0, line.start()))) {
        String name = line.group(1);
        Magic magic = byName.get(name);
        if (magic == null) {
          throw unknown(name);
        }
        java.run(cell.substring(0, line.start()), wanted);
        String rest = cell.substring(line.end());
        String arguments = rest.lines().findFirst().orElse("");
        magic.run(words(arguments));
        return run(rest.substring(arguments.length()).stripLeading(), wanted);
      }
    }
    return java.run(cell, wanted);
  }

  /** A backslash is part of a word, as it is in a path on Windows. */
  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .filter(Objects::nonNull)
        .toList();
  }

  private CellError unknown(String name) {
    return new CellError(
        "This kernel has no %s. Its magics are %s.\n%s"
            .formatted(
                name,
                String.join(", ", byName.keySet()),
                name.endsWith("writefile")
                    ? "Hint: Files.writeString(Path.of(\"name.txt\"), text) writes a file."
                    : ""));
  }
}
