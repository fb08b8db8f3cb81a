package org.chromant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Vertex names in order. A leading run of "1", "2", ... is counted rather than stored. */
final class VertexNames {
  private int numbered;
  private final List<String> others = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  VertexNames(int numbered) {
    this.numbered = numbered;
  }

  VertexNames copy() {
    VertexNames copy = new VertexNames(numbered);
    copy.others.addAll(others);
    copy.indexes.putAll(indexes);
    return copy;
  }

  int size() {
    return numbered + others.size();
  }

  String get(int vertex) {
    return vertex < numbered ? Integer.toString(vertex + 1) : others.get(vertex - numbered);
  }

  /** Returns the vertex with this name, or -1. */
  int find(String name) {
    int number = numbered == 0 ? -1 : plainNumber(name);
    return number >= 1 && number <= numbered ? number - 1 : indexes.getOrDefault(name, -1);
  }

  int findOrAdd(String name) {
    int vertex = find(name);
    if (vertex >= 0) {
      return vertex;
    }
    if (others.isEmpty() && plainNumber(name) == numbered + 1) {
      return numbered++;
    }
    indexes.put(name, size());
    others.add(name);
    return size() - 1;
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
