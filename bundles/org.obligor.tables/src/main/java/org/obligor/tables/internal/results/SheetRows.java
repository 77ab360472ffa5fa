package org.obligor.tables.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.tables.internal.workbook.CellNames;

/** Spells the rows of one worksheet. Every text is a string cell, so none is ever a formula. */
final class SheetRows {
  private static final int LONGEST_TEXT = 32_767;
  private static final long DAY_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();
  // Before March 1900, programs disagree on what a serial number means.
  private static final int FIRST_SAFE_DAY = 61;
  private static final int LAST_DAY = 2_958_465;

  private final OutputStream out;
  private final StringBuilder xml = new StringBuilder();
  private final List<String> letters = new ArrayList<>();
  private int row = 1;
  private int column;
  private long bytes;

  SheetRows(OutputStream out) {
    this.out = out;
  }

  /** How many are complete. */
  int rows() {
    return row - 1;
  }

  long bytes() {
    return bytes;
  }

  void header(List<String> names, IntPredicate overFigures) throws IOException {
    for (String name : names) {
      text(name, overFigures.test(column) ? CellStyle.HEADER_OF_FIGURES : CellStyle.HEADER);
    }
    endRow();
  }

  void skip() {
    column++;
  }

  void number(double value, CellStyle style) throws IOException {
    if (Double.isNaN(value)) {
      skip();
    } else if (Double.isInfinite(value)) {
      text(Numbers.roundTrip(value), CellStyle.TEXT);
    } else {
      start(style).append("><v>").append(Numbers.roundTrip(value)).append("</v></c>");
    }
  }

  void flag(boolean value) {
    start(CellStyle.PLAIN).append(" t=\"b\"><v>").append(value ? 1 : 0).append("</v></c>");
  }

  void date(long epochDay) throws IOException {
    long serial = epochDay - DAY_ZERO;
    if (serial < FIRST_SAFE_DAY || serial > LAST_DAY) {
      text(LocalDate.ofEpochDay(epochDay).toString(), CellStyle.TEXT);
    } else {
      number((double) serial, CellStyle.DATE);
    }
  }

  void text(String text, CellStyle style) throws IOException {
    if (text.length() > LONGEST_TEXT) {
      throw new IOException(
          "a cell of a workbook holds at most 32,767 characters, and one in row "
              + row
              + " has more; choose another format");
    }
    if (text.isEmpty()) {
      skip();
      return;
    }
    start(style).append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<' || c == '>' || c == '&' || c == '\r') {
        xml.append("&#").append((int) c).append(';');
      } else if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xFFFE || looksEscaped(text, i)) {
        xml.append("_x").append(HexFormat.of().withUpperCase().toHexDigits(c)).append('_');
      } else {
        xml.append(c);
      }
    }
    xml.append("</t></is></c>");
  }

  // What follows the digits is not looked at: escaping may yet turn it into an underscore.
  private static boolean looksEscaped(String text, int at) {
    return text.startsWith("_x", at)
        && at + 6 < text.length()
        && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
  }

  void endRow() throws IOException {
    if (!xml.isEmpty()) {
      byte[] spelt = xml.append("</row>").toString().getBytes(UTF_8);
      out.write(spelt);
      bytes += spelt.length;
      xml.setLength(0);
    }
    row++;
    column = 0;
  }

  private StringBuilder start(CellStyle style) {
    if (xml.isEmpty()) {
      xml.append("<row r=\"").append(row).append("\">");
    }
    while (letters.size() <= column) {
      letters.add(CellNames.column(letters.size()));
    }
    xml.append("<c r=\"").append(letters.get(column++)).append(row).append('"');
    return style == CellStyle.PLAIN ? xml : xml.append(" s=\"").append(style.index()).append('"');
  }
}
