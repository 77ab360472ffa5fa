package org.obligor.export.internal;

import java.util.stream.Collectors;

/** What XML does to unusual characters. */
final class XmlText {
  private XmlText() {}

  /** Whether some version of XML can hold the text. */
  static boolean canHold(String text) {
    return text.codePoints().noneMatch(XmlText::isForbidden);
  }

  private static boolean isForbidden(int c) {
    return c == 0 || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
  }

  /** Whether the text takes XML 1.1, which not every program reads. */
  static boolean needsVersion11(String text) {
    return text.chars().anyMatch(XmlText::isControl);
  }

  private static boolean isControl(int c) {
    return c < ' ' && c != '\t' && c != '\n' && c != '\r';
  }

  /** Prose with a replacement character for each that XML 1.0 cannot hold. */
  static String prose(String text) {
    return text.codePoints()
        .mapToObj(c -> Character.toString(isForbidden(c) || isControl(c) ? 0xfffd : c))
        .collect(Collectors.joining());
  }

  /** Whether a parser would refuse the character, or turn it into another, unless it is escaped. */
  static boolean needsReference(int c) {
    return Character.isISOControl(c) || c == 0x2028;
  }

  static String reference(int c) {
    return "&#" + c + ";";
  }
}
