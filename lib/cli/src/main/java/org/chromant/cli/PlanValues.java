package org.chromant.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Reads the values of a plan, and refuses one of the wrong kind by its name. */
final class PlanValues {
  private PlanValues() {}

  static List<JsonNode> list(JsonNode node) {
    return node.isArray() ? node.valueStream().toList() : List.of(node);
  }

  static String text(String what, JsonNode node) {
    if (!node.isValueNode()) {
      throw new IllegalArgumentException(what + " must be a single value, not " + node);
    }
    return node.asText();
  }

  static long whole(String what, JsonNode node) {
    if (!node.isIntegralNumber() || !node.canConvertToLong()) {
      throw new IllegalArgumentException(what + " must be a whole number, not " + node);
    }
    return node.longValue();
  }

  static int count(String what, JsonNode node) {
    long count = whole(what, node);
    if (count != (int) count) {
      throw new IllegalArgumentException(what + " is out of range: " + count);
    }
    return (int) count;
  }

  static double number(String key, JsonNode value) {
    if (!value.isNumber()) {
      throw new IllegalArgumentException(key + " must be a number, not " + value);
    }
    return value.asDouble();
  }
}
