package org.chromant.internal.io.graph;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.text.Xml;
import org.jspecify.annotations.Nullable;

/** What a token of DOT stands for. It is a word, or a string after its opening quote or '<'. */
final class DotStrings {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");
  private static final Pattern IN_LABEL = Pattern.compile("(?:\\h*+\\\\[nlr])++\\h*+|\\\\(.)");
  private static final Pattern IN_RECORD =
      Pattern.compile("(?:\\s*+(?:<[^<>]*+>|[{}|]|\\\\[nlr]))++\\s*+|\\\\(.)");
  private static final Pattern STYLE_TAG =
      Pattern.compile("(?i)</?(?:[bious]|sub|sup|font)\\b[^<>]*+>");
  private static final Pattern TAGS = Pattern.compile("(?:<[^<>]*+>|\\s)++");

  private DotStrings() {}

  /** Returns a token as a name. A doubled backslash is one, as Graphviz draws it. */
  static String id(String token) {
    String inner = inner(token);
    return token.startsWith("\"") && inner.contains("\\")
        ? ESCAPE.matcher(inner).replaceAll("$1")
        : inner;
  }

  /** Returns an attribute's value. A label's text is what Graphviz would draw, on one line. */
  static @Nullable Object value(String key, String token, String node, boolean isRecord) {
    String inner = inner(token);
    if (token.startsWith("<")) {
      String words = TAGS.matcher(STYLE_TAG.matcher(inner).replaceAll("")).replaceAll(" ");
      return new Values.Markup("dot", token + ">", Xml.unescape(words.strip()));
    }
    boolean isLabel = key.endsWith("label");
    if (key.equals("label") && inner.equals("\\N")) {
      return null;
    }
    String text =
        isLabel
            ? Xml.unescape(
                (isRecord ? IN_RECORD : IN_LABEL)
                    .matcher(inner)
                    .replaceAll(match -> drawn(match, inner, node)))
            : id(token);
    if (!text.equals(inner) || inner.contains("\\") || (isLabel && inner.contains("&"))) {
      return new Values.Markup("dot", '"' + inner + '"', text);
    }
    return isLabel ? text : Values.guess(text);
  }

  private static String drawn(MatchResult match, String label, String node) {
    if (match.group(1) == null) {
      return match.start() == 0 || match.end() == label.length() ? "" : " ";
    }
    return Matcher.quoteReplacement(match.group(1).equals("N") ? node : match.group(1));
  }

  private static String inner(String token) {
    return token.startsWith("\"") || token.startsWith("<") ? token.substring(1) : token;
  }
}
