package org.obligor.ui.editor;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;
import org.obligor.ui.workbench.Theme;

/** The editor's colours, for the light and the dark theme. */
public enum Palette {
  INK(0x1c2733, 0xe6eaee),
  KEYWORD(0x7a1fa2, 0xd59bf0),
  NUMBER(0x0b6e4f, 0x8fd9a8),
  TEXT(0xa8400f, 0xf0ab7c),
  QUIET(0x63707d, 0x98a3ae),
  DOCUMENTATION(0x3f6a8a, 0x8fb4d0),
  METHOD(0x14599e, 0x7dbbf5),
  TYPE(0x00707a, 0x66d0d8),
  PARAMETER(0x805b00, 0xe6c86e),
  POPUP(0xeef2f7, 0x353a42),
  EDITABLE(0x14599e, 0x8fc6f8),
  ERROR_ROW(0xfde7e7, 0x5a2b2e),
  WARNING_ROW(0xfff4d6, 0x4f4422);

  private final int light;
  private final int dark;

  Palette(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** A label for a list: a name, then a quieter remark. */
  public static StyledString label(String name, String remark) {
    return new StyledString(name, INK.styler())
        .append(remark.isEmpty() ? "" : "  " + remark, QUIET.styler());
  }

  private StyledString.Styler styler() {
    return new StyledString.Styler() {
      @Override
      public void applyStyles(TextStyle style) {
        style.foreground = colour();
      }
    };
  }

  public Color colour() {
    int rgb = Theme.current() == Theme.DARK ? dark : light;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
