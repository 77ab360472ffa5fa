package org.obligor.report.internal.content;

/** The measures that all formats share, in points. The paper is A4. */
public final class Page {
  public static final double PAPER_WIDTH = 595.3;
  public static final double PAPER_HEIGHT = 841.9;
  public static final double MARGIN = 56.65;
  public static final double WIDTH = PAPER_WIDTH - 2 * MARGIN;
  public static final double TABLE_FONT_SIZE = 8;
  public static final double CELL_PADDING = 4;
  public static final double INDENT = 9;

  private Page() {}

  /** About how wide the words are in Arial or Liberation Sans, and rather more than less. */
  public static double width(String words, double fontSize) {
    return fontSize * words.codePoints().mapToDouble(Page::ems).sum();
  }

  static double width(Text.Span span, String words) {
    return span.is(Text.Style.CODE)
        ? 0.61 * TABLE_FONT_SIZE * words.length()
        : width(words, TABLE_FONT_SIZE) * (span.is(Text.Style.STRONG) ? 1.1 : 1);
  }

  private static double ems(int character) {
    if (" .,:;'|!()[]/-fijlrtI".indexOf(character) >= 0) {
      return 0.32;
    }
    if ("mwMW%@".indexOf(character) >= 0 || character > 0x2FFF) {
      return 0.92;
    }
    return Character.isUpperCase(character) ? 0.73 : character < 0x7F ? 0.57 : 0.64;
  }
}
