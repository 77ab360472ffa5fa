package org.obligor.tables.internal.results;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The looks that a workbook's cells can have. */
enum CellStyle {
  PLAIN(0, ""),
  HEADER(49, " fontId=\"1\" applyFont=\"1\" fillId=\"2\" applyFill=\"1\""),
  /** Stays text when a user edits it, whatever it starts with. */
  TEXT(49, ""),
  WHOLE(1, ""),
  AMOUNT(3, ""),
  PD(164, ""),
  TINY(11, ""),
  DATE(165, "");

  private final int format;
  private final String looks;

  CellStyle(int format, String looks) {
    this.format = format;
    this.looks = looks;
  }

  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** A PD that would show as zero per cent shows its power of ten. */
  static CellStyle ofPd(double pd) {
    return pd > 0 && pd < 1e-6 ? TINY : PD;
  }

  /** What is inside styles.xml. */
  static String sheet() {
    return """
    <numFmts count="2"><numFmt numFmtId="164" formatCode="0.0000%%"/>\
    <numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd"/></numFmts>\
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
    <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
    <fills count="3"><fill><patternFill patternType="none"/></fill>\
    <fill><patternFill patternType="gray125"/></fill>\
    <fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF1"/></patternFill></fill></fills>\
    <borders count="1"><border/></borders>\
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
    <cellXfs count="%s">%s</cellXfs>\
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
    """
        .formatted(
            values().length,
            Arrays.stream(values()).map(CellStyle::element).collect(Collectors.joining()));
  }

  private String element() {
    return "<xf numFmtId=\"%s\" applyNumberFormat=\"1\" xfId=\"0\" borderId=\"0\"%s/>"
        .formatted(format, looks.isEmpty() ? " fontId=\"0\" fillId=\"0\"" : looks);
  }
}
