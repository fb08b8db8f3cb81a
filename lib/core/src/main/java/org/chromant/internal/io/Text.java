package org.chromant.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.chromant.io.FormatException;

/** A file's text as valid UTF-8. Parsers work on these bytes, and make strings only of names. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  final Input input;
  final byte[] bytes;

  Text(Input input, byte[] bytes) {
    this.input = input;
    this.bytes = bytes;
  }

  Words words() {
    return new Words(this);
  }

  String string(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Returns the first few thousand characters, for telling the format. */
  String head() {
    return string(0, Math.min(bytes.length, 1 << 16));
  }

  FormatException error(int line, String cause) {
    return input.error(line, cause);
  }

  /** Blanks the fence around a text that was copied from Markdown, keeping the line numbers. */
  static byte[] withoutCodeFence(byte[] bytes) {
    if (!Encodings.startsWith(bytes, '`', '`', '`')) {
      return bytes;
    }
    return new String(bytes, UTF_8).replaceAll("(?m)^```\\w* *$", "").getBytes(UTF_8);
  }

  /** Returns a text with its controls made visible, so that it cannot drive a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    String plural = noun.endsWith("vertex") ? noun.replace("vertex", "vertices") : noun + "s";
    return count + " " + (count == 1 ? noun : plural);
  }

  static int lineAt(byte[] bytes, int position) {
    int line = 1;
    for (int i = 0; i < position; i++) {
      boolean pair = bytes[i] == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n';
      line += !pair && (bytes[i] == '\n' || bytes[i] == '\r') ? 1 : 0;
    }
    return line;
  }

  /** Quotes a user's text for a one-line message. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + printable(shown) + "'";
  }
}
