package org.obligor.report.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes elements. There is no way to write a text or a value unescaped. */
final class Markup {
  private final StringWriter written = new StringWriter();
  private final XMLStreamWriter xml;

  private interface Step {
    void take() throws XMLStreamException;
  }

  Markup() {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(written);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Names and values of attributes alternate. One with an empty value is left out. */
  Markup open(String element, Object... attributes) {
    return write(() -> xml.writeStartElement(element)).attributes(attributes);
  }

  Markup empty(String element, Object... attributes) {
    return write(() -> xml.writeEmptyElement(element)).attributes(attributes);
  }

  private Markup attributes(Object... pairs) {
    return write(
        () -> {
          for (int i = 0; i < pairs.length; i += 2) {
            String value =
                pairs[i + 1] instanceof Double number
                    ? BigDecimal.valueOf(Math.round(number * 100), 2)
                        .stripTrailingZeros()
                        .toPlainString()
                    : pairs[i + 1].toString();
            if (!value.isEmpty()) {
              xml.writeAttribute(pairs[i].toString(), value);
            }
          }
        });
  }

  Markup text(String text) {
    return write(() -> xml.writeCharacters(text));
  }

  Markup close() {
    return write(xml::writeEndElement);
  }

  /** So many elements. */
  Markup close(int count) {
    IntStream.range(0, count).forEach(i -> close());
    return this;
  }

  /** Closes all that is open. */
  String finish() {
    write(xml::writeEndDocument).write(xml::flush);
    return written.toString();
  }

  /** One of this package's files. */
  static String resource(String name) {
    try (InputStream in = requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Markup write(Step step) {
    try {
      step.take();
      return this;
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
