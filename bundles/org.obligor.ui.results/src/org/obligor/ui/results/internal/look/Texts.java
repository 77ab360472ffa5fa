package org.obligor.ui.results.internal.look;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;

/** Fits text into the room that there is. */
public final class Texts {
  private static final int LONGEST = 400;

  private Texts() {}

  /** One line, cut with an ellipsis if it is wider than that. */
  public static String shorten(GC gc, String text, int width) {
    String line = text.substring(0, Math.min(text.length(), LONGEST)).replace('\n', ' ');
    if (gc.stringExtent(line).x <= width) {
      return line;
    }
    int fits = 0;
    int overflows = line.length();
    while (overflows - fits > 1) {
      int middle = (fits + overflows) / 2;
      if (gc.stringExtent(line.substring(0, middle) + "…").x <= width) {
        fits = middle;
      } else {
        overflows = middle;
      }
    }
    return line.substring(0, fits) + "…";
  }

  public static void centre(GC gc, String text, int x, int top) {
    gc.drawString(text, x - gc.stringExtent(text).x / 2, top, true);
  }

  /** Draws wrapped text in the middle of the room. */
  public static void inMiddle(GC gc, String text, Rectangle room) {
    TextLayout layout = wrap(gc, text, room.width * 4 / 5);
    layout.setAlignment(SWT.CENTER);
    layout.draw(
        gc, room.x + room.width / 10, room.y + (room.height - layout.getBounds().height) / 2);
    layout.dispose();
  }

  /** Draws wrapped text at the foot of the room, and says where it begins. */
  public static int atFoot(GC gc, String text, Rectangle room) {
    TextLayout layout = wrap(gc, text, room.width);
    int top = room.y + room.height - (text.isEmpty() ? 0 : layout.getBounds().height);
    layout.draw(gc, room.x, top);
    layout.dispose();
    return top;
  }

  private static TextLayout wrap(GC gc, String text, int width) {
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(gc.getFont());
    layout.setWidth(Math.max(1, width));
    layout.setText(text);
    return layout;
  }

  /** Sets the tooltip, or takes it away if the text is empty. */
  public static void tip(Control control, String text) {
    // A single ampersand would be taken for a mnemonic.
    String tip = text.isEmpty() ? null : text.replace("&", "&&");
    if (!Objects.equals(tip, control.getToolTipText())) {
      control.setToolTipText(tip);
    }
  }
}
