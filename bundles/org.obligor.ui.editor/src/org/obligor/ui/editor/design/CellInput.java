package org.obligor.ui.editor.design;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.obligor.ui.editor.sheet.Address;

/** The text field over the cell that is being edited. It stays open until its input is taken. */
final class CellInput {
  /** What the keys ask for. */
  interface Owner {
    /** Takes the input, then moves by so many cells. */
    void finish(int step);

    void abandon();

    void focusLost();

    void typed();
  }

  private final Address address;
  private final String original;
  private final Text field;
  private final TableEditor placement;

  CellInput(Table table, Address address, String original, Owner owner) {
    this.address = address;
    this.original = original;
    field = new Text(table, SWT.SINGLE);
    field.setText(original);
    placement = new TableEditor(table);
    placement.grabHorizontal = true;
    placement.setEditor(field, table.getItem(address.row()), address.column());
    field.selectAll();
    field.setFocus();
    field.addListener(SWT.Modify, event -> owner.typed());
    field.addListener(SWT.FocusOut, event -> owner.focusLost());
    field.addListener(SWT.DefaultSelection, event -> owner.finish(0));
    field.addListener(
        SWT.Traverse,
        event -> {
          int key = event.detail;
          if (key == SWT.TRAVERSE_ESCAPE
              || key == SWT.TRAVERSE_TAB_NEXT
              || key == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (key == SWT.TRAVERSE_ESCAPE) {
              owner.abandon();
            } else {
              owner.finish(key == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            }
          }
        });
  }

  Address address() {
    return address;
  }

  String original() {
    return original;
  }

  String text() {
    return field.getText();
  }

  boolean isChanged() {
    return !text().equals(original);
  }

  void focus() {
    field.setFocus();
  }

  void close() {
    if (field.isFocusControl()) {
      field.getParent().setFocus();
    }
    placement.dispose();
    field.dispose();
  }
}
