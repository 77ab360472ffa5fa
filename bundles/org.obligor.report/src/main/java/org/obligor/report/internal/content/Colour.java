package org.obligor.report.internal.content;

/** The colours of all formats. */
public enum Colour implements Fill {
  INK(0x1B1F24),
  FAINT(0x5B6570),
  BRAND(0x14365C),
  RULE(0xCBD2DA),
  SHADE(0xF1F4F7),
  PAPER(0xFFFFFF),
  GOOD(0x1D6B3A),
  GOOD_SHADE(0xE9F4EC),
  CAUTION(0x8A5A00),
  CAUTION_SHADE(0xFDF4DE),
  BAD(0xB02318),
  BAD_SHADE(0xFBECEA),
  BLUE(0x2B66A3),
  ORANGE(0xD9730D),
  TEAL(0x1B8A7A),
  PURPLE(0x8455A6),
  ROSE(0xC2456B),
  OLIVE(0x77761C);

  private final int rgb;

  Colour(int rgb) {
    this.rgb = rgb;
  }

  @Override
  public int rgb() {
    return rgb;
  }
}
