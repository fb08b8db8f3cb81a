package org.chromant.internal.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.zip.GZIPOutputStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Export;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.io.text.FileNames;

/** Writes graphs and colorings in the format that a file's extension names. */
public final class OutputFile {
  /** The formats that hold a graph with its attributes, of which the colors may be one. */
  private static final Map<String, TextStyle<Export>> NETWORKS =
      Map.of(
          "graphml", GraphMlWriter::write,
          "gexf", GexfWriter::write,
          "gml", GmlWriter::write,
          "dot", DotWriter::write,
          "gv", DotWriter::write,
          "cyjs", NodeLinkWriter::writeCytoscape);

  public static final Map<String, Style<Assignment>> COLORINGS =
      withNetworks(
          Assignment::export,
          Map.of(
              "csv", text((colors, out) -> CsvWriter.write(colors, ',', out)),
              "tsv", text((colors, out) -> CsvWriter.write(colors, '\t', out)),
              "xlsx", HandOut::write,
              "json", text(JsonWriter::writeWithGraph),
              "geojson", text(GeoJsonWriter::write),
              "sol", text(DimacsWriter::writeSolution)));

  public static final Map<String, Style<Graph>> GRAPHS =
      withNetworks(
          Export::new,
          Map.of(
              "col", text(DimacsWriter::writeGraph),
              "json", text((graph, out) -> NodeLinkWriter.write(new Export(graph, false), out)),
              "geojson", text(GeoJsonWriter::writeGraph)));

  private OutputFile() {}

  /** Refuses to replace a file that a graph, or the whole of which it is a part, was read from. */
  public static void checkNotSource(Graph graph, Path file) {
    for (Path source : Metadata.of(graph).sources()) {
      if (isSameFile(source, file)) {
        throw new IllegalArgumentException(
            "cannot write " + file + ": the graph was read from it; choose another name");
      }
    }
  }

  private static boolean isSameFile(Path source, Path file) {
    try {
      return Files.exists(file) && Files.isSameFile(source, file);
    } catch (IOException sourceIsGone) {
      return false;
    }
  }

  private static <T> Map<String, Style<T>> withNetworks(
      BiFunction<T, Boolean, Export> export, Map<String, Style<T>> others) {
    Map<String, Style<T>> all = new HashMap<>(others);
    NETWORKS.forEach(
        (extension, style) ->
            all.put(
                extension,
                text(
                    (value, out) ->
                        style.write(export.apply(value, extension.equals("graphml")), out))));
    return Map.copyOf(all);
  }

  /** Returns the style for a file's extension, refusing one that has none. */
  public static <T> Style<T> styleFor(Path file, Map<String, Style<T>> styles) {
    Style<T> style = styles.get(FileNames.extension(file.toString()));
    if (style == null) {
      throw new IllegalArgumentException(
          "cannot write "
              + file
              + ": its extension chooses the format, and must be one of ."
              + String.join(", .", new TreeSet<>(styles.keySet())));
    }
    return style;
  }

  /** Returns a style that writes UTF-8. */
  public static <T> Style<T> text(TextStyle<T> style) {
    return (value, bytes) -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
      style.write(value, out);
      out.flush();
    };
  }

  /** Writes atomically, and through gzip if the name ends in ".gz". */
  public static <T> void write(T value, Path file, Map<String, Style<T>> styles) {
    Style<T> style = styleFor(file, styles);
    boolean compress = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    AtomicFile.write(
        file,
        bytes -> {
          OutputStream target = compress ? new GZIPOutputStream(bytes) : bytes;
          style.write(value, target);
          if (target instanceof GZIPOutputStream gzip) {
            gzip.finish();
          }
        });
  }

  /** One format's way of writing a value. It leaves the stream open. */
  public interface Style<T> {
    void write(T value, OutputStream out) throws IOException;
  }

  /** Like {@link Style}, for text. */
  public interface TextStyle<T> {
    void write(T value, Writer out) throws IOException;
  }
}
