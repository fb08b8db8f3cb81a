package org.chromant.lab;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A picture as an XML parser sees it. Parsing fails the test if it is not well formed. */
record SvgFile(Document document) {
  static final String AWKWARD = "<b>'\"\\&lt;$x$";

  static SvgFile of(String svg) {
    try {
      return new SvgFile(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg))));
    } catch (Exception e) {
      throw new AssertionError(svg, e);
    }
  }

  List<Element> all(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  List<String> attribute(String tag, String name) {
    return all(tag).stream().map(element -> element.getAttribute(name)).toList();
  }

  double[] numbers(String tag, String name) {
    return attribute(tag, name).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
