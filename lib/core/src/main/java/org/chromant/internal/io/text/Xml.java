package org.chromant.internal.io.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import org.apache.commons.text.StringEscapeUtils;
import org.w3c.dom.DOMException;

/** XML's parser and its escapes. */
public final class Xml {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final Map<Character, Boolean> IS_NAME_CHAR = new ConcurrentHashMap<>();

  private Xml() {}

  /** Decodes HTML's entities, as GML and DOT use them. */
  public static String unescape(String text) {
    try {
      return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException noCharacter) {
      return text;
    }
  }

  /** XML cannot hold most controls at all, so those become Unicode's pictures of them. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("<>&\"\t\n\r".indexOf(c) >= 0) {
        escaped.append("&#").append((int) c).append(';');
      } else {
        escaped.append(c < ' ' ? (char) (CONTROL_PICTURES + c) : c >= 0xfffe ? '?' : c);
      }
    }
    return escaped.toString();
  }

  /** Returns a text as an NMTOKEN, with '_' for each character that one cannot have. */
  public static String token(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean fits =
          c < 128
              ? Character.isLetterOrDigit(c) || "._:-".indexOf(c) >= 0
              : IS_NAME_CHAR.computeIfAbsent(c, Xml::isNameChar);
      chars[i] = fits ? c : '_';
    }
    return text.isEmpty() ? "_" : new String(chars);
  }

  /** Validators go by XML 1.0's long list of letters, which only the DOM lets us ask about. */
  private static boolean isNameChar(char c) {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .newDocument()
              .createElement("a" + c)
          != null;
    } catch (DOMException | ParserConfigurationException e) {
      return false;
    }
  }

  /** The one way in which XML is parsed: with no DTD and no external entity. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these count only the likes of &amp;, and newer JDKs allow too few of those.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    return factory;
  }
}
