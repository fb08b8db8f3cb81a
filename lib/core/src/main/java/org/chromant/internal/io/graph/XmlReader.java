package org.chromant.internal.io.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Places;
import org.chromant.internal.graph.Values;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Xml;
import org.chromant.internal.text.Phrases;
import org.chromant.io.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * GraphML and GEXF, of any version; ids are the names. JGraphT's importers refuse GEXF 1.3 and
 * GraphML without a namespace, and put nested nodes out of order.
 */
public final class XmlReader {
  /** The id of the key under which we write the names, where some cannot be GraphML's ids. */
  public static final String NAMES_KEY = Labels.TRUE_NAMES;

  /** yEd's keys have a type and no name. The type follows this, to make one. */
  public static final String YED = "yfiles.";

  private static final Set<String> ARROWS = Set.of("true", "1", "directed");

  private final Text text;
  private final XMLStreamReader xml;
  private final int skippedLines;
  private final NodeLinks graph;
  private final StringBuilder characters = new StringBuilder();
  private final Kind nodes;
  private final Kind edges;
  private final Kind graphs;

  /** What the GEXF attributes that are being declared are for. */
  private Kind declared;

  private boolean directed;
  private boolean found;
  private int depth;

  private XmlReader(Text text, XMLStreamReader xml, int skippedLines, ReadOptions options) {
    this.text = text;
    this.xml = xml;
    this.skippedLines = skippedLines;
    graph = new NodeLinks(text.input, options, 0);
    nodes = new Kind(graph.vertices);
    edges = new Kind(graph.edges.attributes);
    graphs = new Kind(graph.whole);
    declared = nodes;
  }

  public static Graph read(Text text, ReadOptions options) {
    int start = 0;
    while (start < text.bytes.length && Character.isWhitespace(text.bytes[start] & 0xff)) {
      start++;
    }
    int skipped = Text.lineAt(text.bytes, start) - 1;
    var bytes = new ByteArrayInputStream(text.bytes, start, text.bytes.length - start);
    try {
      var xml = Xml.factory().createXMLStreamReader(new InputStreamReader(bytes, UTF_8));
      return new XmlReader(text, xml, skipped, options).parse();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw text.error(skipped + line, "bad XML: " + Phrases.printable(cause));
    } catch (MissingResourceException e) {
      // The JDK lacks the text of its own message for a bad character in a DOCTYPE.
      throw text.error(skipped + 1, "bad XML in the DOCTYPE");
    }
  }

  private Graph parse() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == START_ELEMENT) {
        element(graphs, 0);
      } else if (xml.getEventType() == DTD && text.head().contains("<!ENTITY")) {
        throw error("the file declares XML entities, which are never loaded");
      }
    }
    if (!found) {
      throw text.input.error("there is no <graph> element inside <graphml> or <gexf>");
    }
    return graph.build(Labels.Default.IDS);
  }

  /** Reads the element that has just started, to its end. It is about this row of its kind. */
  private void element(Kind kind, int row) throws XMLStreamException {
    String name = xml.getLocalName();
    switch (name) {
      case "node" -> node(kind == nodes ? graph.ids.get(row) : null);
      case "edge" -> edge();
      case "data" -> {
        Key key = kind.key(attribute("key"));
        kind.put(row, key.name, content(key, kind, row));
      }
      case "attvalue" -> {
        Key key = kind.key(attribute(attribute("for") == null ? "id" : "for"));
        kind.put(row, key.name, key.value(attribute("value")));
        if (xml.getAttributeCount() > 2) {
          graph.skip("all but the last value of each attribute that changes in time");
        }
        skipElement();
      }
      case "graph" -> graph(kind, row);
      case "key", "attribute" -> key();
      case "attributes" -> {
        declared = "edge".equals(attribute("class")) ? edges : nodes;
        children(kind, row);
      }
      case "graphml", "gexf", "meta", "nodes", "edges", "attvalues" -> children(kind, row);
      case "desc", "title", "description", "keywords", "creator" ->
          kind.table.put(row, name, content(new Key(name, value -> value), kind, row));
      case "position", "color", "size", "shape", "thickness" -> {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          String key = "viz." + name + "." + xml.getAttributeLocalName(i);
          kind.table.put(row, key, Values.guess(xml.getAttributeValue(i)));
        }
        children(kind, row);
      }
      case "hyperedge" -> throw error("hyperedges are not read; write each as edges between pairs");
      case "locator" -> throw error("part of the graph is in another file, which is never loaded");
      default -> {
        graph.skip("the elements " + Phrases.quote(name));
        skipElement();
      }
    }
  }

  private void children(Kind kind, int row) throws XMLStreamException {
    checkDepth(++depth);
    while (nextChild()) {
      element(kind, row);
    }
    depth--;
  }

  private boolean nextChild() throws XMLStreamException {
    int event = xml.next();
    while (event != START_ELEMENT && event != END_ELEMENT) {
      event = xml.next();
    }
    return event == START_ELEMENT;
  }

  private void skipElement() throws XMLStreamException {
    for (int open = 1; open > 0; open += nextChild() ? 1 : -1) {
      checkDepth(depth + open);
    }
  }

  private void graph(Kind kind, int row) throws XMLStreamException {
    if (found && kind == graphs) {
      throw error("a second graph starts here; give one graph a file");
    }
    found = true;
    boolean outer = directed;
    directed =
        "directed".equals(attribute("edgedefault"))
            || "directed".equals(attribute("defaultedgetype"));
    if (kind == graphs) {
      graph.whole.putAll(0, graphs.defaults);
      for (String key : List.of("id", "name")) {
        graph.whole.put(0, key, "".equals(attribute(key)) ? null : attribute(key));
      }
    }
    children(kind, row);
    directed = outer;
  }

  private void node(@Nullable String parent) throws XMLStreamException {
    int vertex = graph.node(line(), attribute("id"));
    nodes.start(vertex);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (!xml.getAttributeLocalName(i).equals("id")) {
        nodes.putFromTag(vertex, xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
    }
    if (parent != null) {
      graph.vertices.put(vertex, "parent", parent);
      text.input.notice(
          "nested graphs are flattened; the attribute 'parent' says what held a node");
    }
    children(nodes, vertex);
  }

  private void edge() throws XMLStreamException {
    int edge = graph.edges.size();
    String source = null;
    String target = null;
    boolean arrow = directed;
    edges.start(edge);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String value = xml.getAttributeValue(i);
      switch (xml.getAttributeLocalName(i)) {
        case "source" -> source = value;
        case "target" -> target = value;
        case "directed", "type" -> arrow = ARROWS.contains(value);
        default -> edges.putFromTag(edge, xml.getAttributeLocalName(i), value);
      }
    }
    graph.link(line(), source, target);
    if (arrow) {
      graph.edges.setDirected(edge, true);
    }
    children(edges, edge);
  }

  /** Reads GraphML's key or GEXF's attribute. The same id may stand for one of each kind. */
  private void key() throws XMLStreamException {
    String id = String.valueOf(attribute("id"));
    boolean gexf = xml.getLocalName().equals("attribute");
    String yed = attribute("yfiles.type");
    String name =
        requireNonNullElse(attribute(gexf ? "title" : "attr.name"), yed == null ? id : YED + yed);
    Key key =
        new Key(id.equals(NAMES_KEY) ? id : name, parser(attribute(gexf ? "type" : "attr.type")));
    List<Kind> kinds =
        switch (gexf ? "declared" : requireNonNullElse(attribute("for"), "all")) {
          case "declared" -> List.of(declared);
          case "node" -> List.of(nodes);
          case "edge" -> List.of(edges);
          case "graph", "graphml" -> List.of(graphs);
          default -> List.of(nodes, edges, graphs);
        };
    kinds.forEach(kind -> kind.keys.put(id, key));
    kinds.forEach(kind -> kind.titles.add(name));
    while (nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      Object value = content(key, graphs, 0);
      if (isDefault && value != null) {
        kinds.forEach(kind -> kind.defaults.put(key.name, value));
      }
    }
  }

  private static Function<String, @Nullable Object> parser(@Nullable String type) {
    Function<String, Object> typed =
        switch (String.valueOf(type).toLowerCase(Locale.ROOT)) {
          case "int", "integer", "long", "short", "byte", "biginteger" -> Values::number;
          case "float", "double", "bigdecimal" -> Values::real;
          case "boolean", "bool" ->
              word ->
                  word.matches("(?i)true|1") ? true : word.matches("(?i)false|0") ? false : word;
          default -> null;
        };
    return value -> typed == null ? value : value.isBlank() ? null : typed.apply(value.strip());
  }

  /** Reads an element's text, or else the XML in it. */
  private @Nullable Object content(Key key, Kind kind, int row) throws XMLStreamException {
    characters.setLength(0);
    for (int event = xml.next(); event != END_ELEMENT; event = xml.next()) {
      if (event == START_ELEMENT) {
        return markup(characters.toString(), kind, row);
      } else if (event == CHARACTERS || event == CDATA) {
        characters.append(xml.getText());
      }
    }
    // Spaces belong to a value, unless they are the indentation of a line of its own.
    String all = characters.toString();
    return key.value(all.startsWith("\n") && !key.name.equals(NAMES_KEY) ? all.strip() : all);
  }

  /** Copies XML from a first inner element on, and takes yEd's label and place out of it. */
  private Values.Markup markup(String before, Kind kind, int row) throws XMLStreamException {
    text.input.notice(
        "XML inside attributes, such as yEd's shapes, is written again only to GraphML");
    XMLOutputFactory factory = XMLOutputFactory.newDefaultFactory();
    factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, true);
    StringWriter source = new StringWriter();
    XMLStreamWriter copy = factory.createXMLStreamWriter(source);
    copy.writeCharacters(before);
    StringBuilder label = new StringBuilder();
    boolean inLabel = false;
    for (int open = 0; !xml.isEndElement() || open > 0; xml.next()) {
      if (xml.isStartElement()) {
        checkDepth(depth + ++open);
        QName name = xml.getName();
        copy.writeStartElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          QName own = xml.getAttributeName(i);
          copy.writeAttribute(
              own.getPrefix(), own.getNamespaceURI(), own.getLocalPart(), xml.getAttributeValue(i));
        }
        inLabel = name.getLocalPart().matches("(Node|Edge)Label") && label.toString().isBlank();
        if (name.getLocalPart().equals("Geometry") && !kind.titles.contains(Places.SCREEN.x())) {
          kind.table.put(row, Places.SCREEN.x(), middle("x", "width"));
          kind.table.put(row, Places.SCREEN.y(), middle("y", "height"));
        }
      } else if (xml.isEndElement()) {
        copy.writeEndElement();
        inLabel = false;
        open--;
      } else if (xml.isCharacters()) {
        copy.writeCharacters(xml.getText());
        label.append(inLabel ? xml.getText() : "");
      }
    }
    copy.close();
    if (!label.toString().isBlank() && !kind.titles.contains("label")) {
      kind.table.put(row, "label", label.toString().strip());
    }
    return new Values.Markup("graphml", source.toString(), null);
  }

  private @Nullable Double middle(String corner, String extent) {
    return Values.number("" + attribute(corner)) instanceof Number from
            && Values.number(requireNonNullElse(attribute(extent), "0")) instanceof Number length
        ? from.doubleValue() + length.doubleValue() / 2
        : null;
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private void checkDepth(int open) {
    if (open > Limits.NESTING) {
      throw error(Limits.exceeded("the depth of nesting", Limits.NESTING));
    }
  }

  private int line() {
    return skippedLines + Math.max(1, xml.getLocation().getLineNumber());
  }

  private FormatException error(String cause) {
    return text.error(line(), cause);
  }

  private record Key(String name, Function<String, @Nullable Object> parser) {
    @Nullable Object value(@Nullable String text) {
      return text == null ? null : parser.apply(text);
    }
  }

  /** The attributes of the nodes, of the edges or of the graph, and what was declared of them. */
  private static final class Kind {
    final Attributes.Builder table;
    final Map<String, Key> keys = new HashMap<>();
    final Set<String> titles = new HashSet<>();
    final Map<String, Object> defaults = new LinkedHashMap<>();

    /** What the latest tag said. */
    final Map<String, String> inTag = new HashMap<>();

    Kind(Attributes.Builder table) {
      this.table = table;
    }

    void start(int row) {
      if (!defaults.isEmpty()) {
        table.putAll(row, defaults);
      }
      inTag.clear();
    }

    void putFromTag(int row, String key, String value) {
      table.put(row, key, key.equals("label") ? value : Values.guess(value));
      if (titles.contains(key)) {
        inTag.put(key, value);
      }
    }

    /** A declared attribute may have the name of one in the tag, and another value. */
    void put(int row, String key, @Nullable Object value) {
      String said = inTag.get(key);
      table.put(row, said == null || said.equals(String.valueOf(value)) ? key : key + "_2", value);
    }

    Key key(@Nullable String id) {
      return keys.computeIfAbsent(String.valueOf(id), name -> new Key(name, Values::guess));
    }
  }
}
