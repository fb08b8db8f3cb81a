package org.chromant.internal.io.graph;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Set;
import java.util.stream.Collectors;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.text.Json;
import org.jspecify.annotations.Nullable;

/** Turns the fields of a node, an edge or a graph in JSON into attributes. */
final class JsonElements {
  /** Where Cytoscape, graphology, the JSON Graph Format and NetworkX keep an element's fields. */
  private static final Set<String> HOLDERS = Set.of("data", "attributes", "metadata", "graph");

  private JsonElements() {}

  /** Returns the object with an element's id or ends, which Cytoscape keeps under "data". */
  static Json unwrap(Json element) {
    Json data = element.field("data");
    return data != null && data.isObject() && element.field("id", "source") == null
        ? data
        : element;
  }

  /** Keeps all of an element's fields but those that have been read as the graph's structure. */
  static void keep(Json element, Attributes.Builder table, int row, @Nullable Json... read) {
    // An entry set would stay with each of a million maps.
    element
        .fields()
        .forEach(
            (key, value) -> {
              if (isAmong(value, read)
                  || (key.equals("group")
                      && element.field("id", "source") == null
                      && element.field("data") != null)) {
                return;
              }
              if (value.isObject() && HOLDERS.contains(key)) {
                value
                    .fields()
                    .forEach(
                        (inner, own) ->
                            table.put(row, inner, isAmong(own, read) ? null : value(own)));
              } else if (key.equals("position") && value.field("x") != null) {
                value
                    .fields()
                    .forEach((axis, own) -> table.put(row, "position." + axis, value(own)));
              } else {
                table.put(row, key, value(value));
              }
            });
  }

  @SuppressWarnings("ReferenceEquality") // An equal value in another field is still to be kept.
  private static boolean isAmong(Json value, @Nullable Json[] read) {
    for (Json other : read) {
      if (value == other) {
        return true;
      }
    }
    return false;
  }

  static @Nullable Object value(Json json) {
    String text = json.text();
    if (json.kind() == JsonToken.VALUE_NULL) {
      return null;
    } else if (text == null) {
      String source = source(json);
      return new Values.Markup("json", source, source);
    }
    return json.kind().isNumeric()
        ? Values.number(text)
        : json.kind().isBoolean() ? (Object) (json.kind() == JsonToken.VALUE_TRUE) : text;
  }

  private static String source(Json json) {
    if (json.isArray()) {
      return json.items().stream()
          .map(JsonElements::source)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (json.isObject()) {
      return json.fields().entrySet().stream()
          .map(field -> Json.string(field.getKey()) + ": " + source(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    Object value = value(json);
    return value instanceof String text ? Json.string(text) : String.valueOf(value);
  }
}
