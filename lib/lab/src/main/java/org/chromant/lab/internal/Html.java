package org.chromant.lab.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import tech.tablesaw.api.Table;

/** HTML for notebooks. It sets no text color or background, and so follows the theme. */
public final class Html {
  private Html() {}

  /** Escapes text for HTML or XML, and replaces the characters that XML cannot hold. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(isXmlCharacter(c) ? c : 0xfffd);
              }
            });
    return out.toString();
  }

  /** Wraps HTML so that JupyterLab does not typeset what lies between two dollar signs. */
  public static String withoutMath(String html) {
    // MathJax looks for delimiters within one run of text, which an element ends.
    return html.replaceAll("\\$(?![^<]*>)|\\\\(?![^<]*>)", "<span>$0</span>");
  }

  /** Returns an SVG file as an image, which shows even in a notebook that is not trusted. */
  public static String image(String svg, String description) {
    return "<img alt=\"%s\" style=\"max-width:100%%\" src=\"data:image/svg+xml;base64,%s\">"
        .formatted(escape(description), Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)));
  }

  /** Returns a table under its name. A long one shows its first and last rows. */
  public static String table(Table table) {
    return new TableView(table).html();
  }

  /** Writes a number for people to read. */
  public static String number(double value) {
    return Rounding.number(value);
  }

  private static boolean isXmlCharacter(int c) {
    boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
    return !control && (c < 0xd800 || c > 0xdfff) && c != 0xfffe && c != 0xffff;
  }
}
