package org.obligor.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.obligor.language.internal.Diagnostic;

/** A stack of messages, each with its sign and with buttons for what can be done about it. */
public final class Notes extends Composite {
  /** Something to be done at a click. */
  public record Offer(String label, Runnable effect) {}

  public Notes(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 6).spacing(6, 3).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    clear();
  }

  public void clear() {
    Arrays.stream(getChildren()).forEach(Control::dispose);
    show(false);
  }

  public void add(Diagnostic.Severity severity, String message, List<Offer> offers) {
    Label sign = new Label(this, SWT.NONE);
    sign.setImage(Signs.of(severity));
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .span(1, 1 + offers.size())
        .applyTo(sign);
    Label words = new Label(this, SWT.WRAP);
    words.setText(LegacyActionTools.escapeMnemonics(message));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(words);
    for (Offer offer : offers) {
      Button button = new Button(this, SWT.PUSH);
      button.setText(LegacyActionTools.escapeMnemonics(offer.label()));
      button.addListener(SWT.Selection, event -> offer.effect().run());
    }
    show(true);
  }

  private void show(boolean shown) {
    ((GridData) getLayoutData()).exclude = !shown;
    setVisible(shown);
  }
}
