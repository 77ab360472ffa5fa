package org.obligor.ui.editor.text;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for a new name, and stays open with the reason if it will not do. */
final class RenamePopup extends CaretPopup {
  private final String name;
  private final Function<String, Optional<String>> rename;

  /** The function renames, or says why not. */
  RenamePopup(ModelTextEditor editor, String name, Function<String, Optional<String>> rename) {
    super(editor, "Rename " + name, "Enter renames it everywhere. Esc closes.");
    this.name = name;
    this.rename = rename;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    Text field = new Text(area, SWT.BORDER);
    field.setText(name);
    field.selectAll();
    GridDataFactory.fillDefaults().grab(true, false).hint(320, SWT.DEFAULT).applyTo(field);
    Label reason = new Label(area, SWT.WRAP);
    GridData room = GridDataFactory.fillDefaults().hint(320, SWT.DEFAULT).exclude(true).create();
    reason.setLayoutData(room);
    field.addListener(
        SWT.DefaultSelection,
        event -> {
          Optional<String> refusal = rename.apply(field.getText().strip());
          if (refusal.isEmpty()) {
            close();
          } else {
            reason.setText(LegacyActionTools.escapeMnemonics(refusal.get()));
            room.exclude = false;
            getShell().pack(true);
          }
        });
    return area;
  }
}
