package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.text.Words;

/** Writes verdicts as the JUnit XML that CI servers show. */
record JUnitReport(ModelFile model, Verdicts verdicts, int failedRows) {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  void write(OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", model.plan().name());
      xml.writeAttribute(
          "tests", String.valueOf(verdicts.verdicts().size() + Integer.signum(failedRows)));
      xml.writeAttribute(
          "failures",
          String.valueOf(
              verdicts.verdicts().stream().filter(verdict -> !verdict.passed()).count()));
      xml.writeAttribute("errors", String.valueOf(Integer.signum(failedRows)));
      if (failedRows > 0) {
        // No requirement sees these rows, so a report without them would look better than the run
        // was.
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", model.plan().name());
        xml.writeAttribute("name", "every row has a PD");
        xml.writeEmptyElement("error");
        xml.writeAttribute("message", Words.count(failedRows, "row") + " failed");
        xml.writeEndElement();
      }
      for (Verdict verdict : verdicts.verdicts()) {
        write(verdict, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void write(Verdict verdict, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute(
        "classname",
        model.plan().name()
            + (verdict.subject() == Verdict.Subject.EXAMPLE ? ".examples" : ".requirements"));
    xml.writeAttribute("name", clean(verdict.name()));
    xml.writeAttribute("file", clean(String.valueOf(model.file().getFileName())));
    xml.writeAttribute("line", String.valueOf(verdict.origin().line()));
    if (!verdict.passed()) {
      xml.writeEmptyElement("failure");
      xml.writeAttribute("message", clean(verdict.detail()));
    } else if (!verdict.detail().isEmpty()) {
      xml.writeStartElement("system-out");
      xml.writeCharacters(clean(verdict.detail()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String clean(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
