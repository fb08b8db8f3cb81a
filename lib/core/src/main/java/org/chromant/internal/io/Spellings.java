package org.chromant.internal.io;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.chromant.Graph;

/** Tells when two spellings are one name: accents composed or apart, spaces breaking or not. */
final class Spellings {
  private static final Pattern PADDING = Pattern.compile("^0+(?=\\d+$)|(?<=\\d)\\.0$");
  private static final int MOST_COMPARED = 100_000;

  private final Map<String, String> firstByKey = new HashMap<>();

  /** Returns the first spelling of this name that was seen. */
  String first(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) == ' ' || name.charAt(i) > '~') {
        return firstByKey.computeIfAbsent(key(name), unused -> name);
      }
    }
    return name;
  }

  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00a0', ' ');
  }

  /** Drops the spaces, controls and invisible marks at both ends. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isInvisible(text.charAt(from))) {
      from++;
    }
    while (from < to && isInvisible(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  /** Returns what is left of a name once letter case and the padding of a number are gone. */
  static String loose(String name) {
    return PADDING.matcher(key(trim(name)).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /**
   * Warns of names such as "Art" and "art", or 7 and 7.0, which in a typed table are often slips.
   */
  static void warnOfLookalikes(Input input, Graph graph) {
    Map<String, String> seen = new HashMap<>();
    for (int v = 0; v < Math.min(graph.vertexCount(), MOST_COMPARED); v++) {
      String other = seen.putIfAbsent(loose(graph.name(v)), graph.name(v));
      if (other != null) {
        input.notice(
            "warning: "
                + Text.quote(other)
                + " and "
                + Text.quote(graph.name(v))
                + " look alike, but are read as two vertices");
        return;
      }
    }
  }
}
