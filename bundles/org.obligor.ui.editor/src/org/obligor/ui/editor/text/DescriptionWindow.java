package org.obligor.ui.editor.text;

import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.editor.Palette;

/** Shows Markdown. It is styled text, so it needs no browser and runs no markup. */
final class DescriptionWindow extends AbstractInformationControl {
  /** The most that a hover may take. */
  private static final Point HOVER = new Point(620, 520);

  /** The least that the description beside a list takes. */
  private static final Point BESIDE_LIST = new Point(320, 100);

  private static final int LONGEST_LINE = 560;
  private final Point room;
  private @Nullable StyledText text;

  static IInformationControlCreator overText() {
    return parent -> new DescriptionWindow(parent, HOVER, false);
  }

  /** Takes the focus, and scrolls. */
  static IInformationControlCreator forKeyboard() {
    return parent -> new DescriptionWindow(parent, HOVER, true);
  }

  static IInformationControlCreator besideList() {
    return parent -> new DescriptionWindow(parent, BESIDE_LIST, false);
  }

  private DescriptionWindow(Shell parent, Point room, boolean resizable) {
    super(parent, resizable);

    this.room = room;
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    text =
        new StyledText(
            parent,
            SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
    // Or the theme would paint it in the colour of the text behind it.
    text.setData("org.eclipse.e4.ui.css.disabled", true);
    text.setAlwaysShowScrollBars(false);
    text.setFont(JFaceResources.getDialogFont());
  }

  private StyledText text() {
    return Objects.requireNonNull(text);
  }

  @Override
  public void setInformation(String markdown) {
    text().setBackground(Palette.POPUP.colour());
    text().setForeground(Palette.INK.colour());
    StyledString styled = StyledMarkdown.of(markdown);
    text().setText(styled.getString());
    text().setStyleRanges(styled.getStyleRanges());
  }

  @Override
  public boolean hasContents() {
    return text().getCharCount() > 0;
  }

  @Override
  public Point computeSizeConstraints(int columns, int lines) {
    return room;
  }

  @Override
  public Point computeSizeHint() {
    int width = Math.min(LONGEST_LINE, text().computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    Point size = text().computeSize(width, SWT.DEFAULT);
    Rectangle trim = computeTrim();
    return new Point(size.x + trim.width, size.y + trim.height);
  }

  /** The window that takes this one's place when the pointer moves into it, and that scrolls. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return forKeyboard();
  }
}
