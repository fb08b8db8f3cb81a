package org.chromant.internal.io.table;

import static org.chromant.internal.text.Phrases.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The formats that are read, each with its name for --format and its usual extensions. */
public enum Format {
  DIMACS("dimacs", "col clq"),
  DIMACS_BINARY("dimacs-binary", "b"),
  EDGE_LIST("edgelist", ""),
  ADJACENCY_LIST("adjlist", "adjlist"),
  MATRIX_MARKET("mtx", "mtx"),
  MATRIX_COLUMNS("mtx-columns", ""),
  GRAPH6("graph6", "g6 graph6"),
  SPARSE6("sparse6", "s6 sparse6"),
  GRAPHML("graphml", "graphml"),
  GML("gml", "gml"),
  DOT("dot", "dot gv"),
  GEXF("gexf", "gexf"),
  JSON("json", "json cyjs"),
  CSV("csv", "csv"),
  TSV("tsv", "tsv"),
  XLSX("xlsx", "xlsx xlsm"),
  EDGE_TABLE("edges", ""),
  MATRIX("matrix", ""),
  ENROLLMENTS("enrollments", ""),
  TORONTO("toronto", "stu"),
  ITC2007("itc2007", ""),
  METIS("metis", "graph metis"),
  PAJEK("pajek", ""),
  PACE("pace", ""),
  GAL("gal", "gal"),
  KONECT("konect", ""),
  PYTHON("python", ""),
  GEOJSON("geojson", "geojson"),
  WKT("wkt", "wkt");

  /** The formats that say what a table means, and not how it is spelled. */
  public static final Set<Format> SHAPES =
      Set.of(EDGE_LIST, EDGE_TABLE, ADJACENCY_LIST, MATRIX, ENROLLMENTS, WKT);

  public static final Set<Format> LABELED =
      Set.of(GRAPHML, GEXF, GML, DOT, JSON, PYTHON, PAJEK, GEOJSON, WKT);

  private final String label;
  private final String extensions;

  Format(String label, String extensions) {
    this.label = label;
    this.extensions = extensions;
  }

  public String label() {
    return label;
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(format -> format.label).toList();
  }

  /** Finds a format by its name or extension, whatever the letter case and punctuation. */
  public static Format named(String name) {
    String key = letters(name);
    for (Format format : values()) {
      if (key.equals(letters(format.label))
          || key.equals(letters(format.name()))
          || format.hasExtension(key)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "there is no format " + quote(name) + "; choose from " + String.join(", ", labels()));
  }

  public static @Nullable Format withExtension(String extension) {
    return Arrays.stream(values())
        .filter(format -> format.hasExtension(extension))
        .findAny()
        .orElse(null);
  }

  private boolean hasExtension(String extension) {
    return !extension.isEmpty() && List.of(extensions.split(" ", -1)).contains(extension);
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
