package org.obligor.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element with either a text or children. */
final class XmlElement {
  private final String name;
  private final List<String> attributes;
  private final List<XmlElement> children = new ArrayList<>();
  private String text = "";

  /** Each attribute's name is followed by its value. */
  XmlElement(String name, String... attributes) {
    this.name = name;
    this.attributes = new ArrayList<>(List.of(attributes));
  }

  XmlElement with(String attribute, String value) {
    attributes.addAll(List.of(attribute, value));
    return this;
  }

  XmlElement with(XmlElement... more) {
    return with(Stream.of(more));
  }

  XmlElement with(Stream<XmlElement> more) {
    more.forEachOrdered(children::add);
    return this;
  }

  XmlElement withText(String content) {
    text = content;
    return this;
  }

  private boolean needsVersion11() {
    return XmlText.needsVersion11(text)
        || attributes.stream().anyMatch(XmlText::needsVersion11)
        || children.stream().anyMatch(XmlElement::needsVersion11);
  }

  /** As a whole document in UTF-8. Leaves the stream open. */
  void writeTo(OutputStream stream) throws IOException {
    Escaping out = new Escaping(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument(UTF_8.name(), needsVersion11() ? "1.1" : "1.0");
      write(xml, out, 0);
      newLine(xml, out, 0);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private void write(XMLStreamWriter xml, Escaping out, int depth) throws XMLStreamException {
    newLine(xml, out, depth);
    boolean empty = text.isEmpty() && children.isEmpty();
    if (empty) {
      xml.writeEmptyElement(name);
    } else {
      xml.writeStartElement(name);
    }
    for (int i = 0; i < attributes.size(); i += 2) {
      xml.writeAttribute(attributes.get(i), attributes.get(i + 1));
    }
    if (empty) {
      return;
    }
    xml.writeCharacters(text);
    for (XmlElement child : children) {
      child.write(xml, out, depth + 1);
    }
    if (!children.isEmpty()) {
      newLine(xml, out, depth);
    }
    xml.writeEndElement();
  }

  private static void newLine(XMLStreamWriter xml, Escaping out, int depth)
      throws XMLStreamException {
    out.layingOut = true;
    xml.writeCharacters("\n" + " ".repeat(depth));
    out.layingOut = false;
  }

  /** StAX writes tabs, line ends and control characters as they are, and parsers then lose them. */
  private static final class Escaping extends Writer {
    private final Writer out;
    boolean layingOut;

    Escaping(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] characters, int start, int length) throws IOException {
      int from = start;
      for (int i = start; i < start + length && !layingOut; i++) {
        if (XmlText.needsReference(characters[i])) {
          out.write(characters, from, i - from);
          out.write(XmlText.reference(characters[i]));
          from = i + 1;
        }
      }
      out.write(characters, from, start + length - from);
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.flush();
    }
  }
}
