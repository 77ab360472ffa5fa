package org.obligor.tables.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks XML by the local names of its elements. It has no document type, and so no entities. */
final class Xml {
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
  private static final int LONGEST_TEXT = 1 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** With a clause for the user. */
  static final class Refused extends XMLStreamException {
    private static final long serialVersionUID = 1L;

    Refused(String why) {
      super(why);
    }
  }

  private final XMLStreamReader reader;
  private int depth;

  /** The stream must support marks. */
  Xml(InputStream in) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(LIMITS + "maxElementDepth", "100");
    // These count each &amp; too, of which a large sheet has many.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    in.mark(1);
    int first = in.read();
    in.reset();
    in.skipNBytes(first == 0xEF ? 3 : 0);
    // Decoded here, as the parser prints its own complaints about bytes.
    Charset charset = first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8;
    reader = factory.createXMLStreamReader(new InputStreamReader(in, charset.newDecoder()));
  }

  private int step() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.DTD) {
      throw new Refused("it declares a document type, which no workbook does");
    }
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    return event;
  }

  /** Of the element that has just started. */
  int depth() {
    return depth;
  }

  /** Goes to the next element, at any level, inside the one at this depth. The document is at 0. */
  boolean nextIn(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Goes to the next element of this name, anywhere. */
  boolean find(String name) throws XMLStreamException {
    while (nextIn(0)) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  boolean isSet(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** All the text in this element, which then ends. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        requireShort(
            text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength()));
      }
    }
    return text.toString();
  }

  /** A string item's runs of text, without their phonetic guides. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextIn(own); ) {
      if (is("t")) {
        requireShort(text.append(unescape(text())));
      } else if (is("rPh")) {
        text();
      }
    }
    return text.toString();
  }

  private static void requireShort(StringBuilder text) throws Refused {
    if (text.length() > LONGEST_TEXT) {
      throw new Refused("a cell is far longer than Excel allows");
    }
  }

  /** Workbooks spell what XML cannot hold as _x000D_. */
  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }
}
