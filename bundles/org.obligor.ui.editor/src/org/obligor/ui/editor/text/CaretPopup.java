package org.obligor.ui.editor.text;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Shell;
import org.obligor.ui.editor.Palette;

/** A small window under the caret, which closes on Esc or a click elsewhere. */
abstract class CaretPopup extends PopupDialog {
  private final StyledText text;

  CaretPopup(ModelTextEditor editor, String title, String hint) {
    super(
        editor.getSite().getShell(),
        SWT.ON_TOP | SWT.TOOL,
        true,
        false,
        false,
        false,
        false,
        LegacyActionTools.escapeMnemonics(title),
        hint);
    text = editor.viewer().getTextWidget();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    GridLayout layout = (GridLayout) shell.getLayout();
    layout.marginWidth = 8;
    layout.marginHeight = 6;
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    Point caret = text.getLocationAtOffset(text.getSelection().x);
    return text.toDisplay(caret.x, caret.y + text.getLineHeight() + 2);
  }

  @Override
  protected Color getBackground() {
    return Palette.POPUP.colour();
  }

  @Override
  protected Color getForeground() {
    return Palette.INK.colour();
  }
}
