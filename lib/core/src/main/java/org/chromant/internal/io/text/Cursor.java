package org.chromant.internal.io.text;

import static org.chromant.internal.text.Phrases.quote;

import java.util.function.IntPredicate;
import org.chromant.io.FormatException;

/** A position in a text that is not read by lines. It keeps count of the line all the same. */
public final class Cursor {
  public static final int END = -1;

  private final Text text;
  private int at;
  private int line = 1;

  public Cursor(Text text) {
    this.text = text;
  }

  /** Returns a byte from 0 to 255, or END. */
  public int peek(int ahead) {
    return at + ahead < text.bytes.length ? text.bytes[at + ahead] & 0xff : END;
  }

  public int next() {
    int c = peek(0);
    if (c != END) {
      at++;
      line += c == '\n' || (c == '\r' && peek(0) != '\n') ? 1 : 0;
    }
    return c;
  }

  /** Moves past these ASCII characters if they come next. */
  public boolean take(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    at += expected.length();
    return true;
  }

  public String takeWhile(IntPredicate test) {
    int from = at;
    while (peek(0) != END && test.test(peek(0))) {
      next();
    }
    return text.string(from, at);
  }

  /** Returns which bytes pass a test, for {@link #takeWord}. No line break may. */
  public static boolean[] bytes(IntPredicate test) {
    boolean[] passing = new boolean[256];
    for (int c = 0; c < passing.length; c++) {
      passing[c] = test.test(c);
    }
    return passing;
  }

  /** A faster {@link #takeWhile}, for what most of a file is made of. */
  public String takeWord(boolean[] passing) {
    int from = at;
    while (at < text.bytes.length && passing[text.bytes[at] & 0xff]) {
      at++;
    }
    return text.string(from, at);
  }

  /** Moves past white space, and comments in the styles of the shell and of C. */
  public void skipBlanks() {
    for (int first = peek(0); first != END; first = peek(0)) {
      if (first <= ' ') {
        next();
      } else if (first != 0xc2 && first != '#' && first != '/') {
        return;
      } else if (first == 0xc2 && peek(1) == 0xa0) {
        at += 2;
      } else if (take("#") || take("//")) {
        takeWhile(c -> c != '\n' && c != '\r');
      } else if (take("/*")) {
        int opened = line;
        while (!take("*/")) {
          if (next() == END) {
            throw text.error(opened, "a comment is never closed");
          }
        }
      } else {
        return;
      }
    }
  }

  public int position() {
    return at;
  }

  /** Returns the text between two positions. */
  public String between(int from, int to) {
    return text.string(from, to);
  }

  public int line() {
    return line;
  }

  public void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw error(Limits.exceeded("the depth of nesting", Limits.NESTING));
    }
  }

  public FormatException expected(String what) {
    String found =
        text.string(at, Math.min(text.bytes.length, at + 30)).lines().findFirst().orElse("");
    return error(
        "expected " + what + ", not " + (peek(0) == END ? "the end of the file" : quote(found)));
  }

  public FormatException error(String cause, Object... parts) {
    return text.error(line, cause, parts);
  }
}
