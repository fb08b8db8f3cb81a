package org.chromant.lab.internal.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.lab.internal.Html;

/**
 * HTML that holds its own script and data, so that it needs no kernel and no network. It shows a
 * plain image until the script has run, which on GitHub is never.
 */
public final class Widget {
  private static final JsonMapper JSON = new JsonMapper();
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .* from \"\\./(.+)\";$");

  private Widget() {}

  /** Returns markup that hands the data to {@code show} in the script of this name. */
  public static String html(
      String script, Map<String, Object> data, String standby, String description) {
    try {
      Map<String, String> modules = new LinkedHashMap<>();
      collect("stage.js", modules);
      collect(script + ".js", modules);
      String code = withoutComments(String.join("", modules.values()));
      boolean hasStyles = Widget.class.getResource(script + ".css") != null;
      String styles = resource("stage.css") + (hasStyles ? resource(script + ".css") : "");
      return ("<div class=\"chromant-%s\">%s<script>(()=>{%s\n"
              + "show(document.currentScript.parentElement,%s,%s)})()</script></div>")
          .formatted(
              script,
              Html.image(standby, description),
              code,
              literal(withoutComments(styles).replace("\n", "")),
              literal(data));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a whole page around a widget, in one column. It follows the browser's theme. */
  public static String page(String title, String widget) {
    return page(title, widget, "max-width:50em;margin:2em auto;padding:0 1em");
  }

  /** Returns a whole page whose body has this style. */
  public static String page(String title, String widget, String style) {
    return """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width,initial-scale=1">
        <meta name="color-scheme" content="light dark"><title>%s</title></head>
        <body style="%s">%s</body></html>
        """
        .formatted(Html.escape(title), style, widget);
  }

  /** Adds a script's text after that of the modules which it imports. */
  private static void collect(String name, Map<String, String> modules) throws IOException {
    if (!modules.containsKey(name)) {
      String code = resource(name);
      for (Matcher imported = IMPORT.matcher(code); imported.find(); ) {
        collect(imported.group(1), modules);
      }
      modules.put(name, code);
    }
  }

  /** Inside a script, only these two sequences can end it or change how its end is found. */
  private static String literal(Object value) throws IOException {
    return JSON.writeValueAsString(value).replace("</", "<\\/").replace("<!", "\\u003c!");
  }

  /** Also joins the modules into one script, which any viewer runs in place. */
  private static String withoutComments(String code) {
    return code.replaceAll("(?s)/\\*.*?\\*/", "")
        .replaceAll("(?m)^ *(//|import ).*$|^export ", "")
        .replaceAll("(?m)^\\s+", "");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Widget.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
