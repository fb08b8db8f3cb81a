package org.chromant.internal.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Xml;

/**
 * The parts of an xlsx workbook that its sheets share. Elements are known by their local names, so
 * Strict Open XML reads too. The streaming libraries lack that, merged cells and ISO dates.
 */
final class Xlsx {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  final List<Sheet> sheets = new ArrayList<>();
  final List<String> strings = new ArrayList<>();

  /** The format of each cell style. */
  final List<CellFormat> formats = new ArrayList<>();

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private boolean from1904;

  Xlsx(ZipFile zip) throws IOException, XMLStreamException {
    this.zip = zip;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(key(entry.getName()), entry);
    }
    String workbook = links("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> links = links(workbook);
    visit(
        workbook,
        xml -> {
          if (xml.getLocalName().equals("workbookPr")) {
            from1904 |= attribute(xml, "date1904").matches("1|true");
          } else if (xml.getLocalName().equals("sheet")) {
            sheets.add(
                new Sheet(
                    attribute(xml, "name"),
                    attribute(xml, "state").matches("|visible"),
                    links.getOrDefault(attribute(xml, "id"), "")));
          }
        });
    String shared = links.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    if (entries.containsKey(key(shared))) {
      visit(
          shared,
          xml -> {
            if (xml.getLocalName().equals("si")) {
              strings.add(richText(xml));
            }
          });
    }
    String styles = links.getOrDefault("styles", "xl/styles.xml");
    if (entries.containsKey(key(styles))) {
      readStyles(styles);
    }
  }

  /** Returns the parts that a part links to, both by the link's id and by its kind. */
  private Map<String, String> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> links = new HashMap<>();
    visit(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          String target = attribute(xml, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          String kind = attribute(xml, "Type");
          links.put(attribute(xml, "Id"), path);
          links.put(kind.substring(kind.lastIndexOf('/') + 1), path);
        });
    return links;
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>(CellFormat.BUILT_IN);
    Map<String, CellFormat> parsed = new HashMap<>();
    visit(
        part,
        xml -> {
          switch (xml.getLocalName()) {
            case "cellStyleXfs", "dxfs", "extLst" -> skip(xml);
            case "numFmt" -> codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            case "xf" ->
                formats.add(
                    parsed.computeIfAbsent(
                        codes.getOrDefault(attribute(xml, "numFmtId"), ""),
                        code -> new CellFormat(code, from1904)));
            default -> {}
          }
        });
  }

  /** Calls the visitor at the start of each element of a part. */
  void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null) {
      throw new IOException(part + " is missing");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      // Given bad bytes to decode, the JDK's parser would print to standard error.
      byte[] text =
          Input.of(new ByteArrayInputStream(in.readNBytes((int) entry.getSize())), part)
              .text(null)
              .bytes;
      XMLStreamReader xml =
          Xml.factory()
              .createXMLStreamReader(new InputStreamReader(new ByteArrayInputStream(text), UTF_8));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.enter(xml);
        }
      }
    }
  }

  /** Joins the runs of text in the current element, without their phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event != XMLStreamConstants.START_ELEMENT) {
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      } else if (xml.getLocalName().equals("t")) {
        text.append(xml.getElementText());
      } else if (xml.getLocalName().equals("rPh")) {
        skip(xml);
      } else {
        depth++;
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static String key(String path) {
    return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  record Sheet(String name, boolean visible, String part) {}

  interface Visitor {
    void enter(XMLStreamReader xml) throws XMLStreamException;
  }
}
