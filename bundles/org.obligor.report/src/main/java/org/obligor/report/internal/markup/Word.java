package org.obligor.report.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.obligor.report.internal.content.Content;

/** Writes a document as a Word file (ECMA-376). */
public final class Word {
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPES = "application/vnd.openxmlformats-";
  private static final List<String> PARTS = List.of("styles", "settings", "header", "footer");
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Word() {}

  public static void write(Content content, OutputStream out) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("[Content_Types].xml", types());
    files.put(
        "_rels/.rels",
        relationships()
            .empty(
                "Relationship",
                "Id",
                "document",
                "Type",
                RELATIONS + "/officeDocument",
                "Target",
                "word/document.xml")
            .empty(
                "Relationship",
                "Id",
                "core",
                "Type",
                SCHEMAS + "package/2006/relationships/metadata/core-properties",
                "Target",
                "docProps/core.xml")
            .finish());
    files.put(
        "docProps/core.xml",
        new Markup()
            .open(
                "cp:coreProperties",
                "xmlns:cp",
                SCHEMAS + "package/2006/metadata/core-properties",
                "xmlns:dc",
                "http://purl.org/dc/elements/1.1/")
            .open("dc:title")
            .text(content.header())
            .finish());
    Markup related = relationships();
    PARTS.forEach(
        part ->
            related.empty(
                "Relationship",
                "Id",
                part,
                "Type",
                RELATIONS + "/" + part,
                "Target",
                part + ".xml"));
    files.put("word/_rels/document.xml.rels", related.finish());
    files.put("word/document.xml", new WordBody(root("w:document")).document(content));
    files.put("word/styles.xml", Markup.resource("word-styles.xml"));
    files.put("word/settings.xml", settings());
    files.put("word/header.xml", new WordBody(root("w:hdr")).header(content));
    files.put("word/footer.xml", new WordBody(root("w:ftr")).footer(content));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write((DECLARATION + file.getValue()).getBytes(UTF_8));
      }
    }
    bytes.writeTo(out);
  }

  private static Markup root(String element) {
    return new Markup()
        .open(
            element,
            "xmlns:w",
            SCHEMAS + "wordprocessingml/2006/main",
            "xmlns:r",
            RELATIONS,
            "xmlns:wp",
            SCHEMAS + "drawingml/2006/wordprocessingDrawing",
            "xmlns:a",
            SCHEMAS + "drawingml/2006/main",
            "xmlns:wpg",
            WordFigure.GROUP,
            "xmlns:wps",
            WordFigure.SHAPE);
  }

  private static Markup relationships() {
    return new Markup().open("Relationships", "xmlns", SCHEMAS + "package/2006/relationships");
  }

  private static String types() {
    Markup out = new Markup().open("Types", "xmlns", SCHEMAS + "package/2006/content-types");
    out.empty("Default", "Extension", "rels", "ContentType", TYPES + "package.relationships+xml");
    out.empty("Default", "Extension", "xml", "ContentType", "application/xml");
    out.empty(
        "Override",
        "PartName",
        "/docProps/core.xml",
        "ContentType",
        TYPES + "package.core-properties+xml");
    out.empty(
        "Override",
        "PartName",
        "/word/document.xml",
        "ContentType",
        TYPES + "officedocument.wordprocessingml.document.main+xml");
    PARTS.forEach(
        part ->
            out.empty(
                "Override",
                "PartName",
                "/word/" + part + ".xml",
                "ContentType",
                TYPES + "officedocument.wordprocessingml." + part + "+xml"));
    return out.finish();
  }

  // Only the word processor knows where its pages break, so it is asked to number the contents.
  private static String settings() {
    return root("w:settings")
        .empty("w:updateFields", "w:val", true)
        .open("w:compat")
        .empty(
            "w:compatSetting",
            "w:name",
            "compatibilityMode",
            "w:uri",
            "http://schemas.microsoft.com/office/word",
            "w:val",
            15)
        .finish();
  }
}
