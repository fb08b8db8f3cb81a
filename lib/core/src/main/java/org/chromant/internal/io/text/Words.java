package org.chromant.internal.io.text;

import static org.chromant.internal.text.Phrases.quote;

import java.util.Arrays;
import org.chromant.io.FormatException;

/**
 * Steps through a text's lines that are not blank, splitting each at white space, with no
 * allocation. Word i of the current line is the bytes from {@code bounds[2i]} up to {@code
 * bounds[2i + 1]}.
 */
public final class Words {
  private final Text text;
  private final byte[] bytes;
  private final NumberPairs pairs;
  private int[] bounds = new int[16];
  private int count;
  private int next;
  private int line;

  Words(Text text) {
    this.text = text;
    this.bytes = text.bytes;
    this.pairs = new NumberPairs(bytes);
  }

  /** Moves to the next line that has a word, and tells whether there is one. */
  public boolean nextLine() {
    count = 0;
    while (count == 0 && next < bytes.length) {
      line++;
      split();
    }
    return count > 0;
  }

  /** Moves to the next line that is no comment, and tells whether there is one. */
  public boolean nextData() {
    while (nextLine()) {
      if (!isComment()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves past many lines at once if each is two numbers, with no sign or leading zero, and returns
   * those. Mostly it returns none and stays, and {@link #nextLine} must go on.
   */
  public int[] nextNumberPairs() {
    NumberPairs.Block block = pairs.at(next);
    if (block.numbers().length > 0) {
      next = block.end();
      line += block.numbers().length / 2;
      count = 0;
    }
    return block.numbers();
  }

  private void split() {
    byte[] all = bytes;
    int stop = (int) Math.min(all.length, next + Limits.LINE_BYTES + 1L);
    int at = next;
    while (at < stop && all[at] != '\n' && all[at] != '\r') {
      int space = spaceAt(at);
      if (space > 0) {
        at += space;
        continue;
      }
      int from = at;
      do {
        at++;
      } while (at < stop && (all[at] > ' ' || spaceAt(at) == 0));
      if (2 * count == bounds.length) {
        bounds = Arrays.copyOf(bounds, 4 * count);
      }
      bounds[2 * count] = from;
      bounds[2 * count++ + 1] = at;
    }
    if (at - next > Limits.LINE_BYTES) {
      throw error(Limits.exceeded("the line's length in bytes", Limits.LINE_BYTES));
    }
    next = at + (at + 1 < all.length && all[at] == '\r' && all[at + 1] == '\n' ? 2 : 1);
  }

  /** Returns the length of a control, a space, a no-break space or a stray byte-order mark. */
  private int spaceAt(int at) {
    byte first = bytes[at];
    if (first >= 0) {
      return first <= ' ' ? 1 : 0;
    }
    if (first == (byte) 0xc2 && bytes[at + 1] == (byte) 0xa0) {
      return 2;
    }
    return first == (byte) 0xef && bytes[at + 1] == (byte) 0xbb && bytes[at + 2] == (byte) 0xbf
        ? 3
        : 0;
  }

  public int line() {
    return line;
  }

  public int count() {
    return count;
  }

  public int start(int word) {
    return bounds[2 * word];
  }

  public int end(int word) {
    return bounds[2 * word + 1];
  }

  public String word(int word) {
    return text.string(start(word), end(word));
  }

  /** Returns the current line from this word on. */
  public String rest(int word) {
    return text.string(start(word), end(count - 1));
  }

  /** Returns the line's first byte, in lower case if it is an ASCII letter. */
  public int initial() {
    byte first = bytes[bounds[0]];
    return first >= 'A' && first <= 'Z' ? first + 32 : first;
  }

  public boolean isComment() {
    return (initial() == '#'
            && (end(0) == start(0) + 1 || !text.input.assumes(Assumption.HASH_NAMES)))
        || initial() == '%'
        || (end(0) - start(0) == 2 && initial() == '/' && bytes[start(0) + 1] == '/');
  }

  /**
   * Counts the words before a comment. "C#" and "#12" are names, but not in third place or later.
   */
  public int countBeforeComment() {
    for (int word = 1; word < count; word++) {
      if (bytes[start(word)] == '#' && (word > 1 || end(word) == start(word) + 1)) {
        return word;
      }
    }
    return count;
  }

  public byte firstByte(int word) {
    return bytes[start(word)];
  }

  /** Returns a word's value if it is all digits, at most {@code Long.MAX_VALUE}; or else -1. */
  public long digits(int word) {
    long value = 0;
    for (int at = start(word), end = end(word); at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value < Long.MAX_VALUE / 16 ? 10 * value + digit : Long.MAX_VALUE;
    }
    return value;
  }

  /** Returns a word that must be a whole number, which an error calls {@code what}. */
  public long number(int word, String what) {
    if (word >= count) {
      throw error(what + " is missing from " + quote(rest(0)));
    }
    long value = digits(word);
    if (value < 0) {
      throw error(what + " must be a whole number, not " + quote(word(word)));
    }
    return value;
  }

  /** Returns a count that a header claims, refusing one over its limit. */
  public int claimed(int word, String what, int limit) {
    long value = number(word, what);
    if (value > limit) {
      throw error(Limits.exceeded(what + " " + quote(word(word)), limit));
    }
    return (int) value;
  }

  public FormatException error(String cause, Object... parts) {
    return text.error(line, cause, parts);
  }
}
