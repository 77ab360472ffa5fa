package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a project's model documents back, by other libraries than those that wrote them. */
record Documents(Project project) {
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "td",
          "th",
          "a",
          "h1",
          "h2",
          "h3",
          "h4",
          "caption",
          "figcaption",
          "text",
          "w:p",
          "w:tab",
          "w:br");

  static Documents of(Project project, String... options) {
    Project.Outcome outcome = project.command("document", options);
    assertThat(outcome.exit()).as(outcome.err()).isIn(Exit.FINE, Exit.ROWS_FAILED);
    return new Documents(project);
  }

  /** The words of the HTML alone. */
  static String html(Project project, String... options) {
    return words(
        of(
                project,
                Stream.concat(Stream.of("--format", "html"), Stream.of(options))
                    .toArray(String[]::new))
            .page());
  }

  /** The words of each of the three. */
  List<String> texts() throws IOException {
    return List.of(
        words(page()), String.join(" ", pages()), words(wordParts().get("word/document.xml")));
  }

  Element page() {
    return parse(project.read("out/model.html").getBytes(UTF_8));
  }

  PDDocument pdf() throws IOException {
    return Loader.loadPDF(bytes("pdf"));
  }

  byte[] bytes(String format) throws IOException {
    return Files.readAllBytes(project.folder().resolve("out/model." + format));
  }

  List<String> pages() throws IOException {
    try (PDDocument pdf = pdf()) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setPageEnd("\f");
      reader.setSortByPosition(true);
      return Stream.of(reader.getText(pdf).split("\f")).map(Documents::tidy).toList();
    }
  }

  Map<String, Element> wordParts() throws IOException {
    Map<String, Element> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(project.path("out/model.docx"))) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), parse(zip.getInputStream(entry).readAllBytes()));
      }
    }
    return parts;
  }

  static List<Element> all(Element root, String name) {
    NodeList found = root.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  /** With single spaces between paragraphs, cells and words. */
  static String words(Node root) {
    StringBuilder out = new StringBuilder();
    collect(root, out);
    return tidy(out.toString());
  }

  private static void collect(Node node, StringBuilder out) {
    out.append(node.getNodeType() == Node.TEXT_NODE ? node.getNodeValue() : "");
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      collect(child, out);
    }
    out.append(BLOCKS.contains(node.getNodeName()) ? " " : "");
  }

  private static String tidy(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }

  private static Element parse(byte[] xml) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(xml))
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }
}
