package org.chromant.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.internal.io.graph.GalReader;
import org.chromant.internal.io.graph.Graph6Reader;
import org.chromant.internal.io.graph.MetisReader;
import org.chromant.internal.io.table.Delimited;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.TypedLines;
import org.chromant.internal.io.table.Workbooks;
import org.chromant.internal.io.text.ForeignFormats;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Text;
import org.jspecify.annotations.Nullable;

/** Tells a file's format: by a signature in its content, and failing that by its extension. */
final class Detector {
  private static final String COMMENTS = "(?:\\s++|//.*+|#.*+|(?s:/\\*.*?\\*/)){0,500}+";
  private static final Pattern BINARY_DIMACS = Pattern.compile("(\\d{1,9})\n[cp]\\s");

  private static final Pattern PYTHON =
      Pattern.compile(
          COMMENTS
              + "(?:\\w++\\h*+=\\h*+)?(?:[\\[({]\\s*+)++(?:[\\w.-]++|'[^'\\n]*+'|\"[^\"\\n]*+\")\\s*+[,:]");
  private static final Pattern PYTHON_ONLY = Pattern.compile("[\\[{\\s]*+(?:[(']|\\d++\\s*+:)");
  private static final Pattern MAP =
      Pattern.compile(
          "\"type\"\\s*+:\\s*+\"(?:FeatureCollection|Topology|(?:Multi)?Polygon)\"|\"features\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"(?:type|geometry|properties|id|bbox)\"");
  private static final Pattern NODES = Pattern.compile("\"(?:nodes|edges)\"\\s*+:\\s*+[\\[{]");
  private static final List<Map.Entry<Pattern, Format>> SIGNATURES =
      List.of(
          signature("(?i)\\A\\s*+%++ ?MatrixMarket", Format.MATRIX_MARKET),
          signature("(?s)\\A\\s*+(?=<).*?<(\\w+:)?graphml[\\s>/]", Format.GRAPHML),
          signature("(?s)\\A\\s*+(?=<).*?<(\\w+:)?gexf[\\s>/]", Format.GEXF),
          signature("\\A" + COMMENTS + "(\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]])", Format.JSON),
          signature(
              "(?i)\\A"
                  + COMMENTS
                  + "(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{=]*+)\\s*+\\{",
              Format.DOT),
          signature("(?im)^[ \\t]*+graph\\s*+\\[", Format.GML),
          signature("(?im)^\\h*+p\\h++(?:tw|tww|td|tdp|cep|ds|ocr)\\h++\\d++\\h++\\d", Format.PACE),
          signature("(?im)^\\h*+\\*vertices\\h++\\d", Format.PAJEK),
          signature("(?i)\\A\\s*+\\[Exams:", Format.ITC2007),
          signature("\\A%\\h*+(?:bip|sym|asym)\\h++\\w", Format.KONECT),
          signature(
              "(?im)^\\h*+p\\h++[a-z]++\\h++\\d++\\h++\\d++\\s++(?:[cn]\\h.*+\\s++){0,500}+[ea]\\h++\\d++\\h++\\d",
              Format.DIMACS),
          signature(
              "(?im)^\\h*+p\\h++(edges?|col|clq|band|sp|w?cnf)\\h++-?\\d++\\h++-?\\d",
              Format.DIMACS),
          signature("\\A(?:c\\b.*+\\R){0,500}+(?:e \\d++ \\d++\\s++){2}", Format.DIMACS),
          signature("\\A\\s*+>>graph6<<", Format.GRAPH6),
          signature("\\A\\s*+(>>sparse6<<|:[?-~]++\\s*+\\z)", Format.SPARSE6));

  private Detector() {}

  private static Map.Entry<Pattern, Format> signature(String pattern, Format format) {
    return Map.entry(Pattern.compile(pattern), format);
  }

  /** Returns the format if the file is not text. Binary files that are no graphs are refused. */
  static @Nullable Format ofBytes(Input input) {
    ForeignFormats.refuseBinary(input);
    if (Workbooks.isZip(input)) {
      return Format.XLSX;
    }
    Matcher binary = BINARY_DIMACS.matcher(input.start());
    if (binary.lookingAt()) {
      int length =
          Math.min(input.bytes.length, binary.end(1) + 1 + Integer.parseInt(binary.group(1)));
      if (new String(input.bytes, 0, length, ISO_8859_1).matches("(?s).*\np +(edge|col).*")) {
        return Format.DIMACS_BINARY;
      }
    }
    return null;
  }

  /** Returns the format, or null for rows of names, which {@link TableShapes} tells apart. */
  static @Nullable Format ofText(Text text, ReadOptions options) {
    Format named = options.format();
    if (named == null) {
      return unnamed(text);
    }
    if (!Format.SHAPES.contains(named) && named != Format.JSON) {
      return named;
    }
    // A shape, such as adjlist, says what the lists mean but not how they are spelled.
    Format spelled = bySignature(text);
    if (spelled == Format.JSON
        || spelled == Format.PYTHON
        || spelled == Format.GEOJSON
        || (spelled == Format.KONECT && named == Format.EDGE_LIST)
        || (spelled != null && named == Format.ENROLLMENTS)) {
      return spelled;
    }
    return named;
  }

  private static @Nullable Format unnamed(Text text) {
    String head = text.head();
    if (head.chars().filter(c -> c < '\t').count() > 2 + head.length() / 50) {
      throw text.input.error("this is a binary file, in no format that is known here");
    }
    ForeignFormats.refuseMap(text);
    Format signed = bySignature(text);
    if (signed != null) {
      return signed;
    }
    Format byExtension = Format.withExtension(text.input.extension());
    if (byExtension == null && GalReader.fits(text)) {
      return Format.GAL;
    }
    ForeignFormats.refuseText(text);
    if (byExtension != null) {
      return byExtension == Format.XLSX ? null : byExtension;
    }
    if (Delimited.NETWORKX_HEADER.matcher(head).lookingAt()) {
      return Format.ADJACENCY_LIST;
    }
    return Graph6Reader.fits(text) ? Format.GRAPH6 : MetisReader.fits(text) ? Format.METIS : null;
  }

  private static @Nullable Format bySignature(Text text) {
    String head = text.head();
    boolean python = PYTHON.matcher(head).lookingAt();
    if (python && PYTHON_ONLY.matcher(head).lookingAt()) {
      return TypedLines.hasTupleNames(text) ? null : Format.PYTHON;
    }
    boolean dot = Format.withExtension(text.input.extension()) == Format.DOT;
    for (Map.Entry<Pattern, Format> signature : SIGNATURES) {
      Format format = signature.getValue();
      // DOT's attribute statement, "graph [...]", looks like the start of GML.
      if (!(dot && format == Format.GML) && signature.getKey().matcher(head).find()) {
        return format == Format.JSON && isMap(text) ? Format.GEOJSON : format;
      }
    }
    return python && !TypedLines.hasTupleNames(text) ? Format.PYTHON : null;
  }

  static boolean isMap(Text text) {
    return Format.withExtension(text.input.extension()) == Format.GEOJSON
        || (MAP.matcher(text.head()).find() && !NODES.matcher(text.head()).find());
  }
}
