package org.chromant.internal.io.text;

import static org.chromant.internal.text.Phrases.quote;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chromant.internal.graph.Values;

/**
 * Lists, tuples, sets and dictionaries as Python prints them, read as the JSON that they mirror.
 */
public final class PythonLiteral {
  private final Cursor cursor;

  private PythonLiteral(Text text) {
    cursor = new Cursor(text);
  }

  /** Parses one value, perhaps assigned to a name; several in a row are a list. */
  public static Json parse(Text text) {
    PythonLiteral parser = new PythonLiteral(text);
    parser.cursor.skipBlanks();
    parser.cursor.takeWhile(c -> c != '(' && c != '[' && c != '{');
    Json all = parser.items(Cursor.END, 0);
    boolean onePair =
        all.items().size() == 1
            && !all.items().get(0).isObject()
            && all.items().get(0).items().stream().noneMatch(Json::isArray);
    return all.items().size() == 1 && !onePair ? all.items().get(0) : all;
  }

  private Json items(int closer, int depth) {
    cursor.checkDepth(depth);
    int line = cursor.line();
    List<Json> items = new ArrayList<>(2);
    Map<String, Json> fields = new LinkedHashMap<>(2);
    for (cursor.skipBlanks(); cursor.peek(0) != closer; cursor.skipBlanks()) {
      Json item = value(depth);
      cursor.skipBlanks();
      if (closer == '}' && cursor.take(":")) {
        cursor.skipBlanks();
        if (fields.put(String.valueOf(item.name()), value(depth)) != null) {
          throw cursor.error("the key " + quote(String.valueOf(item.name())) + " is repeated");
        }
        cursor.skipBlanks();
      } else {
        items.add(item);
      }
      if (!cursor.take(",") && depth > 0 && cursor.peek(0) != closer) {
        throw cursor.expected("',' or '" + (char) closer + "'");
      }
    }
    cursor.next();
    if (!fields.isEmpty() && !items.isEmpty()) {
      throw cursor.error("some entries of this dictionary have no key");
    }
    boolean object = closer == '}' && items.isEmpty();
    return new Json(
        line, object ? JsonToken.START_OBJECT : JsonToken.START_ARRAY, null, items, fields);
  }

  private Json value(int depth) {
    int line = cursor.line();
    int first = cursor.peek(0);
    int bracket = "([{".indexOf(first);
    if (bracket >= 0) {
      cursor.next();
      return items(")]}".charAt(bracket), depth + 1);
    }
    if (cursor.take("set()")) {
      return new Json(line, JsonToken.START_ARRAY, null, List.of(), Map.of());
    }
    if (first == '\'' || first == '"') {
      return new Json(line, JsonToken.VALUE_STRING, string(first), List.of(), Map.of());
    }
    String word = cursor.takeWhile(c -> c >= ' ' && ",:()[]{}#".indexOf(c) < 0).strip();
    if (word.isEmpty() || word.equals("...") || depth == 0) {
      throw cursor.expected(depth == 0 ? "a bracket" : "a name");
    }
    Object guessed = Values.guess(word.toLowerCase(Locale.ROOT));
    JsonToken kind =
        guessed instanceof Boolean truth
            ? (truth ? JsonToken.VALUE_TRUE : JsonToken.VALUE_FALSE)
            : guessed instanceof Long || word.chars().allMatch(Character::isDigit)
                ? JsonToken.VALUE_NUMBER_INT
                : guessed instanceof Number
                    ? JsonToken.VALUE_NUMBER_FLOAT
                    : word.equals("None") ? JsonToken.VALUE_NULL : JsonToken.VALUE_STRING;
    return new Json(line, kind, word, List.of(), Map.of());
  }

  private String string(int quote) {
    StringBuilder text = new StringBuilder();
    for (cursor.next(); ; text.append(escaped())) {
      text.append(cursor.takeWhile(c -> c != quote && c != '\\' && c != '\n'));
      if (cursor.take(Character.toString(quote))) {
        return text.toString();
      } else if (!cursor.take("\\")) {
        throw cursor.expected("a closing quote");
      }
    }
  }

  /** Reads what follows a backslash, in the forms that Python prints. */
  private String escaped() {
    int simple = "\\'\"nrt".indexOf(cursor.peek(0));
    int hex = "xuU".indexOf(cursor.peek(0));
    if (simple < 0 && hex < 0) {
      return "\\";
    }
    cursor.next();
    long code = simple < 0 ? 0 : "\\'\"\n\r\t".charAt(simple);
    for (int digits = hex < 0 ? 0 : 2 << hex; digits > 0; digits--) {
      int digit = Character.digit(cursor.peek(0), 16);
      code = 16 * code + digit;
      if (digit < 0 || code > Character.MAX_CODE_POINT) {
        throw cursor.expected("a character's code, in hexadecimal");
      }
      cursor.next();
    }
    return Character.toString((int) code);
  }
}
