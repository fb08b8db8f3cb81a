package org.chromant.lab.internal.chart;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Reads the JavaScript that Tablesaw writes for a trace or a layout, the only way to their content.
 * Keys are bare and commas trail. Strings in double quotes are JSON; those in single quotes are
 * escaped for HTML instead, so a backslash or a line break in one stands for itself.
 */
final class ScriptReader {
  static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private ScriptReader() {}

  static ObjectNode read(String script) {
    StringBuilder json = new StringBuilder();
    int end = script.lastIndexOf('}');
    int at = script.indexOf('{');
    while (at <= end) {
      char c = script.charAt(at);
      int last = c == '"' || c == '\'' ? closingQuote(script, at) : at;
      if (c == '\'') {
        json.append('"');
        JsonStringEncoder.getInstance()
            .quoteAsString(unescape(script.substring(at + 1, last)), json);
        json.append('"');
      } else {
        json.append(script, at, last + 1);
      }
      at = last + 1;
    }
    try {
      return MAPPER.readValue(json.toString(), ObjectNode.class);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "Tablesaw wrote a figure that cannot be read: " + e.getOriginalMessage(), e);
    }
  }

  private static int closingQuote(String script, int opening) {
    char quote = script.charAt(opening);
    for (int at = opening + 1; at < script.length(); at++) {
      if (script.charAt(at) == quote) {
        return at;
      }
      if (quote == '"' && script.charAt(at) == '\\') {
        at++;
      }
    }
    throw new IllegalArgumentException("Tablesaw wrote a figure with an unclosed string");
  }

  private static String unescape(String html) {
    return html.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&amp;", "&");
  }
}
