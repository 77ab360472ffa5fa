package org.obligor.tables.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.obligor.tables.internal.Cell;

/** What the sheets of a workbook share: its settings, strings and formats. */
final class Workbook {
  /** A sheet of cells. */
  record Sheet(String name, String part, boolean hidden) {}

  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Cell> strings = new ArrayList<>();
  private final List<NumberFormat> formats = new ArrayList<>();
  private boolean from1904;
  private boolean uncalculated;
  private boolean manual;

  Workbook(Archive archive) {
    this.archive = archive;
    String main =
        (archive.has("_rels/.rels")
                ? part(archive.relations(""), "officeDocument")
                : Optional.<String>empty())
            .filter(part -> !part.startsWith("word/") && !part.startsWith("ppt/"))
            .orElseThrow(
                () ->
                    archive.refusal(
                        archive.has("content.xml")
                            ? "This is an OpenDocument file. Save it as .xlsx or CSV."
                            : "This is an archive, but no Excel workbook. Unpack it, and name the"
                                + " table's own file."));
    if (main.endsWith(".bin")) {
      throw archive.refusal("This is a binary .xlsb workbook. Save it as .xlsx.");
    }
    Map<String, Archive.Relation> relations = archive.relations(main);
    archive.parse(main, xml -> settings(xml, relations));
    part(relations, "styles").ifPresent(part -> archive.parse(part, this::styles));
    part(relations, "sharedStrings").ifPresent(part -> archive.parse(part, this::strings));
  }

  private static Optional<String> part(Map<String, Archive.Relation> relations, String type) {
    return relations.values().stream()
        .filter(relation -> relation.type().equals(type))
        .map(Archive.Relation::part)
        .findFirst();
  }

  private void settings(Xml xml, Map<String, Archive.Relation> relations)
      throws XMLStreamException {
    while (xml.nextIn(0)) {
      if (xml.is("workbookPr")) {
        // An extension has an element of the same name.
        from1904 |= xml.isSet("date1904");
      } else if (xml.is("calcPr")) {
        uncalculated = xml.isSet("fullCalcOnLoad");
        manual = xml.attribute("calcMode").equals("manual");
      } else if (xml.is("sheet")) {
        Archive.Relation relation = relations.get(xml.attribute("id"));
        boolean hidden = xml.attribute("state").endsWith("idden");
        if (relation == null && !hidden) {
          throw new Xml.Refused("one of its sheets is lost");
        }
        if (relation != null && relation.type().equals("worksheet")) {
          sheets.add(new Sheet(Xml.unescape(xml.attribute("name")), relation.part(), hidden));
        }
      }
    }
  }

  private void styles(Xml xml) throws XMLStreamException {
    Map<Integer, NumberFormat> own = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    String list = "";
    while (xml.nextIn(0)) {
      if (xml.is("Choice")) {
        // Its fallback follows, and must not be counted twice.
        xml.text();
      } else if (xml.depth() == 2) {
        list = xml.name();
      } else if (list.equals("numFmts") && xml.is("numFmt")) {
        own.put(
            Integer.valueOf(xml.attribute("numFmtId")),
            NumberFormat.of(xml.attribute("formatCode")));
      } else if (list.equals("cellXfs") && xml.is("xf")) {
        ids.add(Integer.valueOf("0" + xml.attribute("numFmtId")));
      }
    }
    ids.forEach(id -> formats.add(own.computeIfAbsent(id, NumberFormat::builtIn)));
  }

  private void strings(Xml xml) throws XMLStreamException {
    while (xml.find("si")) {
      strings.add(new Cell.Text(xml.richText()));
    }
  }

  Archive archive() {
    return archive;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  boolean from1904() {
    return from1904;
  }

  /** Whether it was written by a program that leaves its formulas for Excel to calculate. */
  boolean uncalculated() {
    return uncalculated;
  }

  /** Whether formulas are calculated only on request. */
  boolean manual() {
    return manual;
  }

  Cell string(int index) throws Xml.Refused {
    if (index < 0 || index >= strings.size()) {
      throw new Xml.Refused("the text of a cell is lost");
    }
    return strings.get(index);
  }

  NumberFormat format(String style) throws Xml.Refused {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    if (index < 0 || index >= Math.max(1, formats.size())) {
      throw new Xml.Refused("the format of a cell is lost");
    }
    return formats.isEmpty() ? NumberFormat.GENERAL : formats.get(index);
  }
}
