package org.chromant.lab.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** HTML for notebooks. It sets no text color or background, and so follows the theme. */
public final class Html {
  private static final int MOST_ROWS = 40;
  private static final int ROWS_AT_EACH_END = 6;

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

  /** Returns a table under its name. A long one shows its first and last rows. */
  public static String table(Table table) {
    StringBuilder html = new StringBuilder();
    if (table.name() != null && !table.name().isEmpty()) {
      html.append("<div style=\"font-weight:600;margin:4px 0\">" + escape(table.name()) + "</div>");
    }
    html.append("<table style=\"margin-left:0;table-layout:auto\"><thead><tr>");
    table.columns().forEach(column -> html.append(cell("th", column, column.name())));
    html.append("</tr></thead><tbody>");
    int rows = table.rowCount();
    boolean cut = rows > MOST_ROWS;
    IntStream.range(0, cut ? ROWS_AT_EACH_END : rows).forEach(row -> appendRow(html, table, row));
    if (cut) {
      html.append("<tr>");
      table.columns().forEach(column -> html.append(cell("td", column, "…")));
      html.append("</tr>");
      IntStream.range(rows - ROWS_AT_EACH_END, rows).forEach(row -> appendRow(html, table, row));
    }
    html.append("</tbody></table>");
    return html + (cut ? "<div style=\"opacity:0.7\">" + rows + " rows</div>" : "");
  }

  /** Writes a number with four significant digits, or with all of its whole part. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = Math.max(4, exact.precision() - exact.scale());
    BigDecimal rounded =
        exact.round(new MathContext(digits > 15 ? 4 : digits)).stripTrailingZeros();
    return digits > 15
        ? rounded.toString()
        : Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }

  private static void appendRow(StringBuilder html, Table table, int row) {
    html.append("<tr>");
    table.columns().forEach(column -> html.append(cell("td", column, text(column, row))));
    html.append("</tr>");
  }

  private static String text(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    String text = column.getString(row);
    // A format that the user gave the column is kept.
    return column instanceof DoubleColumn reals && text.equals(String.valueOf(reals.getDouble(row)))
        ? number(reals.getDouble(row))
        : text;
  }

  private static String cell(String tag, Column<?> column, String text) {
    String side = column instanceof NumericColumn ? "right" : "left";
    return "<%s style=\"text-align:%s\">%s</%s>".formatted(tag, side, escape(text), tag);
  }

  private static boolean isXmlCharacter(int c) {
    boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
    return !control && (c < 0xd800 || c > 0xdfff) && c != 0xfffe && c != 0xffff;
  }
}
