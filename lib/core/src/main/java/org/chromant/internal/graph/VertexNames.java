package org.chromant.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Vertex names in order. A leading run of "1", "2", ... is counted rather than stored, and other
 * plain numbers are kept as numbers, since a million strings would keep the collector busy.
 */
public final class VertexNames {
  /** Is drawn afresh, so that no file can make its numbers collide. No order depends on it. */
  private static final long SCRAMBLE = new SplittableRandom().nextLong() | 1;

  private int numbered;

  /** For each later vertex, its number, or the complement of its place in {@link #words}. */
  private int[] codes = new int[8];

  private int later;
  private final List<String> words = new ArrayList<>();
  private final Map<String, Integer> vertexOfWord = new HashMap<>();

  /** A hash table, at most half full, whose entries are a number and then its vertex. */
  private long[] numbers = new long[16];

  public VertexNames(int numbered) {
    this.numbered = numbered;
  }

  public static VertexNames of(List<String> distinct) {
    VertexNames names = new VertexNames(0);
    distinct.forEach(names::findOrAdd);
    return names;
  }

  public VertexNames copy() {
    VertexNames copy = new VertexNames(numbered);
    copy.codes = codes.clone();
    copy.later = later;
    copy.words.addAll(words);
    copy.vertexOfWord.putAll(vertexOfWord);
    copy.numbers = numbers.clone();
    return copy;
  }

  public int size() {
    return numbered + later;
  }

  public String get(int vertex) {
    int code = vertex < numbered ? vertex + 1 : codes[vertex - numbered];
    return code < 0 ? words.get(~code) : Integer.toString(code);
  }

  /** Returns the vertex with this name, or -1. */
  public int find(String name) {
    int number = plainNumber(name);
    if (number < 0) {
      return vertexOfWord.getOrDefault(name, -1);
    }
    if (number <= numbered) {
      return number - 1;
    }
    long entry = numbers[slotOf(number)];
    return entry == 0 ? -1 : (int) entry;
  }

  public int findOrAdd(String name) {
    int vertex = find(name);
    if (vertex >= 0) {
      return vertex;
    }
    int number = plainNumber(name);
    if (later == 0 && number == numbered + 1) {
      return numbered++;
    }
    if (later == codes.length) {
      codes = Arrays.copyOf(codes, 2 * later);
    }
    if (number < 0) {
      codes[later] = ~words.size();
      words.add(name);
      vertexOfWord.put(name, size());
    } else {
      codes[later] = number;
      addNumber((long) number << 32 | size());
    }
    return numbered + later++;
  }

  private void addNumber(long entry) {
    if (2L * (later - words.size()) >= numbers.length) {
      long[] old = numbers;
      numbers = new long[2 * old.length];
      for (long kept : old) {
        if (kept != 0) {
          numbers[slotOf((int) (kept >>> 32))] = kept;
        }
      }
    }
    numbers[slotOf((int) (entry >>> 32))] = entry;
  }

  /** Returns the slot that holds a number, or else the empty one where it belongs. */
  private int slotOf(int number) {
    long mixed = number * SCRAMBLE;
    mixed = (mixed ^ (mixed >>> 32)) * SCRAMBLE;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(numbers.length - 1L));
    while (numbers[slot] != 0 && numbers[slot] >>> 32 != number) {
      slot = (slot + 1) & (numbers.length - 1);
    }
    return slot;
  }

  /** Returns the value of up to ten digits with no leading zero, or -1: "07" does not name 7. */
  private static int plainNumber(String name) {
    if (name.isEmpty() || name.length() > 10 || name.charAt(0) == '0') {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < name.length(); i++) {
      int digit = name.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value <= Integer.MAX_VALUE ? (int) value : -1;
  }
}
