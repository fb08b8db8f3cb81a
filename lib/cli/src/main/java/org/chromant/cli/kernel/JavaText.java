package org.chromant.cli.kernel;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks at Java as text, as one must at code that does not compile. */
final class JavaText {
  static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";

  private static final Pattern NAMES = Pattern.compile("(?<![\\p{L}\\p{N}_$])" + NAME);
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//[^\\n]*|/\\*.*?(?:\\*/|\\z)|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+(?:\"\"\")?|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]|\\\\.)'",
          Pattern.DOTALL);

  private JavaText() {}

  /** Turns comments and literal text into spaces, so that all else keeps its place. */
  static String codeOnly(String source) {
    return NOT_CODE.matcher(source).replaceAll(match -> blanked(match.group()));
  }

  /** Returns each use of a name or keyword. */
  static List<MatchResult> names(String source) {
    return NAMES.matcher(codeOnly(source)).results().toList();
  }

  /** Returns where a name is first used, or -1. */
  static int find(String name, String source) {
    return names(source).stream()
        .filter(use -> use.group().equals(name))
        .mapToInt(MatchResult::start)
        .findFirst()
        .orElse(-1);
  }

  /** Tells whether code, without its comments and texts, ends where a new snippet may start. */
  static boolean endsStatement(String code) {
    String stripped = code.strip();
    return depth(code) <= 0
        && (stripped.isEmpty() || stripped.endsWith(";") || stripped.endsWith("}"));
  }

  /** Returns how many braces and brackets are open at the end of such code. */
  static int depth(String code) {
    return code.chars().map(c -> c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0).sum();
  }

  static boolean declaresType(String source, String name) {
    return Pattern.compile("\\b(?:class|record|enum|interface)\\s+" + Pattern.quote(name) + "\\b")
        .matcher(codeOnly(source))
        .find();
  }

  static String replaceInCode(String source, Pattern pattern, String replacement) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Matcher match = pattern.matcher(codeOnly(source)); match.find(); copied = match.end()) {
      result.append(source, copied, match.start()).append(replacement);
    }
    return result.append(source, copied, source.length()).toString();
  }

  /** Goes by chars, as a regular expression would turn an emoji's two into one. */
  private static String blanked(String text) {
    StringBuilder blanks = new StringBuilder();
    text.chars().forEach(c -> blanks.append(c == '\n' ? '\n' : ' '));
    return blanks.toString();
  }

  /** Shortens {@code java.util.List} to {@code List}, as a cell would write it. */
  static String withoutPackages(String text) {
    return text.replaceAll("\\b(?:java|javax|org|tech|io)(?:\\.[a-z]\\w*)+\\.(?=[A-Z])", "");
  }
}
