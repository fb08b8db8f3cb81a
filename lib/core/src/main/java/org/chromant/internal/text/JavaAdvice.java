package org.chromant.internal.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites advice that names the command's options for reading, so that it works in Java. */
public final class JavaAdvice {
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![^ (])--(?:(no-)?(header)|(corners)|(columns) (\"[^\"]++\"|[^\\s,]++(?:,[^\\s,;]++)++)"
              + "|(format|assume|names|sheet|within|vertices) (?!(?:and|is|or|was|will|chooses|names|can)\\b)([\\w-]++)"
              + "|(format|columns|names|sheet|delimiter|encoding|within|vertices))");

  private JavaAdvice() {}

  /** Turns {@code --format matrix} into {@code Graphs.reader().withFormat("matrix")}. */
  public static String of(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(option -> Matcher.quoteReplacement("Graphs.reader().with" + call(option)));
  }

  /** Does the same for TableGraphs, whose methods take assumptions as their last arguments. */
  public static String ofTables(String message) {
    return message.replaceAll("--assume (\\S+)", "\"$1\" as a further argument");
  }

  private static String call(MatchResult option) {
    if (option.group(2) != null) {
      return "Header(" + (option.group(1) == null) + ")";
    }
    if (option.group(3) != null) {
      return "Corners(true)";
    }
    if (option.group(4) != null) {
      String columns = option.group(5).replace("\"", "").replace("[,EXAM...]", "");
      return "Columns(\"" + columns.replace(",", "\", \"") + "\")";
    }
    boolean valued = option.group(6) != null;
    String name = option.group(valued ? 6 : 8);
    String method =
        switch (name) {
          case "assume" -> "Assumption";
          case "within" -> "NeighborsWithin";
          default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    return method + (valued ? "(\"" + option.group(7) + "\")" : "(...)");
  }
}
