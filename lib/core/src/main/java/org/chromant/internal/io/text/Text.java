package org.chromant.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.chromant.io.FormatException;
import org.jspecify.annotations.Nullable;

/** A file's text as valid UTF-8. Parsers work on these bytes, and make strings only of names. */
public final class Text {

  public final Input input;
  public final byte[] bytes;
  private @Nullable String head;

  public Text(Input input, byte[] bytes) {
    this.input = input;
    this.bytes = bytes;
  }

  public Words words() {
    return new Words(this);
  }

  public String string() {
    return string(0, bytes.length);
  }

  String string(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Returns the first few thousand characters, for telling the format. */
  public String head() {
    if (head == null) {
      head = string(0, Math.min(bytes.length, 1 << 16));
    }
    return head;
  }

  public FormatException error(int line, String cause, Object... parts) {
    return input.error(line, cause, parts);
  }

  /** Blanks the fence around a text that was copied from Markdown, keeping the line numbers. */
  static byte[] withoutCodeFence(byte[] bytes) {
    if (!new String(bytes, 0, Math.min(3, bytes.length), UTF_8).equals("```")) {
      return bytes;
    }
    return new String(bytes, UTF_8).replaceAll("(?m)^```\\w* *$", "").getBytes(UTF_8);
  }

  public static int lineAt(byte[] bytes, int position) {
    int line = 1;
    for (int i = 0; i < position; i++) {
      boolean pair = bytes[i] == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n';
      line += !pair && (bytes[i] == '\n' || bytes[i] == '\r') ? 1 : 0;
    }
    return line;
  }
}
