package org.chromant.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chromant.Graph;
import org.chromant.internal.graph.EdgeList;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.io.columns.TableFiles;
import org.chromant.internal.io.columns.edges.EdgeListReader;
import org.chromant.internal.io.columns.edges.SizeLine;
import org.chromant.internal.io.columns.enrollments.EnrollmentReader;
import org.chromant.internal.io.geo.GeoJsonReader;
import org.chromant.internal.io.geo.WktReader;
import org.chromant.internal.io.graph.DimacsReader;
import org.chromant.internal.io.graph.DotReader;
import org.chromant.internal.io.graph.GalReader;
import org.chromant.internal.io.graph.GmlReader;
import org.chromant.internal.io.graph.Graph6Reader;
import org.chromant.internal.io.graph.ItcReader;
import org.chromant.internal.io.graph.JsonReader;
import org.chromant.internal.io.graph.MatrixMarketReader;
import org.chromant.internal.io.graph.MetisReader;
import org.chromant.internal.io.graph.PajekReader;
import org.chromant.internal.io.graph.TorontoReader;
import org.chromant.internal.io.graph.VertexAttributes;
import org.chromant.internal.io.graph.XmlReader;
import org.chromant.internal.io.table.Format;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.table.Table;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Json;
import org.chromant.internal.io.text.PythonLiteral;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.text.JavaAdvice;
import org.chromant.internal.text.Spellings;
import org.chromant.io.Enrollments;

/** Takes a file from its bytes, through the choice of a format, to that format's reader. */
public final class GraphParser {

  private GraphParser() {}

  public static Parsed parse(Input input, ReadOptions options) {
    ReadOptions own = options.vertices() == null ? options : options.withoutNames();
    return withVertices(withSeparations(parseAlone(input, own)), input, options);
  }

  /** An edge's attribute "separation" is a rule, which a coloring must not pass over. */
  private static Parsed withSeparations(Parsed parsed) {
    EdgeList edges = Metadata.of(parsed.graph()).edges();
    String key = edges == null ? null : edges.attributes.find("separation");
    for (int edge = 0; edges != null && key != null && edge < edges.size(); edge++) {
      if (edges.attributes.get(edge, key) instanceof Number apart && apart.doubleValue() > 1) {
        List<List<String>> rules = List.of(List.of("separations", "", key));
        return new Parsed(parsed.graph(), null, rules, parsed.samples(), false);
      }
    }
    return parsed;
  }

  /** Joins the table of --vertices, if there is one, to what was read from an input. */
  public static Parsed withVertices(Parsed parsed, Input input, ReadOptions options) {
    Path file = options.vertices();
    if (file == null) {
      return parsed;
    }
    if (parsed.enrollments() != null) {
      throw input.error("--vertices is for graphs, and these are enrollments; leave it out");
    }
    Graph own = parsed.graph();
    Input table = input.beside(file, options.encoding()).assuming(options.assumed());
    Graph graph = VertexAttributes.join(own, table, options.names(), input.listsOnlyEdges);
    // A file that allows colors lists its vertices, so they have kept their order.
    List<List<String>> rules =
        parsed.rules().stream()
            .map(
                rule ->
                    List.of(
                        rule.get(0),
                        rule.get(1).isEmpty() ? "" : graph.name(own.indexOf(rule.get(1))),
                        rule.get(2)))
            .toList();
    return new Parsed(graph, null, rules, parsed.samples(), parsed.isOfColumns());
  }

  private static Parsed parseAlone(Input input, ReadOptions options) {
    Format binary = Detector.ofBytes(input.assuming(options.assumed()));
    if (options.format() == Format.DIMACS_BINARY || binary == Format.DIMACS_BINARY) {
      checkOptions(input, Format.DIMACS_BINARY, options);
      return new Parsed(input.finish(DimacsReader.readBinary(input)), null);
    }
    if (options.format() == Format.XLSX || binary == Format.XLSX) {
      return parse(TableShapes.sheet(input, options), options);
    }
    Text text = input.text(options.encoding());
    if (Spellings.trim(text.head()).isEmpty() && !text.words().nextLine()) {
      throw input.error("the file is empty");
    }
    Format format = Detector.ofText(text, options);
    if (format == null
        || format == Format.CSV
        || format == Format.TSV
        || Format.SHAPES.contains(format)) {
      ReadOptions shaped = format == Format.ADJACENCY_LIST ? options.withFormat(format) : options;
      char usual = format == Format.TSV ? '\t' : format == Format.CSV ? ',' : ' ';
      return parse(TableFiles.delimited(text, shaped, usual), shaped);
    }
    checkOptions(input, format, options);
    return parse(text, format, options);
  }

  /** Reads rows of cells that are in memory already. The first is the header. */
  public static Parsed parse(String name, List<List<String>> rows, ReadOptions options) {
    Input input = Input.named(name).assuming(options.assumed()).worded(JavaAdvice::ofTables);
    return parse(Table.of(input, rows), options.withHeader(true));
  }

  private static Parsed parse(Text text, Format format, ReadOptions options) {
    if (format == Format.TORONTO || format == Format.ITC2007) {
      Enrollments enrollments =
          format == Format.TORONTO ? TorontoReader.read(text, options) : ItcReader.read(text);
      return new Parsed(enrollments.graph(), enrollments);
    }
    if (options.format() == Format.ENROLLMENTS) {
      throw text.input.error("this is " + format.label() + ", not a table of enrollments");
    }
    List<List<String>> rules = new ArrayList<>();
    Graph graph =
        switch (format) {
          case DIMACS -> DimacsReader.read(text, rules);

          case DIMACS_BINARY -> DimacsReader.readBinary(text.input);
          case PACE -> DimacsReader.readPace(text);
          case METIS -> MetisReader.read(text);
          case GAL -> GalReader.read(text);
          case PAJEK -> PajekReader.read(text, options);
          case KONECT -> EdgeListReader.readKonect(text);
          case MATRIX_MARKET, MATRIX_COLUMNS ->
              MatrixMarketReader.read(text, format == Format.MATRIX_COLUMNS);
          case GRAPH6, SPARSE6 -> Graph6Reader.read(text);
          case GRAPHML, GEXF -> XmlReader.read(text, options);
          case GML -> GmlReader.read(text, options);
          case DOT -> DotReader.read(text, options);
          case JSON -> JsonReader.read(text, Json.parse(text), options);
          case PYTHON -> JsonReader.read(text, PythonLiteral.parse(text), options);
          case GEOJSON -> GeoJsonReader.read(text, options);
          default -> throw new IllegalStateException(format + " is no format of text");
        };
    return new Parsed(text.input.finish(graph), null, rules, List.of(), text.input.isReadByColumns);
  }

  private static Parsed parse(Table whole, ReadOptions options) {
    Input input = whole.input();
    Table table = SizeLine.withoutCount(whole, options);
    if (table.top().isEmpty()) {
      throw input.error("there are no rows, only comments or blanks");
    }
    Format shape = TableShapes.of(table, options);
    checkOptions(input, shape, options);
    input.listsOnlyEdges = shape != Format.WKT && shape != Format.MATRIX;
    if (shape == Format.WKT) {
      return new Parsed(input.finish(WktReader.read(table, options)), null);
    }
    Enrollments enrollments =
        shape == Format.ENROLLMENTS ? EnrollmentReader.read(table, options) : null;
    Graph graph =
        enrollments != null
            ? enrollments.graph()
            : input.finish(TableShapes.read(table, shape, options));
    List<String> samples = input.samples.describe(graph, table.quote(input.samples.lines()));
    return new Parsed(graph, enrollments, List.of(), samples, false);
  }

  private static void checkOptions(Input input, Format format, ReadOptions options) {
    if (options.names() != null && !Format.LABELED.contains(format)) {
      input.notice("--names was ignored, for this file has no labels");
    }
    boolean map = format == Format.GEOJSON || format == Format.WKT;
    if (!map && (options.corners() || options.within() != null)) {
      String option = options.corners() ? "--corners" : "--within";
      throw input.error(option + " is for maps, and this file has no polygons; leave it out");
    }
  }
}
