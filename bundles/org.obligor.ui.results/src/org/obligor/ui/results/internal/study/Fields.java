package org.obligor.ui.results.internal.study;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.obligor.ui.results.internal.look.Palette;

/** Labelled fields above a view, which wrap where it is narrow. Enter in any of them submits. */
final class Fields {
  private final Composite row;
  private final Runnable submit;
  private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);

  /** The parent has a grid layout of one column. */
  Fields(Composite parent, Runnable submit) {
    this.submit = submit;
    row = onPaper(new Composite(parent, SWT.NONE));
    row.setLayoutData(place);
    row.setLayout(
        RowLayoutFactory.fillDefaults().wrap(true).center(true).margins(8, 3).spacing(8).create());
    // Without a width to go by, the row would ask for the height of one line.
    place.widthHint = 1;
  }

  /** The width is in characters. */
  Text text(String label, int width) {
    Text text = field(new Text(labelled(label), SWT.BORDER));
    GridDataFactory.swtDefaults().hint(width * text.getLineHeight() / 2, SWT.DEFAULT).applyTo(text);
    return text;
  }

  Combo choice(String label, String... items) {
    Combo combo = field(new Combo(labelled(label), SWT.READ_ONLY));
    combo.setItems(items);
    combo.select(0);
    return combo;
  }

  /** Gives the choice new items, and keeps the chosen one if it is among them. */
  static void offer(Combo combo, List<String> items) {
    int kept = items.indexOf(combo.getText());
    combo.setItems(items.toArray(String[]::new));
    combo.select(Math.max(0, kept));
    combo.requestLayout();
  }

  void addButton(String label) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(label);
    Palette.follow(button, palette -> {});
    button.addListener(SWT.Selection, event -> submit.run());
  }

  void setVisible(boolean visible) {
    place.exclude = !visible;
    row.setVisible(visible);
    row.requestLayout();
  }

  private Composite labelled(String label) {
    Composite pair = onPaper(new Composite(row, SWT.NONE));
    pair.setLayout(GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).create());
    onPaper(new Label(pair, SWT.NONE)).setText(label);
    return pair;
  }

  private <T extends Control> T field(T control) {
    control.addListener(SWT.DefaultSelection, event -> submit.run());
    return coloured(control, true);
  }

  static <T extends Control> T onPaper(T control) {
    return coloured(control, false);
  }

  private static <T extends Control> T coloured(T control, boolean panel) {
    Palette.follow(
        control,
        palette -> {
          control.setForeground(palette.ink);
          control.setBackground(panel ? palette.panel : palette.paper);
        });
    return control;
  }
}
