package org.obligor.tables.internal.results;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The looks that a workbook's cells can have. */
enum CellStyle {
  PLAIN(0, false, ""),
  HEADER(49, true, "left"),
  HEADER_OF_FIGURES(49, true, "right"),
  /** Stays text when a user edits it, whatever it starts with. */
  TEXT(49, false, "left"),
  WHOLE(1, false, ""),
  AMOUNT(3, false, ""),
  FRACTION(166, false, ""),
  PD(164, false, ""),
  SCIENTIFIC(11, false, ""),
  DATE(165, false, "");

  private final int format;
  private final boolean heads;
  private final String side;

  CellStyle(int format, boolean heads, String side) {
    this.format = format;
    this.heads = heads;
    this.side = side;
  }

  /** Only the display is rounded, and never to zero. */
  static CellStyle ofValue(double value) {
    double size = Math.abs(value);
    if (size >= 1e15 || (size > 0 && size < 1e-3)) {
      return SCIENTIFIC;
    }
    return size >= 1e4 ? AMOUNT : value == Math.rint(value) ? PLAIN : FRACTION;
  }

  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** A PD that would show as zero per cent shows its power of ten. */
  static CellStyle ofPd(double pd) {
    return pd > 0 && pd < 1e-6 ? SCIENTIFIC : PD;
  }

  /** What is inside styles.xml. */
  static String sheet() {
    return """
    <numFmts count="3"><numFmt numFmtId="164" formatCode="0.0000%%"/>\
    <numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd"/>\
    <numFmt numFmtId="166" formatCode="0.0000"/></numFmts>\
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
    return """
    <xf numFmtId="%s" fontId="%s" fillId="%s" borderId="0" xfId="0" applyNumberFormat="1" \
    applyFont="1" applyFill="1" applyAlignment="1">%s</xf>\
    """
        .formatted(
            format,
            heads ? 1 : 0,
            heads ? 2 : 0,
            side.isEmpty() ? "" : "<alignment horizontal=\"" + side + "\" indent=\"1\"/>");
  }
}
