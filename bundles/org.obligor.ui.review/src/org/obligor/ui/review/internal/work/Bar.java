package org.obligor.ui.review.internal.work;

import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.obligor.ui.results.internal.look.Palette;

/** The row of fields and buttons at the top of a view. */
public final class Bar {
  private final Composite row;
  private final GridLayout layout = GridLayoutFactory.fillDefaults().margins(8, 3).create();

  Bar(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    row.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
    row.setLayout(layout);
    layout.numColumns = 0;
    Palette.follow(row, palette -> row.setBackground(palette.paper));
  }

  public void label(String text) {
    Label label = place(new Label(row, SWT.NONE));
    label.setText(text);
    colour(label, palette -> palette.paper);
  }

  /** It takes the room that the rest leaves. */
  public Text field(int style) {
    Text field = place(new Text(row, SWT.BORDER | style));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(field);
    colour(field, palette -> palette.panel);
    return field;
  }

  public Button button(String text, Runnable action) {
    Button button = place(new Button(row, SWT.PUSH));
    button.setText(text);
    keepNative(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  void setEnabled(boolean enabled) {
    Arrays.stream(row.getChildren()).forEach(control -> control.setEnabled(enabled));
  }

  private <T extends Control> T place(T control) {
    layout.numColumns++;
    return control;
  }

  /** The dark style sheet would paint a disabled button like any other. */
  public static void keepNative(Button button) {
    Palette.follow(button, palette -> {});
  }

  private static void colour(Control control, Function<Palette, Color> background) {
    Palette.follow(
        control,
        palette -> {
          control.setBackground(background.apply(palette));
          control.setForeground(palette.ink);
        });
  }
}
