package org.chromant.bench;

import java.util.Arrays;
import java.util.List;

/** An instance and a number of colors, written NAME:COLORS. */
record Case(String name, int colors) {
  static List<Case> parse(String words) {
    return Arrays.stream(words.strip().split("\\s+", -1))
        .map(word -> word.split(":", -1))
        .map(parts -> new Case(parts[0], Integer.parseInt(parts[1])))
        .toList();
  }

  @Override
  public String toString() {
    return name + ":" + colors;
  }
}
